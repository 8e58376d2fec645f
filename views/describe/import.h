#pragma once

#include "model/etabs/etabs_import.h"
#include "views/describe/sheet.h"

namespace kokoh {

/// What was left out, approximated and read: a sheet for each that has anything.
Chapter importChapter(const EtabsImport& imported);

} // namespace kokoh
