#include "views/panels/studio/bay_canvas.h"

#include "model/text.h"
#include "views/scene/colour_scale.h"
#include "views/theme/theme.h"

namespace kokoh {
namespace {

constexpr int keyWidth = 190;
constexpr int canvasMargin = 26;

QPen rulePen(BayRule rule) {
    if (rule == BayRule::Allowed)
        return {blend(theme().canvas, theme().mutedText, 0.4), 4, Qt::SolidLine, Qt::FlatCap};
    return rule == BayRule::Required ? QPen(theme().good, 13, Qt::SolidLine, Qt::FlatCap)
                                     : QPen(theme().bad, 4, Qt::DotLine, Qt::FlatCap);
}

QPen wallPen() {
    return {theme().text, 8, Qt::SolidLine, Qt::FlatCap};
}

} // namespace

BayCanvas::BayCanvas(std::function<void(int)> clicked) : m_clicked(std::move(clicked)) {
    setObjectName("bayCanvas");
    setMouseTracking(true);
    setMinimumHeight(180);
}

void BayCanvas::showBays(const Building& building, std::vector<ShownBay> bays, std::optional<ColourScale> scale) {
    m_drawing = layOutDrawing(building, {});
    // The grid's names lie beyond the faces of the outermost members.
    for (const DrawnPiece& drawn : m_drawing.pieces) {
        for (const Point corner : drawn.outline)
            m_drawing.extent.include(corner);
    }
    m_grid = building.grid;
    m_bays = std::move(bays);
    m_scale = std::move(scale);
    highlight(underMouse() ? bayAt(mapFromGlobal(QCursor::pos())) : -1);
}

void BayCanvas::highlight(int bay) {
    m_hovered = bay < static_cast<int>(m_bays.size()) ? bay : -1;
    setCursor(m_hovered < 0 ? Qt::ArrowCursor : Qt::PointingHandCursor);
    update();
}

QPointF BayCanvas::mapped(Point point) const {
    const QRectF area =
        QRectF(rect()).adjusted(2 * canvasMargin, canvasMargin, -keyWidth - canvasMargin, -canvasMargin);
    const Point size = m_drawing.extent.size();
    const double scale = std::min(area.width() / std::max(size.x, 1.0), area.height() / std::max(size.y, 1.0));
    const Point offset = (point - m_drawing.extent.centre()) * scale;
    return area.center() + QPointF(offset.x, -offset.y);
}

QPoint BayCanvas::positionOf(Point point) const {
    return mapped(point).toPoint();
}

int BayCanvas::bayAt(QPointF position) const {
    int nearest = -1;
    double least = 14;
    for (int index = 0; index < static_cast<int>(m_bays.size()); ++index) {
        const QPointF from = mapped(m_bays[index].bay.from);
        const QPointF to = mapped(m_bays[index].bay.to);
        const double gap = distanceToSegment({position.x(), position.y()}, {from.x(), from.y()}, {to.x(), to.y()});
        if (gap < least) {
            least = gap;
            nearest = index;
        }
    }
    return nearest;
}

void BayCanvas::paintMembers(QPainter& painter, std::initializer_list<MemberKind> kinds) const {
    for (const DrawnPiece& drawn : m_drawing.pieces) {
        if (std::ranges::count(kinds, drawn.piece.kind) == 0)
            continue;
        if (const auto* wall = std::get_if<Wall>(&drawn.member)) {
            painter.setPen(wallPen());
            painter.drawLine(mapped(wall->from), mapped(wall->to));
            continue;
        }
        QPolygonF outline;
        for (const Point corner : drawn.outline)
            outline << mapped(corner);
        const bool faint = drawn.piece.kind == MemberKind::Slab || drawn.piece.kind == MemberKind::Beam;
        painter.setPen(Qt::NoPen);
        painter.setBrush(blend(theme().canvas, theme().member(drawn.piece.kind), faint ? 0.3 : 1));
        painter.drawPolygon(outline);
    }
}

void BayCanvas::paintGridNames(QPainter& painter) const {
    painter.setPen(theme().mutedText);
    QRectF last;
    const auto label = [&](QPointF centre, GridLine line) {
        const QString name = gridLineName(line);
        QRectF box(0, 0, fontMetrics().horizontalAdvance(name) + 4, fontMetrics().height());
        box.moveCenter(centre);
        if (box.intersects(last))
            return;
        painter.drawText(box, Qt::AlignCenter, name);
        last = box;
    };
    for (int index = 0; index < static_cast<int>(m_grid.x.size()); ++index)
        label(mapped({m_grid.x[index], m_drawing.extent.high.y}) - QPointF(0, 15), {Axis::X, index});
    for (int index = 0; index < static_cast<int>(m_grid.y.size()); ++index)
        label(mapped({m_drawing.extent.low.x, m_grid.y[index]}) - QPointF(17, 0), {Axis::Y, index});
}

void BayCanvas::paintKey(QPainter& painter) const {
    const QPointF corner(width() - keyWidth, 12);
    if (m_scale) {
        paintLegend(painter, {width() - 12 - legendSize(*m_scale, font()).width(), corner.y()}, *m_scale, theme().text,
                    theme().panel);
        return;
    }
    const std::array<std::pair<QPen, QString>, 4> entries{{{rulePen(BayRule::Allowed), Text::tr("Allowed")},
                                                           {rulePen(BayRule::Forbidden), Text::tr("Forbidden")},
                                                           {rulePen(BayRule::Required), Text::tr("Required")},
                                                           {wallPen(), Text::tr("Wall")}}};
    QPointF at = corner + QPointF(30, 16);
    for (const auto& [pen, name] : entries) {
        painter.setPen(pen);
        painter.drawLine(at, at + QPointF(30, 0));
        painter.setPen(theme().text);
        painter.drawText(at + QPointF(40, 5), name);
        at.ry() += 24;
    }
}

void BayCanvas::paintTip(QPainter& painter) const {
    if (m_hovered < 0 || m_bays[m_hovered].tip.isEmpty())
        return;
    const ShownBay& shown = m_bays[m_hovered];
    QRectF card = QRectF(fontMetrics().boundingRect(rect(), 0, shown.tip)).adjusted(0, 0, 16, 12);
    const QPointF middle = mapped((shown.bay.from + shown.bay.to) * 0.5);
    card.moveTopLeft({std::min(middle.x() + 16, width() - card.width() - 4),
                      middle.y() + 16 + card.height() < height() ? middle.y() + 16 : middle.y() - 16 - card.height()});
    painter.setPen(theme().border);
    painter.setBrush(theme().panel);
    painter.drawRoundedRect(card, 5, 5);
    painter.setPen(theme().text);
    painter.drawText(card.adjusted(8, 6, 0, 0), 0, shown.tip);
}

void BayCanvas::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), theme().canvas);
    if (m_drawing.extent.empty())
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    paintMembers(painter, {MemberKind::Slab, MemberKind::Beam, MemberKind::Infill});
    paintGridNames(painter);
    for (int index = 0; index < static_cast<int>(m_bays.size()); ++index) {
        const ShownBay& shown = m_bays[index];
        const QLineF line(mapped(shown.bay.from), mapped(shown.bay.to));
        if (index == m_hovered) {
            painter.setPen(QPen(theme().selection, 18, Qt::SolidLine, Qt::FlatCap));
            painter.drawLine(line);
        }
        painter.setPen(shown.value && m_scale ? QPen(colourOf(*m_scale, *shown.value), 11, Qt::SolidLine, Qt::FlatCap)
                                              : rulePen(shown.bay.rule));
        painter.drawLine(line);
    }
    paintMembers(painter, {MemberKind::Wall});
    paintMembers(painter, {MemberKind::Column});
    paintKey(painter);
    paintTip(painter);
}

void BayCanvas::mouseMoveEvent(QMouseEvent* event) {
    highlight(bayAt(event->position()));
}

void BayCanvas::mousePressEvent(QMouseEvent* event) {
    if (const int bay = bayAt(event->position()); bay >= 0 && event->button() == Qt::LeftButton)
        m_clicked(bay);
}

void BayCanvas::leaveEvent(QEvent*) {
    highlight(-1);
}

} // namespace kokoh
