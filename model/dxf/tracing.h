#pragma once

#include "model/building.h"
#include "model/dxf/member_lines.h"

#include <QStringList>

#include <map>

namespace kokoh {

/// In the layers of one role.
inline constexpr int mostTracedPoints = 20'000;

/// What a layer is turned into. Beams and walls are drawn by their centre lines, or by both faces.
enum class LayerRole { None, Grid, Columns, Beams, BeamOutlines, Walls, WallOutlines };

/// Translated, in the order of the enumeration.
QStringList layerRoleNames();
/// From the usual English and Indonesian names of layers, and from how their lines lie. The layer is in metres.
LayerRole likelyRoleOf(const UnderlayLayer& layer);

struct TraceChoices {
    std::map<QString, LayerRole> roles; ///< by layer name
    StoreyRange storeys;
    bool centreColumns = true; ///< moves a column to the beam, wall or grid lines that pass through it
};

/// What the chosen layers show, not yet added to the building.
struct Tracing {
    Grid grid;
    std::vector<DrawnColumn> columns;
    std::vector<DrawnLine> lines;
    StoreyRange storeys;
    QStringList notes; ///< translated sentences on what was left out, moved or assumed

    int wallCount() const;
    int beamCount() const { return static_cast<int>(lines.size()) - wallCount(); }
    /// "Grid lines: 17 · Columns: 15 · Beams: 6 · Walls: 6"
    QString tally() const;
};

/// Lines are led to the building's own columns too. Throws InputError if the layers hold too much.
Tracing traceUnderlay(const Underlay& underlay, const TraceChoices& choices, const Building& building);

/// Adds what the building does not have already. A member takes a section of its drawn size, which is made, with no
/// bars, if there is none; one drawn with no size takes the first section of its kind.
void addTracing(Building& building, const Tracing& tracing);

/// Storeys L1, L2 … and nothing else, for a drawing to fill.
Building blankBuilding(const QString& name, int storeyCount, Metres storeyHeight);

} // namespace kokoh
