#pragma once

#include "model/standards/sni2847/interaction.h"
#include "solver/design/wall_outline.h"

#include <span>

namespace kokoh {

/// A pier with its columns under axial force and bending, by strain compatibility. Each part has its own materials.
/// Moments are about the outline's centroid; one in the wall's plane is positive if it compresses the `to` end.
class WallSectionStrength {
public:
    /// `columns` has the section of each of the outline's. All must be reinforced.
    WallSectionStrength(const Building& building, const Section& web, const WallOutline& outline,
                        std::span<const Section* const> columns = {});

    /// moments.y is in the wall's plane and moments.x across it; the two share the strength in a straight line, which
    /// errs on the safe side. Where the ratio is plainly under `floor`, any ratio up to that may be given.
    sni2847::Utilisation utilisation(Kilonewtons compression, Point moments, double floor = 0) const;
    /// With the `from` end, 0, or the `to` end in compression. Its depth is from the outermost concrete.
    sni2847::UltimateState stateUnder(Kilonewtons compression, int end) const;
    /// Once round, in the wall's plane.
    sni2847::InteractionDiagram diagram() const;

private:
    struct Part {
        sni2847::ReinforcedSection section;
        Metres position = 0;
        Point along;
        double share = 1; ///< negative for concrete that two other parts both count
    };

    /// Anticlockwise in (moment, compression), from pure tension round to pure tension.
    struct Curve {
        std::vector<sni2847::UltimateState> states;
        std::vector<Radians> angles;
        Metres depth = 0;
    };

    Curve traceCurve(bool inPlane) const;
    sni2847::Utilisation utilisationOn(const Curve& curve, Kilonewtons compression, KilonewtonMetres moment) const;

    std::vector<Part> m_parts; ///< the web first
    Kilonewtons m_axialLimit = 0;
    Curve m_inPlane;
    Curve m_across;
};

/// Nothing if a column lacks bars.
std::optional<WallSectionStrength> wallSectionStrength(const Structure& structure, const Section& web,
                                                       const WallOutline& outline);

/// Equal for outlines that have the same strength with the same web.
std::vector<long> strengthKeyOf(const Structure& structure, const WallOutline& outline);

} // namespace kokoh
