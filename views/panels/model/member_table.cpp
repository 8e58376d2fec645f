#include "views/panels/model/member_table.h"

#include "model/edit/member_shape.h"
#include "model/input/member_rows.h"
#include "views/editors/bound_fields.h"

#include <QHeaderView>
#include <QScopedValueRollback>

namespace kokoh {
namespace {

std::vector<EditableColumn> tableColumns(const Building& building, MemberKind kind) {
    std::vector<EditableColumn> columns;
    for (const MemberColumn& column : memberColumns(building, kind))
        columns.push_back({column.title, column.numeric, column.choices});
    return columns;
}

/// In the order of the table's rows.
void forEachEntry(const Building& building, MemberKind wanted,
                  const std::function<void(const QString&, StoreyRange)>& visit) {
    forEachMemberList(building, [&](MemberKind kind, const auto& members) {
        for (std::size_t index = 0; kind == wanted && index < members.size(); ++index)
            visit(members[index].id, members[index].storeys);
    });
}

} // namespace

QString memberListTitle(MemberKind kind) {
    const QString titles[] = {Text::tr("Columns"),    Text::tr("Beams"), Text::tr("Walls"),
                              Text::tr("Infill"),     Text::tr("Slabs"), Text::tr("Slab openings"),
                              Text::tr("Point loads")};
    return titles[static_cast<int>(kind)];
}

MemberTable::MemberTable(Workspace& workspace, MemberKind kind)
    : EditableTable(tableColumns(workspace.building(), kind),
                    [this](const TextRows& typed) {
                        editOrThrow(m_workspace, memberListTitle(m_kind), [&](Building& building) {
                            applyMemberRows(building, m_kind, typed, m_workspace.activeStorey());
                        });
                        showMembers();
                    }),
      m_workspace(workspace), m_kind(kind) {
    setObjectName("memberTable" + QString::number(static_cast<int>(kind)));
    setProperty("role", {});
    horizontalHeader()->setSectionResizeMode(QHeaderView::Interactive);
    horizontalHeader()->setDefaultSectionSize(90);
    for (int column = 0; column < model()->columnCount(); ++column)
        setColumnWidth(column, std::max(90, horizontalHeader()->sectionSizeHint(column) + 10));
    // Storeys and sections of an imported model have long names.
    for (const int column : {1, 2})
        setColumnWidth(column, 125);
    horizontalHeader()->setStretchLastSection(kind == MemberKind::Slab || kind == MemberKind::SlabOpening);
    connect(&workspace, &Workspace::buildingChanged, this, &MemberTable::showMembers);
    connect(&workspace, &Workspace::selectionChanged, this, &MemberTable::showSelection);
}

void MemberTable::showEvent(QShowEvent* event) {
    EditableTable::showEvent(event);
    showMembers();
    showSelection();
}

void MemberTable::showMembers() {
    if (!isVisible())
        return;
    const QScopedValueRollback following(m_following, true);
    setColumns(tableColumns(m_workspace.building(), m_kind));
    setRows(memberRows(m_workspace.building(), m_kind));
}

void MemberTable::showSelection() {
    // While the user works in the table, the cells that they chose stay chosen.
    if (m_following || !isVisible() || (hasFocus() && isActiveWindow()) || state() == EditingState)
        return;
    const QScopedValueRollback following(m_following, true);
    std::vector<bool> selected;
    forEachEntry(m_workspace.building(), m_kind, [&](const QString& id, StoreyRange storeys) {
        selected.push_back(isSelected(m_workspace.selection(), m_kind, id, storeys));
    });
    QItemSelection chosen;
    const int count = static_cast<int>(std::min(selected.size(), rows().size()));
    for (int first = 0, end = 0; first < count; first = ++end) {
        while (end < count && selected[end])
            ++end;
        if (end > first)
            chosen.select(model()->index(first, 0), model()->index(end - 1, model()->columnCount() - 1));
    }
    selectionModel()->select(chosen, QItemSelectionModel::ClearAndSelect);
    if (!chosen.isEmpty())
        scrollTo(chosen.first().topLeft());
}

void MemberTable::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    EditableTable::selectionChanged(selected, deselected);
    if (!m_following)
        shareSelection();
}

void MemberTable::shareSelection() {
    const QScopedValueRollback following(m_following, true);
    const QItemSelection chosen = selectionModel()->selection();
    Pieces pieces;
    int row = 0;
    forEachEntry(m_workspace.building(), m_kind, [&](const QString& id, StoreyRange storeys) {
        if (std::ranges::any_of(chosen,
                                [row](const auto& range) { return range.top() <= row && row <= range.bottom(); }))
            includePieces(pieces, m_kind, id, storeys);
        ++row;
    });
    if (!pieces.empty() && std::ranges::find(pieces, m_workspace.activeStorey(), &Piece::storey) == pieces.end())
        m_workspace.setActiveStorey(pieces.begin()->storey);
    m_workspace.select(std::move(pieces));
}

} // namespace kokoh
