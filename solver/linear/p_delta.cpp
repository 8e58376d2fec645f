#include "solver/linear/mesh_response.h"

namespace kokoh {

Gravity pDeltaGravity(const Structure& structure) {
    const auto& given = structure.building.modelling.pDeltaLoads;
    return given ? Gravity{given->dead, given->live, given->live} : structure.seismicGravity();
}

void addSwayForces(const Structure& structure, Mesh& mesh, const ElementSystem& system) {
    const Loading loading{pDeltaGravity(structure)};
    const FloorSpread spread(structure, mesh);
    const ElementLoads loads = loadMesh(structure, mesh, spread, loading, {});
    const StaticResult gravity = gatherResult(structure, mesh, spread, loading, loads, system.solve(loads));
    const auto soften = [&](FrameRange range, Kilonewtons axial) {
        for (int frame = range.first; frame < range.first + range.count; ++frame)
            mesh.model.frames[frame].swayAxialForce = axial;
    };
    // A column on a wall shares its force with the wall along its height; the foot's forces add up to the storey's.
    for (std::size_t i = 0; i < structure.spans.size(); ++i) {
        const Span& span = structure.spans[i];
        if (span.isColumn())
            soften(mesh.spans[i], gravity.spans[i].front().axial + loading.gravity.dead * span.weight / 2);
        else if (span.slopes())
            soften(mesh.spans[i], gravity.spans[i][stationCount / 2].axial);
    }
    for (std::size_t i = 0; i < structure.panels.size(); ++i) {
        const Panel& panel = structure.panels[i];
        const Kilonewtons own = panel.opening ? 0 : loading.gravity.dead * panel.weight;
        soften(mesh.panels[i].swayTies, (gravity.panels[i].foot.axial + own / 2) / 2);
    }
}

} // namespace kokoh
