#pragma once

#include "solver/linear/linear_analysis.h"

namespace kokoh {

inline constexpr std::array floorParts{&FloorVector::x, &FloorVector::y, &FloorVector::rz};

/// As a count of modes: as many as hold all of the mass. On floors that are not rigid, those past the twelfth are then
/// Ritz vectors, which give the static response exactly and the short periods only roughly.
inline constexpr int everyMode = 1000000;

/// The longest modes of rigid floors with this flexibility (three rows a floor). Freedoms with no mass or no
/// flexibility give no mode. Modes that share a period are turned to lie along X and Y.
std::vector<Mode> floorModes(const std::vector<Floor>& floors, const std::vector<double>& flexibility, int count);

struct RitzMode {
    Mode mode;
    std::vector<double> amplitudes; ///< of the further shapes
};

/// The same, where the flexibility goes on with rows for further shapes of unit mass that ground motion does not drive.
std::vector<RitzMode> ritzModes(const std::vector<Floor>& floors, const std::vector<double>& flexibility, int count);

std::vector<Point> centresOfRigidityOf(const std::vector<Floor>& floors, const std::vector<double>& flexibility);
FloorVectors multiply(const std::vector<double>& flexibility, const FloorVectors& forces);
FloorVectors inertiaForcesOf(const std::vector<Floor>& floors, const Mode& mode);

} // namespace kokoh
