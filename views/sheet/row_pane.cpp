#include "views/sheet/row_pane.h"

#include "model/text.h"
#include "views/chart/chart_layout.h"
#include "views/export/export_dialogs.h"
#include "views/theme/theme.h"
#include "views/widgets/controls.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QMenu>
#include <QScrollBar>

namespace kokoh {

RowPane::RowPane(QAbstractItemView* view) : m_view(view), m_title(plainLabel()) {
    m_title->setFont(boldened(font()));
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_title->setWordWrap(true);
    m_title->setContentsMargins(4, 3, 4, 2);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(m_title);
    column->addWidget(view);

    view->setFrameShape(QFrame::NoFrame);
    view->setEditTriggers(QAbstractItemView::NoEditTriggers);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->setSelectionMode(QAbstractItemView::ExtendedSelection);
    view->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view->setTabKeyNavigation(false);
    view->installEventFilter(this);
    view->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(view, &QWidget::customContextMenuRequested, this, [this](const QPoint& at) {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addAction(themedIcon("copy"), Text::tr("Copy the chosen rows"), this, [this] { copy(false); })
            ->setEnabled(m_view->selectionModel()->hasSelection());
        menu->addAction(Text::tr("Copy the whole table"), this, [this] { copy(true); });
        menu->addAction(themedIcon("table"), Text::tr("Save as XLSX or CSV…"), this,
                        [this] { askToSaveTable(window(), *m_block, m_sheetTitle); });
        menu->popup(m_view->viewport()->mapToGlobal(at));
    });
}

void RowPane::setModel(QAbstractItemModel* model) {
    m_view->setModel(model);
    connect(m_view, &QAbstractItemView::clicked, this, [this](const QModelIndex& index) {
        if (!(QGuiApplication::keyboardModifiers() & (Qt::ShiftModifier | Qt::ControlModifier)))
            choose(index.row());
    });
}

int RowPane::titleWidth() const {
    return m_title->isHidden() ? 0 : std::min(380, m_title->fontMetrics().horizontalAdvance(m_title->text()) + 12);
}

void RowPane::choose(int place) {
    if (onChosen && place >= 0 && place < std::ssize(m_order))
        onChosen(m_order[place]);
}

void RowPane::showBlock(const Block& block, const QString& sheetTitle) {
    m_block = &block;
    m_sheetTitle = sheetTitle;
    const auto* table = std::get_if<Table>(&block);
    if (table && table->title != m_title->text())
        m_view->clearSelection();
    keepingPlace([&] {
        const QString title = load(block);
        m_title->setText(title);
        m_title->setHidden(title.isEmpty() || title == sheetTitle);
    });
}

void RowPane::keepingPlace(const std::function<void()>& change) {
    const int place = m_view->selectionModel()->hasSelection() ? m_view->currentIndex().row() : -1;
    const int row = place >= 0 && place < std::ssize(m_order) ? m_order[place] : -1;
    const QPoint scroll(m_view->horizontalScrollBar()->value(), m_view->verticalScrollBar()->value());
    change();
    setCurrentRow(row);
    if (!scroll.isNull())
        m_view->doItemsLayout();
    m_view->horizontalScrollBar()->setValue(scroll.x());
    m_view->verticalScrollBar()->setValue(scroll.y());
}

void RowPane::setCurrentRow(int row) {
    const auto place = std::find(m_order.begin(), m_order.end(), row);
    m_view->selectionModel()->setCurrentIndex(m_view->model()->index(static_cast<int>(place - m_order.begin()), 0),
                                              QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void RowPane::copy(bool everything) const {
    std::vector<int> rows;
    for (int place = 0; place < std::ssize(m_order); ++place) {
        if (everything || m_view->selectionModel()->isSelected(m_view->model()->index(place, 0)))
            rows.push_back(m_order[place]);
    }
    if (rows.empty())
        rows = m_order;
    TextRows texts;
    if (rows.size() == m_order.size())
        texts.push_back(headings());
    for (const int row : rows)
        texts.push_back(rowTexts(row));
    QGuiApplication::clipboard()->setText(joinTable(texts));
}

bool RowPane::eventFilter(QObject*, QEvent* event) {
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    if (event->type() == QEvent::ShortcutOverride) {
        event->setAccepted(key->matches(QKeySequence::Copy) || key->matches(QKeySequence::SelectAll));
        return event->isAccepted();
    }
    if (key->matches(QKeySequence::Copy)) {
        copy(false);
        return true;
    }
    // Stepping through the rows with the keys chooses each, as a click does.
    const int before = m_view->currentIndex().row();
    static_cast<QObject*>(m_view)->event(event);
    if (m_view->currentIndex().row() != before && !(key->modifiers() & Qt::ShiftModifier))
        choose(m_view->currentIndex().row());
    return true;
}

} // namespace kokoh
