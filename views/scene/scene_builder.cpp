#include "views/scene/scene_builder.h"

#include "model/edit/profiles.h"

#include <algorithm>
#include <set>

namespace kokoh {
namespace {

/// Tops that would lie in one plane are parted by this, so that neither flickers through the other.
constexpr Metres topLift = 0.004;
/// More than any open profile has.
constexpr size_t roundSides = 14;

/// A soft light fixed above the building: every side keeps its shade as the view turns, and on paper.
QRgb litColour(const QColor& colour, Vector3 normal) {
    const double light = 0.9 + 0.12 * normal.z + 0.07 * (std::abs(normal.y) - 1.6 * std::abs(normal.x));
    const QRgb plain = colour.rgb();
    const auto channel = [light](int value) { return std::min(255, static_cast<int>(value * (light + 0.04))); };
    return qRgb(channel(qRed(plain)), channel(qGreen(plain)), channel(qBlue(plain)));
}

} // namespace

Metres plateThickness(const Section* section) {
    if (section && section->is<WallSection>())
        return section->as<WallSection>().thickness;
    return section && section->is<InfillSection>() ? section->as<InfillSection>().thickness : 0.15;
}

SceneBuilder::SceneBuilder(Scene& target, const Theme& theme)
    : scene(target), building(*target.building), colours(theme), lines(target.options.lines), m_elevations{0} {
    for (const Storey& storey : building.storeys)
        m_elevations.push_back(m_elevations.back() + storey.height);
    constexpr int mostFlangedMembers = 1500;
    std::set<QString> profiles;
    for (const Section& section : building.sections) {
        if (section.profile)
            profiles.insert(section.name);
    }
    std::size_t count = 0;
    const auto tally = [&](const auto& members) {
        for (const auto& member : members)
            count += profiles.contains(member.section) ? shownStoreys(member.storeys).size() : 0;
    };
    tally(building.columns);
    tally(building.beams);
    m_showsFlanges = count <= mostFlangedMembers;
}

std::vector<int> SceneBuilder::shownStoreys(StoreyRange range) const {
    std::vector<int> storeys;
    for (int storey = std::max(0, range.first); storey <= std::min(range.last, building.storeyCount() - 1); ++storey) {
        if (scene.options.shows(storey))
            storeys.push_back(storey);
    }
    return storeys;
}

QColor SceneBuilder::edgeColour(const QColor& face) const {
    return blend(face, colours.edge, 0.5);
}

void SceneBuilder::begin(const Piece& piece, PartKind kind, int index) {
    scene.parts.push_back({piece, kind, index});
    for (int layer = 0; layer < layerCount; ++layer)
        scene.parts.back().first[layer] = static_cast<int>(scene.meshes[layer].points.size());
}

void SceneBuilder::finish() {
    for (int layer = 0; layer < layerCount; ++layer)
        scene.parts.back().end[layer] = static_cast<int>(scene.meshes[layer].points.size());
}

Spot SceneBuilder::anchored(Anchor anchor) {
    const Vector3 at = anchor.position;
    anchor.position = at - scene.origin;
    scene.anchors.push_back(anchor);
    return {at, static_cast<int>(scene.anchors.size()) - 1};
}

void SceneBuilder::point(Layer layer, const Spot& spot, QRgb colour) {
    SceneMesh& mesh = scene.meshes(layer);
    mesh.points.push_back(narrowed(spot.at - scene.origin));
    mesh.colours.push_back(colour);
    mesh.anchors.push_back(spot.anchor);
}

void SceneBuilder::line(Layer layer, const Spot& from, const Spot& to, const QColor& colour) {
    const QRgb ink = colour.rgb();
    point(layer, from, ink);
    point(layer, to, ink);
}

void SceneBuilder::loop(Layer layer, std::span<const Spot> corners, const QColor& colour) {
    for (size_t corner = 0; corner < corners.size(); ++corner)
        line(layer, corners[corner], corners[(corner + 1) % corners.size()], colour);
}

void SceneBuilder::face(Layer layer, const Quad& corners, const std::array<QRgb, 4>& inks) {
    for (int corner = 0; corner < 4; ++corner)
        point(layer, corners[corner], inks[corner]);
}

void SceneBuilder::face(const Quad& corners, const QColor& colour) {
    const Vector3 normal = cross(corners[2].at - corners[0].at, corners[3].at - corners[1].at);
    if (!(norm(normal) > 0))
        return;
    const bool glass = colour.alpha() < 255;
    const QRgb ink = glass ? colour.rgba() : litColour(colour, unit(normal));
    face(glass ? Layer::Glass : Layer::Solid, corners, {ink, ink, ink, ink});
}

void SceneBuilder::label(const Spot& at, const QString& text, const QColor& colour) {
    point(Layer::Pin, at, 0);
    scene.labels.push_back({text, colour.rgb()});
}

/// The profile runs anticlockwise as seen from the axis's end.
void SceneBuilder::prism(std::span<const Spot> axis, std::span<const Vector3> profile, const QColor& colour,
                         bool capped) {
    const bool ghost = colour.alpha() < 255;
    const Layer outline = ghost ? Layer::Stroke : Layer::Edge;
    const QColor edge = ghost ? colour : edgeColour(colour);
    const size_t sides = profile.size();
    for (size_t step = 0; step + 1 < axis.size(); ++step) {
        for (size_t side = 0; side < sides; ++side) {
            const Vector3 here = profile[side];
            const Vector3 next = profile[(side + 1) % sides];
            face({axis[step] + here, axis[step] + next, axis[step + 1] + next, axis[step + 1] + here}, colour);
            if (sides < roundSides)
                line(outline, axis[step] + here, axis[step + 1] + here, edge);
        }
    }
    if (!capped)
        return;
    for (size_t side = 1; side + 2 < sides && (sides == 4 || sides == roundSides); side += 2) {
        const Spot& end = axis.back();
        face({end + profile[0], end + profile[side], end + profile[side + 1], end + profile[side + 2]}, colour);
    }
    for (size_t side = 0; side < sides; ++side)
        line(outline, axis.back() + profile[side], axis.back() + profile[(side + 1) % sides], edge);
}

void SceneBuilder::frameMember(std::span<const Spot> axis, const LocalAxes& axes, const Section* section, bool beam,
                               const QColor& colour, Vector3 offset, bool butted) {
    if (lines) {
        for (size_t step = 0; step + 1 < axis.size(); ++step)
            line(Layer::Stroke, axis[step], axis[step + 1], colour);
        return;
    }
    const bool known = section && (section->is<ColumnSection>() || section->is<BeamSection>());
    const Point half = known ? frameSize(*section) * 0.5 : Point{0.15, 0.15};
    Polygon outline = known ? outlineOf(*section, roundSides).outer : Polygon();
    if (outline.empty() || (!m_showsFlanges && outline.size() < roundSides))
        outline = {half * -1, {half.x, -half.y}, half, {-half.x, half.y}};
    Vector3 middle = offset;
    if (!beam)
        middle.z += 2 * topLift;
    else if (axes.x.z == 0 && offset.z == 0)
        middle.z -= half.y;
    std::vector<Vector3> profile;
    for (const Point corner : outline)
        profile.push_back(middle + axes.y * corner.x + axes.z * corner.y);
    prism(axis, profile, colour, !beam);
    if (beam && !butted && profile.size() == 4 && colour.alpha() == 255) {
        const Spot& start = axis.front();
        const Spot& end = axis.back();
        face({start + profile[3], start + profile[2], start + profile[1], start + profile[0]}, colour);
        face({end + profile[0], end + profile[1], end + profile[2], end + profile[3]}, colour);
    }
}

void SceneBuilder::plate(const Quad& corners, Metres thickness, const QColor& colour) {
    const Point run = (corners[1].at - corners[0].at).plan();
    if (!(norm(run) > 0) || corners[3].at.z <= corners[0].at.z)
        return;
    const bool ghost = colour.alpha() < 255;
    if (lines || ghost) {
        QColor glass = colour;
        glass.setAlpha(ghost ? colour.alpha() : scene.diagramScale > 0 ? 35 : 110);
        face(corners, glass);
        loop(ghost ? Layer::Stroke : Layer::Hairline, corners, colour);
        return;
    }
    const Vector3 half = atHeight(perpendicular(unit(run)) * (thickness / 2), 0);
    Quad front;
    Quad back;
    for (int corner = 0; corner < 4; ++corner) {
        const Spot lifted = corners[corner] + Vector3{0, 0, topLift};
        front[corner] = lifted + half * -1;
        back[corner] = lifted + half;
    }
    face(front, colour);
    face({back[3], back[2], back[1], back[0]}, colour);
    const QColor edge = edgeColour(colour);
    for (int corner = 0; corner < 4; ++corner) {
        const int next = (corner + 1) % 4;
        face({front[next], front[corner], back[corner], back[next]}, colour);
        line(Layer::Edge, front[corner], back[corner], edge);
    }
    loop(Layer::Edge, front, edge);
    loop(Layer::Edge, back, edge);
}

void SceneBuilder::support(Vector3 at, SupportKind kind, Metres size) {
    const QColor colour = blend(colours.gridLine, colours.canvas, 0.35);
    const Spot foot{at};
    const double half = size / 2;
    const std::array<Vector3, 4> pad{{{-half, -half, 0}, {half, -half, 0}, {half, half, 0}, {-half, half, 0}}};
    const Vector3 drop{0, 0, kind == SupportKind::Fixed ? 0 : -0.8 * size};
    const std::array axis{foot + drop + Vector3{0, 0, -0.2 * size}, foot + drop};
    prism(axis, pad, colour, true);
    if (kind == SupportKind::Pinned) {
        for (int side = 0; side < 4; ++side) {
            face({axis[1] + pad[side] * 0.8, axis[1] + pad[(side + 1) % 4] * 0.8, foot, foot}, colours.preview);
            line(Layer::Edge, axis[1] + pad[side] * 0.8, foot, edgeColour(colours.preview));
        }
    } else if (kind == SupportKind::Spring) {
        constexpr int steps = 24;
        const auto coil = [&](int step) {
            const double radius = step % steps == 0 ? 0 : 0.6 * half;
            return foot + atHeight(rotated({radius, 0}, step * pi / 4), drop.z * step / steps);
        };
        for (int step = 0; step < steps; ++step)
            line(Layer::Stroke, coil(step), coil(step + 1), colours.preview);
    }
}

} // namespace kokoh
