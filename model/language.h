#pragma once

#include <QLocale>

#include <optional>

namespace kokoh {

enum class Language { English, Indonesian };

QLocale localeOf(Language language);
Language languageOf(const QLocale& locale);

/// The program's, unless a LanguageScope is open on this thread.
Language currentLanguage();
/// Likewise. Decimal marks and dates follow it.
QLocale currentLocale();

/// While it lasts, this thread words its texts and numbers in that language, whatever the window shows.
class LanguageScope {
public:
    explicit LanguageScope(Language language);
    ~LanguageScope();
    LanguageScope(const LanguageScope&) = delete;
    LanguageScope& operator=(const LanguageScope&) = delete;

private:
    std::optional<Language> m_outer;
};

} // namespace kokoh
