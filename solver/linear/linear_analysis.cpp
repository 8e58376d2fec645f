#include "solver/linear/linear_analysis.h"

#include "model/text.h"
#include "solver/linear/floor_modes.h"
#include "solver/linear/mesh_response.h"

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
    return suspect;
}

InputError mechanismError(const Structure& structure, const Mesh& mesh, const Weakness& weakness) {
    const std::optional<Piece> suspect = suspectOf(structure, mesh, weakness);
    const QString member = suspect ? pieceName(structure.building, *suspect) : QString("?");
    const QString finding =
        weakness.node < 0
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
          system(mesh.model), holdMechanisms(options.holdMechanisms) {}

    StaticResult solve(const Loading& loading) const {
        const ElementLoads loads = loadMesh(*structure, mesh, loading, hinges);
        const ElementSolution solution = system.solve(loads);
        if (!holdMechanisms)
            checkBalance(*structure, mesh, loads, solution);
        return gatherResult(*structure, mesh, loading, loads, solution);
    }

    /// Softens columns and walls by the axial forces of the seismic weight.
    void addPDelta() {
        const StaticResult gravity = solve({structure->seismicGravity()});
        const auto soften = [&](FrameRange range, Kilonewtons axial) {
            for (int frame = range.first; frame < range.first + range.count; ++frame)
                mesh.model.frames[frame].swayAxialForce = axial;
        };
        // A column on a wall shares its force with the wall along its height; the foot's forces add up to the storey's.
        for (std::size_t i = 0; i < structure->spans.size(); ++i) {
            if (structure->spans[i].isColumn() && mesh.spans[i].count > 0)
                soften(mesh.spans[i], gravity.spans[i].front().axial + structure->spans[i].weight / 2);
        }
        for (std::size_t i = 0; i < structure->panels.size(); ++i) {
            const Panel& panel = structure->panels[i];
            soften(mesh.panels[i].swayTies,
                   (gravity.panels[i].foot.axial + (panel.opening ? 0 : panel.weight / 2)) / 2);
        }
        if (system.factorise())
            throw InputError(Text::tr("With P-delta the building buckles under its own weight. Stiffen the columns, "
                                      "add walls, or check the loads."));
    }

    SharedStructure structure;
    std::vector<InsertedHinge> hinges;
    Mesh mesh;
    ElementSystem system;
    bool holdMechanisms;
    std::vector<double> flexibility;
};

LinearAnalysis::LinearAnalysis(SharedStructure structure, const LinearOptions& options)
    : m_parts(std::make_unique<Parts>(std::move(structure), options)) {
    if (const auto weakness = m_parts->system.factorise(options.holdMechanisms))
        throw mechanismError(*m_parts->structure, m_parts->mesh, *weakness);
    if (options.pDelta.value_or(m_parts->structure->building.modelling.pDelta))
        m_parts->addPDelta();
    if (!options.holdMechanisms)
        m_parts->flexibility = m_parts->system.diaphragmFlexibility();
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
    return floorModes(structure().floors, m_parts->flexibility, count);
}

FloorVectors LinearAnalysis::inertiaForces(const Mode& mode) const {
    return inertiaForcesOf(structure().floors, mode);
}

Loading LinearAnalysis::inertiaLoading(const Mode& mode) const {
    return {.floorForces = inertiaForces(mode)};
}

std::vector<Point> LinearAnalysis::centresOfRigidity() const {
    return centresOfRigidityOf(structure().floors, m_parts->flexibility);
}

} // namespace kokoh
