#include "model/edit/member_space.h"

namespace kokoh {

Metres cornerHeight(const Building& building, const Slab& slab, std::size_t corner, int storey) {
    return heightOfDrop(building, storey, corner < slab.drops.size() ? slab.drops[corner] : 0);
}

bool meetInHeight(const Building& building, int storey, const Beam& a, const Beam& b) {
    if ((a.onFloor() && b.onFloor()) || coincide(b.from, b.to))
        return true;
    const std::array<Vector3, 2> line = endsOf(building, b, storey);
    const Point run = b.to - b.from;
    return std::ranges::all_of(endsOf(building, a, storey), [&](Vector3 end) {
        const double along = dot(end.plan() - b.from, run) / dot(run, run);
        return std::abs(std::lerp(line[0].z, line[1].z, along) - end.z) <= mergeTolerance;
    });
}

bool meetInHeight(const Building& building, int storey, const Slab& a, const Slab& b) {
    if (a.drops.empty() && b.drops.empty())
        return true;
    const SlabPlane plane = planeOf(building, b, storey);
    constexpr Metres thinnestSlab = 0.05;
    return std::ranges::all_of(pointsInSpace(building, a, storey), [&](Vector3 corner) {
        return std::abs(plane.heightAt(corner.plan()) - corner.z) < thinnestSlab;
    });
}

bool meetInHeight(const Building& building, int storey, const PointLoad& a, const PointLoad& b) {
    return std::abs(dropIn(building, storey, a.drop) - dropIn(building, storey, b.drop)) <= mergeTolerance;
}

bool risesOverlap(const Building& building, int storey, Rise a, Rise b) {
    return a == b ||
           dropIn(building, storey, std::min(a.footDrop, b.footDrop)) - std::max(a.topDrop, b.topDrop) > mergeTolerance;
}

} // namespace kokoh
