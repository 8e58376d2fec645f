#pragma once

#include "model/language.h"

#include <QStringList>

#include <functional>

namespace kokoh {

class Form;

/// Kept between sittings: they belong to the office rather than to a model.
struct ReportSettings {
    QStringList leftOut; ///< keys of chapters
    QString engineer;
    QString logoPath;
    std::optional<Language> language; ///< the window's if absent

    QStringList chapters() const;
    static ReportSettings load();
    void save() const;
};

struct ReportActions {
    std::function<void()> preview;
    std::function<void(const QString& path)> exportTo;
    std::function<QString()> modelPath; ///< empty while untitled
    std::function<QString()> status;
    std::function<QString()> writtenPath; ///< of the last PDF; may be empty
};

/// Edits and saves `settings`, which must outlive it.
Form* makeReportForm(ReportSettings& settings, const ReportActions& actions);

} // namespace kokoh
