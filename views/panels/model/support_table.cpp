#include "views/panels/model/support_table.h"

#include "model/input/detail_rows.h"
#include "views/editors/bound_fields.h"

namespace kokoh {
namespace {

std::vector<EditableColumn> supportColumns(const Building& building) {
    std::vector<EditableColumn> columns{{"X (m)"},
                                        {"Y (m)"},
                                        {Text::tr("Level"), false, levelNames(building)},
                                        {Text::tr("Drop") + " (m)"},
                                        {Text::tr("Support"), false, supportKindNames()}};
    for (int freedom = 0; freedom < 6; ++freedom)
        columns.push_back({QString(freedom < 3 ? "k%1 (kN/m)" : "kθ%1 (kN·m)").arg(QChar("XYZ"[freedom % 3]))});
    return columns;
}

} // namespace

SupportTable::SupportTable(Workspace& workspace)
    : EditableTable(supportColumns(workspace.building()),
                    [this](const TextRows& typed) {
                        editOrThrow(m_workspace, Text::tr("Supports"),
                                    [&](Building& building) { applySupportRows(building, typed); });
                        showSupports();
                    }),
      m_workspace(workspace) {
    setObjectName("supportTable");
    setProperty("role", {});
    setToolTip(Text::tr(
        "A foot at the base with no row is fixed. Of springs, blank is held and 0 is free; kθ is for each radian."));
    connect(&workspace, &Workspace::buildingChanged, this, &SupportTable::showSupports);
}

void SupportTable::showEvent(QShowEvent* event) {
    EditableTable::showEvent(event);
    showSupports();
}

void SupportTable::showSupports() {
    if (!isVisible())
        return;
    setColumns(supportColumns(m_workspace.building()));
    setRows(supportRows(m_workspace.building()));
}

} // namespace kokoh
