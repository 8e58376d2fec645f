#include "app/cli/import_dxf.h"

#include "model/dxf/drawing_scale.h"
#include "model/dxf/tracing.h"
#include "model/file/building_file.h"
#include "model/text.h"

#include <QFileInfo>

namespace kokoh {
namespace {

/// In the order of LayerRole. With two dashes before them they are options.
QStringList layerRoleKeys() {
    return {"none", "grid", "columns", "beams", "beam-faces", "walls", "wall-faces"};
}

QStringList drawingUnitSymbols() {
    QStringList symbols;
    for (const DrawingUnit& unit : drawingUnits())
        symbols << unit.symbol;
    return symbols;
}

/// The header is believed only where it gives a building a likely size.
Metres confirmedScale(const DxfPlan& plan, const Arguments& arguments) {
    if (arguments.has("--unit") && arguments.has("--scale"))
        throw InputError(Text::tr("Give --unit or --scale, not both."));
    if (arguments.has("--scale"))
        return arguments.number("--scale", 1e-6, 1e3);
    if (arguments.has("--unit"))
        return drawingUnits()[arguments.choice("--unit", drawingUnitSymbols())].size;
    const DrawingUnit& likely = likelyUnitOf(plan);
    const Point size = underlayExtent(plan.drawing).size();
    if (&likely == statedUnitOf(plan) && isBuildingSized(size * likely.size))
        return likely.size;
    QStringList sizes;
    for (const DrawingUnit& unit : drawingUnits())
        sizes << QStringLiteral("  --unit %1: %2 × %3 m")
                     .arg(unit.symbol, formatNumber(size.x * unit.size, 2), formatNumber(size.y * unit.size, 2));
    throw InputError(Text::tr("%1 states no unit, or one that gives it an unlikely size. It is probably in %2. Confirm "
                              "the unit with one of:")
                         .arg(plan.drawing.source, likely.symbol) +
                     '\n' + sizes.join('\n'));
}

/// The layers that options name; if none does, those whose names tell.
std::map<QString, LayerRole> chosenRoles(const Underlay& underlay, const Arguments& arguments) {
    std::map<QString, LayerRole> roles;
    const QStringList keys = layerRoleKeys();
    for (int role = 1; role < keys.size(); ++role) {
        const QString option = "--" + keys[role];
        for (const QString& name : arguments.has(option) ? arguments.texts(option) : QStringList()) {
            QStringList names;
            for (const UnderlayLayer& layer : underlay.layers)
                names << layer.name;
            const auto found = std::ranges::find_if(
                names, [&](const QString& known) { return known.compare(name, Qt::CaseInsensitive) == 0; });
            if (found == names.end())
                throw InputError(Text::tr("%1: nothing is drawn on a layer \"%2\". The layers are: %3.")
                                     .arg(option, name, names.join(", ").left(2000)));
            if (!roles.try_emplace(*found, static_cast<LayerRole>(role)).second)
                throw InputError(Text::tr("The layer \"%1\" is named twice. Name it once.").arg(name));
        }
    }
    if (roles.empty() && !arguments.has("--underlay-only")) {
        for (const UnderlayLayer& layer : underlay.layers)
            roles[layer.name] = likelyRoleOf(layer);
    }
    return roles;
}

} // namespace

std::vector<Option> dxfImportOptions() {
    constexpr auto repeated = Option::Kind::Repeated;
    return {
        {"--unit", Text::tr("DXF: the drawing's unit, one of %1").arg(drawingUnitSymbols().join(", "))},
        {"--scale", Text::tr("DXF: metres for each unit of the drawing, in place of --unit")},
        {"--storeys", Text::tr("DXF: the number of storeys"), "1"},
        {"--storey-height", Text::tr("DXF: their height in metres"), "3.5"},
        {"--grid", Text::tr("DXF: a layer of grid lines. If no layer is named, their names decide"), {}, repeated},
        {"--columns", Text::tr("DXF: a layer of columns"), {}, repeated},
        {"--beams", Text::tr("DXF: a layer of beams drawn by their centre lines"), {}, repeated},
        {"--beam-faces", Text::tr("DXF: a layer of beams drawn by both faces"), {}, repeated},
        {"--walls", Text::tr("DXF: a layer of shear walls drawn by their centre lines"), {}, repeated},
        {"--wall-faces", Text::tr("DXF: a layer of shear walls drawn by both faces"), {}, repeated},
        {"--underlay-only", Text::tr("DXF: do not go by the layers' names"), {}, Option::Kind::Flag},
        {"--keep-columns", Text::tr("DXF: do not move columns onto the lines through them"), {}, Option::Kind::Flag}};
}

Output importDxf(const QString& drawingPath, const QString& modelPath, const Arguments& arguments) {
    const DxfPlan plan = loadDxf(drawingPath);
    const Metres scale = confirmedScale(plan, arguments);
    const Underlay drawing = placedUnderlay(plan.drawing, scale, {});
    Building building =
        blankBuilding(QFileInfo(drawingPath).completeBaseName(), arguments.integer("--storeys", 1, mostStoreys),
                      arguments.number("--storey-height", 1, 20));
    TraceChoices choices{
        chosenRoles(drawing, arguments), {0, building.storeyCount() - 1}, !arguments.has("--keep-columns")};
    building.underlay = keptUnderlay(drawing);
    const Tracing tracing = traceUnderlay(drawing, choices, building);
    addTracing(building, tracing);
    saveBuilding(building, modelPath);

    const Point size = underlayExtent(drawing).size();
    Table table{Text::tr("Drawing layers"),
                {{Text::tr("Drawing layer")}, {Text::tr("Shapes"), {}, 0}, {Text::tr("Turn into")}}};
    Json::Array layers;
    for (const UnderlayLayer& layer : drawing.layers) {
        const int role = static_cast<int>(choices.roles[layer.name]);
        table.rows.push_back({layer.name, static_cast<double>(shapeCount(layer)), layerRoleNames()[role]});
        layers.emplace_back(
            Json::Object{{"name", layer.name}, {"shapes", shapeCount(layer)}, {"role", layerRoleKeys()[role]}});
    }
    Json::Object leftOut;
    for (const auto& [type, count] : plan.leftOut)
        leftOut.push_back({type, count});
    const Json json(Json::Object{{"file", modelPath},
                                 {"scale", scale},
                                 {"size", size},
                                 {"layers", layers},
                                 {"grid_lines", tracing.grid.x.size() + tracing.grid.y.size()},
                                 {"columns", building.columns.size()},
                                 {"beams", building.beams.size()},
                                 {"walls", building.walls.size()},
                                 {"left_out", leftOut}});
    Sheet sheet{{},
                {table,
                 Paragraph{Text::tr("The drawing is %1 × %2 m.").arg(formatNumber(size.x, 2), formatNumber(size.y, 2))},
                 Paragraph{tracing.tally()}}};
    if (!plan.leftOut.empty())
        sheet.blocks.emplace_back(Paragraph{leftOutText(plan)});
    sheet.blocks.emplace_back(Paragraph{Text::tr("Wrote %1.").arg(modelPath)});
    Problems warnings;
    for (const QString& note : tracing.notes)
        warnings.push_back({Severity::Warning, note});
    return {[json] { return json; }, [sheet] { return Chapter{{}, {sheet}}; }, warnings};
}

} // namespace kokoh
