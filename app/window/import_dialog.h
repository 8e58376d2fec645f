#pragma once

#include "model/etabs/etabs_import.h"

class QWidget;

namespace kokoh {

/// Opens over the window and returns at once.
void showImportSummary(QWidget& window, const EtabsImport& imported);

} // namespace kokoh
