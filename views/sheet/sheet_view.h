#pragma once

#include "views/describe/sheet.h"

#include <QWidget>

#include <memory>
#include <optional>

namespace kokoh {

/// A chapter as tabs, made for the wide and short results area: a sheet's blocks stand side by side.
/// Sheets and blocks are addressed by their indices in the chapter. Figures are left to the report.
class SheetView : public QWidget {
    Q_OBJECT

public:
    explicit SheetView(QWidget* parent = nullptr);
    ~SheetView() override;

    /// Keeps the tab, scroll positions, chosen rows and cursors where the new chapter has the same sheets.
    /// Only the sheet in view is refreshed, so this may be called for every step of a growing curve.
    void setChapter(Chapter chapter);
    const Chapter& chapter() const;
    /// Shown while the chapter has no sheets: what will appear here and how to get it, or why it failed.
    void setEmptyText(const QString& text, Tone tone = Tone::Plain);
    /// Says beside the tabs that the results belong to an earlier state of the model.
    void setStale(bool stale);

    int currentSheet() const;
    void showSheet(int sheet);
    /// Gives a chart a cursor that the user can drag, on that point of its first series. Absent removes it.
    void setChartCursor(int sheet, int block, std::optional<int> point);
    /// Highlights a table's row or a check without emitting a signal.
    void setCurrentRow(int sheet, int block, int row);
    /// The widget of a block of the sheet in view; null for a figure.
    QWidget* blockWidget(int block) const;

signals:
    /// The user chose a row or check that names a piece. Connect it to Workspace::reveal.
    void pieceChosen(const kokoh::Piece& piece);
    /// The user chose a table's row or a check; `row` is its index in the block, however the view is sorted.
    void rowChosen(int sheet, int block, int row);
    /// The user dragged a chart's cursor to that point of its first series.
    void chartCursorMoved(int sheet, int block, int point);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace kokoh
