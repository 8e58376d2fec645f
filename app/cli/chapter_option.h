#pragma once

#include "app/cli/command.h"

namespace kokoh {

/// --chapters, of the report and of exported tables.
Option chapterOption();
/// Their keys; the usual ones if the option is absent.
QStringList chosenChapters(const Arguments& arguments);

/// Refuses a folder, or a file in no folder, before analyses that may take minutes.
void requireWritablePlace(const QString& path);

} // namespace kokoh
