#include "views/plan/tool_painter.h"

#include "views/theme/theme.h"

#include <QPainter>

namespace kokoh {
namespace {

QColor seeThrough(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

void highlightPiece(const Easel& easel, const DrawnPiece& drawn, const QColor& colour, bool filled) {
    const Point size = bounds(drawn.outline).size();
    const bool floor = drawn.piece.kind == MemberKind::Slab || drawn.piece.kind == MemberKind::SlabOpening;
    const bool face = std::min(size.x, size.y) > 1.5 && areaProperties(drawn.outline).area > size.x * size.y * 0.9;
    const QColor fill = floor ? seeThrough(colour, 30) : blend(colour, easel.colours.canvas, face ? 0.5 : 0.1);
    easel.shape(drawn.outline, filled ? QBrush(fill) : QBrush(), easel.pen(colour, 1.8));
    for (const Polygon& hole : filled ? drawn.holes : std::vector<Polygon>{})
        easel.shape(hole, easel.colours.canvas, easel.pen(face ? colour : easel.colours.canvas, 1.8));
}

void paintSnapMark(const Easel& easel, QPointF at, SnapKind kind) {
    const auto around = [&](std::initializer_list<QPointF> corners) {
        QPolygonF mark;
        for (const QPointF corner : corners)
            mark.push_back(at + corner * (5.5 * easel.stroke));
        return mark;
    };
    QPainter& painter = easel.painter;
    painter.setBrush(Qt::NoBrush);
    for (const QPen& ink : {easel.pen(easel.colours.canvas, 3.6), easel.pen(easel.colours.preview, 1.7)}) {
        painter.setPen(ink);
        if (kind == SnapKind::Joint)
            painter.drawPolygon(around({{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}));
        else if (kind == SnapKind::Midpoint)
            painter.drawPolygon(around({{0, -1.2}, {1.15, 0.8}, {-1.15, 0.8}}));
        else if (kind == SnapKind::Grid)
            painter.drawEllipse(at, 6 * easel.stroke, 6 * easel.stroke);
        else if (kind == SnapKind::Free)
            painter.drawLines(around({{-0.8, 0}, {0.8, 0}, {0, -0.8}, {0, 0.8}}));
        else
            painter.drawLines(around({{-0.8, -0.8}, {0.8, 0.8}, {-0.8, 0.8}, {0.8, -0.8}}));
    }
}

} // namespace

void paintSelection(const Easel& easel, const Drawing& drawing, const Pieces& selection, bool overResults) {
    for (const DrawnPiece& drawn : drawing.pieces) {
        if (selection.contains(drawn.piece))
            highlightPiece(easel, drawn, overResults ? easel.colours.text : easel.colours.selection, !overResults);
    }
}

void paintToolPreview(const Easel& easel, const Drawing& drawing, const ToolPreview& preview, bool overResults) {
    const Theme& colours = easel.colours;
    const Projection& projection = drawing.projection;
    for (const DrawnPiece& drawn : drawing.pieces) {
        if (drawn.piece == preview.hover)
            highlightPiece(easel, drawn, overResults ? colours.mutedText : colours.hover, false);
    }
    const Polygon* previous = nullptr;
    for (const PreviewShape& shape : preview.shapes) {
        // One outline on many storeys is one shape in plan.
        if (!projection.elevation && previous && *previous == shape.outline)
            continue;
        previous = &shape.outline;
        Polygon outline =
            shape.heights.empty() ? projection.silhouette(shape.outline, shape.bottom, shape.top) : shape.outline;
        for (std::size_t corner = 0; corner < shape.heights.size(); ++corner)
            outline[corner] = projection.flat(atHeight(outline[corner], shape.heights[corner]));
        const QColor ink = shape.role == PreviewShape::Role::Refused ? colours.bad : colours.preview;
        if (shape.role == PreviewShape::Role::Guide)
            easel.shape(outline, seeThrough(colours.accent, 22), easel.pen(colours.accent, 1, Qt::DashLine));
        else
            easel.shape(outline, seeThrough(ink, 80), easel.pen(ink, outline.size() == 2 ? 3 : 1.6));
    }
    easel.painter.setPen(easel.pen(colours.accent, 1.3));
    easel.painter.setBrush(colours.panel);
    const QPointF half = QPointF(3.5, 3.5) * easel.stroke;
    for (const Vector3 grip : preview.grips) {
        const QPointF at = easel.camera.toScreen(projection.flat(grip));
        if (projection.inPlane(grip.plan()))
            easel.painter.drawRect(QRectF(at - half, at + half));
    }
    if (preview.snap && projection.inPlane(preview.snap->at.plan()))
        paintSnapMark(easel, easel.camera.toScreen(projection.flat(preview.snap->at)), preview.snap->kind);
}

} // namespace kokoh
