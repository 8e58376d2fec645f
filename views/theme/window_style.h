#pragma once

#include <QProxyStyle>

namespace kokoh {

struct Theme;

/// Flat controls in the theme's colours, over Qt's Fusion. A style sheet would be shorter, but Qt then restyles a whole
/// panel each time it gets a new parent, which makes opening a page five times slower.
///
/// A widget asks for a variation by its properties: `role` (title, subtitle, heading, note, primary, step, shape,
/// editable, banner, toast, backdrop, header or footer), `tone` (a Tone as an int) and `invalid`.
class WindowStyle : public QProxyStyle {
public:
    WindowStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

    using QProxyStyle::polish;
    void polish(QWidget* widget) override;
    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override;
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* answer) const override;
    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                           const QWidget* widget) const override;
    QRect subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const override;
    QRect subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                         const QWidget* widget) const override;

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override;
    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override;
};

/// Empty for none, or for no widget.
QString styleRoleOf(const QWidget* widget);
QColor textOnAccent(const Theme& colours);
QColor disabledText(const Theme& colours);

} // namespace kokoh
