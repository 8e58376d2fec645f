#pragma once

#include "app/cli/command.h"

namespace kokoh {

RunCommand modalCommand();
RunCommand loadsCommand();
RunCommand elfCommand();
RunCommand spectrumCommand();
RunCommand checksCommand();
RunCommand pushoverCommand();
RunCommand historyCommand();
RunCommand collapseCommand();
RunCommand layoutsCommand();
RunCommand variantsCommand();

ToolCommand importCommand();
ToolCommand reportCommand();
ToolCommand exportCommand();
ToolCommand reinforceCommand();
ToolCommand recordCommand();
ToolCommand videoCommand();
ToolCommand exampleCommand();
ToolCommand mergeCommand();

/// Every command, with its texts in the current language.
struct Commands {
    std::vector<RunCommand> runs;
    std::vector<ToolCommand> tools;
};

Commands allCommands();

} // namespace kokoh
