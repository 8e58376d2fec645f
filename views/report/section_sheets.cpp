#include "views/report/section_sheets.h"

#include "model/building.h"
#include "model/text.h"
#include "views/editors/section_words.h"

#include <QCollator>

#include <algorithm>

namespace kokoh {
namespace {

/// Tables without rows are left out, and so are columns that no row fills.
Sheet sheetOfTables(const QString& title, std::vector<Table> tables) {
    Sheet sheet{title};
    for (Table& table : tables) {
        for (auto column = std::ssize(table.columns) - 1; column >= 0; --column) {
            const auto blank = [column](const std::vector<Cell>& row) { return row[column].value.index() == 0; };
            if (!std::all_of(table.rows.begin(), table.rows.end(), blank))
                continue;
            table.columns.erase(table.columns.begin() + column);
            for (std::vector<Cell>& row : table.rows)
                row.erase(row.begin() + column);
        }
        if (!table.rows.empty())
            sheet.blocks.emplace_back(std::move(table));
    }
    return sheet;
}

Cell barsCell(const std::optional<Bars>& bars) {
    return bars ? Cell(barsText(*bars)) : Cell();
}

Cell tiesCell(const std::optional<Bars>& ties, int legs) {
    return ties ? Cell(Text::tr("%1, %2 legs").arg(barsText(*ties)).arg(legs)) : Cell();
}

QString millimetresText(Metres length) {
    return formatNumber(length * mmPerMetre);
}

Table profileTable(const Building& building) {
    Table table{Text::tr("Steel and general sections, which stay elastic and are not checked"),
                {{Text::tr("Name")},
                 {Text::tr("Shape")},
                 {QStringLiteral("b × h"), "mm"},
                 {"tf / tw", "mm"},
                 {Text::tr("Material")},
                 {"A", QStringLiteral("cm²"), 1},
                 {"Iy", QStringLiteral("cm⁴"), 0},
                 {"Iz", QStringLiteral("cm⁴"), 0},
                 {"J", QStringLiteral("cm⁴"), 1}}};
    for (const Section& section : building.sections) {
        if (!section.profile)
            continue;
        const Profile& profile = *section.profile;
        const GrossSection gross = grossSection(section);
        const auto plate = [](Metres thickness) { return thickness > 0 ? millimetresText(thickness) : "–"; };
        table.rows.push_back({section.name, profileShapeName(profile.shape),
                              millimetresText(gross.width) + " × " + millimetresText(gross.depth),
                              plate(profile.flange) + " / " + plate(profile.web), section.material, gross.area * 1e4,
                              gross.inertiaY * 1e8, gross.inertiaZ * 1e8, gross.torsionConstant * 1e8});
    }
    return table;
}

/// In order, with three or more that are numbered in a row as one: "C1–C28".
QStringList idRuns(QStringList ids) {
    QCollator order(QLocale::English);
    order.setNumericMode(true);
    std::sort(ids.begin(), ids.end(), order);
    const auto successor = [](const QString& id) {
        qsizetype digits = id.size();
        while (digits > 0 && id[digits - 1].isDigit())
            --digits;
        return digits == id.size() ? QString() : id.left(digits) + QString::number(id.mid(digits).toLongLong() + 1);
    };
    QStringList runs;
    for (qsizetype first = 0, last = 0; first < ids.size(); first = ++last) {
        while (last + 1 < ids.size() && ids[last + 1] == successor(ids[last]))
            ++last;
        runs += last - first > 1 ? QStringList{ids[first] + u'–' + ids[last]} : ids.mid(first, last - first + 1);
    }
    return runs;
}

} // namespace

Sheet materialsSheet(const Building& building) {
    const TableColumn name{Text::tr("Name")};
    const TableColumn modulus{"E", "MPa", 0};
    const TableColumn weight{Text::tr("Unit weight"), QStringLiteral("kN/m³"), 1};
    Table concretes{Text::tr("Concrete"), {name, {"fc′", "MPa", 1}, modulus, {Text::tr("Poisson's ratio")}, weight}};
    Table steels{Text::tr("Reinforcing steel"),
                 {name, {"fy", "MPa", 0}, {"fu", "MPa", 0}, modulus, {Text::tr("Strain at fu"), {}, 3}}};
    Table masonries{Text::tr("Masonry"), {name, {"fm′", "MPa", 2}, modulus, weight}};
    Table elastics{Text::tr("Structural steel and other elastic materials"),
                   {name, modulus, {Text::tr("Poisson's ratio")}, weight}};
    for (const Material& material : building.materials) {
        if (const auto* concrete = std::get_if<Concrete>(&material.kind))
            concretes.rows.push_back(
                {material.name, concrete->fc, concrete->modulus(), concrete->poisson, concrete->unitWeight});
        else if (const auto* steel = std::get_if<Rebar>(&material.kind))
            steels.rows.push_back({material.name, steel->fy, steel->fu(), steel->modulus, steel->ultimateStrain});
        else if (const auto* masonry = std::get_if<Masonry>(&material.kind))
            masonries.rows.push_back({material.name, masonry->fm, masonry->modulus(), masonry->unitWeight});
        else if (const auto* elastic = std::get_if<Steel>(&material.kind))
            elastics.rows.push_back({material.name, elastic->modulus, elastic->poisson, elastic->unitWeight});
    }
    return sheetOfTables(Text::tr("Materials"), {concretes, steels, elastics, masonries});
}

Sheet sectionsSheet(const Building& building) {
    const TableColumn name{Text::tr("Name")};
    const TableColumn size{QStringLiteral("b × h"), "mm"};
    const TableColumn thickness{Text::tr("Thickness"), "mm"};
    const TableColumn materials{Text::tr("Materials")};
    const TableColumn ties{Text::tr("Ties")};
    const TableColumn cover{Text::tr("Cover"), "mm"};
    Table columns{Text::tr("Column sections"), {name, size, materials, {Text::tr("Bars")}, ties, cover}};
    Table beams{Text::tr("Beam sections"),
                {name,
                 size,
                 materials,
                 {Text::tr("Top bars")},
                 {Text::tr("Bottom bars")},
                 {Text::tr("Top bars at midspan")},
                 {Text::tr("Bottom bars at midspan")},
                 ties,
                 cover}};
    Table walls{Text::tr("Wall sections"),
                {name,
                 thickness,
                 materials,
                 {Text::tr("Vertical bars")},
                 {Text::tr("Horizontal bars")},
                 {Text::tr("Boundary length"), "mm"},
                 {Text::tr("Boundary bars")},
                 ties,
                 cover}};
    Table plates{Text::tr("Slab and infill sections"),
                 {name, thickness, materials, {Text::tr("Plaster"), "mm"}, {Text::tr("Bending stiffness")}}};
    for (const Section& section : building.sections) {
        if (section.profile)
            continue;
        QStringList used{section.material, section.rebar, section.tieRebar};
        used.removeAll(QString());
        used.removeDuplicates();
        const QString made = used.join(", ");
        const Cell clear = section.rebar.isEmpty() ? Cell() : Cell(millimetresText(section.cover));
        if (const auto* column = std::get_if<ColumnSection>(&section.shape)) {
            const QString lead = column->circular ? QStringLiteral("Ø ") : millimetresText(column->b) + " × ";
            columns.rows.push_back({section.name, lead + millimetresText(column->h), made, barsCell(column->bars),
                                    column->circular ? barsCell(column->ties) : tiesCell(column->ties, column->legs),
                                    clear});
        } else if (const auto* beam = std::get_if<BeamSection>(&section.shape)) {
            beams.rows.push_back({section.name, millimetresText(beam->b) + " × " + millimetresText(beam->h), made,
                                  barsCell(beam->top), barsCell(beam->bottom), barsCell(beam->midspanTop),
                                  barsCell(beam->midspanBottom), tiesCell(beam->ties, beam->legs), clear});
        } else if (const auto* wall = std::get_if<WallSection>(&section.shape)) {
            const std::optional<WallBoundary>& end = wall->boundary;
            walls.rows.push_back({section.name, millimetresText(wall->thickness), made, barsCell(wall->vertical),
                                  barsCell(wall->horizontal), end ? Cell(millimetresText(end->length)) : Cell(),
                                  end ? barsCell(end->bars) : Cell(), end ? tiesCell(end->ties, end->legs) : Cell(),
                                  clear});
        } else if (const auto* infill = std::get_if<InfillSection>(&section.shape)) {
            plates.rows.push_back(
                {section.name, millimetresText(infill->thickness), made, millimetresText(infill->plaster), {}});
        } else {
            const auto& slab = section.as<SlabSection>();
            plates.rows.push_back({section.name,
                                   millimetresText(slab.thickness),
                                   made,
                                   {},
                                   slab.bends ? Text::tr("Yes") : Text::tr("No")});
        }
    }
    return sheetOfTables(Text::tr("Sections"), {columns, beams, profileTable(building), walls, plates});
}

Sheet scheduleSheet(const Building& building) {
    constexpr int mostRunsInARow = 40;
    Table table{Text::tr("Members by section"),
                {{Text::tr("Section")}, {Text::tr("Storeys")}, {Text::tr("Members")}},
                {},
                {},
                150};
    std::map<QString, std::map<std::pair<int, int>, QStringList>> users;
    forEachMemberList(building, [&](MemberKind, const auto& members) {
        for (const auto& member : members) {
            if constexpr (requires { member.section; })
                users[member.section][{member.storeys.first, member.storeys.last}] << member.id;
        }
    });
    for (const Section& section : building.sections) {
        for (const auto& [storeys, ids] : users[section.name]) {
            const QStringList runs = idRuns(ids);
            for (qsizetype first = 0; first < runs.size(); first += mostRunsInARow)
                table.rows.push_back({section.name, storeyRangeText(building, {storeys.first, storeys.second}),
                                      runs.mid(first, mostRunsInARow).join(", ")});
        }
    }
    return sheetOfTables(Text::tr("Schedule of members"), {table});
}

} // namespace kokoh
