#pragma once

#include "views/theme/theme.h"

namespace kokoh {

/// Steel and other elastic profiles stand apart from reinforced concrete.
inline QColor profileColour(const Theme& colours) {
    return colours.dark ? QColor(0xa08fe0) : QColor(0x7462b8);
}

} // namespace kokoh
