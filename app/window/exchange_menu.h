#pragma once

class QMenu;
class QString;

namespace kokoh {

class MainWindow;

/// The entries of the File menu that bring a DXF plan in and let results out.
void addExchangeEntries(QMenu& menu, MainWindow& window);

/// Reads the drawing in the background, and then asks for its scale and layers.
void openDxfPlan(MainWindow& window, const QString& path);

} // namespace kokoh
