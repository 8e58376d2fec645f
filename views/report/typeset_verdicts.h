#pragma once

#include "views/report/typeset_chapters.h"

namespace kokoh {

/// One page, with failures first. `firstPage` is the number of the first chapter's page.
/// Returns how many kinds of check, and headlines of chapters, fail.
int typesetVerdicts(PageFlow& flow, const Report& report, const TypesetChapters& body, int firstPage);

} // namespace kokoh
