#pragma once

#include "solver/performance/assessed_pushover.h"

#include <QByteArray>

namespace kokoh {

/// The elastic model, element for element, as a script that prints its periods beside Kokoh's.
QByteArray linearScript(const SharedStructure& structure, int modeCount);

struct ScriptedPush {
    PushoverCase loading;
    double drift = 0.02;
    int steps = 100;
};

/// The fibre model as a script that prints its capacity curve. Throws InputError, naming a member, if the building
/// lacks bars or has what the script cannot represent.
QByteArray pushoverScript(const SharedStructure& structure, const ScriptedPush& push);

} // namespace kokoh
