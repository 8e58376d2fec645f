#pragma once

#include "solver/collapse/collapse.h"

namespace kokoh {

struct SweepEntry {
    Piece removed;
    RemovalSummary summary;
};

/// A member that is over its limit in some removals.
struct WeakMember {
    Piece piece;
    double utilisation = 0; ///< the largest
    Piece worstRemoval;
    int removals = 0;
};

struct SweepOptions {
    std::optional<int> storey; ///< the whole building if absent
    /// Only every `parts`th removal from number `part` on, so that separate commands can share one sweep.
    int part = 0;
    int parts = 1;
};

struct SweepResult {
    SharedStructure structure;
    CollapseOptions options;
    std::vector<SweepEntry> entries; ///< worst first
    std::vector<WeakMember> weak;    ///< likewise
    Problems warnings;
    int total = 0; ///< the removals of all the parts together
};

/// Puts the entries worst first, whatever order they are in, and finds the weak members.
void rankSweep(SweepResult& result);

/// Removes each column and wall on its own. Throws InputError if there is none.
SweepResult sweepRemovals(const SharedStructure& structure, const SweepOptions& sweep, const CollapseOptions& options,
                          const JobControl& control);

} // namespace kokoh
