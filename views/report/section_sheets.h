#pragma once

#include "views/describe/sheet.h"

namespace kokoh {

Sheet materialsSheet(const Building& building);
Sheet sectionsSheet(const Building& building);
/// Which members have which section, since the plans show only their names.
Sheet scheduleSheet(const Building& building);

} // namespace kokoh
