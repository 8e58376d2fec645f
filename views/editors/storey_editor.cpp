#include "views/editors/storey_editor.h"

#include "model/edit/storeys.h"
#include "model/problem.h"
#include "views/editors/bound_fields.h"
#include "views/widgets/editable_table.h"

#include <QHeaderView>

#include <span>

namespace kokoh {
namespace {

/// From the top down, as the building stands.
TextRows storeyRows(const Building& building) {
    TextRows rows;
    for (int storey = building.storeyCount() - 1; storey >= 0; --storey) {
        rows.push_back({building.storeys[storey].name, formatNumber(building.storeys[storey].height),
                        formatNumber(building.elevation(storey + 1))});
    }
    return rows;
}

void applyStoreyRows(Building& building, const TextRows& rows) {
    constexpr Metres lowest = 0.1;
    constexpr Metres highest = 50;
    const TextRows old = storeyRows(building);
    const auto storeyOf = [&](int row) { return building.storeyCount() - 1 - row; };
    // Out of the way first, so that pasted names may swap or shift.
    for (int row = 0; row < std::ssize(rows); ++row) {
        if (rows[row][0] != old[row][0])
            renameStorey(building, storeyOf(row), QStringLiteral("~%1~").arg(row));
    }
    for (int row = 0; row < std::ssize(rows); ++row) {
        if (rows[row][0] != old[row][0])
            renameStorey(building, storeyOf(row), rows[row][0]);
        if (rows[row][1] == old[row][1])
            continue;
        const Metres height = readQuantity(rows[row][1], Unit::Metre, rows[row][0]);
        if (height < lowest || height > highest) {
            throw InputError(Text::tr("%1: a storey is from %2 m to %3 m high. For millimetres, add the unit: 3500 mm.")
                                 .arg(rows[row][0], formatNumber(lowest), formatNumber(highest)));
        }
        building.storeys[storeyOf(row)].height = height;
    }
}

void addRigidFloors(Form& form, Workspace& workspace) {
    form.addHeading(Text::tr("Rigid floors"));
    for (const bool all : {false, true}) {
        const auto chosen = [&workspace, all](auto& storeys) {
            return all || storeys.empty() ? std::span(storeys)
                                          : std::span(storeys).subspan(workspace.activeStorey(), 1);
        };
        const BoundFields<Storey> fields(
            form,
            [&workspace, chosen] {
                const auto storeys = chosen(workspace.building().storeys);
                return std::vector(storeys.begin(), storeys.end());
            },
            [&workspace, chosen](const QString& label, const std::function<void(Storey&)>& change) {
                editOrThrow(workspace, label,
                            [&](Building& building) { std::ranges::for_each(chosen(building.storeys), change); });
            });
        fields.check(all ? "rigidFloors" : "rigidFloor",
                     all ? Text::tr("Every floor is rigid") : Text::tr("This storey's floor is rigid"),
                     &Storey::rigidFloor);
    }
    form.addNote(Text::tr("A rigid floor moves as one body in plan. Any other is held together by the stiffness of its "
                          "slabs and beams, which takes longer to analyse."));
}

} // namespace

void insertStoreyAboveActive(Workspace& workspace) {
    const int like = workspace.activeStorey();
    if (workspace.edit(Text::tr("Insert a storey"), [like](Building& building) { insertStoreys(building, like); })) {
        workspace.select({});
        workspace.setActiveStorey(like + 1);
    }
}

void deleteActiveStorey(Workspace& workspace) {
    const int storey = workspace.activeStorey();
    if (workspace.edit(Text::tr("Delete a storey"), [storey](Building& building) { deleteStorey(building, storey); }))
        workspace.select({});
}

Form* makeStoreyEditor(Workspace& workspace) {
    auto* form = new Form;
    form->addHeading(Text::tr("Storeys"));
    form->addNote(Text::tr("A storey is a floor with the columns and walls under it. Members follow every change."));
    auto* table = new EditableTable(
        {{Text::tr("Name"), false}, {Text::tr("Height") + " (m)"}, {Text::tr("Elevation") + " (m)", true, {}, true}},
        [&workspace, form](const TextRows& rows) {
            editOrThrow(workspace, Text::tr("Storeys"), [&](Building& building) { applyStoreyRows(building, rows); });
            form->refresh();
        });
    table->setObjectName("storeyTable");
    table->setRowsFixed(true);
    table->fitHeight(15);
    table->verticalHeader()->hide();
    form->addRow({}, table);
    form->onRefresh([&workspace, table] {
        table->setRows(storeyRows(workspace.building()));
        const int row = workspace.building().storeyCount() - 1 - workspace.activeStorey();
        if (table->currentIndex().row() != row)
            table->setCurrentIndex(table->model()->index(row, 1));
    });
    QObject::connect(table->selectionModel(), &QItemSelectionModel::currentRowChanged, form,
                     [&workspace, table](const QModelIndex& current) {
                         if (current.isValid() && table->hasFocus())
                             workspace.setActiveStorey(workspace.building().storeyCount() - 1 - current.row());
                     });
    form->addButton("insertStorey", Text::tr("Insert a copy of this storey above it"),
                    [&workspace] { insertStoreyAboveActive(workspace); });
    form->addButton("deleteStorey", Text::tr("Delete this storey"), [&workspace] { deleteActiveStorey(workspace); });
    addRigidFloors(*form, workspace);
    return form;
}

} // namespace kokoh
