#pragma once

#include "views/describe/sheet.h"

#include <QStringList>

class QWidget;

namespace kokoh {

struct ScriptedPush;

/// Each filter ends in its pattern, as "Workbooks (*.xlsx)". The path always has one of their endings; it is empty if
/// the user called it off.
QString askForExportPath(QWidget* parent, const QString& name, const QStringList& filters);
/// XLSX and CSV.
QStringList tableFilters();

/// Asks where, and tells the user if it fails.
void askToSaveTable(QWidget* parent, const Block& block, const QString& sheetTitle);

/// False if the user called it off.
bool askForPush(QWidget* parent, ScriptedPush& push);

} // namespace kokoh
