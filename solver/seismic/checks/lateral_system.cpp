#include "solver/seismic/checks/lateral_system.h"

#include "solver/seismic/storey_drift.h"

namespace kokoh {

std::vector<LateralElement> lateralElements(const Structure& structure) {
    std::vector<LateralElement> elements;
    for (const Pier& pier : structure.piers)
        elements.push_back({pier.piece, pier.from, pier.to});
    for (const BeamRun& run : structure.beamRuns) {
        const Span& first = structure.spans[run.spans.front()];
        const Span& last = structure.spans[run.spans.back()];
        const bool held = structure.joints[first.start].supported && structure.joints[last.end].supported;
        if (held && !first.slopes() && !first.onWall && !first.releases.start.major && !last.releases.end.major)
            elements.push_back({first.piece, planOf(structure, first.start), planOf(structure, last.end)});
    }
    return elements;
}

Polygon uprightPoints(const Structure& structure, int storey) {
    Polygon points;
    for (const Span& span : structure.spans) {
        if (span.isColumn() && span.piece.storey == storey)
            points.push_back(planOf(structure, span.start));
    }
    for (const Panel& panel : structure.panels) {
        if (panel.piece.storey == storey && !panel.opening && structure.joints[panel.corners[0]].drop == 0)
            points.insert(points.end(), {planOf(structure, panel.corners[0]), planOf(structure, panel.corners[1])});
    }
    return points;
}

QString placeName(const Structure& structure, int storey, std::optional<Axis> axis) {
    const QString& name = structure.building.storeys[storey].name;
    return axis ? name + QStringLiteral(", ") + axisName(*axis) : name;
}

std::optional<Piece> uprightNear(const Structure& structure, int storey, std::optional<Point> point) {
    std::optional<Piece> nearest;
    Metres least = HUGE_VAL;
    const auto consider = [&](const Piece& piece, Point at) {
        const Metres away = distance(at, point.value_or(structure.floors[storey].centreOfMass));
        if (piece.storey == storey && away < least) {
            least = away;
            nearest = piece;
        }
    };
    for (const Span& span : structure.spans) {
        if (span.isColumn())
            consider(span.piece, planOf(structure, span.start));
    }
    for (const Pier& pier : structure.piers)
        consider(pier.piece, (pier.from + pier.to) * 0.5);
    return nearest;
}

} // namespace kokoh
