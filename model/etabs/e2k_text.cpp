#include "model/etabs/e2k_text.h"

#include "model/problem.h"
#include "model/text.h"

#include <algorithm>
#include <cmath>

namespace kokoh {
namespace {

constexpr int mostE2kLines = 1000000;
constexpr int mostE2kWords = 8000000;
constexpr int mostE2kKeywords = 1000;
constexpr int longestE2kLine = 200000;
constexpr std::size_t mostE2kKeys = 20000;

/// How many names identify the thing that several lines describe together; 0 if each line stands alone.
int mergingNames(const QString& keyword) {
    static const QStringList byName{"MATERIAL",    "FRAMESECTION", "CONCRETESECTION", "SHELLPROP",   "FUNCTION",
                                    "POINTSPRING", "LINESPRING",   "AREASPRING",      "DIAPHRAGM",   "MASSSOURCE",
                                    "GRIDSYSTEM",  "COORDSYSTEM",  "REBARDEFINITION", "LOADPATTERN", "POINT",
                                    "LINE",        "AREA"};
    if (keyword == u"POINTASSIGN" || keyword == u"LINEASSIGN" || keyword == u"AREAASSIGN")
        return 2;
    return byName.contains(keyword) ? 1 : 0;
}

bool hasNoKeys(const QString& keyword) {
    return keyword == u"POINT" || keyword == u"LINE" || keyword == u"AREA" || keyword == u"UNITS";
}

bool opensModel(QStringView word) {
    return std::ranges::any_of(std::array{u"PROGRAM", u"UNITS", u"STORY"}, [&](const char16_t* keyword) {
        return word.compare(QStringView(keyword), Qt::CaseInsensitive) == 0;
    });
}

bool isWord(QStringView word, const char* keyword) {
    const QLatin1String wanted(keyword);
    return word.size() == wanted.size() && word.compare(wanted, Qt::CaseInsensitive) == 0;
}

bool isE2kGap(QChar letter) {
    return letter.isSpace() || letter == ';' || letter.unicode() < 0x20;
}

/// ETABS writes the decimal mark of its computer, and never groups thousands.
std::optional<double> e2kNumber(QStringView word) {
    char digits[64];
    if (word.isEmpty() || word.size() > qsizetype{sizeof digits})
        return std::nullopt;
    for (qsizetype i = 0; i < word.size(); ++i) {
        const char16_t letter = word[i].unicode();
        if (letter == ',' || letter == '/' || letter == 0x066B)
            digits[i] = '.';
        else if (letter == 0x2212)
            digits[i] = '-';
        else
            digits[i] = letter < 0x80 ? static_cast<char>(letter) : '?';
    }
    bool ok = false;
    const double value = QByteArray::fromRawData(digits, word.size()).toDouble(&ok);
    return ok && std::abs(value) < 1e30 ? std::optional(value) : std::nullopt;
}

QString shownWord(QStringView word) {
    QString shown = word.left(40).toString();
    for (QChar& letter : shown)
        letter = letter.isPrint() ? letter : QChar('?');
    return shown;
}

QString unescaped(QStringView word) {
    return word.toString().replace(QLatin1String("\"\""), QLatin1String("\""));
}

} // namespace

QString e2kCode(QStringView text) {
    QString code;
    for (const QChar letter : text) {
        if (letter.isLetterOrNumber())
            code += letter.toUpper();
    }
    return code;
}

double tidyNumber(double value) {
    if (std::abs(value) < 1e-30 || !std::isfinite(value))
        return 0;
    const double scale = std::pow(10.0, 9 - std::floor(std::log10(std::abs(value))));
    return scale >= 1 ? std::round(value * scale) / scale : value;
}

QString E2kRecord::word(int index) const {
    if (index >= wordCount())
        fail(Text::tr("The %1 line is incomplete. Export the model from ETABS again.").arg(m_keyword));
    return unescaped(m_words[index]);
}

double E2kRecord::wordNumber(int index, E2kDimension dimension) const {
    return convert(word(index), dimension, m_line);
}

const E2kField* E2kRecord::find(const char* key) const {
    const E2kField* last = nullptr;
    for (const E2kField& field : m_fields) {
        if (isWord(field.key, key)) {
            field.taken = true;
            last = &field;
        }
    }
    return last;
}

QString E2kRecord::text(const char* key) const {
    const E2kField* field = find(key);
    return field ? unescaped(field->value) : QString();
}

QString E2kRecord::extra(const char* key) const {
    const E2kField* field = find(key);
    return field ? unescaped(field->extra) : QString();
}

QString E2kRecord::code(const char* key) const {
    const E2kField* field = find(key);
    return field ? e2kCode(field->value) : QString();
}

bool E2kRecord::yes(const char* key, bool otherwise) const {
    const E2kField* field = find(key);
    return field ? isWord(field->value, "YES") || isWord(field->value, "TRUE") : otherwise;
}

double E2kRecord::convert(QStringView word, E2kDimension dimension, int line) const {
    const auto value = e2kNumber(word);
    if (!value) {
        m_text->fail(line, Text::tr("“%1” stands where a number belongs. Correct it, or export the model again.")
                               .arg(shownWord(word)));
    }
    return tidyNumber(*value * m_text->scale(dimension));
}

std::optional<double> E2kRecord::number(const char* key, E2kDimension dimension) const {
    const E2kField* field = find(key);
    return field ? std::optional(convert(field->value, dimension, field->line)) : std::nullopt;
}

double E2kRecord::needed(const char* key, E2kDimension dimension) const {
    const auto value = number(key, dimension);
    if (!value)
        fail(Text::tr("%1 has no value for %2. Export the model from ETABS again.").arg(m_keyword, QLatin1String(key)));
    return *value;
}

double E2kRecord::positive(const char* key, E2kDimension dimension) const {
    const double value = needed(key, dimension);
    if (value < 1e-20)
        fail(Text::tr("%1 must be above zero. Correct it in ETABS and export again.").arg(QLatin1String(key)));
    return value;
}

void E2kRecord::pass(std::initializer_list<const char*> keys) const {
    for (const char* key : keys)
        find(key);
}

void E2kRecord::passAll() const {
    for (const E2kField& field : m_fields)
        field.taken = true;
}

void E2kRecord::fail(const QString& message) const {
    m_text->fail(m_line, message);
}

void E2kRecord::failUndefined(const QString& name) const {
    fail(Text::tr("%1 names “%2”, which the file does not define. Export the model from ETABS again.")
             .arg(m_keyword, shownWord(name)));
}

E2kText::E2kText(QString text, QString source) : m_text(std::move(text)), m_source(std::move(source)) {
    const auto refuseSize = [&](int line) {
        fail(line, Text::tr("The file is past the limit of %1 lines, %2 words, or %3 characters in a line. Check that "
                            "it is the right file.")
                       .arg(mostE2kLines)
                       .arg(mostE2kWords)
                       .arg(longestE2kLine));
    };
    std::vector<Token> tokens;
    int number = 0;
    int lastWritten = 1;
    int firstForeign = 0;
    QStringView foreign;
    qsizetype words = 0;
    bool inLog = false;
    bool ended = false;
    for (qsizetype start = 0, end = 0; start < m_text.size() && !ended; start = end + 1) {
        end = m_text.indexOf('\n', start);
        end = end < 0 ? m_text.size() : end;
        const QStringView line = QStringView(m_text).mid(start, end - start).trimmed();
        if (++number > mostE2kLines || words > mostE2kWords || (line.size() > longestE2kLine && !m_tables.empty()))
            refuseSize(number);
        split(line.left(longestE2kLine), tokens);
        if (tokens.empty())
            continue;
        lastWritten = number;
        const QStringView first = tokens.front().text;
        if (first.startsWith('$')) {
            ended = !m_tables.empty() && line.contains(u"END OF MODEL FILE");
        } else if (inLog || isWord(first, "STARTCOMMENTS")) {
            inLog = !line.contains(u"ENDCOMMENTS", Qt::CaseInsensitive);
        } else if (m_tables.empty() && !opensModel(first)) {
            foreign = firstForeign > 0 ? foreign : line;
            firstForeign = firstForeign > 0 ? firstForeign : number;
        } else if (isWord(first, "END")) {
            ended = true;
        } else if (end < m_text.size() || m_tables.empty()) {
            words += std::ssize(tokens);
            add(tokens, number);
        }
    }
    if (m_tables.empty()) {
        fail(std::max(firstForeign, 1),
             Text::tr("“%1” is not the start of an ETABS text model. In ETABS, choose File > Export > ETABS .e2k Text "
                      "File; an .EDB file cannot be read.")
                 .arg(shownWord(foreign)));
    }
    if (!ended)
        fail(lastWritten,
             Text::tr("The file stops here, before its END line: it is cut off. Copy or export it again."));
    readUnits();
}

void E2kText::split(QStringView line, std::vector<Token>& tokens) {
    tokens.clear();
    for (qsizetype at = 0; at < line.size();) {
        if (isE2kGap(line[at])) {
            ++at;
            continue;
        }
        const bool quoted = line[at] == '"';
        const qsizetype start = quoted ? ++at : at;
        for (; at < line.size(); ++at) {
            if (!quoted && (isE2kGap(line[at]) || line[at] == '"'))
                break;
            if (quoted && line[at] == '"') {
                // A doubled quote is an inch mark in a name.
                if (at + 1 == line.size() || line[at + 1] != '"')
                    break;
                ++at;
            }
        }
        tokens.push_back({line.mid(start, at - start), quoted});
        at += quoted ? 1 : 0;
    }
}

void E2kText::add(const std::vector<Token>& tokens, int line) {
    const QString keyword = shownWord(tokens.front().text).toUpper();
    Table& table = m_tables[keyword];
    if (m_tables.size() > mostE2kKeywords)
        fail(line, Text::tr("Too many lines are not ETABS records. Check that it is the right file."));
    const std::size_t count = tokens.size();
    const auto isKey = [&](std::size_t i) { return !tokens[i].quoted && tokens[i].text.front().isLetter(); };
    const int names = mergingNames(keyword);
    const bool keyless = hasNoKeys(keyword);

    E2kRecord record(*this, tokens.front().text, line);
    std::size_t i = 1;
    for (; i < count && (keyless || (names > 0 ? record.wordCount() < names : !isKey(i))); ++i)
        record.m_words.push_back(tokens[i].text);
    while (i < count) {
        E2kField field{tokens[i++].text, {}, {}, line};
        // A bare word is this key's value, unless a value of its own follows it.
        if (i < count && !(isKey(i) && i + 1 < count && !isKey(i + 1)))
            field.value = tokens[i++].text;
        // Version 9 quotes some keys, which then have a number after them.
        if (i < count && tokens[i].quoted && (i + 1 == count || isKey(i + 1)))
            field.extra = tokens[i++].text;
        record.m_fields.push_back(field);
    }

    if (names > 0) {
        const QString name = record.word(0) + '\n' + (names > 1 ? record.word(1) : QString());
        if (const auto known = table.byName.constFind(name); known != table.byName.cend()) {
            auto& fields = table.records[*known].m_fields;
            fields.insert(fields.end(), record.m_fields.begin(), record.m_fields.end());
            if (fields.size() > mostE2kKeys && keyword != u"FUNCTION")
                fail(line, Text::tr("Too many lines are not ETABS records. Check that it is the right file."));
            return;
        }
        table.byName.insert(name, static_cast<int>(table.records.size()));
        table.byFoldedName.insert(name.toUpper(), static_cast<int>(table.records.size()));
    }
    table.records.push_back(std::move(record));
}

void E2kText::readUnits() {
    constexpr double pound = 0.45359237 * e2k::gravity / 1000;
    static const QHash<QString, double> forces{
        {"N", 0.001},          {"KN", 1},     {"MN", 1000},   {"KGF", e2k::gravity / 1000}, {"KG", e2k::gravity / 1000},
        {"TON", e2k::gravity}, {"LB", pound}, {"LBF", pound}, {"TONF", e2k::gravity},       {"KIP", 1000 * pound}};
    static const QHash<QString, double> lengths{{"MICRON", 1e-6}, {"MM", 0.001},  {"CM", 0.01},
                                                {"M", 1},         {"IN", 0.0254}, {"FT", 0.3048}};
    if (all("UNITS").empty())
        fail(1, Text::tr("The file has no UNITS line. Export the model from ETABS again."));
    const E2kRecord& units = all("UNITS").front();
    m_force = forces.value(e2kCode(units.word(0)));
    m_length = lengths.value(e2kCode(units.word(1)));
    m_unitsText = shownWord(units.word(0)).toUpper() + '-' + shownWord(units.word(1)).toUpper();
    if (m_force == 0 || m_length == 0)
        units.fail(Text::tr("The units %1 are not known. Export the model in kN and m.").arg(m_unitsText));
}

const std::deque<E2kRecord>& E2kText::all(const char* keyword) const {
    static const std::deque<E2kRecord> none;
    const auto table = m_tables.constFind(QLatin1String(keyword));
    if (table == m_tables.cend())
        return none;
    table->asked = true;
    return table->records;
}

const E2kRecord* E2kText::find(const char* keyword, const QString& name, const QString& storey) const {
    const auto table = m_tables.constFind(QLatin1String(keyword));
    if (table == m_tables.cend())
        return nullptr;
    table->asked = true;
    const QString key = name + '\n' + storey;
    int index = table->byName.value(key, -1);
    index = index < 0 ? table->byFoldedName.value(key.toUpper(), -1) : index;
    return index < 0 ? nullptr : &table->records[index];
}

const E2kRecord& E2kText::named(const char* keyword, const QString& name, const E2kRecord& user) const {
    const E2kRecord* record = find(keyword, name);
    if (!record)
        user.failUndefined(name);
    return *record;
}

QStringList E2kText::unaskedKeywords() const {
    QStringList keywords;
    for (auto table = m_tables.cbegin(); table != m_tables.cend(); ++table) {
        if (!table->asked)
            keywords.push_back(table.key());
    }
    keywords.sort();
    return keywords;
}

double E2kText::scale(E2kDimension dimension) const {
    return std::pow(m_force, dimension.force) * std::pow(m_length, dimension.length);
}

void E2kText::fail(int line, const QString& message) const {
    throw InputError(Text::tr("%1, line %2: %3").arg(m_source, QString::number(line), message));
}

} // namespace kokoh
