#include "solver/linear/mesh_nodes.h"

#include "solver/structure/framing.h"

namespace kokoh {

int divisionsOf(Metres length, Metres size) {
    return std::max(1, static_cast<int>(std::ceil(length / size - 1e-6)));
}

MeshNodes::MeshNodes(const Structure& structure, ElementModel& model) : m_structure(structure), m_model(model) {
    const Building& building = structure.building;
    for (int level = 0; level <= building.storeyCount(); ++level)
        m_elevations.push_back(building.elevation(level));
    for (int storey = 0; storey < building.storeyCount(); ++storey) {
        const bool idle = !building.storeys[storey].rigidFloor;
        const bool plane = idle || building.modelling.planeXz;
        model.diaphragms.push_back({structure.floors[storey].centreOfMass, {idle, plane, plane}});
    }
    model.nodes.reserve(structure.joints.size() + 4 * structure.panels.size());
    for (const Joint& joint : structure.joints)
        add(joint.position, joint.grounded ? &joint.support : nullptr);
}

int MeshNodes::floorAt(Metres height) const {
    const auto level = std::ranges::lower_bound(m_elevations, height - 1e-6);
    return level != m_elevations.end() && *level < height + 1e-6 ? static_cast<int>(level - m_elevations.begin()) - 1
                                                                 : -1;
}

int MeshNodes::add(Vector3 position, const Support* support) {
    const int index = static_cast<int>(m_model.nodes.size());
    const int floor = floorAt(position.z);
    const bool plane = m_structure.building.modelling.planeXz;
    m_model.nodes.push_back({position,
                             {false, plane, false, plane, false, plane},
                             floor >= 0 && m_structure.building.storeys[floor].rigidFloor ? floor : -1});
    if (support)
        m_supports.emplace_back(index, *support);
    return index;
}

void MeshNodes::addSupports() {
    // A diaphragm has taken the node's own freedoms in plan, so a spring far stiffer than any storey holds it there.
    constexpr double unyielding = 1e11;
    for (const auto& [index, support] : m_supports) {
        Node& node = m_model.nodes[index];
        for (int freedom = 0; freedom < 6; ++freedom) {
            const bool carried = node.diaphragm >= 0 && (freedom < 2 || freedom == 5);
            const bool rigid = holds(support, freedom);
            const double spring = rigid                                 ? unyielding
                                  : support.kind == SupportKind::Spring ? *support.springs[freedom]
                                                                        : 0;
            if (rigid && !carried) {
                node.held[freedom] = true;
            } else if (spring > 0 && !node.held[freedom]) {
                m_model.springs.push_back({index, {}, spring});
                m_model.springs.back().direction[freedom] = 1;
            }
        }
    }
}

void MeshNodes::findRows(Metres cellSize) {
    const std::vector<Joint>& joints = m_structure.joints;
    std::vector<std::vector<Metres>> marks(m_structure.storeyCount());
    std::vector<int> between;
    for (int joint = 0; joint < static_cast<int>(joints.size()); ++joint) {
        if (joints[joint].drop > 0)
            between.push_back(joint);
    }
    std::set<std::pair<int, int>> posts;
    for (const Panel& panel : m_structure.panels) {
        std::vector<Metres>& list = marks[panel.piece.storey];
        if (panel.opening)
            list.insert(list.end(), {panel.opening->sill, panel.opening->head});
        for (int side = 0; side < 2 && !between.empty(); ++side)
            posts.emplace(panel.piece.storey, joints[panel.corners[side]].point);
    }
    std::erase_if(between, [&](int joint) { return !posts.contains({joints[joint].level - 1, joints[joint].point}); });
    for (const int joint : between)
        marks[joints[joint].level - 1].push_back(joints[joint].position.z - m_elevations[joints[joint].level - 1]);

    for (int storey = 0; storey < m_structure.storeyCount(); ++storey) {
        const Metres height = m_structure.building.storeys[storey].height;
        marks[storey].push_back(height);
        std::ranges::sort(marks[storey]);
        std::vector<Metres>& heights = m_rowHeights.emplace_back(1, 0.0);
        for (const Metres mark : marks[storey]) {
            const Metres from = heights.back();
            // Joints on one point lie more than the tolerance apart, and so never come to share a row.
            const int rows =
                mark - from > mergeTolerance / 2 ? divisionsOf(mark - from, std::min(cellSize, height / 2)) : 0;
            for (int row = 1; row <= rows; ++row)
                heights.push_back(from + (mark - from) * row / rows);
        }
    }
    for (const int joint : between)
        postAt(joints[joint].level - 1, joint)[rowOf(joints[joint].level - 1, joint)] = joint;
}

int MeshNodes::rowOf(int storey, int joint) const {
    const std::vector<Metres>& heights = m_rowHeights[storey];
    const Metres height = positionOf(joint).z - m_elevations[storey];
    const auto above = std::ranges::upper_bound(heights, height + 1e-6);
    return std::max(0, static_cast<int>(above - heights.begin()) - 1);
}

std::vector<int>& MeshNodes::postAt(int storey, int joint) {
    return m_posts.try_emplace({storey, m_structure.joints[joint].point}, m_rowHeights[storey].size(), -1)
        .first->second;
}

std::vector<int> MeshNodes::post(int storey, int foot, int top) {
    std::vector<int>& nodes = postAt(storey, foot);
    const int first = rowOf(storey, foot);
    const int last = rowOf(storey, top);
    nodes[first] = foot;
    nodes[last] = top;
    for (int row = first + 1; row < last; ++row) {
        if (nodes[row] < 0)
            nodes[row] = add(atHeight(positionOf(foot).plan(), m_elevations[storey] + m_rowHeights[storey][row]));
    }
    return {nodes.begin() + first, nodes.begin() + last + 1};
}

std::vector<int> MeshNodes::edge(int from, int to, Metres size, bool alongWall) {
    const auto [first, last] = std::minmax(from, to);
    std::vector<int>& nodes = m_edges[{first, last}];
    if (nodes.empty()) {
        const Vector3 start = positionOf(first);
        const Vector3 chord = positionOf(last) - start;
        const auto& joints = m_structure.joints;
        const bool grounded = alongWall && joints[first].grounded && joints[last].grounded;
        const Support support = grounded ? supportBetween(joints[first].support, joints[last].support) : Support();
        const int count = divisionsOf(norm(chord), size);
        nodes.push_back(first);
        for (int i = 1; i < count; ++i)
            nodes.push_back(add(start + chord * (1.0 * i / count), grounded ? &support : nullptr));
        nodes.push_back(last);
    }
    return from == first ? nodes : std::vector<int>(nodes.rbegin(), nodes.rend());
}

std::vector<int> MeshNodes::along(const Span& span) const {
    const int storey = span.piece.storey;
    if (!span.isColumn()) {
        if (const auto edge = m_edges.find(std::minmax(span.start, span.end)); edge != m_edges.end())
            return span.start < span.end ? edge->second : std::vector(edge->second.rbegin(), edge->second.rend());
    }
    const auto post =
        span.isColumn() && span.onWall ? m_posts.find({storey, m_structure.joints[span.start].point}) : m_posts.end();
    if (post == m_posts.end())
        return {span.start, span.end};
    std::vector<int> nodes{span.start};
    for (int row = rowOf(storey, span.start) + 1; row < rowOf(storey, span.end); ++row) {
        if (post->second[row] >= 0)
            nodes.push_back(post->second[row]);
    }
    nodes.push_back(span.end);
    return nodes;
}

} // namespace kokoh
