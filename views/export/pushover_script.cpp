#include "model/text.h"
#include "solver/linear/linear_analysis.h"
#include "solver/nonlinear/elements/strut_spring.h"
#include "solver/nonlinear/lateral/member_planner.h"
#include "solver/structure/framing.h"
#include "views/export/fibre_tables.h"
#include "views/export/opensees.h"

#include <set>

namespace kokoh {
namespace {

constexpr Vector3 upward{0, 0, 1};

void requireScriptable(const Structure& structure) {
    const auto refuse = [](const QString& name, std::optional<Piece> piece = std::nullopt) {
        throw InputError(
            Text::tr(
                "The nonlinear script cannot represent %1: it takes reinforced-concrete members from "
                "floor to floor with no offsets, rigid floors, and supports at the base. Export the linear script.")
                .arg(name),
            piece);
    };
    for (const Span& span : structure.spans) {
        if (structure.sectionOf(span).profile || structure.leavesFloors(span) || span.offset != Vector3{})
            refuse(structure.nameOf(span), span.piece);
    }
    for (const Panel& panel : structure.panels) {
        if (panel.partHeight)
            refuse(structure.nameOf(panel), panel.piece);
    }
    for (const Joint& joint : structure.joints) {
        if (joint.level > 0 && (joint.grounded || !structure.building.storeys[joint.level - 1].rigidFloor))
            refuse(structure.building.storeys[joint.level - 1].name);
    }
    requireReinforcement(structure, Text::tr("Pushover"));
}

/// The members of a pushover, as LateralModel makes them, between nodes that OpenSees can take.
class ScriptedMembers {
public:
    ScriptedMembers(const Structure& structure, const StaticResult& gravity)
        : m_structure(structure), m_planner(structure) {
        const bool plane = structure.building.modelling.planeXz;
        for (const Floor& floor : structure.floors)
            m_model.diaphragms.push_back({floor.centreOfMass, {false, plane, plane}});
        for (const Joint& joint : structure.joints)
            m_weights[addNode(joint.position, joint.level, joint.support)] =
                joint.load.combined(structure.seismicGravity());
        std::ranges::for_each(structure.piers, [&](const Pier& pier) { addPier(pier); });
        addPanels();
        for (int span = 0; span < std::ssize(structure.spans); ++span)
            addSpan(span, -gravity.spans[span][stationCount / 2].axial);
    }

    void writeTo(PythonScript& script) const {
        script.addNodes(m_model, m_structure);
        m_fibres.writeTo(script);
        script.addTable("Name, start node, end node, kind, local z axis, and downward loads at even spaces along it.",
                        "MEMBERS", m_members);
        QStringList weights;
        for (const auto& [node, weight] : m_weights) {
            if (std::abs(weight) > 1e-9)
                weights << pyTuple({pyNode(node), pyNumber(weight)});
        }
        script.addTable("The rest of the gravity load: node, downward force.", "WEIGHTS", weights);
        script.addTable(
            "Infill: name, foot node, top node, and a spring in compression, given as the shear springs are.", "STRUTS",
            struts());
    }

private:
    Vector3 positionOf(int node) const { return m_model.nodes[node].position; }

    int addNode(Vector3 position, int level, const Support& support) {
        const int index = static_cast<int>(m_model.nodes.size());
        Node node{position, {}, level - 1};
        for (int freedom = 0; freedom < 6; ++freedom) {
            node.held[freedom] =
                (m_structure.building.modelling.planeXz && freedom % 2 == 1) || (level == 0 && holds(support, freedom));
            if (level == 0 && !node.held[freedom] && support.kind == SupportKind::Spring &&
                support.springs[freedom] > 0) {
                m_model.springs.push_back({index, {}, *support.springs[freedom]});
                m_model.springs.back().direction[freedom] = 1;
            }
        }
        m_model.nodes.push_back(node);
        return index;
    }

