#pragma once

#include <QString>
#include <QStringList>

#include <vector>

namespace kokoh {

enum class ImportOutcome { Read, Approximated, LeftOut };

/// One kind of thing in an imported file, and what became of it.
struct ImportLine {
    ImportOutcome outcome = ImportOutcome::Read;
    QString key;  ///< the same in every language
    QString text; ///< translated
    int count = 0;
    QStringList examples; ///< the first few that differ
    bool moreExamples = false;

    QString examplesText() const;
    /// "Columns (48): C1; C2; …"
    QString sentence() const;
    bool operator==(const ImportLine&) const = default;
};

class ImportSummary {
public:
    /// Each counts one more under its key.
    void read(const char* key, const QString& text, const QString& example = {});
    void approximated(const char* key, const QString& text, const QString& example = {});
    void leftOut(const char* key, const QString& text, const QString& example = {});

    std::vector<ImportLine> lines(ImportOutcome outcome) const;
    /// A line of no count if nothing came under the key.
    ImportLine line(const QString& key) const;
    /// As plain text, for a building's notes.
    QString text() const;

    bool operator==(const ImportSummary&) const = default;

private:
    void add(ImportOutcome outcome, const char* key, const QString& text, const QString& example);

    std::vector<ImportLine> m_lines;
};

inline constexpr ImportOutcome importOutcomes[] = {ImportOutcome::LeftOut, ImportOutcome::Approximated,
                                                   ImportOutcome::Read};

/// "Left out" and so on, translated.
QString importOutcomeName(ImportOutcome outcome);

} // namespace kokoh
