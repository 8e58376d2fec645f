#include "solver/design/wall_section_strength.h"

#include "model/standards/sni2847/reduction.h"

namespace kokoh {
namespace {

constexpr int depthSteps = 60;

/// The neutral axis over the section's depth: from almost nothing, by equal ratios, to far beyond the section.
double neutralAxisShare(int step) {
    if (step == 0 || step == depthSteps)
        return step == 0 ? 1e-7 : 1e4;
    return 0.005 * std::pow(600.0, (step - 1.0) / (depthSteps - 2));
}

} // namespace

WallSectionStrength::WallSectionStrength(const Building& building, const Section& web, const WallOutline& outline,
                                         std::span<const Section* const> columns) {
    m_parts.push_back({sni2847::wallSection(building, web, outline.length), -outline.centroid, sni2847::topFace});
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const WallColumn& column = outline.columns[index];
        m_parts.push_back({sni2847::frameSection(building, *columns[index]), column.position - outline.centroid,
                           column.along, column.share});
        const auto [middle, length] = outline.overlapWith(column);
        m_parts.push_back(
            {{.width = std::min(outline.thickness, column.breadth), .depth = length, .fc = m_parts.front().section.fc},
             middle - outline.centroid,
             sni2847::topFace,
             -1});
    }
    for (Part& part : m_parts) {
        part.section.spiral = false;
        m_axialLimit += part.share * part.section.designAxialLimit();
    }
    m_inPlane = traceCurve(true);
    if (!columns.empty())
        m_across = traceCurve(false);
}

WallSectionStrength::Curve WallSectionStrength::traceCurve(bool inPlane) const {
    const auto faceOf = [&](const Part& part, double sign) {
        return (inPlane ? part.along : perpendicular(part.along)) * sign;
    };
    const auto edgeOf = [&](const Part& part, double sign) {
        return (inPlane ? sign * part.position : 0) + sni2847::reachToward(part.section, faceOf(part, sign));
    };
    const auto outermost = [&](double sign) {
        Metres edge = 0;
        for (const Part& part : m_parts)
            edge = std::max(edge, edgeOf(part, sign));
        return edge;
    };
    const Part& latestToYield =
        *std::ranges::max_element(m_parts, {}, [](const Part& part) { return part.section.fy; });
    Curve curve{.depth = outermost(1) + outermost(-1)};
    for (int index = 0; index <= 2 * depthSteps; ++index) {
        const double sign = index <= depthSteps ? 1 : -1;
        const Metres edge = outermost(sign);
        sni2847::UltimateState sum{.neutralAxis =
                                       curve.depth * neutralAxisShare(std::min(index, 2 * depthSteps - index)),
                                   .tensileStrain = -HUGE_VAL};
        for (const Part& part : m_parts) {
            const sni2847::UltimateState state =
                sni2847::stateAtDepth(part.section, faceOf(part, sign), sum.neutralAxis, edge - edgeOf(part, sign));
            sum.axial += part.share * state.axial;
            sum.moment += part.share * (sign * state.moment + (inPlane ? state.axial * part.position : 0));
            sum.tensileStrain = std::max(sum.tensileStrain, state.tensileStrain);
        }
        sum.phi = sni2847::flexurePhi(latestToYield.section, sum.tensileStrain);
        const Radians angle = std::atan2(sum.axial, sum.moment / curve.depth);
        curve.angles.push_back(index == 0 ? angle
                                          : curve.angles.back() +
                                                std::max(0.0, std::remainder(angle - curve.angles.back(), 2 * pi)));
        curve.states.push_back(sum);
    }
    return curve;
}

sni2847::Utilisation WallSectionStrength::utilisationOn(const Curve& curve, Kilonewtons compression,
                                                        KilonewtonMetres moment) const {
    Radians angle = std::atan2(compression, moment / curve.depth);
    angle += angle < curve.angles.front() ? 2 * pi : 0;
    const auto next = std::clamp<std::ptrdiff_t>(std::ranges::upper_bound(curve.angles, angle) - curve.angles.begin(),
                                                 1, std::ssize(curve.angles) - 1);
    const sni2847::UltimateState& before = curve.states[next - 1];
    const sni2847::UltimateState& after = curve.states[next];
    const Point demand{moment, compression};
    const Point from{before.moment, before.axial};
    const Point edge = Point{after.moment, after.axial} - from;
    const double sweep = cross(demand, edge);
    const double share = sweep > 0 ? std::clamp(cross(from, demand) / sweep, 0.0, 1.0) : 0;
    const Point strength = from + edge * share;
    const double phi = std::lerp(before.phi, after.phi, share);
    return {std::hypot(moment / curve.depth, compression) / std::hypot(strength.x / curve.depth, strength.y) / phi,
            phi};
}

