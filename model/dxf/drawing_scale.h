#pragma once

#include "model/dxf/dxf_file.h"

#include <span>

namespace kokoh {

/// The model file, and every frame of the plan, carries them all.
inline constexpr int mostUnderlayPoints = 300'000;

struct DrawingUnit {
    const char* symbol;
    int dxfCode; ///< as $INSUNITS
    Metres size;
    Metres module; ///< plans drawn in it have lengths that are multiples of this
};

/// m, mm, cm, in, ft.
std::span<const DrawingUnit> drawingUnits();
/// Null if the header names none of them.
const DrawingUnit* statedUnitOf(const DxfPlan& plan);
/// From 4 to 300 m along its longer side.
bool isBuildingSized(Point size);
/// The stated unit, unless that gives a size that no building has; else the one in which the lengths are roundest.
/// Headers are often wrong, so the user confirms it.
const DrawingUnit& likelyUnitOf(const DxfPlan& plan);

/// Of the visible layers, or of all if none is.
Box underlayExtent(const Underlay& underlay);
qsizetype shapeCount(const UnderlayLayer& layer);
qsizetype pointCount(const UnderlayLayer& layer);
/// Scaled about the origin and then moved, to a tenth of a millimetre.
Underlay placedUnderlay(Underlay underlay, double scale, Point shift);
/// What a building keeps of a drawing: all of it, or its visible layers if it has too many points. Throws InputError if
/// those too have too many, or a size that shows the scale to be wrong.
Underlay keptUnderlay(Underlay drawing);

/// Calls visit(from, to) for each straight piece.
template <class Visitor>
void forEachSegment(const UnderlayPath& path, Visitor&& visit) {
    for (std::size_t i = 1; i < path.points.size(); ++i)
        visit(path.points[i - 1], path.points[i]);
    if (path.closed && path.points.size() > 2)
        visit(path.points.back(), path.points.front());
}

} // namespace kokoh