    /// `depth` is the direction of the section's depth.
    void addMember(const QString& name, int start, int end, Vector3 depth, int kind, const QStringList& loads = {}) {
        const Vector3 zAxis = cross(unit(positionOf(end) - positionOf(start)), depth);
        m_members << pyTuple(
            {pyText(name), pyNode(start), pyNode(end), QString::number(kind), pyVector(zAxis), pyTuple(loads)});
    }

    template <class Part>
    int kindOf(const MemberPlan& plan, const Part& part) {
        return m_fibres.kindOf(plan, m_structure.sectionOf(part).name);
    }

    /// The node on a wall's axis, tied to its two corners by stiff arms so that its cross-section stays plane.
    int middleOf(int from, int to, Panel panel) {
        if (const auto known = m_middles.find(std::minmax(from, to)); known != m_middles.end())
            return known->second;
        const Joint& first = m_structure.joints[from];
        const Joint& second = m_structure.joints[to];
        // The corners' springs are all that there is, so the middle adds none.
        Support support{.kind = SupportKind::Spring};
        for (int freedom = 0; freedom < 6; ++freedom) {
            if (!holds(first.support, freedom) || !holds(second.support, freedom))
                support.springs[freedom] = 0;
        }
        const int middle = addNode((first.position + second.position) * 0.5, first.level, support);
        panel.length = norm(second.position - first.position) / 2;
        const int kind = kindOf(m_planner.edge(panel), panel);
        for (const int corner : {from, to})
            addMember(m_structure.nameOf(panel) + " arm", middle, corner, upward, kind);
        return m_middles[std::minmax(from, to)] = middle;
    }

    void addPier(const Pier& pier) {
        const Panel& first = m_structure.panels[pier.panels.front()];
        const Panel& last = m_structure.panels[pier.panels.back()];
        const int foot = middleOf(first.corners[0], last.corners[1], first);
        const int top = middleOf(first.corners[3], last.corners[2], first);
        addMember(m_structure.nameOf(pier), foot, top, atHeight(unit(pier.to - pier.from), 0),
                  kindOf(m_planner.wall(pier), pier));
    }

    void addPanels() {
        for (const Panel& panel : m_structure.panels) {
            const auto [footFrom, footTo, topTo, topFrom] = panel.corners;
            for (const int corner : panel.corners)
                m_weights[corner] += panel.weight / 4;
            const SimpleSpan loads(panel.length, panel.loads, m_structure.seismicGravity());
            m_weights[topFrom] += loads.reactions()[0];
            m_weights[topTo] += loads.reactions()[1];
            for (const std::pair<int, int>& edge : {std::pair(footFrom, footTo), std::pair(topFrom, topTo)}) {
                if (!panel.opening && m_wallEdges.insert(std::minmax(edge.first, edge.second)).second)
                    addMember(m_structure.nameOf(panel) + " edge", edge.first, edge.second, upward,
                              kindOf(m_planner.edge(panel), panel));
            }
        }
        for (const Panel& panel : m_structure.panels) {
            if (!panel.opening || m_wallEdges.contains(std::minmax(panel.corners[3], panel.corners[2])))
                continue;
            if (const std::optional<MemberPlan> plan = m_planner.spandrel(panel))
                addMember(m_structure.nameOf(panel) + " spandrel", panel.corners[3], panel.corners[2], upward,
                          kindOf(*plan, panel));
        }
    }

    /// Point loads that give the span's own moment at each of them. What they leave over goes to its ends.
    QStringList pointLoadsOf(const Span& span, const SimpleSpan& loads) {
        constexpr int spaces = 7;
        const Metres space = span.length / spaces;
        QStringList points;
        for (int i = 1; i < spaces; ++i) {
            const Kilonewtons force =
                (2 * loads.momentAt(i * space) - loads.momentAt((i - 1) * space) - loads.momentAt((i + 1) * space)) /
                space;
            points << pyNumber(force, 5);
            m_weights[span.start] -= force * (spaces - i) / spaces;
            m_weights[span.end] -= force * i / spaces;
        }
        return points;
    }

