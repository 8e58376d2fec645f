#include "views/report/typeset_report.h"

#include "model/building.h"
#include "model/file/text_file.h"
#include "model/text.h"
#include "views/report/typeset_chapters.h"
#include "views/report/typeset_verdicts.h"
#include "views/scene/scene_figure.h"
#include "views/theme/theme.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include <algorithm>

namespace kokoh {
namespace {

QString projectName(const Report& report) {
    const QString name = report.building->name.simplified();
    return name.isEmpty() ? Text::tr("Untitled building") : name;
}

QString programName(const Report& report) {
    return QStringLiteral("Kokoh ") + report.version;
}

void typesetCover(PageFlow& flow, const Report& report) {
    const Theme& colours = paperTheme();
    const double left = paperBody.left();
    const double width = paperBody.width();
    flow.fill({0, 0, 26, paperSize.height()}, colours.accent);
    if (!report.logo.isNull()) {
        const QSizeF size = QSizeF(report.logo.size()).scaled(240, 84, Qt::KeepAspectRatio);
        flow.add([logo = report.logo, box = QRectF(QPointF(left, 64), size)](QPainter& painter) {
            painter.setRenderHint(QPainter::LosslessImageRendering);
            painter.drawImage(box, logo);
        });
    }
    flow.write({left, 170, width, 30}, Text::tr("Structural calculation report"), {paperFont(20), colours.accent});
    int dots = 40;
    const QString name = QFontMetricsF(paperFont(20, true)).elidedText(projectName(report), Qt::ElideRight, 3 * width);
    while (dots > 20 && textHeight(name, paperFont(dots, true), width) > 120)
        dots -= 4;
    flow.write({left, 205, width, 120}, name, {paperFont(dots, true), colours.text});
    flow.add([building = report.building, frame = QRectF(left, 335, width, 570)](QPainter& painter) {
        painter.setFont(paperFont(11));
        paintSceneFigure(painter, frame, building, nullptr, StandardView::Isometric);
    });

    const std::pair<QString, QString> facts[] = {
        {Text::tr("Engineer"), report.engineer.simplified()},
        {Text::tr("Date"), currentLocale().toString(report.date, QStringLiteral("d MMMM yyyy"))},
        {Text::tr("Program"), programName(report)},
        {Text::tr("Model fingerprint"), report.fingerprint}};
    QRectF row(left, 925, width, 34);
    for (const auto& [label, value] : facts) {
        const Qt::Alignment middle = Qt::AlignLeft | Qt::AlignVCenter;
        flow.write(row, label, {paperFont(13), colours.mutedText, middle});
        flow.write(row.adjusted(190, 0, 0, 0),
                   QFontMetricsF(paperFont(14)).elidedText(value, Qt::ElideRight, width - 195),
                   {paperFont(14), colours.text, middle});
        flow.fill({row.bottomLeft(), QSizeF(width, 0.8)}, colours.border);
        row.translate(0, row.height());
    }
    QRectF signature(left, 1170, width / 2 - 24, 24);
    for (const QString& label : {Text::tr("Engineer's signature"), Text::tr("Checker's name and signature")}) {
        flow.fill({signature.topLeft(), QSizeF(signature.width(), 0.8)}, colours.mutedText);
        flow.write(signature.adjusted(0, 5, 0, 0), label, {paperFont(12), colours.mutedText});
        signature.moveRight(paperBody.right());
    }
}

void typesetContents(PageFlow& flow, const std::vector<ContentsEntry>& contents, int firstPage) {
    const Theme& colours = paperTheme();
    constexpr double chapterRow = 27;
    constexpr double sectionRow = 17.5;
    flow.setHead(Text::tr("Contents"));
    flow.skip(32);
    const auto isChapter = [](const ContentsEntry& entry) { return !entry.number.contains('.'); };
    constexpr double heading = 52;
    const double needed =
        sectionRow * contents.size() + (chapterRow - sectionRow) * std::ranges::count_if(contents, isChapter);
    if (!flow.fits(heading + needed))
        flow.turnPage();
    // Closer lines are better than a few on a second page.
    const double share = (paperBody.height() - heading - 1) / std::max(needed, 1.0);
    const double pitch = share < 0.8 ? 1 : std::min(share, 1.0);
    holdChapterHeading(flow, {}, Text::tr("Contents"));
    for (const ContentsEntry& entry : contents) {
        const bool chapter = isChapter(entry);
        const QFont font = paperFont(chapter ? 14 : 13, chapter);
        const QRectF row = flow.take(pitch * (chapter ? chapterRow : sectionRow)).adjusted(chapter ? 0 : 26, 0, 0, 0);
        const QRectF title = row.adjusted(chapter ? 26 : 38, 0, -pageNumberWidth, 0);
        const QString text = QFontMetricsF(font).elidedText(entry.title, Qt::ElideRight, title.width() - 10);
        flow.write(row, entry.number, {font, colours.mutedText, Qt::AlignLeft | Qt::AlignBottom});
        flow.write(title, text, {font, colours.text, Qt::AlignLeft | Qt::AlignBottom});
        flow.write(row, QString::number(firstPage + entry.page),
                   {font, colours.text, Qt::AlignRight | Qt::AlignBottom});
        const double leader = title.left() + QFontMetricsF(font).horizontalAdvance(text) + 8;
        flow.fill({leader, row.bottom() - 4.5, row.right() - 28 - leader, 0.6}, colours.border);
    }
}

void addRunningHeads(std::vector<PaperPage>& pages, const Report& report) {
    const QFont font = paperFont(11);
    const TextStyle left{font, paperTheme().mutedText};
    const TextStyle right{font, paperTheme().mutedText, Qt::AlignRight};
    const QRectF head(paperBody.left(), 50, paperBody.width(), 19);
    const QRectF foot = head.translated(0, paperSize.height() - 108);
    const auto half = [&](const QString& text) {
        return QFontMetricsF(font).elidedText(text, Qt::ElideRight, head.width() / 2 - 10);
    };
    for (size_t page = 1; page < pages.size(); ++page) {
        std::vector<Ink>& inks = pages[page].inks;
        inks.push_back(textInk(head, half(projectName(report)), left));
        inks.push_back(textInk(head, half(pages[page].head), right));
        inks.emplace_back([head](QPainter& painter) {
            painter.fillRect(QRectF(head.bottomLeft(), QSizeF(head.width(), 0.6)), paperTheme().border);
        });
        inks.push_back(textInk(foot, Text::tr("%1 · model %2").arg(programName(report), report.fingerprint), left));
        inks.push_back(textInk(foot, Text::tr("Page %1 of %2").arg(page + 1).arg(pages.size()), right));
    }
}

} // namespace

TypesetReport typesetReport(const Report& report) {
    const TypesetChapters body = typesetChapters(report);
    TypesetReport result{projectName(report), programName(report)};
    // The first pass finds how many pages come before the chapters.
    for (int pass = 0; pass < 2; ++pass) {
        const int firstPage = static_cast<int>(result.pages.size()) + 1;
        PageFlow flow;
        typesetCover(flow, report);
        result.failures = typesetVerdicts(flow, report, body, firstPage);
        typesetContents(flow, body.contents, firstPage);
        result.pages = flow.finish();
    }
    result.pages.insert(result.pages.end(), body.pages.begin(), body.pages.end());
    addRunningHeads(result.pages, report);
    return result;
}

void writePdf(const TypesetReport& report, const QString& path, const JobControl& control) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setTitle(report.title);
    writer.setCreator(report.creator);
    writer.setResolution(paperDotsPerInch);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
    QPainter painter(&writer);
    for (size_t page = 0; page < report.pages.size(); ++page) {
        control.advance(static_cast<double>(page) / report.pages.size());
        if (page > 0)
            writer.newPage();
        report.pages[page].paint(painter);
    }
    painter.end();
    writeFileAtomically(path, bytes.data());
}

} // namespace kokoh
