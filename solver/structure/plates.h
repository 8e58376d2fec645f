#pragma once

#include "model/heights.h"
#include "solver/structure/structure.h"

namespace kokoh {

/// Whether a corner of the slab lies below its floor.
bool isSunk(const Slab& slab);
/// The holes in a slab. A ramp or sunken slab has none, since it mostly lies under one.
std::vector<Polygon> holesOf(const Building& building, const Slab& slab, int storey);
/// Whether a point of a slab's plane is at that height, give or take the warp that the slab may have.
bool liesIn(const SlabPlane& plane, Vector3 point);

/// Where a plate lies.
class PlateShape {
public:
    PlateShape(const Building& building, const Plate& plate);

    const Polygon& outline() const { return m_outline; }
    const std::vector<Polygon>& holes() const { return m_holes; }
    const SlabPlane& plane() const { return m_plane; }
    const Box& box() const { return m_box; }
    /// In plan, inside the outline and outside the holes.
    bool covers(Point point) const;
    /// In its plane, and covered or on an edge.
    bool holds(Vector3 point) const;

private:
    Polygon m_outline;
    std::vector<Polygon> m_holes;
    SlabPlane m_plane;
    Box m_box;
};

} // namespace kokoh
