#pragma once

#include "views/describe/sheet.h"

namespace kokoh {

/// What the analyses take for granted. It says only what is true of this building.
Sheet assumptionsSheet(const Building& building);

} // namespace kokoh
