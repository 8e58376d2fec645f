#include "views/tools/tool_box.h"

#include "model/problem.h"
#include "model/text.h"
#include "views/tools/options_row.h"
#include "views/tools/tool_actions.h"
#include "views/tools/transform_tool.h"

#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QToolBar>

#include <utility>

namespace kokoh {
namespace {

/// A larger proposal is only sketched while the cursor moves, and first tried when it is made.
constexpr std::size_t mostTriedShapes = 600;
constexpr std::size_t mostTriedPieces = 1500;
constexpr int longestTyping = 40;

std::unique_ptr<Tool> makeTool(const ToolContext& context, ToolKind kind) {
    switch (kind) {
    case ToolKind::Select:
        return makeSelectTool(context);
    case ToolKind::Column:
        return makePointTool(context, MemberKind::Column);
    case ToolKind::PointLoad:
        return makePointTool(context, MemberKind::PointLoad);
    case ToolKind::Beam:
        return makeLineTool(context, MemberKind::Beam);
    case ToolKind::Brace:
        return makeBraceTool(context);
    case ToolKind::Wall:
        return makeLineTool(context, MemberKind::Wall);
    case ToolKind::Infill:
        return makeLineTool(context, MemberKind::Infill);
    case ToolKind::Opening:
        return makeOpeningTool(context);
    case ToolKind::Slab:
        return makeOutlineTool(context, MemberKind::Slab);
    case ToolKind::SlabOpening:
        return makeOutlineTool(context, MemberKind::SlabOpening);
    default:
        return makeTransformTool(context, kind);
    }
}

std::optional<Point> arrowDirection(int key) {
    const std::map<int, Point> directions{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, 1}}, {Qt::Key_Down, {0, -1}}};
    return directions.contains(key) ? std::optional(directions.at(key)) : std::nullopt;
}

} // namespace

struct ToolBox::Parts {
    Parts(ToolBox& owner, Workspace& workspace) : box(owner), context{workspace, options}, actions(owner, context) {}

    ToolBox& box;
    ToolOptions options;
    ToolContext context;
    ToolActions actions;
    ToolKind kind = ToolKind::Select;
    std::unique_ptr<Tool> tool = makeSelectTool(context);

    Pointer pointer;
    bool pointerInView = false;
    QString typed;
    std::optional<Point> justEdited; ///< no preview here, where it could only say that the place is now taken
    bool dispatching = false;

    ToolPreview preview;
    QString hint;
    std::shared_ptr<const Building> live;

    void restart() {
        tool = makeTool(context, kind);
        tool->move(pointer);
        typed.clear();
    }

    /// Runs one step of the tool, which must not be replaced by what its own edit sets off.
    void dispatch(const std::function<void()>& step) {
        const quint64 revision = context.workspace.revision();
        {
            const QScopedValueRollback guard(dispatching, true);
            step();
        }
        if (revision != context.workspace.revision())
            justEdited = tool->aim(pointer).at;
        if (tool->done())
            box.setTool(ToolKind::Select);
        refresh();
    }

    void point(const Pointer& now, void (Tool::*step)(const Aim&)) {
        pointer = now;
        pointerInView = true;
        dispatch([&] {
            tool->move(now);
            if (step) {
                typed.clear();
                (*tool.*step)(tool->aim(now));
            }
        });
    }

    QString restingHint() const {
        if (context.building().storeys.empty())
            return Text::tr("The building has no storeys yet. Add one first.");
        if (pointer.elevation && (kind == ToolKind::Slab || kind == ToolKind::SlabOpening))
            return Text::tr("Slabs are drawn in plan or in 3D.");
        if (!typed.isEmpty())
            return Text::tr("Type metres (6 or 600 mm), X;Y (6;4) or a length and angle (6<30), then press Enter.");
        return tool->hint();
    }

    /// Tries the proposal on a copy, so that a refusal shows before the click. Returns the copy if it is to be live.
    std::shared_ptr<const Building> attempt(Proposal& proposal, QString& refusal) const {
        const bool onSelection = kind == ToolKind::Select || kind >= ToolKind::Move;
        if (proposal.sketch.size() > mostTriedShapes ||
            (onSelection && context.workspace.selection().size() > mostTriedPieces))
            return nullptr;
        try {
            Building trial = context.building();
            proposal.change(trial);
            if (!proposal.live)
                return nullptr;
            return live && *live == trial ? live : std::make_shared<const Building>(std::move(trial));
        } catch (const InputError& error) {
            refusal = error.message();
            for (PreviewShape& shape : proposal.sketch)
                shape.role = PreviewShape::Role::Refused;
            return nullptr;
        }
    }

