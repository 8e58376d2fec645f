#pragma once

#include "model/edit/member_shape.h"
#include "model/heights.h"

// Members in three dimensions: braces, ramps and whatever else does not keep to the floors. The storey must exist.
namespace kokoh {

/// Of each corner, whether or not the slab has drops of its own.
Metres cornerHeight(const Building& building, const Slab& slab, std::size_t corner, int storey);

/// A column's foot and top, a beam's ends, a wall's four corners, a slab's corners or a load's point.
template <class Member>
std::vector<Vector3> pointsInSpace(const Building& building, const Member& member, int storey) {
    std::vector<Vector3> points;
    if constexpr (requires { endsOf(building, member, storey); }) {
        const auto ends = endsOf(building, member, storey);
        points.assign(ends.begin(), ends.end());
    } else if constexpr (std::is_same_v<Member, Wall>) {
        const auto corners = cornersOf(building, member, storey);
        points.assign(corners.begin(), corners.end());
    } else if constexpr (std::is_same_v<Member, Infill>) {
        points = pointsInSpace(building, Wall{{}, member.from, member.to}, storey);
    } else if constexpr (std::is_same_v<Member, PointLoad>) {
        points.push_back(atHeight(member.at, heightOfDrop(building, storey, member.drop)));
    } else if constexpr (std::is_same_v<Member, Slab>) {
        for (std::size_t corner = 0; corner < member.outline.size(); ++corner)
            points.push_back(atHeight(member.outline[corner], cornerHeight(building, member, corner, storey)));
    } else {
        for (const Point corner : member.outline)
            points.push_back(atHeight(corner, building.elevation(storey + 1)));
    }
    return points;
}

/// Whether two members that overlap in plan also do so in height. Braces that cross do not.
bool meetInHeight(const Building& building, int storey, const Beam& a, const Beam& b);
bool meetInHeight(const Building& building, int storey, const Slab& a, const Slab& b);
bool meetInHeight(const Building& building, int storey, const PointLoad& a, const PointLoad& b);
bool risesOverlap(const Building& building, int storey, Rise a, Rise b);

template <class Member, class Other>
bool meetInHeight(const Building& building, int storey, const Member& a, const Other& b) {
    const auto riseOf = [](const auto& member) {
        if constexpr (requires { member.rise; })
            return member.rise;
        else
            return Rise{};
    };
    return risesOverlap(building, storey, riseOf(a), riseOf(b));
}

/// On the lowest storey that they share; false if they share none.
template <class Member, class Other>
bool shareHeight(const Building& building, const Member& a, const Other& b) {
    const int storey = std::max(a.storeys.first, b.storeys.first);
    return shareStorey(a.storeys, b.storeys) &&
           (storey < 0 || storey >= building.storeyCount() || meetInHeight(building, storey, a, b));
}

} // namespace kokoh
