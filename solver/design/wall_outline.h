#pragma once

#include "solver/linear/static_result.h"

#include <functional>

// A pier and the columns on it work as one section, SNI 2847:2019 18.10.5.1.
namespace kokoh {

/// A concrete column on a pier. Where piers meet at it, each has an equal share of its section and of its forces.
struct WallColumn {
    std::array<int, 2> spans{}; ///< at the storey's foot and top; the same unless the column is cut between floors
    Metres position = 0;        ///< from the pier's middle, toward `to`
    Point along;                ///< the pier's direction, in the axes of the column's section
    Metres reach = 0;           ///< from its centre to its face, along the pier
    Metres breadth = 0;         ///< across the pier
    double share = 1;
};

/// The gross section. Lists of two are for the `from` and the `to` end.
struct WallOutline {
    WallOutline() = default;
    WallOutline(Metres webLength, Metres webThickness);

    /// Where the web lies inside a column: its middle and its length.
    std::pair<Metres, Metres> overlapWith(const WallColumn& column) const;
    /// From the centroid to the outermost concrete.
    Metres edgeDistance(int end) const { return length / 2 + overhangs[end] + (end == 0 ? centroid : -centroid); }

    Metres length = 0; ///< of the pier
    Metres thickness = 0;
    std::vector<WallColumn> columns;
    std::array<Metres, 2> overhangs{}; ///< of the end columns, beyond the pier
    SquareMetres area = 0;
    Metres centroid = 0; ///< from the pier's middle
    double inertia = 0;  ///< m⁴, in the wall's plane
};

/// One for each pier.
std::vector<WallOutline> wallOutlines(const Structure& structure);

/// Gives, for each pier with its columns, the tension and the moment about the centroid at its foot and at its top.
/// The moment is signed as CutForces::moment.
std::function<std::vector<double>(const StaticResult&)> wallSectionForces(const Structure& structure);

/// Where the tension is in that list; the moment follows it.
constexpr int wallSectionIndex(int pier, int cut) {
    return 4 * pier + 2 * cut;
}

} // namespace kokoh
