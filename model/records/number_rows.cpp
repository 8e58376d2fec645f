#include "model/records/number_rows.h"

#include "model/problem.h"
#include "model/text.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace kokoh {

namespace {

/// A header may hold a few lines of bare numbers, such as a date.
constexpr int mostNumberLinesInHeader = 3;

struct TextLine {
    int number = 0;
    QStringView text;
};

bool partsFields(QChar letter) {
    return letter.isSpace() || letter == ';' || letter == '|' || letter == '"' || letter == '\'';
}

bool isSign(QChar letter) {
    return letter == '-' || letter == '+';
}

bool isExponentMark(QChar letter) {
    return letter == 'e' || letter == 'E' || letter == 'd' || letter == 'D';
}

/// What spreadsheets and programs write in place of a number: neither a comment nor a heading.
bool startsWithBrokenValue(QStringView line) {
    static const QRegularExpression broken(
        R"(^[\s"]*(?:#?n/a|#(?:div/0|value|ref|num)!|-?(?:nan|inf|infinity))\s*(?:[,;"\d.-]|$))",
        QRegularExpression::CaseInsensitiveOption);
    return broken.match(line).hasMatch();
}

/// Without its comment; empty if nothing but separators is left.
QStringView contentOf(QStringView line) {
    if (line.startsWith('#') && startsWithBrokenValue(line))
        return line;
    for (qsizetype i = 0; i < line.size(); ++i) {
        const bool percentComment = line[i] == '%' && (i == 0 || !line[i - 1].isDigit());
        if (line[i] == '#' || line[i] == '!' || percentComment || line.sliced(i).startsWith(u"//"))
            line = line.first(i);
    }
    const bool blank = std::ranges::all_of(line, [](QChar letter) { return partsFields(letter) || letter == ','; });
    return blank ? QStringView() : line;
}

bool holdsOnlyNumbers(QStringView line) {
    bool digits = false;
    QChar before;
    for (const QChar letter : line) {
        digits = digits || letter.isDigit();
        const bool exponent = isExponentMark(letter) && (before.isDigit() || before == '.');
        if (!letter.isDigit() && !exponent && !partsFields(letter) && !isSign(letter) && letter != '.' && letter != ',')
            return false;
        before = letter;
    }
    return digits;
}

bool startsAsRow(QStringView line) {
    static const QRegularExpression start(R"(^[\s",;]*[+-]?(?:\d*[.,]\d+|0\b))");
    return start.match(line).hasMatch() || startsWithBrokenValue(line);
}

[[noreturn]] void refuseLine(const TextLine& line) {
    throw InputError(
        Text::tr("Line %1 should hold only numbers, but reads \"%2\". Mend the line, or get the file again.")
            .arg(line.number)
            .arg(line.text.trimmed().left(60)));
}

size_t firstRowOf(const std::vector<TextLine>& lines) {
    int run = 0;
    for (size_t i = 0; i < lines.size(); ++i) {
        run = holdsOnlyNumbers(lines[i].text) ? run + 1 : 0;
        if (run > mostNumberLinesInHeader || (run > 0 && i + 1 == lines.size()))
            return i + 1 - run;
        if (run == 0 && startsAsRow(lines[i].text))
            refuseLine(lines[i]);
    }
    throw InputError(
        Text::tr("From line 1 to its end there are no rows of numbers, so this is not a ground-motion record. Choose a "
                 "PEER AT2 file, or a text or CSV file of accelerations."));
}

/// Whether commas outside quotes part fields; if not, they are decimal marks.
bool commasPartFields(std::span<const TextLine> lines) {
    bool points = false;
    bool otherSeparators = false;
    for (const TextLine& line : lines) {
        const QStringView text = line.text.trimmed();
        bool quoted = false;
        for (qsizetype i = 0; i < text.size(); ++i) {
            quoted = quoted != (text[i] == '"');
            points = points || text[i] == '.';
            otherSeparators = otherSeparators || text[i] == ';' || text[i] == '\t';
            if (text[i] == ',' && !quoted && (i + 1 == text.size() || !text[i + 1].isDigit()))
                return true;
        }
    }
    return points && !otherSeparators;
}

class RowReader {
public:
    explicit RowReader(bool commasPart) : m_commasPart(commasPart) {}

