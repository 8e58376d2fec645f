#pragma once

#include "solver/linear/linear_analysis.h"

namespace kokoh {

inline Loading pushOnRoof(const Building& building, FloorVector force) {
    Loading loading{{}, FloorVectors(building.storeyCount())};
    loading.floorForces.back() = force;
    return loading;
}

inline StaticResult solved(const Building& building, const Loading& loading, const LinearOptions& options = {}) {
    return LinearAnalysis(buildStructure(building), options).solve(loading);
}

inline Six resultantAbout(Vector3 origin, const Structure& structure, const std::vector<Six>& forces) {
    Vector3 force;
    Vector3 moment;
    for (std::size_t joint = 0; joint < forces.size(); ++joint) {
        const Six& f = forces[joint];
        force = force + Vector3{f[0], f[1], f[2]};
        moment =
            moment + Vector3{f[3], f[4], f[5]} + cross(structure.joints[joint].position - origin, {f[0], f[1], f[2]});
    }
    return {force.x, force.y, force.z, moment.x, moment.y, moment.z};
}

} // namespace kokoh
