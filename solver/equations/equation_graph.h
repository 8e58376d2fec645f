#pragma once

#include <span>
#include <vector>

namespace kokoh {

/// Runs of equations that belong to the same elements, such as those of one joint, and which of them are coupled.
struct EquationGraph {
    std::vector<int> starts; ///< each group's first equation, and one more
    int freeCount = 0;       ///< the groups that are not retained come first
    std::vector<int> neighbourStarts;
    std::vector<int> neighbours;

    int count() const { return static_cast<int>(starts.size()) - 1; }
    int size(int group) const { return starts[group + 1] - starts[group]; }
    /// Of a free group.
    std::span<const int> neighboursOf(int group) const {
        return {neighbours.data() + neighbourStarts[group], neighbours.data() + neighbourStarts[group + 1]};
    }
};

EquationGraph graphOfEquations(int equationCount, const std::vector<std::vector<int>>& elementEquations,
                               int retainedCount);

} // namespace kokoh
