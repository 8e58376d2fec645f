#include "views/plan/drawing.h"

#include "model/edit/supports.h"
#include "model/heights.h"
#include "views/tools/sketch.h"

namespace kokoh {
namespace {

bool drawable(Point point) {
    return std::abs(point.x) < 1e9 && std::abs(point.y) < 1e9;
}

/// Calls visit(kind, id, member) on each entry of these storeys that can be drawn.
template <class Visitor>
void forEachDrawable(const Building& building, StoreyRange storeys, Visitor visit) {
    forEachMemberList(building, [&](MemberKind kind, const auto& members) {
        for (const auto& member : members) {
            const Polygon points = shareStorey(member.storeys, storeys) ? pointsOf(member) : Polygon();
            if (!points.empty() && std::ranges::all_of(points, drawable))
                visit(kind, member.id, AnyMember(member));
        }
    });
}

/// A wall runs on to the far face of one that it meets at a corner, which would otherwise show a notch.
Polygon wallFootprint(const Building& building, const Wall& wall, int storey) {
    if (coincide(wall.from, wall.to))
        return footprintOf(building, wall);
    const Point along = unit(wall.to - wall.from);
    const auto overrun = [&](Point end) {
        for (const Wall& other : building.walls) {
            const bool square = std::abs(dot(along, other.to - other.from)) < 0.3 * distance(other.from, other.to);
            if (square && other.storeys.contains(storey) && (coincide(other.from, end) || coincide(other.to, end)))
                return along * (widthOf(building, other) / 2);
        }
        return Point{};
    };
    return bandAlong({wall.from - overrun(wall.from), wall.to + overrun(wall.to)}, widthOf(building, wall));
}

std::vector<Polygon> wallHoles(const Building& building, const Projection& projection, const Wall& wall, int storey) {
    std::vector<Polygon> holes;
    if (coincide(wall.from, wall.to))
        return holes;
    const Point along = unit(wall.to - wall.from);
    for (const WallOpening& opening : wall.openings) {
        const Segment gap{wall.from + along * opening.offset, wall.from + along * (opening.offset + opening.width)};
        const Metres sill = building.elevation(storey) + opening.sill;
        holes.push_back(projection.silhouette(bandAlong(gap, widthOf(building, wall)), sill, sill + opening.height));
    }
    return holes;
}

DrawnPiece drawPiece(const Building& building, const Projection& projection, const Piece& piece,
                     const AnyMember& member) {
    const Polygon points = centreLineOf(member);
    const auto* wall = std::get_if<Wall>(&member);
    const Polygon footprint = wall ? wallFootprint(building, *wall, piece.storey) : footprintOf(building, member);
    const auto [bottom, top] = heightsOf(building, member, piece.storey);
    DrawnPiece drawn{piece, member, projection.silhouette(footprint, bottom, top)};
    const Metres middle = (bottom + top) / 2;
    drawn.axis = {projection.flat(atHeight(points.front(), piece.kind == MemberKind::Column ? bottom : middle)),
                  projection.flat(atHeight(points.size() == 2 ? points.back() : points.front(),
                                           piece.kind == MemberKind::Column ? top : middle))};
    if (projection.elevation && piece.kind == MemberKind::Beam && slopes(member)) {
        const std::vector<Vector3> ends = spaceOf(building, member, piece.storey);
        drawn.axis = {projection.flat(ends[0]), projection.flat(ends[1])};
        drawn.outline = bandAlong(drawn.axis, depthOf(building, member));
    }
    std::visit(
        [&]<class Member>(const Member& typed) {
            if constexpr (std::is_same_v<Member, Column> || std::is_same_v<Member, Beam>) {
                const Section* section = building.findSection(typed.section);
                drawn.profiled = section && section->profile;
            }
        },
        member);
    if (wall)
        drawn.holes = wallHoles(building, projection, *wall, piece.storey);
    return drawn;
}

/// A brace lies under its beam, and two that cross lie on one another: each goes to the left of its way up.
void setAsideIfHidden(const Building& building, DrawnPiece& drawn, const std::vector<DrawnPiece>& others) {
    const auto* beam = std::get_if<Beam>(&drawn.member);
    if (!beam || beam->onFloor() || coincide(beam->from, beam->to))
        return;
    Metres clear = 0;
    for (const DrawnPiece& other : others) {
        const auto* rival = std::get_if<Beam>(&other.member);
        const bool hides = other.piece.kind == MemberKind::Wall ||
                           (rival && rival != beam &&
                            (rival->onFloor() || rival->fromDrop + rival->toDrop <= beam->fromDrop + beam->toDrop));
        const Polygon ends = hides ? centreLineOf(other.member) : Polygon();
        if (hides && sharedStretch({beam->from, beam->to}, {ends[0], ends[1]}))
            clear = std::max(clear, widthOf(building, other.member) / 2 + 0.25);
    }
    if (clear == 0)
        return;
    const Point run = beam->to - beam->from;
    const Point side = perpendicular(unit(run)) * (beam->fromDrop >= beam->toDrop ? clear : -clear);
    drawn.aside = true;
    drawn.axis = {beam->from + run * 0.1 + side, beam->to - run * 0.1 + side};
    drawn.outline = bandAlong(drawn.axis, 0.1);
}

void layOutPlan(const Building& building, Drawing& drawing) {
    const int storey = drawing.projection.storey;
    forEachDrawable(building, {storey - 1, storey}, [&](MemberKind kind, const QString& id, const AnyMember& member) {
        if (storeysOf(member).contains(storey))
            drawing.pieces.push_back(drawPiece(building, drawing.projection, {kind, id, storey}, member));
        else if (storeysOf(member).contains(storey - 1) && kind != MemberKind::PointLoad)
            drawing.faint.push_back(footprintOf(building, member));
    });
    for (DrawnPiece& drawn : drawing.pieces)
        setAsideIfHidden(building, drawn, drawing.pieces);
}

/// Where the plane of an elevation passes through an outline, as pairs of distances along it.
std::vector<Metres> cutThrough(const Polygon& outline, Axis axis, Metres position) {
    std::vector<Metres> crossings;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Point a = outline[i];
        const Point b = outline[(i + 1) % outline.size()];
        if ((a[axis] > position) != (b[axis] > position))
            crossings.push_back(
                std::lerp(a[across(axis)], b[across(axis)], (position - a[axis]) / (b[axis] - a[axis])));
    }
    std::ranges::sort(crossings);
    return crossings;
}

/// Of a member that passes through the elevation's plane between two distances along it.
Polygon cutFace(const Building& building, const Projection& projection, const AnyMember& member, int storey,
                Stretch cut) {
    const Stretch heights = heightsOf(building, member, storey);
    if (!slopes(member))
        return rectangleBetween({cut.from, heights.from}, {cut.to, heights.to});
    const auto topAt = [&](Metres along) {
        const Point place = projection.inPlan({along, 0});
        if (const auto* slab = std::get_if<Slab>(&member))
            return Point{along, planeOf(building, *slab, storey).heightAt(place)};
        const std::vector<Vector3> ends = spaceOf(building, member, storey);
        const Point run = (ends[1] - ends[0]).plan();
        const double share = dot(place - ends[0].plan(), run) / std::max(dot(run, run), 1e-9);
        return Point{along, std::lerp(ends[0].z, ends[1].z, share)};
    };
    const Point depth{0, depthOf(building, member)};
    return {topAt(cut.from) - depth, topAt(cut.to) - depth, topAt(cut.to), topAt(cut.from)};
}

void layOutElevation(const Building& building, Drawing& drawing) {
    const Projection& projection = drawing.projection;
    const Axis axis = projection.elevation->axis;
    forEachDrawable(
        building, {0, building.storeyCount() - 1}, [&](MemberKind kind, const QString& id, const AnyMember& member) {
            const Polygon points = centreLineOf(member);
            const StoreyRange storeys = commonStoreys(storeysOf(member), {0, building.storeyCount() - 1});
            const bool inPlane = liesOnGridLine(building.grid, *projection.elevation, points);
            std::vector<Metres> cut;
            // A slab's edge often lies on the line itself, so both sides are tried.
            for (const Metres side : {2 * mergeTolerance, -2 * mergeTolerance}) {
                if (cut.empty() && !inPlane && kind != MemberKind::SlabOpening && kind != MemberKind::PointLoad)
                    cut = cutThrough(footprintOf(building, member), axis, projection.position + side);
            }
            for (int storey = storeys.first; storey <= storeys.last; ++storey) {
                if (inPlane) {
                    drawing.pieces.push_back(drawPiece(building, projection, {kind, id, storey}, member));
                    continue;
                }
                for (std::size_t i = 0; i + 1 < cut.size(); i += 2)
                    drawing.faint.push_back(cutFace(building, projection, member, storey, {cut[i], cut[i + 1]}));
                if (cut.empty() && kind == MemberKind::Wall) {
                    const Stretch heights = heightsOf(building, member, storey);
                    drawing.faint.push_back(
                        projection.silhouette(footprintOf(building, member), heights.from, heights.to));
                }
            }
        });
}

Box drawingExtent(const Building& building, const Projection& projection) {
    Box plan;
    forEachMemberList(building, [&](MemberKind, const auto& members) {
        for (const auto& member : members) {
            forEachPoint(member, [&](Point point) {
                if (drawable(point))
                    plan.include(point);
            });
        }
    });
    const Grid& grid = building.grid;
    const Point known = plan.empty() ? Point{} : plan.low;
    for (const bool high : {false, true}) {
        const auto end = [&](const std::vector<Metres>& lines, Metres otherwise) {
            return lines.empty() ? otherwise : high ? lines.back() : lines.front();
        };
        const Point corner{end(grid.x, known.x), end(grid.y, known.y)};
        if (grid != Grid{} && drawable(corner))
            plan.include(corner);
    }
    if (plan.empty())
        plan = bounds({{0, 0}, {24, 18}});
    const Metres height = building.height() > 0 && building.height() < 1e9 ? building.height() : 4;
    return bounds({projection.flat(atHeight(plan.low, 0)), projection.flat(atHeight(plan.high, height))});
}

int paintingOrder(MemberKind kind) {
    constexpr int order[] = {5, 3, 4, 2, 0, 1, 6};
    return order[static_cast<int>(kind)];
}

Metres distanceToOutline(Point point, const Polygon& outline) {
    Metres least = HUGE_VAL;
    for (std::size_t i = 0; i < outline.size(); ++i)
        least = std::min(least, distanceToSegment(point, outline[i], outline[(i + 1) % outline.size()]));
    return contains(outline, point) ? 0 : least;
}

} // namespace

