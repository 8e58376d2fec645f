#pragma once

#include "model/underlay.h"

namespace kokoh {

class Easel;

/// Its visible layers, in thin lines.
void paintUnderlay(const Easel& easel, const Underlay& underlay);

} // namespace kokoh