    void read(const TextLine& line, NumberRows& table) {
        const size_t before = table.values.size();
        bool quoted = false;
        QByteArray field;
        const auto finish = [&] {
            if (!field.isEmpty())
                table.values.push_back(valueOf(field, line));
            field.resize(0);
        };
        for (const QChar letter : line.text) {
            quoted = quoted != (letter == '"');
            if (partsFields(letter) || (letter == ',' && m_commasPart && !quoted)) {
                finish();
                continue;
            }
            // Fixed-width fields touch where a sign fills the gap. A date's hyphens follow no decimal mark.
            if (isSign(letter) && !field.endsWith('e') && (field.contains('.') || field.contains(',')))
                finish();
            field += isExponentMark(letter) ? 'e' : letter.toLatin1();
        }
        finish();
        table.rows.push_back({line.number, static_cast<int>(table.values.size() - before)});
    }

    /// A file that is cut inside its last number loses the exponent, and with it the size.
    bool lastLostItsExponent() const { return m_exponentsInARow == 0 && m_exponentsBefore > 20; }

private:
    double valueOf(QByteArray field, const TextLine& line) {
        m_exponentsBefore = m_exponentsInARow;
        m_exponentsInARow = field.contains('e') ? m_exponentsInARow + 1 : 0;
        if (m_commasPart && field.size() > 1 && field[0] == '0' && field[1] >= '0' && field[1] <= '9')
            throw InputError(Text::tr("Line %1 seems to use the comma both between columns and as the decimal mark. "
                                      "Save the file with semicolons or tabs between the columns.")
                                 .arg(line.number));
        if (field.contains(',') && field.contains('.'))
            field.replace(field.indexOf(',') < field.indexOf('.') ? "," : ".", "");
        bool read = false;
        const double value = field.replace(',', '.').toDouble(&read);
        if (!read || !(std::abs(value) < 1e30))
            refuseLine(line);
        return value;
    }

    bool m_commasPart;
    int m_exponentsInARow = 0;
    int m_exponentsBefore = 0;
};

/// The line above the rows is the first of them, and no header, if after its words come as many numbers as a row has,
/// starting with the time that is one step before theirs.
void takeWordedFirstRow(TextLine line, bool commasPart, NumberRows& table) {
    static const QRegularExpression firstNumber(R"((?<![\p{L}\d])[+-]?\.?\d)");
    const auto width = static_cast<size_t>(table.rows.front().count);
    const qsizetype start = firstNumber.match(line.text).capturedStart();
    if (width < 2 || table.values.size() < 2 * width || start < 0 || !holdsOnlyNumbers(line.text.sliced(start)))
        return;
    NumberRows first;
    try {
        RowReader(commasPart).read({line.number, line.text.sliced(start)}, first);
    } catch (const InputError&) {
        return; // a date, say
    }
    const double step = table.values[width] - table.values[0];
    if (first.values.size() != width || !(std::abs(table.values[0] - first.values[0] - step) < 0.05 * step))
        return;
    table.header.resize(std::max<qsizetype>(0, table.header.size() - (table.rows.front().line - line.number)));
    table.rows.insert(table.rows.begin(), first.rows.front());
    table.values.insert(table.values.begin(), first.values.begin(), first.values.end());
}

} // namespace

NumberRows readNumberRows(const QString& text) {
    QString plain = text;
    plain.replace(QChar(0x2212), '-').remove(QChar(0x1a)).remove(QChar(0xfeff)).remove(QChar(0x200b));
    const QList<QStringView> all = QStringView(plain).split('\n');
    std::vector<TextLine> lines;
    for (qsizetype i = 0; i < all.size(); ++i) {
        if (const QStringView content = contentOf(all[i]); !content.isEmpty())
            lines.push_back({static_cast<int>(i + 1), content});
    }
    const size_t first = firstRowOf(lines);
    size_t end = first;
    while (end < lines.size() && holdsOnlyNumbers(lines[end].text))
        ++end;
    const auto isRow = [](const TextLine& line) { return holdsOnlyNumbers(line.text) || startsAsRow(line.text); };
    if (std::any_of(lines.begin() + end, lines.end(), isRow))
        refuseLine(lines[end]);

    NumberRows table;
    table.footerLine = end < lines.size() ? lines[end].number : 0;
    // What a record states is close above its rows; the bound keeps a large foreign file quick to refuse.
    for (int i = std::max(0, lines[first].number - 201); i < lines[first].number - 1; ++i)
        table.header.push_back(all[i].left(400).toString());
    const std::span<const TextLine> rows(lines.data() + first, end - first);
    const bool commasPart = commasPartFields(rows);
    RowReader reader(commasPart);
    for (const TextLine& line : rows)
        reader.read(line, table);
    if (reader.lastLostItsExponent() && table.values.back() != 0 && plain.back().isDigit())
        throw InputError(Text::tr("The file is cut off in the middle of a number on line %1. Get the file again.")
                             .arg(rows.back().number));
    if (first > 0)
        takeWordedFirstRow(lines[first - 1], commasPart, table);
    return table;
}

} // namespace kokoh
