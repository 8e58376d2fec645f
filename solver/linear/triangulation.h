#pragma once

#include "model/geometry.h"

#include <array>
#include <vector>

namespace kokoh {

/// The constrained Delaunay triangles of the points' convex hull, anticlockwise, with a side along every segment.
/// Where segments cross, a point is added to the list.
std::vector<std::array<int, 3>> triangulate(std::vector<Point>& points,
                                            const std::vector<std::pair<int, int>>& segments);

} // namespace kokoh
