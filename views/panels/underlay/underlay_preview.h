#pragma once

#include "model/dxf/tracing.h"

#include <QWidget>

namespace kokoh {

/// The drawing with its overall dimensions, what would be traced from it, and the building's own columns and walls.
class UnderlayPreview : public QWidget {
public:
    UnderlayPreview();

    void present(const Underlay& drawing, const Tracing& tracing, const Building& building);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Underlay m_drawing;
    Tracing m_tracing;
    std::vector<Polygon> m_standing; ///< one point for a column, two for a wall
    Box m_drawn;
    Box m_extent;
};

} // namespace kokoh
