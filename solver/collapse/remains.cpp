#include "solver/collapse/remains.h"

namespace kokoh {
namespace {

/// On the same floor, or else the first one below that has any; several if they are equally near.
std::vector<int> nearestJointsLeft(const Structure& structure, const std::vector<std::vector<int>>& leftByLevel,
                                   const Joint& from) {
    int level = from.level;
    while (level > 0 && leftByLevel[level].empty())
        --level;
    std::vector<int> nearest;
    Metres least = HUGE_VAL;
    for (const int joint : leftByLevel[level]) {
        const Metres away = distance(structure.joints[joint].position.plan(), from.position.plan());
        if (away < least - mergeTolerance) {
            nearest.clear();
            least = away;
        }
        if (away <= least + mergeTolerance)
            nearest.push_back(joint);
    }
    return nearest;
}

} // namespace

Remains::Remains(const Structure& structure, const Removal& removal)
    : m_structure(structure), m_spans(structure.spans.size()), m_panels(structure.panels.size()) {
    for (const int span : removal.spans)
        m_spans[span] = State::Removed;
    for (const int panel : removal.panels)
        m_panels[panel] = State::Removed;
}

std::vector<bool> Remains::joints() const {
    std::vector<bool> left(m_structure.joints.size());
    for (int span = 0; span < std::ssize(m_spans); ++span) {
        if (hasSpan(span))
            left[m_structure.spans[span].start] = left[m_structure.spans[span].end] = true;
    }
    for (int panel = 0; panel < std::ssize(m_panels); ++panel) {
        for (const int corner : m_structure.panels[panel].corners)
            left[corner] = left[corner] || hasPanel(panel);
    }
    return left;
}

LinearOptions Remains::options() const {
    LinearOptions options;
    for (int span = 0; span < std::ssize(m_spans); ++span) {
        if (!hasSpan(span))
            options.removedSpans.push_back(span);
    }
    for (int panel = 0; panel < std::ssize(m_panels); ++panel) {
        if (!hasPanel(panel))
            options.removedPanels.push_back(panel);
    }
    options.withoutInfill = true;
    options.pDelta = false;
    options.slabsBend = false;
    options.holdMechanisms = true;
    return options;
}

std::vector<Kilonewtons> Remains::shedLoads(const Gravity& factors) const {
    std::vector<Kilonewtons> shed(m_structure.joints.size());
    for (std::size_t i = 0; i < m_spans.size(); ++i) {
        if (m_spans[i] != State::Failed)
            continue;
        const Span& span = m_structure.spans[i];
        const Kilonewtons load = totalLoad(span.loads).combined(factors) + span.weight * factors.dead;
        shed[span.start] += load / 2;
        shed[span.end] += load / 2;
    }
    for (std::size_t i = 0; i < m_panels.size(); ++i) {
        if (m_panels[i] == State::Standing)
            continue;
        const Panel& panel = m_structure.panels[i];
        for (const int corner : {panel.corners[2], panel.corners[3]})
            shed[corner] += totalLoad(panel.loads).combined(factors) / 2;
        for (const int corner : panel.corners)
            shed[corner] += m_panels[i] == State::Failed ? panel.weight * factors.dead / 4 : 0;
    }
    return shed;
}

Loading Remains::loading(const Gravity& factors) const {
    const std::vector<bool> left = joints();
    std::vector<std::vector<int>> leftByLevel(m_structure.storeyCount() + 1);
    for (int joint = 0; joint < std::ssize(left); ++joint) {
        if (left[joint])
            leftByLevel[m_structure.joints[joint].level].push_back(joint);
    }
    Loading loading;
    loading.gravity = factors;
    loading.hingeMoments = true;
    loading.jointFactors.assign(left.begin(), left.end());
    const std::vector<Kilonewtons> shed = shedLoads(factors);
    for (int index = 0; index < std::ssize(left); ++index) {
        const Joint& joint = m_structure.joints[index];
        const Kilonewtons load = shed[index] + (left[index] ? 0 : joint.load.combined(factors));
        if (load == 0 || joint.level == 0)
            continue;
        const std::vector<int> bearers = nearestJointsLeft(m_structure, leftByLevel, joint);
        for (const int bearer : bearers)
            loading.jointLoads.push_back({bearer, {0, 0, -load / static_cast<double>(bearers.size()), 0, 0, 0}});
    }
    return loading;
}

bool isLoose(const Structure& structure, const StaticResult& result, int joint) {
    const int level = structure.joints[joint].level;
    const Six& moved = result.displacements[joint];
    return level > 0 && std::hypot(moved[0], moved[1], moved[2]) > structure.building.storeys[level - 1].height / 2;
}

} // namespace kokoh
