#pragma once

#include "model/language.h"

namespace kokoh {

/// Sets the texts and the decimal mark of the whole program. Call it on the main thread, once the application exists.
void setLanguage(Language language);
/// The one last chosen in the window, else the system's.
Language preferredLanguage();

} // namespace kokoh
