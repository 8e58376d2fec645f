#pragma once

#include "app/cli/study_part.h"
#include "solver/collapse/sweep.h"

namespace kokoh {

/// The usual JSON of the removals that this part ran, and its `part`.
Json sweepPartJson(const SweepResult& result, StudyPart part, const QString& digest);
Output mergeSweep(const StudyParts& parts);

} // namespace kokoh
