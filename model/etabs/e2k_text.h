#pragma once

#include <QHash>
#include <QString>
#include <QStringList>

#include <deque>
#include <initializer_list>
#include <optional>
#include <vector>

namespace kokoh {

/// The powers of force and length in a number's unit.
struct E2kDimension {
    int force = 0;
    int length = 0;
};

namespace e2k {
inline constexpr E2kDimension plain{0, 0};
inline constexpr E2kDimension length{0, 1};
inline constexpr E2kDimension area{0, 2};
inline constexpr E2kDimension inertia{0, 4};
inline constexpr E2kDimension force{1, 0};
inline constexpr E2kDimension moment{1, 1};
inline constexpr E2kDimension perLength{1, -1};
inline constexpr E2kDimension perArea{1, -2};
inline constexpr E2kDimension perVolume{1, -3};
/// ETABS's own, with which its masses become weights.
inline constexpr double gravity = 9.80665;
} // namespace e2k

class E2kText;

/// A key and the words after it.
struct E2kField {
    QStringView key;
    QStringView value;
    QStringView extra; ///< a second value, as in TYPE "UNIFLOADSET" "name"
    int line = 0;
    mutable bool taken = false;
};

/// One line, or all the lines about one named thing. It remembers which keys were asked for, so that those that
/// nobody understood can be reported.
class E2kRecord {
public:
    E2kRecord(const E2kText& text, QStringView keyword, int line) : m_text(&text), m_keyword(keyword), m_line(line) {}

    QStringView keyword() const { return m_keyword; }
    int line() const { return m_line; }

    /// The words between the keyword and the first key: names, and the numbers of a point or a connectivity.
    int wordCount() const { return static_cast<int>(m_words.size()); }
    /// Throws InputError if the line is too short.
    QString word(int index) const;
    double wordNumber(int index, E2kDimension dimension = e2k::plain) const;
    QString name() const { return word(0); }

    /// Where a key repeats, the last counts. Numbers are in kN and m.
    bool has(const char* key) const { return find(key) != nullptr; }
    QString text(const char* key) const;
    QString extra(const char* key) const;
    /// In capitals, with only letters and digits: "Super Dead" is SUPERDEAD.
    QString code(const char* key) const;
    bool yes(const char* key, bool otherwise = false) const;
    std::optional<double> number(const char* key, E2kDimension dimension = e2k::plain) const;
    /// Throws InputError if it is absent.
    double needed(const char* key, E2kDimension dimension = e2k::plain) const;
    /// Throws InputError unless it is there and above zero.
    double positive(const char* key, E2kDimension dimension = e2k::length) const;
    /// Marks keys as having no bearing on the model.
    void pass(std::initializer_list<const char*> keys) const;
    void passAll() const;

    const std::vector<E2kField>& fields() const { return m_fields; }
    /// Throws InputError with the file and line before the message.
    [[noreturn]] void fail(const QString& message) const;
    [[noreturn]] void failUndefined(const QString& name) const;

private:
    friend class E2kText;

    const E2kField* find(const char* key) const;
    double convert(QStringView word, E2kDimension dimension, int line) const;

    const E2kText* m_text;
    QStringView m_keyword;
    int m_line;
    std::vector<QStringView> m_words;
    std::vector<E2kField> m_fields;
};

/// In capitals, with only letters and digits.
QString e2kCode(QStringView text);

/// To ten digits, so that a change of units leaves 0.35 and not 0.35000000000000003.
double tidyNumber(double value);

/// The records of an ETABS text file, by their first word.
class E2kText {
public:
    /// Throws InputError if the text is foreign, cut off or past a limit.
    E2kText(QString text, QString source);
    E2kText(const E2kText&) = delete;
    E2kText& operator=(const E2kText&) = delete;

    /// In the file's order. Lines that define one named thing, or assign to one object, are merged into one record.
    const std::deque<E2kRecord>& all(const char* keyword) const;
    /// The merged record of that name, and storey if it is an assign; null if there is none.
    const E2kRecord* find(const char* keyword, const QString& name, const QString& storey = {}) const;
    /// Likewise, but throws InputError at the record that names it.
    const E2kRecord& named(const char* keyword, const QString& name, const E2kRecord& user) const;
    /// Those for which all() and find() were never called.
    QStringList unaskedKeywords() const;

    QString unitsText() const { return m_unitsText; }
    /// From the file's units to kN and m.
    double scale(E2kDimension dimension) const;
    [[noreturn]] void fail(int line, const QString& message) const;

private:
    struct Token {
        QStringView text;
        bool quoted = false;
    };
    struct Table {
        std::deque<E2kRecord> records;
        QHash<QString, int> byName;
        QHash<QString, int> byFoldedName;
        mutable bool asked = false;
    };

    static void split(QStringView line, std::vector<Token>& tokens);
    void add(const std::vector<Token>& tokens, int line);
    void readUnits();

    QString m_text;
    QString m_source;
    QHash<QString, Table> m_tables;
    QString m_unitsText;
    double m_force = 1;
    double m_length = 1;
};

} // namespace kokoh
