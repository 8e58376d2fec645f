#include "solver/design/proposal/bar_choice.h"

#include <algorithm>

namespace kokoh {
namespace {

/// In the order of Place.
using BarCounts = std::array<int, 4>;

class BeamBarChooser : public BarChooser {
public:
    explicit BeamBarChooser(const BarContext& context) : m_context(context), m_building(context.structure.building) {}

    Section choose(const Section& base, const std::vector<int>& parts) const override {
        Millimetres thickest = HUGE_VAL;
        for (const int span : parts)
            thickest = std::min(thickest, m_context.joints.thickestBeamBar(span));
        Section best = base;
        std::array<double, 4> bestScore{HUGE_VAL};
        for (const Millimetres diameter : usualBarDiameters) {
            if (diameter > std::max(thickest, usualBarDiameters.front()))
                break;
            for (const Millimetres tie : {10.0, 13.0}) {
                Section section = base;
                std::get<BeamSection>(section.shape).ties = Bars{1, tie, usualTieSpacings.back()};
                const double bars = countBars(section, diameter, parts);
                const double ties = chooseTies(section, parts);
                if (const std::array score{bars, ties, jointShortfall(section, parts), cost(section)};
                    score < bestScore) {
                    bestScore = score;
                    best = section;
                }
            }
        }
        return best;
    }

    std::vector<double> severities(const Section& section, const std::vector<int>& parts) const override {
        const BeamStrength strength(m_building, section, sni2847::nominal);
        std::vector<double> ratios;
        for (const int span : parts) {
            Findings findings;
            checkBeamBars(findings, {section, strength, strength}, m_context.demands.beams[span]);
            const Finding* worst = governing(findings, RuleGroup::Bending);
            ratios.push_back(worst ? worst->ratio() : 0);
        }
        return ratios;
    }

    bool suits(const Section& section, const std::vector<int>& parts) const override {
        const BeamStrength nominal(m_building, section, sni2847::nominal);
        const BeamStrength probable(m_building, section, sni2847::probable);
        Findings findings;
        for (const int span : parts) {
            if (section.as<BeamSection>().top.value().diameterMm > m_context.joints.thickestBeamBar(span))
                return false;
            checkBeamBars(findings, {section, nominal, probable}, m_context.demands.beams[span]);
            checkTies(findings, {section, nominal, probable}, span);
        }
        return !anyFails(findings) && jointShortfall(section, parts) == 0;
    }

    SquareMetres steel(const Section& section, const std::vector<int>&) const override {
        const auto& beam = section.as<BeamSection>();
        SquareMetres area = tieDensity(beam.ties.value()) * (beam.legs * beam.h + 2 * beam.b);
        for (const BeamZone zone : {BeamZone::Support, BeamZone::Midspan}) {
            for (const BarPosition& bar : barLayout(section, zone))
                area += bar.area / 2;
        }
        return area;
    }

private:
    /// As if both ends of its line had these bars.
    void checkTies(Findings& findings, const Reinforced<BeamStrength>& beam, int span) const {
        const BeamDemand& demand = m_context.demands.beams[span];
        const BeamStrength* ends = demand.detailing == Detailing::Special ? &beam.probable : &beam.nominal;
        checkBeamTies(findings, beam, demand,
                      swayMoment(demand.endSpans[0] < 0 ? nullptr : ends, demand.endSpans[1] < 0 ? nullptr : ends));
    }

    double jointShortfall(const Section& section, const std::vector<int>& parts) const {
        const BeamStrength probable(m_building, section, sni2847::probable);
        double worst = 0;
        for (const int span : parts)
            worst = std::max(worst, m_context.joints.jointShearRatio(span, section.as<BeamSection>(), probable));
        return worst > 1 ? worst : 0;
    }

