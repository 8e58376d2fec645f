#include "solver/linear/mesh.h"

#include "solver/infill/strut.h"
#include "solver/linear/plate_mesh.h"

namespace kokoh {
namespace {

/// Walls that a frames-only model leaves out keep a trace of stiffness, so that what stands on them is no mechanism.
constexpr double traceOfStiffness = 1e-6;

/// A beam that goes on into a panel's top edge, from one of its corners toward the other.
struct EmbeddedEnd {
    int beam = 0;
    int panel = 0;
    int joint = 0;
    int inner = 0;
};

class Mesher {
public:
    Mesher(const Structure& structure, const LinearOptions& options)
        : m_structure(structure), m_building(structure.building), m_options(options), m_model(m_mesh.model),
          m_nodes(structure, m_model) {}

    Mesh run() {
        findEmbeddedEnds();
        chooseSize();
        m_nodes.findRows(m_mesh.cellSize);
        m_model.frames.reserve(m_structure.spans.size() + 4 * m_structure.panels.size());
        m_mesh.panels.resize(m_structure.panels.size());
        m_mesh.spans.resize(m_structure.spans.size());
        forEachKept(m_structure.panels.size(), m_options.removedPanels, &Mesher::meshPanel);
        meshPlates(m_structure, m_options, m_nodes, m_mesh);
        forEachKept(m_structure.spans.size(), m_options.removedSpans, &Mesher::meshSpan);
        insertHinges();
        std::ranges::for_each(m_embeddedEnds, [&](const EmbeddedEnd& end) { embed(end); });
        for (const InfillBay& bay : m_structure.infills)
            m_mesh.infills.push_back(meshInfill(bay));
        m_mesh.wallCells = std::make_shared<const std::vector<WallCell>>(std::move(m_cells));
        m_nodes.addSupports();
        holdIdleFreedoms(m_mesh);
        lumpMasses(m_structure, m_nodes, m_mesh);
        return std::move(m_mesh);
    }

private:
    void forEachKept(std::size_t count, const std::vector<int>& removed, void (Mesher::*mesh)(int)) {
        std::vector<bool> gone(count);
        for (const int index : removed)
            gone[index] = true;
        for (int index = 0; index < static_cast<int>(count); ++index) {
            if (!gone[index])
                (this->*mesh)(index);
        }
    }

    Vector3 positionOf(int node) const { return m_model.nodes[node].position; }
    int frameCount() const { return static_cast<int>(m_model.frames.size()); }

    std::vector<int> wallEdge(int from, int to) { return m_nodes.edge(from, to, m_mesh.cellSize, true); }

    /// Stress gathers at openings and embedded beams, and a low wall bends little; a coarse mesh is too stiff for each.
    void chooseSize() {
        const auto pierced = [](const Panel& panel) { return panel.opening || panel.partHeight; };
        const bool detailed = !m_embeddedEnds.empty() || std::ranges::any_of(m_structure.panels, pierced);
        constexpr int fewestRows = 6;
        m_mesh.cellSize =
            std::min(m_options.wallMeshSize / (detailed ? 3 : 1), std::max(0.3, m_building.height() / fewestRows));
        if (!m_structure.plates.empty())
            m_mesh.cellSize = std::min(m_mesh.cellSize, m_options.slabMeshSize);
    }

    int shellShapeOf(const Panel& panel, const std::array<Vector3, 4>& corners) {
        const std::pair wanted{panel.section, panel.modifiers};
        const auto kind = std::ranges::find(m_kinds, wanted) - m_kinds.begin();
        if (kind == std::ssize(m_kinds))
            m_kinds.push_back(wanted);
        const Vector3 diagonal = corners[2] - corners[0];
        const auto rounded = [](Metres length) { return std::llround(length * 1e9); };
        const auto [known, added] =
            m_shapes.try_emplace({kind, rounded(diagonal.x), rounded(diagonal.y), rounded(diagonal.z),
                                  rounded(corners[1].z - corners[0].z), rounded(corners[3].z - corners[0].z)},
                                 static_cast<int>(m_model.shellShapes.size()));
        if (added) {
            const Section& section = m_structure.sectionOf(panel);
            const Elasticity concrete = m_building.elasticityOf(section);
            const double factor = m_building.modelling.stiffness.wall * (m_options.framesOnly ? traceOfStiffness : 1);
            m_model.shellShapes.emplace_back(corners,
                                             ShellMaterial{factor * concrete.modulus, concrete.poisson,
                                                           section.as<WallSection>().thickness, panel.modifiers});
        }
        return known->second;
    }

