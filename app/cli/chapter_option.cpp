#include "app/cli/chapter_option.h"

#include "model/text.h"
#include "views/report/report.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace kokoh {
namespace {

QStringList chapterKeys(bool usualOnly) {
    QStringList keys;
    for (const ChapterKind& kind : chapterKinds()) {
        if (kind.usual || !usualOnly)
            keys << kind.key;
    }
    return keys;
}

} // namespace

Option chapterOption() {
    return {"--chapters",
            Text::tr("all, or some of: %1. If left out, all but history").arg(chapterKeys(false).join(',')),
            {},
            Option::Kind::Repeated};
}

QStringList chosenChapters(const Arguments& arguments) {
    if (!arguments.has("--chapters"))
        return chapterKeys(true);
    const QStringList known = chapterKeys(false);
    const QString text = arguments.texts("--chapters").join(',').toLower();
    QStringList chosen = text.split(QRegularExpression("[,;\\s]+"), Qt::SkipEmptyParts);
    if (chosen == QStringList{"all"})
        return chapterKeys(false);
    if (chosen.isEmpty())
        chosen << QString();
    for (const QString& key : chosen) {
        if (!known.contains(key))
            throw InputError(Text::tr("--chapters: there is no chapter \"%1\". Write all, or some of: %2.")
                                 .arg(key, known.join(", ")));
    }
    return chosen;
}

void requireWritablePlace(const QString& path) {
    if (const QFileInfo file(path); file.isDir() || !QFileInfo(file.absolutePath()).isDir())
        throw InputError(Text::tr("%1 cannot be written. With -o, name a file in a folder that exists.").arg(path));
}

} // namespace kokoh
