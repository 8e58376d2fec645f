#pragma once

#include "model/dxf/column_outlines.h"

namespace kokoh {

/// The centre line of a beam or wall.
struct DrawnLine {
    Point from;
    Point to;
    Metres width = 0; ///< 0 if the drawing gives none
    bool wall = false;

    Metres length() const { return distance(from, to); }
};

/// The layer's straight pieces, with those that go on from each other or overlap made one.
std::vector<DrawnLine> straightLines(const UnderlayLayer& layer);

struct PairedLines {
    std::vector<DrawnLine> centreLines;
    int unpaired = 0;       ///< lines that have no partner and are too long to close an end
    double pairedShare = 0; ///< of the length of all lines
};

/// The middles between parallel lines 0.08 to 1 m apart, the closest pairs first.
PairedLines pairFaces(const std::vector<DrawnLine>& faces);

/// Carries ends that stop at the face of another line, or a little past its middle, to where the centre lines cross.
void joinLineEnds(std::vector<DrawnLine>& lines);

/// Where the guides cross within the column, else the nearest place within it on one of them. Nothing if none meets it.
std::optional<Point> placeOnGuides(const DrawnColumn& column, const std::vector<DrawnLine>& guides);

/// Members join only on their centre lines, so a line that meets the column's outline is led to `joint`.
void leadThroughColumn(std::vector<DrawnLine>& lines, const DrawnColumn& column, Point joint);

} // namespace kokoh
