#include "model/edit/member_space.h"
#include "model/text.h"
#include "views/scene/scene_builder.h"
#include "views/theme/member_colour.h"

#include <algorithm>
#include <set>

namespace kokoh {
namespace {

/// A member whose section is missing shows it.
QColor modelColour(const SceneBuilder& builder, MemberKind kind, const Section* section) {
    if (section && section->profile)
        return profileColour(builder.colours);
    return section ? builder.colours.member(kind) : builder.colours.bad;
}

LocalAxes columnAxes(const Column& column) {
    const Point wide = rotated({1, 0}, toRadians(column.angle));
    return {{0, 0, 1}, atHeight(wide, 0), atHeight(perpendicular(wide), 0)};
}

Vector3 offsetOf(const EndDetails& ends, const LocalAxes& axes) {
    return axes.y * ends.offset.x + axes.z * ends.offset.y;
}

/// From a beam's end to the nearest face of the column that it meets there.
Metres toColumnFace(const Building& building, Point end, int storey) {
    for (const Column& column : building.columns) {
        if (!coincide(column.at, end) || !column.storeys.contains(storey))
            continue;
        const Section* section = building.findSection(column.section);
        if (!section || !section->is<ColumnSection>() || section->as<ColumnSection>().circular || section->profile ||
            column.rise.topDrop != 0 || column.ends.offset != Point())
            return 0;
        return std::min(section->as<ColumnSection>().b, section->as<ColumnSection>().h) / 2;
    }
    return 0;
}

void addModelColumn(SceneBuilder& builder, const Column& column) {
    const Section* section = builder.building.findSection(column.section);
    for (const int storey : builder.shownStoreys(column.storeys)) {
        const std::array<Vector3, 2> ends = endsOf(builder.building, column, storey);
        const std::array axis{Spot{ends[0]}, Spot{ends[1]}};
        const LocalAxes axes = columnAxes(column);
        builder.begin({MemberKind::Column, column.id, storey});
        builder.frameMember(axis, axes, section, false, modelColour(builder, MemberKind::Column, section),
                            offsetOf(column.ends, axes));
        builder.finish();
    }
}

void addModelBeam(SceneBuilder& builder, const Beam& beam) {
    const Metres length = distance(beam.from, beam.to);
    if (!(length > 0))
        return;
    const Section* section = builder.building.findSection(beam.section);
    const Vector3 side = atHeight(perpendicular(unit(beam.to - beam.from)), 0);
    const bool trimmed = !builder.lines && beam.onFloor() && beam.ends.offset.x == 0;
    for (const int storey : builder.shownStoreys(beam.storeys)) {
        const std::array<Vector3, 2> ends = endsOf(builder.building, beam, storey);
        const Vector3 along = unit(ends[1] - ends[0]);
        const LocalAxes axes{along, side, cross(along, side)};
        const auto trim = [&](Point end) {
            return along * (trimmed ? std::min(length / 3, toColumnFace(builder.building, end, storey)) : 0);
        };
        const std::array axis{Spot{ends[0] + trim(beam.from)}, Spot{ends[1] - trim(beam.to)}};
        builder.begin({MemberKind::Beam, beam.id, storey});
        builder.frameMember(axis, axes, section, true, modelColour(builder, MemberKind::Beam, section),
                            offsetOf(beam.ends, axes), axis[0].at != ends[0] && axis[1].at != ends[1]);
        builder.finish();
    }
}

template <class Member>
void addModelPlate(SceneBuilder& builder, MemberKind kind, const Member& member, std::vector<WallOpening> openings) {
    const Metres length = distance(member.from, member.to);
    if (!(length > 0))
        return;
    const Section* section = builder.building.findSection(member.section);
    const Point along = unit(member.to - member.from);
    std::sort(openings.begin(), openings.end(),
              [](const WallOpening& first, const WallOpening& second) { return first.offset < second.offset; });
    for (const int storey : builder.shownStoreys(member.storeys)) {
        const std::vector<Vector3> corners = pointsInSpace(builder.building, member, storey);
        const Metres foot = corners[0].z;
        const Metres height = corners[2].z - foot;
        const auto rectangle = [&](Metres from, Metres to, Metres low, Metres high) {
            const auto corner = [&](Metres at, Metres up) {
                return Spot{atHeight(member.from + along * std::clamp(at, 0.0, length), foot + std::min(up, height))};
            };
            builder.plate({corner(from, low), corner(to, low), corner(to, high), corner(from, high)},
                          plateThickness(section), modelColour(builder, kind, section));
        };
        builder.begin({kind, member.id, storey});
        Metres reached = 0;
        for (const WallOpening& opening : openings) {
            rectangle(reached, std::max(reached, opening.offset), 0, height);
            reached = opening.offset + opening.width;
            rectangle(opening.offset, reached, 0, opening.sill);
            rectangle(opening.offset, reached, opening.sill + opening.height, height);
        }
        rectangle(reached, length, 0, height);
        builder.finish();
    }
}

QString loadNumber(double load) {
    return formatNumber(std::round(load * 100) / 100);
}

QString loadPairText(double dead, double live, const QString& unit) {
    QStringList parts;
    if (dead != 0)
        parts << "D " + loadNumber(dead);
    if (live != 0)
        parts << "L " + loadNumber(live);
    return parts.isEmpty() ? QString() : parts.join(QStringLiteral(" · ")) + ' ' + unit;
}

/// A comb over part of a beam. Heights are of the load at each end.
void addLoadComb(SceneBuilder& builder, Vector3 start, Vector3 end, Metres startHeight, Metres endHeight) {
    const QColor ink = builder.colours.load;
    const auto foot = [&](double along) { return Spot{start + (end - start) * along}; };
    const auto tip = [&](double along) {
        return foot(along) + Vector3{0, 0, std::lerp(startHeight, endHeight, along)};
    };
    builder.face({foot(0), foot(1), tip(1), tip(0)}, QColor(ink.red(), ink.green(), ink.blue(), 60));
    builder.line(Layer::Hairline, tip(0), tip(1), ink);
    const int teeth = static_cast<int>(std::clamp(norm(end - start), 2.0, 40.0));
    for (int tooth = 0; tooth <= teeth; ++tooth)
        builder.line(Layer::Hairline, foot(1.0 * tooth / teeth), tip(1.0 * tooth / teeth), ink);
}

void addBeamLoads(SceneBuilder& builder, int storey) {
    double heaviest = 0;
    for (const Beam& beam : builder.building.beams) {
        heaviest = std::max(heaviest, std::abs(beam.addedDead() + beam.live));
        for (const PartLoad& part : beam.partLoads)
            heaviest = std::max({heaviest, std::abs(part.atFrom), std::abs(part.atTo)});
    }
    std::set<QString> labelled;
    const auto heightOf = [&](double load) { return load == 0 ? 0 : 0.35 + 0.65 * std::abs(load) / heaviest; };
    for (const Beam& beam : builder.building.beams) {
        if (!beam.storeys.contains(storey))
            continue;
        const std::array<Vector3, 2> ends = endsOf(builder.building, beam, storey);
        const auto add = [&](const PartLoad& load, const QString& text) {
            const Vector3 start = ends[0] + (ends[1] - ends[0]) * load.from;
            const Vector3 end = ends[0] + (ends[1] - ends[0]) * load.to;
            addLoadComb(builder, start, end, heightOf(load.atFrom), heightOf(load.atTo));
            // Beams with one load have combs of one height, so one label serves them all.
            if (labelled.insert(text).second)
                builder.label({(start + end) * 0.5 + Vector3{0, 0, heightOf(load.atFrom)}}, text, builder.colours.load);
        };
        if (const double load = beam.addedDead() + beam.live; load != 0)
            add({0, 1, load, load}, loadPairText(beam.addedDead(), beam.live, "kN/m"));
        for (const PartLoad& part : beam.partLoads) {
            const QString other = part.atTo == part.atFrom ? QString() : QStringLiteral("…") + loadNumber(part.atTo);
            add(part, (part.live ? "L " : "D ") + loadNumber(part.atFrom) + other + " kN/m");
        }
    }
}

} // namespace

void addModelMembers(SceneBuilder& builder) {
    for (const Column& column : builder.building.columns)
        addModelColumn(builder, column);
    for (const Beam& beam : builder.building.beams)
        addModelBeam(builder, beam);
    for (const Wall& wall : builder.building.walls)
        addModelPlate(builder, MemberKind::Wall, wall, wall.openings);
    if (!builder.scene.options.infill)
        return;
    for (const Infill& infill : builder.building.infills)
        addModelPlate(builder, MemberKind::Infill, infill, {});
}

void addLoads(SceneBuilder& builder) {
    const Building& building = builder.building;
    const int storey = builder.scene.options.activeStorey;
    for (const PointLoad& load : building.pointLoads) {
        const Vector3 head = pointsInSpace(building, load, storey).front() - builder.scene.origin;
        if (load.storeys.contains(storey))
            builder.scene.arrows.push_back({head + Vector3{0, 0, 2}, head, loadPairText(load.dead, load.live, "kN")});
    }
    for (const Slab& slab : building.slabs) {
        if (!slab.storeys.contains(storey) || slab.outline.size() < 3)
            continue;
        const Point middle = areaProperties(slab.outline).centroid;
        builder.label({atHeight(middle, planeOf(building, slab, storey).heightAt(middle))},
                      loadPairText(slab.addedDead(), slab.live, "kPa"), builder.colours.load);
    }
    addBeamLoads(builder, storey);
}

} // namespace kokoh