    void addSpan(int index, Kilonewtons compression) {
        const Span& span = m_structure.spans[index];
        const SimpleSpan loads(span.length, span.loads, m_structure.seismicGravity());
        m_weights[span.start] += loads.reactions()[0] + span.weight / 2;
        m_weights[span.end] += loads.reactions()[1] + span.weight / 2;
        if (span.isColumn()) {
            MemberPlan plan = m_planner.column(span);
            for (MemberShear& shear : plan.shear) {
                const Kilonewtons strength =
                    std::round(shear.column->strength(compression, span.length / 2, 1) * 10) / 10;
                const Metres later = (strength - shear.spring.strength) / shear.spring.stiffness;
                shear.spring.strength = strength;
                shear.spring.lossStart += later;
                shear.spring.lossEnd += later;
            }
            addMember(m_structure.nameOf(span), span.start, span.end, span.axes.z, kindOf(plan, span));
        } else if (!m_wallEdges.contains(std::minmax(span.start, span.end))) {
            addMember(m_structure.nameOf(span), span.start, span.end, span.axes.z,
                      kindOf(m_planner.beam(index, loads), span), pointLoadsOf(span, loads));
        }
    }

    QStringList struts() const {
        QStringList rows;
        for (const InfillBay& bay : m_structure.infills) {
            for (int i = 0; i < 2 && bay.model != InfillModel::WeightOnly; ++i) {
                const int foot = bay.corners[i];
                const int top = bay.corners[2 + i];
                rows << pyTuple({pyText(m_structure.nameOf(bay)), pyNode(foot), pyNode(top),
                                 pySpring(strutSpring(strutOf(m_structure, bay), positionOf(top) - positionOf(foot)))});
            }
        }
        return rows;
    }

    const Structure& m_structure;
    MemberPlanner m_planner;
    ElementModel m_model;
    FibreTables m_fibres;
    QStringList m_members;
    std::map<int, Kilonewtons> m_weights;
    std::map<std::pair<int, int>, int> m_middles;
    std::set<std::pair<int, int>> m_wallEdges;
};

} // namespace

QByteArray pushoverScript(const SharedStructure& structure, const ScriptedPush& push) {
    requireScriptable(*structure);
    const Axis axis = axisOf(push.loading.direction);
    const LinearAnalysis analysis(structure);
    QStringList shares;
    for (const double share : elasticBasis(analysis, axis, push.loading.pattern).forces)
        shares << pyNumber(share);

    PythonScript script(
        structure->building,
        {"A pushover of a building. Run it with Python to print the capacity curve.", "",
         "Members, fibres, hinge lengths, shear springs and loads are Kokoh's; the materials, elements and solution",
         "are OpenSees'. It differs from Kokoh's model in these ways, which matter most after the peak:",
         "- Concrete falls on one line after its peak. Bars harden on two lines, and never rupture.",
         "- Infill struts unload along the curve that they came by.",
         "- A column's shear strength is that under its gravity load, and does not fall with ductility.",
         "- A wall is one member a storey, on stiff arms. A beam's load is six point loads.",
         "As in Kokoh's pushover, slabs add no stiffness or strength."},
        {"math", "os"});
    script.addValue("1 pushes along X, and 2 along Y.", "PUSH_FREEDOM", axis == Axis::X ? "1" : "2");
    script.addValue("Of the roof's centre of mass, with the sign of the push.", "ROOF_TARGET",
                    pyNumber(signOf(push.loading.direction) * push.drift * structure->building.height()));
    script.addValue("Equal steps to the target. One that fails is halved.", "STEPS", QString::number(push.steps));
    script.addValue("OpenSees warns at length of every trial that fails, also where the next succeeds.",
                    "SHOW_SOLVER_WARNINGS", "False");
    script.addTable("Each floor's share of the base shear, bottom up.", "FLOOR_SHARES", shares);
    ScriptedMembers(*structure, analysis.solve({structure->seismicGravity()})).writeTo(script);
    return script.finish("pushover");
}

} // namespace kokoh
