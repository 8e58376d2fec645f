#pragma once

// The stress-strain laws of fibres, in kPa and single precision. Given its history, each gives stress as a continuous
// function of strain, so a step has a potential to minimise. They have no branches, so that loops over them vectorise.

#include <array>
#include <cmath>

namespace kokoh {

inline constexpr int laneCount = 16;
/// One number for each fibre of a block.
struct alignas(64) Lanes : std::array<float, laneCount> {};

// std::min and std::max pass references, which stop a loop from vectorising.
inline float lesser(float a, float b) {
    return a < b ? a : b;
}
inline float greater(float a, float b) {
    return a > b ? a : b;
}

struct FibreStress {
    float stress = 0; ///< tension is positive
    float tangent = 0;
};

/// Fibres of concrete. In compression the envelope rises on Sargin's curve and falls along two lines to a residual
/// stress. Unloading aims at a focal point in tension, so it softens as the concrete is damaged.
struct ConcreteBlock {
    Lanes y, z, area;
    Lanes strength, peakStrain, inversePeakStrain;
    Lanes shape;          ///< the initial modulus over the secant modulus at the peak
    Lanes softening;      ///< the falling slope after the peak
    Lanes crushingStrain; ///< where the slope steepens by `steepening`
    Lanes steepening;
    Lanes residual;
    Lanes focalStrain; ///< strength over initial modulus
};

struct ConcreteStress {
    FibreStress fibre;
    float opening = 0; ///< the tension that the unloading line would give
    float slope = 0;
};

/// The history is the unloading slope, at first the initial modulus. Less work serves a strain short of the peak.
template <bool MayPassPeak = true>
ConcreteStress concreteStress(const ConcreteBlock& block, int i, float strain, float slope) {
    const float strength = block.strength[i];
    const float shape = block.shape[i];
    const float shortening = greater(-strain, 0);
    const float ratio = shortening * block.inversePeakStrain[i];
    const float x = MayPassPeak ? lesser(ratio, 1) : ratio;
    // One division gives both reciprocals.
    const float denominator = 1 + (shape - 2) * x;
    const float fromFocus = shortening + block.focalStrain[i];
    const float perBoth = 1 / (denominator * fromFocus);
    const float inverse = perBoth * fromFocus;
    const float rise = x * (shape - x) * inverse;
    float envelope = strength * rise;
    float envelopeSlope = strength * block.inversePeakStrain[i] * (shape - 2 * x - (shape - 2) * rise) * inverse;
    if constexpr (MayPassPeak) {
        const float pastPeak = greater(shortening - block.peakStrain[i], 0);
        const float pastCrushing = greater(shortening - block.crushingStrain[i], 0);
        const float softening = block.softening[i];
        const float steepening = block.steepening[i];
        const float falling = strength - softening * pastPeak - steepening * pastCrushing;
        const float residual = block.residual[i];
        const float fallingSlope = pastCrushing > 0 ? -softening - steepening : -softening;
        const float lateSlope = falling > residual ? fallingSlope : 0;
        envelope = pastPeak > 0 ? greater(falling, residual) : envelope;
        envelopeSlope = pastPeak > 0 ? lateSlope : envelopeSlope;
    }

    const float line = slope * (block.focalStrain[i] - strain) - strength;
    const float closedSlope = envelope <= line ? envelopeSlope : slope;
    return {{-greater(lesser(envelope, line), 0), line > -1e-6F * strength ? closedSlope : 0},
            -line,
            lesser(slope, (envelope + strength) * (perBoth * denominator))};
}

struct CrackStress {
    FibreStress fibre;
    float integrity = 0;
};

/// What tension adds: linear to the cracking stress, then falling to nothing at eleven times the cracking strain, and
/// unloading along the secant. The history is that secant over the unloading slope, at first 1.
inline CrackStress concreteTension(float cracking, ConcreteStress concrete, float integrity) {
    const float opening = concrete.opening;
    constexpr float decay = 0.1F;
    const float envelope = greater(cracking - decay * (opening - cracking), 0);
    const float secant = integrity * greater(opening, 0);
    const float fallingSlope = envelope > 0 ? -decay : 0;
    const float share = envelope < secant ? fallingSlope : integrity;
    return {{lesser(secant, envelope), opening > 1e-5F * cracking ? share * concrete.slope : 0},
            lesser(integrity, envelope / greater(opening, cracking))};
}

struct SteelBlock {
    Lanes y, z, area;
};

struct SteelLaw {
    float modulus = 0;
    float yieldStress = 0;
    float ultimateStress = 0;
    float ultimateStrain = 0;

    float yieldStrain() const { return yieldStress / modulus; }
};

struct SteelHistory {
    float plasticStrain = 0;
    float reach = 0; ///< the largest strain so far, either way
    /// How far short of the bounding stress the bar leaves its elastic line: nothing in a virgin bar.
    float tensionGap = 0;
    float compressionGap = 0;
};

struct SteelStress {
    FibreStress fibre;
    SteelHistory history;
};

/// A bounding-surface law. The bound hardens on a cubic from fy to fu. Yielding one way opens a gap the other way,
/// which further strain closes ever more slowly: the Bauschinger effect. Past the strain at fu the bar necks, and a
/// quarter beyond it the bar has ruptured.
inline SteelStress steelStress(const SteelLaw& law, float strain, SteelHistory history) {
    constexpr float gapPerFlow = 0.5F;
    const float gain = law.ultimateStress - law.yieldStress;
    const float perHardening = 1 / (law.ultimateStrain - law.yieldStrain());
    const float perNecking = 4 / law.ultimateStrain;
    // After a large excursion this follows the curve of Menegotto and Pinto with R = 2.
    const float closing = 0.5F / (law.yieldStress * std::sqrt(law.yieldStress));

    const float extending = std::abs(strain) >= history.reach ? 1 : 0;
    const float reach = greater(history.reach, std::abs(strain));
    const float toGo = greater(lesser((law.ultimateStrain - reach) * perHardening, 1), 0);
    const float bound = law.ultimateStress - gain * toGo * toGo * toGo;
    const float hardening = extending * 3 * gain * toGo * toGo * perHardening;

    const float trial = law.modulus * (strain - history.plasticStrain);
    const float sign = trial > 0 ? 1 : -1;
    const float gap = trial > 0 ? history.tensionGap : history.compressionGap;
    const float otherGap = trial > 0 ? history.compressionGap : history.tensionGap;
    const float excess = greater(std::abs(trial) - (bound - gap), 0);
    const float rootGap = std::sqrt(gap);
    const float shrinking = 1 / (1 + 0.5F * closing * rootGap * excess);
    const float newGap = gap * shrinking * shrinking;
    const float size = lesser(std::abs(trial), bound - newGap);
    const float elasticShare = closing * newGap * rootGap * shrinking;
    const float tangent = excess > 0 ? hardening + elasticShare * (law.modulus - hardening) : law.modulus;

    const float flow = std::abs(trial) - size;
    // The effect is whole only once the bar has been strained to ten times its yield strain.
    const float widestGap = lesser(0.1F * law.modulus * reach, law.yieldStress);
    const float newOtherGap = lesser(otherGap + gapPerFlow * flow, widestGap);
    const float whole = greater(lesser(1 - (reach - law.ultimateStrain) * perNecking, 1), 0);
    const float necking = whole * (1 - whole) > 0 ? extending * size * perNecking : 0;
    return {{whole * sign * size, whole * tangent - necking},
            {history.plasticStrain + sign * flow * (1 / law.modulus), reach, trial > 0 ? newGap : newOtherGap,
             trial > 0 ? newOtherGap : newGap}};
}

} // namespace kokoh
