#include "views/help/help_window.h"

#include "model/language.h"
#include "model/text.h"
#include "views/help/manual_browser.h"
#include "views/widgets/controls.h"

#include <QBoxLayout>
#include <QFile>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QShortcut>

#include <map>

namespace kokoh {
namespace {

QString manualText(const QUrl& page) {
    QFile file(':' + page.path());
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

class HelpWindow : public QWidget {
public:
    explicit HelpWindow(QWidget& owner) : QWidget(&owner, Qt::Window) {
        setObjectName("helpWindow");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(Text::tr("Kokoh manual"));
        resize(QSize(960, 760).boundedTo(screen()->availableSize() * 0.92));
        m_search->setObjectName("helpSearch");
        m_search->setPlaceholderText(Text::tr("Search the manual"));
        m_search->setClearButtonEnabled(true);
        m_pages->setObjectName("helpPages");
        listPages();

        QPushButton* back = textButton("helpBack", Text::tr("Go back"), [this] { m_browser->backward(); });
        back->setShortcut(QKeySequence::Back);
        back->setEnabled(false);
        auto* side = new QWidget;
        side->setFixedWidth(230);
        auto* column = new QVBoxLayout(side);
        column->addWidget(m_search);
        column->addWidget(m_pages, 1);
        column->addWidget(back);
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(0, 0, 0, 0);
        row->setSpacing(0);
        row->addWidget(side);
        row->addWidget(m_browser, 1);

        connect(m_browser, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
        connect(m_browser, &QTextBrowser::sourceChanged, this, &HelpWindow::markPage);
        connect(m_pages, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
            if (item) {
                m_browser->setSource(pageOf(*item));
                findNext();
            }
        });
        connect(m_search, &QLineEdit::textChanged, this, &HelpWindow::keepPagesWith);
        connect(m_search, &QLineEdit::returnPressed, this, &HelpWindow::findNext);
        new QShortcut(Qt::Key_Escape, this, this, [this] { close(); });
        new QShortcut(QKeySequence::Find, this, this, [this] { m_search->setFocus(); });
    }

    void open(const QString& page) {
        m_browser->open(page);
        m_browser->setFocus();
    }

private:
    static QUrl pageOf(const QListWidgetItem& item) { return item.data(Qt::UserRole).toUrl(); }

    /// The index, and what it links to, in its order.
    void listPages() {
        const auto add = [this](const QString& title, const QString& page) {
            (new QListWidgetItem(title, m_pages))->setData(Qt::UserRole, ManualBrowser::urlOf(page));
        };
        add(Text::tr("Contents"), manualIndex);
        const QRegularExpression link(R"(\[([^\]]+)\]\(([\w\-]+\.md)\))");
        for (const QRegularExpressionMatch& found : link.globalMatch(manualText(ManualBrowser::urlOf(manualIndex))))
            add(found.captured(1), found.captured(2));
    }

    void markPage(const QUrl& shown) {
        const QSignalBlocker quiet(m_pages);
        m_pages->setCurrentRow(-1);
        for (int row = 0; row < m_pages->count(); ++row) {
            if (pageOf(*m_pages->item(row)).path() == shown.path())
                m_pages->setCurrentRow(row);
        }
    }

    void keepPagesWith(const QString& words) {
        for (int row = 0; row < m_pages->count(); ++row) {
            QListWidgetItem* item = m_pages->item(row);
            item->setHidden(!manualText(pageOf(*item)).contains(words.trimmed(), Qt::CaseInsensitive));
        }
    }

    /// On this page, and then on the next that has the words.
    void findNext() {
        const QString words = m_search->text().trimmed();
        if (words.isEmpty() || m_browser->find(words))
            return;
        const int current = m_pages->currentRow();
        for (int step = 1; step <= m_pages->count(); ++step) {
            const QListWidgetItem* item = m_pages->item((current + step) % m_pages->count());
            if (item->isHidden())
                continue;
            m_browser->setSource(pageOf(*item));
            m_browser->moveCursor(QTextCursor::Start);
            if (m_browser->find(words))
                return;
        }
    }

    ManualBrowser* m_browser = new ManualBrowser;
    QLineEdit* m_search = new QLineEdit;
    QListWidget* m_pages = new QListWidget;
};

} // namespace

QString helpPageFor(const QString& step) {
    const std::map<QString, QString> pages{
        {"model", "drawing.md"},     {"loads", "loads.md"},     {"modes", "results.md"},     {"seismic", "seismic.md"},
        {"members", "members.md"},   {"walls", "walls.md"},     {"pushover", "pushover.md"}, {"history", "history.md"},
        {"collapse", "collapse.md"}, {"lecture", "lecture.md"}, {"report", "report.md"}};
    if (const auto found = pages.find(step); found != pages.end())
        return found->second;
    return currentLanguage() == Language::Indonesian ? "mulai-cepat.md" : "designer-tutorial.md";
}

void showHelp(QWidget& owner, const QString& page) {
    auto* help = static_cast<HelpWindow*>(owner.findChild<QWidget*>("helpWindow", Qt::FindDirectChildrenOnly));
    if (!help)
        help = new HelpWindow(owner);
    // Shown first, since pictures are sized to the window.
    help->show();
    help->open(page);
    help->raise();
    help->activateWindow();
}

} // namespace kokoh
