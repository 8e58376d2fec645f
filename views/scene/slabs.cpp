#include "model/heights.h"
#include "views/scene/scene_builder.h"

#include <algorithm>

namespace kokoh {
namespace {

/// Beams' tops show through the slab.
constexpr Metres slabSink = 0.02;

void sortAndThin(std::vector<double>& values, double apart) {
    std::sort(values.begin(), values.end());
    const auto close = [apart](double first, double second) { return second - first < apart; };
    values.erase(std::unique(values.begin(), values.end(), close), values.end());
}

/// The outline less its holes, as trapezoids between lines of constant X through every corner and crossing.
std::vector<Polygon> slabTrapezoids(const Polygon& outline, const std::vector<Polygon>& holes,
                                    std::vector<double> cuts) {
    std::vector<std::array<Point, 2>> sides;
    const auto addSides = [&](const Polygon& polygon) {
        for (size_t corner = 0; corner < polygon.size(); ++corner)
            sides.push_back({polygon[corner], polygon[(corner + 1) % polygon.size()]});
    };
    addSides(outline);
    std::for_each(holes.begin(), holes.end(), addSides);
    for (size_t side = 0; side < sides.size(); ++side) {
        cuts.push_back(sides[side][0].x);
        for (size_t other = std::max(side + 1, outline.size()); other < sides.size(); ++other) {
            if (const auto crossing = intersection(sides[side][0], sides[side][1], sides[other][0], sides[other][1]))
                cuts.push_back(crossing->x);
        }
    }
    sortAndThin(cuts, 1e-6);

    std::vector<Polygon> trapezoids;
    for (size_t strip = 0; strip + 1 < cuts.size(); ++strip) {
        const double left = cuts[strip];
        const double right = cuts[strip + 1];
        const double middle = (left + right) / 2;
        std::vector<std::array<double, 3>> crossings; // Y in the middle, on the left and on the right
        for (const auto& side : sides) {
            const Point run = side[1] - side[0];
            const auto yAt = [&](double x) { return side[0].y + run.y * (x - side[0].x) / run.x; };
            if ((side[0].x < middle) != (side[1].x < middle))
                crossings.push_back({yAt(middle), yAt(left), yAt(right)});
        }
        std::sort(crossings.begin(), crossings.end());
        for (size_t below = 0; below + 1 < crossings.size(); ++below) {
            const auto& low = crossings[below];
            const auto& high = crossings[below + 1];
            const auto holds = [&](const Polygon& polygon) {
                return contains(polygon, {middle, (low[0] + high[0]) / 2});
            };
            if (high[0] - low[0] > 1e-6 && holds(outline) && std::none_of(holes.begin(), holes.end(), holds))
                trapezoids.push_back({{left, low[1]}, {right, low[2]}, {right, high[2]}, {left, high[1]}});
        }
    }
    return trapezoids;
}

/// One floor, cut along its rows of joints if it is to follow them.
class SlabFloor {
public:
    SlabFloor(SceneBuilder& builder, const Overlay* overlay, int storey)
        : m_builder(builder), m_storey(storey), m_plane{{0, 0, builder.elevation(storey + 1)}} {
        const bool ramps = std::ranges::any_of(builder.building.slabs, [&](const Slab& slab) {
            return slab.storeys.contains(storey) && !slab.drops.empty();
        });
        for (int joint = 0; overlay && isDeformed(*overlay) && joint < std::ssize(overlay->structure->joints);
             ++joint) {
            const Joint& at = overlay->structure->joints[joint];
            if (at.level != storey + 1 && !(ramps && at.level == storey))
                continue;
            m_joints.push_back(builder.anchored({at.position, -1, {joint, joint, joint, joint}}));
            m_cutsX.push_back(at.position.x);
            m_cutsY.push_back(at.position.y);
        }
        sortAndThin(m_cutsX, std::max(0.5, builder.scene.plan.size().x / 30));
        sortAndThin(m_cutsY, std::max(0.5, builder.scene.plan.size().y / 30));
        for (const SlabOpening& opening : builder.building.slabOpenings) {
            if (opening.storeys.contains(storey) && opening.outline.size() >= 3) {
                m_holes.push_back(opening.outline);
                builder.begin({MemberKind::SlabOpening, opening.id, storey});
                addRim(opening.outline);
                builder.finish();
            }
        }
    }

    void add(const Slab& slab, const QColor& colour) {
        m_builder.begin({MemberKind::Slab, slab.id, m_storey});
        m_plane = planeOf(m_builder.building, slab, m_storey);
        for (Polygon rest : slabTrapezoids(slab.outline, m_holes, m_cutsX)) {
            for (const double y : m_cutsY) {
                if (rest.size() < 3)
                    break;
                addConvex(clipped(rest, {rest[0].x, y}, {0, 1}), colour);
                rest = clipped(rest, {rest[0].x, y}, {0, -1});
            }
            addConvex(rest, colour);
        }
        if (m_joints.empty())
            addRim(slab.outline);
        m_builder.finish();
    }

private:
    Spot spotAt(Point point) const {
        const Vector3 at = atHeight(point, m_plane.heightAt(point) - slabSink);
        const auto nearest = std::ranges::min_element(
            m_joints, {}, [&](const Spot& joint) { return dot(joint.at - at, joint.at - at); });
        return {at, nearest == m_joints.end() ? -1 : nearest->anchor};
    }

    void addConvex(const Polygon& corners, const QColor& colour) {
        for (size_t corner = 1; corner + 1 < corners.size(); corner += 2)
            m_builder.face({spotAt(corners[0]), spotAt(corners[corner]), spotAt(corners[corner + 1]),
                            spotAt(corners[std::min(corner + 2, corners.size() - 1)])},
                           colour);
    }

    void addRim(const Polygon& outline) {
        std::vector<Spot> corners;
        for (const Point corner : outline)
            corners.push_back(spotAt(corner));
        m_builder.loop(Layer::Hairline, corners, m_builder.colours.gridLine);
    }

    SceneBuilder& m_builder;
    int m_storey;
    SlabPlane m_plane; ///< of the slab in hand
    std::vector<Spot> m_joints;
    std::vector<double> m_cutsX;
    std::vector<double> m_cutsY;
    std::vector<Polygon> m_holes;
};

} // namespace

void addSlabs(SceneBuilder& builder, const Overlay* overlay) {
    QColor colour = builder.colours.slab;
    colour.setAlpha(builder.lines || (overlay && overlay->scale) ? 45 : 150);
    for (const int storey : builder.shownStoreys({0, builder.building.storeyCount() - 1})) {
        SlabFloor floor(builder, overlay, storey);
        for (const Slab& slab : builder.building.slabs) {
            if (slab.storeys.contains(storey) && slab.outline.size() >= 3)
                floor.add(slab, colour);
        }
    }
}

} // namespace kokoh
