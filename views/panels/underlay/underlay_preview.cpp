#include "views/panels/underlay/underlay_preview.h"

#include "model/dxf/drawing_scale.h"
#include "model/text.h"
#include "views/plan/easel.h"
#include "views/plan/underlay_painter.h"
#include "views/theme/theme.h"

#include <QPainter>

namespace kokoh {
namespace {

void paintOverallLength(const Easel& easel, Point from, Point to, QPointF aside) {
    const QPointF start = easel.camera.toScreen(from) + aside;
    const QPointF end = easel.camera.toScreen(to) + aside;
    const QPointF middle = (start + end) / 2;
    easel.arrow(middle, start, easel.colours.mutedText);
    easel.arrow(middle, end, easel.colours.mutedText);
    easel.text(middle + aside * 0.7, formatNumber(distance(from, to), 2) + " m", easel.colours.text, end - start);
}

void paintTracing(const Easel& easel, const Tracing& tracing, const Box& drawn) {
    const Theme& colours = easel.colours;
    const QPen gridPen = easel.pen(colours.gridLine, 1, Qt::DashDotLine);
    for (const Metres x : tracing.grid.x)
        easel.shape({{x, drawn.low.y}, {x, drawn.high.y}}, Qt::NoBrush, gridPen);
    for (const Metres y : tracing.grid.y)
        easel.shape({{drawn.low.x, y}, {drawn.high.x, y}}, Qt::NoBrush, gridPen);
    for (const DrawnLine& line : tracing.lines) {
        const double strokes = std::max(line.wall ? 3.5 : 2.2, line.width * easel.camera.scale / easel.stroke);
        easel.shape({line.from, line.to}, Qt::NoBrush, easel.pen(line.wall ? colours.wall : colours.beam, strokes));
    }
    for (DrawnColumn column : tracing.columns) {
        const Metres least = 5 / easel.camera.scale;
        column.b = std::max(column.b, least);
        column.h = std::max(column.h, least);
        easel.shape(column.outline(), colours.column, easel.pen(colours.edge));
    }
}

} // namespace

UnderlayPreview::UnderlayPreview() {
    setAccessibleName(Text::tr("Plan"));
    setMinimumSize(380, 340);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void UnderlayPreview::present(const Underlay& drawing, const Tracing& tracing, const Building& building) {
    m_drawing = drawing;
    m_tracing = tracing;
    m_standing.clear();
    for (const Column& column : building.columns)
        m_standing.push_back({column.at});
    for (const Wall& wall : building.walls)
        m_standing.push_back({wall.from, wall.to});
    m_extent = m_drawn = underlayExtent(drawing);
    for (const Polygon& points : m_standing)
        std::ranges::for_each(points, [&](Point point) { m_extent.include(point); });
    update();
}

void UnderlayPreview::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), theme().canvas);
    painter.setPen(theme().border);
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    if (m_drawn.empty())
        return;
    QFont lettering = font();
    lettering.setPixelSize(13);
    painter.setFont(lettering);
    const Easel easel(painter, rect(), PlanCamera::fitting(m_extent, rect().adjusted(48, 16, -16, -48)), theme());
    for (const Polygon& points : m_standing) {
        const QPen pen = easel.pen(theme().mutedText, points.size() == 1 ? 1 : 2);
        if (points.size() == 1) {
            painter.setPen(pen);
            painter.drawEllipse(easel.camera.toScreen(points.front()), 4, 4);
        } else {
            easel.shape(points, Qt::NoBrush, pen);
        }
    }
    paintUnderlay(easel, m_drawing);
    paintTracing(easel, m_tracing, m_drawn);
    paintOverallLength(easel, m_drawn.low, {m_drawn.high.x, m_drawn.low.y}, {0, 18});
    paintOverallLength(easel, m_drawn.low, {m_drawn.low.x, m_drawn.high.y}, {-18, 0});
}

} // namespace kokoh
