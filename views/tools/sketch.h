#pragma once

#include "model/edit/add.h"
#include "model/edit/member_shape.h"
#include "views/tools/pointer.h"

namespace kokoh {

// The room that members take, for drawings and previews. A missing section is drawn at a usual size.

MemberKind kindOf(const AnyMember& member);
StoreyRange storeysOf(const AnyMember& member);
/// Its one point, two ends or corners.
Polygon centreLineOf(const AnyMember& member);

Polygon bandAlong(Segment segment, Metres width);
Polygon rectangleBetween(Point corner, Point opposite);
/// Across a beam, wall or infill.
Metres widthOf(const Building& building, const AnyMember& member);
Polygon footprintOf(const Building& building, const AnyMember& member);
/// Of a beam or slab, below its floor.
Metres depthOf(const Building& building, const AnyMember& member);

/// Its ends or corners on a storey that exists.
std::vector<Vector3> spaceOf(const Building& building, const AnyMember& member, int storey);
/// A brace, a sloping beam or a ramp.
bool slopes(const AnyMember& member);
/// From its underside to its top.
Stretch heightsOf(const Building& building, const AnyMember& member, int storey);

/// Upright members show over all their storeys; the rest on every floor, or only on the one nearest to `floor`.
std::vector<PreviewShape> sketchOf(const Building& building, const std::vector<AnyMember>& members,
                                   std::optional<int> floor);

} // namespace kokoh
