#include "model/language.h"

#include <utility>

namespace kokoh {
namespace {

thread_local std::optional<Language> threadLanguage;

} // namespace

QLocale localeOf(Language language) {
    QLocale locale(language == Language::Indonesian ? QLocale::Indonesian : QLocale::English);
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale;
}

Language languageOf(const QLocale& locale) {
    return locale.language() == QLocale::Indonesian ? Language::Indonesian : Language::English;
}

Language currentLanguage() {
    return threadLanguage ? *threadLanguage : languageOf(QLocale());
}

QLocale currentLocale() {
    const QLocale program;
    return threadLanguage && *threadLanguage != languageOf(program) ? localeOf(*threadLanguage) : program;
}

LanguageScope::LanguageScope(Language language) : m_outer(std::exchange(threadLanguage, language)) {}

LanguageScope::~LanguageScope() {
    threadLanguage = m_outer;
}

} // namespace kokoh
