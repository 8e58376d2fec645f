#pragma once

#include "solver/fall/segment.h"

// What every step does to a run of bodies.
namespace kokoh {

/// Which end loads each body takes, in a fixed order.
struct BodyLinks {
    std::vector<int> starts; ///< into `loads`; one more than there are bodies
    std::vector<int> loads;

    explicit BodyLinks(const FallMesh& mesh);
};

/// Sets each body's force and moment to its end loads and its weight times `pull`. `starts` begins at the first body's.
void sumBodyLoads(std::span<Body> bodies, const int* starts, const int* links, const EndLoad* loads, Vector3 pull);
/// `kept` is the share of their velocity that the bodies keep.
void accelerateBodies(std::span<Body> bodies, double kept, Seconds step);
/// Returns the sum of the weights times their movements.
Vector3 moveBodies(std::span<Body> bodies, Seconds step);

} // namespace kokoh
