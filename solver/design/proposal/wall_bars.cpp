#include "solver/design/proposal/bar_choice.h"

#include <algorithm>

namespace kokoh {
namespace {

constexpr Metres boundaryStep = 0.1;
constexpr Metres boundaryBarPitch = 0.15;
/// The most that the model file takes.
constexpr Metres longestBoundary = 8;
constexpr int mostBoundaryLegs = 30;

/// Two curtains, lightest first, of bars no thicker than a tenth of the wall.
std::vector<Bars> webCandidates(Metres thickness) {
    std::vector<Bars> candidates;
    for (const Millimetres diameter : {10.0, 13.0, 16.0, 19.0, 22.0, 25.0}) {
        for (const Millimetres spacing : {300.0, 250.0, 200.0, 150.0, 100.0}) {
            const Bars bars{2, diameter, spacing};
            const bool lightest = diameter == 10 && spacing == 100;
            if (lightest ||
                (diameter <= std::max(10.0, thickness * mmPerMetre / 10) && spacing <= 3 * thickness * mmPerMetre &&
                 sni2847::distributedRatio(bars, thickness) >= 0.0025))
                candidates.push_back(bars);
        }
    }
    std::ranges::stable_sort(candidates, {}, [](const Bars& bars) {
        return bars.area() / bars.spacing() * (bars.spacingMm < 150 ? 1.2 : 1);
    });
    return candidates;
}

class WallBarChooser : public BarChooser {
public:
    explicit WallBarChooser(const BarContext& context) : m_context(context), m_building(context.structure.building) {
        std::map<std::vector<long>, int> firsts;
        for (const WallDemand& demand : context.demands.walls)
            m_alike.push_back(
                firsts.try_emplace(strengthKeyOf(context.structure, demand.outline), static_cast<int>(m_alike.size()))
                    .first->second);
    }

    Section choose(const Section& base, const std::vector<int>& parts) const override {
        const Metres thickness = base.as<WallSection>().thickness;
        Section best = base;
        std::array<double, 3> bestScore{HUGE_VAL};
        for (const Bars& vertical : webCandidates(thickness)) {
            Section section = base;
            section.shape = WallSection{thickness, vertical, webCandidates(thickness).front(), std::nullopt};
            if (bestScore[0] == 0 && bestScore[1] == 0 && steel(section, parts) > bestScore[2])
                break;
            // No boundary at first, then ever thicker bars in one.
            for (std::size_t step = 0; step < usualBarDiameters.size(); ++step) {
                if (step > 0 && usualBarDiameters[step] > std::max(16.0, thickness * mmPerMetre / 10))
                    break;
                if (step > 0)
                    fitBoundary(section, usualBarDiameters[step], parts);
                const Walls walls = wallsOf(section, parts);
                const double bending = shortfall(findings(section, walls, parts, [](auto&... arguments) {
                    checkWallBars(arguments...);
                    checkWallBoundary(arguments...);
                }));
                if (bending > bestScore[0])
                    continue;
                const double web = chooseHorizontal(section, walls, parts);
                if (const std::array score{bending, web, steel(section, parts)}; score < bestScore) {
                    bestScore = score;
                    best = section;
                }
                if (bending == 0)
                    break;
            }
        }
        return best;
    }

    std::vector<double> severities(const Section& section, const std::vector<int>& parts) const override {
        const Walls walls = wallsOf(section, parts);
        std::vector<double> ratios;
        for (const int pier : parts) {
            const Findings found = findings(section, walls, {pier}, [](auto&... arguments) {
                checkWallBars(arguments...);
                checkWallWeb(arguments...);
            });
            ratios.push_back(neededBoundary(section, walls, {pier}) > 0 ? std::max(1.0, governing(found)->ratio())
                                                                        : std::min(0.7, governing(found)->ratio()));
        }
        return ratios;
    }

    SquareMetres steel(const Section& section, const std::vector<int>& parts) const override {
        const auto& wall = section.as<WallSection>();
        const Metres length = longest(parts);
        SquareMetres area =
            sni2847::wallSection(m_building, section, length).steelArea() +
            sni2847::distributedRatio(wall.horizontal.value(), wall.thickness) * wall.thickness * length;
        if (wall.boundary && wall.boundary->ties)
            area += 2 * tieDensity(*wall.boundary->ties) *
                    (2 * wall.boundary->length + wall.boundary->legs * wall.thickness);
        return area / length;
    }

private:
    /// By the first pier that is alike.
    using Walls = std::map<int, WallSectionStrength>;

