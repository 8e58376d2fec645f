#include "solver/nonlinear/fibres/fibre_layout.h"

#include <map>

namespace kokoh {
namespace {

using Cuts = std::vector<Metres>;

/// From -half to half, closer towards the faces, where the compression zone lies.
Cuts gradedCuts(Metres half, int count) {
    Cuts cuts;
    for (int i = 0; i <= count; ++i) {
        const double even = 2.0 * i / count - 1;
        cuts.push_back(half * (0.3 * even + 0.7 * std::sin(even * pi / 2)));
    }
    return cuts;
}

Cuts evenCuts(Metres from, Metres to, int count) {
    Cuts cuts;
    for (int i = 0; i <= count; ++i)
        cuts.push_back(from + (to - from) * i / count);
    return cuts;
}

SquareMetres areaOfBars(const std::vector<BarPosition>& bars) {
    SquareMetres area = 0;
    for (const BarPosition& bar : bars)
        area += bar.area;
    return area;
}

class FibreCutter {
public:
    FibreCutter(const ExpectedMaterials& materials, const GrossSection& gross, bool biaxial) {
        const double modulus = materials.concrete.modulus() * kPaPerMPa;
        m_layout.steelLaw = steelLaw(materials.bars);
        m_layout.yieldStrain = m_layout.steelLaw.yieldStrain();
        m_layout.concreteModulus = static_cast<float>(modulus);
        if (materials.concreteTension)
            m_layout.crackingStress = static_cast<float>(0.33 * std::sqrt(materials.concrete.fc) * kPaPerMPa);
        m_layout.biaxial = biaxial;
        m_layout.faces = m_layout.core = {gross.width / 2, -gross.depth / 2, gross.depth / 2};
        m_layout.crushingStrain = unconfinedLaw(materials.concrete).residualStrain;
        m_layout.rigidity = {modulus * gross.area, modulus * gross.inertiaY, modulus * gross.inertiaZ};
    }

    void setCore(const TiedCore& core, Metres halfDepth, const ConcreteLaw& law) {
        m_layout.core = {core.width / 2, -halfDepth, halfDepth, core.circular};
        m_layout.faces.circular = core.circular;
        m_layout.crushingStrain = law.crushingStrain;
    }

    void addConcrete(Point at, SquareMetres area, const ConcreteLaw& law) {
        const int lane = m_concreteCount++ % laneCount;
        if (lane == 0)
            m_layout.concrete.emplace_back();
        // The lanes after this one are filled too, so that those left over hold a sound law and no area.
        ConcreteBlock& block = m_layout.concrete.back();
        const auto set = [lane](Lanes& lanes, double value) {
            std::fill(lanes.begin() + lane, lanes.end(), static_cast<float>(value));
        };
        const double softening = (law.strength - law.crushingStress) / (law.crushingStrain - law.peakStrain);
        m_layout.firstPeakStrain = std::min(m_layout.firstPeakStrain, law.peakStrain);
        set(block.y, at.x);
        set(block.z, at.y);
        block.area[lane] = static_cast<float>(area);
        set(block.strength, law.strength);
        set(block.peakStrain, law.peakStrain);
        set(block.inversePeakStrain, 1 / law.peakStrain);
        set(block.shape, law.modulus * law.peakStrain / law.strength);
        set(block.softening, softening);
        set(block.crushingStrain, law.crushingStrain);
        set(block.steepening,
            (law.crushingStress - law.residual) / (law.residualStrain - law.crushingStrain) - softening);
        set(block.residual, law.residual);
        set(block.focalStrain, law.strength / law.modulus);
    }

    void addPatch(const Cuts& ys, const Cuts& zs, const ConcreteLaw& law) {
        for (size_t i = 1; i < ys.size(); ++i) {
            for (size_t j = 1; j < zs.size(); ++j)
                addConcrete({(ys[i] + ys[i - 1]) / 2, (zs[j] + zs[j - 1]) / 2},
                            std::abs((ys[i] - ys[i - 1]) * (zs[j] - zs[j - 1])), law);
        }
    }

    void addRing(Metres inner, Metres outer, const ConcreteLaw& law) {
        const Metres radius = std::sqrt((square(inner) + square(outer)) / 2);
        for (int i = 0; i < laneCount; ++i)
            addConcrete(rotated({radius, 0}, 2 * pi * i / laneCount), pi * (square(outer) - square(inner)) / laneCount,
                        law);
    }

