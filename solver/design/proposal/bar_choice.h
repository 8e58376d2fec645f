#pragma once

#include "solver/design/frame_joints.h"

#include <memory>

namespace kokoh {

/// Picks bars for members of one kind. Parts are indices of spans, or of piers for walls.
class BarChooser {
public:
    virtual ~BarChooser() = default;

    /// The lightest buildable bars that pass in all the parts, or else those that come nearest.
    virtual Section choose(const Section& base, const std::vector<int>& parts) const = 0;
    /// How hard each part would work in that section, to tell heavy parts from light ones.
    virtual std::vector<double> severities(const Section& section, const std::vector<int>& parts) const = 0;
    /// Whether bars can be too many for the parts, as a beam's are for its joints, and if so whether these suit them.
    virtual bool suits(const Section& /*section*/, const std::vector<int>& /*parts*/) const { return true; }
    /// Bars and ties, as a volume for each metre of member.
    virtual SquareMetres steel(const Section& section, const std::vector<int>& parts) const = 0;
};

/// It must outlive the choosers.
struct BarContext {
    const Structure& structure;
    const DesignDemands& demands;
    const FrameJoints& joints;
};

std::unique_ptr<BarChooser> makeBeamBarChooser(const BarContext& context);
std::unique_ptr<BarChooser> makeColumnBarChooser(const BarContext& context);
std::unique_ptr<BarChooser> makeWallBarChooser(const BarContext& context);

inline constexpr std::array<Millimetres, 7> usualBarDiameters{13, 16, 19, 22, 25, 29, 32};
inline constexpr std::array<Millimetres, 7> usualTieSpacings{250, 200, 150, 125, 100, 90, 75};

/// The worst ratio among the findings that fail; zero if none does.
inline double shortfall(const Findings& findings) {
    return anyFails(findings) ? governing(findings)->ratio() : 0;
}

/// Widens the spacing at the ends, and then that between them, as far as `passes` allows. False if none does, which
/// leaves the closest.
template <class Passes>
bool spaceTies(Bars& ties, Passes passes) {
    ties.midspanSpacingMm = 0;
    for (const Millimetres spacing : usualTieSpacings) {
        ties.spacingMm = spacing;
        if (!passes())
            continue;
        for (const Millimetres middle : usualTieSpacings) {
            ties.midspanSpacingMm = middle > spacing ? middle : 0;
            if (passes())
                break;
        }
        return true;
    }
    return false;
}

/// Leaves the section with the legs and spacings that pass with the least steel, and returns zero; or else with the
/// most legs at the closest spacing, and returns their shortfall. findings(stopEarly) checks the section as it stands.
template <class Shape, class TieFindings>
double chooseLegs(const BarChooser& chooser, Section& section, int fewest, int most, TieFindings findings) {
    auto& shape = std::get<Shape>(section.shape);
    std::optional<Section> best;
    for (int legs = fewest; legs <= most; ++legs) {
        shape.legs = legs;
        if (spaceTies(shape.ties.value(), [&] { return !anyFails(findings(true)); }) &&
            (!best || chooser.steel(section, {}) < chooser.steel(*best, {})))
            best = section;
    }
    if (!best)
        return shortfall(findings(false));
    section = *best;
    return 0;
}

/// The area of one leg for each metre of member. Ties closer than 100 mm hinder the concrete, and count for more.
inline double tieDensity(const Bars& ties) {
    return ties.barArea() * (1 / ties.spacing() + 1 / ties.midspanSpacing()) / 2 * (ties.spacingMm < 100 ? 1.5 : 1);
}

} // namespace kokoh
