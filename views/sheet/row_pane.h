#pragma once

#include "model/input/pasted_table.h"
#include "views/describe/sheet.h"

#include <QWidget>

#include <functional>

class QAbstractItemModel;
class QAbstractItemView;
class QLabel;

namespace kokoh {

/// A titled block of rows that can be chosen and copied. It keeps its scroll and chosen row when its block changes.
class RowPane : public QWidget {
public:
    /// The block must outlive the pane, or the next call.
    void showBlock(const Block& block, const QString& sheetTitle);
    /// `row` as in the block. It does not call onChosen.
    void setCurrentRow(int row);
    virtual int wantedWidth() const = 0;

    /// The user chose a row, given as in the block.
    std::function<void(int)> onChosen;

protected:
    explicit RowPane(QAbstractItemView* view);

    /// Takes the block's rows, fills m_order, and returns its title.
    virtual QString load(const Block& block) = 0;
    virtual QStringList headings() const = 0;
    virtual QStringList rowTexts(int row) const = 0;

    /// What the title needs, within reason.
    int titleWidth() const;
    void setModel(QAbstractItemModel* model);
    /// Does `change`, which resets the model, and then restores the scroll and the chosen row.
    void keepingPlace(const std::function<void()>& change);
    bool eventFilter(QObject* watched, QEvent* event) override;

    std::vector<int> m_order; ///< the block's row at each place in the view

private:
    void choose(int place);
    void copy(bool everything) const;

    QAbstractItemView* m_view;
    QLabel* m_title;
    const Block* m_block = nullptr;
    QString m_sheetTitle;
};

RowPane* makeTablePane();
/// For a calculation or a check list.
RowPane* makeWorkingPane();

} // namespace kokoh
