#pragma once

#include "views/editors/bound_fields.h"

namespace kokoh {

/// The shape and sizes of a section that has a profile, and the properties that follow from them.
void addProfileFields(const BoundFields<Section>& fields, const Workspace& workspace);

} // namespace kokoh
