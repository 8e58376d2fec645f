#pragma once

#include "solver/equations/equation_graph.h"

namespace kokoh {

/// Groups that are eliminated together, and the later groups that this couples.
struct Front {
    int firstPivot = 0; ///< into FrontTree::groups: its pivots, then its border
    int firstBorder = 0;
    int end = 0;
    int parent = -1; ///< a later front that holds the whole border; -1 if that is only retained groups
};

struct FrontTree {
    std::vector<Front> fronts; ///< in the order of elimination
    std::vector<int> groups;
};

/// Eliminates the free groups by least approximate mean fill (Rothberg and Eisenstat 1998), on the quotient graph and
/// degree bounds of approximate minimum degree (Amestoy, Davis and Duff 1996).
FrontTree orderByMinimumFill(const EquationGraph& graph);

} // namespace kokoh
