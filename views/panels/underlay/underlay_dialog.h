#pragma once

#include "model/building.h"
#include "model/dxf/dxf_file.h"

#include <functional>

class QWidget;

namespace kokoh {

class Workspace;

struct UnderlayOutcome {
    std::optional<Building> newBuilding;    ///< with storeys only; absent if the drawing is for the open building
    std::function<void(Building&)> applyTo; ///< lays the underlay and adds what was traced
};

/// Asks for the scale and place of a drawing, its layers, and what to turn them into; with no drawing, the same of the
/// building's own underlay. The window stays usable meanwhile. It closes once `take` returns true.
void openUnderlayDialog(QWidget* parent, Workspace& workspace, bool buildingOpen, std::optional<DxfPlan> plan,
                        std::function<bool(const UnderlayOutcome&)> take);

} // namespace kokoh
