#include "model/dxf/dxf_shapes.h"

#include <algorithm>
#include <span>

namespace kokoh {
namespace {

constexpr int chordsPerTurn = 32;

using DxfGroups = std::span<const DxfGroup>;

Point dxfPoint(const DxfRecord& entity, int code) {
    return {entity.number(code), entity.number(code + 10)};
}

/// Part of the unit circle under a map, both ends included.
Polygon arcPoints(const PlanMap& ellipse, Radians start, Radians sweep) {
    const int chords = std::max(1, static_cast<int>(std::ceil(std::abs(sweep) / (2 * pi) * chordsPerTurn - 1e-6)));
    Polygon points;
    for (int i = 0; i <= chords; ++i)
        points.push_back(ellipse(rotated({1, 0}, start + sweep * i / chords)));
    return points;
}

/// Anticlockwise; equal angles make a whole turn.
Radians sweepBetween(Radians start, Radians end) {
    const Radians sweep = std::fmod(end - start, 2 * pi);
    return sweep > 1e-9 ? sweep : std::isfinite(sweep) ? sweep + 2 * pi : 0;
}

PlanMap circleMap(Point centre, double radius) {
    return {{radius, 0}, {0, radius}, centre};
}

Vector3 extrusionOf(const DxfRecord& entity) {
    const Vector3 normal{entity.number(210), entity.number(220), entity.number(230, 1)};
    return std::isnormal(norm(normal)) ? unit(normal) : Vector3{0, 0, 1};
}

std::vector<BulgedVertex> listedVertices(DxfGroups groups) {
    std::vector<BulgedVertex> vertices;
    for (const DxfGroup& group : groups) {
        if (group.code == 10)
            vertices.push_back({{group.number(), 0}});
        else if (group.code == 20 && !vertices.empty())
            vertices.back().at.y = group.number();
        else if (group.code == 42 && !vertices.empty())
            vertices.back().bulge = group.number();
    }
    return vertices;
}

/// The runs of groups that each begin with the code.
std::vector<DxfRecord> runsFrom(DxfGroups groups, int code) {
    std::vector<DxfRecord> runs;
    for (const DxfGroup& group : groups) {
        if (group.code == code)
            runs.emplace_back();
        if (!runs.empty())
            runs.back().groups.push_back(group);
    }
    return runs;
}

Polygon hatchEdgePoints(const DxfRecord& edge) {
    enum { Line = 1, Arc, Ellipse };
    const int kind = edge.whole(72);
    if (kind == Line)
        return {dxfPoint(edge, 10), dxfPoint(edge, 11)};
    if (kind != Arc && kind != Ellipse)
        return {};
    const Point major = kind == Arc ? Point{edge.number(40), 0} : dxfPoint(edge, 11);
    // The angles of a clockwise edge are measured clockwise too.
    const double minor = (kind == Arc ? 1 : edge.number(40)) * (edge.whole(73, 1) != 0 ? 1 : -1);
    const Radians start = toRadians(edge.number(50));
    return arcPoints({major, perpendicular(major) * minor, dxfPoint(edge, 10)}, start,
                     sweepBetween(start, toRadians(edge.number(51, 360))));
}

std::vector<DxfShape> hatchOutlines(const DxfRecord& hatch) {
    constexpr int polylineFlag = 2;
    // The pattern and its seed points follow the outlines, under the same codes.
    const auto end = std::ranges::find_if(hatch.groups, [](const DxfGroup& g) { return g.code == 75 || g.code == 98; });
    std::vector<DxfShape> shapes;
    for (const DxfRecord& loop : runsFrom({hatch.groups.begin(), end}, 92)) {
        if (loop.whole(92) & polylineFlag) {
            shapes.push_back({bulgedPath(listedVertices(loop.groups), true)});
            continue;
        }
        UnderlayPath outline{{}, true};
        for (const DxfRecord& edge : runsFrom(loop.groups, 72)) {
            const Polygon points = hatchEdgePoints(edge);
            outline.points.insert(outline.points.end(), points.begin(), points.end());
        }
        shapes.push_back({outline});
    }
    return shapes;
}

/// Each line of a multiline lies at its own distance along every corner's mitre.
std::vector<DxfShape> multilineShapes(const DxfRecord& entity) {
    constexpr int closedFlag = 2;
    const bool closed = entity.whole(71) & closedFlag;
    std::vector<DxfShape> shapes;
    for (const DxfRecord& corner : runsFrom(entity.groups, 11)) {
        const Point at = dxfPoint(corner, 11);
        const Point mitre = dxfPoint(corner, 13);
        const std::vector<DxfRecord> lines = runsFrom(corner.groups, 74);
        shapes.resize(std::max(shapes.size(), lines.size()), {{{}, closed}});
        for (std::size_t i = 0; i < lines.size(); ++i)
            shapes[i].path.points.push_back(at + mitre * lines[i].number(41));
    }
    return shapes;
}

DxfShape ellipseShape(const DxfRecord& entity) {
    const Vector3 major = atHeight(dxfPoint(entity, 11), entity.number(31));
    const Vector3 minor = cross(extrusionOf(entity), major) * entity.number(40, 1);
    const Radians sweep = sweepBetween(entity.number(41), entity.number(42, 2 * pi));
    return {{arcPoints({major.plan(), minor.plan(), dxfPoint(entity, 10)}, entity.number(41), sweep),
             sweep > 2 * pi - 1e-6}};
}

/// With three corners, the fourth repeats the third or is absent.
Polygon faceCorners(const DxfRecord& entity) {
    const Point third = dxfPoint(entity, 12);
    return {
        dxfPoint(entity, 10), dxfPoint(entity, 11), third, {entity.number(13, third.x), entity.number(23, third.y)}};
}

/// Of the entities whose coordinates are in their own plane.
std::optional<std::vector<DxfShape>> shapesInOwnPlane(const DxfRecord& entity) {
    if (entity.is(u"CIRCLE")) {
        // Read first: GCC 12 frees the path twice if a later part of the braces throws.
        const double radius = std::abs(entity.number(40));
        return std::vector<DxfShape>{{{{dxfPoint(entity, 10)}}, radius}};
    }
    if (entity.is(u"ARC")) {
        const Radians start = toRadians(entity.number(50));
        return std::vector<DxfShape>{{{arcPoints(circleMap(dxfPoint(entity, 10), entity.number(40)), start,
                                                 sweepBetween(start, toRadians(entity.number(51))))}}};
    }
    if (entity.is(u"LWPOLYLINE"))
        return std::vector<DxfShape>{{bulgedPath(listedVertices(entity.groups), entity.whole(70) & 1)}};
    if (entity.is(u"SOLID") || entity.is(u"TRACE")) {
        // Their corners are listed in a Z.
        Polygon corners = faceCorners(entity);
        std::swap(corners[2], corners[3]);
        return std::vector<DxfShape>{{{corners, true}}};
    }
    if (entity.is(u"HATCH"))
        return hatchOutlines(entity);
    return std::nullopt;
}

} // namespace

DxfShape mappedShape(DxfShape shape, const PlanMap& map) {
    const double scale = norm(map.x);
    const bool similar =
        std::abs(norm(map.y) - scale) <= 1e-6 * scale && std::abs(dot(map.x, map.y)) <= 1e-6 * square(scale);
    if (shape.radius > 0 && !similar)
        shape = {{arcPoints(circleMap(shape.path.points.front(), shape.radius), 0, 2 * pi), true}};
    for (Point& point : shape.path.points)
        point = map(point);
    shape.radius *= scale;
    return shape;
}

PlanMap planeOfEntity(const DxfRecord& entity) {
    // The format's "arbitrary axis" rule.
    const Vector3 z = extrusionOf(entity);
    const bool upright = std::abs(z.x) < 1.0 / 64 && std::abs(z.y) < 1.0 / 64;
    const Vector3 x = unit(cross(upright ? Vector3{0, 1, 0} : Vector3{0, 0, 1}, z));
    return {x.plan(), cross(z, x).plan(), z.plan() * entity.number(38, entity.number(30))};
}

UnderlayPath bulgedPath(const std::vector<BulgedVertex>& vertices, bool closed) {
    UnderlayPath path{{}, closed};
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        const auto [from, bulge] = vertices[i];
        path.points.push_back(from);
        if (std::abs(bulge) < 1e-6 || (!closed && i + 1 == vertices.size()))
            continue;
        const Point chord = vertices[(i + 1) % vertices.size()].at - from;
        const Point centre = from + chord * 0.5 + perpendicular(chord) * ((1 / bulge - bulge) / 4);
        const Polygon arc = arcPoints({from - centre, perpendicular(from - centre), centre}, 0, 4 * std::atan(bulge));
        path.points.insert(path.points.end(), arc.begin() + 1, arc.end() - 1);
    }
    return path;
}

std::optional<std::vector<DxfShape>> shapesOfEntity(const DxfRecord& entity) {
    if (entity.is(u"LINE"))
        return std::vector<DxfShape>{{{{dxfPoint(entity, 10), dxfPoint(entity, 11)}}}};
    if (entity.is(u"POINT"))
        return std::vector<DxfShape>{{{{dxfPoint(entity, 10)}}}};
    if (entity.is(u"ELLIPSE"))
        return std::vector<DxfShape>{ellipseShape(entity)};
    if (entity.is(u"3DFACE"))
        return std::vector<DxfShape>{{{faceCorners(entity), true}}};
    if (entity.is(u"MLINE"))
        return multilineShapes(entity);
    std::optional<std::vector<DxfShape>> shapes = shapesInOwnPlane(entity);
    if (shapes) {
        const PlanMap plane = planeOfEntity(entity);
        for (DxfShape& shape : *shapes)
            shape = mappedShape(std::move(shape), plane);
    }
    return shapes;
}

} // namespace kokoh
