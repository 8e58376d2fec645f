#pragma once

#include "model/building.h"

#include <vector>

// Strength in bending and axial load, SNI 2847:2019 22.2 and 22.4. Compression is positive throughout.
namespace kokoh::sni2847 {

/// On the specified f'c and fy.
struct StrengthFactors {
    double concrete = 1;
    double rebar = 1;
};

inline constexpr StrengthFactors nominal{1, 1};
inline constexpr StrengthFactors probable{1, 1.25};

/// The building's own factors, or where it gives none those of the standard being applied.
StrengthFactors expectedStrength(const Building& building, StrengthFactors standard);

/// In the axes of BarPosition: the width along x, and the depth or a wall's length along y.
struct ReinforcedSection {
    Metres width = 0;
    Metres depth = 0;
    bool circular = false;
    bool spiral = false;
    std::vector<BarPosition> bars;
    Megapascals fc = 0;
    Megapascals fy = 0;
    Megapascals steelModulus = 0;

    SquareMetres grossArea() const;
    SquareMetres steelArea() const;
    /// Po, 22.4.2.2.
    Kilonewtons squashLoad() const;
    /// φ·Pn,max, 22.4.2.1.
    Kilonewtons designAxialLimit() const;
    Kilonewtons tensileStrength() const;
};

/// Of a column or beam. These two throw InputError if the section names no steel.
ReinforcedSection frameSection(const Building& building, const Section& section, StrengthFactors factors = nominal,
                               BeamZone zone = BeamZone::Support);
ReinforcedSection wallSection(const Building& building, const Section& section, Metres length,
                              StrengthFactors factors = nominal);

// The face that a moment compresses.
inline constexpr Point topFace{0, 1};     ///< sagging; a span's +momentY; a wall's `to` end
inline constexpr Point bottomFace{0, -1}; ///< hogging
inline constexpr Point sideFace{1, 0};    ///< a span's +momentZ

/// A section whose compressed edge has reached a strain of 0.003.
struct UltimateState {
    Kilonewtons axial = 0;
    Point moments;               ///< about the centre: x compresses the side face and y the top face
    KilonewtonMetres moment = 0; ///< the part that compresses the face asked for
    Metres neutralAxis = 0;      ///< c
    double tensileStrain = 0;    ///< εt, in the farthest bar
    double phi = 0;              ///< Table 21.2.2

    KilonewtonMetres designMoment() const { return phi * moment; }
};

double stressBlockFactor(Megapascals fc);

/// From the centre to the outermost concrete. `face` is a unit vector, square to the neutral axis.
Metres reachToward(const ReinforcedSection& section, Point face);
/// For a part of a larger section, `setback` is how far its edge lies behind the compressed edge of the whole.
UltimateState stateAtDepth(const ReinforcedSection& section, Point face, Metres neutralAxis, Metres setback = 0);
/// Mn and φ under a nominal axial load. Beyond the section's axial strength the moment is zero.
UltimateState momentStrength(const ReinforcedSection& section, Point face, Kilonewtons compression = 0);
/// The largest Mn under any axial load in a range.
KilonewtonMetres largestMoment(const ReinforcedSection& section, Point face, Kilonewtons least, Kilonewtons most);

} // namespace kokoh::sni2847