    void refresh() {
        if (dispatching)
            return;
        ToolPreview shown;
        QString said = restingHint();
        std::shared_ptr<const Building> trial;
        if (pointerInView || !typed.isEmpty()) {
            const Aim cursor = tool->aim(pointer);
            const Aim aim = tool->typedAim(typed, cursor).value_or(cursor);
            if (justEdited != aim.at)
                justEdited.reset();
            if (auto proposal = justEdited ? std::nullopt : tool->propose(aim)) {
                trial = attempt(*proposal, said);
                shown.shapes = std::move(proposal->sketch);
            }
            tool->decorate(aim, shown);
        }
        if (!typed.isEmpty())
            shown.label = typed + QStringLiteral(" ↵");
        shown.grips = tool->grips();
        if (trial != live)
            context.workspace.preview(live = trial);
        if (said != hint)
            emit context.workspace.hintChanged(hint = said);
        if (shown != preview) {
            preview = std::move(shown);
            emit box.previewChanged();
        }
    }

    void backOut() {
        if (!typed.isEmpty())
            typed.clear();
        else if (tool->busy())
            restart();
        else if (kind != ToolKind::Select)
            box.setTool(ToolKind::Select);
        else
            context.workspace.select({});
    }

    void confirm() {
        if (typed.isEmpty()) {
            if (tool->finish() && !tool->done())
                restart();
        } else if (const auto aim = tool->typedAim(typed, tool->aim(pointer))) {
            typed.clear();
            tool->enter(*aim);
        }
    }

    void turnQuarter() {
        ToolOptions turned = options;
        if (kind == ToolKind::Column)
            turned.columnAngle = std::fmod(turned.columnAngle + 90, 180);
        else
            turned.quarterTurns = (turned.quarterTurns + 1) % 4;
        box.setOptions(turned);
    }

    void nudge(Point direction, bool coarse) const {
        if (pointer.elevation)
            direction = pointer.elevation->line.axis == Axis::X ? Point{0, direction.x} : Point{direction.x, 0};
        context.commit(proposeDrag(context, direction * (coarse ? 1 : 0.1), pointer));
    }

    /// What the key would do; empty if it is not the tools' to take.
    std::function<void()> meaningOf(const QKeyEvent& event) {
        const QString text = event.text();
        const int key = event.key();
        if (key == Qt::Key_Escape)
            return [this] { backOut(); };
        if (event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier) || !context.editing)
            return {};
        if ((key == Qt::Key_Return || key == Qt::Key_Enter) && (kind != ToolKind::Select || !typed.isEmpty()))
            return [this] { confirm(); };
        if (key == Qt::Key_Backspace && (tool->busy() || !typed.isEmpty()))
            return [this] { typed.isEmpty() ? tool->stepBack() : typed.chop(1); };
        const bool printable = text.size() == 1 && text[0].isPrint();
        const bool begins =
            printable && tool->takesTyping() && (text[0].isDigit() || QStringLiteral("-.,").contains(text));
        if (begins || (printable && !typed.isEmpty()))
            return [this, text] { typed = (typed + text).left(longestTyping); };
        if (key == Qt::Key_Space && (kind == ToolKind::Column || kind == ToolKind::Wall))
            return [this] { turnQuarter(); };
        const auto direction = arrowDirection(key);
        if (direction && kind == ToolKind::Select && !tool->busy() && !context.workspace.selection().empty())
            return [this, direction, coarse = event.modifiers().testFlag(Qt::ShiftModifier)] {
                nudge(*direction, coarse);
            };
        return {};
    }
};

