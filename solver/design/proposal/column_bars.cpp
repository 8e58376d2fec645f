#include "model/standards/sni2847/reduction.h"
#include "solver/design/proposal/bar_choice.h"

#include <algorithm>

namespace kokoh {
namespace {

/// Lapped bars double this, which is then the standard's 8 %.
constexpr double mostProposedSteel = 0.04;
constexpr std::array<Millimetres, 3> columnTieDiameters{10, 13, 16};

/// Lightest first, counting each bar as a little more than its area. There is always one.
std::vector<Bars> columnBarCandidates(const Section& section) {
    constexpr Metres widestPitch = 0.3;
    const auto& shape = section.as<ColumnSection>();
    const SquareMetres gross = grossSection(section).area;
    const Metres inset = 2 * (section.cover + columnTieDiameters.back() / mmPerMetre);
    const int least = shape.circular ? 6 : 4;
    std::vector<Bars> candidates;
    for (const Millimetres diameter : usualBarDiameters) {
        for (Bars bars{least, diameter}; bars.area() <= mostProposedSteel * gross;
             bars.count += shape.circular ? 2 : 4) {
            const auto pitch = [&](Metres side) {
                return (side - inset - bars.diameter()) * (shape.circular ? pi : 4) / bars.count;
            };
            if (bars.area() >= 0.01 * gross && pitch(std::max(shape.b, shape.h)) <= widestPitch &&
                pitch(std::min(shape.b, shape.h)) - bars.diameter() >= std::max(0.04, 1.5 * bars.diameter()))
                candidates.push_back(bars);
        }
    }
    std::ranges::stable_sort(candidates, {}, [](const Bars& bars) { return bars.area() * (1 + 0.008 * bars.count); });
    if (candidates.empty())
        candidates.push_back({least, usualBarDiameters.front()});
    return candidates;
}

/// For each span, the pull that would let a wall with the least web bars carry its moments, if it is an end column.
/// Bars do most good there; the wall is given whatever is still lacking.
std::vector<Kilonewtons> chordTensions(const BarContext& context) {
    constexpr Kilopascals leastWebPull = 0.0025 * 420 * kPaPerMPa * sni2847::tensionPhi;
    std::vector<Kilonewtons> tensions(context.structure.spans.size());
    for (const WallDemand& wall : context.demands.walls) {
        const WallOutline& outline = wall.outline;
        for (const WallColumn& column : outline.columns) {
            if (std::abs(column.position) + column.reach < outline.length / 2)
                continue;
            const double side = column.position < 0 ? 1 : -1;
            for (const WallLoad& each : wall.loads) {
                const Kilonewtons pull =
                    side * each.load.moments.y / outline.length -
                    (each.load.compression + leastWebPull * outline.length * outline.thickness) / 2;
                for (const int span : column.spans)
                    tensions[span] = std::max(tensions[span], pull / column.share);
            }
        }
    }
    return tensions;
}

class ColumnBarChooser : public BarChooser {
public:
    explicit ColumnBarChooser(const BarContext& context)
        : m_context(context), m_building(context.structure.building), m_shares(context.structure.spans.size()),
          m_fromBeams(context.structure.spans.size()), m_chordTensions(chordTensions(context)) {
        for (int span = 0; span < std::ssize(m_shares); ++span) {
            if (context.structure.spans[span].isColumn()) {
                m_shares[span] = context.joints.strongColumnShare(span);
                m_fromBeams[span] = context.joints.probableBeamMoments(span);
            }
        }
    }

    Section choose(const Section& base, const std::vector<int>& parts) const override {
        // Where only the ties fall short, more bars help by giving legs a hold; only a few such steps are worth it.
        constexpr int mostStepsForTies = 12;
        std::optional<Choice> best;
        std::pair<double, Bars> nearest{HUGE_VAL, {}};
        int steps = 0;
        for (const Bars& bars : columnBarCandidates(base)) {
            const Section section = withBars(base, bars, columnTieDiameters.front());
            const double lack = barShortfall(section, ColumnStrength(m_building, section, sni2847::nominal), parts);
            if (lack < nearest.first)
                nearest = {lack, bars};
            if (lack > 0)
                continue;
            if (const Choice tied = withBestTies(base, bars, parts, true); !best || tied.score < best->score)
                best = tied;
            const bool easyToBuild = best->section.as<ColumnSection>().ties.value().spacingMm >= 100;
            if ((best->score[0] == 0 && easyToBuild) || ++steps > mostStepsForTies)
                break;
        }
        return (best ? *best : withBestTies(base, nearest.second, parts, false)).section;
    }

