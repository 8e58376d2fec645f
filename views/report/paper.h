#pragma once

#include "model/language.h"

#include <QColor>
#include <QFont>
#include <QRectF>
#include <QString>

#include <functional>
#include <vector>

class QPainter;

namespace kokoh {

/// Pages are measured in dots of this size, in which the window's line widths and 12-dot text print well.
inline constexpr int paperDotsPerInch = 108;
inline constexpr QSizeF paperSize(893, 1263); // A4
inline constexpr QRectF paperBody(88, 96, 737, 1080);

QFont paperFont(int dots, bool bold = false);

using Ink = std::function<void(QPainter&)>;

/// A page as what to paint on it, so that the PDF and the preview are one drawing. It may be painted on any thread.
struct PaperPage {
    QString head; ///< the chapter under way
    std::vector<Ink> inks;
    Language language = currentLanguage(); ///< of what is worded only when it is painted, such as legends

    void paint(QPainter& painter) const;
};

struct TextStyle {
    QFont font;
    QColor colour;
    Qt::Alignment alignment = Qt::AlignLeft;
};

/// Of plain text wrapped to that width. A word too long for it is broken.
double textHeight(const QString& text, const QFont& font, double width);

/// Fills pages from the top down.
class PageFlow {
public:
    /// Makes sure that so much fits here, along with the headings that wait for it, or else turns the page.
    /// Returns the place; the next thing goes below it.
    QRectF take(double height);
    /// As take(), but the place stays free.
    void reserve(double height);
    bool fits(double height) const;
    void skip(double height);
    /// A heading is put down only when what follows it is, so that the two are never parted.
    void hold(double height, std::function<void(const QRectF&)> place);
    void turnPage();
    /// For this page if it is still blank, and for those that follow.
    void setHead(const QString& head);

    void add(Ink ink);
    void write(const QRectF& box, const QString& text, const TextStyle& style);
    void fill(const QRectF& box, const QColor& colour);

    int page() const { return static_cast<int>(m_pages.size()) - 1; }
    std::vector<PaperPage> finish();

private:
    double heldHeight() const;

    std::vector<PaperPage> m_pages = std::vector<PaperPage>(1);
    QString m_head;
    double m_top = paperBody.top();
    std::vector<std::pair<double, std::function<void(const QRectF&)>>> m_held;
};

Ink textInk(const QRectF& box, const QString& text, const TextStyle& style);

} // namespace kokoh
