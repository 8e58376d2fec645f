#include "views/theme/window_style.h"

#include "views/theme/theme.h"

#include <QAbstractItemView>
#include <QLabel>
#include <QScrollArea>
#include <QStyleOption>

#include <algorithm>

namespace kokoh {
namespace {

constexpr int leastFieldHeight = 23;
constexpr int comboArrowWidth = 18;

void dressLabel(QLabel& label, const QString& role) {
    if (role == "heading" || role == "title" || role == "subtitle" || role == "note") {
        QFont font = label.font();
        if (role != "note")
            font.setWeight(QFont::DemiBold);
        if (role != "heading")
            font.setPointSizeF(role == "title" ? 20 : role == "subtitle" ? 11 : 8.5);
        label.setFont(font);
    }
    const QVariant tone = label.property("tone");
    if (!tone.isValid() && role != "note")
        return;
    QPalette ink;
    if (tone.toInt() != 0)
        ink.setColor(QPalette::WindowText, theme().tone(static_cast<Tone>(tone.toInt())));
    else if (role == "note")
        ink.setColor(QPalette::WindowText, theme().mutedText);
    label.setPalette(ink);
}

/// With no arrow buttons, the groove is the whole bar.
QRect scrollBarPart(const QStyleOptionSlider& bar, QStyle::SubControl part) {
    constexpr int leastHandle = 28;
    const bool level = bar.orientation == Qt::Horizontal;
    const int whole = level ? bar.rect.width() : bar.rect.height();
    const double shown = bar.pageStep / std::max(1.0, static_cast<double>(bar.maximum) - bar.minimum + bar.pageStep);
    const int length = std::min(whole, std::max(leastHandle, qRound(whole * shown)));
    const int start =
        QStyle::sliderPositionFromValue(bar.minimum, bar.maximum, bar.sliderPosition, whole - length, bar.upsideDown);
    const auto stretch = [&](int from, int to) {
        return level ? QRect(from, 0, to - from, bar.rect.height()) : QRect(0, from, bar.rect.width(), to - from);
    };
    switch (part) {
    case QStyle::SC_ScrollBarGroove:
        return stretch(0, whole);
    case QStyle::SC_ScrollBarSubPage:
        return stretch(0, start);
    case QStyle::SC_ScrollBarSlider:
        return stretch(start, start + length);
    case QStyle::SC_ScrollBarAddPage:
        return stretch(start + length, whole);
    default:
        return {};
    }
}

} // namespace

QString styleRoleOf(const QWidget* widget) {
    return widget ? widget->property("role").toString() : QString();
}

QColor textOnAccent(const Theme& colours) {
    return colours.dark ? colours.canvas : colours.panel;
}

QColor disabledText(const Theme& colours) {
    return blend(colours.mutedText, colours.panel, 0.35);
}

void WindowStyle::polish(QWidget* widget) {
    QProxyStyle::polish(widget);
    const QString role = styleRoleOf(widget);
    if (role == "banner" || role == "toast" || role == "backdrop" || role == "header" || role == "footer")
        widget->setAttribute(Qt::WA_StyledBackground);
    if (auto* label = qobject_cast<QLabel*>(widget)) {
        dressLabel(*label, role);
    } else if (auto* view = qobject_cast<QAbstractItemView*>(widget)) {
        if (role != "editable")
            view->setFrameShape(QFrame::NoFrame);
        view->viewport()->setAttribute(Qt::WA_Hover, !view->inherits("QTableView"));
    } else if (auto* area = qobject_cast<QScrollArea*>(widget)) {
        area->setFrameShape(QFrame::NoFrame);
    } else if (role == "primary") {
        QFont font = widget->font();
        font.setWeight(QFont::DemiBold);
        widget->setFont(font);
    }
}

int WindowStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    switch (metric) {
    case PM_MenuBarItemSpacing:
    case PM_TabBarTabShiftVertical:
    case PM_TabBarTabOverlap:
    case PM_ToolBarFrameWidth:
    case PM_ToolBarItemSpacing:
        return 0;
    case PM_DefaultFrameWidth:
    case PM_TabBarBaseOverlap:
        return 1;
    case PM_ToolBarItemMargin:
        return 2;
    case PM_MenuHMargin:
    case PM_MenuVMargin:
    case PM_ToolTipLabelFrameWidth:
        return 5;
    case PM_ToolBarSeparatorExtent:
        return 7;
    case PM_ScrollBarExtent:
    case PM_TabBarTabVSpace:
        return 10;
    case PM_SliderLength:
    case PM_SliderThickness:
    case PM_IndicatorWidth:
    case PM_IndicatorHeight:
    case PM_ExclusiveIndicatorWidth:
    case PM_ExclusiveIndicatorHeight:
        return 15;
    case PM_TabBarTabHSpace:
        return 20;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int WindowStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                           QStyleHintReturn* answer) const {
    if (hint == SH_ComboBox_Popup || hint == SH_EtchDisabledText)
        return 0;
    if (hint == SH_Table_GridLineColor)
        return static_cast<int>(theme().border.rgba());
    return QProxyStyle::styleHint(hint, option, widget, answer);
}

QSize WindowStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                                    const QWidget* widget) const {
    const auto usual = [&] { return QProxyStyle::sizeFromContents(type, option, contents, widget); };
    const int fieldHeight = std::max(leastFieldHeight, contents.height() + 4);
    switch (type) {
    case CT_PushButton:
        return contents + (styleRoleOf(widget) == "primary" ? QSize(30, 12) : QSize(24, 10));
    case CT_ToolButton: {
        const QString role = styleRoleOf(widget);
        return contents + (role == "step" ? QSize(11, 13) : role == "shape" ? QSize(13, 13) : QSize(9, 9));
    }
    case CT_LineEdit:
        return {contents.width() + 8, fieldHeight};
    case CT_ComboBox:
        return {contents.width() + comboArrowWidth + 12, fieldHeight};
    case CT_MenuBarItem:
        return contents.isEmpty() ? contents : contents + QSize(12, 8);
    case CT_HeaderSection:
        return usual() + QSize(7, 1);
    case CT_ItemViewItem:
        return usual() + (widget && widget->inherits("QTableView") ? QSize(0, 0) : QSize(2, 4));
    default:
        return usual();
    }
}

QRect WindowStyle::subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const {
    if (const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
        element == SE_LineEditContents && frame && frame->lineWidth > 0)
        return option->rect.adjusted(4, 1, -4, -1);
    if (element == SE_HeaderLabel)
        return QProxyStyle::subElementRect(element, option, widget).adjusted(3, 0, -3, 0);
    if (element == SE_TabWidgetTabContents)
        return QProxyStyle::subElementRect(SE_TabWidgetTabPane, option, widget).adjusted(0, 1, 0, 0);
    return QProxyStyle::subElementRect(element, option, widget);
}

QRect WindowStyle::subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                                  const QWidget* widget) const {
    if (const auto* bar = qstyleoption_cast<const QStyleOptionSlider*>(option); bar && control == CC_ScrollBar)
        return scrollBarPart(*bar, part);
    if (control == CC_ComboBox && part == SC_ComboBoxEditField)
        return option->rect.adjusted(6, 1, -comboArrowWidth, -1);
    if (control == CC_ComboBox && part == SC_ComboBoxArrow)
        return option->rect.adjusted(option->rect.width() - comboArrowWidth - 2, 0, 0, 0);
    return QProxyStyle::subControlRect(control, option, part, widget);
}

} // namespace kokoh
