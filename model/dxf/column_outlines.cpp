#include "model/dxf/column_outlines.h"

#include "model/dxf/drawing_scale.h"
#include "model/edit/member_shape.h"

#include <map>
#include <numeric>

namespace kokoh {
namespace {

constexpr Metres narrowestColumn = 0.1;
constexpr Metres widestColumn = 3;

using Figure2d = std::vector<Segment>;

/// Each closed path, and each set of open paths that touch end to end.
std::vector<Figure2d> connectedFigures(const QList<UnderlayPath>& paths) {
    std::vector<int> parents(paths.size());
    std::iota(parents.begin(), parents.end(), 0);
    const auto rootOf = [&](int path) {
        while (parents[path] != path)
            path = parents[path] = parents[parents[path]];
        return path;
    };
    std::vector<std::pair<Point, int>> ends;
    for (int i = 0; i < paths.size(); ++i) {
        if (!paths[i].closed && !paths[i].points.empty())
            ends.insert(ends.end(), {{paths[i].points.front(), i}, {paths[i].points.back(), i}});
    }
    std::ranges::sort(ends, {}, [](const auto& end) { return end.first.x; });
    for (auto end = ends.begin(); end != ends.end(); ++end) {
        for (auto other = end + 1; other != ends.end() && other->first.x - end->first.x <= mergeTolerance; ++other) {
            if (coincide(end->first, other->first))
                parents[rootOf(end->second)] = rootOf(other->second);
        }
    }
    std::map<int, Figure2d> byRoot;
    for (int i = 0; i < paths.size(); ++i) {
        forEachSegment(paths[i], [&](Point from, Point to) {
            if (from != to)
                byRoot[rootOf(i)].push_back({from, to});
        });
    }
    std::vector<Figure2d> figures;
    for (auto& entry : byRoot)
        figures.push_back(std::move(entry.second));
    return figures;
}

/// In axes turned by the angle about the figure's first point.
Box turnedBounds(const Figure2d& figure, Radians angle) {
    Box box;
    for (const Segment& segment : figure) {
        box.include(rotated(segment.from - figure.front().from, -angle));
        box.include(rotated(segment.to - figure.front().from, -angle));
    }
    return box;
}

/// Whether the figure's lines run all round the column's outline.
bool runsRound(const Figure2d& figure, const DrawnColumn& column) {
    const Polygon outline = column.outline();
    const Metres reach = column.circular ? 0.03 * column.b : mergeTolerance;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        for (const double share : {0.1, 0.3, 0.5, 0.7, 0.9}) {
            const Point point = outline[i] + (outline[(i + 1) % outline.size()] - outline[i]) * share;
            if (std::ranges::none_of(figure, [&](Segment s) { return distanceToSegment(point, s.from, s.to) < reach; }))
                return false;
        }
    }
    return true;
}

std::optional<DrawnColumn> columnDrawnBy(const Figure2d& figure) {
    constexpr std::size_t mostSides = 200;
    if (figure.size() < 4 || figure.size() > mostSides)
        return std::nullopt;
    Radians angle = 0;
    Box box = turnedBounds(figure, 0);
    for (const Segment& side : figure) {
        const Radians own = std::remainder(std::atan2(side.to.y - side.from.y, side.to.x - side.from.x), pi / 2);
        const Box turned = turnedBounds(figure, own);
        if (turned.size().x * turned.size().y < box.size().x * box.size().y - 1e-6) {
            box = turned;
            angle = own;
        }
    }
    const Point centre = figure.front().from + rotated(box.centre(), angle);
    const DrawnColumn rectangle{centre, box.size().x, box.size().y, angle * 180 / pi};
    if (runsRound(figure, rectangle))
        return rectangle;
    Metres diameter = 0;
    for (const Segment& side : figure)
        diameter = std::max(diameter, 2 * distance(side.from, centre));
    const DrawnColumn circle{centre, diameter, diameter, 0, true};
    return runsRound(figure, circle) ? std::optional(circle) : std::nullopt;
}

DrawnColumn roundedColumn(DrawnColumn column) {
    column.at = {std::round(column.at.x * 1e4) / 1e4, std::round(column.at.y * 1e4) / 1e4};
    column.b = drawnSize(column.b);
    column.h = drawnSize(column.h);
    column.angle = std::round(column.angle * 10) / 10 + 0.0;
    if (column.angle <= -45) {
        column.angle += 90;
        std::swap(column.b, column.h);
    }
    return column;
}

} // namespace

Metres drawnSize(Metres size) {
    return std::round(size * 200) / 200;
}

bool DrawnColumn::covers(Point point, Metres margin) const {
    if (distance(point, at) > (circular ? b / 2 : b + h + margin) + margin)
        return false;
    const Point local = rotated(point - at, -toRadians(angle));
    return std::abs(local.x) <= b / 2 + margin && std::abs(local.y) <= h / 2 + margin;
}

Polygon DrawnColumn::outline() const {
    constexpr int circleSides = 32;
    Polygon corners;
    for (int i = 0; circular && i < circleSides; ++i)
        corners.push_back({b / 2 * std::cos(2 * pi * i / circleSides), b / 2 * std::sin(2 * pi * i / circleSides)});
    if (!circular)
        corners = {{-b / 2, -h / 2}, {b / 2, -h / 2}, {b / 2, h / 2}, {-b / 2, h / 2}};
    for (Point& corner : corners)
        corner = at + rotated(corner, toRadians(angle));
    return corners;
}

DrawnColumns findDrawnColumns(const UnderlayLayer& layer) {
    std::vector<DrawnColumn> candidates;
    std::vector<Point> strays;
    const auto offer = [&](const std::optional<DrawnColumn>& column, Point place) {
        if (column && drawnSize(std::min(column->b, column->h)) >= narrowestColumn &&
            std::max(column->b, column->h) <= widestColumn)
            candidates.push_back(roundedColumn(*column));
        else
            strays.push_back(place);
    };
    for (const Figure2d& figure : connectedFigures(layer.paths))
        offer(columnDrawnBy(figure), (figure.front().from + figure.front().to) * 0.5);
    for (const UnderlayCircle& circle : layer.circles)
        offer(DrawnColumn{circle.centre, 2 * circle.radius, 2 * circle.radius, 0, true}, circle.centre);
    for (const Point point : layer.points)
        candidates.push_back({point});

    DrawnColumns found;
    const auto taken = [&](Point point) {
        return std::ranges::any_of(found.columns,
                                   [&](const DrawnColumn& c) { return c.covers(point, mergeTolerance); });
    };
    std::ranges::stable_sort(candidates, std::greater(), [](const DrawnColumn& column) { return column.b * column.h; });
    for (const DrawnColumn& candidate : candidates) {
        if (!taken(candidate.at))
            found.columns.push_back(candidate);
    }
    found.unrecognised = static_cast<int>(std::ssize(strays) - std::ranges::count_if(strays, taken));
    std::ranges::sort(found.columns, {}, [](const DrawnColumn& c) { return std::pair(std::round(c.at.y), c.at.x); });
    return found;
}

} // namespace kokoh
