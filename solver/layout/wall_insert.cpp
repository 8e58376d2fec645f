#include "solver/layout/wall_insert.h"

#include "solver/equations/sparse_ldlt.h"
#include "solver/loads/floor_loads.h"

namespace kokoh {
namespace {

std::array<double, 3> placeKey(Vector3 position) {
    constexpr double perMetre = 1e7;
    return {std::round(position.x * perMetre), std::round(position.y * perMetre), std::round(position.z * perMetre)};
}

StiffnessPart negated(StiffnessPart part) {
    std::ranges::transform(part.stiffness, part.stiffness.begin(), std::negate());
    for (Gauge& gauge : part.gauges)
        std::ranges::transform(gauge.weights, gauge.weights.begin(), std::negate());
    return part;
}

/// The stiffness with each gauge as one more row and column. Condensing that condenses the gauges too.
std::vector<double> borderedMatrix(const StiffnessPart& part) {
    const std::size_t inner = part.equations.size();
    const std::size_t size = inner + part.gauges.size();
    std::vector<double> matrix(size * size);
    for (std::size_t i = 0; i < inner; ++i) {
        std::copy_n(&part.stiffness[i * inner], inner, &matrix[i * size]);
        for (std::size_t j = inner; j < size; ++j)
            matrix[i * size + j] = matrix[j * size + i] = part.gauges[j - inner].weights[i];
    }
    return matrix;
}

/// Eliminates the equations from `firstInner` to `end`.
StiffnessPart condenseParts(const std::vector<StiffnessPart>& parts, int firstInner, int end, int gaugeCount) {
    StiffnessPart whole;
    std::vector<int> local(end, -1);
    for (const StiffnessPart& part : parts) {
        for (const int equation : part.equations)
            local[equation] = 0;
    }
    int count = 0;
    for (int equation = firstInner; equation < end; ++equation)
        local[equation] = count++;
    for (int equation = 0; equation < firstInner; ++equation) {
        if (local[equation] == 0) {
            local[equation] = count++;
            whole.equations.push_back(equation);
        }
    }
    std::vector<std::vector<int>> lists;
    for (const StiffnessPart& part : parts) {
        std::vector<int>& list = lists.emplace_back();
        list.reserve(part.equations.size() + part.gauges.size());
        for (const int equation : part.equations)
            list.push_back(local[equation]);
        for (const Gauge& gauge : part.gauges)
            list.push_back(count + gauge.index);
    }
    const std::size_t kept = whole.equations.size();
    SparseLdlt matrix(count + gaugeCount, lists, static_cast<int>(kept) + gaugeCount);
    for (int index = 0; index < std::ssize(parts); ++index)
        matrix.add(index,
                   parts[index].gauges.empty() ? parts[index].stiffness.data() : borderedMatrix(parts[index]).data());
    matrix.factorise();
    const std::vector<double> condensed = matrix.condensed();
    whole.stiffness.reserve(kept * kept);
    for (std::size_t row = 0; row < kept + gaugeCount; ++row) {
        const double* values = &condensed[row * (kept + gaugeCount)];
        if (row < kept)
            whole.stiffness.insert(whole.stiffness.end(), values, values + kept);
        else
            whole.gauges.push_back({static_cast<int>(row - kept), {values, values + kept}});
    }
    return whole;
}

void weighDifference(const Structure& frame, const Structure& walled, WallInsert& insert) {
    const std::vector<Gravity> before = storeyGravityLoads(frame);
    insert.storeyLoads = storeyGravityLoads(walled);
    for (int storey = 0; storey < frame.storeyCount(); ++storey) {
        const Floor& bare = frame.floors[storey];
        const Floor& floor = walled.floors[storey];
        const Point shift = floor.centreOfMass - bare.centreOfMass;
        insert.masses.push_back({floor.mass() - bare.mass(), shift * floor.mass(),
                                 floor.polarInertia + floor.mass() * dot(shift, shift) - bare.polarInertia});
        insert.storeyLoads[storey] += before[storey] * -1;
    }
}

} // namespace

bool BareFrame::suits(const Structure& structure) {
    return !structure.building.modelling.pDelta && structure.plates.empty() &&
           std::ranges::all_of(structure.building.storeys, &Storey::rigidFloor) &&
           std::ranges::all_of(structure.floors, [](const Floor& floor) { return floor.polarInertia > 0; }) &&
           std::ranges::none_of(structure.panels, &Panel::partHeight) &&
           std::ranges::none_of(structure.joints, [](const Joint& joint) { return joint.grounded && joint.level > 0; });
}

BareFrame::BareFrame(SharedStructure structure)
    : m_structure(std::move(structure)), m_mesh(meshStructure(*m_structure, {})), m_equations(m_mesh.model),
      m_elementsFrom(m_mesh.model.nodes.size()) {
    std::vector<int> pierGauges(m_structure->piers.size());
    std::iota(pierGauges.begin(), pierGauges.end(), firstPierGauge);
    m_elements = nodalElements(*m_structure, m_mesh, pierGauges);
    for (int index = 0; index < std::ssize(m_elements); ++index) {
        m_parts.push_back(m_equations.partOf(m_elements[index]));
        m_elementsFrom[m_elements[index].nodes.front()].push_back(index);
    }
    for (int index = 0; index < std::ssize(m_mesh.model.nodes); ++index)
        m_nodeAt.try_emplace(placeKey(m_mesh.model.nodes[index].position), index);
}

bool BareFrame::isNew(const Piece& wall) const {
    return std::ranges::count(m_structure->building.walls, wall.id, &Wall::id) == 0;
}

std::optional<std::vector<int>> BareFrame::matchNodes(const ElementModel& model, FloorEquations& equations) const {
    std::vector<int> indices;
    std::vector<bool> matched(m_mesh.model.nodes.size());
    for (const Node& node : model.nodes) {
        const auto found = m_nodeAt.find(placeKey(node.position));
        if (found == m_nodeAt.end()) {
            indices.push_back(equations.addNode(node));
            continue;
        }
        const Node& own = m_mesh.model.nodes[found->second];
        if (matched[found->second] || own.held != node.held || own.diaphragm != node.diaphragm)
            return std::nullopt;
        matched[found->second] = true;
        indices.push_back(found->second);
    }
    return std::ranges::count(matched, false) == 0 ? std::optional(indices) : std::nullopt;
}

bool BareFrame::describeMembers(const Structure& walled, const std::vector<int>& nodes, WallInsert& insert) const {
    const Structure& frame = *m_structure;
    if (walled.spans.size() != frame.spans.size())
        return false;
    for (int index = 0; index < std::ssize(frame.spans); ++index) {
        const Span& span = walled.spans[index];
        if (nodes[span.start] != frame.spans[index].start || nodes[span.end] != frame.spans[index].end)
            return false;
        if (span.onWall)
            insert.spansOnWalls.push_back(index);
    }
    for (const Panel& panel : walled.panels) {
        if (!isNew(panel.piece))
            continue;
        const int first = static_cast<int>(insert.corners.size());
        insert.panels.push_back({{MemberKind::Wall, {}, panel.piece.storey},
                                 panel.section,
                                 {first, first + 1, first + 2, first + 3},
                                 panel.length,
                                 panel.height});
        for (const int corner : panel.corners)
            insert.corners.push_back({walled.joints[corner].position, walled.joints[corner].level});
        for (const int corner : {panel.corners[2], panel.corners[3]}) {
            if (nodes[corner] < std::ssize(frame.joints))
                insert.supportedJoints.push_back(nodes[corner]);
        }
    }
    return walled.panels.size() == frame.panels.size() + insert.panels.size();
}

std::optional<WallInsert> BareFrame::insertOf(const Structure& walled) const {
    const Mesh mesh = meshStructure(walled, {});
    FloorEquations equations = m_equations;
    const auto nodes = matchNodes(mesh.model, equations);
    WallInsert insert{.cellSize = mesh.cellSize};
    if (!nodes || !describeMembers(walled, *nodes, insert))
        return std::nullopt;
    // The frame's own piers keep their elements and so their gauges.
    constexpr int keptGauge = -1;
    std::vector<int> pierGauges;
    for (const Pier& pier : walled.piers) {
        pierGauges.push_back(isNew(pier.piece) ? firstPierGauge + static_cast<int>(insert.piers.size()) : keptGauge);
        if (isNew(pier.piece))
            insert.piers.push_back({{MemberKind::Wall, {}, pier.piece.storey}, pier.section, {}, pier.from, pier.to});
    }
    std::vector<StiffnessPart> changes;
    std::vector<bool> kept(m_elements.size());
    for (NodalElement& element : nodalElements(walled, mesh, pierGauges)) {
        for (int& node : element.nodes)
            node = (*nodes)[node];
        const auto same = [&](int index) {
            const NodalElement& own = m_elements[index];
            return !kept[index] && own.nodes == element.nodes && own.gauges.size() == element.gauges.size() &&
                   own.stiffness == element.stiffness;
        };
        const std::size_t from = element.nodes.front();
        const auto candidates = from < m_elementsFrom.size() ? std::span(m_elementsFrom[from]) : std::span<const int>();
        if (const auto found = std::ranges::find_if(candidates, same); found != candidates.end())
            kept[*found] = true;
        else if (std::ranges::count(element.gauges, keptGauge, &Gauge::index) > 0)
            return std::nullopt;
        else
            changes.push_back(equations.partOf(element));
    }
    for (int index = 0; index < std::ssize(m_elements); ++index) {
        if (kept[index])
            continue;
        if (std::ranges::any_of(m_parts[index].gauges,
                                [](const Gauge& gauge) { return gauge.index >= firstPierGauge; }))
            return std::nullopt;
        insert.replacedElements.push_back(index);
        changes.push_back(negated(m_parts[index]));
    }
    insert.part = condenseParts(changes, m_equations.count(), equations.count(),
                                firstPierGauge + static_cast<int>(insert.piers.size()));
    weighDifference(*m_structure, walled, insert);
    return insert;
}

} // namespace kokoh
