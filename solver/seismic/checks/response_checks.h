#pragma once

#include "model/check.h"
#include "solver/seismic/response_spectrum.h"

#include <vector>

namespace kokoh {

/// The design drift of each storey, by the procedure that the building is designed with.
std::vector<Metres> designDrifts(const SpectrumResult& spectrum, Axis axis);

struct StoreyStability {
    Kilonewtons gravity = 0; ///< Px: the whole dead and live load at and above the storey
    double theta = 0;        ///< first-order, even if the analysis includes P-delta
    double limit = 0;        ///< θmax, with β = 1
};

/// From the equivalent lateral force, whose drift and shear act together.
std::vector<StoreyStability> storeyStability(const ElfResult& elf, Axis axis);

/// Storey drifts are those of a floor's mean motion. Where floors are not rigid, this finds the joint that drifts most.
std::vector<Check> jointDriftChecks(const LinearAnalysis& analysis, const SpectrumResult& spectrum);
/// Modal mass, and the spacing of the modes where SRSS is chosen.
std::vector<Check> modalChecks(const SpectrumResult& spectrum);
/// Drift, stability and P-delta, then the modal checks if the building is designed by response spectrum.
std::vector<Check> responseChecks(const SpectrumResult& spectrum);

} // namespace kokoh
