#pragma once

#include "solver/structure/structure.h"

namespace kokoh {

using WeightPart = Kilonewtons WeightParts::*;

/// Sums a floor's seismic weight with its first and second moments.
class FloorScale {
public:
    /// `keepsPlaces` is for a floor that is not rigid.
    FloorScale(Point origin, bool keepsPlaces) : m_origin(origin), m_keepsPlaces(keepsPlaces) {}

    void addPoint(WeightPart part, Kilonewtons weight, Point at);
    void addLine(WeightPart part, Kilonewtons weight, Point from, Point to);
    /// `outline` takes the weight's place; it is null for a plate, whose mesh does that.
    void addArea(WeightPart part, Kilonewtons weight, const AreaProperties& area, const Polygon* outline);
    void weigh(Floor& floor) const;

private:
    void sum(WeightPart part, Kilonewtons weight, Point at, SquareMetres gyrationSquared);

    Point m_origin;
    bool m_keepsPlaces;
    WeightParts m_parts;
    Kilonewtons m_weight = 0;
    Point m_moment;
    double m_secondMoment = 0;
    std::vector<PointWeight> m_places;
};

} // namespace kokoh