    /// Bars that share a cell of this size become one fibre.
    void addBars(const std::vector<BarPosition>& bars, Point cell) {
        std::map<std::pair<long, long>, BarPosition> sums;
        Outline& outline = m_layout.bars = {0, HUGE_VAL, -HUGE_VAL, m_layout.faces.circular};
        for (const BarPosition& bar : bars) {
            const long across = m_layout.biaxial ? std::lround(bar.at.x / cell.x) : 0;
            BarPosition& sum = sums[{across, std::lround(bar.at.y / cell.y)}];
            sum.at = sum.at + bar.at * bar.area;
            sum.area += bar.area;
            outline = {std::max(outline.halfWidth, std::abs(bar.at.x)), std::min(outline.bottom, bar.at.y),
                       std::max(outline.top, bar.at.y), outline.circular};
        }
        int count = 0;
        for (const auto& [key, sum] : sums) {
            const int lane = count++ % laneCount;
            if (lane == 0)
                m_layout.steel.emplace_back();
            m_layout.steel.back().y[lane] = static_cast<float>(sum.at.x / sum.area);
            m_layout.steel.back().z[lane] = static_cast<float>(sum.at.y / sum.area);
            m_layout.steel.back().area[lane] = static_cast<float>(sum.area);
            const SectionVector lever{1, -sum.at.y / sum.area, m_layout.biaxial ? -sum.at.x / sum.area : 0};
            for (int i = 0; i < 3; ++i) {
                for (int j = 0; j < 3; ++j)
                    m_layout.barStiffness[i][j] += m_layout.steelLaw.modulus * sum.area * (lever[i] * lever[j]);
            }
        }
        // The concrete's share keeps the solver's tolerances above rounding in a section with hardly any bars.
        const Kilonewtons force =
            std::max(areaOfBars(bars) * m_layout.steelLaw.yieldStress, 5e-5 * m_layout.rigidity[0]);
        m_layout.strength = {force, force * m_layout.faces.top, force * m_layout.faces.halfWidth};
    }

