#pragma once

#include "app/cli/study_part.h"
#include "solver/performance/history_study.h"

namespace kokoh {

Json historyJson(const HistoryStudy& study, bool withSeries);
/// One for each record whose run did not converge.
Problems unfinishedWarnings(const HistoryStudy& study);

/// `records[]` for those that this part ran, of `total`, and its `part`.
Json historyPartJson(const HistoryStudy& study, bool withSeries, int total, const QString& digest);
Output mergeHistory(const StudyParts& parts);

} // namespace kokoh