    std::vector<double> severities(const Section& section, const std::vector<int>& parts) const override {
        const ColumnStrength strength(m_building, section, sni2847::nominal);
        std::vector<double> ratios;
        for (const int span : parts) {
            Findings findings;
            checkBars(findings, section, strength, span);
            std::erase_if(findings, [](const Finding& finding) { return finding.group() == RuleGroup::Detailing; });
            ratios.push_back(governing(findings)->ratio());
        }
        return ratios;
    }

    SquareMetres steel(const Section& section, const std::vector<int>&) const override {
        const auto& shape = section.as<ColumnSection>();
        return shape.bars.value().area() + tieDensity(shape.ties.value()) * shape.legs * (shape.b + shape.h);
    }

private:
    struct Choice {
        Section section;
        std::array<double, 2> score{HUGE_VAL}; ///< the shortfall of its ties, then its steel
    };

    static Section withBars(Section section, const Bars& bars, Millimetres tie) {
        auto& shape = std::get<ColumnSection>(section.shape);
        shape.bars = bars;
        shape.ties = Bars{1, tie, usualTieSpacings.back()};
        return section;
    }

    /// Thicker ties move the bars inward, which bars that only just pass may not bear.
    Choice withBestTies(const Section& base, const Bars& bars, const std::vector<int>& parts, bool barsPass) const {
        Choice best;
        for (const Millimetres tie : columnTieDiameters) {
            Section section = withBars(base, bars, tie);
            ColumnStrength strength(m_building, section, sni2847::nominal);
            if (barsPass && barShortfall(section, strength, parts) > 0)
                break;
            const double lack = chooseTies(section, strength, parts);
            if (const std::array score{lack, steel(section, parts)}; score < best.score)
                best = {section, score};
        }
        return best;
    }

    void checkBars(Findings& findings, const Section& section, const ColumnStrength& strength, int span) const {
        const ColumnDemand& demand = m_context.demands.columns[span];
        checkColumnBars(findings, {section, strength, strength}, demand);
        constexpr double mostChordSteel = 0.025;
        const sni2847::ReinforcedSection& bars = strength.section;
        const SquareMetres chord = m_chordTensions[span] / (sni2847::tensionPhi * bars.fy * kPaPerMPa);
        keepWorst(findings, {Rule::WallInteraction, Place::Whole, std::min(chord, mostChordSteel * bars.grossArea()),
                             bars.steelArea()});
        keepWorst(findings, {Rule::StrongColumn, Place::Whole, m_shares[span].x,
                             leastColumnMoment(strength, demand, sni2847::sideFace)});
        keepWorst(findings, {Rule::StrongColumn, Place::Whole, m_shares[span].y,
                             leastColumnMoment(strength, demand, sni2847::topFace)});
    }

    double barShortfall(const Section& section, const ColumnStrength& strength, const std::vector<int>& parts) const {
        Findings findings;
        for (const int span : parts)
            checkBars(findings, section, strength, span);
        return shortfall(findings);
    }

    double chooseTies(Section& section, ColumnStrength& nominal, const std::vector<int>& parts) const {
        const auto& shape = section.as<ColumnSection>();
        const ColumnStrength probable(m_building, section, sni2847::probable);
        const auto tieFindings = [&](bool stopEarly) {
            nominal.setTies(m_building, section, sni2847::nominal);
            Findings findings;
            for (const int span : parts) {
                checkColumnTies(findings, {section, nominal, probable}, m_context.demands.columns[span],
                                m_fromBeams[span]);
                if (stopEarly && anyFails(findings))
                    break;
            }
            return findings;
        };
        // Each leg needs a bar to hook on, and every other bar needs a leg (25.7.2.3).
        const int barsOnFace = shape.circular ? 2 : shape.bars.value().count / 4 + 1;
        return chooseLegs<ColumnSection>(*this, section, std::max(2, barsOnFace / 2 + 1), barsOnFace, tieFindings);
    }

    BarContext m_context;
    const Building& m_building;
    std::vector<Point> m_shares;
    std::vector<EndMoments> m_fromBeams;
    std::vector<Kilonewtons> m_chordTensions;
};

} // namespace

std::unique_ptr<BarChooser> makeColumnBarChooser(const BarContext& context) {
    return std::make_unique<ColumnBarChooser>(context);
}

} // namespace kokoh
