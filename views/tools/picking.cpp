#include "views/tools/picking.h"

#include "model/edit/member_space.h"
#include "views/tools/sketch.h"

namespace kokoh {
namespace {

/// With more, a drag on the selection would always hit one.
constexpr std::size_t mostGrips = 24;

bool boxTakes(const Polygon& box, const Polygon& points, bool crossing) {
    const auto inside = [&](Point point) { return contains(box, point); };
    if (!crossing)
        return !points.empty() && std::ranges::all_of(points, inside);
    for (std::size_t i = 0; i < points.size(); ++i) {
        for (std::size_t side = 0; side < box.size(); ++side) {
            if (intersection(points[i], points[(i + 1) % points.size()], box[side], box[(side + 1) % box.size()]))
                return true;
        }
    }
    return std::ranges::any_of(points, inside);
}

Pieces piecesInElevationBox(const Building& building, const Pointer& from, const Pointer& to) {
    const GridLine line = to.elevation->line;
    const Axis along = across(line.axis);
    const Polygon box =
        rectangleBetween({from.at[along], from.elevation->height}, {to.at[along], to.elevation->height});
    Pieces pieces;
    forEachMemberList(building, [&](MemberKind kind, const auto& members) {
        for (const auto& member : members) {
            const Polygon points = pointsOf(member);
            if (points.empty() || !liesOnGridLine(building.grid, line, points))
                continue;
            const StoreyRange storeys = commonStoreys(member.storeys, {0, building.storeyCount() - 1});
            for (int storey = storeys.first; storey <= storeys.last; ++storey) {
                Polygon face;
                for (const Vector3 point : pointsInSpace(building, member, storey))
                    face.push_back({point.plan()[along], point.z});
                if (boxTakes(box, face, to.at[along] < from.at[along]))
                    pieces.insert({kind, member.id, storey});
            }
        }
    });
    return pieces;
}

} // namespace

Pieces piecesForClick(const ToolContext& context, const Piece& piece, const Pointer& pointer) {
    if (pointer.elevation || !context.editing || context.options.scope == StoreyScope::Active)
        return {piece};
    return throughStoreys(context.building(), {piece}, context.storeys());
}

Pieces piecesInBox(const ToolContext& context, const Pointer& from, const Pointer& to) {
    if (from.elevation && to.elevation)
        return piecesInElevationBox(context.building(), from, to);
    const Polygon box = rectangleBetween(from.at, to.at);
    Pieces pieces;
    forEachMemberList(context.building(), [&](MemberKind kind, const auto& members) {
        for (const auto& member : members) {
            if (boxTakes(box, pointsOf(member), to.at.x < from.at.x))
                includePieces(pieces, kind, member.id, commonStoreys(member.storeys, context.storeys()));
        }
    });
    return pieces;
}

std::vector<Vector3> gripsOf(const ToolContext& context, std::optional<GridLine> elevation) {
    const Building& building = context.building();
    const Selection& selection = context.workspace.selection();
    const int active = context.workspace.activeStorey();
    std::vector<Vector3> grips;
    if (!context.editing || selection.size() > mostGrips * building.storeys.size())
        return grips;
    for (const AnyMember& member : membersOf(building, selection)) {
        const Polygon points = centreLineOf(member);
        const StoreyRange storeys = storeysOf(member);
        if (points.size() < 2 || storeys.last >= building.storeyCount() ||
            !(elevation ? liesOnGridLine(building.grid, *elevation, points) : storeys.contains(active)))
            continue;
        const int storey = elevation ? storeys.last : active;
        std::vector<Vector3> handles = spaceOf(building, member, storey);
        if (!elevation || isUpright(kindOf(member))) {
            const Metres top = building.elevation(storey + 1);
            handles.clear();
            for (const Point point : points)
                handles.push_back(atHeight(point, elevation ? (building.elevation(storeys.first) + top) / 2 : top));
        }
        for (const Vector3 handle : handles) {
            if (std::ranges::find(grips, handle) == grips.end())
                grips.push_back(handle);
        }
    }
    return grips.size() > mostGrips ? std::vector<Vector3>{} : grips;
}

} // namespace kokoh
