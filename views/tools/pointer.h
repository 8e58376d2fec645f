#pragma once

#include "model/edit/grid.h"

#include <QString>
#include <Qt>

#include <optional>
#include <vector>

namespace kokoh {

/// Where the cursor is in an elevation, besides its place in plan.
struct ElevationAim {
    GridLine line;
    Metres height = 0;
};

/// The cursor as any view hands it to the tools.
struct Pointer {
    Point at;                   ///< on the active floor, at elevation(activeStorey + 1)
    Metres tolerance = 0.2;     ///< what about ten pixels measure there
    std::optional<Piece> piece; ///< under the cursor, on any storey
    Qt::KeyboardModifiers modifiers;
    std::optional<ElevationAim> elevation; ///< only from an elevation
    std::optional<GridLine> bubble;        ///< the grid line whose bubble is under the cursor
};

/// An outline in plan, drawn at both heights and joined at its corners if they differ.
struct PreviewShape {
    enum class Role {
        Member,  ///< what a click would add, or where a drag would put it
        Refused, ///< likewise, but it cannot go there
        Guide    ///< a dashed line or selection box
    };
    Polygon outline; ///< two points make a line; more are closed
    Metres bottom = 0;
    Metres top = 0;
    Role role = Role::Member;
    std::vector<Metres> heights; ///< of each point of what slopes, which is then drawn once, through them

    bool operator==(const PreviewShape&) const = default;
};

enum class SnapKind { Free, Grid, GridLine, Joint, Midpoint, Member };

struct SnapMark {
    Vector3 at;
    SnapKind kind = SnapKind::Free;

    bool operator==(const SnapMark&) const = default;
};

/// What a view draws over the building while a tool is at work. It is no part of the document.
struct ToolPreview {
    std::vector<PreviewShape> shapes;
    std::optional<SnapMark> snap;
    std::optional<Piece> hover;
    QString label;              ///< the length so far, or what is being typed: shown beside the cursor
    std::vector<Vector3> grips; ///< ends and corners that a drag would stretch

    bool operator==(const ToolPreview&) const = default;
};

} // namespace kokoh
