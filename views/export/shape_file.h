#pragma once

#include "solver/job_control.h"
#include "views/export/opensees.h"
#include "views/scene/overlay.h"

namespace kokoh {

/// The first modes, each scaled to a largest movement of 1 m, and then the load cases that have one deformed shape.
std::vector<Overlay> linearShapes(const SharedStructure& structure, int modeCount, const JobControl& control);
/// Under gravity, and at up to twenty steps of the push, the last included.
std::vector<Overlay> pushoverShapes(const SharedStructure& structure, const ScriptedPush& push,
                                    const JobControl& control);

/// A VTK unstructured grid of the undeformed structure, with a vector for each shape, named by its title. The shapes
/// are of one structure, and have displacements.
QByteArray vtuBytes(const std::vector<Overlay>& shapes);

} // namespace kokoh