sni2847::Utilisation WallSectionStrength::utilisation(Kilonewtons compression, Point moments, double floor) const {
    sni2847::Utilisation used = utilisationOn(m_inPlane, compression, moments.y);
    if (moments.x != 0 && !m_across.states.empty()) {
        // However the load is split in two, the sum of the parts' ratios bounds that of the whole. It is least where
        // both parts reach their strength under the same axial force.
        used.ratio += utilisationOn(m_across, 0, moments.x).ratio;
        std::array<double, 2> shares{0, 1};
        for (int step = 0; step < 10 && used.ratio > floor; ++step) {
            const double share = (shares[0] + shares[1]) / 2;
            const auto own = utilisationOn(m_inPlane, share * compression, moments.y);
            const auto other = utilisationOn(m_across, (1 - share) * compression, moments.x);
            shares[own.ratio * (1 - share) > other.ratio * share ? 0 : 1] = share;
            if (step == 9 && own.ratio + other.ratio < used.ratio)
                used = {own.ratio + other.ratio, std::lerp(other.phi, own.phi, share)};
        }
    }
    const double onCap = compression / m_axialLimit;
    return onCap > used.ratio ? sni2847::Utilisation{onCap, sni2847::compressionPhi(m_parts.front().section)} : used;
}

sni2847::UltimateState WallSectionStrength::stateUnder(Kilonewtons compression, int end) const {
    const auto at = [&](int step) { return m_inPlane.states[end == 1 ? step : 2 * depthSteps - step]; };
    int step = 1;
    while (step < depthSteps - 1 && at(step).axial < compression)
        ++step;
    const sni2847::UltimateState before = at(step - 1);
    const sni2847::UltimateState after = at(step);
    const double share = after.axial > before.axial
                             ? std::clamp((compression - before.axial) / (after.axial - before.axial), 0.0, 1.0)
                             : 0;
    return {.axial = compression,
            .moment = std::lerp(before.moment, after.moment, share) * (end == 1 ? 1 : -1),
            .neutralAxis = std::lerp(before.neutralAxis, after.neutralAxis, share)};
}

sni2847::InteractionDiagram WallSectionStrength::diagram() const {
    sni2847::InteractionDiagram diagram;
    Point last;
    for (const sni2847::UltimateState& state : m_inPlane.states) {
        diagram.nominal.push_back({state.moment, state.axial});
        const Point design = diagram.nominal.back() * state.phi;
        if ((design.y > m_axialLimit) != (last.y > m_axialLimit))
            diagram.design.push_back(last + (design - last) * ((m_axialLimit - last.y) / (design.y - last.y)));
        if (design.y <= m_axialLimit)
            diagram.design.push_back(design);
        last = design;
    }
    return diagram;
}

std::optional<WallSectionStrength> wallSectionStrength(const Structure& structure, const Section& web,
                                                       const WallOutline& outline) {
    std::vector<const Section*> columns;
    for (const WallColumn& column : outline.columns) {
        columns.push_back(&structure.sectionOf(structure.spans[column.spans[0]]));
        if (!isReinforced(*columns.back()))
            return std::nullopt;
    }
    return WallSectionStrength(structure.building, web, outline, columns);
}

std::vector<long> strengthKeyOf(const Structure& structure, const WallOutline& outline) {
    const auto fine = [](double value) { return std::lround(value * 1e4); };
    std::vector<long> key{fine(outline.length)};
    for (const WallColumn& column : outline.columns)
        key.insert(key.end(), {structure.spans[column.spans[0]].section, fine(column.position), fine(column.along.x),
                               fine(column.along.y), fine(column.share)});
    return key;
}

} // namespace kokoh
