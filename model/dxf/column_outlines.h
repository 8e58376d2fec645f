#pragma once

#include "model/underlay.h"

namespace kokoh {

/// A column as a drawing shows it.
struct DrawnColumn {
    Point at;
    Metres b = 0; ///< 0 for one that is drawn as a point
    Metres h = 0;
    Degrees angle = 0; ///< above -45, up to 45
    bool circular = false;

    /// Whether the point is within its outline, or no further than `margin` outside.
    bool covers(Point point, Metres margin) const;
    Polygon outline() const;
};

struct DrawnColumns {
    std::vector<DrawnColumn> columns; ///< row by row, from the lower left
    int unrecognised = 0;             ///< shapes that are no column and no part of one
};

/// Rectangles and circles from 0.1 to 3 m across, however they are drawn (one outline, loose lines and arcs, hatches),
/// and points. What lies within a column, such as its hatch or its bars, is part of it.
DrawnColumns findDrawnColumns(const UnderlayLayer& layer);

/// To 5 mm.
Metres drawnSize(Metres size);

} // namespace kokoh
