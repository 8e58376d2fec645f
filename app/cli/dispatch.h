#pragma once

#include "app/cli/commands.h"

namespace kokoh {

/// --json, --lang and the others that every command takes.
std::vector<Option> commonOptions();
/// Of every analysis.
Option tablesOption();

/// Each prints its result or its help and returns the exit status. `words` are all that followed "kokoh".
int runAnalysis(const Commands& commands, const QStringList& words, const QStringList& positional);
int runTool(const ToolCommand& tool, const QStringList& words);
int printProgramHelp(const Commands& commands);
bool asksForHelp(const QStringList& words);

} // namespace kokoh
