#include "views/plan/plan_canvas.h"

#include "model/text.h"
#include "solver/seismic/live_summary.h"
#include "views/chart/pictures.h"
#include "views/plan/grid_painter.h"
#include "views/plan/member_painter.h"
#include "views/plan/tool_painter.h"
#include "views/scene/colour_scale.h"
#include "views/theme/theme.h"
#include "views/tools/tool_box.h"
#include "views/workspace.h"

#include <QMouseEvent>
#include <QPainter>

namespace kokoh {
namespace {

constexpr double pickPixels = 9;
constexpr int readoutHeight = 18;
/// With text this high, a stroke is one pixel.
constexpr int drawingFontPixels = 11;

QFont drawingFont(QFont font) {
    font.setPixelSize(drawingFontPixels);
    return font;
}

QRectF drawingArea(const QWidget& canvas) {
    return canvas.rect().adjusted(0, 0, 0, -readoutHeight);
}

} // namespace

PlanCanvas::PlanCanvas(Workspace& workspace, ToolBox& tools, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_tools(tools) {
    setObjectName("plan-canvas");
    setAccessibleName(Text::tr("Plan"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setMinimumSize(160, 120);
    const auto repaint = [this] { update(); };
    connect(&workspace, &Workspace::buildingReplaced, this, [this] {
        setElevation(std::nullopt);
        invalidate();
        zoomToFit();
    });
    connect(&workspace, &Workspace::buildingChanged, this, [this] {
        const Building& building = m_workspace.building();
        invalidate();
        setElevation(Projection::of(building, 0, m_elevation).elevation);
        // Not for every edit: the drawing must not jump under the hand that is adding to it.
        if (m_fitted && (building.grid != m_grid || building.height() != m_height))
            zoomToFit();
    });
    connect(&workspace, &Workspace::activeStoreyChanged, this, &PlanCanvas::invalidate);
    connect(&workspace, &Workspace::overlayChanged, this, [this] {
        invalidate();
        if (m_fitted)
            zoomToFit();
    });
    connect(&workspace, &Workspace::selectionChanged, this, repaint);
    connect(&workspace, &Workspace::summaryChanged, this, repaint);
    connect(&workspace, &Workspace::revealRequested, this, &PlanCanvas::reveal);
    connect(&tools, &ToolBox::previewChanged, this, repaint);
    connect(&tools, &ToolBox::toolChanged, this, [this] {
        showCursorShape();
        if (m_tools.tool() != ToolKind::Select && isVisible())
            setFocus();
    });
    onThemeChange(this, [this] { invalidate(); });
}

void PlanCanvas::setElevation(std::optional<GridLine> line) {
    line = Projection::of(m_workspace.building(), 0, line).elevation;
    if (line == m_elevation)
        return;
    m_elevation = line;
    m_tools.changeView(line);
    invalidate();
    zoomToFit();
    emit elevationChanged();
}

void PlanCanvas::setLayers(const PlanLayers& layers) {
    m_layers = layers;
    invalidate();
    if (m_fitted)
        zoomToFit();
}

void PlanCanvas::setOutlook(const Outlook& outlook) {
    setElevation(outlook.elevation);
    setLayers(outlook.layers);
    if (outlook.camera)
        look(*outlook.camera, false);
}

void PlanCanvas::zoomToFit() {
    m_grid = m_workspace.building().grid;
    m_height = m_workspace.building().height();
    look(scene().fit(drawingArea(*this), drawingFont(font()), 1), true);
}

std::optional<QPointF> PlanCanvas::bubbleOf(GridLine line) const {
    for (const Bubble& bubble :
         gridBubbles(m_workspace.building().grid, scene().drawing, m_layers, m_camera, drawingArea(*this), 1)) {
        if (bubble.line == line)
            return bubble.centre;
    }
    return std::nullopt;
}

void PlanCanvas::invalidate() {
    m_scene.reset();
    m_backdrop = {};
    update();
}

const PlanScene& PlanCanvas::scene() const {
    if (!m_scene) {
        m_overlay = m_workspace.overlay();
        m_scene.emplace(m_workspace.building(),
                        PlanFigure{m_workspace.activeStorey(), m_elevation, m_layers, m_overlay.get()});
        m_scene->layUnderlay(m_workspace.building());
    }
    return *m_scene;
}

void PlanCanvas::look(const PlanCamera& camera, bool fitted) {
    m_camera = camera;
    m_fitted = fitted;
    m_backdrop = {};
    update();
}

void PlanCanvas::zoomAbout(QPointF point, double factor) {
    const double least = std::min(0.5, scene().fit(drawingArea(*this), font(), 1).scale / 2);
    look({m_camera.toSheet(point), point, std::clamp(m_camera.scale * factor, least, 1500.0)}, false);
}

void PlanCanvas::reveal(const Piece& piece) {
    const auto find = [&] { return std::ranges::find(scene().drawing.pieces, piece, &DrawnPiece::piece); };
    if (find() == scene().drawing.pieces.end())
        setElevation(std::nullopt);
    if (find() == scene().drawing.pieces.end())
        return;
    Box box = bounds(find()->outline);
    const Point around{6, 6};
    box = bounds({box.low - around, box.high + around});
    const PlanCamera close = PlanCamera::fitting(box, drawingArea(*this));
    if (close.scale > scene().fit(drawingArea(*this), font(), 1).scale)
        look(close, false);
    else
        zoomToFit();
}

void PlanCanvas::showCursorShape() {
    Qt::CursorShape shape = m_tools.tool() == ToolKind::Select ? Qt::ArrowCursor : Qt::CrossCursor;
    if (const auto line = m_cursor && m_tools.editing() ? pointerAt(*m_cursor, {}).bubble : std::nullopt)
        shape = m_elevation || line->axis == Axis::X ? Qt::SplitHCursor : Qt::SplitVCursor;
    setCursor(m_panned ? Qt::ClosedHandCursor : shape);
}

Pointer PlanCanvas::pointerAt(QPointF position, Qt::KeyboardModifiers modifiers) const {
    const Drawing& drawing = scene().drawing;
    const Point flat = m_camera.toSheet(position);
    Pointer pointer{drawing.projection.inPlan(flat), pickPixels / m_camera.scale, std::nullopt, modifiers};
    if (drawing.projection.elevation)
        pointer.elevation = ElevationAim{*drawing.projection.elevation, flat.y};
    for (const Bubble& bubble :
         gridBubbles(m_workspace.building().grid, drawing, m_layers, m_camera, drawingArea(*this), 1)) {
        if (QLineF(bubble.centre, position).length() <= bubble.radius + 1 && m_tools.tool() == ToolKind::Select)
            pointer.bubble = bubble.line;
    }
    if (const DrawnPiece* drawn = pointer.bubble ? nullptr : pickPiece(drawing, flat, pointer.tolerance))
        pointer.piece = drawn->piece;
    return pointer;
}

const PlacedMarker* PlanCanvas::markerAt(QPointF position) const {
    const PlacedMarker* nearest = nullptr;
    double reach = 5;
    for (const PlacedMarker& marker : scene().overlay.markers) {
        if (const double away = QLineF(toWidget(marker.at), position).length(); away <= reach) {
            reach = away;
            nearest = &marker;
        }
    }
    return nearest;
}

QString PlanCanvas::hoverText() const {
    if (!m_cursor || m_panned)
        return {};
    if (!m_tools.preview().label.isEmpty())
        return m_tools.preview().label;
    if (const PlacedMarker* marker = markerAt(*m_cursor))
        return m_overlay->markers[marker->index].tip;
    const Point at = m_camera.toSheet(*m_cursor);
    const auto piece = pointerAt(*m_cursor, {}).piece;
    for (const PlacedDiagram& diagram : scene().overlay.diagrams) {
        const Point run = diagram.axis.to - diagram.axis.from;
        const double along = dot(at - diagram.axis.from, run) / dot(run, run);
        if (diagram.piece != piece || !m_overlay->scale || !(along >= 0 && along <= 1))
            continue;
        // An envelope has two curves on the span.
        QStringList values;
        for (const PlacedDiagram& curve : scene().overlay.diagrams) {
            if (curve.axis.from == diagram.axis.from && curve.axis.to == diagram.axis.to)
                values << valueText(*m_overlay->scale, curve.values[std::lround(along * (stationCount - 1))]);
        }
        return pieceName(m_workspace.building(), diagram.piece) + '\n' + m_overlay->scale->title + ": " +
               values.join(" / ");
    }
    const ValuedPart* nearest = nullptr;
    for (const ValuedPart& part : scene().overlay.parts) {
        const auto away = [&](const ValuedPart& one) {
            return contains(one.outline, at) ? 0 : distanceToSegment(at, one.axis.from, one.axis.to);
        };
        if (part.piece == piece && (!nearest || away(part) < away(*nearest)))
            nearest = &part;
    }
    if (!nearest || !m_overlay->scale)
        return {};
    return pieceName(m_workspace.building(), nearest->piece) + '\n' + m_overlay->scale->title + ": " +
           valueText(*m_overlay->scale, nearest->value);
}

QString PlanCanvas::readout() const {
    if (m_cursor) {
        const ToolPreview& preview = m_tools.preview();
        if (preview.snap) {
            const Vector3 at = preview.snap->at;
            return QStringLiteral("X %1   Y %2   Z %3 m")
                .arg(formatNumber(at.x, 2), formatNumber(at.y, 2), formatNumber(at.z, 2));
        }
        if (pointerAt(*m_cursor, {}).bubble)
            return m_tools.editing() ? Text::tr("Drag to move the line. Double-click for its elevation.")
                                     : Text::tr("Double-click for its elevation.");
        for (const DrawnPiece& drawn : scene().drawing.pieces) {
            if (drawn.piece == preview.hover)
                return describePiece(m_workspace.building(), drawn);
        }
    }
    if (const Overlay* overlay = scene().figure.overlay)
        return overlay->diagram && overlay->scale ? QStringLiteral("%1 (%2)").arg(overlay->title, overlay->scale->unit)
                                                  : overlay->title;
    const auto summary = m_workspace.summary();
    const std::size_t storey = m_workspace.activeStorey();
    if (m_elevation || !m_layers.centres || !summary ||
        storey >= std::min(summary->centresOfMass.size(), summary->centresOfRigidity.size()))
        return {};
    const Point apart = summary->centresOfRigidity[storey] - summary->centresOfMass[storey];
    return Text::tr("Centre of rigidity (CR) from centre of mass (CM): X %1 m, Y %2 m")
        .arg(formatNumber(apart.x, 2), formatNumber(apart.y, 2));
}

void PlanCanvas::paintLiveCentres(Easel& easel) const {
    const auto summary = m_workspace.summary();
    const auto centre = [&](const std::vector<Point>& centres) {
        const std::size_t storey = m_workspace.activeStorey();
        return storey < centres.size() && std::isfinite(norm(centres[storey])) ? std::optional(centres[storey])
                                                                               : std::nullopt;
    };
    if (summary && m_layers.centres && !m_elevation && scene().overlay.parts.empty())
        paintCentres(easel, centre(summary->centresOfMass), centre(summary->centresOfRigidity));
}

QImage PlanCanvas::image(double magnification) const {
    QImage picture((drawingArea(*this).size() * magnification).toSize(), QImage::Format_RGB32);
    picture.fill(theme().canvas);
    QPainter painter(&picture);
    painter.scale(magnification, magnification);
    painter.setFont(drawingFont(font()));
    Easel easel(painter, drawingArea(*this), m_camera, theme());
    scene().paint(easel, m_workspace.building());
    paintLiveCentres(easel);
    return picture;
}

void PlanCanvas::paintEvent(QPaintEvent*) {
    const QRectF area = drawingArea(*this);
    if (m_backdrop.isNull() || m_backdrop.devicePixelRatio() != devicePixelRatioF()) {
        m_backdrop = QPixmap(size() * devicePixelRatioF());
        m_backdrop.setDevicePixelRatio(devicePixelRatioF());
        m_backdrop.fill(theme().canvas);
        QPainter painter(&m_backdrop);
        painter.setFont(drawingFont(font()));
        Easel easel(painter, area, m_camera, theme());
        scene().paint(easel, m_workspace.building());
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_backdrop);
    painter.setFont(drawingFont(font()));
    Easel easel(painter, area, m_camera, theme());
    const bool overResults = !scene().overlay.parts.empty();
    paintSelection(easel, scene().drawing, m_workspace.selection(), overResults);
    paintLiveCentres(easel);
    paintToolPreview(easel, scene().drawing, m_tools.preview(), overResults);

    const QRect strip(0, height() - readoutHeight, width(), readoutHeight);
    painter.fillRect(strip, theme().canvas);
    painter.setPen(theme().mutedText);
    painter.drawText(strip.adjusted(6, 0, -6, 0), Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(readout(), Qt::ElideRight, width() - 12));
    painter.setFont(font());
    if (const QString text = hoverText(); !text.isEmpty())
        paintHoverCard(painter, *m_cursor, text, rect());
}

void PlanCanvas::resizeEvent(QResizeEvent*) {
    m_backdrop = {};
    if (m_fitted)
        zoomToFit();
}

bool PlanCanvas::event(QEvent* event) {
    // While a length is being typed, its letters are not shortcuts.
    if (event->type() == QEvent::ShortcutOverride && m_tools.key(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void PlanCanvas::keyPressEvent(QKeyEvent* event) {
    if (m_tools.key(*event))
        return;
    if (event->key() == Qt::Key_Home)
        zoomToFit();
    else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal || event->key() == Qt::Key_Minus)
        zoomAbout(m_cursor.value_or(drawingArea(*this).center()), event->key() == Qt::Key_Minus ? 0.8 : 1.25);
    else
        QWidget::keyPressEvent(event);
}

void PlanCanvas::mousePressEvent(QMouseEvent* event) {
    m_cursor = event->position();
    if (event->button() != Qt::LeftButton)
        m_panFrom = event->position();
    else if (!markerAt(event->position()) || m_tools.tool() != ToolKind::Select)
        m_tools.press(pointerAt(event->position(), event->modifiers()));
    else
        emit m_workspace.markerClicked(m_overlay->markers[markerAt(event->position())->index].id);
}

void PlanCanvas::mouseMoveEvent(QMouseEvent* event) {
    m_cursor = event->position();
    if (m_panFrom && (m_panned || (*m_cursor - *m_panFrom).manhattanLength() > 4)) {
        m_panned = true;
        look({m_camera.centre, m_camera.middle + *m_cursor - *m_panFrom, m_camera.scale}, false);
        m_panFrom = m_cursor;
    } else {
        m_tools.move(pointerAt(*m_cursor, event->modifiers()));
    }
    showCursorShape();
    update();
}

void PlanCanvas::mouseReleaseEvent(QMouseEvent* event) {
    const Pointer pointer = pointerAt(event->position(), event->modifiers());
    if (event->button() == Qt::LeftButton) {
        m_tools.release(pointer);
        return;
    }
    const bool clicked = m_panFrom && !m_panned;
    m_panFrom.reset();
    m_panned = false;
    showCursorShape();
    if (clicked && event->button() == Qt::RightButton)
        m_tools.rightClick(pointer, event->globalPosition().toPoint(), this);
}

void PlanCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const Pointer pointer = pointerAt(event->position(), event->modifiers());
    if (event->button() == Qt::MiddleButton)
        zoomToFit();
    else if (event->button() != Qt::LeftButton)
        mousePressEvent(event);
    else if (pointer.bubble)
        setElevation(pointer.bubble);
    else
        m_tools.doubleClick(pointer);
}

void PlanCanvas::wheelEvent(QWheelEvent* event) {
    zoomAbout(event->position(), std::pow(1.2, event->angleDelta().y() / 120.0));
    m_tools.move(pointerAt(event->position(), event->modifiers()));
}

void PlanCanvas::leaveEvent(QEvent*) {
    m_cursor.reset();
    m_tools.leave();
    update();
}

} // namespace kokoh
