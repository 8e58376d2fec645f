#include "views/viewport/scene_canvas.h"

#include "model/text.h"
#include "views/chart/pictures.h"
#include "views/scene/annotations.h"
#include "views/scene/picking.h"
#include "views/tools/tool_box.h"
#include "views/viewport/highlights.h"
#include "views/workspace.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace kokoh {
namespace {

constexpr int frameMilliseconds = 33;
constexpr int restMilliseconds = 180;
constexpr Seconds swingPeriod = 2;
/// More pieces than this are shown selected by their tint alone.
constexpr size_t mostOutlinedPieces = 40;

} // namespace

SceneCanvas::SceneCanvas(Workspace& workspace, ToolBox& tools)
    : m_workspace(workspace), m_tools(tools), m_source(workspace, [this] { poseArrived(); }),
      m_frames([this] { return frameOrder(!m_moving || !m_smoothIsSlow); }, [this] { frameArrived(); }) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(120, 100);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);

    m_restTimer.setSingleShot(true);
    connect(&m_restTimer, &QTimer::timeout, this, [this] { redraw(false); });
    connect(&m_swingTimer, &QTimer::timeout, this, [this] { swingOn(); });
    connect(&workspace, &Workspace::selectionChanged, this, [this] { redraw(true); });
    connect(&workspace, &Workspace::activeStoreyChanged, this, [this] { update(); });
    connect(&workspace, &Workspace::buildingReplaced, this, [this] { look(StandardView::Isometric); });
    connect(&workspace, &Workspace::revealRequested, this, [this](const Piece& piece) {
        m_revealed = piece;
        zoomToPiece();
    });
    connect(&tools, &ToolBox::previewChanged, this, [this] { update(); });
    connect(&tools, &ToolBox::toolChanged, this, [this] {
        setCursor(m_tools.tool() == ToolKind::Select ? Qt::ArrowCursor : Qt::CrossCursor);
        update();
    });
}

QFont SceneCanvas::labelFont() const {
    QFont small = font();
    small.setPixelSize(std::max(11, fontInfo().pixelSize() - 1));
    return small;
}

Metres SceneCanvas::activeFloor() const {
    const Building& building = m_workspace.building();
    return building.elevation(std::min(m_workspace.activeStorey() + 1, building.storeyCount()));
}

QPointF SceneCanvas::pixelOf(Vector3 point) const {
    return m_camera.project(point - shot().scene().origin);
}

FrameOrder SceneCanvas::frameOrder(bool smooth) const {
    // Without a graphics card, a large building keeps up with the mouse only at half of the pixels.
    const double sharpness = smooth || !m_plainIsSlow ? 1 : 0.7;
    return {m_source.pose(),
            m_camera,
            m_swing,
            m_workspace.selection(),
            theme().selection,
            theme().canvas,
            devicePixelRatioF() * sharpness,
            smooth};
}

void SceneCanvas::frameArrived() {
    if (frame().order.smooth) {
        m_smoothIsSlow = frame().milliseconds > frameMilliseconds * 2 / 3;
        m_plainIsSlow = false;
    } else {
        m_plainIsSlow = m_plainIsSlow || (!m_swingTimer.isActive() && frame().milliseconds > frameMilliseconds * 4 / 5);
        if (!m_restTimer.isActive() && !m_swingTimer.isActive())
            m_restTimer.start(restMilliseconds);
    }
    update();
}

void SceneCanvas::poseArrived() {
    const Pose& pose = *m_source.pose();
    // Points are measured from the middle of the plan, which an edit may shift.
    m_camera.moveBy(m_origin - pose.scene->origin);
    m_origin = pose.scene->origin;
    startOrStopSwing();
    m_hoverText.clear();
    if (m_fitted)
        zoomToFit();
    zoomToPiece();
    redraw(true);
}

void SceneCanvas::setPaused(bool paused) {
    m_paused = paused;
    startOrStopSwing();
    redraw(false);
}

void SceneCanvas::startOrStopSwing() {
    const bool swings = shot().pose.overlay && shot().pose.overlay->oscillates;
    onSwingChanged(swings);
    if (!swings || m_paused) {
        m_swingTimer.stop();
        m_swing = 1;
    } else if (!m_swingTimer.isActive()) {
        m_swingClock.start();
        m_swingTimer.start(frameMilliseconds);
    }
}

void SceneCanvas::swingOn() {
    if (!isVisible() || window()->isMinimized())
        return;
    m_swing = std::cos(2 * pi * static_cast<double>(m_swingClock.elapsed()) / 1000 / swingPeriod);
    redraw(true);
}

void SceneCanvas::redraw(bool moving) {
    m_moving = moving;
    m_restTimer.stop();
    if (isVisible())
        m_frames.request();
}

void SceneCanvas::cameraMoved() {
    m_fitted = false;
    m_hoverText.clear();
    redraw(true);
}

void SceneCanvas::setOutlook(const SceneOutlook& outlook) {
    m_source.setOptions(outlook.options);
    m_camera = outlook.camera;
    m_origin = outlook.origin;
    m_fitted = outlook.fitted;
}

