#pragma once

#include <QString>

class QWidget;

namespace kokoh {

inline constexpr char manualIndex[] = "README.md";

/// The page of docs/ for a step of the window, by its key; with none, where a newcomer starts.
QString helpPageFor(const QString& step);

/// Opens a page of docs/ in the manual's own window, which stays open beside `owner`.
void showHelp(QWidget& owner, const QString& page);

} // namespace kokoh
