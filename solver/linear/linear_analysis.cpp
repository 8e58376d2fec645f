#include "solver/linear/linear_analysis.h"

#include "model/text.h"
#include "solver/linear/floor_modes.h"
#include "solver/linear/mesh_response.h"
#include "solver/linear/modal.h"

#include <mutex>

namespace kokoh {
namespace {

QString motionName(int freedom) {
    const std::array names{Text::tr("slide along X"), Text::tr("slide along Y"), Text::tr("move up and down"),
                           Text::tr("turn about X"),  Text::tr("turn about Y"),  Text::tr("twist in plan")};
    return names[freedom];
}

/// A member at the weak node, or one that holds the weak floor; one with a released end for choice.
std::optional<Piece> suspectOf(const Structure& structure, const Mesh& mesh, const Weakness& weakness) {
    std::optional<Piece> suspect;
    for (std::size_t index = 0; index < structure.spans.size(); ++index) {
        const Span& span = structure.spans[index];
        const bool atNode = span.start == weakness.node || span.end == weakness.node;
        if (mesh.spans[index].count == 0 || !(atNode || (span.isColumn() && span.piece.storey == weakness.diaphragm)))
            continue;
        if (span.releases.start.any() || span.releases.end.any())
            return span.piece;
        suspect = suspect.value_or(span.piece);
    }
    for (std::size_t index = 0; index < structure.panels.size() && !suspect; ++index) {
        const Panel& panel = structure.panels[index];
        if (weakness.node < 0 ? panel.piece.storey == weakness.diaphragm
                              : std::ranges::count(mesh.panels[index].nodes, weakness.node) > 0)
            suspect = panel.piece;
    }
    for (std::size_t index = 0; index < mesh.plates.size() && !suspect; ++index) {
        for (int i = 0; i < mesh.plates[index].count; ++i) {
            for (const int node : mesh.model.triangles[mesh.plates[index].first + i].nodes) {
                if (weakness.node < 0 ? mesh.model.nodes[node].diaphragm == weakness.diaphragm : node == weakness.node)
                    return structure.plates[index].piece;
            }
        }
    }
    return suspect;
}

InputError mechanismError(const Structure& structure, const Mesh& mesh, const Weakness& weakness) {
    const std::optional<Piece> suspect = suspectOf(structure, mesh, weakness);
    const QString member = suspect ? pieceName(structure.building, *suspect) : QString("?");
    const QString finding =
        weakness.node < 0 && weakness.diaphragm < structure.storeyCount()
            ? Text::tr("The building is a mechanism: the floor of storey %1, on %2 and its neighbours, can %3 freely.")
                  .arg(structure.building.storeys[weakness.diaphragm].name, member, motionName(weakness.freedom))
            : Text::tr("The building is a mechanism: %1 can %2 freely.").arg(member, motionName(weakness.freedom));
    return InputError(finding + ' ' + Text::tr("Remove an end release, fix a support, or add a member that holds it."),
                      suspect);
}

} // namespace

struct LinearAnalysis::Parts {
    Parts(SharedStructure shared, const LinearOptions& options)
        : structure(std::move(shared)), hinges(options.hinges), mesh(meshStructure(*structure, options)),
          system(mesh.model), spread(*structure, mesh), holdMechanisms(options.holdMechanisms) {}

    StaticResult solve(const Loading& loading) const {
        const ElementLoads loads = loadMesh(*structure, mesh, spread, loading, hinges);
        const ElementSolution solution = system.solve(loads);
        if (!holdMechanisms)
            checkBalance(*structure, mesh, loads, solution);
        return gatherResult(*structure, mesh, spread, loading, loads, solution);
    }

    /// Each count starts from the same basis, so that no answer depends on what was asked before.
    std::vector<Mode> flexibleModes(int count) {
        std::call_once(usualModesFound, [&] { basis->converge(usualModeCount); });
        if (count <= usualModeCount || count == everyMode)
            return basis->modes(count);
        FloorBasis larger = *basis;
        larger.converge(count);
        return larger.modes(count);
    }

    SharedStructure structure;
    std::vector<InsertedHinge> hinges;
    Mesh mesh;
    ElementSystem system;
    FloorSpread spread;
    bool holdMechanisms;
    std::vector<double> flexibility;
    std::optional<FloorBasis> basis; ///< where a floor is not rigid
    std::once_flag usualModesFound;
};

LinearAnalysis::LinearAnalysis(SharedStructure structure, const LinearOptions& options)
    : m_parts(std::make_unique<Parts>(std::move(structure), options)) {
    if (const auto weakness = m_parts->system.factorise(options.holdMechanisms))
        throw mechanismError(*m_parts->structure, m_parts->mesh, *weakness);
    if (options.pDelta.value_or(m_parts->structure->building.modelling.pDelta)) {
        addSwayForces(*m_parts->structure, m_parts->mesh, m_parts->system);
        if (m_parts->system.factorise())
            throw InputError(Text::tr("With P-delta the building buckles under its own weight. Stiffen the columns, "
                                      "add walls, or check the loads."));
    }
    if (options.holdMechanisms)
        return;
    m_parts->flexibility = m_parts->mesh.masses.empty()
                               ? m_parts->system.diaphragmFlexibility()
                               : m_parts->basis.emplace(m_parts->system, m_parts->spread).floorFlexibility();
}

LinearAnalysis::~LinearAnalysis() = default;

const Structure& LinearAnalysis::structure() const {
    return *m_parts->structure;
}

const SharedStructure& LinearAnalysis::sharedStructure() const {
    return m_parts->structure;
}

FloorVectors LinearAnalysis::floorMotions(const FloorVectors& forces) const {
    return multiply(m_parts->flexibility, forces);
}

StaticResult LinearAnalysis::solve(const Loading& loading) const {
    return m_parts->solve(loading);
}

std::vector<Mode> LinearAnalysis::modes(int count) const {
    if (structure().weight() <= 0)
        throw InputError(Text::tr("The building has no mass. Give its concrete a \"unit_weight\", or add dead loads."));
    return m_parts->basis ? m_parts->flexibleModes(count) : floorModes(structure().floors, m_parts->flexibility, count);
}

FloorVectors LinearAnalysis::inertiaForces(const Mode& mode) const {
    return inertiaForcesOf(m_parts->spread.floors(), mode);
}

Loading LinearAnalysis::inertiaLoading(const Mode& mode) const {
    Loading loading{.floorForces = inertiaForces(mode)};
    if (!mode.nodeShape)
        return loading;
    std::vector<Point> forces;
    for (const NodeMass& mass : m_parts->mesh.masses) {
        forces.push_back((*mode.nodeShape)[forces.size()] * (mass.mass * square(2 * pi / mode.period)));
        loading.floorForces[mass.floor] = {};
    }
    loading.nodeForces = std::make_shared<const std::vector<Point>>(std::move(forces));
    return loading;
}

std::vector<Point> LinearAnalysis::centresOfRigidity() const {
    return centresOfRigidityOf(structure().floors, m_parts->flexibility);
}

} // namespace kokoh
