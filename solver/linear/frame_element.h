#pragma once

#include "solver/linear/static_result.h"

#include <array>
#include <vector>

namespace kokoh {

/// Stiffnesses of a section, in kN and kN·m². A shear rigidity of zero leaves shear deformation out.
struct Rigidities {
    double axial = 0;
    double torsion = 0;
    double bendingY = 0;
    double bendingZ = 0;
    double shearY = 0;
    double shearZ = 0;
};

/// In kN/m against the element's z axis, varying linearly between two distances from its start.
struct TransverseLoad {
    Metres from = 0;
    Metres to = 0;
    double atFrom = 0;
    double atTo = 0;

    double intensityAt(Metres along) const { return atFrom + (atTo - atFrom) * (along - from) / (to - from); }
};

struct FrameLoading {
    std::vector<TransverseLoad> loads;
    std::array<KilonewtonMetres, 2> hingeMoments{}; ///< held by ends whose major moment is released
    std::array<KilonewtonMetres, 2> minorHingeMoments{};

    /// The loads between the start and a point, and their moment about that point.
    std::array<double, 2> upTo(Metres along) const;
};

/// What a frame carries, apart from its span loads: six numbers that equilibrium leaves open.
struct BasicForces {
    Kilonewtons axial = 0;
    KilonewtonMetres torsion = 0;
    std::array<KilonewtonMetres, 2> momentY{}; ///< at the start and end, signed as SectionForces
    std::array<KilonewtonMetres, 2> momentZ{};
};

/// A straight Timoshenko member, formulated by flexibility, which makes releases, rigid ends and span loads exact.
struct FrameElement {
    std::array<int, 2> nodes{};
    Metres length = 0;
    LocalAxes axes;
    Rigidities rigidities;
    Releases releases;
    std::array<Metres, 2> rigidEnds{}; ///< rigid in bending and shear
    Kilonewtons swayAxialForce = 0;    ///< gives the P-delta stiffness of its chord; tension is positive
    Vector3 offset;                    ///< of its axis from its nodes, on rigid arms

    /// In global axes: the six freedoms of the first node, then of the second.
    std::array<double, 144> stiffness() const;
    BasicForces basicForces(const Six& start, const Six& end, const FrameLoading& loading) const;
    /// What the nodes put on the element, in global axes.
    std::array<Six, 2> endForces(const BasicForces& forces, const Six& start, const Six& end,
                                 const FrameLoading& loading) const;
    SectionForces startForces(const BasicForces& forces, const FrameLoading& loading) const;
};

/// Cracked and modified.
Rigidities rigiditiesOf(const Structure& structure, const Span& span);

inline SectionForces forcesAlong(SectionForces atStart, Metres along, const FrameLoading& loading) {
    const auto [passed, passedMoment] = loading.loads.empty() ? std::array<double, 2>{} : loading.upTo(along);
    atStart.momentY += atStart.shearZ * along - passedMoment;
    atStart.momentZ += atStart.shearY * along;
    atStart.shearZ -= passed;
    return atStart;
}

} // namespace kokoh
