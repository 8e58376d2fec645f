#pragma once

#include "model/building.h"

namespace kokoh {

/// In millimetres: "700×700", "Ø600", "120" or "400×200×8×13".
QString sectionSize(const Section& section);
/// The kind of member that can have it.
MemberKind sectionKind(const Section& section);
QString profileShapeName(ProfileShape shape);
/// "Concrete", "Reinforcing steel" and so on.
QString materialKindName(const Material& material);
/// What is wrong with the section and its materials, one fault a line; empty if nothing is.
QString sectionFaults(const Building& building, const Section& section);

} // namespace kokoh
