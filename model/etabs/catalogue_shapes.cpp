#include "model/etabs/e2k_shapes.h"

#include <QRegularExpression>

#include <algorithm>
#include <span>

namespace kokoh {
namespace {

constexpr Metres millimetre = 0.001;
constexpr Metres inch = 0.0254;
constexpr double steelKilogramsPerCubicMetre = 7850;

struct RolledSize {
    int name;
    Millimetres depth, width, web, flange, radius;
};

// The nominal dimensions of EN 10365.
// clang-format off
constexpr RolledSize ipeSizes[] = {
    {80, 80, 46, 3.8, 5.2, 5},        {100, 100, 55, 4.1, 5.7, 7},      {120, 120, 64, 4.4, 6.3, 7},
    {140, 140, 73, 4.7, 6.9, 7},      {160, 160, 82, 5, 7.4, 9},        {180, 180, 91, 5.3, 8, 9},
    {200, 200, 100, 5.6, 8.5, 12},    {220, 220, 110, 5.9, 9.2, 12},    {240, 240, 120, 6.2, 9.8, 15},
    {270, 270, 135, 6.6, 10.2, 15},   {300, 300, 150, 7.1, 10.7, 15},   {330, 330, 160, 7.5, 11.5, 18},
    {360, 360, 170, 8, 12.7, 18},     {400, 400, 180, 8.6, 13.5, 21},   {450, 450, 190, 9.4, 14.6, 21},
    {500, 500, 200, 10.2, 16, 21},    {550, 550, 210, 11.1, 17.2, 24},  {600, 600, 220, 12, 19, 24}};
constexpr RolledSize heaSizes[] = {
    {100, 96, 100, 5, 8, 12},         {120, 114, 120, 5, 8, 12},        {140, 133, 140, 5.5, 8.5, 12},
    {160, 152, 160, 6, 9, 15},        {180, 171, 180, 6, 9.5, 15},      {200, 190, 200, 6.5, 10, 18},
    {220, 210, 220, 7, 11, 18},       {240, 230, 240, 7.5, 12, 21},     {260, 250, 260, 7.5, 12.5, 24},
    {280, 270, 280, 8, 13, 24},       {300, 290, 300, 8.5, 14, 27},     {320, 310, 300, 9, 15.5, 27},
    {340, 330, 300, 9.5, 16.5, 27},   {360, 350, 300, 10, 17.5, 27},    {400, 390, 300, 11, 19, 27},
    {450, 440, 300, 11.5, 21, 27},    {500, 490, 300, 12, 23, 27},      {600, 590, 300, 13, 25, 27}};
constexpr RolledSize hebSizes[] = {
    {100, 100, 100, 6, 10, 12},       {120, 120, 120, 6.5, 11, 12},     {140, 140, 140, 7, 12, 12},
    {160, 160, 160, 8, 13, 15},       {180, 180, 180, 8.5, 14, 15},     {200, 200, 200, 9, 15, 18},
    {220, 220, 220, 9.5, 16, 18},     {240, 240, 240, 10, 17, 21},      {260, 260, 260, 10, 17.5, 24},
    {280, 280, 280, 10.5, 18, 24},    {300, 300, 300, 11, 19, 27},      {320, 320, 300, 11.5, 20.5, 27},
    {340, 340, 300, 12, 21.5, 27},    {360, 360, 300, 12.5, 22.5, 27},  {400, 400, 300, 13.5, 24, 27},
    {450, 450, 300, 14, 26, 27},      {500, 500, 300, 14.5, 28, 27},    {600, 600, 300, 15.5, 30, 27}};
// clang-format on

std::optional<CatalogueShape> tabulatedShape(std::span<const RolledSize> sizes, double name) {
    for (const RolledSize& size : sizes) {
        if (size.name == name) {
            return CatalogueShape{rolledShape(size.depth * millimetre, size.width * millimetre, size.web * millimetre,
                                              size.flange * millimetre, size.radius * millimetre)};
        }
    }
    return std::nullopt;
}

/// An I of that weight whose web is 0.6 times as thick as its flanges, as in most rolled shapes. Without a given
/// width, the flanges are 14 times as wide as thick, up to the depth or 16 inches.
CatalogueShape estimatedShape(Metres depth, std::optional<Metres> givenWidth, double kilogramsPerMetre) {
    const SquareMetres area = kilogramsPerMetre / steelKilogramsPerCubicMetre;
    const auto flangeAt = [&](Metres width) {
        const double linear = 2 * width + 0.6 * depth;
        return (linear - std::sqrt(std::max(0.0, square(linear) - 4.8 * area))) / 2.4;
    };
    Metres width = givenWidth.value_or(depth / 2);
    for (int i = 0; i < 20 && !givenWidth; ++i)
        width = std::min({std::sqrt(width * 14 * flangeAt(width)), 1.1 * depth, 16 * inch});
    return {rolledShape(depth, width, 0.6 * flangeAt(width), flangeAt(width)), true};
}

/// "6", "6.5", "1/4" or "2-1/2", between the letters and the crosses.
std::vector<double> numbersInName(const QString& name) {
    static const QRegularExpression number(R"((?:(\d+)-(?=\d+/))?(\d*\.?\d+)(?:/(\d+))?)");
    std::vector<double> numbers;
    for (const auto& match : number.globalMatch(name)) {
        const double divisor = match.capturedLength(3) > 0 ? match.captured(3).toDouble() : 1;
        numbers.push_back(match.captured(1).toDouble() + match.captured(2).toDouble() / std::max(divisor, 1.0));
    }
    return numbers;
}

} // namespace

std::optional<CatalogueShape> catalogueShape(const QString& name) {
    const QString tidy = name.left(60).toUpper().replace(',', '.');
    QString family;
    for (const QChar letter : tidy)
        family += letter.isLetter() && letter != 'X' ? QString(letter) : QString();
    const std::vector<double> n = numbersInName(tidy);
    if (std::ranges::any_of(n, [](double value) { return value <= 0 || value > 5000; }))
        return std::nullopt;
    const auto is = [&](std::size_t count, const QStringList& families) {
        return n.size() == count && families.contains(family);
    };
    if (is(1, {"IPE"}))
        return tabulatedShape(ipeSizes, n[0]);
    if (is(1, {"HEA", "IPBL"}))
        return tabulatedShape(heaSizes, n[0]);
    if (is(1, {"HEB", "IPB"}))
        return tabulatedShape(hebSizes, n[0]);
    if (is(4, {"H", "WF", "IWF", "HW", "HM", "HN"}))
        return CatalogueShape{rolledShape(n[0] * millimetre, n[1] * millimetre, n[2] * millimetre, n[3] * millimetre)};
    if (is(3, {"HSS", "SHS", "RHS", "TUBO"})) {
        // American tubes are named in inches, and designed with 0.93 of their nominal wall.
        const Metres size = n[0] < 35 && family == u"HSS" ? inch : millimetre;
        const Metres wall = n[2] * size * (size == inch ? 0.93 : 1);
        return CatalogueShape{{{ProfileShape::Box, wall, wall}, n[1] * size, n[0] * size}};
    }
    if (is(2, {"CHS"}))
        return CatalogueShape{{{ProfileShape::Pipe, 0, n[1] * millimetre}, n[0] * millimetre, n[0] * millimetre}};
    if (is(2, {"HSS"}) && n[0] < 35)
        return CatalogueShape{{{ProfileShape::Pipe, 0, 0.93 * n[1] * inch}, n[0] * inch, n[0] * inch}};
    if (is(2, {"W"}))
        return n[0] < 50 ? estimatedShape(n[0] * inch, {}, n[1] * 1.48816)
                         : estimatedShape(n[0] * millimetre, {}, n[1]);
    if (is(3, {"UB", "UC", "UKB", "UKC"}))
        return estimatedShape(n[0] * millimetre, n[1] * millimetre, n[2]);
    return std::nullopt;
}

} // namespace kokoh
