#include "model/dxf/drawing_scale.h"

#include "model/problem.h"
#include "model/text.h"

#include <algorithm>
#include <array>

namespace kokoh {
namespace {

constexpr std::array<DrawingUnit, 5> knownDrawingUnits{{{"m", 6, 1, 0.05},
                                                        {"mm", 4, 0.001, 0.05},
                                                        {"cm", 5, 0.01, 0.05},
                                                        {"in", 1, 0.0254, 0.0762},
                                                        {"ft", 2, 0.3048, 0.0762}}};

double longerSide(const Box& box) {
    return box.empty() ? 0 : std::max(box.size().x, box.size().y);
}

/// The share of the straight pieces whose length is a multiple of the unit's module.
double roundShare(const Underlay& drawing, const DrawingUnit& unit) {
    double all = 1;
    double round = 0;
    for (const UnderlayLayer& layer : drawing.layers) {
        for (const UnderlayPath& path : layer.paths) {
            forEachSegment(path, [&](Point from, Point to) {
                const double modules = distance(from, to) * unit.size / unit.module;
                all += 1;
                round += modules > 0.5 && std::abs(modules - std::round(modules)) < 0.01 ? 1 : 0;
            });
        }
    }
    return round / all;
}

} // namespace

std::span<const DrawingUnit> drawingUnits() {
    return knownDrawingUnits;
}

const DrawingUnit* statedUnitOf(const DxfPlan& plan) {
    const auto found = std::ranges::find(knownDrawingUnits, plan.statedUnit, &DrawingUnit::dxfCode);
    return found == knownDrawingUnits.end() ? nullptr : &*found;
}

bool isBuildingSized(Point size) {
    const Metres side = std::max(size.x, size.y);
    return side >= 4 && side <= 300;
}

const DrawingUnit& likelyUnitOf(const DxfPlan& plan) {
    const Point size = underlayExtent(plan.drawing).size();
    const auto plausible = [&](const DrawingUnit& unit) { return isBuildingSized(size * unit.size); };
    const DrawingUnit* stated = statedUnitOf(plan);
    if (stated && plausible(*stated))
        return *stated;
    const DrawingUnit* best = stated ? stated : &knownDrawingUnits.front();
    double bestShare = -1;
    for (const DrawingUnit& unit : knownDrawingUnits) {
        if (const double share = plausible(unit) ? roundShare(plan.drawing, unit) : -1; share > bestShare) {
            bestShare = share;
            best = &unit;
        }
    }
    return *best;
}

Box underlayExtent(const Underlay& underlay) {
    const bool any = std::ranges::any_of(underlay.layers, &UnderlayLayer::visible);
    Box box;
    for (const UnderlayLayer& layer : underlay.layers) {
        if (any && !layer.visible)
            continue;
        for (const UnderlayPath& path : layer.paths)
            std::ranges::for_each(path.points, [&](Point point) { box.include(point); });
        for (const UnderlayCircle& circle : layer.circles) {
            box.include(circle.centre - Point{circle.radius, circle.radius});
            box.include(circle.centre + Point{circle.radius, circle.radius});
        }
        std::ranges::for_each(layer.points, [&](Point point) { box.include(point); });
    }
    return box;
}

qsizetype shapeCount(const UnderlayLayer& layer) {
    return layer.paths.size() + layer.circles.size() + layer.points.size();
}

qsizetype pointCount(const UnderlayLayer& layer) {
    qsizetype count = layer.circles.size() + layer.points.size();
    for (const UnderlayPath& path : layer.paths)
        count += std::ssize(path.points);
    return count;
}

Underlay placedUnderlay(Underlay underlay, double scale, Point shift) {
    const auto rounded = [](Metres length) { return std::round(length * 1e4) / 1e4 + 0.0; };
    const auto move = [&](Point& point) {
        point = {rounded(point.x * scale + shift.x), rounded(point.y * scale + shift.y)};
    };
    for (UnderlayLayer& layer : underlay.layers) {
        for (UnderlayPath& path : layer.paths)
            std::ranges::for_each(path.points, move);
        for (UnderlayCircle& circle : layer.circles) {
            move(circle.centre);
            circle.radius = rounded(circle.radius * scale);
        }
        std::ranges::for_each(layer.points, move);
    }
    return underlay;
}

Underlay keptUnderlay(Underlay drawing) {
    const auto countAll = [&] {
        qsizetype count = 0;
        for (const UnderlayLayer& layer : std::as_const(drawing.layers))
            count += pointCount(layer);
        return count;
    };
    if (countAll() > mostUnderlayPoints)
        drawing.layers.removeIf([](const UnderlayLayer& layer) { return !layer.visible; });
    const qsizetype points = countAll();
    if (points > mostUnderlayPoints)
        throw InputError(Text::tr("These layers have %1 points, and an underlay may have %2. Choose fewer layers.")
                             .arg(points)
                             .arg(mostUnderlayPoints));
    const Box extent = underlayExtent(drawing);
    if (longerSide(extent) > 5000 || (!extent.empty() && norm(extent.centre()) > 1e8))
        throw InputError(Text::tr("At this scale the drawing is %1 m across and lies %2 m from the origin. Check the "
                                  "unit, or leave out the layers that lie far from the plan.")
                             .arg(formatNumber(longerSide(extent), 0), formatNumber(norm(extent.centre()), 0)));
    return drawing;
}

} // namespace kokoh
