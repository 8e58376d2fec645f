#include "views/lecture/video.h"

#include "model/text.h"
#include "views/chart/pictures.h"

#include <QDir>
#include <QPainter>
#include <QProcess>
#include <QSaveFile>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace kokoh {
namespace {

/// The last picture stays for this long.
constexpr Seconds closingHold = 1.5;

bool isVideoPath(const QString& path) {
    return path.endsWith(QStringLiteral(".mp4"), Qt::CaseInsensitive);
}

QString ffmpegProgram() {
    return QStandardPaths::findExecutable(QStringLiteral("ffmpeg"));
}

void encodeVideo(const QString& path, const VideoOptions& options, int count,
                 const std::function<QImage(int)>& frameAt) {
    const QTemporaryDir folder;
    QFile encoded(folder.filePath(QStringLiteral("video.mp4")));
    QProcess ffmpeg;
    ffmpeg.start(ffmpegProgram(), {"-loglevel",
                                   "error",
                                   "-f",
                                   "rawvideo",
                                   "-pix_fmt",
                                   "bgra",
                                   "-s",
                                   QStringLiteral("%1x%2").arg(options.size.width()).arg(options.size.height()),
                                   "-r",
                                   QString::number(options.framesPerSecond),
                                   "-i",
                                   "-",
                                   "-vf",
                                   "crop=trunc(iw/2)*2:trunc(ih/2)*2",
                                   "-pix_fmt",
                                   "yuv420p",
                                   "-preset",
                                   "veryfast",
                                   "-movflags",
                                   "+faststart",
                                   encoded.fileName()});
    try {
        for (int index = 0; index < count && ffmpeg.waitForStarted(); ++index) {
            const QImage frame = frameAt(index);
            ffmpeg.write(reinterpret_cast<const char*>(frame.constBits()), frame.sizeInBytes());
            while (ffmpeg.bytesToWrite() > 0 && ffmpeg.waitForBytesWritten(-1)) {
            }
        }
    } catch (const Cancelled&) {
        ffmpeg.kill();
        ffmpeg.waitForFinished();
        throw;
    }
    ffmpeg.closeWriteChannel();
    ffmpeg.waitForFinished(-1);
    if (ffmpeg.exitStatus() != QProcess::NormalExit || ffmpeg.exitCode() != 0 || !encoded.open(QIODevice::ReadOnly))
        throw InputError(Text::tr("ffmpeg could not make the video: %1")
                             .arg(QString::fromLocal8Bit(ffmpeg.readAllStandardError()).simplified().left(300)));
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(encoded.readAll()) < 0 || !file.flush() || !file.commit())
        throw InputError(Text::tr("The video cannot be written to %1: %2").arg(path, file.errorString()));
}

} // namespace

void checkVideoPath(const QString& path) {
    if (!isVideoPath(path) && !path.endsWith(QStringLiteral(".png"), Qt::CaseInsensitive))
        throw InputError(Text::tr("End the name with .mp4 for a video, or with .png for numbered images."));
    if (!QFileInfo(path).dir().exists())
        throw InputError(Text::tr("The folder of %1 does not exist.").arg(path));
    if (isVideoPath(path) && ffmpegProgram().isEmpty())
        throw InputError(Text::tr("An MP4 needs the program ffmpeg, which was not found. Install it, or end the name "
                                  "with .png for numbered images."));
}

int writeVideo(const Stage& stage, const QString& path, const VideoOptions& options, const JobControl& control) {
    checkVideoPath(path);
    const bool video = isVideoPath(path);
    const Seconds opening = video ? leadIn : 0;
    const Seconds playing = opening + stage.length() / options.speed + (video ? closingHold : 0);
    const int count = static_cast<int>(std::ceil(playing * options.framesPerSecond)) + 1;
    QImage frame(options.size, QImage::Format_RGB32);
    std::optional<Seconds> drawn;
    const auto frameAt = [&](int index) {
        control.advance(1.0 * index / count);
        const Seconds time =
            std::clamp((1.0 * index / options.framesPerSecond - opening) * options.speed, -1e-9, stage.length());
        if (std::exchange(drawn, time) != time) {
            QPainter painter(&frame);
            paintStage(painter, frame.rect(), stage, time, paperTheme(), true);
        }
        return frame;
    };
    if (video)
        encodeVideo(path, options, count, frameAt);
    for (int index = 0; index < count && !video; ++index)
        saveImage(frameAt(index), path.chopped(4) + QStringLiteral("-%1.png").arg(index + 1, 4, 10, QChar('0')));
    return count;
}

} // namespace kokoh
