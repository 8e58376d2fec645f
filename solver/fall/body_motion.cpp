#include "solver/fall/body_motion.h"

#include "solver/vectorised.h"

namespace kokoh {

BodyLinks::BodyLinks(const FallMesh& mesh) : starts{0} {
    std::vector<std::vector<int>> byNode(mesh.nodes.size());
    for (int index = 0; index < std::ssize(mesh.segments); ++index) {
        for (int side = 0; side < 2; ++side)
            byNode[mesh.segments[index].nodes[side]].push_back((2 * (index / laneCount) + side) * laneCount +
                                                               index % laneCount);
    }
    for (const std::vector<int>& own : byNode) {
        loads.insert(loads.end(), own.begin(), own.end());
        starts.push_back(static_cast<int>(loads.size()));
    }
}

KOKOH_VECTORISED void sumBodyLoads(std::span<Body> bodies, const int* starts, const int* links, const EndLoad* loads,
                                   Vector3 pull) {
    for (Body& body : bodies) {
        EndLoad sum{};
        for (int link = starts[0]; link < starts[1]; ++link) {
            const EndLoad& load = loads[links[link]];
#pragma omp simd
            for (int k = 0; k < 8; ++k)
                sum[k] += load[k];
        }
        body.force = pull * body.weight + Vector3{sum[0], sum[1], sum[2]};
        body.moment = {sum[3], sum[4], sum[5]};
        ++starts;
    }
}

KOKOH_VECTORISED void accelerateBodies(std::span<Body> bodies, double kept, Seconds step) {
    for (Body& body : bodies) {
        body.velocity = body.velocity * kept + eachTimes(body.force, body.mobility) * step;
        body.spin = body.spin * kept + eachTimes(body.moment, body.spinMobility) * step;
    }
}

KOKOH_VECTORISED Vector3 moveBodies(std::span<Body> bodies, Seconds step) {
    Vector3 carried;
    for (Body& body : bodies) {
        const Vector3 movement = body.velocity * step;
        body.place = body.place + movement;
        body.turn = body.turn.advanced(body.spin * step);
        carried = carried + movement * body.weight;
    }
    return carried;
}

} // namespace kokoh
