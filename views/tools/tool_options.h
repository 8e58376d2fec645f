#pragma once

#include "model/edit/bracing.h"
#include "model/edit/stamps.h"

#include <map>

namespace kokoh {

/// The storeys that a gesture in plan or 3D acts on. In an elevation it acts on those that it covers.
enum class StoreyScope { All, Active, Range };
enum class OutlineShape { Bay, Rectangle, Polygon };

struct ToolOptions {
    StoreyScope scope = StoreyScope::All;
    StoreyRange range;
    std::map<MemberKind, QString> sections; ///< a kind with none takes the first that fits

    Degrees columnAngle = 0;
    bool beamsOnGrid = false; ///< a box fills the grid lines within it
    KilonewtonsPerMetre beamDead = 0;
    BracePattern bracing = BracePattern::Diagonal;
    QString braceSection; ///< if there is none such, the first of steel, or else a new one
    bool bracesPinned = true;
    WallStamp stamp = WallStamp::I;
    int quarterTurns = 0;
    bool couplingBeam = false; ///< in place of a door
    WallOpening opening{0, 1.2, 2.1, 0};
    OutlineShape outline = OutlineShape::Bay;
    Kilopascals slabDead = 1.5;
    Kilopascals slabLive = 2.4;
    Kilonewtons pointDead = 10;
    Kilonewtons pointLive = 0;

    bool moveCopies = false; ///< for rotation too
    bool mirrorCopies = true;
    int arrayCopies = 2;

    QString section(MemberKind kind) const { return sections.contains(kind) ? sections.at(kind) : QString(); }
    bool operator==(const ToolOptions&) const = default;
};

} // namespace kokoh
