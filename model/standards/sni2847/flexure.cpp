#include "model/standards/sni2847/flexure.h"

#include "model/standards/sni2847/reduction.h"

#include <algorithm>
#include <array>

namespace kokoh::sni2847 {
namespace {

constexpr double crushingStrain = 0.003;
constexpr double blockStress = 0.85;

/// An area and its first moments about the section's centre.
struct Block {
    SquareMetres area = 0;
    Point moment;
};

/// The part of a circle farther than `edge` from its centre, toward the face.
Block circleBeyond(Metres radius, Point face, Metres edge) {
    const double cosine = std::clamp(edge / radius, -1.0, 1.0);
    const double sine = std::sqrt(1 - square(cosine));
    return {square(radius) * (std::acos(cosine) - sine * cosine), face * (2 * std::pow(radius * sine, 3) / 3)};
}

Block rectangleBeyond(Point half, Point face, Metres edge) {
    const std::array<Point, 4> corners{{{-half.x, -half.y}, {half.x, -half.y}, half, {-half.x, half.y}}};
    std::array<Point, 6> kept;
    std::size_t count = 0;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Point from = corners[i];
        const Point to = corners[(i + 1) % corners.size()];
        const double fromSide = dot(from, face) - edge;
        const double toSide = dot(to, face) - edge;
        if (fromSide >= 0)
            kept[count++] = from;
        if ((fromSide >= 0) != (toSide >= 0))
            kept[count++] = from + (to - from) * (fromSide / (fromSide - toSide));
    }
    Block block;
    for (std::size_t i = 0; i < count; ++i) {
        const Point next = kept[(i + 1) % count];
        const SquareMetres triangle = cross(kept[i], next) / 2;
        block.area += triangle;
        block.moment = block.moment + (kept[i] + next) * (triangle / 3);
    }
    return block;
}

ReinforcedSection withMaterials(ReinforcedSection shape, const Building& building, const Section& section,
                                StrengthFactors factors) {
    const Rebar& rebar = building.rebarOf(section);
    shape.fc = building.concreteOf(section).fc * factors.concrete;
    shape.fy = rebar.fy * factors.rebar;
    shape.steelModulus = rebar.modulus;
    return shape;
}

} // namespace

StrengthFactors expectedStrength(const Building& building, StrengthFactors standard) {
    const ExpectedStrength& given = building.modelling.expectedStrength;
    return {given.concrete.value_or(standard.concrete), given.rebar.value_or(standard.rebar)};
}

SquareMetres ReinforcedSection::grossArea() const {
    return circular ? pi * square(depth) / 4 : width * depth;
}

SquareMetres ReinforcedSection::steelArea() const {
    SquareMetres total = 0;
    for (const BarPosition& bar : bars)
        total += bar.area;
    return total;
}

Kilonewtons ReinforcedSection::squashLoad() const {
    // Steel stronger than 600 MPa has not yielded when the concrete crushes.
    const Megapascals stress = std::min(fy, crushingStrain * steelModulus);
    return (blockStress * fc * (grossArea() - steelArea()) + stress * steelArea()) * kPaPerMPa;
}

Kilonewtons ReinforcedSection::designAxialLimit() const {
    return compressionPhi(*this) * (spiral ? 0.85 : 0.80) * squashLoad();
}

Kilonewtons ReinforcedSection::tensileStrength() const {
    return fy * steelArea() * kPaPerMPa;
}

ReinforcedSection frameSection(const Building& building, const Section& section, StrengthFactors factors,
                               BeamZone zone) {
    const GrossSection gross = grossSection(section);
    const auto* column = std::get_if<ColumnSection>(&section.shape);
    const bool circular = column && column->circular;
    return withMaterials({gross.width, gross.depth, circular, circular && column->spiral, barLayout(section, zone)},
                         building, section, factors);
}

