#include "views/tools/snap.h"

#include "model/dxf/underlay_snaps.h"
#include "model/edit/member_shape.h"
#include "model/input/quantity.h"

#include <QStringList>

namespace kokoh {
namespace {

/// Anything longer was meant in millimetres.
constexpr Metres longestTyped = 200;

std::optional<Metres> nearestGridLine(const std::vector<Metres>& lines, Metres at) {
    const auto nearest = std::ranges::min_element(lines, {}, [&](Metres line) { return std::abs(line - at); });
    return nearest == lines.end() ? std::nullopt : std::optional(*nearest);
}

struct SnappedCoordinate {
    Metres value = 0;
    bool onGrid = false;
    bool held = false; ///< by a grid line or the anchor
};

SnappedCoordinate snapCoordinate(const Grid& grid, Axis axis, const Pointer& pointer, std::optional<Point> anchor) {
    const Metres at = pointer.at[axis];
    const auto line = nearestGridLine(gridLines(grid, axis), at);
    const Metres toLine = line ? std::abs(*line - at) : HUGE_VAL;
    const Metres toAnchor = anchor ? std::abs((*anchor)[axis] - at) : HUGE_VAL;
    if (toLine <= pointer.tolerance && toLine <= toAnchor + mergeTolerance)
        return {*line, true, true};
    if (toAnchor <= pointer.tolerance)
        return {(*anchor)[axis], false, true};
    const Metres origin = anchor ? (*anchor)[axis] : line.value_or(0);
    const Metres step = snapStep(pointer.tolerance);
    return {tidy(origin + step * std::round((at - origin) / step))};
}

/// Where a held coordinate crosses the member, or else a round distance along it.
Point snapAlong(Segment member, const Pointer& pointer, SnappedCoordinate x, SnappedCoordinate y) {
    const Point along = unit(member.to - member.from);
    const Metres step = snapStep(pointer.tolerance);
    Metres reach = step * std::round(dot(pointer.at - member.from, along) / step);
    if (x.held && std::abs(along.x) > 0.5)
        reach = (x.value - member.from.x) / along.x;
    else if (y.held && std::abs(along.y) > 0.5)
        reach = (y.value - member.from.y) / along.y;
    return tidy(member.from + along * std::clamp(reach, 0.0, distance(member.from, member.to)));
}

} // namespace

Metres snapStep(Metres tolerance) {
    for (const Metres step : {0.05, 0.1, 0.25, 0.5}) {
        if (step >= tolerance * 0.4)
            return step;
    }
    return 1;
}

Aim snapPointer(const Building& building, int storey, const Pointer& raw, std::optional<Point> anchor) {
    Pointer pointer = raw;
    std::optional<Axis> fixed;
    if (raw.elevation) {
        fixed = raw.elevation->line.axis;
    } else if (anchor && raw.modifiers.testFlag(Qt::ShiftModifier)) {
        fixed = std::abs(raw.at.x - anchor->x) < std::abs(raw.at.y - anchor->y) ? Axis::X : Axis::Y;
        (fixed == Axis::X ? pointer.at.x : pointer.at.y) = (*anchor)[*fixed];
    }
    const SnappedCoordinate x = snapCoordinate(building.grid, Axis::X, pointer, anchor);
    const SnappedCoordinate y = snapCoordinate(building.grid, Axis::Y, pointer, anchor);
    Aim best{{x.value, y.value}, x.onGrid || y.onGrid ? SnapKind::GridLine : SnapKind::Free, raw};
    double bestScore = HUGE_VAL;
    const auto offer = [&](Point point, SnapKind kind, int rank) {
        const Metres away = distance(point, pointer.at);
        const bool allowed = !fixed || std::abs(point[*fixed] - pointer.at[*fixed]) <= mergeTolerance;
        if (const double score = rank + away / pointer.tolerance / 2;
            allowed && away <= pointer.tolerance * 1.2 && score < bestScore - 1e-9) {
            bestScore = score;
            best = {point, kind, raw};
        }
    };
    forEachMemberList(building, [&](MemberKind, const auto& members) {
        for (const auto& member : members) {
            // What stands on the floor below is where this storey's members will stand.
            if (!shareStorey(member.storeys, {storey - 1, storey}))
                continue;
            forEachPoint(member, [&](Point point) { offer(point, SnapKind::Joint, 0); });
            if constexpr (HasEnds<std::remove_cvref_t<decltype(member)>>) {
                if (coincide(member.from, member.to) ||
                    distanceToSegment(pointer.at, member.from, member.to) > pointer.tolerance)
                    continue;
                offer(tidy((member.from + member.to) * 0.5), SnapKind::Midpoint, 1);
                offer(snapAlong({member.from, member.to}, pointer, x, y), SnapKind::Member, 2);
            }
        }
    });
    if (building.underlay && !raw.elevation) {
        // In the order of UnderlaySnap::Kind. The building's own joints come first.
        constexpr std::pair<SnapKind, int> marks[] = {{SnapKind::Joint, 1},
                                                      {SnapKind::Grid, 1},
                                                      {SnapKind::Joint, 2},
                                                      {SnapKind::Midpoint, 3},
                                                      {SnapKind::Member, 4}};
        for (const UnderlaySnap& snap : underlaySnaps(*building.underlay, pointer.at, pointer.tolerance))
            offer(snap.at, marks[static_cast<int>(snap.kind)].first, marks[static_cast<int>(snap.kind)].second);
    }
    if (x.onGrid && y.onGrid)
        offer({x.value, y.value}, SnapKind::Grid, 0);
    return best;
}

std::optional<Point> typedPoint(const QString& text, std::optional<Point> anchor, Point cursor) {
    const bool polar = text.contains('<');
    const QStringList parts = text.split(polar ? '<' : ';');
    const auto first = parseQuantity(parts.front(), Unit::Metre);
    const auto second = parseQuantity(parts.back(), polar ? Unit::Degree : Unit::Metre);
    if (parts.size() > 2 || !first || !second)
        return std::nullopt;
    Point offset{*first, *second};
    if (!anchor)
        return parts.size() == 2 && !polar && norm(offset) < 1e8 ? std::optional(offset) : std::nullopt;
    if (polar)
        offset = rotated({*first, 0}, toRadians(*second));
    else if (parts.size() == 1)
        offset = (coincide(cursor, *anchor) ? Point{1, 0} : unit(cursor - *anchor)) * *first;
    return norm(offset) <= longestTyped ? std::optional(tidy(*anchor + offset)) : std::nullopt;
}

} // namespace kokoh