    /// Each bar is work to fix, and a second layer more so.
    double cost(const Section& section) const {
        const auto& beam = section.as<BeamSection>();
        const int count = beam.top.value().count + beam.bottom.value().count;
        const bool twoLayers = beam.top.value().count > barsInLayer(section, beam.top.value().diameterMm);
        return steel(section, {}) * (1 + 0.012 * count) * (twoLayers ? 1.08 : 1);
    }

    static int barsInLayer(Section section, Millimetres diameter) {
        constexpr int plenty = 60;
        std::get<BeamSection>(section.shape).top = Bars{plenty, diameter};
        std::get<BeamSection>(section.shape).bottom.reset();
        const std::vector<BarPosition> bars = barLayout(section);
        return static_cast<int>(
            std::ranges::count_if(bars, [&](const BarPosition& bar) { return bar.at.y == bars[0].at.y; }));
    }

    static void setBars(BeamSection& beam, const BarCounts& counts, Millimetres diameter) {
        beam.top = Bars{counts[0], diameter};
        beam.bottom = Bars{counts[1], diameter};
        beam.midspanTop = counts[2] == counts[0] ? std::nullopt : std::optional(Bars{counts[2], diameter});
        beam.midspanBottom = counts[3] == counts[1] ? std::nullopt : std::optional(Bars{counts[3], diameter});
    }

    /// Adds a bar wherever one is lacking, up to two layers. Returns the shortfall that is left.
    double countBars(Section& section, Millimetres diameter, const std::vector<int>& parts) const {
        const int most = 2 * barsInLayer(section, diameter);
        // 9.6.1.3 would allow less in a beam with little to carry, but such a beam is brittle if it is ever called on.
        const SquareMetres leastArea = 1.4 / m_building.rebarOf(section).fy * 0.85 * grossSection(section).area;
        const int least = std::clamp(static_cast<int>(std::ceil(leastArea / Bars{1, diameter}.area())), 2, most);
        for (BarCounts counts{least, least, least, least};;) {
            setBars(std::get<BeamSection>(section.shape), counts, diameter);
            const BeamStrength strength(m_building, section, sni2847::nominal);
            Findings findings;
            for (const int span : parts)
                checkBeamBars(findings, {section, strength, strength}, m_context.demands.beams[span]);
            BarCounts next = counts;
            for (const Finding& finding : findings) {
                // Too little strain is mended from the other face, by bars in compression.
                const int group = static_cast<int>(finding.place) ^ (finding.rule == Rule::BeamStrain ? 1 : 0);
                if (!finding.holds() && finding.rule != Rule::BeamMostSteel)
                    next[group] = std::min(counts[group] + 1, most);
            }
            // The top bars of midspan run on to the supports, and the bottom bars of the supports to midspan.
            next[0] = std::max(next[0], next[2]);
            next[3] = std::max(next[3], next[1]);
            if (next == counts)
                return shortfall(findings);
            counts = next;
        }
    }

    double chooseTies(Section& section, const std::vector<int>& parts) const {
        constexpr Metres widthForEachLeg = 0.1;
        const BeamStrength probable(m_building, section, sni2847::probable);
        BeamStrength nominal(m_building, section, sni2847::nominal);
        const auto tieFindings = [&](bool stopEarly) {
            nominal.support.web = sni2847::webOf(m_building, section);
            nominal.midspan.web = sni2847::webOf(m_building, section, sni2847::ShearAlong::Depth, BeamZone::Midspan);
            Findings findings;
            for (const int span : parts) {
                checkTies(findings, {section, nominal, probable}, span);
                if (stopEarly && anyFails(findings))
                    break;
            }
            return findings;
        };
        const int mostLegs = std::max(2, static_cast<int>(section.as<BeamSection>().b / widthForEachLeg + 1e-9));
        return chooseLegs<BeamSection>(*this, section, 2, mostLegs, tieFindings);
    }

    BarContext m_context;
    const Building& m_building;
};

} // namespace

std::unique_ptr<BarChooser> makeBeamBarChooser(const BarContext& context) {
    return std::make_unique<BeamBarChooser>(context);
}

} // namespace kokoh
