#include "views/tools/sketch.h"

#include "model/edit/member_space.h"
#include "model/edit/profiles.h"

namespace kokoh {
namespace {

template <class Shape>
Shape shapeOrUsual(const Building& building, const QString& name) {
    const Section* section = building.findSection(name);
    return section && section->is<Shape>() ? section->as<Shape>() : Shape{};
}

/// A size typed in millimetres must not black out the drawing in which it is to be found.
Metres drawnSize(Metres size) {
    return size > 0 && size < 20 ? size : 0.3;
}

} // namespace

MemberKind kindOf(const AnyMember& member) {
    static_assert(std::is_same_v<std::variant_alternative_t<static_cast<int>(MemberKind::Slab), AnyMember>, Slab>);
    return static_cast<MemberKind>(member.index());
}

StoreyRange storeysOf(const AnyMember& member) {
    return std::visit([](const auto& typed) { return typed.storeys; }, member);
}

Polygon centreLineOf(const AnyMember& member) {
    return std::visit([](const auto& typed) { return pointsOf(typed); }, member);
}

Polygon bandAlong(Segment segment, Metres width) {
    const Point along = coincide(segment.from, segment.to) ? Point{1, 0} : unit(segment.to - segment.from);
    const Point side = perpendicular(along) * (width / 2);
    return {segment.from - side, segment.to - side, segment.to + side, segment.from + side};
}

Polygon rectangleBetween(Point corner, Point opposite) {
    const Box box = bounds({corner, opposite});
    return {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
}

Metres widthOf(const Building& building, const AnyMember& member) {
    if (const auto* beam = std::get_if<Beam>(&member))
        return drawnSize(shapeOrUsual<BeamSection>(building, beam->section).b);
    if (const auto* wall = std::get_if<Wall>(&member))
        return drawnSize(shapeOrUsual<WallSection>(building, wall->section).thickness);
    const auto shape = shapeOrUsual<InfillSection>(building, std::get<Infill>(member).section);
    return drawnSize(shape.thickness + shape.plaster);
}

Polygon footprintOf(const Building& building, const AnyMember& member) {
    if (const auto* column = std::get_if<Column>(&member)) {
        const Section* section = building.findSection(column->section);
        const auto shape = shapeOrUsual<ColumnSection>(building, column->section);
        const bool sound =
            section && section->is<ColumnSection>() && drawnSize(shape.b) == shape.b && drawnSize(shape.h) == shape.h;
        const Point half{drawnSize(shape.b) / 2, drawnSize(shape.h) / 2};
        Polygon outline = sound ? outlineOf(*section, 24).outer : rectangleBetween(half * -1, half);
        for (Point& corner : outline)
            corner = column->at + rotated(corner + column->ends.offset, toRadians(column->angle));
        return outline;
    }
    Polygon points = centreLineOf(member);
    const MemberKind kind = kindOf(member);
    if (kind == MemberKind::PointLoad)
        return rectangleBetween(points[0] - Point{0.2, 0.2}, points[0] + Point{0.2, 0.2});
    if (kind == MemberKind::Slab || kind == MemberKind::SlabOpening)
        return points;
    const auto* beam = std::get_if<Beam>(&member);
    const Point aside = beam && !coincide(beam->from, beam->to)
                            ? perpendicular(unit(beam->to - beam->from)) * beam->ends.offset.x
                            : Point();
    return bandAlong({points[0] + aside, points[1] + aside}, widthOf(building, member));
}

Metres depthOf(const Building& building, const AnyMember& member) {
    if (const auto* beam = std::get_if<Beam>(&member))
        return drawnSize(shapeOrUsual<BeamSection>(building, beam->section).h);
    const auto* slab = std::get_if<Slab>(&member);
    return slab ? drawnSize(shapeOrUsual<SlabSection>(building, slab->section).thickness) : 0;
}

std::vector<Vector3> spaceOf(const Building& building, const AnyMember& member, int storey) {
    return std::visit([&](const auto& typed) { return pointsInSpace(building, typed, storey); }, member);
}

bool slopes(const AnyMember& member) {
    if (const auto* beam = std::get_if<Beam>(&member))
        return beam->fromDrop != beam->toDrop;
    const auto* slab = std::get_if<Slab>(&member);
    return slab && std::ranges::adjacent_find(slab->drops, std::not_equal_to()) != slab->drops.end();
}

Stretch heightsOf(const Building& building, const AnyMember& member, int storey) {
    Stretch heights{HUGE_VAL, -HUGE_VAL};
    for (const Vector3 point : spaceOf(building, member, storey))
        heights = {std::min(heights.from, point.z), std::max(heights.to, point.z)};
    const Metres depth = depthOf(building, member);
    // A beam is drawn hanging from its line, unless an offset says where its axis is.
    const auto* beam = std::get_if<Beam>(&member);
    const Metres lift = beam && beam->ends.offset.y != 0 ? beam->ends.offset.y + depth / 2 : 0;
    return {heights.from + lift - depth, heights.to + lift};
}

std::vector<PreviewShape> sketchOf(const Building& building, const std::vector<AnyMember>& members,
                                   std::optional<int> floor) {
    std::vector<PreviewShape> shapes;
    for (const AnyMember& member : members) {
        StoreyRange storeys = commonStoreys(storeysOf(member), {0, building.storeyCount() - 1});
        if (storeys.first > storeys.last)
            continue;
        const Polygon outline = footprintOf(building, member);
        if (isUpright(kindOf(member))) {
            shapes.push_back({outline, heightsOf(building, member, storeys.first).from,
                              heightsOf(building, member, storeys.last).to});
            continue;
        }
        if (floor && !slopes(member))
            storeys.first = storeys.last = std::clamp(*floor, storeys.first, storeys.last);
        const Metres rise = kindOf(member) == MemberKind::PointLoad ? 1 : 0;
        for (int storey = storeys.first; storey <= storeys.last; ++storey) {
            const Stretch heights = heightsOf(building, member, storey);
            PreviewShape& shape = shapes.emplace_back(PreviewShape{outline, heights.from, heights.to + rise});
            if (!slopes(member))
                continue;
            shape.outline = centreLineOf(member);
            for (const Vector3 point : spaceOf(building, member, storey))
                shape.heights.push_back(point.z);
        }
    }
    return shapes;
}

} // namespace kokoh
