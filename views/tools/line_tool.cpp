#include "model/edit/bays.h"
#include "model/text.h"
#include "views/tools/sketch.h"
#include "views/tools/tool.h"

namespace kokoh {
namespace {

/// The lengths of grid line between neighbouring crossings.
std::vector<Segment> gridEdges(const Grid& grid) {
    std::vector<Segment> edges;
    for (std::size_t j = 0; j < grid.y.size(); ++j) {
        for (std::size_t i = 0; i < grid.x.size(); ++i) {
            const Point at{grid.x[i], grid.y[j]};
            if (i + 1 < grid.x.size())
                edges.push_back({at, {grid.x[i + 1], at.y}});
            if (j + 1 < grid.y.size())
                edges.push_back({at, {at.x, grid.y[j + 1]}});
        }
    }
    return edges;
}

std::vector<Segment> gridEdgesWithin(const Grid& grid, Point corner, Point opposite) {
    const Point slack{mergeTolerance, mergeTolerance};
    const Box box = bounds({corner, opposite});
    const Polygon area = rectangleBetween(box.low - slack, box.high + slack);
    std::vector<Segment> edges = gridEdges(grid);
    std::erase_if(edges, [&](Segment edge) { return !contains(area, edge.from) || !contains(area, edge.to); });
    return edges;
}

/// So that each bay has its own beam or panel, to be selected, loaded and checked alone.
std::vector<Segment> cutAtColumns(const Building& building, Segment whole, StoreyRange storeys) {
    Polygon stops;
    for (const Column& column : building.columns) {
        if (shareStorey(column.storeys, storeys) &&
            distanceToSegment(column.at, whole.from, whole.to) <= mergeTolerance)
            stops.push_back(column.at);
    }
    std::ranges::sort(stops, {}, [&](Point stop) { return distance(stop, whole.from); });
    std::vector<Segment> parts;
    for (const Point stop : stops) {
        if (distance(stop, whole.from) >= leastLength && distance(stop, whole.to) >= leastLength) {
            parts.push_back({whole.from, stop});
            whole.from = stop;
        }
    }
    parts.push_back(whole);
    return parts;
}

class LineTool : public PairTool {
public:
    LineTool(const ToolContext& context, MemberKind kind) : PairTool(context), m_kind(kind) {}

    void press(const Aim& aim) override {
        m_chained = m_chained && busy();
        PairTool::press(aim);
    }

    void doubleClick(const Aim& aim) override {
        const auto bay = busy() && !m_chained ? bayUnder(aim.pointer) : std::nullopt;
        m_first.reset();
        if (const auto proposal = bay ? proposeBetween(*bay, aim.pointer, aim.pointer) : std::nullopt)
            m_context.commit(*proposal);
    }

    std::optional<Proposal> propose(const Aim& aim) const override {
        return m_first ? proposeBetween({m_first->at, aim.at}, m_first->pointer, aim.pointer) : std::nullopt;
    }

    void decorate(const Aim& aim, ToolPreview& preview) const override {
        Tool::decorate(aim, preview);
        if (m_first && fillsBox() && !aim.pointer.elevation)
            preview.label = sizeLabel(m_first->at, aim.at);
        if (m_first && onGrid())
            preview.shapes.push_back(m_context.box(m_first->pointer, aim.pointer));
    }

    QString hint() const override {
        if (onGrid())
            return Text::tr("Drag a box to put beams on every grid line within it.");
        if (fillsBox())
            return busy() ? Text::tr("Click the opposite corner, or type a size such as 6;4. Space turns the shape.")
                          : Text::tr("Click two opposite corners, or double-click in a bay. Space turns the shape.");
        if (busy())
            return Text::tr("Click the other end, or type a length and press Enter. Shift keeps it square. Esc stops.");
        return Text::tr("Click both ends, or double-click a grid line to fill that bay.");
    }

private:
    bool onGrid() const { return m_kind == MemberKind::Beam && m_context.options.beamsOnGrid; }
    WallStamp stamp() const { return m_kind == MemberKind::Wall ? m_context.options.stamp : WallStamp::I; }
    bool fillsBox() const { return onGrid() || stamp() != WallStamp::I; }

    void completed(const Aim& second) override {
        m_chained = m_kind == MemberKind::Beam && !onGrid();
        if (m_chained)
            m_first = second;
    }

    /// The side of a bay that the pointer is on; for a shape, the diagonal of the bay that it is in.
    std::optional<Segment> bayUnder(const Pointer& pointer) const {
        const Building& building = m_context.building();
        if (fillsBox() && !pointer.elevation) {
            const Box box = bounds(bayAround(building, m_context.storeyAt(pointer), pointer.at));
            return box.empty() ? std::nullopt : std::optional(Segment{box.low, box.high});
        }
        return bayEdgeUnder(m_context, pointer);
    }

    std::optional<Proposal> proposeBetween(Segment span, const Pointer& from, const Pointer& to) const {
        const ToolOptions& options = m_context.options;
        const StoreyRange storeys = m_context.storeys(m_kind, from, to);
        std::vector<AnyMember> members;
        for (const Segment leg : onGrid() ? gridEdgesWithin(m_context.building().grid, span.from, span.to)
                                          : stampLegs(stamp(), span.from, span.to, options.quarterTurns)) {
            if (m_kind == MemberKind::Wall) {
                members.emplace_back(Wall{{}, leg.from, leg.to, storeys});
                continue;
            }
            for (const Segment part : cutAtColumns(m_context.building(), leg, storeys)) {
                if (m_kind == MemberKind::Beam)
                    members.emplace_back(Beam{{}, part.from, part.to, storeys, {}, options.beamDead});
                else
                    members.emplace_back(Infill{{}, part.from, part.to, storeys});
            }
        }
        if (members.empty())
            return std::nullopt;
        const QString label = m_kind == MemberKind::Beam   ? Text::tr("Draw beams")
                              : m_kind == MemberKind::Wall ? Text::tr("Draw walls")
                                                           : Text::tr("Draw infill");
        Proposal proposal = m_context.adding(label, members, to);
        proposal.live = m_kind != MemberKind::Beam;
        return proposal;
    }

    MemberKind m_kind;
    bool m_chained = false; ///< the first point is the end of the beam before
};

} // namespace

std::optional<Segment> bayEdgeUnder(const ToolContext& context, const Pointer& pointer) {
    const Building& building = context.building();
    std::vector<Segment> edges = gridEdges(building.grid);
    for (const Beam& beam : building.beams) {
        if (beam.storeys.contains(context.storeyAt(pointer)) && beam.onFloor())
            edges.push_back({beam.from, beam.to});
    }
    std::optional<Segment> nearest;
    Metres reach = pointer.tolerance;
    for (const Segment edge : edges) {
        if (const Metres away = distanceToSegment(pointer.at, edge.from, edge.to); away < reach - 1e-9) {
            reach = away;
            nearest = edge;
        }
    }
    return nearest;
}

std::unique_ptr<Tool> makeLineTool(const ToolContext& context, MemberKind kind) {
    return std::make_unique<LineTool>(context, kind);
}

} // namespace kokoh
