#pragma once

#include "model/edit/add.h"
#include "views/tools/snap.h"
#include "views/tools/tool_options.h"
#include "views/workspace.h"

#include <functional>
#include <memory>

namespace kokoh {

/// The edit that would be made if the gesture ended here.
struct Proposal {
    QString label;                           ///< of the undo step
    std::function<Pieces(Building&)> change; ///< returns the new selection
    std::vector<PreviewShape> sketch;
    bool live = false; ///< the live answers follow it before it is made
};

struct ToolContext {
    Workspace& workspace;
    const ToolOptions& options;
    bool editing = true;

    const Building& building() const { return workspace.building(); }
    /// By the options.
    StoreyRange storeys() const;
    /// Likewise, but in an elevation those between the two pointers.
    StoreyRange storeys(MemberKind kind, const Pointer& from, const Pointer& to) const;
    /// The active one, or in an elevation the one under the pointer.
    int storeyAt(const Pointer& pointer) const;
    /// Of the floor being drawn on, or in an elevation of the pointer.
    Metres heightAt(const Pointer& pointer) const;
    std::vector<PreviewShape> sketch(const std::vector<AnyMember>& members, const Pointer& pointer) const;
    /// Adds members of one kind with the section of the options; refused if there is room for none of them.
    Proposal adding(const QString& label, std::vector<AnyMember> members, const Pointer& pointer) const;
    /// Refuses if there is room for none of them.
    static Pieces addOrRefuse(Building& building, const std::vector<AnyMember>& members);
    /// A dashed box between two pointers.
    PreviewShape box(const Pointer& from, const Pointer& to) const;
    /// One undo step.
    bool commit(const Proposal& proposal) const;
};

/// A small state machine. It changes the building only by committing a proposal, so dropping it cancels the gesture.
class Tool {
public:
    explicit Tool(const ToolContext& context) : m_context(context) {}
    virtual ~Tool() = default;

    virtual Aim aim(const Pointer& pointer) const;
    /// The aim that typed text stands for, if any.
    virtual std::optional<Aim> typedAim(const QString& text, const Aim& cursor) const;
    /// Whether a digit should begin typed text.
    virtual bool takesTyping() const { return true; }

    virtual void press(const Aim& aim) = 0;
    virtual void move(const Pointer&) {}
    virtual void release(const Aim& aim) = 0;
    virtual void doubleClick(const Aim&) {}
    /// Enter after typed text; by default a click there.
    virtual void enter(const Aim& aim);
    /// Enter alone, or a right click: completes what can be completed. False if the gesture is to go on.
    virtual bool finish() { return true; }
    /// Backspace.
    virtual void stepBack() {}

    /// Whether a gesture is under way.
    virtual bool busy() const = 0;
    /// Whether the tool has done its one job, and selecting should resume.
    virtual bool done() const { return false; }
    /// Where lengths are measured from.
    virtual std::optional<Point> anchor() const { return std::nullopt; }
    virtual std::optional<Proposal> propose(const Aim& aim) const = 0;
    /// Adds to the proposal's sketch; by default the snap mark and the length from the anchor.
    virtual void decorate(const Aim& aim, ToolPreview& preview) const;
    /// What shows even while the cursor is elsewhere.
    virtual std::vector<Vector3> grips() const { return {}; }
    virtual QString hint() const = 0;

protected:
    /// Commits what is proposed there.
    bool commitAt(const Aim& aim) const;
    /// Far enough apart to be a drag and not an unsteady click.
    static bool apart(const Pointer& a, const Pointer& b);
    static QString sizeLabel(Point corner, Point opposite);

    const ToolContext& m_context;
};

/// Acts where the button is let go: at one place after a click, over a box after a drag.
class DabTool : public Tool {
public:
    using Tool::Tool;

    void press(const Aim& aim) override { m_pressed = aim; }
    void release(const Aim& aim) override;
    bool busy() const override { return m_pressed.has_value(); }

protected:
    /// Where the drag began, if this is one.
    std::optional<Aim> dragStart(const Aim& aim) const;

private:
    std::optional<Aim> m_pressed;
};

/// Takes two points, by two clicks or by one drag.
class PairTool : public Tool {
public:
    using Tool::Tool;

    void press(const Aim& aim) override;
    void release(const Aim& aim) override;
    void enter(const Aim& aim) override { press(aim); }
    bool busy() const override { return m_first.has_value(); }
    std::optional<Point> anchor() const override;

protected:
    /// After the edit was made. By default the tool waits for a new first point.
    virtual void completed(const Aim& /*second*/) {}

    std::optional<Aim> m_first;

private:
    bool m_mayDrag = false;
};

std::unique_ptr<Tool> makeSelectTool(const ToolContext& context);
/// Columns or point loads.
std::unique_ptr<Tool> makePointTool(const ToolContext& context, MemberKind kind);
/// Beams, walls or infill.
std::unique_ptr<Tool> makeLineTool(const ToolContext& context, MemberKind kind);
std::unique_ptr<Tool> makeBraceTool(const ToolContext& context);
/// The section that a brace would get; empty if it would be a new one.
QString braceSectionOf(const Building& building, const ToolOptions& options);
/// The nearest stretch of grid line or beam within reach of the pointer.
std::optional<Segment> bayEdgeUnder(const ToolContext& context, const Pointer& pointer);
/// Slabs or their openings.
std::unique_ptr<Tool> makeOutlineTool(const ToolContext& context, MemberKind kind);
std::unique_ptr<Tool> makeOpeningTool(const ToolContext& context);

} // namespace kokoh
