#include "solver/design/demands.h"

namespace kokoh {
namespace {

Detailing detailingAlong(const Building& building, Point direction, Detailing sni1726::System::*part) {
    constexpr double leastCosine = 0.25;
    Detailing detailing = Detailing::Ordinary;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        if (building.seismic && std::abs(unit(direction)[axis]) > leastCosine)
            detailing = std::max(detailing, sni1726::systemOf(*building.seismic, axis).*part);
    }
    return detailing;
}

} // namespace

Detailing frameDetailing(const Building& building, Point direction) {
    return detailingAlong(building, direction, &sni1726::System::frames);
}

Detailing wallDetailing(const Building& building, Point direction) {
    return detailingAlong(building, direction, &sni1726::System::walls);
}

DesignDemands designDemands(const SolvedLoads& loads, const JobControl& control) {
    DesignDemands demands{beamDemands(loads, control.part(0, 0.6)), columnDemands(loads, control.part(0.6, 1))};
    demands.walls = wallDemands(loads, demands.columns);
    demands.couplings = couplingDemands(loads);
    return demands;
}

} // namespace kokoh