void SceneCanvas::look(StandardView view) {
    m_camera.look(view);
    zoomToFit();
}

void SceneCanvas::zoomToFit() {
    m_fitted = true;
    m_camera.fit(shot().scene().outline, areaForBuilding(*m_source.pose(), size(), labelFont()));
    redraw(true);
}

/// With some of what stands around it.
void SceneCanvas::zoomToPiece() {
    if (!m_revealed || !m_source.settled())
        return;
    std::vector<Vector3> around;
    for (const ScenePart& part : shot().scene().parts) {
        for (const Layer layer : {Layer::Solid, Layer::Stroke, Layer::Glass}) {
            for (int point = part.first(layer); point < part.end(layer) && part.piece == *m_revealed; ++point) {
                for (const double side : {-7.0, 7.0})
                    around.push_back(shot().point(layer, point) + (m_camera.right() + m_camera.up()) * side);
            }
        }
    }
    m_revealed.reset();
    if (around.empty())
        return;
    zoomToFit();
    Camera close = m_camera;
    close.fit(around, rect());
    if (close.pixelsPerMetre() > m_camera.pixelsPerMetre()) {
        m_camera = close;
        cameraMoved();
    }
}

QImage SceneCanvas::image() {
    QImage image = m_frames.drawNow(frameOrder(true));
    if (image.isNull())
        return image;
    QPainter painter(&image);
    painter.setFont(labelFont());
    paintAnnotations(painter, shot(), theme());
    return image;
}

void SceneCanvas::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    if (frame().image.deviceIndependentSize() != size())
        painter.fillRect(rect(), theme().canvas);
    if (frame().image.isNull())
        return;
    // Into a rectangle: given only a corner, Qt does not enlarge a rough frame, whose pixel ratio is below one.
    painter.drawImage(QRectF(QPointF(), frame().order.camera.viewSize()), frame().image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(labelFont());
    const Shot now = frame().order.shot();
    const ToolPreview& preview = m_tools.preview();
    const bool tinted = !now.pose.overlay || !now.pose.overlay->scale;
    if (!m_workspace.selection().empty() && (!tinted || m_workspace.selection().size() <= mostOutlinedPieces))
        paintPieceOutlines(painter, now, m_workspace.selection(), tinted ? theme().selection : theme().text);
    if (preview.hover && m_press.drag == Drag::None)
        paintPieceOutlines(painter, now, {*preview.hover}, theme().hover);
    if (m_tools.tool() != ToolKind::Select)
        paintWorkPlane(painter, now, activeFloor());
    paintAnnotations(painter, now, theme(), m_workspace.activeStorey());
    paintToolPreview(painter, now, preview);
    if (!m_cursor)
        return;
    if (m_press.drag == Drag::Box) {
        painter.setPen(QPen(theme().accent, 1, m_cursor->x() < m_press.at.x() ? Qt::DashLine : Qt::SolidLine));
        painter.setBrush(QColor(theme().accent.red(), theme().accent.green(), theme().accent.blue(), 30));
        painter.drawRect(QRectF(m_press.at, *m_cursor).normalized());
    } else if (const QString text = preview.label.isEmpty() ? m_hoverText : preview.label; !text.isEmpty()) {
        paintHoverCard(painter, *m_cursor, text, rect());
    }
}

void SceneCanvas::resizeEvent(QResizeEvent*) {
    m_camera.setViewSize(size());
    if (m_fitted)
        zoomToFit();
    redraw(true);
}

void SceneCanvas::showEvent(QShowEvent*) {
    redraw(true);
}

Pointer SceneCanvas::pointerAt(QPointF pixel, Qt::KeyboardModifiers modifiers, std::optional<int> part) const {
    const Scene& scene = shot().scene();
    Pointer pointer;
    // With floors edge on, the pointer is put well clear of the building, so that only its piece counts.
    pointer.at = scene.origin.plan() + m_camera.onFloor(pixel, activeFloor()).value_or(Point{1e4, 1e4});
    pointer.tolerance = 10 / m_camera.pixelsPerMetre();
    pointer.modifiers = modifiers;
    if (part)
        pointer.piece = scene.parts[*part].piece;
    return pointer;
}

bool SceneCanvas::toolCanAim(QPointF pixel) {
    if (m_tools.tool() == ToolKind::Select || m_camera.onFloor(pixel, 0))
        return true;
    emit m_workspace.hintChanged(Text::tr("Drag to tilt the 3D view: a floor seen edge on cannot be drawn on."));
    return false;
}

void SceneCanvas::hover(const QMouseEvent& event) {
    const Shot now = shot();
    const std::optional<int> marker = pickMarker(now, event.position());
    const std::optional<int> part = marker ? std::nullopt : pickPart(now, event.position());
    m_hoverText.clear();
    if (marker)
        m_hoverText = now.pose.overlay->markers[*marker].tip;
    else if (part && m_tools.tool() == ToolKind::Select)
        m_hoverText = describePart(now, *part, event.position());
    if (toolCanAim(event.position()))
        m_tools.move(pointerAt(event.position(), event.modifiers(), part));
    update();
}

