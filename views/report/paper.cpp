#include "views/report/paper.h"

#include <QFontMetricsF>
#include <QPainter>

#include <utility>

namespace kokoh {
namespace {

int wrappingFor(const QString& text, const QFont& font, double width) {
    const double needed = QFontMetricsF(font).boundingRect(QRectF(0, 0, width, 0), Qt::TextWordWrap, text).width();
    return needed > width + 2 ? Qt::TextWrapAnywhere : Qt::TextWordWrap;
}

} // namespace

QFont paperFont(int dots, bool bold) {
    QFont font(QStringList{"Noto Sans", "Segoe UI", "DejaVu Sans"});
    font.setPixelSize(dots);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Any spacing turns ligatures off, which would spoil searching for words with "fi" in them.
    font.setLetterSpacing(QFont::AbsoluteSpacing, 0.02);
    return font;
}

double textHeight(const QString& text, const QFont& font, double width) {
    return QFontMetricsF(font).boundingRect(QRectF(0, 0, width, 0), wrappingFor(text, font, width), text).height();
}

Ink textInk(const QRectF& box, const QString& text, const TextStyle& style) {
    const int flags = static_cast<int>(style.alignment) | Qt::TextDontClip | wrappingFor(text, style.font, box.width());
    return [box, text, style, flags](QPainter& painter) {
        painter.setFont(style.font);
        painter.setPen(style.colour);
        painter.drawText(box, flags, text);
    };
}

void PaperPage::paint(QPainter& painter) const {
    const LanguageScope spoken(language);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    for (const Ink& ink : inks)
        ink(painter);
}

double PageFlow::heldHeight() const {
    double height = 0;
    for (const auto& heading : m_held)
        height += heading.first;
    return height;
}

bool PageFlow::fits(double height) const {
    return m_top + heldHeight() + height <= paperBody.bottom();
}

void PageFlow::reserve(double height) {
    if (!fits(height))
        turnPage();
    for (const auto& heading : std::exchange(m_held, {})) {
        heading.second({paperBody.left(), m_top, paperBody.width(), heading.first});
        m_top += heading.first;
    }
}

QRectF PageFlow::take(double height) {
    reserve(height);
    m_top += height;
    return {paperBody.left(), m_top - height, paperBody.width(), height};
}

void PageFlow::skip(double height) {
    if (!m_pages.back().inks.empty())
        m_top += height;
}

void PageFlow::hold(double height, std::function<void(const QRectF&)> place) {
    m_held.emplace_back(height, std::move(place));
}

void PageFlow::turnPage() {
    if (!m_pages.back().inks.empty())
        m_pages.emplace_back();
    m_pages.back().head = m_head;
    m_top = paperBody.top();
}

void PageFlow::setHead(const QString& head) {
    m_head = head;
    if (m_pages.back().inks.empty())
        m_pages.back().head = head;
}

void PageFlow::add(Ink ink) {
    m_pages.back().inks.push_back(std::move(ink));
}

void PageFlow::write(const QRectF& box, const QString& text, const TextStyle& style) {
    if (!text.isEmpty())
        add(textInk(box, text, style));
}

void PageFlow::fill(const QRectF& box, const QColor& colour) {
    add([box, colour](QPainter& painter) { painter.fillRect(box, colour); });
}

std::vector<PaperPage> PageFlow::finish() {
    reserve(0);
    if (m_pages.back().inks.empty())
        m_pages.pop_back();
    return std::move(m_pages);
}

} // namespace kokoh
