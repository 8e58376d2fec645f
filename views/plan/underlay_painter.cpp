#include "views/plan/underlay_painter.h"

#include "model/dxf/drawing_scale.h"
#include "views/plan/easel.h"
#include "views/theme/theme.h"

#include <QPainter>

namespace kokoh {

void paintUnderlay(const Easel& easel, const Underlay& underlay) {
    QList<QLineF> lines;
    const QRectF& area = easel.area;
    const auto add = [&](QPointF a, QPointF b) {
        const bool inView = std::max(a.x(), b.x()) >= area.left() && std::min(a.x(), b.x()) <= area.right() &&
                            std::max(a.y(), b.y()) >= area.top() && std::min(a.y(), b.y()) <= area.bottom();
        if (inView)
            lines.push_back({a, b});
    };
    QPainter& painter = easel.painter;
    painter.save();
    painter.setClipRect(area, painter.hasClipping() ? Qt::IntersectClip : Qt::ReplaceClip);
    // A pen of no width is drawn many times faster than a stroked one.
    painter.setPen(QPen(blend(easel.colours.canvas, easel.colours.series(3), 0.85), 0));
    painter.setBrush(Qt::NoBrush);
    for (const UnderlayLayer& layer : underlay.layers) {
        if (!layer.visible)
            continue;
        for (const UnderlayPath& path : layer.paths)
            forEachSegment(path,
                           [&](Point from, Point to) { add(easel.camera.toScreen(from), easel.camera.toScreen(to)); });
        for (const UnderlayCircle& circle : layer.circles) {
            const QPointF centre = easel.camera.toScreen(circle.centre);
            const double radius = circle.radius * easel.camera.scale;
            if (radius < 1e5 && area.adjusted(-radius, -radius, radius, radius).contains(centre))
                painter.drawEllipse(centre, radius, radius);
        }
        for (const Point point : layer.points) {
            const QPointF at = easel.camera.toScreen(point);
            for (const QPointF arm : {QPointF(3, 3), QPointF(3, -3)})
                add(at - arm * easel.stroke, at + arm * easel.stroke);
        }
    }
    painter.drawLines(lines);
    painter.restore();
}

} // namespace kokoh
