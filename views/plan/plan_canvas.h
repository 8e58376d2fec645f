#pragma once

#include "views/plan/plan_scene.h"
#include "views/tools/pointer.h"

#include <QPixmap>
#include <QWidget>

#include <memory>

namespace kokoh {

class ToolBox;
class Workspace;

/// Shows the plan or an elevation, zooms and pans it, and hands the mouse and keys to the tools.
class PlanCanvas : public QWidget {
    Q_OBJECT

public:
    PlanCanvas(Workspace& workspace, ToolBox& tools, QWidget* parent = nullptr);

    std::optional<GridLine> elevation() const { return m_elevation; }
    void setElevation(std::optional<GridLine> line);
    const PlanLayers& layers() const { return m_layers; }
    void setLayers(const PlanLayers& layers);
    /// What the user has chosen to see, and from where.
    struct Outlook {
        std::optional<GridLine> elevation;
        PlanLayers layers;
        std::optional<PlanCamera> camera; ///< absent while it fits the building
    };
    Outlook outlook() const { return {m_elevation, m_layers, m_fitted ? std::nullopt : std::optional(m_camera)}; }
    void setOutlook(const Outlook& outlook);
    void zoomToFit();
    /// Pixels a metre.
    double scale() const { return m_camera.scale; }
    /// Where a point of the sheet is in the widget: X and Y in plan; along the line and up in an elevation.
    QPointF toWidget(Point point) const { return m_camera.toScreen(point); }
    std::optional<QPointF> bubbleOf(GridLine line) const;
    /// What is said beside the cursor: the tool's label, or the overlay's value there.
    QString hoverText() const;
    /// Without the selection and the tool's preview.
    QImage image(double magnification) const;

signals:
    void elevationChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    /// Lays the drawing out when it is next needed.
    void invalidate();
    const PlanScene& scene() const;
    void look(const PlanCamera& camera, bool fitted);
    void zoomAbout(QPointF point, double factor);
    void reveal(const Piece& piece);
    void showCursorShape();

    Pointer pointerAt(QPointF position, Qt::KeyboardModifiers modifiers) const;
    const PlacedMarker* markerAt(QPointF position) const;
    QString readout() const;
    void paintLiveCentres(Easel& easel) const;

    Workspace& m_workspace;
    ToolBox& m_tools;
    std::optional<GridLine> m_elevation;
    PlanLayers m_layers;
    Grid m_grid;         ///< as last fitted
    Metres m_height = 0; ///< likewise
    mutable std::optional<PlanScene> m_scene;
    mutable std::shared_ptr<const Overlay> m_overlay; ///< the scene's

    PlanCamera m_camera;
    bool m_fitted = true; ///< the user has not zoomed or panned, so the view follows the widget and the grid
    QPixmap m_backdrop;   ///< the scene as painted, so that a moving cursor costs only its own marks

    std::optional<QPointF> m_cursor;
    std::optional<QPointF> m_panFrom;
    bool m_panned = false;
};

} // namespace kokoh
