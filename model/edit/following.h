#pragma once

#include "model/edit/add.h"
#include "model/edit/member_shape.h"
#include "model/problem.h"

namespace kokoh {

/// A corner that has come onto its neighbour merges with it. `drops` may be empty.
void mergeCoincidentCorners(Polygon& outline, std::vector<Drop>& drops);

/// Lets `move` change each end or corner. Refuses to leave the member without length or area.
template <class Member, class Move>
void reshape(Member& member, Move move) {
    const Polygon before = pointsOf(member);
    forEachPoint(member, move);
    if (pointsOf(member) == before)
        return;
    if constexpr (std::is_same_v<Member, Slab>) {
        mergeCoincidentCorners(member.outline, member.drops);
    } else if constexpr (HasOutline<Member>) {
        std::vector<Drop> none;
        mergeCoincidentCorners(member.outline, none);
    }
    if (const QString fault = shapeFault(pointsOf(member), HasOutline<Member>); !fault.isEmpty())
        throw InputError(fault);
    if constexpr (std::is_same_v<Member, Wall>)
        carryOpenings(member, {before[0], before[1]});
}

/// After the pieces `moved` have gone by `shift` from where `before` has them: whatever else ended at one of their
/// columns is stretched after it, storey by storey. Returns what was stretched.
Pieces followColumns(Building& building, const std::vector<AnyMember>& before, Point shift, const Pieces& moved);

} // namespace kokoh
