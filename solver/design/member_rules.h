#pragma once

#include "solver/design/demands.h"
#include "solver/design/rules.h"
#include "solver/design/wall_section_strength.h"

// The rules of SNI 2847:2019 for one member, in three parts: those that its size and materials decide, those that its
// longitudinal bars decide and those that its transverse bars decide. Each adds to the findings given.
namespace kokoh {

inline constexpr double mm2PerSquareMetre = mmPerMetre * mmPerMetre;

void checkMaterials(Findings& findings, const Building& building, const Section& section, Detailing detailing);

/// A section with its strengths at the specified yield stress and at 1.25 times it.
template <class Strength>
struct Reinforced {
    const Section& section;
    const Strength& nominal;
    const Strength& probable;
};

/// The larger, over the two ways of sway, of the sum of the strengths at a line's ends. A released end is null.
KilonewtonMetres swayMoment(const BeamStrength* start, const BeamStrength* end);

void checkBeamSize(Findings& findings, const Reinforced<BeamStrength>& beam, const BeamDemand& demand);
void checkBeamBars(Findings& findings, const Reinforced<BeamStrength>& beam, const BeamDemand& demand);
/// `sway` is from probable strengths in a special frame, and from nominal ones in an intermediate frame.
void checkBeamTies(Findings& findings, const Reinforced<BeamStrength>& beam, const BeamDemand& demand,
                   KilonewtonMetres sway);

/// The most that the beams' probable strengths can put on a column's foot and top, in its section's axes.
using EndMoments = std::array<Point, 2>;

void checkColumnSize(Findings& findings, const Section& section, const ColumnDemand& demand);
void checkColumnBars(Findings& findings, const Reinforced<ColumnStrength>& column, const ColumnDemand& demand);
void checkColumnTies(Findings& findings, const Reinforced<ColumnStrength>& column, const ColumnDemand& demand,
                     const EndMoments& fromBeams);
/// The least Mn toward a direction of its section, under the axial loads of an earthquake.
KilonewtonMetres leastColumnMoment(const ColumnStrength& strength, const ColumnDemand& demand, Point direction);
/// so of 18.7.5.3.
Millimetres hoopSpacingLimit(Millimetres legSpacing);

struct ReinforcedWall {
    const Building& building;
    const Section& section;
    const WallSectionStrength& strength;
};

void checkWallBars(Findings& findings, const ReinforcedWall& wall, const WallDemand& demand);
void checkWallWeb(Findings& findings, const ReinforcedWall& wall, const WallDemand& demand);
/// The length that the wall's own boundary elements need; zero if there need be none, or its end columns will do.
Metres neededBoundaryLength(const ReinforcedWall& wall, const WallDemand& demand);
void checkBoundaryHoops(Findings& findings, const Building& building, const Section& section);
/// Its length, thickness and hoops.
void checkWallBoundary(Findings& findings, const ReinforcedWall& wall, const WallDemand& demand);
void checkCouplingBeam(Findings& findings, const Structure& structure, const CouplingDemand& demand);

} // namespace kokoh
