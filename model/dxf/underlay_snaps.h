#pragma once

#include "model/underlay.h"

namespace kokoh {

struct UnderlaySnap {
    /// From the most telling to the least.
    enum class Kind { Centre, Crossing, Corner, Midpoint, Line };
    Point at;
    Kind kind = Kind::Corner;
};

/// The places on the visible layers that lie within reach of a point: the centres of columns and circles, points,
/// crossings, corners, midpoints, and the nearest point of each line.
std::vector<UnderlaySnap> underlaySnaps(const Underlay& underlay, Point cursor, Metres reach);

} // namespace kokoh
