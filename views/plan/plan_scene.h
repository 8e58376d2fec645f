#pragma once

#include "views/plan/drawing.h"
#include "views/plan/easel.h"
#include "views/plan/overlay_painter.h"
#include "views/plan/plan_figure.h"

namespace kokoh {

/// A figure laid out, ready to be painted at any zoom. It refers to the figure's overlay, which must outlive it.
struct PlanScene {
    PlanScene() = default;
    PlanScene(const Building& building, const PlanFigure& wanted);

    /// For drawing on: a plan with no result on it then shows the building's underlay.
    void layUnderlay(const Building& building);
    /// Shows all of it, clear of the legend.
    PlanCamera fit(const QRectF& area, const QFont& font, double stroke) const;
    /// All but the centres, which move on their own.
    void paint(Easel& easel, const Building& building) const;

    PlanFigure figure;
    Drawing drawing;
    OverlayDrawing overlay;
    Underlay underlay;
};

} // namespace kokoh
