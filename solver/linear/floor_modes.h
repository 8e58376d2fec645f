#pragma once

#include "solver/linear/linear_analysis.h"

namespace kokoh {

/// The longest modes of rigid floors with this flexibility (three rows a floor). Freedoms with no mass or no
/// flexibility give no mode. Modes that share a period are turned to lie along X and Y.
std::vector<Mode> floorModes(const std::vector<Floor>& floors, const std::vector<double>& flexibility, int count);

std::vector<Point> centresOfRigidityOf(const std::vector<Floor>& floors, const std::vector<double>& flexibility);
FloorVectors multiply(const std::vector<double>& flexibility, const FloorVectors& forces);
FloorVectors inertiaForcesOf(const std::vector<Floor>& floors, const Mode& mode);

} // namespace kokoh