    Metres longest(const std::vector<int>& parts) const {
        Metres length = 0;
        for (const int pier : parts)
            length = std::max(length, m_context.demands.walls[pier].outline.length);
        return length;
    }

    Walls wallsOf(const Section& section, const std::vector<int>& parts) const {
        Walls walls;
        for (const int pier : parts) {
            // Columns have their bars by now.
            if (!walls.contains(m_alike[pier]))
                walls.emplace(
                    m_alike[pier],
                    wallSectionStrength(m_context.structure, section, m_context.demands.walls[pier].outline).value());
        }
        return walls;
    }

    /// Without the thickness of a boundary element, which no bars can mend.
    template <class Checker>
    Findings findings(const Section& section, const Walls& walls, const std::vector<int>& parts, Checker check) const {
        Findings found;
        for (const int pier : parts) {
            const WallDemand& demand = m_context.demands.walls[pier];
            const ReinforcedWall wall{m_building, section, walls.at(m_alike[pier])};
            check(found, wall, demand);
        }
        std::erase_if(found, [](const Finding& finding) { return finding.rule == Rule::WallBoundaryWidth; });
        return found;
    }

    Metres neededBoundary(const Section& section, const Walls& walls, const std::vector<int>& parts) const {
        Metres needed = 0;
        for (const int pier : parts) {
            const WallDemand& demand = m_context.demands.walls[pier];
            needed = std::max(needed, neededBoundaryLength({m_building, section, walls.at(m_alike[pier])}, demand));
        }
        return needed;
    }

    /// Its bars change the neutral axis that sets its length, so it grows until it is long enough.
    void fitBoundary(Section& section, Millimetres diameter, const std::vector<int>& parts) const {
        auto& wall = std::get<WallSection>(section.shape);
        Metres needed = std::max(0.1 * longest(parts), 1.5 * wall.thickness);
        do {
            const Metres length =
                std::min(std::ceil(needed / boundaryStep - 1e-9) / (1 / boundaryStep), longestBoundary);
            const int rows = static_cast<int>(std::lround(length / boundaryBarPitch)) + 1;
            wall.boundary = WallBoundary{length, {2 * rows, diameter}, std::nullopt, 2};
            chooseHoops(section, std::min(rows, mostBoundaryLegs));
            needed = neededBoundary(section, wallsOf(section, parts), parts);
        } while (needed > wall.boundary->length + 1e-6 && wall.boundary->length < longestBoundary);
    }

    void chooseHoops(Section& section, int rows) const {
        WallBoundary& boundary = std::get<WallSection>(section.shape).boundary.value();
        for (const Millimetres spacing : {150.0, 125.0, 100.0, 90.0, 75.0, 60.0, 50.0}) {
            for (const Millimetres diameter : {10.0, 13.0, 16.0}) {
                boundary.ties = Bars{1, diameter, spacing};
                for (int legs = 2; legs <= rows; ++legs) {
                    boundary.legs = legs;
                    Findings found;
                    checkBoundaryHoops(found, m_building, section);
                    if (!anyFails(found))
                        return;
                }
            }
        }
    }

    double chooseHorizontal(Section& section, const Walls& walls, const std::vector<int>& parts) const {
        auto& wall = std::get<WallSection>(section.shape);
        Bars best;
        double least = HUGE_VAL;
        for (const Bars& bars : webCandidates(wall.thickness)) {
            wall.horizontal = bars;
            if (const double lack = shortfall(findings(section, walls, parts, checkWallWeb)); lack < least) {
                least = lack;
                best = bars;
            }
            if (least == 0)
                break;
        }
        wall.horizontal = best;
        return least;
    }

    BarContext m_context;
    const Building& m_building;
    std::vector<int> m_alike; ///< for each pier, the first with the same outline and columns
};

} // namespace

std::unique_ptr<BarChooser> makeWallBarChooser(const BarContext& context) {
    return std::make_unique<WallBarChooser>(context);
}

} // namespace kokoh
