#pragma once

#include "views/scene/shot.h"
#include "views/tools/pointer.h"
#include "views/viewport/frame_source.h"
#include "views/viewport/scene_source.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

namespace kokoh {

class ToolBox;

struct SceneOutlook {
    SceneOptions options;
    Camera camera;
    Vector3 origin;
    bool fitted = true;
};

/// The 3D view proper. It takes the mouse, and paints text and highlights over the latest frame, so that hovering never
/// draws the building again.
class SceneCanvas : public QWidget {
public:
    SceneCanvas(Workspace& workspace, ToolBox& tools);

    SceneSource& source() { return m_source; }
    /// The one on show, which may lag behind the camera.
    const DrawnFrame& frame() const { return m_frames.frame(); }
    const Camera& camera() const { return m_camera; }
    /// Where a point in building coordinates lies in the view.
    QPointF pixelOf(Vector3 point) const;
    /// What the card beside the cursor says.
    const QString& hoverText() const { return m_hoverText; }

    SceneOutlook outlook() const { return {m_source.options(), m_camera, m_origin, m_fitted}; }
    void setOutlook(const SceneOutlook& outlook);
    void look(StandardView view);
    void zoomToFit();
    /// Holds a swinging mode at its full shape.
    void setPaused(bool paused);
    /// Without the pointer's marks.
    QImage image();

    /// Told whether there is anything to pause.
    std::function<void(bool)> onSwingChanged = [](bool) {};

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    enum class Drag { None, Orbit, Pan, Box, Tool };
    struct Press {
        Qt::MouseButton button = Qt::NoButton;
        QPointF at;
        Drag drag = Drag::None;
    };

    Shot shot() const { return {*m_source.pose(), m_camera, m_swing}; }
    QFont labelFont() const;
    Metres activeFloor() const;
    FrameOrder frameOrder(bool smooth) const;
    void frameArrived();
    void poseArrived();
    void zoomToPiece();
    void startOrStopSwing();
    void swingOn();
    /// While things move, frames that are slow to smooth are drawn rough.
    void redraw(bool moving);
    void cameraMoved();
    Pointer pointerAt(QPointF pixel, Qt::KeyboardModifiers modifiers, std::optional<int> part) const;
    /// What the press turns into, now that the mouse has moved.
    Drag beginDrag(Qt::KeyboardModifiers modifiers);
    bool toolCanAim(QPointF pixel);
    void hover(const QMouseEvent& event);
    void click(const QMouseEvent& event);

    Workspace& m_workspace;
    ToolBox& m_tools;
    SceneSource m_source;
    FrameSource m_frames;
    Camera m_camera;
    Vector3 m_origin;     ///< that the camera measures from
    bool m_fitted = true; ///< the view follows the building's size until the user moves it
    std::optional<Piece> m_revealed;
    double m_swing = 1;
    bool m_paused = false;
    QTimer m_swingTimer;
    QElapsedTimer m_swingClock;
    QTimer m_restTimer;
    bool m_moving = false;
    bool m_smoothIsSlow = true;
    bool m_plainIsSlow = false;
    Press m_press;
    std::optional<QPointF> m_cursor;
    QString m_hoverText;
};

} // namespace kokoh
