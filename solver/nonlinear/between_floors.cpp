#include "solver/nonlinear/between_floors.h"

namespace kokoh {

std::map<int, std::array<int, 2>> jointsOnWallEdges(const Structure& structure) {
    const auto placeOf = [&](int joint) {
        return std::pair(structure.joints[joint].point, structure.joints[joint].level);
    };
    std::map<std::pair<int, int>, std::array<int, 2>> edges;
    for (const Panel& panel : structure.panels) {
        for (int side = 0; side < 2 && !panel.partHeight && !panel.opening; ++side)
            edges[placeOf(panel.corners[3 - side])] = {panel.corners[side], panel.corners[3 - side]};
    }
    std::map<int, std::array<int, 2>> joints;
    for (int joint = 0; joint < std::ssize(structure.joints); ++joint) {
        if (const auto edge = edges.find(placeOf(joint)); edge != edges.end() && structure.joints[joint].drop > 0)
            joints[joint] = edge->second;
    }
    return joints;
}

WallBand bandOf(const Structure& structure, const Panel& panel) {
    const std::array foot{panel.corners[0], panel.corners[1]};
    const std::array top{panel.corners[3], panel.corners[2]};
    return structure.joints[top[0]].drop > 0 ? WallBand{false, foot, top} : WallBand{true, top, foot};
}

std::vector<BandCorner> bandCorners(const Structure& structure) {
    const auto onWalls = jointsOnWallEdges(structure);
    std::vector<bool> columnAbove(structure.joints.size());
    std::vector<bool> columnBelow(structure.joints.size());
    for (const Span& span : structure.spans) {
        if (span.isColumn())
            columnAbove[span.start] = columnBelow[span.end] = true;
    }
    std::vector<BandCorner> corners;
    for (int index = 0; index < std::ssize(structure.panels); ++index) {
        if (!structure.panels[index].partHeight)
            continue;
        const WallBand band = bandOf(structure, structure.panels[index]);
        for (int side = 0; side < 2; ++side) {
            const int joint = band.free[side];
            if (!onWalls.contains(joint))
                corners.push_back({index, joint, band.onFloor[side], (band.hangs ? columnAbove : columnBelow)[joint]});
        }
    }
    return corners;
}

} // namespace kokoh
