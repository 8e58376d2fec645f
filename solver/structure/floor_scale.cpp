#include "solver/structure/floor_scale.h"

namespace kokoh {

void FloorScale::sum(WeightPart part, Kilonewtons weight, Point at, SquareMetres gyrationSquared) {
    const Point arm = at - m_origin;
    m_parts.*part += weight;
    m_weight += weight;
    m_moment = m_moment + arm * weight;
    m_secondMoment += weight * (dot(arm, arm) + gyrationSquared);
}

void FloorScale::addPoint(WeightPart part, Kilonewtons weight, Point at) {
    addLine(part, weight, at, at);
}

void FloorScale::addLine(WeightPart part, Kilonewtons weight, Point from, Point to) {
    if (weight == 0)
        return;
    sum(part, weight, (from + to) * 0.5, dot(to - from, to - from) / 12);
    if (!m_keepsPlaces)
        return;
    // An even count shares the weight equally between two ends with no node between them.
    constexpr Metres longestPair = 0.6;
    const int count = std::max(1, 2 * static_cast<int>(std::ceil(distance(from, to) / longestPair)));
    for (int i = 0; i < count; ++i)
        m_places.push_back({from + (to - from) * ((i + 0.5) / count), weight / count});
}

void FloorScale::addArea(WeightPart part, Kilonewtons weight, const AreaProperties& area, const Polygon* outline) {
    if (weight == 0)
        return;
    sum(part, weight, area.centroid, area.polarMoment / area.area);
    for (std::size_t i = 0; m_keepsPlaces && outline && i < outline->size(); ++i)
        m_places.push_back({(*outline)[i], weight / static_cast<double>(outline->size())});
}

void FloorScale::weigh(Floor& floor) const {
    floor.centreOfMass = m_weight > 0 ? m_origin + m_moment * (1 / m_weight) : floor.extent.centre();
    if (floor.held)
        return;
    floor.parts = m_parts;
    floor.weight = m_weight;
    floor.pointWeights = m_places;
    const double polar = m_weight > 0 ? m_secondMoment - dot(m_moment, m_moment) / m_weight : 0;
    // Weight on a single point leaves only rounding error.
    floor.polarInertia = polar > 1e-9 * m_secondMoment ? polar / gravityAcceleration : 0;
}

} // namespace kokoh
