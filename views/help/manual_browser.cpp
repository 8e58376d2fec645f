#include "views/help/manual_browser.h"

#include "views/theme/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QFile>
#include <QImageReader>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace kokoh {
namespace {

constexpr int manualMargin = 22;

QString resourceOf(const QUrl& url) {
    return url.scheme() == "qrc" ? ':' + url.path() : QString();
}

bool isManualPage(const QUrl& url) {
    return url.path().endsWith(".md") && QFile::exists(resourceOf(url));
}

void dressTable(QTextTable& table) {
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setBorder(1);
    format.setBorderBrush(theme().border);
    format.setCellPadding(5);
    format.setCellSpacing(0);
    format.setTopMargin(6);
    format.setBottomMargin(12);
    table.setFormat(format);
    for (int column = 0; column < table.columns(); ++column) {
        QTextTableCell heading = table.cellAt(0, column);
        QTextCharFormat look = heading.format();
        look.setBackground(theme().accentSoft);
        heading.setFormat(look);
    }
}

} // namespace

ManualBrowser::ManualBrowser() {
    setObjectName("manualBrowser");
    setFrameShape(QFrame::NoFrame);
    setOpenLinks(false);
    connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (const QUrl target = source().resolved(link); isManualPage(target))
            setSource(target);
    });
    // Going back and forward does not pass through doSetSource().
    connect(this, &QTextBrowser::sourceChanged, this, &ManualBrowser::dressPage);
    onThemeChange(this, [this] { reload(); });
}

QUrl ManualBrowser::urlOf(const QString& page) {
    return QUrl("qrc:/manual/docs/").resolved(page);
}

QString ManualBrowser::anchorOf(const QString& heading) {
    static const QRegularExpression punctuation("[^\\w\\- ]", QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

void ManualBrowser::open(const QString& page) {
    setSource(urlOf(page));
}

void ManualBrowser::doSetSource(const QUrl& name, QTextDocument::ResourceType) {
    QTextBrowser::doSetSource(name, QTextDocument::MarkdownResource);
    for (QTextBlock block = document()->begin(); name.hasFragment() && block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == name.fragment()) {
            // Asking for the size lays the whole page out, which the scroll bar's range waits for.
            document()->documentLayout()->documentSize();
            verticalScrollBar()->setValue(qRound(document()->documentLayout()->blockBoundingRect(block).top()) - 8);
            return;
        }
    }
}

QVariant ManualBrowser::loadResource(int type, const QUrl& name) {
    if (type != QTextDocument::ImageResource)
        return QTextBrowser::loadResource(type, name);
    return QImage(resourceOf(source().resolved(name)));
}

QSize ManualBrowser::pictureSize(const QString& name, int mostWidth) {
    const QSize size = QImageReader(resourceOf(source().resolved(name))).size();
    return size.width() > mostWidth ? size.scaled(mostWidth, size.height(), Qt::KeepAspectRatio) : size;
}

void ManualBrowser::dressPage() {
    document()->setDocumentMargin(manualMargin);
    QTextCursor whole(document());
    whole.beginEditBlock();
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame))
            dressTable(*table);
    }
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
        dressBlock(block);
    whole.endEditBlock();
}

void ManualBrowser::dressBlock(const QTextBlock& block) {
    QTextCursor cursor(block);
    QTextBlockFormat paragraph = block.blockFormat();
    if (paragraph.headingLevel() > 1)
        paragraph.setTopMargin(18);
    if (paragraph.hasProperty(QTextFormat::BlockCodeFence)) {
        paragraph.setBackground(theme().window);
        paragraph.setNonBreakableLines(false);
    }
    cursor.setBlockFormat(paragraph);
    const int columns = cursor.currentTable() ? cursor.currentTable()->columns() : 1;
    const int room = (width() - 2 * manualMargin) / columns - 48;
    for (const QTextLayout::FormatRange& run : block.textFormats()) {
        QTextCharFormat look = run.format;
        if (look.isImageFormat()) {
            const QSize size = pictureSize(look.toImageFormat().name(), room);
            look.setProperty(QTextFormat::ImageWidth, size.width());
            look.setProperty(QTextFormat::ImageHeight, size.height());
        } else if (look.isAnchor()) {
            const bool leads = isManualPage(source().resolved(look.anchorHref()));
            look.setForeground(leads ? theme().accent : theme().text);
            look.setAnchor(leads);
        } else {
            continue;
        }
        cursor.setPosition(block.position() + run.start);
        cursor.setPosition(block.position() + run.start + run.length, QTextCursor::KeepAnchor);
        cursor.setCharFormat(look);
    }
}

} // namespace kokoh