    SharedLayout finish() { return std::make_shared<FibreLayout>(std::move(m_layout)); }

private:
    FibreLayout m_layout;
    int m_concreteCount = 0;
};

constexpr Point barCell{0.001, 0.001};

/// Between the centre lines of the ties; never so small that a thick cover leaves nothing.
Metres coreSize(Metres size, const Section& section, const Bars& ties) {
    return std::max(size / 5, size - 2 * section.cover - ties.diameter());
}

SharedLayout frameFibres(const Section& section, const ExpectedMaterials& materials, TiedCore core,
                         const std::vector<BarPosition>& bars, bool biaxial) {
    const GrossSection gross = grossSection(section);
    core.width = coreSize(gross.width, section, core.ties);
    core.depth = coreSize(gross.depth, section, core.ties);
    core.barArea = areaOfBars(bars);
    const ConcreteLaw confined = confinedLaw(materials, core);
    const ConcreteLaw cover = coverLaw(materials.concrete);
    const Point inner{core.width / 2, core.depth / 2};
    const Point outer{gross.width / 2, gross.depth / 2};

    FibreCutter cutter(materials, gross, biaxial);
    cutter.setCore(core, inner.y, confined);
    cutter.addBars(bars, barCell);
    if (core.circular) {
        cutter.addRing(0, 0.5 * inner.x, confined);
        cutter.addRing(0.5 * inner.x, 0.8 * inner.x, confined);
        cutter.addRing(0.8 * inner.x, inner.x, confined);
        cutter.addRing(inner.x, outer.x, cover);
        return cutter.finish();
    }
    const Cuts ys = gradedCuts(inner.x, biaxial ? 6 : 1);
    const Cuts zs = gradedCuts(inner.y, biaxial ? 6 : 14);
    cutter.addPatch(ys, zs, confined);
    if (!biaxial) {
        cutter.addPatch({inner.x - outer.x, outer.x - inner.x}, zs, cover);
        for (const double side : {-1.0, 1.0})
            cutter.addPatch({-outer.x, outer.x}, evenCuts(side * inner.y, side * outer.y, 2), cover);
        return cutter.finish();
    }
    Cuts wholeWidth = ys;
    wholeWidth.insert(wholeWidth.begin(), -outer.x);
    wholeWidth.push_back(outer.x);
    for (const double side : {-1.0, 1.0}) {
        cutter.addPatch({side * inner.x, side * outer.x}, zs, cover);
        cutter.addPatch(wholeWidth, {side * inner.y, side * outer.y}, cover);
    }
    return cutter.finish();
}

} // namespace

SharedLayout columnFibres(const Section& section, const ExpectedMaterials& materials) {
    const auto& column = section.as<ColumnSection>();
    const TiedCore core{.ties = *column.ties,
                        .spacing = column.ties->spacing(),
                        .legsAlongDepth = column.legs,
                        .legsAlongWidth = column.legs,
                        .circular = column.circular,
                        .spiral = column.circular && column.spiral};
    return frameFibres(section, materials, core, barLayout(section), true);
}

SharedLayout beamFibres(const Section& section, const ExpectedMaterials& materials, BeamZone zone, bool biaxial) {
    const auto& beam = section.as<BeamSection>();
    const TiedCore core{.ties = *beam.ties,
                        .spacing = zone == BeamZone::Midspan ? beam.ties->midspanSpacing() : beam.ties->spacing(),
                        .legsAlongDepth = beam.legs};
    return frameFibres(section, materials, core, barLayout(section, zone), biaxial);
}

SharedLayout wallFibres(const Section& section, const ExpectedMaterials& materials, Metres length) {
    const auto& wall = section.as<WallSection>();
    const std::vector<BarPosition> bars = wallBarLayout(section, length);
    FibreCutter cutter(materials, rectangleSection(wall.thickness, length), true);
    cutter.addBars(bars, {barCell.x, length / (wall.boundary ? 46 : 22)});
    const Metres half = wall.thickness / 2;
    Metres web = length / 2;
    if (wall.boundary && wall.boundary->ties) {
        const WallBoundary& boundary = *wall.boundary;
        const Metres zone = std::min(boundary.length, length / 2);
        // `legs` cross the thickness; two run along the wall.
        const TiedCore core{.width = coreSize(wall.thickness, section, *boundary.ties),
                            .depth = coreSize(zone, section, *boundary.ties),
                            .ties = *boundary.ties,
                            .spacing = boundary.ties->spacing(),
                            .legsAlongWidth = boundary.legs,
                            .barArea = boundary.bars.area()};
        const ConcreteLaw confined = confinedLaw(materials, core);
        const ConcreteLaw cover = coverLaw(materials.concrete);
        const Metres tip = length / 2 - (zone - core.depth) / 2;
        web -= zone;
        cutter.setCore(core, tip, confined);
        for (const double end : {-1.0, 1.0}) {
            const Cuts zs = evenCuts(end * web, end * tip, 5);
            cutter.addPatch({-core.width / 2, 0, core.width / 2}, zs, confined);
            cutter.addPatch({-half, -core.width / 2}, zs, cover);
            cutter.addPatch({core.width / 2, half}, zs, cover);
            cutter.addPatch(gradedCuts(half, 4), {end * tip, end * length / 2}, cover);
        }
    }
    if (web > 0)
        cutter.addPatch(gradedCuts(half, 4), gradedCuts(web, web < length / 2 ? 16 : 24),
                        unconfinedLaw(materials.concrete));
    return cutter.finish();
}

SharedLayout spandrelFibres(const Section& section, const ExpectedMaterials& materials, Metres depth) {
    const auto& wall = section.as<WallSection>();
    const Bars& horizontal = *wall.horizontal;
    const int rows = std::clamp(static_cast<int>(std::lround(depth / horizontal.spacing())), 2, laneCount);
    std::vector<BarPosition> bars;
    for (int row = 0; row < rows; ++row)
        bars.push_back({{0, depth * ((row + 0.5) / rows - 0.5)},
                        horizontal.diameter(),
                        horizontal.area() * depth / horizontal.spacing() / rows});
    FibreCutter cutter(materials, rectangleSection(wall.thickness, depth), false);
    cutter.addBars(bars, barCell);
    cutter.addPatch(gradedCuts(wall.thickness / 2, 1), gradedCuts(depth / 2, 2 * laneCount),
                    unconfinedLaw(materials.concrete));
    return cutter.finish();
}

} // namespace kokoh
