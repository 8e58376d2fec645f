#include "model/standards/arithmetic.h"

#include "model/language.h"
#include "model/text.h"

namespace kokoh {

QString arithmetic(const char* pattern, std::initializer_list<double> values) {
    QString text = QString::fromUtf8(pattern).replace('.', currentLocale().decimalPoint());
    for (const double value : values) {
        const qsizetype open = text.indexOf('{');
        const QChar decimals = text[open + 1];
        if (decimals.isDigit())
            text.replace(open, 3, formatNumber(value, decimals.digitValue()));
        else
            text.replace(open, 2, formatNumber(value));
    }
    return text;
}

} // namespace kokoh
