#include "app/cli/commands.h"
#include "model/file/building_file.h"
#include "model/text.h"
#include "solver/seismic/storey_drift.h"
#include "views/describe/layout/layout_sheets.h"
#include "views/describe/layout/variant_sheets.h"

// `layouts` and `variants`, which print the same figures.
namespace kokoh {
namespace {

Json figuresJson(const LayoutFigures& figures) {
    constexpr std::array limitKeys{"drift", "torsion", "stability", "wall_shear"};
    Json usage;
    for (std::size_t limit = 0; limit < limitKeys.size(); ++limit)
        usage.add(limitKeys[limit], figures.usage[limit]);
    const auto eachWay = [](const auto& x, const auto& y) { return Json(Json::Object{{"x", x}, {"y", y}}); };
    return Json::Object{{"ok", figures.passes()},
                        {"tightest_limit", limitKeys[static_cast<int>(figures.tightestLimit())]},
                        {"usage", usage},
                        {"wall_volume", figures.wallVolume},
                        {"drift_ratio", figures.driftRatio},
                        {"torsion_ratio", figures.torsionRatio},
                        {"stability", figures.stability},
                        {"periods", Json::each(figures.periods, std::identity())},
                        {"first_mode_mass_rz", figures.firstModeTwist},
                        {"eccentricity", figures.eccentricity},
                        {"base_shear", eachWay(figures.baseShear.x, figures.baseShear.y)},
                        {"wall_share", eachWay(figures.wallShare.x, figures.wallShare.y)},
                        {"system", eachWay(figures.systemX, figures.systemY)}};
}

/// With the layout's walls, and whatever they need that the file lacks, in the file's own form.
Json layoutJson(const Building& original, const LayoutSearch& search, const FoundLayout& layout) {
    Building additions = search.buildingOf(layout);
    additions.records.clear();
    std::erase_if(additions.sections, [&](const Section& section) { return original.findSection(section.name); });
    std::erase_if(additions.materials, [&](const Material& material) { return original.findMaterial(material.name); });
    Json json = figuresJson(layout.figures);
    json.add("on_front", layout.onFront);
    const Json file = parseJson(QString::fromUtf8(serialiseBuilding(additions)));
    for (const Json::Entry& entry : *file.get<Json::Object>()) {
        if (entry.key == "walls" || entry.key == "sections" || entry.key == "materials")
            json.add(entry.key, entry.value);
    }
    return json;
}

Building withSearchArguments(Building building, const Arguments& arguments) {
    WallSearch& search = building.wallSearch;
    if (arguments.has("--walls") || arguments.has("--length")) {
        search.wallCount =
            arguments.has("--walls") ? std::optional(arguments.integer("--walls", 1, 200)) : std::nullopt;
        search.lengthBudget =
            arguments.has("--length") ? std::optional(arguments.number("--length", 1, 2000)) : std::nullopt;
    }
    if (arguments.has("--thickness"))
        search.thicknesses.clear();
    for (const QString& text : arguments.texts("--thickness"))
        search.thicknesses.push_back(Arguments({{"--thickness", {text}}}).number("--thickness", 0.1, 3));
    if (arguments.has("--symmetry"))
        search.symmetry = static_cast<LayoutSymmetry>(
            arguments.choice("--symmetry", {"none", "mirror-x", "mirror-y", "mirror-both", "half-turn"}));
    return building;
}

Chapter searchChapter(const LayoutSearch& search) {
    Chapter chapter = describeSearch(search);
    std::vector<Block>& blocks = chapter.sheets.front().blocks;
    blocks.insert(blocks.begin(), searchOutcome(search));
    if (!search.layouts.empty()) {
        const LayoutFigures& best = search.layouts.front().figures;
        Table walls = wallTable(search.buildingOf(search.layouts.front()));
        walls.title =
            Text::tr("The walls of the best, with the systems %1 in X and %2 in Y").arg(best.systemX, best.systemY);
        blocks.emplace_back(walls);
    }
    return chapter;
}

Output runLayouts(const Building& building, const Arguments& arguments, const JobControl& control) {
    const SearchOptions options{static_cast<unsigned>(arguments.integer("--seed", 0, 1000000000)),
                                arguments.has("--evaluations") ? arguments.integer("--evaluations", 1, 1000000) : 0,
                                arguments.number("--torsion-limit", 1, 3)};
    const LayoutSearch search = searchLayouts(withSearchArguments(building, arguments), options, control);
    const auto json = [=] {
        return Json(Json::Object{{"evaluated", search.evaluated},
                                 {"analysed_in_full", search.analysedInFull},
                                 {"method", search.exhaustive ? "exhaustive" : "heuristic"},
                                 {"seed", options.seed},
                                 {"layouts", Json::each(search.layouts, [&](const FoundLayout& layout) {
                                      return layoutJson(building, search, layout);
                                  })}});
    };
    return {json, [search] { return searchChapter(search); }};
}

Json variantJson(const ComparedVariant& variant) {
    Json json = figuresJson(variant.figures);
    json.add("name", variant.name);
    json.add("concrete_volume", variant.figures.wholeVolume);
    json.add("failed_checks", variant.failedChecks);
    json.add("drift_ratios", Json::each(variant.figures.driftRatios, std::identity()));
    for (const VariantCapacity& capacity : variant.capacities) {
        json.add("pushover_" + axisName(capacity.axis).toLower(),
                 Json::Object{{"curve", Json::each(capacity.curve, std::identity())},
                              {"performance_point", capacity.performancePoint}});
    }
    if (const auto& sweep = variant.sweep)
        json.add("sweep", Json::Object{{"scenarios", sweep->scenarios},
                                       {"collapses", sweep->collapses},
                                       {"usage", sweep->worstRatio},
                                       {"worst", sweep->worstRemoval}});
    return json;
}

} // namespace

RunCommand layoutsCommand() {
    return {"layouts",
            Text::tr("Search for the wall layout that meets the limits with the least concrete"),
            {{"--walls", Text::tr("Number of walls")},
             {"--length", Text::tr("The most wall length in plan, in m")},
             {"--thickness", Text::tr("A wall thickness to try, in m; may be repeated"), {}, Option::Kind::Repeated},
             {"--symmetry", "none, mirror-x, mirror-y, mirror-both, half-turn"},
             {"--torsion-limit", Text::tr("Torsion ratio limit"), QString::number(regularTorsionRatio)},
             {"--evaluations", Text::tr("The most layouts to analyse; by the building's size if left out")},
             {"--seed", Text::tr("Seed"), "1"}},
            runLayouts};
}

RunCommand variantsCommand() {
    return {"variants",
            Text::tr("Compare the project's wall variants"),
            {{"--pushover", Text::tr("Capacity curves and performance points"), {}, Option::Kind::Flag},
             {"--sweep", Text::tr("Collapse sweep of the ground storey"), {}, Option::Kind::Flag}},
            [](const Building& building, const Arguments& arguments, const JobControl& control) {
                const auto variants =
                    compareVariants(building, {arguments.has("--pushover"), arguments.has("--sweep")}, control);
                return Output{[variants] {
                                  return Json(Json::Object{{"variants", Json::each(variants, variantJson)}});
                              },
                              [variants] { return describeVariants(variants); }};
            }};
}

} // namespace kokoh