ToolBox::ToolBox(Workspace& workspace, QObject* parent)
    : QObject(parent), m_parts(std::make_unique<Parts>(*this, workspace)) {
    const auto follow = [this] {
        if (!m_parts->dispatching && m_parts->tool->done())
            setTool(ToolKind::Select);
        m_parts->actions.update();
        m_parts->refresh();
    };
    connect(&workspace, &Workspace::selectionChanged, this, follow);
    connect(&workspace, &Workspace::activeStoreyChanged, this, follow);
    connect(&workspace, &Workspace::buildingReplaced, this, [this] { setTool(ToolKind::Select); });
    connect(&workspace, &Workspace::buildingChanged, this, [this, follow] {
        // An undo, or an edit made elsewhere, takes away what the gesture began on.
        if (!m_parts->dispatching) {
            m_parts->restart();
            m_parts->pointer.piece.reset();
        }
        follow();
    });
    m_parts->actions.update();
    // Queued, so that the hint line exists by then.
    QMetaObject::invokeMethod(
        this, [this] { m_parts->refresh(); }, Qt::QueuedConnection);
}

ToolBox::~ToolBox() = default;

QToolBar* ToolBox::makeToolBar(QWidget* parent) {
    auto* bar = new QToolBar(parent);
    bar->setObjectName("drawing-tools");
    bar->setOrientation(Qt::Vertical);
    bar->setIconSize({18, 18});
    bar->addActions(m_parts->actions.drawing());
    bar->addSeparator();
    bar->addActions(m_parts->actions.onSelection());
    return bar;
}

QWidget* ToolBox::makeOptionsRow(QWidget* parent) {
    return new OptionsRow(*this, m_parts->context.workspace, parent);
}

QList<QAction*> ToolBox::drawActions() const {
    return m_parts->actions.drawing();
}

QList<QAction*> ToolBox::editActions() const {
    return m_parts->actions.editing();
}

ToolKind ToolBox::tool() const {
    return m_parts->kind;
}

void ToolBox::setTool(ToolKind kind) {
    if (!editing() || (kind >= ToolKind::Move && m_parts->context.workspace.selection().empty()))
        kind = ToolKind::Select;
    const bool changed = std::exchange(m_parts->kind, kind) != kind;
    m_parts->restart();
    m_parts->justEdited.reset();
    m_parts->actions.update();
    if (changed)
        emit toolChanged();
    m_parts->refresh();
}

const ToolOptions& ToolBox::options() const {
    return m_parts->options;
}

void ToolBox::setOptions(const ToolOptions& options) {
    if (options == m_parts->options)
        return;
    if (std::exchange(m_parts->options, options).outline != options.outline)
        m_parts->restart();
    emit optionsChanged();
    m_parts->refresh();
}

void ToolBox::setEditing(bool allowed) {
    if (std::exchange(m_parts->context.editing, allowed) == allowed)
        return;
    setTool(ToolKind::Select);
    emit optionsChanged();
}

bool ToolBox::editing() const {
    return m_parts->context.editing;
}

void ToolBox::press(const Pointer& pointer) {
    m_parts->point(pointer, &Tool::press);
}

void ToolBox::move(const Pointer& pointer) {
    m_parts->point(pointer, nullptr);
}

void ToolBox::release(const Pointer& pointer) {
    m_parts->point(pointer, &Tool::release);
}

void ToolBox::doubleClick(const Pointer& pointer) {
    m_parts->point(pointer, &Tool::doubleClick);
}

void ToolBox::leave() {
    m_parts->pointerInView = false;
    m_parts->refresh();
}

void ToolBox::changeView(std::optional<GridLine> elevation) {
    m_parts->pointer = {};
    if (elevation)
        m_parts->pointer.elevation = ElevationAim{*elevation};
    if (!m_parts->dispatching)
        m_parts->restart();
    leave();
}

void ToolBox::rightClick(const Pointer& pointer, const QPoint& globalPosition, QWidget* view) {
    m_parts->typed.clear();
    if (m_parts->tool->busy())
        m_parts->dispatch([this] { m_parts->confirm(); });
    else if (tool() != ToolKind::Select)
        setTool(ToolKind::Select);
    else
        m_parts->actions.showContextMenu(pointer, globalPosition, view);
}

bool ToolBox::key(const QKeyEvent& event) {
    const auto meaning = m_parts->meaningOf(event);
    if (meaning && event.type() == QEvent::KeyPress)
        m_parts->dispatch(meaning);
    return static_cast<bool>(meaning);
}

const ToolPreview& ToolBox::preview() const {
    return m_parts->preview;
}

} // namespace kokoh
