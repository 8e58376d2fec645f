#include "model/text.h"
#include "views/tools/picking.h"
#include "views/tools/sketch.h"
#include "views/tools/transform_tool.h"

namespace kokoh {
namespace {

class SelectTool : public Tool {
public:
    using Tool::Tool;

    Aim aim(const Pointer& pointer) const override {
        if (!anchor())
            return {pointer.at, SnapKind::Free, pointer};
        // What snaps is the member's own end, not the place where it was grabbed.
        Pointer carried = pointer;
        carried.at = m_base + pointer.at - m_pressed.at;
        if (m_drag == Drag::GridLine) {
            const Point shift = carried.at - m_base;
            const Axis axis = m_pressed.bubble->axis;
            const Metres step = snapStep(pointer.tolerance);
            const Metres moved = step * std::round(shift[axis] / step);
            return {m_base + (axis == Axis::X ? Point{moved, 0} : Point{0, moved}), SnapKind::Free, pointer};
        }
        return Tool::aim(carried);
    }

    bool takesTyping() const override { return anchor().has_value(); }

    void press(const Aim& aim) override {
        m_pressed = aim.pointer;
        m_drag = Drag::Pressed;
    }

    void move(const Pointer& pointer) override {
        m_elevation = pointer.elevation ? std::optional(pointer.elevation->line) : std::nullopt;
        if (m_drag == Drag::Pressed && apart(m_pressed, pointer))
            m_drag = beginDrag();
    }

    void release(const Aim& aim) override {
        if (m_drag == Drag::Pressed)
            click(m_pressed);
        else if (m_drag == Drag::Box)
            choose(piecesInBox(m_context, m_pressed, aim.pointer), aim.pointer);
        else
            commitAt(aim);
        m_drag = Drag::None;
    }

    void enter(const Aim& aim) override { release(aim); }
    bool busy() const override { return m_drag != Drag::None; }

    std::optional<Point> anchor() const override {
        const bool edits = m_drag == Drag::Members || m_drag == Drag::Grip || m_drag == Drag::GridLine;
        return edits ? std::optional(m_base) : std::nullopt;
    }

    std::optional<Proposal> propose(const Aim& aim) const override {
        if (!anchor() || coincide(aim.at, m_base))
            return std::nullopt;
        if (m_drag == Drag::GridLine)
            return proposeGridMove(aim);
        if (m_drag == Drag::Grip)
            return proposeStretch(aim);
        if (!aim.pointer.modifiers.testFlag(Qt::ControlModifier))
            return proposeDrag(m_context, aim.at - m_base, aim.pointer);
        return proposeMotions(m_context, Text::tr("Copy"), {PlanMotion::translation(aim.at - m_base)}, true,
                              aim.pointer);
    }

    void decorate(const Aim& aim, ToolPreview& preview) const override {
        if (m_drag == Drag::Box)
            preview.shapes.push_back(m_context.box(m_pressed, aim.pointer));
        else if (anchor())
            Tool::decorate(aim, preview);
        else
            preview.hover = aim.pointer.piece;
        if (m_drag == Drag::GridLine)
            preview.snap.reset();
    }

    std::vector<Vector3> grips() const override {
        return anchor() ? std::vector<Vector3>{} : gripsOf(m_context, m_elevation);
    }

    QString hint() const override {
        if (m_drag == Drag::Box)
            return Text::tr("To the right, the box takes what is wholly inside it; to the left, also what it crosses.");
        if (anchor())
            return Text::tr("Let go to place it, or type a distance and press Enter. Ctrl copies. Esc cancels.");
        if (!m_context.editing || m_context.workspace.selection().empty())
            return Text::tr("Click a member or drag a box. Shift adds. The wheel zooms and the right button pans.");
        return Text::tr("Drag the selection to move it, or a handle to stretch it. Right-click for more.");
    }

private:
    enum class Drag { None, Pressed, Box, Members, Grip, GridLine };

    static bool extends(const Pointer& pointer) {
        return pointer.modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
    }

