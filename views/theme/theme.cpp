#include "views/theme/theme.h"

#include "views/theme/window_style.h"

#include <QApplication>
#include <QPalette>
#include <QPointer>
#include <QToolTip>
#include <QWidget>

#include <vector>

namespace kokoh {
namespace {

// Series and tones derive from Okabe and Ito's palette for colour-blind readers.
Theme makeLightTheme() {
    return {.dark = false,
            .window = 0xf3f5f8,
            .panel = 0xffffff,
            .field = 0xffffff,
            .border = 0xd9dee6,
            .text = 0x1c2530,
            .mutedText = 0x5f6b7a,
            .accent = 0x0072b2,
            .accentSoft = 0xdfeef8,
            .canvas = 0xfbfcfd,
            .canvasTop = 0xe6edf5,
            .gridLine = 0x97a3b2,
            .edge = 0x36414e,
            .column = 0x66778c,
            .beam = 0xa3b1c2,
            .wall = 0x3d93c6,
            .infill = 0xc9906d,
            .slab = 0xdde3ea,
            .load = 0xb0508a,
            .selection = 0xf29d00,
            .hover = 0xffcf66,
            .preview = 0x009e73,
            .centreOfMass = 0xd55e00,
            .centreOfRigidity = 0x005a94,
            .good = 0x007a5a,
            .warning = 0x9a6400,
            .bad = 0xc23b00,
            .seriesColours = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x3a4450, 0x8f8400}};
}

Theme makeDarkTheme() {
    return {.dark = true,
            .window = 0x171b21,
            .panel = 0x1f252d,
            .field = 0x161a20,
            .border = 0x37404c,
            .text = 0xe3e8ee,
            .mutedText = 0x9aa6b5,
            .accent = 0x56b4e9,
            .accentSoft = 0x233e52,
            .canvas = 0x14181d,
            .canvasTop = 0x252d38,
            .gridLine = 0x64707f,
            .edge = 0x0c0f13,
            .column = 0xb4c1d1,
            .beam = 0x7c8b9e,
            .wall = 0x4aa3d8,
            .infill = 0xb98260,
            .slab = 0x3a4452,
            .load = 0xe096c0,
            .selection = 0xffb020,
            .hover = 0xffd98a,
            .preview = 0x35d0a5,
            .centreOfMass = 0xff8a3d,
            .centreOfRigidity = 0x8fd3f8,
            .good = 0x3fcfa3,
            .warning = 0xf0b73f,
            .bad = 0xff8559,
            .seriesColours = {0x56b4e9, 0xff8a3d, 0x2fc79b, 0xe096c0, 0xf0c040, 0x8c9bff, 0xd5dbe3, 0xb8b04a}};
}

struct ThemeListener {
    QPointer<QObject> owner;
    std::function<void()> action;
};

/// The look of the one application; only the interface thread changes it.
struct Appearance {
    Theme theme = makeLightTheme();
    std::vector<ThemeListener> listeners;
};

Appearance& appearance() {
    static Appearance shared;
    return shared;
}

QPalette widgetPalette(const Theme& colours) {
    QPalette palette(colours.panel, colours.panel);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, disabledText(colours));
    }
    palette.setColor(QPalette::Base, colours.panel);
    palette.setColor(QPalette::AlternateBase, blend(colours.panel, colours.window, 0.6));
    palette.setColor(QPalette::ToolTipBase, colours.panel);
    palette.setColor(QPalette::PlaceholderText, colours.mutedText);
    palette.setColor(QPalette::Highlight, colours.accent);
    palette.setColor(QPalette::HighlightedText, textOnAccent(colours));
    palette.setColor(QPalette::Link, colours.accent);
    palette.setColor(QPalette::Mid, colours.border);
    return palette;
}

void setPalettes(const Theme& colours) {
    QPalette palette = widgetPalette(colours);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
    palette.setColor(QPalette::Highlight, colours.accentSoft);
    palette.setColor(QPalette::HighlightedText, colours.text);
    QApplication::setPalette(palette, "QAbstractItemView");
    palette.setColor(QPalette::ButtonText, colours.mutedText);
    QApplication::setPalette(palette, "QHeaderView");
}

} // namespace

QColor Theme::member(MemberKind kind) const {
    const QColor colours[] = {column, beam, wall, infill, slab, gridLine, load};
    return colours[static_cast<int>(kind)];
}

QColor Theme::tone(Tone tone) const {
    const QColor colours[] = {text, good, warning, bad};
    return colours[static_cast<int>(tone)];
}

QColor Theme::toneBackground(Tone kind) const {
    const QColor tint = kind == Tone::Warning ? selection : tone(kind);
    return kind == Tone::Plain ? panel : blend(panel, tint, dark ? 0.16 : 0.12);
}

QColor Theme::series(int index) const {
    return seriesColours[static_cast<std::size_t>(index) % seriesColours.size()];
}

const Theme& theme() {
    return appearance().theme;
}

const Theme& paperTheme() {
    static const Theme paper = makeLightTheme();
    return paper;
}

void applyTheme(bool dark) {
    Appearance& look = appearance();
    look.theme = dark ? makeDarkTheme() : makeLightTheme();
    if (!dynamic_cast<WindowStyle*>(QApplication::style())) {
        QApplication::setStyle(new WindowStyle);
        QFont font = QApplication::font();
        font.setFamilies({"Segoe UI", "Noto Sans", font.family()});
        font.setPointSizeF(9);
        QApplication::setFont(font);
    }
    setPalettes(look.theme);
    // A copy, since a listener may add others.
    for (const ThemeListener& listener : std::vector(look.listeners)) {
        if (listener.owner)
            listener.action();
    }
    for (QWidget* widget : QApplication::allWidgets()) {
        // Labels keep the colour of their tone in a palette of their own.
        if (widget->testAttribute(Qt::WA_SetPalette) && widget->inherits("QLabel"))
            widget->style()->polish(widget);
        widget->update();
    }
}

void onThemeChange(QObject* owner, std::function<void()> action) {
    auto& listeners = appearance().listeners;
    std::erase_if(listeners, [](const ThemeListener& listener) { return !listener.owner; });
    listeners.push_back({owner, std::move(action)});
}

QColor blend(const QColor& from, const QColor& to, double amount) {
    const auto mix = [amount](int a, int b) { return qRound(a + (b - a) * amount); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue()),
            mix(from.alpha(), to.alpha())};
}

} // namespace kokoh
