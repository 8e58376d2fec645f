#include "views/plan/plan_scene.h"

#include "model/dxf/drawing_scale.h"
#include "views/plan/grid_painter.h"
#include "views/plan/member_painter.h"
#include "views/plan/underlay_painter.h"
#include "views/scene/colour_scale.h"
#include "views/theme/theme.h"

#include <QPainter>

namespace kokoh {

namespace {

/// A diagram's scale only names its unit.
bool hasLegend(const Overlay* overlay) {
    return overlay && overlay->scale && !overlay->diagram;
}

} // namespace

PlanScene::PlanScene(const Building& building, const PlanFigure& wanted)
    : figure(wanted), drawing(layOutDrawing(building, Projection::of(building, wanted.storey, wanted.elevation))) {
    if (figure.overlay)
        overlay = layOutOverlay(*figure.overlay, drawing);
}

void PlanScene::layUnderlay(const Building& building) {
    if (building.underlay && building.underlay->visible && !figure.overlay && !drawing.projection.elevation)
        underlay = *building.underlay;
}

PlanCamera PlanScene::fit(const QRectF& area, const QFont& font, double stroke) const {
    const QRectF room = area.marginsRemoved(drawingMargins(drawing, figure.layers) * stroke);
    const Point rim{extentRim, extentRim};
    Box extent = underlayExtent(underlay);
    if (extent.empty() || !drawing.pieces.empty()) {
        extent.include(drawing.extent.low - rim);
        extent.include(drawing.extent.high + rim);
    }
    if (!hasLegend(figure.overlay))
        return PlanCamera::fitting(extent, room);
    // The legend is in the lower right corner: the drawing keeps beside it or above it, whichever leaves it larger.
    const QSizeF legend = legendSize(*figure.overlay->scale, font);
    const PlanCamera beside = PlanCamera::fitting(extent, room.adjusted(0, 0, -legend.width(), 0));
    const PlanCamera above = PlanCamera::fitting(extent, room.adjusted(0, 0, 0, -legend.height()));
    return beside.scale > above.scale ? beside : above;
}

void PlanScene::paint(Easel& easel, const Building& building) const {
    const PlanLayers& layers = figure.layers;
    paintFloors(easel, drawing, layers);
    paintUnderlay(easel, underlay);
    if (layers.grid)
        paintGridLines(easel, building, drawing);
    const bool coloured = !overlay.parts.empty() || !overlay.deformed.empty() || !overlay.diagrams.empty();
    paintMembers(easel, drawing, layers, coloured);
    paintGridMarks(easel, building, drawing, layers);
    if (figure.overlay)
        paintOverlay(easel, *figure.overlay, overlay, drawing);
    paintMemberLabels(easel, building, drawing, layers);
    if (hasLegend(figure.overlay)) {
        const QSizeF size = legendSize(*figure.overlay->scale, easel.painter.font());
        const QPointF corner = easel.area.bottomRight() - QPointF(size.width(), size.height());
        paintLegend(easel.painter, corner - QPointF(4, 4) * easel.stroke, *figure.overlay->scale, easel.colours.text,
                    easel.colours.panel);
    }
}

void paintPlan(QPainter& painter, const QRectF& area, const Building& building, const PlanFigure& figure) {
    const PlanScene scene(building, figure);
    painter.save();
    painter.setClipRect(area, painter.hasClipping() ? Qt::IntersectClip : Qt::ReplaceClip);
    const QFont font(painter.font(), painter.device());
    Easel easel(painter, area, scene.fit(area, font, Easel::strokeOf(painter)), figure.dark ? theme() : paperTheme());
    scene.paint(easel, building);
    if (figure.layers.centres && !scene.drawing.projection.elevation)
        paintCentres(easel, figure.centreOfMass, figure.centreOfRigidity);
    painter.restore();
}

} // namespace kokoh
