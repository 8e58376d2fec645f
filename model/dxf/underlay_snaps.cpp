#include "model/dxf/underlay_snaps.h"

#include "model/dxf/column_outlines.h"
#include "model/dxf/drawing_scale.h"
#include "model/edit/member_shape.h"

namespace kokoh {
namespace {

// Bounds that keep the cursor quick over a dense drawing.
constexpr int mostOutlinePathsNearby = 80;
constexpr std::size_t mostSegmentsNearby = 40;

/// What may be a column around the cursor.
UnderlayLayer outlinesNear(const UnderlayLayer& layer, Point cursor, Metres reach) {
    constexpr Metres columnReach = 1.5;
    const auto within = [&](Point point) { return dot(point - cursor, point - cursor) <= square(reach + columnReach); };
    UnderlayLayer nearby;
    for (const UnderlayPath& path : layer.paths) {
        if (std::ranges::all_of(path.points, within))
            nearby.paths.push_back(path);
        if (nearby.paths.size() > mostOutlinePathsNearby)
            return {};
    }
    return nearby;
}

} // namespace

std::vector<UnderlaySnap> underlaySnaps(const Underlay& underlay, Point cursor, Metres reach) {
    using Kind = UnderlaySnap::Kind;
    std::vector<UnderlaySnap> snaps;
    const auto offer = [&](Point at, Kind kind) {
        if (distance(at, cursor) <= reach)
            snaps.push_back({tidy(at), kind});
    };
    std::vector<Segment> segments;
    for (const UnderlayLayer& layer : underlay.layers) {
        if (!underlay.visible || !layer.visible)
            continue;
        for (const DrawnColumn& column : findDrawnColumns(outlinesNear(layer, cursor, reach)).columns)
            offer(column.at, Kind::Centre);
        for (const UnderlayCircle& circle : layer.circles)
            offer(circle.centre, Kind::Centre);
        for (const Point point : layer.points)
            offer(point, Kind::Centre);
        for (const UnderlayPath& path : layer.paths) {
            forEachSegment(path, [&](Point from, Point to) {
                if (from != to && distanceToSegment(cursor, from, to) <= reach)
                    segments.push_back({from, to});
            });
        }
    }
    std::ranges::sort(segments, {}, [&](Segment s) { return distanceToSegment(cursor, s.from, s.to); });
    segments.resize(std::min(segments.size(), mostSegmentsNearby));
    for (auto segment = segments.begin(); segment != segments.end(); ++segment) {
        offer(segment->from, Kind::Corner);
        offer(segment->to, Kind::Corner);
        offer((segment->from + segment->to) * 0.5, Kind::Midpoint);
        offer(nearestOnSegment(cursor, segment->from, segment->to), Kind::Line);
        for (auto other = segment + 1; other != segments.end(); ++other) {
            // Where long lines meet, such as grid lines, and not every corner of a column.
            const auto isLong = [](Segment line) { return distance(line.from, line.to) > 1.5; };
            if (const auto crossing = intersection(segment->from, segment->to, other->from, other->to))
                offer(*crossing, isLong(*segment) && isLong(*other) ? Kind::Crossing : Kind::Corner);
        }
    }
    return snaps;
}

} // namespace kokoh