    void meshPanel(int index) {
        const Panel& panel = m_structure.panels[index];
        const int storey = panel.piece.storey;
        const std::vector<Metres>& heights = m_nodes.rowHeights(storey);
        const auto [footFrom, footTo, topTo, topFrom] = panel.corners;
        PanelMesh& mesh = m_mesh.panels[index];
        const std::vector<int> top = wallEdge(topFrom, topTo);
        const std::vector<int> near = m_nodes.post(storey, footFrom, topFrom);
        const std::vector<int> far = m_nodes.post(storey, footTo, topTo);
        mesh.columns = static_cast<int>(top.size()) - 1;
        mesh.rows = static_cast<int>(near.size()) - 1;
        // A panel with an opening is of full height, so its rows are the storey's.
        const auto isOpen = [&](int row) {
            const Metres middle = (heights[row] + heights[row + 1]) / 2;
            return panel.opening && middle > panel.opening->sill && middle < panel.opening->head;
        };
        const std::vector<int> foot = isOpen(0) ? std::vector<int>(top.size(), -1) : wallEdge(footFrom, footTo);
        for (int row = 0; row < mesh.rows; ++row) {
            mesh.nodes.push_back(near[row]);
            for (int column = 1; column < mesh.columns; ++column) {
                const Vector3 at = atHeight(positionOf(top[column]).plan(), positionOf(near[row]).z);
                mesh.nodes.push_back(row == 0 ? foot[column] : isOpen(row - 1) && isOpen(row) ? -1 : m_nodes.add(at));
            }
            mesh.nodes.push_back(far[row]);
        }
        mesh.nodes.insert(mesh.nodes.end(), top.begin(), top.end());
        for (int row = 0; row < mesh.rows; ++row) {
            for (int column = 0; column < mesh.columns && !isOpen(row); ++column) {
                const std::array nodes{mesh.node(column, row), mesh.node(column + 1, row),
                                       mesh.node(column + 1, row + 1), mesh.node(column, row + 1)};
                if (row == 0)
                    mesh.footCells.push_back(static_cast<int>(m_cells.size()));
                if (row == mesh.rows - 1)
                    mesh.topCells.push_back(static_cast<int>(m_cells.size()));
                m_cells.push_back(
                    {index, {positionOf(nodes[0]), positionOf(nodes[1]), positionOf(nodes[2]), positionOf(nodes[3])}});
                m_model.shells.push_back({nodes, shellShapeOf(panel, m_cells.back().corners)});
            }
        }
        if (m_options.pDelta.value_or(m_building.modelling.pDelta)) {
            mesh.swayTies = {frameCount(), 2};
            addFrame(footFrom, topFrom, {1, 0, 0}, {});
            addFrame(footTo, topTo, {1, 0, 0}, {});
        }
    }

    FrameElement& addFrame(int start, int end, Vector3 yAxis, const Rigidities& rigidities) {
        const Vector3 chord = positionOf(end) - positionOf(start);
        m_model.frames.push_back(
            {{start, end}, norm(chord), {unit(chord), yAxis, cross(unit(chord), yAxis)}, rigidities});
        return m_model.frames.back();
    }

    void meshSpan(int index) {
        const Span& span = m_structure.spans[index];
        const std::vector<int> nodes = m_nodes.along(span);
        // Neighbouring spans are mostly alike.
        if (!m_lastSpan || m_lastSpan->section != span.section || m_lastSpan->modifiers != span.modifiers)
            m_lastRigidities = rigiditiesOf(m_structure, span);
        m_lastSpan = &span;
        m_mesh.spans[index] = {frameCount(), static_cast<int>(nodes.size()) - 1};
        for (std::size_t i = 1; i < nodes.size(); ++i)
            addFrame(nodes[i - 1], nodes[i], span.axes.y, m_lastRigidities).offset = span.offset;
        FrameElement& first = m_model.frames[m_mesh.spans[index].first];
        FrameElement& last = m_model.frames.back();
        first.releases.start = span.releases.start;
        last.releases.end = span.releases.end;
        if (!span.onWall) {
            first.rigidEnds[0] = std::min(span.rigidZone * span.startFace, 0.9 * first.length);
            last.rigidEnds[1] = std::min(span.rigidZone * span.endFace, 0.9 * last.length);
        }
    }

