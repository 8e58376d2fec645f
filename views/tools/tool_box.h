#pragma once

#include "views/tools/pointer.h"

#include <QObject>

#include <memory>

class QAction;
class QKeyEvent;
class QToolBar;
class QWidget;

namespace kokoh {

class Workspace;
struct ToolOptions;

enum class ToolKind {
    Select,
    Column,
    Beam,
    Brace,
    Wall,
    Opening,
    Infill,
    Slab,
    SlabOpening,
    PointLoad,
    Move,
    Rotate,
    Mirror,
    Array
};

/// The current tool and its options, shared by plan, elevation and 3D. Hints go out by Workspace::hintChanged.
class ToolBox : public QObject {
    Q_OBJECT

public:
    explicit ToolBox(Workspace& workspace, QObject* parent = nullptr);
    ~ToolBox() override;

    /// A vertical strip of icons, about 36 px wide, for the plan's left edge.
    QToolBar* makeToolBar(QWidget* parent = nullptr);
    /// One row, about 30 px high, for above the plan and the 3D view.
    QWidget* makeOptionsRow(QWidget* parent = nullptr);
    /// For a menu; a null entry stands for a separator. Add them to the window, so that their shortcuts work.
    QList<QAction*> drawActions() const;
    /// Likewise: select all, by section, move, rotate, mirror, array, copy to storeys, delete.
    QList<QAction*> editActions() const;

    ToolKind tool() const;
    void setTool(ToolKind kind);
    const ToolOptions& options() const;
    void setOptions(const ToolOptions& options);
    /// While editing is off, as on a page of results, the pointer only hovers and selects.
    void setEditing(bool allowed);
    bool editing() const;

    /// The left button. A view that orbits on a drag should, with the Select tool, send press and release together
    /// once it knows that the gesture was a click.
    void press(const Pointer& pointer);
    /// With or without the button down.
    void move(const Pointer& pointer);
    void release(const Pointer& pointer);
    /// In place of the second press.
    void doubleClick(const Pointer& pointer);
    void leave();
    /// The plan has turned into an elevation, or back: a gesture under way is dropped.
    void changeView(std::optional<GridLine> elevation);
    /// A right click that was no drag: ends the gesture under way, or else opens the context menu.
    void rightClick(const Pointer& pointer, const QPoint& globalPosition, QWidget* view);
    /// Send KeyPress and ShortcutOverride events; accept the event if this is true.
    bool key(const QKeyEvent& event);
    const ToolPreview& preview() const;

signals:
    void toolChanged();
    void optionsChanged();
    void previewChanged();

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace kokoh
