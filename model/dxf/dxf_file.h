#pragma once

#include "model/underlay.h"

#include <map>

namespace kokoh {

inline constexpr int largestDxfMegabytes = 100;
/// With every block in its places, each insertion counting as one.
inline constexpr int mostDxfPoints = 3'000'000;
inline constexpr int deepestDxfBlocks = 32;
inline constexpr int mostDxfLayers = 2000;

struct DxfPlan {
    /// In the drawing's own unit. Layers are in order of name; those that are off or frozen are not visible.
    Underlay drawing;
    int statedUnit = 0;             ///< $INSUNITS
    std::map<QString, int> leftOut; ///< how many entities of each type that is not read
};

/// Reads the model space of an ASCII DXF, seen from above. Throws InputError, naming the source and the line.
DxfPlan parseDxf(const QByteArray& bytes, const QString& source);
DxfPlan loadDxf(const QString& path);
/// Whether it ends in .dxf, or in .dwg, of which loadDxf says what to do.
bool namesDrawing(const QString& path);

/// A sentence; empty if everything was read.
QString leftOutText(const DxfPlan& plan);

} // namespace kokoh
