#pragma once

#include "views/editors/topic.h"

namespace kokoh {

class Form;
class Workspace;

/// The properties of the selected pieces. An edit changes those pieces only, not their members' other storeys.
Form* makeMemberEditor(Workspace& workspace, const ChooseTopic& choose);
/// Selections with equal keys have the same fields, so that one editor serves them all.
QString memberEditorKey(const Workspace& workspace);

/// Fixed, pinned or on springs, for the selected columns and walls at their lowest feet, and for braces at the base.
void addSupportFields(Form& form, Workspace& workspace);

} // namespace kokoh
