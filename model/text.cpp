#include "model/text.h"

#include "model/language.h"

#include <algorithm>
#include <cmath>

namespace kokoh {

QString formatNumber(double value, int decimals) {
    if (!std::isfinite(value))
        return QStringLiteral("–");
    if (std::abs(value) < 0.5 * std::pow(10.0, -decimals))
        value = 0;
    return QString::number(value, 'f', decimals).replace('.', currentLocale().decimalPoint());
}

QString formatNumber(double value) {
    const bool ordinary = std::isfinite(value) && value != 0;
    const int decimals =
        ordinary ? std::clamp(5 - static_cast<int>(std::floor(std::log10(std::abs(value)))), 0, 12) : 0;
    QString text = formatNumber(value, decimals);
    if (decimals == 0)
        return text;
    while (text.endsWith('0'))
        text.chop(1);
    if (!text.back().isDigit())
        text.chop(1);
    return text;
}

} // namespace kokoh