Projection Projection::of(const Building& building, int storey, std::optional<GridLine> elevation) {
    storey = std::clamp(storey, 0, std::max(0, building.storeyCount() - 1));
    if (!elevation || elevation->index < 0 || elevation->index >= std::ssize(gridLines(building.grid, elevation->axis)))
        return {storey};
    return {storey, elevation, gridLines(building.grid, elevation->axis)[elevation->index]};
}

Point Projection::flat(Vector3 point) const {
    return elevation ? Point{point.plan()[across(elevation->axis)], point.z} : point.plan();
}

Point Projection::inPlan(Point flat) const {
    if (!elevation)
        return flat;
    return elevation->axis == Axis::X ? Point{position, flat.x} : Point{flat.x, position};
}

bool Projection::inPlane(Point point) const {
    return !elevation || std::abs(point[elevation->axis] - position) <= mergeTolerance;
}

Polygon Projection::silhouette(const Polygon& outline, Metres bottom, Metres top) const {
    if (!elevation || outline.empty())
        return outline;
    const Box box = bounds(outline);
    return rectangleBetween(flat(atHeight(box.low, bottom)), flat(atHeight(box.high, top)));
}

Drawing layOutDrawing(const Building& building, const Projection& projection) {
    Drawing drawing{projection};
    drawing.extent = drawingExtent(building, projection);
    if (building.storeys.empty())
        return drawing;
    projection.elevation ? layOutElevation(building, drawing) : layOutPlan(building, drawing);
    // Masonry is seen over its beam in plan, and behind the frame in elevation.
    std::ranges::stable_sort(drawing.pieces, {}, [&](const DrawnPiece& drawn) {
        const MemberKind kind = drawn.piece.kind;
        return paintingOrder(kind == MemberKind::Infill && !projection.elevation ? MemberKind::Wall
                             : kind == MemberKind::Wall && projection.elevation  ? MemberKind::Infill
                                                                                 : kind);
    });
    if (projection.elevation || projection.storey == 0) {
        for (const Point foot : feetOf(building, allPieces(building, {0, 0}))) {
            Support support = supportAt(building, foot);
            support.at = projection.flat(atHeight(foot, 0));
            if (drawable(foot) && projection.inPlane(foot))
                drawing.supports.push_back(support);
        }
    }
    for (Support support : building.supports) {
        if (!support.storey || *support.storey < 0 || *support.storey >= building.storeyCount() ||
            !drawable(support.at))
            continue;
        const bool shown = projection.elevation ? projection.inPlane(support.at) : support.storey == projection.storey;
        support.at = projection.flat(positionOf(building, support));
        if (shown)
            drawing.supports.push_back(support);
    }
    return drawing;
}

const DrawnPiece* pickPiece(const Drawing& drawing, Point at, Metres tolerance) {
    const DrawnPiece* best = nullptr;
    double bestScore = HUGE_VAL;
    for (const DrawnPiece& drawn : drawing.pieces) {
        const MemberKind kind = drawn.piece.kind;
        const bool panel = kind == MemberKind::Wall || kind == MemberKind::Infill;
        const bool area =
            drawing.projection.elevation ? panel : kind == MemberKind::Slab || kind == MemberKind::SlabOpening;
        const Metres away = distanceToOutline(at, drawn.outline);
        // A beam under a wall is wider than it on paper, but the wall is what the user aims at.
        const double score = area ? 9 : away / tolerance + (kind == MemberKind::Beam ? 1 : panel ? 0.5 : 0);
        if (away <= (area ? 0 : tolerance / 2) && score <= bestScore) {
            bestScore = score;
            best = &drawn;
        }
    }
    return best;
}

} // namespace kokoh
