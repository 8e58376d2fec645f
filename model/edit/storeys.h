#pragma once

#include "model/building.h"

namespace kokoh {

/// Inserts copies of storey `like`, with its height and members, just above it; the storeys above move up. Above the
/// top storey, the roof's slabs and loads move up to stay the roof. A building with no storeys gets empty ones.
/// Names such as L1, L2, L3 are numbered afresh. Supports, soil pressures and removal scenarios follow.
void insertStoreys(Building& building, int like, int count = 1);
/// Its pieces go with it and the storeys above come down; a roof comes down in place of a like floor under it.
/// Refuses to delete the only storey.
void deleteStorey(Building& building, int storey);
/// Refuses a name that is empty, taken, or has @ or two full stops. Removal scenarios follow.
void renameStorey(Building& building, int storey, const QString& name);

} // namespace kokoh
