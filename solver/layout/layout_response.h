#pragma once

#include "solver/layout/layout_figures.h"
#include "solver/seismic/elf.h"

namespace kokoh {

/// All that a layout's figures ask of an analysis.
struct LayoutResponse {
    SwayResponse sway;
    std::vector<Point> centresOfRigidity;
    std::function<std::vector<Kilonewtons>(const FloorVectors& forces)> pierShears; ///< at their feet
};

/// Gives the building the systems that its walls most likely make of it, keeping its frames' detailing.
void presumeSystems(Building& building);

/// With the systems that fit the response, where they are not those presumed.
LayoutFigures measureWithFittingSystems(LayoutResponse response, double torsionLimit);

} // namespace kokoh
