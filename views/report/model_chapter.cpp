#include "views/report/model_chapter.h"

#include "model/building.h"
#include "model/text.h"
#include "views/report/assumptions_sheet.h"
#include "views/report/section_sheets.h"

#include <algorithm>
#include <span>

namespace kokoh {
namespace {

constexpr int mostPrintedPlans = 12;
constexpr int mostPrintedProblems = 8;

Table storeyTable(const Building& building) {
    Table table{Text::tr("Storeys"),
                {{Text::tr("Storey")},
                 {Text::tr("Height"), "m"},
                 {Text::tr("Floor level"), "m"},
                 {Text::tr("Columns"), {}, 0},
                 {Text::tr("Beams"), {}, 0},
                 {Text::tr("Walls"), {}, 0}}};
    for (int storey = building.storeyCount() - 1; storey >= 0; --storey) {
        const auto count = [storey](const auto& members) {
            return static_cast<double>(std::count_if(members.begin(), members.end(), [storey](const auto& member) {
                return member.storeys.contains(storey);
            }));
        };
        table.rows.push_back({building.storeys[storey].name, building.storeys[storey].height,
                              building.elevation(storey + 1), count(building.columns), count(building.beams),
                              count(building.walls)});
    }
    return table;
}

/// Runs of storeys within which no member begins or ends.
std::vector<StoreyRange> alikeStoreys(const Building& building) {
    std::vector<StoreyRange> runs;
    for (int storey = 0; storey < building.storeyCount(); ++storey) {
        bool changes = storey == 0;
        forEachMemberList(building, [&](MemberKind, const auto& members) {
            for (const auto& member : members)
                changes = changes || member.storeys.first == storey || member.storeys.last == storey - 1;
        });
        if (changes)
            runs.push_back({storey, storey});
        runs.back().last = storey;
    }
    return runs;
}

Sheet drawingsSheet(const std::shared_ptr<const Building>& building) {
    Sheet sheet{Text::tr("Plans and elevations")};
    const std::vector<StoreyRange> runs = alikeStoreys(*building);
    for (int run = 0; run < std::min<int>(mostPrintedPlans, static_cast<int>(runs.size())); ++run)
        sheet.blocks.emplace_back(Figure{Text::tr("Plan of %1").arg(storeyRangeText(*building, runs[run])), building,
                                         nullptr, Figure::View::Plan, runs[run].first});
    if (runs.size() > mostPrintedPlans)
        sheet.blocks.emplace_back(Paragraph{
            Text::tr("The lowest %1 of %2 different plans are printed.").arg(mostPrintedPlans).arg(runs.size())});
    sheet.blocks.emplace_back(Figure{Text::tr("Elevation along X"), building, nullptr, Figure::View::ElevationX});
    sheet.blocks.emplace_back(Figure{Text::tr("Elevation along Y"), building, nullptr, Figure::View::ElevationY});
    return sheet;
}

} // namespace

Chapter modelChapter(const std::shared_ptr<const Building>& building, const Problems& problems) {
    Sheet overview{Text::tr("The building")};
    if (!building->notes.trimmed().isEmpty())
        overview.blocks.emplace_back(Paragraph{building->notes.trimmed()});
    if (!building->otherVariants.empty())
        overview.blocks.emplace_back(
            Paragraph{Text::tr("This report is of the wall variant %1, except where variants are compared.")
                          .arg(building->variantName)});
    Problems worstFirst = problems;
    std::stable_partition(worstFirst.begin(), worstFirst.end(),
                          [](const Problem& problem) { return problem.severity == Severity::Error; });
    for (const Problem& problem : std::span(worstFirst).first(std::min<size_t>(mostPrintedProblems, problems.size())))
        overview.blocks.emplace_back(
            Paragraph{problem.message, problem.severity == Severity::Error ? Tone::Bad : Tone::Warning});
    if (problems.size() > mostPrintedProblems)
        overview.blocks.emplace_back(Paragraph{
            Text::tr("The window lists %1 more problems.").arg(problems.size() - mostPrintedProblems), Tone::Warning});
    overview.blocks.emplace_back(Figure{Text::tr("Isometric view"), building});
    overview.blocks.emplace_back(storeyTable(*building));
    return {Text::tr("Model"),
            {overview, drawingsSheet(building), materialsSheet(*building), sectionsSheet(*building),
             scheduleSheet(*building), assumptionsSheet(*building)}};
}

} // namespace kokoh
