#include "views/export/table_files.h"

#include "model/file/text_file.h"
#include "model/problem.h"
#include "model/text.h"
#include "views/describe/sheet_text.h"

namespace kokoh {
namespace {

std::vector<Cell> workingCells(const Working& step) {
    return {step.label, step.clause, step.formula, step.numbers};
}

std::vector<TableColumn> workingColumns() {
    return {{Text::tr("Item")}, {Text::tr("Clause")}, {Text::tr("Formula")}, {Text::tr("Numbers")}};
}

Table asTable(const Table& table) {
    return table;
}

Table asTable(const Calculation& calculation) {
    Table table{calculation.title, workingColumns()};
    std::ranges::transform(calculation.steps, std::back_inserter(table.rows), workingCells);
    return table;
}

Table asTable(const CheckList& list) {
    Table table{list.title, workingColumns()};
    table.columns.insert(table.columns.end(), {{Text::tr("Value"), {}, 3},
                                               {Text::tr("Limit"), {}, 3},
                                               {Text::tr("Unit")},
                                               {Text::tr("Verdict")},
                                               {Text::tr("Where")},
                                               {Text::tr("Remark")}});
    const auto cellOf = [](std::optional<double> value) { return value ? Cell(*value) : Cell(); };
    for (const int index : failuresFirst(list.checks)) {
        const Check& check = list.checks[index];
        std::vector<Cell>& row = table.rows.emplace_back(workingCells(check.working));
        row.insert(row.end(),
                   {cellOf(check.value), cellOf(check.limit), check.unit,
                    Cell(verdictName(check.verdict), verdictTone(check.verdict)), check.where, check.remark});
    }
    return table;
}

Cell chartCell(const ChartAxis& axis, double value) {
    const bool named = value == std::round(value) && value >= 0 && value < static_cast<double>(axis.tickNames.size());
    return named ? Cell(axis.tickNames[static_cast<std::size_t>(value)]) : Cell(value);
}

Table asTable(const Chart& chart) {
    Table table{chart.title.isEmpty() ? QString() : Text::tr("%1 (chart)").arg(chart.title),
                {{Text::tr("Series")}, {chart.x.title, chart.x.unit, 4}, {chart.y.title, chart.y.unit, 4}}};
    const auto add = [&](Cell name, Point at) {
        table.rows.push_back({std::move(name), chartCell(chart.x, at.x), chartCell(chart.y, at.y)});
    };
    int number = 0;
    for (const Series& series : chart.series) {
        const QString name = series.name.isEmpty() ? '#' + QString::number(++number) : series.name;
        std::ranges::for_each(series.points, [&](Point point) { add(name, point); });
    }
    std::ranges::for_each(chart.marks, [&](const ChartMark& mark) { add(mark.label, mark.at); });
    return table;
}

class CsvWriter {
public:
    void addRow(const std::vector<Cell>& cells) {
        QStringList fields;
        for (const Cell& cell : cells)
            fields << fieldOf(cell);
        m_text += fields.join(m_decimalComma ? ';' : ',') + "\r\n";
    }

    /// The byte-order mark tells Excel that it is UTF-8.
    QByteArray bytes() const { return "\xEF\xBB\xBF" + m_text.toUtf8(); }

private:
    QString fieldOf(const Cell& cell) const {
        if (const auto* number = std::get_if<double>(&cell.value); number && std::isfinite(*number))
            return QString::number(*number + 0.0, 'g', 12).replace('.', m_decimalComma ? ',' : '.');
        const auto* given = std::get_if<QString>(&cell.value);
        if (!given || given->isEmpty())
            return {};
        // A spreadsheet would run such a text as a formula, even in quotes.
        const QString trimmed = given->trimmed();
        const bool formula = !trimmed.isEmpty() && QStringLiteral("=+-@").contains(trimmed.front());
        return (formula ? "\"'" : "\"") + QString(*given).replace('"', "\"\"") + '"';
    }

    const bool m_decimalComma = formatNumber(0.5, 1).contains(',');
    QString m_text;
};

} // namespace

TableBook gatherTables(const std::vector<Chapter>& chapters) {
    TableBook book;
    for (const Chapter& chapter : chapters) {
        for (const Sheet& sheet : chapter.sheets) {
            QStringList titles{chapter.title, sheet.title};
            titles.removeAll(QString());
            titles.removeDuplicates();
            const QString place = titles.join(" · ");
            const auto add = [&](const auto& content) {
                if constexpr (requires { asTable(content); }) {
                    Table table = asTable(content);
                    if (table.title.isEmpty())
                        table.title = titles.isEmpty() ? Text::tr("Table") : titles.back();
                    book.tables.push_back({place, std::move(table)});
                } else if constexpr (requires { content.text; }) {
                    book.notes.push_back({place, content.text});
                }
            };
            for (const Block& block : sheet.blocks)
                std::visit(add, block);
        }
    }
    return book;
}

QByteArray csvBytes(const TableBook& book) {
    CsvWriter csv;
    const bool alone = book.tables.size() == 1 && book.notes.empty();
    for (const auto& [place, table] : book.tables) {
        if (!alone)
            csv.addRow({table.title, place});
        std::vector<Cell> headings;
        for (const TableColumn& column : table.columns)
            headings.emplace_back(titleWithUnit(column.title, column.unit));
        csv.addRow(headings);
        for (std::vector<Cell> row : table.rows) {
            row.resize(headings.size());
            csv.addRow(row);
        }
        if (!alone)
            csv.addRow({});
    }
    if (!book.notes.empty())
        csv.addRow({Text::tr("Notes")});
    for (const auto& [place, text] : book.notes)
        csv.addRow({place, text});
    return csv.bytes();
}

bool namesTableFile(const QString& path) {
    return path.endsWith(".xlsx", Qt::CaseInsensitive) || path.endsWith(".csv", Qt::CaseInsensitive);
}

void requireTableFile(const QString& path) {
    if (!namesTableFile(path))
        throw InputError(Text::tr("%1: a file of tables must end in .xlsx or .csv.").arg(path));
}

void saveTables(const TableBook& book, const QString& path) {
    requireTableFile(path);
    writeFileAtomically(path, path.endsWith(".csv", Qt::CaseInsensitive) ? csvBytes(book) : xlsxBytes(book));
}

} // namespace kokoh
