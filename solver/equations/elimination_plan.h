#pragma once

#include <vector>

namespace kokoh {

/// Neighbouring columns of the factor that share their rows, kept as one dense block.
struct Supernode {
    int first = 0;
    int width = 0;
    std::vector<int> rows; ///< rising, beginning with its own columns
    int parent = -1;       ///< a later one that has all of its other rows; -1 if there are none
};

/// The order of elimination and the pattern of the factor. Rows and columns count places in that order.
struct EliminationPlan {
    std::vector<int> placeOfEquation;
    /// Each follows its descendants without a gap. The retained equations, if any, make up the last, in their own
    /// order.
    std::vector<Supernode> supernodes;
};

EliminationPlan planElimination(int equationCount, const std::vector<std::vector<int>>& elementEquations,
                                int retainedCount);

} // namespace kokoh
