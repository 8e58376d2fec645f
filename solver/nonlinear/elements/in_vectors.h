#pragma once

#include "solver/vectorised.h"

namespace kokoh {

/// Runs `work`, and all that can be inlined into it, in the best instructions that the processor has. This serves
/// where KOKOH_VECTORISED cannot stand, as on virtual functions and members of templates.
template <class Work>
KOKOH_VECTORISED static void inVectors(const Work& work) {
    work();
}

} // namespace kokoh
