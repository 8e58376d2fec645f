#pragma once

#include "views/widgets/form.h"

namespace kokoh {

/// Adds a heading that opens a further form, for values that are seldom needed. It is open from the start while
/// `inUse` holds, and its fields are made only when it is first opened.
void addFold(Form& form, const QString& name, const QString& title, Form::Get<bool> inUse,
             std::function<void(Form&)> addFields);

} // namespace kokoh
