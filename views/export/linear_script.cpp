#include "solver/linear/mesh_response.h"
#include "views/export/opensees.h"
#include "views/export/python_text.h"

namespace kokoh {
namespace {

struct FrameLabel {
    QString member;
    QString section;
};

std::vector<FrameLabel> labelFrames(const Structure& structure, const Mesh& mesh) {
    std::vector<FrameLabel> labels(mesh.model.frames.size(), {"beam into wall", "beam into wall"});
    const auto label = [&](const auto& parts, const std::vector<FrameRange>& ranges) {
        for (std::size_t i = 0; i < ranges.size(); ++i)
            std::fill_n(labels.begin() + ranges[i].first, ranges[i].count,
                        FrameLabel{structure.nameOf(parts[i]), structure.sectionOf(parts[i]).name});
    };
    label(structure.spans, mesh.spans);
    label(structure.infills, mesh.infills);
    return labels;
}

void addFrameTables(PythonScript& script, const Structure& structure, const Mesh& mesh) {
    const std::vector<FrameLabel> labels = labelFrames(structure, mesh);
    NumberedRows sections;
    QStringList frames;
    QStringList swayForces;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        const FrameElement& frame = mesh.model.frames[i];
        const Rigidities& r = frame.rigidities;
        if (frame.swayAxialForce != 0)
            swayForces << pyTuple({pyNode(frame.nodes[0]), pyNode(frame.nodes[1]), pyNumber(frame.swayAxialForce)});
        if (r.axial == 0 && r.torsion == 0 && r.bendingY == 0 && r.bendingZ == 0)
            continue;
        const int section = sections.placeOf(
            pyTuple({pyText(labels[i].section), pyNumber(r.axial), pyNumber(r.torsion), pyNumber(r.bendingY),
                     pyNumber(r.bendingZ), pyNumber(r.shearY), pyNumber(r.shearZ)}));
        QStringList row{pyText(labels[i].member), pyNode(frame.nodes[0]), pyNode(frame.nodes[1]),
                        QString::number(section), pyVector(frame.axes.z)};
        if (frame.rigidEnds != std::array{0.0, 0.0} || frame.releases != Releases{} || frame.offset != Vector3{})
            row << pyNumbers({frame.rigidEnds[0] / frame.length, frame.rigidEnds[1] / frame.length})
                << pyReleases(frame.releases, "My", "Mz") << pyVector(frame.offset);
        frames << pyTuple(row);
    }
    script.addTable("Name, EA, GJ, EIy, EIz, GAy, GAz, with the cracked-stiffness factors and modifiers.\n"
                    "A beam bends about y under gravity. A shear rigidity of 0 stands for no shear deformation.",
                    "SECTIONS", sections.rows, "{}");
    script.addTable("Columns, beams, braces and infill struts: name, start node, end node, section, local z axis.\n"
                    "Some go on: the shares of the length that are rigid at each end, releases, offset of the axis.",
                    "FRAMES", frames);
    script.addTable("P-delta: start node, end node, axial force under gravity (tension is positive).", "SWAY_FORCES",
                    swayForces);
}

void addShellTables(PythonScript& script, const Structure& structure, const Mesh& mesh) {
    NumberedRows materials;
    QStringList shells;
    const auto add = [&](const QString& name, const auto& nodes, const ShellMaterial& material) {
        const Modifiers& factors = material.modifiers;
        const int place =
            materials.placeOf(pyNumbers({material.modulus, material.poisson, material.thickness, factors.horizontal,
                                         factors.axial, factors.shear, factors.major}));
        QStringList corners;
        for (const int node : nodes)
            corners << pyNode(node);
        shells << pyTuple({pyText(name), pyTuple(corners), QString::number(place)});
    };
    const ElementModel& model = mesh.model;
    for (std::size_t i = 0; i < model.shells.size(); ++i)
        add(structure.nameOf(structure.panels[(*mesh.wallCells)[i].panel]), model.shells[i].nodes,
            model.shellShapes[model.shells[i].shape].material());
    for (std::size_t plate = 0; plate < mesh.plates.size(); ++plate) {
        for (const TriangleElement& cell :
             std::span(model.triangles).subspan(mesh.plates[plate].first, mesh.plates[plate].count))
            add(structure.nameOf(structure.plates[plate]), cell.nodes, model.triangleShapes[cell.shape].material());
    }
    script.addTable("Cracked modulus, Poisson's ratio, thickness; then factors on the stiffness along the first side,\n"
                    "across it, in shear, and in bending.",
                    "SHELL_MATERIALS", materials.rows, "{}");
    script.addTable("Walls, and slabs that bend or are not rigid: name, nodes, material.", "SHELLS", shells);
}

} // namespace

QByteArray linearScript(const SharedStructure& structure, int modeCount) {
    QStringList periods;
    for (const Mode& mode : LinearAnalysis(structure).modes(modeCount))
        periods << pyNumber(mode.period);
    Mesh mesh = meshStructure(*structure, {});
    QStringList about{"The elastic model of a building. Run it with Python to print its periods beside Kokoh's.", "",
                      "Nodes, members, shells and masses are Kokoh's own, one for one; the elements are OpenSees'.",
                      "Mass is horizontal only. Loads and load combinations are left out."};
    if (structure->building.modelling.pDelta) {
        ElementSystem system(mesh.model);
        system.factorise();
        addSwayForces(*structure, mesh, system);
        about << "P-delta takes the axial forces that Kokoh found under gravity.";
    }

    PythonScript script(structure->building, about, {"math"});
    script.addTable("The script finds as many modes as are listed here.", "KOKOH_PERIODS", periods);
    script.addNodes(mesh.model, *structure);
    std::map<int, double> nodeMasses;
    for (const NodeMass& lump : mesh.masses)
        nodeMasses[lump.node] += lump.mass;
    QStringList masses;
    for (const auto& [node, mass] : nodeMasses)
        masses << pyTuple({pyNode(node), pyNumber(mass)});
    script.addTable("On floors that are not rigid: node, mass.", "MASSES", masses);
    addFrameTables(script, *structure, mesh);
    addShellTables(script, *structure, mesh);
    return script.finish("linear");
}

} // namespace kokoh
