#include "solver/fall/segment.h"

namespace kokoh {
namespace {

/// A hinge that has turned this far has come apart, whatever its fibres say.
constexpr Radians partingAngle = 0.8;

template <size_t Count>
void setLane(std::array<Lanes, Count>& lanes, int lane, const std::array<double, Count>& values) {
    for (size_t i = 0; i < Count; ++i)
        lanes[i][lane] = static_cast<float>(values[i]);
}

} // namespace

MovingSegment::MovingSegment(const FallSegment& plan, const std::vector<FallNode>& nodes, SegmentBlock& block, int lane)
    : m_plan(&plan), m_block(&block), m_lane(lane), m_fibres(plan.layout) {
    const Vector3 rest = nodes[plan.nodes[1]].rest - nodes[plan.nodes[0]].rest;
    const auto [x, y, z] = plan.axes;
    const auto& springs = plan.springs;
    const double perGauge = 1 / plan.gauge;
    block.nodes[lane] = plan.nodes;
    block.exactRest[lane] = {rest.x, rest.y, rest.z, 0};
    block.whole[lane] = 1;
    setLane(block.rest, lane, {rest.x, rest.y, rest.z});
    setLane(block.axes, lane, {x.x, x.y, x.z, y.x, y.y, y.z, z.x, z.y, z.z});
    setLane(block.perGauge, lane, {perGauge, plan.release.major ? 0 : perGauge, plan.release.minor ? 0 : perGauge});
    setLane(block.reach, lane, {plan.layout->faces.top, plan.layout->faces.halfWidth});
    setLane(block.stiffness, lane,
            {springs[0].stiffness, springs[1].stiffness, plan.release.torsion ? 0 : springs[2].stiffness});
    setLane(block.limit, lane, {springs[0].strength, springs[1].strength, springs[2].strength});
    strainFibres({});
}

void MovingSegment::remove() {
    m_damage = Damage::Removed;
    m_block->whole[m_lane] = 0;
}

void MovingSegment::breakBy(BreakCause cause) {
    m_damage = Damage::Broken;
    m_cause = cause;
    m_block->whole[m_lane] = 0;
}

void MovingSegment::strainFibres(const SectionVector& deformation) {
    const SectionResponse& response = m_fibres.deform(deformation);
    const auto& tangent = response.tangent;
    setLane(m_block->strained, m_lane, deformation);
    setLane(m_block->sectionForce, m_lane, response.force);
    setLane(m_block->tangent, m_lane,
            {tangent[0][0], tangent[0][1], tangent[0][2], tangent[1][1], tangent[1][2], tangent[2][2]});
    m_fibres.commit();

    for (int along = 0; along < 2; ++along) {
        if (const std::optional<ColumnShear>& rule = m_plan->columnShear[along]) {
            // The sway ductility that a hinge of this length gives its column.
            const double curvatures = std::abs(deformation[2 - along]) / rule->yieldCurvature;
            const double ductility = 1 + (curvatures - 1) * std::min(1.0, 3 * m_plan->gauge / m_plan->shearSpan);
            m_block->limit[along][m_lane] =
                static_cast<float>(m_kept[along] * rule->strength(-axialForce(), m_plan->shearSpan, ductility));
        }
    }
    const HingeState state = m_fibres.state();
    if (state == HingeState::Elastic)
        return;
    m_damage = std::max(m_damage, static_cast<Damage>(std::min(state, HingeState::Crushed)));
    const FibreLayout& layout = *m_plan->layout;
    const double turned = (square(deformation[1]) + square(deformation[2])) * square(m_plan->gauge);
    if (-deformation[0] > layout.crushingStrain)
        breakBy(BreakCause::Crushing);
    else if (-layout.bars.squeeze(deformation) > 1.25 * layout.steelLaw.ultimateStrain || turned > square(partingAngle))
        breakBy(BreakCause::Rupture);
}

void MovingSegment::slide(int spring, float deformation) {
    float& slip = m_block->slip[spring][m_lane];
    float& limit = m_block->limit[spring][m_lane];
    const float stiffness = m_block->stiffness[spring][m_lane];
    if (std::abs(stiffness * (deformation - slip)) <= limit)
        return;
    slip = deformation - std::copysign(limit, deformation - slip) / stiffness;
    if (spring == 2) {
        if (std::abs(slip) > partingAngle)
            breakBy(BreakCause::Shear);
        return;
    }
    const SpringLaw& law = m_plan->springs[spring];
    const double lost = std::clamp((std::abs(slip) - law.lossStart) / (law.lossEnd - law.lossStart), 0.0, 1.0);
    const double kept = std::min(m_kept[spring], 1 - lost * (1 - law.residual));
    limit *= static_cast<float>(kept / m_kept[spring]);
    m_kept[spring] = kept;
    m_damage = std::max(m_damage, lost > 0 ? Damage::Failing : Damage::Yielded);
    if (std::abs(slip) > 2 * law.lossEnd)
        breakBy(BreakCause::Shear);
}

void MovingSegment::yieldTo(const std::array<Lanes, 6>& deformation, bool fibres) {
    const auto strain = [&](int i) { return deformation[i][m_lane] * m_block->perGauge[i][m_lane]; };
    if (fibres)
        strainFibres({strain(0), strain(1), strain(2)});
    for (int spring = 0; spring < 3; ++spring)
        slide(spring, deformation[3 + spring][m_lane]);
}

} // namespace kokoh
