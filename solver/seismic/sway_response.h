#pragma once

#include "solver/seismic/elf.h"

namespace kokoh {

/// The analysis must outlive it.
SwayResponse swayResponseOf(const LinearAnalysis& analysis);

} // namespace kokoh