    void choose(Pieces pieces, const Pointer& pointer) const {
        if (extends(pointer))
            pieces.insert(m_context.workspace.selection().begin(), m_context.workspace.selection().end());
        m_context.workspace.select(std::move(pieces));
    }

    void click(const Pointer& pointer) const {
        Workspace& workspace = m_context.workspace;
        const Pieces clicked = pointer.piece ? piecesForClick(m_context, *pointer.piece, pointer) : Pieces{};
        if (pointer.piece && extends(pointer) && workspace.selection().contains(*pointer.piece)) {
            Selection rest = workspace.selection();
            std::erase_if(rest, [&](const Piece& piece) { return clicked.contains(piece); });
            workspace.select(std::move(rest));
            return;
        }
        if (pointer.piece && !extends(pointer))
            workspace.setActiveStorey(pointer.piece->storey);
        choose(clicked, pointer);
    }

    Drag beginDrag() {
        const Building& building = m_context.building();
        if (!m_context.editing)
            return Drag::Box;
        if (const auto line = m_pressed.bubble) {
            m_base = m_pressed.at;
            (line->axis == Axis::X ? m_base.x : m_base.y) = gridLines(building.grid, line->axis).at(line->index);
            return Drag::GridLine;
        }
        for (const Vector3 grip : grips()) {
            const Metres height = m_pressed.elevation ? m_pressed.elevation->height : grip.z;
            m_base = grip.plan();
            if (norm(atHeight(m_pressed.at, height) - grip) <= 0.8 * m_pressed.tolerance)
                return Drag::Grip;
        }
        // Slabs lie under everything, so a drag that starts on one draws a box.
        const auto& piece = m_pressed.piece;
        const Polygon points = piece && piece->kind != MemberKind::Slab ? planPoints(building, *piece) : Polygon{};
        if (points.empty())
            return Drag::Box;
        if (!m_context.workspace.selection().contains(*piece)) {
            if (m_pressed.modifiers.testFlag(Qt::ShiftModifier))
                return Drag::Box;
            m_context.workspace.select(piecesForClick(m_context, *piece, m_pressed));
        }
        m_base = std::ranges::min(points, {}, [&](Point point) { return distance(point, m_pressed.at); });
        return Drag::Members;
    }

    Proposal proposeStretch(const Aim& aim) const {
        const Pieces& pieces = m_context.workspace.selection();
        std::vector<AnyMember> members = membersOf(m_context.building(), pieces);
        const auto stretch = [&](Point& point) { point = coincide(point, m_base) ? aim.at : point; };
        for (AnyMember& member : members)
            std::visit([&](auto& typed) { forEachPoint(typed, stretch); }, member);
        const auto change = [pieces, from = m_base, to = aim.at](Building& changed) {
            return stretchPieces(changed, pieces, from, to);
        };
        return {Text::tr("Stretch"), change, m_context.sketch(members, aim.pointer), true};
    }

    Proposal proposeGridMove(const Aim& aim) const {
        const Building& building = m_context.building();
        const GridLine line = *m_pressed.bubble;
        const Metres position = aim.at[line.axis];
        Polygon ends{aim.at, aim.at};
        const std::vector<Metres>& others = gridLines(building.grid, across(line.axis));
        if (!aim.pointer.elevation && !others.empty())
            (line.axis == Axis::X ? ends[1].y : ends[1].x) = line.axis == Axis::X ? others.front() : others.back();
        const Metres top = aim.pointer.elevation ? building.height() : m_context.heightAt(aim.pointer);
        const auto change = [line, position, selection = m_context.workspace.selection()](Building& changed) {
            moveGridLine(changed, line, position);
            return selection;
        };
        return {Text::tr("Move a grid line"), change, {{ends, aim.pointer.elevation ? 0 : top, top}}, true};
    }

    Drag m_drag = Drag::None;
    Pointer m_pressed;
    Point m_base;
    std::optional<GridLine> m_elevation; ///< of the view that the cursor was last in
};

} // namespace

std::unique_ptr<Tool> makeSelectTool(const ToolContext& context) {
    return std::make_unique<SelectTool>(context);
}

} // namespace kokoh
