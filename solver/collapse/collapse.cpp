#include "solver/collapse/collapse.h"

#include "model/text.h"
#include "solver/nonlinear/model_limits.h"

#include <algorithm>

namespace kokoh {
namespace {

Problems removalWarnings(const Structure& structure, const RemovalScenario& scenario, const Removal& removal,
                         CollapseMethod method) {
    Problems warnings = methodWarnings(structure, method);
    if (method != CollapseMethod::Dynamic && (!scenario.times.empty() || !scenario.record.isEmpty()))
        warnings.push_back({Severity::Warning,
                            Text::tr("A static method removes everything at once and leaves out the record. Use the "
                                     "dynamic method for times and shaking."),
                            std::nullopt});
    for (const int index : removal.spans) {
        const Span& column = structure.spans[index];
        if (column.onWall && removal.panels.empty())
            warnings.push_back(
                {Severity::Warning,
                 Text::tr("%1 is part of a wall, which stays. Remove the wall with it to lose this support.")
                     .arg(structure.nameOf(column)),
                 column.piece});
    }
    return warnings;
}

} // namespace

QStringList collapseMethodKeys() {
    return {"gsa2003-linear", "gsa2013-linear", "pushdown", "dynamic"};
}

Problems methodWarnings(const Structure& structure, CollapseMethod method) {
    if (method > CollapseMethod::Gsa2013Linear)
        return fallWarnings(structure);
    Problems warnings;
    if (method == CollapseMethod::Gsa2003Linear && structure.storeyCount() > Gsa2003Linear::mostStoreys)
        warnings.push_back({Severity::Warning,
                            Text::tr("GSA 2003 allows the linear procedure up to %1 storeys, and this building has %2. "
                                     "Take the verdict as a first estimate.")
                                .arg(Gsa2003Linear::mostStoreys)
                                .arg(structure.storeyCount())});
    if (std::ranges::any_of(structure.plates, &Plate::bends))
        warnings.push_back(
            {Severity::Warning, Text::tr("Slabs do not bend in this method: they load the beams and columns, "
                                         "and do not help to bridge the gap.")});
    if (!std::ranges::all_of(structure.building.storeys, &Storey::rigidFloor))
        warnings.push_back(
            {Severity::Warning, Text::tr("Beams are judged in bending and shear alone, though in a floor that "
                                         "is not rigid they carry axial force too.")});
    return warnings;
}

CollapseAssessor::CollapseAssessor(SharedStructure structure, const CollapseOptions& options, const JobControl& control)
    : m_structure(std::move(structure)), m_options(options) {
    if (options.method > CollapseMethod::Gsa2013Linear)
        return;
    const Gsa2003Linear& intact = m_gsa2003.emplace(m_structure, options.atypical, control);
    if (options.method == CollapseMethod::Gsa2003Linear)
        return;
    if (!intact.intactFailures().empty())
        throw failsUnderOwnWeight(m_structure->building, intact.intactFailures().front().piece);
    m_gsa2013.emplace(m_structure, options.atypical);
}

CollapseResult CollapseAssessor::assess(const RemovalScenario& scenario, const JobControl& control,
                                        std::shared_ptr<FallFilm> film) const {
    const Structure& structure = *m_structure;
    const Removal removal = m_options.method == CollapseMethod::Dynamic ? findFallRemoval(structure, scenario)
                                                                        : findRemoval(structure, scenario.remove);
    CollapseResult result{m_structure, scenario.name.isEmpty() ? scenario.record : scenario.name,
                          removal,     m_options,
                          {},          removalWarnings(structure, scenario, removal, m_options.method)};
    control.advance(0);
    if (m_gsa2013) {
        result.byMethod = m_gsa2013->assess(removal);
    } else if (m_gsa2003) {
        result.byMethod = m_gsa2003->assess(removal, control);
    } else if (m_options.method == CollapseMethod::Dynamic) {
        result.byMethod = runFall(m_structure, scenario, m_options.fall, control, std::move(film));
    } else {
        PushdownResult pushdown = assessPushdown(m_structure, removal, m_options.drop, control.part(0, 0.7));
        if (m_options.baseShears)
            pushdown.baseShears = shearRobustness(structure, removal, control.part(0.7, 1));
        result.byMethod = std::move(pushdown);
    }
    return result;
}

std::vector<CollapseResult> assessCollapse(const SharedStructure& structure,
                                           const std::vector<RemovalScenario>& scenarios,
                                           const CollapseOptions& options, const JobControl& control,
                                           const std::shared_ptr<FallFilm>& film) {
    if (scenarios.empty())
        throw InputError(Text::tr("The ground storey has no column or wall at GSA's places. Choose one to remove."));
    std::vector<RemovalScenario> wanted = scenarios;
    const auto onlyShakes = [](const RemovalScenario& scenario) { return scenario.remove.empty(); };
    if (options.method != CollapseMethod::Dynamic && !std::ranges::all_of(wanted, onlyShakes))
        std::erase_if(wanted, onlyShakes);
    for (const RemovalScenario& scenario : wanted)
        findFallRemoval(*structure, scenario);
    const CollapseAssessor assessor(structure, options, control.part(0, 0.02));
    std::vector<CollapseResult> results(wanted.size());
    runSideBySide(static_cast<int>(results.size()), control.part(0.02, 1), [&](int index, const JobControl& part) {
        results[index] = assessor.assess(wanted[index], part, index == 0 ? film : nullptr);
    });
    return results;
}

} // namespace kokoh