void SceneCanvas::click(const QMouseEvent& event) {
    const Pointer pointer = pointerAt(event.position(), event.modifiers(), pickPart(shot(), event.position()));
    if (event.button() == Qt::RightButton) {
        m_tools.rightClick(pointer, event.globalPosition().toPoint(), this);
    } else if (event.button() == Qt::LeftButton) {
        if (const std::optional<int> marker = pickMarker(shot(), event.position())) {
            emit m_workspace.markerClicked(shot().pose.overlay->markers[*marker].id);
        } else if (toolCanAim(event.position())) {
            m_tools.press(pointer);
            m_tools.release(pointer);
        }
    }
}

SceneCanvas::Drag SceneCanvas::beginDrag(Qt::KeyboardModifiers modifiers) {
    if (m_press.button != Qt::LeftButton)
        return modifiers.testFlag(Qt::ShiftModifier) ? Drag::Orbit : Drag::Pan;
    const bool selecting = m_tools.tool() == ToolKind::Select;
    if (selecting && modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier))
        return Drag::Box;
    const Pointer pointer = pointerAt(m_press.at, modifiers, pickPart(shot(), m_press.at));
    // Slabs fill the view, so a drag that starts on one still orbits.
    const bool onSelection =
        pointer.piece && pointer.piece->kind != MemberKind::Slab && m_workspace.selection().contains(*pointer.piece);
    const bool onGrip = std::ranges::any_of(m_tools.preview().grips, [&](Vector3 grip) {
        return distance(grip.plan(), pointer.at) <= 0.8 * pointer.tolerance;
    });
    if (!m_tools.editing() || !m_camera.onFloor(m_press.at, 0) || (selecting && !onSelection && !onGrip))
        return Drag::Orbit;
    m_tools.press(pointer);
    return Drag::Tool;
}

void SceneCanvas::mousePressEvent(QMouseEvent* event) {
    // The tool is waiting for the left button to be let go.
    if (m_press.drag == Drag::Tool)
        return;
    m_press = {event->button(), event->position()};
    m_cursor = event->position();
}

void SceneCanvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF last = m_cursor.value_or(event->position());
    m_cursor = event->position();
    if (!(event->buttons() & m_press.button)) {
        m_press = {};
        hover(*event);
        return;
    }
    QPointF moved = event->position() - last;
    if (m_press.drag == Drag::None) {
        moved = event->position() - m_press.at;
        if (moved.manhattanLength() < QApplication::startDragDistance() / 2.0)
            return;
        m_press.drag = beginDrag(event->modifiers());
    }
    if (m_press.drag == Drag::Tool)
        m_tools.move(pointerAt(event->position(), event->modifiers(), std::nullopt));
    if (m_press.drag == Drag::Box || m_press.drag == Drag::Tool) {
        update();
        return;
    }
    if (m_press.drag == Drag::Orbit)
        m_camera.orbit(moved);
    else
        m_camera.pan(moved);
    cameraMoved();
}

void SceneCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != m_press.button)
        return;
    const Press press = std::exchange(m_press, {});
    if (press.drag == Drag::None) {
        click(*event);
    } else if (press.drag == Drag::Tool) {
        m_tools.release(pointerAt(event->position(), event->modifiers(), pickPart(shot(), event->position())));
    } else if (press.drag == Drag::Box) {
        Selection selection =
            piecesInBox(shot(), QRectF(press.at, event->position()).normalized(), event->position().x() < press.at.x());
        if (event->modifiers() & Qt::ControlModifier)
            selection.insert(m_workspace.selection().begin(), m_workspace.selection().end());
        m_workspace.select(std::move(selection));
    }
    update();
}

void SceneCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const std::optional<int> part = pickPart(shot(), event->position());
    const bool onNothing = !part && m_tools.tool() == ToolKind::Select;
    if (event->button() == Qt::MiddleButton || (event->button() == Qt::LeftButton && onNothing))
        zoomToFit();
    else if (event->button() != Qt::LeftButton)
        mousePressEvent(event);
    else if (!pickMarker(shot(), event->position()) && toolCanAim(event->position()))
        m_tools.doubleClick(pointerAt(event->position(), event->modifiers(), part));
}

void SceneCanvas::wheelEvent(QWheelEvent* event) {
    m_camera.zoom(std::pow(1.2, event->angleDelta().y() / 120.0), event->position());
    cameraMoved();
}

bool SceneCanvas::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && m_tools.key(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void SceneCanvas::keyPressEvent(QKeyEvent* event) {
    if (m_tools.key(*event))
        return;
    if (event->key() == Qt::Key_Home)
        zoomToFit();
    else
        QWidget::keyPressEvent(event);
}

void SceneCanvas::leaveEvent(QEvent*) {
    m_cursor.reset();
    m_tools.leave();
    update();
}

} // namespace kokoh
