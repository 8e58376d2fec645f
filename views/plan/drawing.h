#pragma once

#include "model/edit/add.h"
#include "model/edit/grid.h"
#include "model/edit/stamps.h"

namespace kokoh {

/// How the building falls onto the sheet: X and Y in a plan; along the grid line and up in an elevation.
struct Projection {
    int storey = 0;
    std::optional<GridLine> elevation;
    Metres position = 0; ///< of that line

    /// Falls back to the plan if there is no such line.
    static Projection of(const Building& building, int storey, std::optional<GridLine> elevation);

    Point flat(Vector3 point) const;
    /// The place in plan of a point on the sheet.
    Point inPlan(Point flat) const;
    /// Whether a point lies in the elevation's plane; always, in a plan.
    bool inPlane(Point point) const;
    /// Of an outline in plan between two heights.
    Polygon silhouette(const Polygon& outline, Metres bottom, Metres top) const;
};

/// One piece on the sheet, in metres.
struct DrawnPiece {
    Piece piece;
    AnyMember member;
    Polygon outline;
    Segment axis;               ///< the centre line; one point for what has none on this sheet
    std::vector<Polygon> holes; ///< doors and windows
    bool profiled = false;      ///< of steel, or otherwise elastic
    bool aside = false;         ///< in plan, drawn beside the beam or wall that would hide it
};

/// A plan or elevation laid out once, to be painted and picked from.
struct Drawing {
    Projection projection;
    std::vector<DrawnPiece> pieces; ///< from back to front
    std::vector<Polygon> faint;     ///< the storey below; in an elevation, walls beyond it and what crosses it
    std::vector<Support> supports;  ///< with `at` on the sheet
    Box extent;                     ///< of the whole building and its grid, so that storeys line up; never empty
};

/// Members reach this far beyond their centre lines, and dimensions keep clear of it.
inline constexpr Metres extentRim = 0.3;

Drawing layOutDrawing(const Building& building, const Projection& projection);

/// Small things win over the large ones that they lie on.
const DrawnPiece* pickPiece(const Drawing& drawing, Point at, Metres tolerance);

} // namespace kokoh
