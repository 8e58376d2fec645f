#pragma once

#include "solver/structure/structure.h"

// What the nonlinear models cannot follow in a building. Each such thing is either refused or warned of.
namespace kokoh {

/// For pushover and time history. Throws InputError naming the members and the remedy, missing bars included.
/// `purpose` is a translated noun, such as "Pushover".
void requireLateralModel(const Structure& structure, const QString& purpose);
/// What they approximate or leave out. Empty for a frame and walls of reinforced concrete between rigid floors.
Problems lateralWarnings(const Structure& structure);

/// The same for pushdown, sudden removal and the fall.
void requireFallModel(const Structure& structure);
Problems fallWarnings(const Structure& structure);

} // namespace kokoh
