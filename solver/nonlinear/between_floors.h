#pragma once

#include "solver/structure/structure.h"

#include <map>

// How joints that lie between two floors stand to the walls around them.
namespace kokoh {

/// Those on an upright edge of a solid, storey-high panel, each with the joints at that edge's foot and top.
std::map<int, std::array<int, 2>> jointsOnWallEdges(const Structure& structure);

/// A part-height panel as a band that hangs from a floor or stands on one. Each pair of joints runs from its `from`
/// end.
struct WallBand {
    bool hangs = false;
    std::array<int, 2> onFloor{};
    std::array<int, 2> free{};
};

WallBand bandOf(const Structure& structure, const Panel& panel);

/// A band's corner away from its floor.
struct BandCorner {
    int panel = 0;
    int joint = 0;
    int onFloor = 0;           ///< the corner straight above or below it
    bool besideColumn = false; ///< a column runs along the band's edge to it
};

/// But for those on a wall's edge.
std::vector<BandCorner> bandCorners(const Structure& structure);

} // namespace kokoh
