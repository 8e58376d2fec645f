#pragma once

#include "solver/fall/fall_mesh.h"
#include "solver/fall/turn.h"
#include "solver/nonlinear/fibres/fibre_section.h"

namespace kokoh {

/// A node on the move. Its first eight numbers are read as two rows of four.
struct Body {
    Vector3 place;
    Kilonewtons weight = 0;
    Turn turn;
    Vector3 force;
    Vector3 moment;
    Vector3 velocity;
    Vector3 spin;
    Vector3 mobility; ///< one over its mass along each axis; 0 where it is held
    Vector3 spinMobility;
};

constexpr Vector3 eachTimes(Vector3 a, Vector3 b) {
    return {a.x * b.x, a.y * b.y, a.z * b.z};
}

/// In rising order of gravity.
enum class Damage : std::uint8_t { Elastic, Yielded, Spalled, Failing, Broken, Removed };
enum class BreakCause : std::uint8_t { None, Rupture, Crushing, Shear };

/// Damping that depends on the members' forces alone, so that it neither slows a fall nor holds up a yielded member:
/// two Maxwell arms, which keep the ratio nearly even for periods from 0.5 s down to 0.02 s.
struct Damping {
    double gain = 0;
    std::array<double, 2> pace{}; ///< how far each arm relaxes in a step

    Damping(double ratio, Seconds step) : gain(3.8 * ratio), pace{25 * step, 300 * step} {}
    double stiffening() const { return 1 + 2 * gain; }
};

/// Sixteen segments side by side, for vector instructions. Deformations and forces are listed as stretch, two
/// bendings, two slips and twist.
struct SegmentBlock {
    std::array<std::array<int, 2>, laneCount> nodes{};
    std::array<std::array<double, 4>, laneCount> exactRest{};
    Lanes whole{};
    std::array<Lanes, 3> rest{};
    std::array<Lanes, 9> axes{};
    std::array<Lanes, 3> perGauge{}; ///< 0 for a bending that is released
    std::array<Lanes, 2> reach{};    ///< from the axis to the faces along z and y
    /// The section when its fibres were last strained. Its tangent serves until it has moved on from there.
    std::array<Lanes, 3> strained{};
    std::array<Lanes, 3> sectionForce{};
    std::array<Lanes, 6> tangent{};
    std::array<Lanes, 3> stiffness{};
    std::array<Lanes, 3> limit{};
    std::array<Lanes, 3> slip{};
    std::array<Lanes, 6> deformation{};
    std::array<Lanes, 6> force{};
    std::array<std::array<Lanes, 6>, 2> relaxed{};
};

/// A Simo-Reissner beam with one point of integration: exact for any rigid motion, and free of iteration.
/// What every step needs is in its lane of a block, which must outlive it.
class MovingSegment {
public:
    MovingSegment(const FallSegment& plan, const std::vector<FallNode>& nodes, SegmentBlock& block, int lane);

    /// Strains the fibres and lets the springs slide, as far as this deformation calls for.
    void yieldTo(const std::array<Lanes, 6>& deformation, bool fibres);
    void remove();

    bool whole() const { return m_damage < Damage::Broken; }
    Damage damage() const { return m_damage; }
    BreakCause cause() const { return m_cause; }
    bool barsRuptured() const { return m_fibres.state() == HingeState::BarRuptured; }
    /// Tension is positive.
    Kilonewtons axialForce() const { return whole() ? m_block->relaxed[1][0][m_lane] : 0; }

private:
    void strainFibres(const SectionVector& deformation);
    void slide(int spring, float deformation);
    void breakBy(BreakCause cause);

    const FallSegment* m_plan;
    SegmentBlock* m_block;
    int m_lane;
    Damage m_damage = Damage::Elastic;
    BreakCause m_cause = BreakCause::None;
    std::array<double, 2> m_kept{1, 1}; ///< the share of the shear strength that sliding has left
    FibreSection m_fibres;
};

/// What one end of a segment puts on its body: a force, a moment, and two zeros that make it a whole vector.
struct alignas(32) EndLoad : std::array<float, 8> {};

/// Finds the loads at the starts of each block's segments, then those at their ends: 32 for a block. Returns the work
/// done on the segments since the last call.
double loadSegments(std::span<SegmentBlock> blocks, MovingSegment* segments, const Body* bodies, const Damping& damping,
                    EndLoad* loads);

} // namespace kokoh
