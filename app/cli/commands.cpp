#include "app/cli/commands.h"

namespace kokoh {

Commands allCommands() {
    return {{modalCommand(), loadsCommand(), elfCommand(), spectrumCommand(), checksCommand(), layoutsCommand(),
             variantsCommand(), pushoverCommand(), historyCommand(), collapseCommand()},
            {importCommand(), reportCommand(), exportCommand(), reinforceCommand(), recordCommand(), mergeCommand(),
             videoCommand(), exampleCommand()}};
}

} // namespace kokoh
