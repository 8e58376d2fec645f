#pragma once

#include "solver/linear/static_result.h"

#include <array>

namespace kokoh {

/// A force along the axis at a floor's centre of mass.
inline FloorVector forceAlong(Axis axis, double force, double torque = 0) {
    return axis == Axis::X ? FloorVector{force, 0, torque} : FloorVector{0, force, torque};
}

/// How far a storey's floor moves along the axis beyond the floor below, at one point of the plan.
inline Metres driftAt(const Structure& structure, const FloorVectors& motions, int storey, Point point, Axis axis) {
    const Metres top = motionAt(structure.floors[storey], motions[storey], point)[axis];
    return storey == 0 ? top : top - motionAt(structure.floors[storey - 1], motions[storey - 1], point)[axis];
}

inline Metres centreDrift(const Structure& structure, const FloorVectors& motions, int storey, Axis axis) {
    return driftAt(structure, motions, storey, structure.floors[storey].centreOfMass, axis);
}

/// At the floor's two edges that run along the axis.
inline std::array<Metres, 2> edgeDrifts(const Structure& structure, const FloorVectors& motions, int storey,
                                        Axis axis) {
    const Box& extent = structure.floors[storey].extent;
    return {driftAt(structure, motions, storey, extent.low, axis),
            driftAt(structure, motions, storey, extent.high, axis)};
}

/// One value of every floor, bottom up.
inline std::vector<double> ofFloors(const Structure& structure, double Floor::*value) {
    std::vector<double> values;
    for (const Floor& floor : structure.floors)
        values.push_back(floor.*value);
    return values;
}

/// Of each floor, above the base or the floor that stands for it.
inline std::vector<Metres> seismicHeights(const Structure& structure) {
    std::vector<Metres> heights;
    for (const Floor& floor : structure.floors)
        heights.push_back(std::max(0.0, floor.elevation - structure.seismicBase));
    return heights;
}

/// hn
inline Metres seismicHeight(const Structure& structure) {
    return structure.building.height() - structure.seismicBase;
}

/// The lowest storey whose floor can sway.
inline int baseStorey(const Structure& structure) {
    int storey = 0;
    while (storey + 1 < structure.storeyCount() && structure.floors[storey].held)
        ++storey;
    return storey;
}

/// X and Y; X alone for a model that is held in its plane.
inline std::vector<Axis> swayAxes(const Building& building) {
    return building.modelling.planeXz ? std::vector{Axis::X} : std::vector{Axis::X, Axis::Y};
}

inline QString axisName(Axis axis) {
    return axis == Axis::X ? QStringLiteral("X") : QStringLiteral("Y");
}

} // namespace kokoh
