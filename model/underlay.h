#pragma once

#include "model/geometry.h"

#include <QList>
#include <QString>

namespace kokoh {

/// Straight segments from point to point. Arcs are cut into chords.
struct UnderlayPath {
    std::vector<Point> points;
    bool closed = false; ///< the last point joins the first

    bool operator==(const UnderlayPath&) const = default;
};

struct UnderlayCircle {
    Point centre;
    Metres radius = 0;

    bool operator==(const UnderlayCircle&) const = default;
};

struct UnderlayLayer {
    QString name;
    bool visible = true;
    QList<UnderlayPath> paths;
    QList<UnderlayCircle> circles;
    QList<Point> points;

    bool operator==(const UnderlayLayer&) const = default;
};

/// A drawing under the plan, in the building's coordinates. No analysis reads it. QList shares the shapes between
/// copies of the building, and compares shared lists without reading them.
struct Underlay {
    QString source; ///< the drawing's file name
    bool visible = true;
    QList<UnderlayLayer> layers;

    bool operator==(const Underlay&) const = default;
};

} // namespace kokoh
