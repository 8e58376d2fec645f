#include "views/export/shape_file.h"

#include "model/text.h"
#include "solver/linear/modal.h"
#include "views/describe/linear/case_forces.h"
#include "views/describe/linear/force_overlay.h"
#include "views/describe/linear/modal_sheets.h"
#include "views/scene/deformation.h"

#include <QRegularExpression>
#include <QXmlStreamWriter>

namespace kokoh {
namespace {

constexpr int piecesOfASpan = 6;

/// The joints, and then the inner points of each span.
template <class AtJoint, class AlongSpan>
QByteArray vtuVectors(const Structure& structure, AtJoint atJoint, AlongSpan alongSpan) {
    QByteArray text = "\n";
    const auto add = [&](Vector3 vector) {
        for (const double part : {vector.x, vector.y, vector.z})
            text += QByteArray::number(part, 'g', 12) + ' ';
        text.back() = '\n';
    };
    for (int joint = 0; joint < std::ssize(structure.joints); ++joint)
        add(atJoint(joint));
    for (int span = 0; span < std::ssize(structure.spans); ++span) {
        for (int i = 1; i < piecesOfASpan; ++i)
            add(alongSpan(span, 1.0 * i / piecesOfASpan));
    }
    return text;
}

struct VtuCells {
    explicit VtuCells(const Structure& structure) {
        constexpr int polyline = 4;
        constexpr int quad = 9;
        int inner = static_cast<int>(structure.joints.size());
        for (const Span& span : structure.spans) {
            std::vector<int> points{span.start};
            for (int i = 1; i < piecesOfASpan; ++i)
                points.push_back(inner++);
            points.push_back(span.end);
            add(polyline, points, span.piece);
        }
        for (const Panel& panel : structure.panels)
            add(quad, panel.corners, panel.piece);
        for (const InfillBay& bay : structure.infills) {
            if (std::ranges::min(bay.corners) >= 0)
                add(quad, bay.corners, bay.piece);
        }
    }

    void add(int type, std::span<const int> points, const Piece& piece) {
        const auto append = [](QByteArray& list, int value) { list += QByteArray::number(value) + ' '; };
        for (const int point : points)
            append(connectivity, point);
        append(offsets, listed += static_cast<int>(points.size()));
        append(types, type);
        append(kinds, static_cast<int>(piece.kind));
        append(storeys, piece.storey + 1);
        ++count;
    }

