#pragma once

#include "solver/layout/wall_bays.h"
#include "views/plan/drawing.h"
#include "views/scene/overlay.h"

#include <QWidget>

namespace kokoh {

/// A bay as the canvas shows it: by its rule, or by its value if it has one.
struct ShownBay {
    WallBay bay;
    std::optional<double> value;
    QString tip;
};

/// The ground-storey plan with the bays where a wall could stand, to point at and click.
class BayCanvas : public QWidget {
public:
    explicit BayCanvas(std::function<void(int bay)> clicked);

    /// With no scale, a key to the rules stands in place of the legend.
    void showBays(const Building& building, std::vector<ShownBay> bays, std::optional<ColourScale> scale);
    /// Marks a bay as the mouse would; -1 for none.
    void highlight(int bay);
    QPoint positionOf(Point point) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    QPointF mapped(Point point) const;
    int bayAt(QPointF position) const;
    void paintMembers(QPainter& painter, std::initializer_list<MemberKind> kinds) const;
    void paintGridNames(QPainter& painter) const;
    void paintKey(QPainter& painter) const;
    void paintTip(QPainter& painter) const;

    std::function<void(int)> m_clicked;
    Drawing m_drawing;
    Grid m_grid;
    std::vector<ShownBay> m_bays;
    std::optional<ColourScale> m_scale;
    int m_hovered = -1;
};

} // namespace kokoh