    void insertHinges() {
        for (const InsertedHinge& hinge : m_options.hinges) {
            const FrameRange range = m_mesh.spans[hinge.span];
            if (range.count == 0)
                continue;
            Releases& releases = m_model.frames[range.first + (hinge.atEnd ? range.count - 1 : 0)].releases;
            EndRelease& release = hinge.atEnd ? releases.end : releases.start;
            (hinge.minor ? release.minor : release.major) = true;
        }
    }

    /// A beam that meets a shell at one node is nearly pinned, and more so in a finer mesh. So where no beam runs along
    /// the wall, one that meets it in its plane goes on into it for twice its depth, as its bars do.
    void findEmbeddedEnds() {
        if (m_structure.panels.empty() || m_options.framesOnly)
            return;
        std::vector<std::pair<int, int>> beamsAt;
        for (int index = 0; index < static_cast<int>(m_structure.spans.size()); ++index) {
            if (const Span& span = m_structure.spans[index]; !span.isColumn() && !span.slopes())
                beamsAt.insert(beamsAt.end(), {{span.start, index}, {span.end, index}});
        }
        std::ranges::sort(beamsAt);
        for (int panel = 0; panel < static_cast<int>(m_structure.panels.size()); ++panel) {
            const auto& corners = m_structure.panels[panel].corners;
            for (const int side : {0, 1}) {
                EmbeddedEnd end{-1, panel, corners[2 + side], corners[3 - side]};
                const Vector3 inward = unit(positionOf(end.inner) - positionOf(end.joint));
                bool alongWall = false;
                for (auto entry = std::ranges::lower_bound(beamsAt, std::pair(end.joint, 0));
                     entry != beamsAt.end() && entry->first == end.joint; ++entry) {
                    const Span& beam = m_structure.spans[entry->second];
                    alongWall = alongWall || beam.start == end.inner || beam.end == end.inner;
                    if (!beam.onWall && std::abs(dot(beam.axes.x, inward)) > 0.5)
                        end.beam = entry->second;
                }
                if (end.beam >= 0 && !alongWall)
                    m_embeddedEnds.push_back(end);
            }
        }
    }

    void embed(const EmbeddedEnd& end) {
        if (m_mesh.spans[end.beam].count == 0 || m_mesh.panels[end.panel].rows == 0)
            return;
        const Span& beam = m_structure.spans[end.beam];
        const std::vector<int> nodes = wallEdge(end.joint, end.inner);
        const Metres reach = 2 * m_structure.sectionOf(beam).as<BeamSection>().h;
        const Vector3 yAxis = cross({0, 0, 1}, unit(positionOf(nodes[1]) - positionOf(nodes[0])));
        const Rigidities whole = rigiditiesOf(m_structure, beam);
        for (std::size_t i = 1; i < nodes.size() && norm(positionOf(nodes[i - 1]) - positionOf(nodes[0])) < reach; ++i)
            addFrame(nodes[i - 1], nodes[i], yAxis, {.bendingY = whole.bendingY, .shearZ = whole.shearZ});
    }

    FrameRange meshInfill(const InfillBay& bay) {
        // Masonry beside a lost column has nothing to push against.
        const auto lost = [&](int span) { return span >= 0 && m_mesh.spans[span].count == 0; };
        if (bay.model == InfillModel::WeightOnly || m_options.framesOnly || m_options.withoutInfill || lost(bay.beam) ||
            std::ranges::any_of(bay.columns, lost))
            return {};
        const Vector3 normal = atHeight(perpendicular(unit(bay.to - bay.from)), 0);
        const Rigidities half{strutOf(m_structure, bay).axialRigidity / 2};
        addFrame(bay.corners[0], bay.corners[2], normal, half);
        addFrame(bay.corners[1], bay.corners[3], normal, half);
        return {frameCount() - 2, 2};
    }

    const Structure& m_structure;
    const Building& m_building;
    const LinearOptions& m_options;
    Mesh m_mesh;
    ElementModel& m_model;
    MeshNodes m_nodes;
    std::vector<EmbeddedEnd> m_embeddedEnds;
    std::vector<std::pair<int, Modifiers>> m_kinds; ///< of wall: a section and its modifiers
    std::map<std::array<long long, 6>, int> m_shapes;
    const Span* m_lastSpan = nullptr;
    Rigidities m_lastRigidities;
    std::vector<WallCell> m_cells;
};

} // namespace

Mesh meshStructure(const Structure& structure, const LinearOptions& options) {
    return Mesher(structure, options).run();
}

} // namespace kokoh