    QByteArray connectivity;
    QByteArray offsets;
    QByteArray types;
    QByteArray kinds;
    QByteArray storeys;
    int listed = 0;
    int count = 0;
};

void writeVtuArray(QXmlStreamWriter& xml, const QString& name, const QByteArray& values, bool vectors) {
    xml.writeStartElement("DataArray");
    xml.writeAttribute("type", vectors ? "Float64" : "Int32");
    xml.writeAttribute("Name", name);
    xml.writeAttribute("NumberOfComponents", vectors ? "3" : "1");
    xml.writeAttribute("format", "ascii");
    xml.writeCharacters(QString::fromLatin1(values));
    xml.writeEndElement();
}

/// VTK finds an array's numbers after the first '>', so a name must have none, not even an escaped one.
QStringList vtuArrayNames(const std::vector<Overlay>& shapes) {
    static const QRegularExpression awkward(R"([<>\p{C}])");
    QStringList names;
    for (const Overlay& shape : shapes) {
        const QString name = QString(shape.title).replace(awkward, " ").simplified();
        names << (name.isEmpty() || names.contains(name) ? name + " #" + QString::number(names.size() + 1) : name);
    }
    return names;
}

} // namespace

std::vector<Overlay> linearShapes(const SharedStructure& structure, int modeCount, const JobControl& control) {
    const LinearAnalysis analysis(structure);
    const ModalResult modal = analyseModes(analysis, modeCount);
    std::vector<Overlay> shapes;
    for (int mode = 0; mode < std::ssize(modal.modes); ++mode) {
        control.advance(0.5 * mode / modeCount);
        Overlay& shape = shapes.emplace_back(modeOverlay(analysis, modal, mode));
        double largest = 1e-300;
        for (int joint = 0; joint < std::ssize(shape.displacements); ++joint)
            largest = std::max(largest, norm(jointMotion(shape, joint).shift));
        for (Six& motion : shape.displacements)
            std::ranges::for_each(motion, [&](double& part) { part /= largest; });
    }
    const SolvedLoads loads(analysis, control.part(0.5, 1));
    for (const LoadChoice& choice : loadChoices(loads)) {
        if (const CaseForces forces = caseForces(loads, choice); forces.state) {
            shapes.push_back(forceOverlay(forces, Effect::Displacement));
            shapes.back().title = choice.name;
        }
    }
    return shapes;
}

std::vector<Overlay> pushoverShapes(const SharedStructure& structure, const ScriptedPush& push,
                                    const JobControl& control) {
    const Direction direction = push.loading.direction;
    const ElasticBasis basis = elasticBasis(LinearAnalysis(structure), axisOf(direction), push.loading.pattern);
    const PushoverResult result = runPushover(
        *structure, {axisOf(direction), signOf(direction) < 0, basis.forces, push.drift, push.steps}, control);
    if (result.steps.empty())
        throw AnalysisError(result.ending.explanation);
    constexpr int mostShapes = 20;
    const int last = static_cast<int>(result.steps.size()) - 1;
    const int count = std::min(last, mostShapes);
    std::vector<Overlay> shapes;
    for (int i = 0; i <= count; ++i) {
        const int index = i == 0 ? 0 : i * last / count;
        const PushoverStep& step = result.steps[index];
        Overlay shape{structure, Text::tr("Step %1: roof %2 m, base shear %3 kN")
                                     .arg(QString::number(index), formatNumber(step.roofDisplacement, 3),
                                          formatNumber(step.baseShear, 0))};
        for (const std::array<float, 6>& motion : step.state.joints)
            std::ranges::copy(motion, shape.displacements.emplace_back().begin());
        shapes.push_back(std::move(shape));
    }
    return shapes;
}

QByteArray vtuBytes(const std::vector<Overlay>& shapes) {
    const Structure& structure = *shapes.front().structure;
    const VtuCells cells(structure);
    const QStringList names = vtuArrayNames(shapes);
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("VTKFile");
    xml.writeAttribute("type", "UnstructuredGrid");
    xml.writeAttribute("version", "0.1");
    xml.writeStartElement("UnstructuredGrid");
    xml.writeStartElement("Piece");
    xml.writeAttribute("NumberOfPoints",
                       QString::number(structure.joints.size() + (piecesOfASpan - 1) * structure.spans.size()));
    xml.writeAttribute("NumberOfCells", QString::number(cells.count));

    xml.writeStartElement("PointData");
    xml.writeAttribute("Vectors", names.front());
    for (int i = 0; i < names.size(); ++i) {
        const auto atJoint = [&](int joint) { return jointMotion(shapes[i], joint).shift; };
        const auto alongSpan = [&](int span, double along) { return spanMotion(shapes[i], span, along).shift; };
        writeVtuArray(xml, names[i], vtuVectors(structure, atJoint, alongSpan), true);
    }
    xml.writeEndElement();
    xml.writeStartElement("CellData");
    writeVtuArray(xml, "kind", cells.kinds, false);
    writeVtuArray(xml, "storey", cells.storeys, false);
    xml.writeEndElement();

    const auto atJoint = [&](int joint) { return structure.joints[joint].position; };
    const auto alongSpan = [&](int span, double along) {
        return atJoint(structure.spans[span].start) * (1 - along) + atJoint(structure.spans[span].end) * along;
    };
    xml.writeStartElement("Points");
    writeVtuArray(xml, "position", vtuVectors(structure, atJoint, alongSpan), true);
    xml.writeEndElement();
    xml.writeStartElement("Cells");
    writeVtuArray(xml, "connectivity", cells.connectivity, false);
    writeVtuArray(xml, "offsets", cells.offsets, false);
    writeVtuArray(xml, "types", cells.types, false);
    xml.writeEndDocument();
    return bytes;
}

} // namespace kokoh
