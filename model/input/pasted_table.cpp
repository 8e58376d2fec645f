#include "model/input/pasted_table.h"

#include "model/input/quantity.h"
#include "model/problem.h"
#include "model/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace kokoh {
namespace {

constexpr qsizetype longestPaste = 20'000'000;

/// A space stands for any run of spaces.
QChar chooseSeparator(const QString& text, const QStringList& lines) {
    if (text.contains('\t'))
        return '\t';
    // Titles and notes may hold any punctuation, so the lines of numbers decide.
    static const QRegularExpression numeric(QStringLiteral("^[\\d\\s.,;\"eE+−-]*\\d[\\d\\s.,;\"eE+−-]*$"));
    QStringList numbers = lines.filter(numeric);
    if (numbers.isEmpty()) {
        // Rows with names in them, such as "K1,0.4,0.6". One line alone may be a name with commas in it.
        const auto parted = [](const QString& line) { return line.count(',') >= 2; };
        return text.contains(';') ? ';' : std::ranges::count_if(lines, parted) >= 2 ? ',' : '\t';
    }
    const auto anyLine = [&](const char* pattern) {
        const QRegularExpression expression(pattern);
        return std::ranges::any_of(numbers, [&](const QString& line) { return line.contains(expression); });
    };
    if (anyLine(";"))
        return ';';
    if (anyLine(R"(,\s+\S|\s,|",|,")"))
        return ',';
    if (anyLine(R"(\S\s+\S)"))
        return ' ';
    // What is left is "0,5" (one number) or "0.5,2" and "1,2,3" (several).
    return anyLine(R"(,.*,|\..*,|,.*\.)") ? ',' : '\t';
}

QStringList splitLine(const QString& line, QChar separator) {
    QStringList cells;
    QString cell;
    bool quoted = false;
    for (qsizetype i = 0; i < line.size(); ++i) {
        const QChar letter = line[i];
        if (letter == '"' && quoted && i + 1 < line.size() && line[i + 1] == '"') {
            cell += line[++i];
        } else if (letter == '"' && (quoted || cell.trimmed().isEmpty())) {
            quoted = !quoted;
        } else if (letter == separator && !quoted) {
            cells.append(cell.trimmed());
            cell.clear();
        } else {
            cell += letter;
        }
    }
    cells.append(cell.trimmed());
    return cells;
}

std::vector<double> leadingNumbers(const QStringList& cells) {
    std::vector<double> numbers;
    for (const QString& cell : cells) {
        if (const auto number = parseNumber(cell))
            numbers.push_back(*number);
        else if (!numbers.empty() || !cell.isEmpty())
            break;
    }
    return numbers;
}

TextRows splitLines(const QStringList& lines, QChar separator) {
    TextRows rows;
    for (const QString& line : lines) {
        QStringList cells = splitLine(separator == ' ' ? line.simplified() : line, separator);
        if (!cells.join(QString()).isEmpty())
            rows.push_back(std::move(cells));
    }
    return rows;
}

QStringList linesOf(QString text) {
    if (text.size() > longestPaste)
        throw InputError(Text::tr("The table is too large. Paste at most 20 million characters at a time."));
    return text.remove(QChar::ByteOrderMark).replace("\r\n", "\n").replace('\r', '\n').split('\n');
}

} // namespace

TextRows splitTable(const QString& text) {
    const QStringList lines = linesOf(text);
    return splitLines(lines, chooseSeparator(text, lines));
}

std::vector<std::vector<double>> readNumberTable(const QString& text, int columns) {
    const auto isWhole = [&](const QStringList& row) { return std::ssize(leadingNumbers(row)) >= columns; };
    TextRows rows = splitTable(text);
    // "2,15" was read as one number; where two are wanted it can only be two.
    if (std::ranges::none_of(rows, isWhole))
        rows = splitLines(linesOf(text), ',');
    auto first = std::ranges::find_if(rows, isWhole);
    if (first == rows.end())
        throw InputError(Text::tr("No row has %1 numbers. Copy the table's cells and paste again.").arg(columns));
    auto end = std::find_if(rows.rbegin(), rows.rend(), isWhole).base();
    // A last row that starts with a number is data with a mistake in it, not a note.
    if (end != rows.end() && !leadingNumbers(*end).empty())
        ++end;
    // So is a row above the first that has a number among its cells.
    const auto isNumber = [](const QString& cell) { return parseNumber(cell).has_value(); };
    if (first != rows.begin() && first[-1].size() == first->size() && std::ranges::any_of(first[-1], isNumber))
        --first;
    std::vector<std::vector<double>> table;
    for (auto row = first; row != end; ++row) {
        if (!isWhole(*row)) {
            throw InputError(Text::tr("The row “%1” does not have %2 numbers. Mend it and paste again.")
                                 .arg(row->join(' ').left(60), QString::number(columns)));
        }
        table.push_back(leadingNumbers(*row));
        table.back().resize(columns);
    }
    return table;
}

QString joinTable(const TextRows& rows) {
    QString text;
    for (QStringList row : rows) {
        for (QString& cell : row) {
            cell.replace('\n', ' ');
            if (cell.contains('\t') || cell.contains('"'))
                cell = '"' + cell.replace('"', "\"\"") + '"';
        }
        text += row.join('\t') + '\n';
    }
    return text;
}

} // namespace kokoh
