#include "solver/nonlinear/lateral/lateral_model.h"

#include "solver/nonlinear/between_floors.h"
#include "solver/nonlinear/elements/strut_spring.h"
#include "solver/structure/framing.h"

namespace kokoh {
namespace {

/// In kN/m or kN·m/rad. It stands for a support on a joint that moves with its floor or its wall.
constexpr double holdingStiffness = 1e10;

LocalAxes levelAxes(Vector3 along) {
    const Vector3 up{0, 0, 1};
    return {unit(along), cross(up, unit(along)), up};
}

} // namespace

LateralModel::LateralModel(const Structure& structure) : m_structure(structure), m_freedoms(structure, m_assembly) {
    m_assembly.referenceForce = std::max(1.0, structure.weight());
    for (size_t joint = 0; joint < structure.joints.size(); ++joint)
        addWeight(static_cast<int>(joint), structure.joints[joint].load.combined(structure.seismicGravity()));
    MemberPlanner planner(structure);
    addWalls(planner);
    addPanels(planner);
    addBands(planner);
    addSpans(planner);
    addInfills();
    addSupports();
}

template <class Basic>
Basic& LateralModel::add(Basic basic, const Placement& placement, const Piece& piece) {
    auto element = std::make_unique<PlacedElement<Basic>>(std::move(basic), placement);
    Basic& added = element->basic();
    m_assembly.elements.push_back(std::move(element));
    m_pieces.push_back(piece);
    return added;
}

void LateralModel::addWeight(int joint, Kilonewtons weight, Vector3 offset) {
    const LinearForm rise = m_freedoms.translation(joint, {0, 0, 1}, offset);
    for (const LinearForm::Term& term : rise.terms())
        m_assembly.unknowns[term.equation].gravityLoad -= term.factor * weight;
}

void LateralModel::addSpanLoads(int start, int end, const SimpleSpan& loads, Vector3 offset) {
    addWeight(start, loads.reactions()[0], offset);
    addWeight(end, loads.reactions()[1], offset);
}

void LateralModel::addWalls(MemberPlanner& planner) {
    for (size_t i = 0; i < m_structure.piers.size(); ++i) {
        const Pier& pier = m_structure.piers[i];
        const std::array<int, 4>& first = m_structure.panels[pier.panels.front()].corners;
        const std::array<int, 4>& last = m_structure.panels[pier.panels.back()].corners;
        const MemberPlan plan = planner.wall(pier);
        const SpaceMember& member =
            add(SpaceMember(plan), m_freedoms.placeWall({first[0], last[1], last[2], first[3]}), pier.piece);
        m_gauges.add(&member, plan, {.owner = HingeOwner::Wall, .part = static_cast<int>(i), .piece = pier.piece},
                     (positionOf(first[0]) + positionOf(last[1])) * 0.5,
                     (positionOf(first[3]) + positionOf(last[2])) * 0.5);
    }
}

Placement LateralModel::placeLevel(int start, int end) const {
    return m_freedoms.placeMember(start, end, levelAxes(positionOf(end) - positionOf(start)), 1);
}

void LateralModel::addSpandrel(const MemberPlan& plan, int panel, int start, int end) {
    const Piece& piece = m_structure.panels[panel].piece;
    m_gauges.add(&add(PlaneMember(plan), placeLevel(start, end), piece), plan,
                 {.owner = HingeOwner::Spandrel, .part = panel, .piece = piece}, positionOf(start), positionOf(end));
}

void LateralModel::addPanels(MemberPlanner& planner) {
    for (size_t i = 0; i < m_structure.panels.size(); ++i) {
        const Panel& panel = m_structure.panels[i];
        const auto [footFrom, footTo, topTo, topFrom] = panel.corners;
        for (const int corner : panel.corners)
            addWeight(corner, panel.weight / 4);
        addSpanLoads(topFrom, topTo, SimpleSpan(panel.length, panel.loads, m_structure.seismicGravity()));
        if (!panel.opening && !panel.partHeight) {
            m_wallEdges.try_emplace(std::minmax(footFrom, footTo), i);
            m_wallEdges.try_emplace(std::minmax(topFrom, topTo), i);
        }
    }
    for (const auto& [joints, index] : m_wallEdges) {
        const Panel& panel = m_structure.panels[index];
        add(PlaneMember(planner.edge(panel)), placeLevel(joints.first, joints.second), panel.piece);
    }
    for (size_t i = 0; i < m_structure.panels.size(); ++i) {
        const Panel& panel = m_structure.panels[i];
        const int start = panel.corners[3];
        const int end = panel.corners[2];
        if (!panel.opening || m_wallEdges.contains(std::minmax(start, end)))
            continue;
        if (const std::optional<MemberPlan> plan = planner.spandrel(panel))
            addSpandrel(*plan, static_cast<int>(i), start, end);
    }
}

// A band that hangs from a floor and one that stands on the same line act as one, like a lintel and the sill above it.
void LateralModel::addBands(MemberPlanner& planner) {
    std::map<std::pair<int, int>, std::vector<int>> alongFloors;
    for (int index = 0; index < std::ssize(m_structure.panels); ++index) {
        if (!m_structure.panels[index].partHeight)
            continue;
        const WallBand band = bandOf(m_structure, m_structure.panels[index]);
        alongFloors[std::minmax(band.onFloor[0], band.onFloor[1])].push_back(index);
    }
    for (const auto& [joints, panels] : alongFloors) {
        Metres depth = 0;
        for (const int index : panels)
            depth += m_structure.panels[index].height;
        if (!m_wallEdges.contains(joints))
            addSpandrel(planner.band(m_structure.panels[panels.front()], std::max(depth, 0.1)), panels.front(),
                        joints.first, joints.second);
    }
    for (const BandCorner& corner : bandCorners(m_structure)) {
        if (!corner.besideColumn)
            continue;
        const Panel& panel = m_structure.panels[corner.panel];
        const Vector3 along = unit(positionOf(panel.corners[1]) - positionOf(panel.corners[0]));
        const Vector3 arm = positionOf(corner.joint) - positionOf(corner.onFloor);
        add(Link(planner.bandGrip(panel)),
            {{m_freedoms.translation(corner.joint, along) - m_freedoms.translation(corner.onFloor, along, arm)}},
            panel.piece);
    }
}

void LateralModel::addSpans(MemberPlanner& planner) {
    for (int i = 0; i < static_cast<int>(m_structure.spans.size()); ++i) {
        const Span& span = m_structure.spans[i];
        const bool inSpace = span.isColumn() || m_structure.leavesFloors(span);
        const auto addMember = [&](auto member, const MemberPlan& plan) {
            const auto& added =
                add(std::move(member),
                    m_freedoms.placeMember(span.start, span.end, span.axes, inSpace ? 2 : 1, span.offset), span.piece);
            if (!plan.stations.empty())
                m_gauges.add(
                    &added, plan,
                    {.owner = span.isColumn() ? HingeOwner::Column : HingeOwner::Beam, .part = i, .piece = span.piece},
                    positionOf(span.start), positionOf(span.end));
        };
        if (span.isColumn()) {
            addWeight(span.start, span.weight / 2, span.offset);
            addWeight(span.end, span.weight / 2, span.offset);
            const MemberPlan plan = planner.column(span);
            addMember(SpaceMember(plan), plan);
            continue;
        }
        addSpanLoads(span.start, span.end, SimpleSpan(span.length, span.loads, m_structure.seismicGravity()),
                     span.offset);
        if (m_wallEdges.contains(std::minmax(span.start, span.end)))
            continue;
        const MemberPlan plan =
            planner.beam(i, SimpleSpan(span.length, span.loads, m_structure.seismicGravity() * span.axes.z.z));
        if (inSpace)
            addMember(SpaceMember(plan), plan);
        else
            addMember(PlaneMember(plan), plan);
    }
}

void LateralModel::addInfills() {
    for (const InfillBay& bay : m_structure.infills) {
        std::array<Link*, 2>& pair = m_struts.emplace_back();
        if (bay.model == InfillModel::WeightOnly)
            continue;
        const Strut strut = strutOf(m_structure, bay);
        for (int i = 0; i < 2; ++i) {
            const int foot = bay.corners[i];
            const int top = bay.corners[2 + i];
            pair[i] = &add(Link(strutSpring(strut, positionOf(top) - positionOf(foot)), false),
                           m_freedoms.placeStrut(foot, top), bay.piece);
        }
    }
}

void LateralModel::addSupports() {
    std::map<int, Piece> members;
    for (const Span& span : m_structure.spans) {
        members.try_emplace(span.start, span.piece);
        members.try_emplace(span.end, span.piece);
    }
    for (const Panel& panel : m_structure.panels) {
        for (const int corner : panel.corners)
            members.try_emplace(corner, panel.piece);
    }
    for (const auto& [index, piece] : members) {
        const Joint& joint = m_structure.joints[index];
        for (int i = 0; i < 6 && joint.grounded; ++i) {
            const LinearForm& motion = m_freedoms.ofJoint(index)[i];
            const double spring = joint.support.kind == SupportKind::Spring ? joint.support.springs[i].value_or(0) : 0;
            if (const double stiffness = holds(joint.support, i) ? holdingStiffness : spring;
                stiffness > 0 && !motion.terms().empty())
                add(Link({stiffness}), {{motion}}, piece);
        }
    }
}

void LateralModel::finishGravity() {
    for (const std::array<Link*, 2>& pair : m_struts) {
        for (Link* strut : pair) {
            if (strut)
                strut->fit();
        }
    }
    m_gauges.calibrate();
}

std::vector<InfillResponse> LateralModel::infillResponses() const {
    std::vector<InfillResponse> responses(m_struts.size());
    for (size_t i = 0; i < m_struts.size(); ++i) {
        for (const Link* strut : m_struts[i]) {
            if (!strut)
                continue;
            const Spring& spring = strut->spring();
            responses[i].force = std::max(responses[i].force, static_cast<float>(spring.force()));
            if (spring.hasYielded())
                responses[i].state =
                    std::max(responses[i].state, spring.hasLostStrength() ? InfillState::Failed : InfillState::Cracked);
        }
    }
    return responses;
}

} // namespace kokoh
