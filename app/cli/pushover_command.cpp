#include "app/cli/commands.h"

#include "model/text.h"
#include "solver/nonlinear/model_limits.h"
#include "views/describe/performance/pushover.h"

namespace kokoh {

namespace {

/// One of the keys, or with "all" each of them.
template <class Choice>
std::vector<Choice> oneOrAll(const Arguments& arguments, const QString& option, const QStringList& keys) {
    const int chosen = arguments.choice(option, keys + QStringList{"all"});
    std::vector<Choice> choices;
    for (int i = 0; i < keys.size(); ++i) {
        if (i == chosen || chosen == keys.size() || arguments.has("--all"))
            choices.push_back(static_cast<Choice>(i));
    }
    return choices;
}

Json pointJson(const AssessedPushover& pushover, const PerformancePoint& point, const char* displacementKey,
               bool spectral) {
    const StoreyDrift& storey = point.storeys[spectral ? point.worstAtc40Storey : point.largestDriftStorey];
    const PlasticHinge* worst = point.worstHinge ? &pushover.run.hinges[point.worstHinge->hinge] : nullptr;
    return Json::Object{{displacementKey, point.displacement},
                        {"base_shear", point.baseShear},
                        {"level", levelKey(point.level)},
                        {"level_by_drift", levelKey(spectral ? point.byAtc40Drift : point.byFema356Drift)},
                        {"level_by_hinges", levelKey(point.byHinges)},
                        {"drift_ratio", storey.total},
                        {"inelastic_drift_ratio", storey.inelastic},
                        {"worst_hinge", worst ? Json(pushover.structure->nameOf(*worst)) : Json()},
                        {"step", point.step}};
}

Json targetJson(const AssessedPushover& pushover, const HazardAssessment& hazard, DemandMethod method) {
    const auto& target = method == DemandMethod::Fema356 ? hazard.fema356 : hazard.asce41;
    if (!target)
        return {};
    Json json = pointJson(pushover, *hazard.point(method), "target_displacement", false);
    json.add("yield", target->fit.yield);
    json.add("effective_period", target->effectivePeriod);
    json.add("Sa", target->acceleration);
    json.add("R", target->strengthRatio);
    json.add("C0", target->c0);
    json.add("C1", target->c1);
    json.add("C2", target->c2);
    if (method == DemandMethod::Fema356)
        json.add("C3", target->c3);
    return json;
}

template <class SpectralPoint>
Json spectralJson(const AssessedPushover& pushover, const std::optional<PerformancePoint>& point,
                  const std::optional<SpectralPoint>& spectral) {
    if (!spectral)
        return {};
    Json json = pointJson(pushover, *point, "displacement", true);
    json.add("Sd", spectral->fit.end.x);
    json.add("Sa", spectral->fit.end.y);
    json.add("effective_damping", spectral->effectiveDamping / 100);
    return json;
}

void addMethods(Json& json, const AssessedPushover& pushover, HazardLevel level) {
    const HazardAssessment none;
    const HazardAssessment& hazard = pushover.hazard(level) ? *pushover.hazard(level) : none;
    json.add("fema356", targetJson(pushover, hazard, DemandMethod::Fema356));
    json.add("atc40", spectralJson(pushover, hazard.point(DemandMethod::Atc40), hazard.atc40));
    json.add("asce41", targetJson(pushover, hazard, DemandMethod::Asce41));
    json.add("fema440", spectralJson(pushover, hazard.point(DemandMethod::Fema440), hazard.fema440));
}

Json pushoverJson(const AssessedPushover& pushover) {
    const Ending& ending = pushover.run.ending;
    Json json = Json::Object{{"direction", directionKeys()[static_cast<int>(pushover.loading.direction)]},
                             {"pattern", loadPatternKeys()[static_cast<int>(pushover.loading.pattern)]},
                             {"end", runEndKey(ending.end)},
                             {"explanation", ending.explanation},
                             {"curve", Json::each(pushover.curve, std::identity())}};
    addMethods(json, pushover, HazardLevel::Design);
    Json mce;
    addMethods(mce, pushover, HazardLevel::Mce);
    json.add("mce", mce);
    const auto& ductility = pushover.ductility;
    json.add("peak_base_shear", ductility ? Json(ductility->peak.y) : Json());
    json.add("ductility", ductility ? Json(ductility->fit.ductility()) : Json());
    json.add("ductility_exhausted", ductility && ductility->exhausted);
    json.add("overstrength", ductility ? Json(ductility->overstrength) : Json());
    const Mechanism& mechanism = pushover.mechanism;
    json.add("mechanism", ductility ? Json(mechanismKey(mechanism.kind)) : Json());
    json.add("soft_storey", mechanism.kind == MechanismKind::SoftStorey
                                ? Json(pushover.structure->building.storeys[mechanism.storey].name)
                                : Json());
    json.add("floor_forces", Json::each(pushover.basis.forces, std::identity()));
    json.add("hinge_counts", Json::each(pushover.levels, [](const HingeLevels& levels) {
                 return Json::each(countHinges(levels), std::identity());
             }));
    json.add("iterations", pushover.run.effort.iterations);
    json.add("imbalance", pushover.run.effort.worstImbalance);
    return json;
}

Output runPushoverCommand(const Building& building, const Arguments& arguments, const JobControl& control) {
    PushoverSettings settings{pushoverCases(building, oneOrAll<Direction>(arguments, "--direction", directionKeys()),
                                            oneOrAll<LoadPattern>(arguments, "--pattern", loadPatternKeys())),
                              arguments.number("--drift", 0.0001, 0.2), arguments.integer("--steps", 1, 2000)};
    settings.choices.behaviour = static_cast<BehaviourType>(arguments.choice("--behaviour", {"A", "B", "C"}));
    if (arguments.has("--framing"))
        settings.choices.degrading = arguments.choice("--framing", {"1", "2"}) == 0;
    const SharedStructure structure = buildStructure(building);
    const PushoverStudy study = runPushoverStudy(structure, settings, control);

    Output output{.describe = [study] { return reportPushover(study); }, .warnings = structure->warnings};
    std::ranges::copy(lateralWarnings(*structure), std::back_inserter(output.warnings));
    output.json = [study] {
        Json json = pushoverJson(*study.entries[study.governing(HazardLevel::Design)].result);
        if (study.entries.size() > 1)
            json.add("cases", Json::each(study.entries, [](const auto& entry) { return pushoverJson(*entry.result); }));
        return json;
    };
    for (const PushoverStudy::Entry& entry : study.entries) {
        if (const auto warning = coarseStepWarning(*entry.result))
            output.warnings.push_back({Severity::Warning, *warning});
        const Ending& ending = entry.result->run.ending;
        if (ending.end != RunEnd::NotConverged)
            continue;
        output.finished = false;
        output.warnings.push_back({Severity::Warning, ending.explanation, ending.piece});
    }
    return output;
}

} // namespace

RunCommand pushoverCommand() {
    return {"pushover",
            Text::tr("Push the building sideways and find its performance"),
            {{"--direction", Text::tr("x, -x, y, -y or all"), "x"},
             {"--pattern", Text::tr("elf, uniform, mode or all"), "elf"},
             {"--all", Text::tr("Every direction under every pattern, side by side"), {}, Option::Kind::Flag},
             {"--drift", Text::tr("The roof displacement to reach, over the height"), "0.02"},
             {"--steps", Text::tr("The number of equal steps"), "100"},
             {"--behaviour", Text::tr("ATC-40's behaviour type: A, B or C"), "B"},
             {"--framing", Text::tr("FEMA 356's framing type, 1 or 2; by default from the building")}},
            runPushoverCommand};
}

} // namespace kokoh
