#pragma once

#include "model/edit/transform.h"
#include "views/tools/tool.h"
#include "views/tools/tool_box.h"

namespace kokoh {

/// Moves the selection by the one motion, or with `copies` makes a copy for each.
Proposal proposeMotions(const ToolContext& context, const QString& label, const std::vector<PlanMotion>& motions,
                        bool copies, const Pointer& pointer);

/// Moves the selection, and stretches what is joined to its columns.
Proposal proposeDrag(const ToolContext& context, Point shift, const Pointer& pointer);

/// Move, Rotate, Mirror or Array, on the selection.
std::unique_ptr<Tool> makeTransformTool(const ToolContext& context, ToolKind kind);

} // namespace kokoh
