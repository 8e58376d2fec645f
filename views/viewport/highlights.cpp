#include "views/viewport/highlights.h"

#include "views/tools/pointer.h"

#include <QPainter>

namespace kokoh {

void paintPieceOutlines(QPainter& painter, const Shot& shot, const std::set<Piece>& pieces, const QColor& colour) {
    QList<QLineF> lines;
    for (const ScenePart& part : shot.scene().parts) {
        if (part.kind == PartKind::Support || !pieces.contains(part.piece))
            continue;
        for (const Layer layer : {Layer::Edge, Layer::Stroke, Layer::Hairline}) {
            for (int first = part.first(layer); first < part.end(layer); first += 2)
                lines << QLineF(shot.pixel(layer, first), shot.pixel(layer, first + 1));
        }
    }
    painter.setPen(QPen(colour, lines.size() > 400 ? 0 : 1.6));
    painter.drawLines(lines);
}

void paintWorkPlane(QPainter& painter, const Shot& shot, Metres height) {
    QColor colour = theme().accent;
    colour.setAlpha(140);
    painter.setPen(QPen(colour, 1, Qt::DashLine));
    for (const SceneGridLine& line : shot.scene().gridLines)
        painter.drawLine(shot.camera.project(atHeight(line.from, height)),
                         shot.camera.project(atHeight(line.to, height)));
}

void paintToolPreview(QPainter& painter, const Shot& shot, const ToolPreview& preview) {
    const auto pixel = [&](Vector3 point) { return shot.camera.project(point - shot.scene().origin); };
    for (const PreviewShape& shape : preview.shapes) {
        const bool guide = shape.role == PreviewShape::Role::Guide;
        QColor colour = guide                                       ? theme().accent
                        : shape.role == PreviewShape::Role::Refused ? theme().bad
                                                                    : theme().preview;
        painter.setPen(
            QPen(colour, guide ? 1 : 1.5, guide ? Qt::DashLine : Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        colour.setAlpha(guide ? 0 : 45);
        painter.setBrush(colour);
        QPolygonF bottom;
        QPolygonF top;
        for (const Point corner : shape.outline) {
            bottom << pixel(atHeight(corner, shape.bottom));
            top << pixel(atHeight(corner, shape.heights.empty() ? shape.top : shape.heights[top.size()]));
        }
        for (int corner = 0; shape.top != shape.bottom && shape.heights.empty() && corner < top.size(); ++corner) {
            const int next = (corner + 1) % static_cast<int>(top.size());
            painter.drawPolygon(QPolygonF{bottom[corner], bottom[next], top[next], top[corner]});
        }
        painter.drawPolygon(top);
    }
    painter.setPen(QPen(theme().accent, 1.3));
    painter.setBrush(theme().panel);
    for (const Vector3 grip : preview.grips)
        painter.drawRect(QRectF(pixel(grip) - QPointF(3, 3), QSizeF(6, 6)));
    if (preview.snap && preview.snap->kind != SnapKind::Free) {
        painter.setPen(QPen(theme().preview, 1.8));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(pixel(preview.snap->at), 5, 5);
    }
}

} // namespace kokoh
