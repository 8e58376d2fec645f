#include "model/heights.h"

namespace kokoh {

Metres dropIn(const Building& building, int storey, Drop drop) {
    return std::min(drop, building.storeys[storey].height);
}

Metres heightOfDrop(const Building& building, int storey, Drop drop) {
    return drop >= building.storeys[storey].height ? building.elevation(storey) : building.elevation(storey + 1) - drop;
}

std::array<Vector3, 2> endsOf(const Building& building, const Column& column, int storey) {
    return {atHeight(column.at, heightOfDrop(building, storey, column.rise.footDrop)),
            atHeight(column.at, heightOfDrop(building, storey, column.rise.topDrop))};
}

std::array<Vector3, 2> endsOf(const Building& building, const Beam& beam, int storey) {
    return {atHeight(beam.from, heightOfDrop(building, storey, beam.fromDrop)),
            atHeight(beam.to, heightOfDrop(building, storey, beam.toDrop))};
}

std::array<Vector3, 4> cornersOf(const Building& building, const Wall& wall, int storey) {
    const Metres foot = heightOfDrop(building, storey, wall.rise.footDrop);
    const Metres top = heightOfDrop(building, storey, wall.rise.topDrop);
    return {atHeight(wall.from, foot), atHeight(wall.to, foot), atHeight(wall.to, top), atHeight(wall.from, top)};
}

Vector3 positionOf(const Building& building, const Support& support) {
    return atHeight(support.at, support.storey ? heightOfDrop(building, *support.storey, support.drop) : 0);
}

SlabPlane planeOf(const Building& building, const Slab& slab, int storey) {
    if (slab.drops.empty() || slab.drops.size() != slab.outline.size())
        return {{0, 0, building.elevation(storey + 1)}};
    const auto corner = [&](std::size_t i) {
        return atHeight(slab.outline[i] - slab.outline.front(), heightOfDrop(building, storey, slab.drops[i]));
    };
    // Newell's normal: the sum of the areas that the edges sweep.
    Vector3 normal;
    Vector3 sum;
    for (std::size_t i = 0; i < slab.outline.size(); ++i) {
        normal = normal + cross(corner(i) - corner(0), corner((i + 1) % slab.outline.size()) - corner(0));
        sum = sum + corner(i);
    }
    return {sum * (1.0 / static_cast<double>(slab.outline.size())) + atHeight(slab.outline.front(), 0),
            normal.z == 0 ? Point() : normal.plan() * (-1 / normal.z)};
}

} // namespace kokoh
