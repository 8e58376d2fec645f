#include "model/edit/bays.h"

#include "model/edit/member_shape.h"

namespace kokoh {
namespace {

using BayEdges = std::vector<Segment>;

bool reachesFloor(const Beam& beam) {
    return beam.onFloor();
}

bool reachesFloor(const Wall& wall) {
    return wall.rise.topDrop == 0;
}

/// The first place on the way where another edge meets or crosses it.
Point nextJunction(const BayEdges& edges, Point from, Point toward) {
    Point nearest = toward;
    const auto consider = [&](Point point) {
        if (!coincide(point, from) && distance(point, from) < distance(nearest, from))
            nearest = point;
    };
    for (const Segment& edge : edges) {
        bool touches = false;
        for (const Point end : {edge.from, edge.to}) {
            if (distanceToSegment(end, from, toward) <= mergeTolerance) {
                touches = true;
                consider(end);
            }
        }
        if (const auto crossing = touches ? std::nullopt : intersection(from, toward, edge.from, edge.to))
            consider(*crossing);
    }
    return nearest;
}

/// The far end of the edge that turns furthest to the left; back the way we came only at a dead end.
Point leftmostWay(const BayEdges& edges, Point cameFrom, Point at) {
    Point way = cameFrom;
    Radians most = -pi;
    for (const Segment& edge : edges) {
        if (distanceToSegment(at, edge.from, edge.to) > mergeTolerance)
            continue;
        for (const Point end : {edge.from, edge.to}) {
            const Radians turn = std::atan2(cross(at - cameFrom, end - at), dot(at - cameFrom, end - at));
            if (!coincide(end, at) && std::abs(turn) < pi - 0.02 && turn > most) {
                most = turn;
                way = end;
            }
        }
    }
    return way;
}

/// Walks round with the bay on the left until the first step comes again.
Polygon walkRound(const BayEdges& edges, Point start, Point toward) {
    Polygon loop;
    Point previous = start;
    Point at = nextJunction(edges, start, toward);
    for (std::size_t step = 0; step < 4 * edges.size() + 8; ++step) {
        const Point next = nextJunction(edges, at, leftmostWay(edges, previous, at));
        if (loop.size() > 1 && coincide(at, loop[0]) && coincide(next, loop[1]))
            return loop;
        loop.push_back(tidy(at));
        previous = at;
        at = next;
    }
    return {};
}

/// Drops corners on a straight run and the tips of dead ends.
Polygon withoutIdleCorners(Polygon loop) {
    for (std::size_t i = 0; loop.size() > 2 && i < loop.size();) {
        const Point before = loop[(i + loop.size() - 1) % loop.size()] - loop[i];
        const Point after = loop[(i + 1) % loop.size()] - loop[i];
        if (std::abs(cross(before, after)) <= mergeTolerance / 2 * std::max(norm(before), norm(after))) {
            loop.erase(loop.begin() + static_cast<std::ptrdiff_t>(i));
            i = 0;
        } else {
            ++i;
        }
    }
    return loop;
}

bool runsAnticlockwise(const Polygon& loop) {
    double twiceArea = 0;
    for (std::size_t i = 1; i + 1 < loop.size(); ++i)
        twiceArea += cross(loop[i] - loop[0], loop[i + 1] - loop[0]);
    return twiceArea > mergeTolerance;
}

Polygon gridCellAround(const Grid& grid, Point point) {
    const auto right = std::ranges::upper_bound(grid.x, point.x);
    const auto top = std::ranges::upper_bound(grid.y, point.y);
    if (right == grid.x.begin() || right == grid.x.end() || top == grid.y.begin() || top == grid.y.end())
        return {};
    return {{right[-1], top[-1]}, {*right, top[-1]}, {*right, *top}, {right[-1], *top}};
}

} // namespace

Polygon bayAround(const Building& building, int storey, Point point) {
    BayEdges edges;
    const auto gather = [&](const auto& members) {
        for (const auto& member : members) {
            if (member.storeys.contains(storey) && reachesFloor(member) && !coincide(member.from, member.to))
                edges.push_back({member.from, member.to});
        }
    };
    gather(building.beams);
    gather(building.walls);

    // The edges to the right of the point, nearest first, each with its upper end. The first may be an island's.
    std::vector<Segment> starts;
    for (const Segment& edge : edges) {
        if ((edge.from.y > point.y) == (edge.to.y > point.y))
            continue;
        const Metres x = std::lerp(edge.from.x, edge.to.x, (point.y - edge.from.y) / (edge.to.y - edge.from.y));
        const bool rises = edge.to.y > point.y;
        const Point upper = rises ? edge.to : edge.from;
        const Point hit{x, point.y};
        const Point down = unit((rises ? edge.from : edge.to) - upper);
        if (x > point.x)
            starts.push_back({hit + down * (2 * mergeTolerance), upper});
    }
    std::ranges::sort(starts, {}, [](const Segment& start) { return start.from.x; });
    starts.resize(std::min<std::size_t>(starts.size(), 6));
    for (const Segment& start : starts) {
        Polygon bay = withoutIdleCorners(walkRound(edges, start.from, start.to));
        if (runsAnticlockwise(bay) && contains(bay, point))
            return bay;
    }
    return gridCellAround(building.grid, point);
}

} // namespace kokoh
