#include "views/panels/model/model_tabs.h"

#include "model/edit/pieces.h"
#include "model/text.h"
#include "solver/seismic/live_summary.h"
#include "views/editors/section_view.h"
#include "views/panels/model/member_table.h"
#include "views/panels/model/problem_list.h"
#include "views/panels/model/support_table.h"
#include "views/workspace.h"

namespace kokoh {
namespace {

int tabOfKind(MemberKind kind) {
    return 1 + static_cast<int>(kind);
}

} // namespace

ModelTabs::ModelTabs(Workspace& workspace) : m_workspace(workspace), m_section(new SectionView(workspace)) {
    setObjectName("modelTabs");
    addTab(new ProblemList(workspace), {});
    forEachMemberList(workspace.building(), [&](MemberKind kind, const auto&) {
        addTab(new MemberTable(workspace, kind), memberListTitle(kind));
    });
    addTab(new SupportTable(workspace), Text::tr("Supports"));
    addTab(m_section, Text::tr("Section"));
    setCurrentIndex(tabOfKind(MemberKind::Column));

    const auto countProblems = [this] {
        const auto summary = m_workspace.summary();
        const std::size_t count = summary ? summary->problems.size() : 0;
        setTabText(0, count == 0 ? Text::tr("Problems") : Text::tr("Problems: %1").arg(count));
    };
    connect(&workspace, &Workspace::summaryChanged, this, countProblems);
    connect(&workspace, &Workspace::buildingChanged, this, &ModelTabs::followSection);
    connect(&workspace, &Workspace::selectionChanged, this, &ModelTabs::followSelection);
    countProblems();
    followSection();
}

void ModelTabs::showTopic(const Topic& topic) {
    if (topic.kind != Topic::Kind::Sections || topic.name.isEmpty())
        return;
    m_sectionName = topic.name;
    followSection();
    setCurrentWidget(m_section);
}

void ModelTabs::followSelection() {
    const Selection& selection = m_workspace.selection();
    const bool showsTable = currentIndex() > 0 && currentIndex() <= tabOfKind(MemberKind::PointLoad);
    const auto inView = [this](const Piece& piece) { return tabOfKind(piece.kind) == currentIndex(); };
    if (showsTable && !selection.empty() && std::ranges::none_of(selection, inView))
        setCurrentIndex(tabOfKind(selection.begin()->kind));
    followSection();
}

void ModelTabs::followSection() {
    const Building& building = m_workspace.building();
    if (!m_workspace.selection().empty()) {
        visitPiece(building, *m_workspace.selection().begin(), [this]<class Member>(const Member& member) {
            if constexpr (HasSection<Member>)
                m_sectionName = member.section;
        });
    }
    if (!building.findSection(m_sectionName) && !building.sections.empty())
        m_sectionName = building.sections.front().name;
    m_section->showSection(m_sectionName);
}

} // namespace kokoh
