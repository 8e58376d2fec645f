#pragma once

#include "app/cli/command.h"

// A large study can be run as separate commands with --part I/N. The JSON of each has a key `part`, which holds what
// `kokoh merge` needs to give the result of the single run.
namespace kokoh {

struct StudyPart {
    int index = 0; ///< from 0
    int count = 1;
};

Option partOption();
/// Nothing unless --part is given.
std::optional<StudyPart> typedPart(const Arguments& arguments);

/// Tells studies apart: a digest of Kokoh's version, the model, and how the options that are named were typed.
QString studyDigest(const Building& building, const Arguments& arguments, const QStringList& optionNames);
/// What the `part` of every analysis begins with.
Json partHeading(const char* analysis, StudyPart part, const QString& digest, const Building& building);

/// A value within a part's file. Asking it for what it is not throws InputError, naming the file.
class PartValue {
public:
    PartValue(const Json& json, QString file) : m_json(&json), m_file(std::move(file)) {}

    const Json& json() const { return *m_json; }
    const QString& file() const { return m_file; }
    bool has(const QString& key) const;
    PartValue operator[](const QString& key) const;
    /// If a count is given, there must be so many.
    std::vector<PartValue> items(std::optional<size_t> count = std::nullopt) const;
    double number() const { return as<double>(); }
    std::optional<double> numberOrNull() const;
    /// A whole number from 0 to below `end`.
    int index(size_t end) const;
    const QString& text() const { return as<QString>(); }
    /// The index of its text among the choices.
    int choice(const QStringList& choices) const;
    bool flag() const { return as<bool>(); }
    Point point() const;
    InputError damage() const;

private:
    template <class Value>
    const Value& as() const {
        if (const Value* value = m_json->get<Value>())
            return *value;
        throw damage();
    }

    const Json* m_json;
    QString m_file;
};

/// Every part of one study, once and in order.
using StudyParts = std::vector<PartValue>;

/// Sorts the files' values. Throws InputError if one is no part, is of another study or is repeated, or if any is
/// missing.
StudyParts checkedParts(StudyParts files);
/// A building with nothing but the names of the study's storeys, which is all that its results refer to.
Building storeysOfStudy(const StudyParts& parts);
/// The items of a list that the parts shared out in turn, in their first order. `listOf` finds it in a part.
std::vector<PartValue> gatheredItems(const StudyParts& parts, const std::function<PartValue(const PartValue&)>& listOf);
Problems warningsOfPart(const PartValue& part);

} // namespace kokoh
