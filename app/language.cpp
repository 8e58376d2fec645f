#include "app/language.h"

#include <QCoreApplication>
#include <QPointer>
#include <QSettings>
#include <QTranslator>

namespace kokoh {
namespace {

/// It stays installed, and is silent where English is spoken, so that each thread may have its own language.
class IndonesianTranslator : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* text, const char* comment, int count) const override {
        return currentLanguage() == Language::Indonesian ? QTranslator::translate(context, text, comment, count)
                                                         : QString();
    }
};

} // namespace

void setLanguage(Language language) {
    QLocale::setDefault(localeOf(language));
    static QPointer<QTranslator> indonesian;
    if (indonesian)
        return;
    indonesian = new IndonesianTranslator(QCoreApplication::instance());
    if (!indonesian->load(":/translations/kokoh_id.qm"))
        qWarning("The Indonesian translation could not be loaded");
    QCoreApplication::installTranslator(indonesian);
}

Language preferredLanguage() {
    const QString chosen = QSettings().value("language").toString();
    return languageOf(chosen.isEmpty() ? QLocale::system() : QLocale(chosen));
}

} // namespace kokoh
