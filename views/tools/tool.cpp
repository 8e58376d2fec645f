#include "views/tools/tool.h"

#include "model/edit/library.h"
#include "model/problem.h"
#include "model/text.h"
#include "views/tools/sketch.h"

namespace kokoh {
namespace {

int storeyHolding(const Building& building, Metres height) {
    int storey = 0;
    while (storey + 1 < building.storeyCount() && building.elevation(storey + 1) < height)
        ++storey;
    return storey;
}

int nearestFloor(const Building& building, Metres height) {
    const int storey = storeyHolding(building, height);
    const bool lower = storey > 0 && 2 * height < building.elevation(storey) + building.elevation(storey + 1);
    return lower ? storey - 1 : storey;
}

} // namespace

StoreyRange ToolContext::storeys() const {
    const int top = std::max(0, building().storeyCount() - 1);
    if (options.scope == StoreyScope::Active || !editing)
        return {std::min(workspace.activeStorey(), top), std::min(workspace.activeStorey(), top)};
    if (options.scope == StoreyScope::All)
        return {0, top};
    return {std::clamp(options.range.first, 0, top), std::clamp(options.range.last, 0, top)};
}

StoreyRange ToolContext::storeys(MemberKind kind, const Pointer& from, const Pointer& to) const {
    if (!from.elevation || !to.elevation)
        return storeys();
    const Metres low = std::min(from.elevation->height, to.elevation->height);
    const Metres high = std::max(from.elevation->height, to.elevation->height);
    if (!isUpright(kind))
        return {nearestFloor(building(), low), nearestFloor(building(), high)};
    // A point on a floor line belongs to the storey that lies toward the other point.
    const Metres slack = std::min({to.tolerance, (high - low) / 2, 1.0});
    return {storeyHolding(building(), low + slack), storeyHolding(building(), high - slack + 1e-9)};
}

int ToolContext::storeyAt(const Pointer& pointer) const {
    if (pointer.elevation)
        return storeyHolding(building(), pointer.elevation->height);
    return std::clamp(workspace.activeStorey(), 0, std::max(0, building().storeyCount() - 1));
}

Metres ToolContext::heightAt(const Pointer& pointer) const {
    if (!pointer.elevation)
        return building().elevation(std::min(workspace.activeStorey() + 1, building().storeyCount()));
    for (int level = 0; level <= building().storeyCount(); ++level) {
        if (std::abs(building().elevation(level) - pointer.elevation->height) <= pointer.tolerance)
            return building().elevation(level);
    }
    return pointer.elevation->height;
}

std::vector<PreviewShape> ToolContext::sketch(const std::vector<AnyMember>& members, const Pointer& pointer) const {
    return sketchOf(building(), members, pointer.elevation ? std::nullopt : std::optional(workspace.activeStorey()));
}

Proposal ToolContext::adding(const QString& label, std::vector<AnyMember> members, const Pointer& pointer) const {
    for (AnyMember& member : members) {
        const MemberKind kind = kindOf(member);
        const QStringList fitting = sectionsFor(building(), kind);
        std::visit(
            [&](auto& typed) {
                if constexpr (requires { typed.section; })
                    typed.section = fitting.contains(options.section(kind)) ? options.section(kind) : fitting.value(0);
            },
            member);
    }
    return {label, [members](Building& changed) { return addOrRefuse(changed, members); }, sketch(members, pointer)};
}

Pieces ToolContext::addOrRefuse(Building& building, const std::vector<AnyMember>& members) {
    Pieces added = addMembers(building, members);
    if (added.empty())
        throw InputError(Text::tr("That place is taken on these storeys. Change or delete what is there."));
    return added;
}

PreviewShape ToolContext::box(const Pointer& from, const Pointer& to) const {
    const Metres start = from.elevation ? from.elevation->height : heightAt(from);
    const Metres end = to.elevation ? to.elevation->height : heightAt(to);
    return {rectangleBetween(from.at, to.at), std::min(start, end), std::max(start, end), PreviewShape::Role::Guide};
}

bool ToolContext::commit(const Proposal& proposal) const {
    Pieces result;
    if (!workspace.edit(proposal.label, [&](Building& changed) { result = proposal.change(changed); }))
        return false;
    workspace.select(std::move(result));
    return true;
}

Aim Tool::aim(const Pointer& pointer) const {
    return snapPointer(m_context.building(), m_context.storeyAt(pointer), pointer, anchor());
}

std::optional<Aim> Tool::typedAim(const QString& text, const Aim& cursor) const {
    const auto point = typedPoint(text, anchor(), cursor.at);
    if (!point)
        return std::nullopt;
    Aim typed{*point, SnapKind::Free, cursor.pointer};
    typed.pointer.at = *point;
    typed.pointer.tolerance = mergeTolerance;
    typed.pointer.piece.reset();
    return typed;
}

void Tool::enter(const Aim& aim) {
    press(aim);
    release(aim);
}

void Tool::decorate(const Aim& aim, ToolPreview& preview) const {
    preview.snap = SnapMark{atHeight(aim.at, m_context.heightAt(aim.pointer)), aim.snap};
    const auto from = anchor();
    if (!from || coincide(*from, aim.at))
        return;
    const Point way = aim.at - *from;
    preview.label = formatNumber(norm(way), 2) + " m";
    if (std::min(std::abs(way.x), std::abs(way.y)) > mergeTolerance)
        preview.label += QStringLiteral("  %1°").arg(formatNumber(std::atan2(way.y, way.x) / toRadians(1), 1));
}

bool Tool::commitAt(const Aim& aim) const {
    const auto proposal = propose(aim);
    return proposal && m_context.commit(*proposal);
}

bool Tool::apart(const Pointer& a, const Pointer& b) {
    const Metres rise = a.elevation && b.elevation ? a.elevation->height - b.elevation->height : 0;
    return std::hypot(distance(a.at, b.at), rise) > 0.6 * b.tolerance;
}

QString Tool::sizeLabel(Point corner, Point opposite) {
    const Point size = bounds({corner, opposite}).size();
    return QStringLiteral("%1 × %2 m").arg(formatNumber(size.x, 2), formatNumber(size.y, 2));
}

void DabTool::release(const Aim& aim) {
    if (m_pressed)
        commitAt(aim);
    m_pressed.reset();
}

std::optional<Aim> DabTool::dragStart(const Aim& aim) const {
    return m_pressed && apart(m_pressed->pointer, aim.pointer) ? m_pressed : std::nullopt;
}

void PairTool::press(const Aim& aim) {
    m_mayDrag = !m_first;
    if (!m_first) {
        m_first = aim;
    } else if (commitAt(aim)) {
        m_first.reset();
        completed(aim);
    }
}

void PairTool::release(const Aim& aim) {
    const bool dragged = m_mayDrag && m_first && apart(m_first->pointer, aim.pointer) && propose(aim);
    m_mayDrag = false;
    if (dragged) {
        const bool made = commitAt(aim);
        if (made)
            completed(aim);
        m_first.reset();
    }
}

std::optional<Point> PairTool::anchor() const {
    return m_first ? std::optional(m_first->at) : std::nullopt;
}

} // namespace kokoh
