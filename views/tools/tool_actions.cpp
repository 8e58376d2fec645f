#include "views/tools/tool_actions.h"

#include "model/problem.h"
#include "model/text.h"
#include "views/theme/theme.h"
#include "views/tools/picking.h"
#include "views/tools/sketch.h"
#include "views/tools/transform_tool.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QMenu>
#include <QPushButton>

namespace kokoh {
namespace {

struct ToolEntry {
    const char* name;
    const char* text;
    const char* shortcut;
};

// In the order of ToolKind.
constexpr ToolEntry toolEntries[] = {{"select", QT_TRANSLATE_NOOP("Text", "Select"), "V"},
                                     {"column", QT_TRANSLATE_NOOP("Text", "Column"), "C"},
                                     {"beam", QT_TRANSLATE_NOOP("Text", "Beam"), "B"},
                                     {"brace", QT_TRANSLATE_NOOP("Text", "Brace"), "X"},
                                     {"wall", QT_TRANSLATE_NOOP("Text", "Shear wall"), "W"},
                                     {"door", QT_TRANSLATE_NOOP("Text", "Wall opening"), "D"},
                                     {"infill", QT_TRANSLATE_NOOP("Text", "Masonry infill"), "N"},
                                     {"slab", QT_TRANSLATE_NOOP("Text", "Slab"), "S"},
                                     {"slab-opening", QT_TRANSLATE_NOOP("Text", "Slab opening"), "O"},
                                     {"point-load", QT_TRANSLATE_NOOP("Text", "Point load"), "P"},
                                     {"move", QT_TRANSLATE_NOOP("Text", "Move"), "M"},
                                     {"rotate", QT_TRANSLATE_NOOP("Text", "Rotate"), "R"},
                                     {"mirror", QT_TRANSLATE_NOOP("Text", "Mirror"), "F"},
                                     {"array", QT_TRANSLATE_NOOP("Text", "Array"), "A"}};

/// A lone ampersand would mark a menu's shortcut.
QString asMenuText(QString text) {
    return text.replace('&', "&&");
}

} // namespace

QString toolName(ToolKind kind) {
    return Text::tr(toolEntries[static_cast<int>(kind)].text);
}

ToolActions::ToolActions(ToolBox& tools, const ToolContext& context)
    : m_tools(tools), m_context(context), m_sectionMenu(std::make_unique<QMenu>(Text::tr("Select by section"))) {
    for (int index = 0; index < std::ssize(toolEntries); ++index) {
        const auto kind = static_cast<ToolKind>(index);
        m_toolActions[kind] = add(toolEntries[index].name, toolName(kind), toolEntries[index].shortcut, [this, kind] {
            m_tools.setTool(kind);
            update();
        });
        m_toolActions[kind]->setCheckable(true);
    }
    m_selectAll = add("select-all", Text::tr("Select all"), "Ctrl+A",
                      [this] { m_context.workspace.select(allPieces(m_context.building(), m_context.storeys())); });
    m_copyToStoreys = add("copy-to-storeys", Text::tr("Copy to storeys…"), "Ctrl+D", [this] { askStoreysToCopyTo(); });
    m_delete = add("delete", Text::tr("Delete"), "Del", [this] {
        m_context.commit({Text::tr("Delete"), [pieces = m_context.workspace.selection()](Building& building) {
                              deletePieces(building, pieces);
                              return Pieces{};
                          }});
    });
    m_sectionMenu->setObjectName("select-by-section");
    QObject::connect(m_sectionMenu.get(), &QMenu::aboutToShow, &tools, [this] { fillSectionMenu(); });
}

ToolActions::~ToolActions() = default;

QAction* ToolActions::add(const QString& name, const QString& text, const QString& shortcut,
                          std::function<void()> action) {
    auto* added = new QAction(themedIcon("tools/" + name), text, &m_tools);
    added->setObjectName(name);
    added->setShortcut(QKeySequence(shortcut));
    added->setToolTip(QStringLiteral("%1 (%2)").arg(text, added->shortcut().toString(QKeySequence::NativeText)));
    QObject::connect(added, &QAction::triggered, &m_tools, std::move(action));
    return added;
}

QList<QAction*> ToolActions::drawing() const {
    QList<QAction*> actions;
    for (const auto& [kind, action] : m_toolActions) {
        if (kind < ToolKind::Move)
            actions.push_back(action);
    }
    return actions;
}

QList<QAction*> ToolActions::onSelection() const {
    return {m_toolActions.at(ToolKind::Move),
            m_toolActions.at(ToolKind::Rotate),
            m_toolActions.at(ToolKind::Mirror),
            m_toolActions.at(ToolKind::Array),
            m_copyToStoreys,
            m_delete};
}

QList<QAction*> ToolActions::editing() const {
    return QList<QAction*>{m_selectAll, m_sectionMenu->menuAction(), nullptr} + onSelection();
}

void ToolActions::update() {
    for (const auto& [kind, action] : m_toolActions) {
        action->setChecked(kind == m_tools.tool());
        action->setEnabled(kind == ToolKind::Select || m_context.editing);
    }
    for (QAction* action : onSelection())
        action->setEnabled(m_context.editing && !m_context.workspace.selection().empty());
}

void ToolActions::fillSectionMenu() {
    m_sectionMenu->clear();
    for (const Section& section : m_context.building().sections) {
        const Pieces pieces = piecesWithSection(m_context.building(), section.name, m_context.storeys());
        m_sectionMenu
            ->addAction(asMenuText(section.name), &m_tools, [this, pieces] { m_context.workspace.select(pieces); })
            ->setEnabled(!pieces.empty());
    }
}

void ToolActions::showContextMenu(const Pointer& pointer, const QPoint& globalPosition, QWidget* view) {
    Workspace& workspace = m_context.workspace;
    auto* menu = new QMenu(view);
    menu->setObjectName("drawing-menu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto addEdit = [&](const QString& text, const std::function<void(Building&)>& change) {
        menu->addAction(text, &m_tools, [&workspace, text, change] { workspace.edit(text, change); });
    };
    if (pointer.bubble && m_context.editing) {
        const GridLine line = *pointer.bubble;
        addEdit(Text::tr("Delete grid line %1").arg(gridLineName(line)),
                [line](Building& building) { deleteGridLine(building, line); });
        addEdit(Text::tr("Delete grid line %1 and the members on it").arg(gridLineName(line)),
                [line](Building& building) { deleteGridLine(building, line, true); });
        menu->popup(globalPosition);
        return;
    }
    if (pointer.piece && !workspace.selection().contains(*pointer.piece))
        workspace.select(piecesForClick(m_context, *pointer.piece, pointer));
    if (!workspace.selection().empty()) {
        menu->addActions(onSelection());
        menu->addSeparator();
        menu->addAction(Text::tr("Extend the selection to all storeys"), &m_tools, [&workspace] {
            const Building& building = workspace.building();
            workspace.select(throughStoreys(building, workspace.selection(), {0, building.storeyCount() - 1}));
        });
        const int storey = pointer.piece ? pointer.piece->storey : m_context.storeyAt(pointer);
        menu->addAction(Text::tr("Keep only this storey selected"), &m_tools, [&workspace, storey] {
            Selection kept = workspace.selection();
            std::erase_if(kept, [&](const Piece& piece) { return piece.storey != storey; });
            workspace.select(kept);
        });
    }
    menu->addActions({m_selectAll, m_sectionMenu->menuAction()});
    if (m_context.editing && !pointer.elevation) {
        menu->addSeparator();
        const Point at = snapPointer(m_context.building(), m_context.storeyAt(pointer), pointer, std::nullopt).at;
        for (const Axis axis : {Axis::X, Axis::Y})
            addEdit(
                Text::tr("Add a grid line at %1 = %2 m").arg(axis == Axis::X ? "X" : "Y", formatNumber(at[axis], 2)),
                [axis, at](Building& building) { addGridLine(building, axis, at[axis]); });
    }
    menu->popup(globalPosition);
}

void ToolActions::askStoreysToCopyTo() const {
    auto* dialog = new QDialog(QApplication::activeWindow());
    dialog->setObjectName("copy-to-storeys-dialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Text::tr("Copy to storeys"));
    dialog->setMinimumWidth(280);
    auto* layout = new QFormLayout(dialog);
    const auto addStoreys = [&](const QString& name, const QString& label, int chosen) {
        auto* box = new QComboBox;
        box->setObjectName(name);
        for (const Storey& storey : m_context.building().storeys)
            box->addItem(storey.name);
        box->setCurrentIndex(chosen);
        layout->addRow(label, box);
        return box;
    };
    const QComboBox* first = addStoreys("first", Text::tr("From storey"), 0);
    const QComboBox* last = addStoreys("last", Text::tr("To storey"), m_context.building().storeyCount() - 1);
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(Text::tr("Copy"), QDialogButtonBox::AcceptRole)->setDefault(true);
    buttons->addButton(Text::tr("Cancel"), QDialogButtonBox::RejectRole);
    layout->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, &m_tools, [this, first, last] {
        const StoreyRange storeys{std::min(first->currentIndex(), last->currentIndex()),
                                  std::max(first->currentIndex(), last->currentIndex())};
        m_context.commit({Text::tr("Copy to storeys"), [&](Building& building) {
                              Pieces copies = copyToStoreys(building, m_context.workspace.selection(), storeys);
                              if (copies.empty())
                                  throw InputError(Text::tr("Those storeys have these members already."));
                              return copies;
                          }});
    });
    dialog->open();
}

} // namespace kokoh
