#pragma once

#include "model/building.h"
#include "model/edit/stamps.h"

namespace kokoh {

/// A straight member between two points, as one beam for each storey that it passes. The rest is taken from `like`,
/// whose releases go to the two outer ends.
std::vector<Beam> beamsBetween(const Building& building, Vector3 from, Vector3 to, const Beam& like);

enum class BracePattern { Diagonal, Cross, InvertedV, V };

/// The braces of one bay on the storeys of `like`. A diagonal rises from `bay.from`.
std::vector<Beam> bracesIn(Segment bay, BracePattern pattern, const Beam& like);

} // namespace kokoh
