#pragma once

#include "solver/structure/structure.h"

#include <array>
#include <memory>
#include <vector>

namespace kokoh {

/// At a floor's centre of mass: forces and a torque, or displacements and a twist. Anticlockwise is positive.
/// On a floor that is not rigid, forces spread as its mass does, and motions are the mean weighted by mass.
struct FloorVector {
    double x = 0;
    double y = 0;
    double rz = 0;

    double operator[](Axis axis) const { return axis == Axis::X ? x : y; }
};

/// One for each storey, bottom up.
using FloorVectors = std::vector<FloorVector>;

/// How a point of a rigid floor moves in plan.
inline Point motionAt(const Floor& floor, const FloorVector& motion, Point point) {
    return Point{motion.x, motion.y} + perpendicular(point - floor.centreOfMass) * motion.rz;
}

/// In a span's own axes.
struct SectionForces {
    Kilonewtons axial = 0;  ///< tension is positive
    Kilonewtons shearY = 0; ///< the slope of momentZ along the span
    Kilonewtons shearZ = 0; ///< the slope of momentY: a beam's vertical shear
    KilonewtonMetres torsion = 0;
    KilonewtonMetres momentY = 0; ///< positive compresses the +z face: sagging in a beam
    KilonewtonMetres momentZ = 0; ///< positive compresses the +y face
};

/// Evenly spaced from joint to joint, both included.
inline constexpr int stationCount = 11;
using SpanForces = std::array<SectionForces, stationCount>;

/// On a level cut through wall, about the middle of the cut. Columns on the wall are not included.
struct CutForces {
    Kilonewtons axial = 0;       ///< tension is positive
    Kilonewtons shear = 0;       ///< in the wall's plane: what the part above puts on the part below, toward `to`
    KilonewtonMetres moment = 0; ///< in the wall's plane; positive compresses the `to` end
};

struct WallForces {
    CutForces foot;
    CutForces top;
};

/// In a wall's plane; tension is positive.
struct WallStress {
    Kilopascals horizontal = 0;
    Kilopascals vertical = 0;
    Kilopascals shear = 0;
};

/// One shell element of a panel. Its corners run as the panel's do.
struct WallCell {
    int panel = 0;
    std::array<Vector3, 4> corners;
};

/// One triangle of a plate.
struct SlabCell {
    int plate = 0;
    std::array<Vector3, 3> corners;
};

/// Moments are in kN·m for each metre of width, at the cell's centre; sagging is positive.
struct SlabResponse {
    std::array<Vector3, 3> motions; ///< of the corners
    double momentX = 0;             ///< bends the strips that run along X
    double momentY = 0;
};

/// Who carries a storey's shear.
struct StoreyShear {
    Point walls; ///< with the columns on them
    Point frames;
    Point infill;

    Point total() const { return walls + frames + infill; }
};

/// Lists follow those of the Structure. Every value is linear in the loading.
struct StaticResult {
    FloorVectors floors;
    std::vector<Six> displacements; ///< of joints
    std::vector<Six> reactions;     ///< of joints, zero unless grounded; a wall's is gathered at its corners
    std::vector<SpanForces> spans;
    std::vector<WallForces> panels;
    std::vector<WallForces> piers;
    std::vector<Kilonewtons> infillShears; ///< horizontal, toward the bay's `to` side
    std::vector<StoreyShear> storeyShears;
    std::shared_ptr<const std::vector<WallCell>> wallCells;
    std::vector<std::array<WallStress, 4>> wallStresses;    ///< at the corners of each wall cell
    std::shared_ptr<const std::vector<SlabCell>> slabCells; ///< of the plates that bend
    std::vector<SlabResponse> slabResponses;                ///< one for each slab cell
};

/// sum += factor × part. An empty sum takes the part's shape.
void addScaled(StaticResult& sum, const StaticResult& part, double factor);
/// Every value in a fixed order, and back again, for rules that treat all values alike (CQC, envelopes).
std::vector<double> flatten(const StaticResult& result);
StaticResult unflatten(const std::vector<double>& values, const StaticResult& shape);

} // namespace kokoh
