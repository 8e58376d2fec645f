#pragma once

#include "app/cli/command.h"

namespace kokoh {

std::vector<Option> dxfImportOptions();
/// Writes a new building with the drawing as its underlay, and the members traced from it.
Output importDxf(const QString& drawingPath, const QString& modelPath, const Arguments& arguments);

} // namespace kokoh
