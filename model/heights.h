#pragma once

#include "model/building.h"

#include <array>
#include <vector>

// Where members lie in space, for those that do not keep to the floors.
namespace kokoh {

/// A drop in metres in that storey: `wholeStorey` becomes the storey's height.
Metres dropIn(const Building& building, int storey, Drop drop);
/// Above the base.
Metres heightOfDrop(const Building& building, int storey, Drop drop);

/// Foot, then top.
std::array<Vector3, 2> endsOf(const Building& building, const Column& column, int storey);
std::array<Vector3, 2> endsOf(const Building& building, const Beam& beam, int storey);
/// Foot at `from`, foot at `to`, top at `to`, top at `from`.
std::array<Vector3, 4> cornersOf(const Building& building, const Wall& wall, int storey);
Vector3 positionOf(const Building& building, const Support& support);

/// The plane that fits a slab's corners best.
struct SlabPlane {
    Vector3 origin;
    Point slope; ///< rise for each metre along X and Y

    Metres heightAt(Point at) const { return origin.z + dot(slope, at - origin.plan()); }
    /// True over plan area.
    double stretch() const { return std::sqrt(1 + dot(slope, slope)); }
};

SlabPlane planeOf(const Building& building, const Slab& slab, int storey);

} // namespace kokoh
