#include "solver/fall/segment.h"
#include "solver/vectorised.h"

#include <bit>
#include <cstddef>
#include <cstring>

// The work of every step, sixteen segments at a time and in single precision. Only differences of position are
// rounded, so a small deformation keeps its digits.
namespace kokoh {
namespace {

/// The fibres are strained again when any has moved this far, about half a percent of a bar's yield strain.
constexpr float freshStrain = 1e-5F;

template <class Work>
void eachLane(Work work) {
#pragma omp simd
    for (int i = 0; i < laneCount; ++i)
        work(i);
}

struct Triple {
    float x, y, z;

    Triple operator+(Triple other) const { return {x + other.x, y + other.y, z + other.z}; }
    Triple operator-(Triple other) const { return {x - other.x, y - other.y, z - other.z}; }
    Triple operator*(float factor) const { return {x * factor, y * factor, z * factor}; }
    float dot(Triple other) const { return x * other.x + y * other.y + z * other.z; }
    Triple cross(Triple b) const { return {y * b.z - z * b.y, z * b.x - x * b.z, x * b.y - y * b.x}; }
    /// What the rotation with scalar part w and this vector part adds to a vector.
    Triple turns(float w, Triple vector) const {
        const Triple twice = cross(vector) * 2;
        return twice * w + cross(twice);
    }
};

inline Triple tripleAt(const Lanes* lanes, int i) {
    return {lanes[0][i], lanes[1][i], lanes[2][i]};
}

inline void putTriple(Lanes* lanes, int i, Triple value) {
    lanes[0][i] = value.x;
    lanes[1][i] = value.y;
    lanes[2][i] = value.z;
}

/// What passes from one stage of a block's step to the next.
struct BlockStep {
    std::array<Lanes, 4> stretch; ///< the chord less the chord at rest, and one that is not used
    std::array<Lanes, 4> start;   ///< rotations, the scalar part first
    std::array<Lanes, 4> end;
    std::array<Lanes, 4> middle;
    std::array<Lanes, 6> deformation;
    std::array<Lanes, 6> force;
    Lanes due; ///< above 0 if a spring slides, and 2 or more if the fibres need straining
    Lanes work;
};

/// Copies whole rows body by body, and then turns rows into lanes: both go in vector instructions.
inline void gatherBlock(const SegmentBlock& block, const Body* bodies, BlockStep& step) {
    static_assert(offsetof(Body, place) == 0 && offsetof(Body, turn) == 4 * sizeof(double));
    using Rows = std::array<float, size_t{4} * laneCount>;
    alignas(64) Rows stretch, start, end;
    for (int i = 0; i < laneCount; ++i) {
        const auto rowOf = [&](int side, size_t offset) {
            std::array<double, 4> row;
            std::memcpy(row.data(), reinterpret_cast<const std::byte*>(&bodies[block.nodes[i][side]]) + offset,
                        sizeof row);
            return row;
        };
        const std::array<double, 4> startPlace = rowOf(0, 0);
        const std::array<double, 4> endPlace = rowOf(1, 0);
        const std::array<double, 4> startTurn = rowOf(0, offsetof(Body, turn));
        const std::array<double, 4> endTurn = rowOf(1, offsetof(Body, turn));
#pragma omp simd
        for (int k = 0; k < 4; ++k) {
            stretch[4 * i + k] = static_cast<float>(endPlace[k] - startPlace[k] - block.exactRest[i][k]);
            start[4 * i + k] = static_cast<float>(startTurn[k]);
            end[4 * i + k] = static_cast<float>(endTurn[k]);
        }
    }
    eachLane([&](int i) {
#pragma GCC unroll 4
        for (int k = 0; k < 4; ++k) {
            step.stretch[k][i] = stretch[4 * i + k];
            step.start[k][i] = start[4 * i + k];
            step.end[k][i] = end[4 * i + k];
        }
    });
}

inline bool isAllZero(const Lanes& lanes) {
    std::uint64_t bits = 0;
#pragma GCC unroll 8
    for (const std::uint64_t pair : std::bit_cast<std::array<std::uint64_t, laneCount / 2>>(lanes))
        bits |= pair;
    return bits == 0;
}

inline void deformLane(const SegmentBlock& block, BlockStep& step, int i) {
    const float startW = step.start[0][i];
    const float endW = step.end[0][i];
    const Triple startV = tripleAt(&step.start[1], i);
    const Triple endV = tripleAt(&step.end[1], i);
    const Triple sum = startV + endV;
    const float scale = 1 / std::sqrt((startW + endW) * (startW + endW) + sum.dot(sum) + 1e-12F);
    const float w = (startW + endW) * scale;
    step.middle[0][i] = w;
    putTriple(&step.middle[1], i, sum * scale);
    const Triple stretch = tripleAt(&step.stretch[0], i);
    const Triple shift = stretch + (sum * -scale).turns(w, stretch + tripleAt(&block.rest[0], i));
    const Triple half = endV * startW - startV * endW - startV.cross(endV);
    const Triple angle = half * (2 + half.dot(half) * (1.0F / 3));
    const Triple x = tripleAt(&block.axes[0], i);
    const Triple y = tripleAt(&block.axes[3], i);
    const Triple z = tripleAt(&block.axes[6], i);
    putTriple(&step.deformation[0], i, {shift.dot(x), -angle.dot(y), angle.dot(z)});
    putTriple(&step.deformation[3], i, {shift.dot(y), shift.dot(z), angle.dot(x)});
}

inline void resistLane(const SegmentBlock& block, BlockStep& step, int i) {
    const auto since = [&](int k) { return step.deformation[k][i] * block.perGauge[k][i] - block.strained[k][i]; };
    const auto sprung = [&](int k) { return block.stiffness[k][i] * (step.deformation[3 + k][i] - block.slip[k][i]); };
    const auto tangent = [&](int a, int b, int c) {
        return block.tangent[a][i] * since(0) + block.tangent[b][i] * since(1) + block.tangent[c][i] * since(2);
    };
    const Triple section =
        tripleAt(&block.sectionForce[0], i) + Triple{tangent(0, 1, 2), tangent(1, 3, 4), tangent(2, 4, 5)};
    const float moved =
        std::abs(since(0)) + std::abs(since(1)) * block.reach[0][i] + std::abs(since(2)) * block.reach[1][i];
    const auto slides = [&](int k) { return std::abs(sprung(k)) > block.limit[k][i] ? 0.3F : 0.0F; };
    const Triple springs{sprung(0), sprung(1), sprung(2)};
    step.due[i] = block.whole[i] * ((moved > freshStrain ? 2.0F : 0.0F) + slides(0) + slides(1) + slides(2));
    putTriple(&step.force[0], i,
              {section.x, block.perGauge[1][i] > 0 ? section.y : 0, block.perGauge[2][i] > 0 ? section.z : 0});
    putTriple(&step.force[3], i, springs);
}

inline void putLoad(EndLoad& load, Triple force, Triple moment) {
    load[0] = force.x;
    load[1] = force.y;
    load[2] = force.z;
    load[3] = moment.x;
    load[4] = moment.y;
    load[5] = moment.z;
    load[6] = load[7] = 0;
}

inline void pushLane(const SegmentBlock& block, const BlockStep& step, int i, EndLoad* __restrict loads) {
    const Triple x = tripleAt(&block.axes[0], i);
    const Triple y = tripleAt(&block.axes[3], i);
    const Triple z = tripleAt(&block.axes[6], i);
    const auto& force = block.force;
    const Triple along = x * force[0][i] + y * force[3][i] + z * force[4][i];
    const Triple about = x * force[5][i] - y * force[1][i] + z * force[2][i];
    const Triple v = tripleAt(&step.middle[1], i);
    const Triple pull = along + v.turns(step.middle[0][i], along);
    const Triple bend = about + v.turns(step.middle[0][i], about);
    const Triple lever = (tripleAt(&step.stretch[0], i) + tripleAt(&block.rest[0], i)).cross(pull) * 0.5F;
    putLoad(loads[i], pull, lever + bend);
    putLoad(loads[laneCount + i], pull * -1, lever - bend);
}

inline void dampBlock(SegmentBlock& block, BlockStep& step, float gain, float slowPace, float fastPace) {
    for (int k = 0; k < 6; ++k) {
        eachLane([&](int i) {
            const float elastic = step.force[k][i];
            const float slow = elastic - block.relaxed[0][k][i];
            const float fast = elastic - block.relaxed[1][k][i];
            const float force = block.whole[i] * (elastic + gain * (slow + fast));
            block.relaxed[0][k][i] += slowPace * slow;
            block.relaxed[1][k][i] += fastPace * fast;
            step.work[i] += (force + block.force[k][i]) * (step.deformation[k][i] - block.deformation[k][i]);
            block.force[k][i] = force;
            block.deformation[k][i] = step.deformation[k][i];
        });
    }
}

} // namespace

KOKOH_VECTORISED double loadSegments(std::span<SegmentBlock> blocks, MovingSegment* segments, const Body* bodies,
                                     const Damping& damping, EndLoad* loads) {
    BlockStep step;
    step.work = {};
    for (SegmentBlock& block : blocks) {
        gatherBlock(block, bodies, step);
        eachLane([&](int i) { deformLane(block, step, i); });
        eachLane([&](int i) { resistLane(block, step, i); });
        if (!isAllZero(step.due)) {
            for (int i = 0; i < laneCount; ++i) {
                if (step.due[i] > 0)
                    segments[i].yieldTo(step.deformation, step.due[i] >= 2);
            }
            eachLane([&](int i) { resistLane(block, step, i); });
        }
        dampBlock(block, step, static_cast<float>(damping.gain), static_cast<float>(damping.pace[0]),
                  static_cast<float>(damping.pace[1]));
        eachLane([&](int i) { pushLane(block, step, i, loads); });
        loads += std::ptrdiff_t{2} * laneCount;
        if (&block != &blocks.back())
            segments += laneCount;
    }
    return std::accumulate(step.work.begin(), step.work.end(), 0.0) / 2;
}

} // namespace kokoh
