#pragma once

#include "model/dxf/dxf_records.h"
#include "model/underlay.h"

#include <optional>

namespace kokoh {

/// An affine map of the plan: where the unit vectors and the origin go.
struct PlanMap {
    Point x{1, 0};
    Point y{0, 1};
    Point origin;

    Point turn(Point vector) const { return x * vector.x + y * vector.y; }
    Point operator()(Point point) const { return origin + turn(point); }
    /// `inner` first, then this.
    PlanMap operator*(const PlanMap& inner) const { return {turn(inner.x), turn(inner.y), (*this)(inner.origin)}; }
};

/// A path; or with one point, a circle or a mere point.
struct DxfShape {
    UnderlayPath path;
    double radius = 0;
};

/// A circle that the map squeezes becomes a path.
DxfShape mappedShape(DxfShape shape, const PlanMap& map);

/// From an entity's own plane, which its extrusion direction gives, to the plan. Mirroring in CAD turns it over.
PlanMap planeOfEntity(const DxfRecord& entity);

/// A polyline's corner, and the arc to the next: the tangent of a quarter of its angle, anticlockwise.
struct BulgedVertex {
    Point at;
    double bulge = 0;
};

UnderlayPath bulgedPath(const std::vector<BulgedVertex>& vertices, bool closed);

/// What an entity that stands by itself draws in plan. Nothing if its type is not read.
std::optional<std::vector<DxfShape>> shapesOfEntity(const DxfRecord& entity);

} // namespace kokoh
