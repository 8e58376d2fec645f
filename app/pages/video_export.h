#pragma once

#include "app/pages/page.h"
#include "model/text.h"
#include "views/lecture/theatre.h"

#include <QFileInfo>

namespace kokoh {

/// A theatre's export, written in the background as a run of its page. Its result is the path.
inline Theatre::Export exportThrough(Run<QString>& run) {
    return [&run](const Stage& stage, const QString& path, const VideoOptions& options) {
        run.start(Text::tr("Export as a video or images"),
                  [stage, path, options](const Building&, const JobControl& control) {
                      writeVideo(stage, path, options, control);
                      return path;
                  });
    };
}

inline QString exportNote(const Run<QString>& run) {
    return run.fresh() && !run.running() ? Text::tr("Wrote %1.").arg(QFileInfo(*run.result()).fileName()) : QString();
}

} // namespace kokoh