ReinforcedSection wallSection(const Building& building, const Section& section, Metres length,
                              StrengthFactors factors) {
    return withMaterials({section.as<WallSection>().thickness, length, false, false, wallBarLayout(section, length)},
                         building, section, factors);
}

double stressBlockFactor(Megapascals fc) {
    return fc >= 55 ? 0.65 : std::min(0.85, 0.85 - 0.05 * (fc - 28) / 7);
}

Metres reachToward(const ReinforcedSection& section, Point face) {
    if (section.circular)
        return section.depth / 2;
    return (std::abs(face.x) * section.width + std::abs(face.y) * section.depth) / 2;
}

UltimateState stateAtDepth(const ReinforcedSection& section, Point face, Metres neutralAxis, Metres setback) {
    const Metres reach = reachToward(section, face) + setback;
    const Metres blockDepth = stressBlockFactor(section.fc) * neutralAxis;
    const Block block = section.circular
                            ? circleBeyond(section.depth / 2, face, reach - blockDepth)
                            : rectangleBeyond({section.width / 2, section.depth / 2}, face, reach - blockDepth);
    const Megapascals concreteStress = blockStress * section.fc;
    double force = concreteStress * block.area;
    Point moments = block.moment * concreteStress;
    Metres farthest = 0;
    for (const BarPosition& bar : section.bars) {
        const Metres depth = reach - dot(bar.at, face);
        const double strain = crushingStrain * (1 - depth / neutralAxis);
        // A bar displaces concrete gradually as the block's edge crosses it, so that force rises smoothly with depth.
        const double inBlock = std::clamp((blockDepth - depth) / bar.diameter + 0.5, 0.0, 1.0);
        const Megapascals stress =
            std::clamp(section.steelModulus * strain, -section.fy, section.fy) - inBlock * concreteStress;
        force += stress * bar.area;
        moments = moments + bar.at * (stress * bar.area);
        farthest = std::max(farthest, depth);
    }
    const double tensileStrain = crushingStrain * (farthest / neutralAxis - 1);
    moments = moments * kPaPerMPa;
    return {force * kPaPerMPa, moments,       dot(moments, face),
            neutralAxis,       tensileStrain, flexurePhi(section, tensileStrain)};
}

UltimateState momentStrength(const ReinforcedSection& section, Point face, Kilonewtons compression) {
    const Metres depth = 2 * reachToward(section, face);
    if (compression >= section.squashLoad())
        return {section.squashLoad(), {}, 0, depth, -crushingStrain, compressionPhi(section)};
    if (compression <= -section.tensileStrength())
        return {-section.tensileStrength(), {}, 0, 0, 1, tensionPhi};
    // False position with the Illinois rule, on c / (c + depth), which stays between 0 and 1.
    std::array<double, 2> ends{0, 1};
    std::array<Kilonewtons, 2> errors{-section.tensileStrength() - compression, section.squashLoad() - compression};
    const Kilonewtons tolerance = 1e-9 * section.squashLoad();
    UltimateState state;
    for (int step = 0, lastSide = -1; step < 100; ++step) {
        const double trial =
            std::clamp((ends[0] * errors[1] - ends[1] * errors[0]) / (errors[1] - errors[0]), 1e-9, 1 - 1e-9);
        state = stateAtDepth(section, face, depth * trial / (1 - trial));
        const Kilonewtons error = state.axial - compression;
        if (std::abs(error) <= tolerance)
            break;
        const int side = error > 0 ? 1 : 0;
        ends[side] = trial;
        errors[side] = error;
        if (side == lastSide)
            errors[1 - side] /= 2;
        lastSide = side;
    }
    return state;
}

KilonewtonMetres largestMoment(const ReinforcedSection& section, Point face, Kilonewtons least, Kilonewtons most) {
    constexpr int steps = 16;
    KilonewtonMetres largest = 0;
    for (int step = 0; step <= steps; ++step)
        largest = std::max(largest, momentStrength(section, face, least + (most - least) * step / steps).moment);
    return largest;
}

} // namespace kokoh::sni2847
