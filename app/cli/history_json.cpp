#include "app/cli/history_json.h"

#include "model/text.h"
#include "views/describe/performance/history.h"

namespace kokoh {
namespace {

Json verdictJson(const Structure& structure, const HistoryVerdict& verdict) {
    Json::Array storeys;
    for (size_t i = 0; i < verdict.storeys.size(); ++i) {
        const StoreyPeaks& peaks = verdict.storeys[i];
        storeys.emplace_back(Json::Object{{"name", structure.building.storeys[i].name},
                                          {"displacement", peaks.displacement},
                                          {"drift_ratio", peaks.driftRatio},
                                          {"residual_drift_ratio", peaks.residualDriftRatio},
                                          {"shear", peaks.shear}});
    }
    return Json::Object{{"peak_roof_displacement", verdict.roofDisplacement()},
                        {"peak_drift_ratio", verdict.peakDriftRatio()},
                        {"residual_drift_ratio", verdict.peakResidualRatio()},
                        {"peak_base_shear", verdict.baseShear()},
                        {"level", verdict.level ? Json(levelKey(*verdict.level)) : Json()},
                        {"level_by_drift", levelKey(verdict.byDrift)},
                        {"level_by_residual_drift", levelKey(verdict.byResidualDrift)},
                        {"level_by_hinges", levelKey(verdict.byHinges)},
                        {"storeys", storeys}};
}

Json shakenRunJson(const HistoryStudy& study, const HistoryStudy::Entry& entry, bool withSeries) {
    const HistoryResult& run = entry.result->run;
    Json json = verdictJson(*study.structure, entry.result->verdict);
    json.add("end", runEndKey(run.ending.end));
    json.add("explanation", run.ending.explanation);
    json.add("name", entry.motion.name);
    json.add("scale", entry.motion.scale);
    json.add("artificial", entry.motion.artificial);
    const EnergyBalance energy = run.samples.empty() ? EnergyBalance() : run.samples.back().energy;
    json.add("energy", Json::Object{{"input", energy.input},
                                    {"absorbed", energy.absorbed},
                                    {"damping", energy.damping},
                                    {"kinetic", energy.kinetic}});
    json.add("iterations", run.effort.iterations);
    json.add("imbalance", run.effort.worstImbalance);
    if (withSeries)
        json.add(
            "series", Json::each(run.samples, [](const HistorySample& sample) {
                return Json::Array{sample.time, sample.roof.x, sample.roof.y, sample.baseShear.x, sample.baseShear.y};
            }));
    return json;
}

Json::Array shakenRunsJson(const HistoryStudy& study, bool withSeries) {
    Json::Array records;
    for (const HistoryStudy::Entry& entry : study.entries)
        records.push_back(shakenRunJson(study, entry, withSeries));
    return records;
}

Json suiteJson(const HistoryStudy& study, Json::Array records) {
    if (records.size() == 1)
        return records.front();
    const SuiteResponse& suite = *study.suite;
    Json json = verdictJson(*study.structure, suite.governing());
    json.add("end", runEndKey(suite.end()));
    json.add("judged_by", suite.byMean ? "mean" : "envelope");
    json.add("mean", verdictJson(*study.structure, suite.mean));
    json.add("envelope", verdictJson(*study.structure, suite.envelope));
    json.add("records", std::move(records));
    return json;
}

void addSpectrumFit(Json& json, const HistoryStudy& study) {
    if (const auto& spectra = study.spectra)
        json.add("spectrum_fit", Json::Object{{"hazard", hazardKey(spectra->level)},
                                              {"periods", Point{spectra->rule.shortest, spectra->rule.longest}},
                                              {"least_ratio", spectra->leastRatio()},
                                              {"required_ratio", spectra->rule.floor}});
}

/// What a suite's level by hinges is found from.
Json packedHinge(const HingeVerdict& hinge) {
    return Json::Array{hinge.demand, hinge.limits.immediateOccupancy, hinge.limits.lifeSafety,
                       hinge.limits.collapsePrevention, static_cast<int>(hinge.state)};
}

HingeVerdict unpackedHinge(const PartValue& value, int index) {
    const std::vector<PartValue> fields = value.items(5);
    return {.hinge = index,
            .demand = fields[0].number(),
            .limits = {fields[1].number(), fields[2].number(), fields[3].number()},
            .state = static_cast<HingeState>(fields[4].index(static_cast<int>(HingeState::ShearFailed) + 1))};
}

/// With as much of a result as the suite's summary and table need.
HistoryStudy::Entry unpackedRun(const HistoryStudy& study, const PartValue& record,
                                const std::vector<PartValue>& hinges) {
    QStringList ends;
    for (int end = 0; end <= static_cast<int>(RunEnd::NotConverged); ++end)
        ends << runEndKey(static_cast<RunEnd>(end));
    AssessedHistory history;
    history.run.ending = {.end = static_cast<RunEnd>(record["end"].choice(ends)),
                          .explanation = record["explanation"].text()};
    for (const PartValue& storey : record["storeys"].items(study.structure->storeyCount()))
        history.verdict.storeys.push_back({storey["displacement"].point(), storey["drift_ratio"].point(),
                                           storey["shear"].point(), storey["residual_drift_ratio"].point()});
    for (const PartValue& hinge : hinges)
        history.hinges.push_back(unpackedHinge(hinge, static_cast<int>(history.hinges.size())));
    history.verdict = summariseSuite({&history}, study.systems).envelope;
    return {.motion = {.name = record["name"].text(), .scale = record["scale"].number()},
            .result = std::make_shared<const AssessedHistory>(std::move(history))};
}

} // namespace

Json historyJson(const HistoryStudy& study, bool withSeries) {
    Json json = suiteJson(study, shakenRunsJson(study, withSeries));
    addSpectrumFit(json, study);
    if (study.settings.withPushover)
        json.add("pushover_curve", Json::each(study.capacity, std::identity()));
    return json;
}

Problems unfinishedWarnings(const HistoryStudy& study) {
    Problems warnings;
    for (const HistoryStudy::Entry& entry : study.entries) {
        if (const Ending& ending = entry.result->run.ending; ending.end == RunEnd::NotConverged)
            warnings.push_back({Severity::Warning, entry.motion.name + ": " + ending.explanation, ending.piece});
    }
    return warnings;
}

Json historyPartJson(const HistoryStudy& study, bool withSeries, int total, const QString& digest) {
    Json own = partHeading("history", {study.settings.part, study.settings.parts}, digest, study.structure->building);
    own.add("total", total);
    own.add("walls", Json::each(study.systems, [](const LateralSystem& system) { return system.walls; }));
    own.add("hinges", Json::each(study.entries, [](const HistoryStudy::Entry& entry) {
                return Json::each(entry.result->hinges, packedHinge);
            }));
    Json json = Json::Object{{"records", shakenRunsJson(study, withSeries)}};
    addSpectrumFit(json, study);
    json.add("part", std::move(own));
    return json;
}

Output mergeHistory(const StudyParts& parts) {
    const PartValue& first = parts.front();
    HistoryStudy study{std::make_shared<const Structure>(Structure{storeysOfStudy(parts)})};
    const std::vector<PartValue> walls = first["part"]["walls"].items(2);
    study.systems = {{{.walls = walls[0].flag()}, {.walls = walls[1].flag()}}};
    const auto records = gatheredItems(parts, [](const PartValue& part) { return part["records"]; });
    const auto hinges = gatheredItems(parts, [](const PartValue& part) { return part["part"]["hinges"]; });
    const size_t hingeCount = hinges.front().items().size();
    std::vector<const AssessedHistory*> runs;
    Json::Array recordsJson;
    for (size_t index = 0; index < records.size(); ++index) {
        study.entries.push_back(unpackedRun(study, records[index], hinges[index].items(hingeCount)));
        runs.push_back(study.entries.back().result.get());
        recordsJson.push_back(records[index].json());
    }
    study.suite = std::make_shared<const SuiteResponse>(summariseSuite(runs, study.systems));
    Json json = suiteJson(study, std::move(recordsJson));
    if (first.has("spectrum_fit"))
        json.add("spectrum_fit", first["spectrum_fit"].json());

    Problems warnings = warningsOfPart(first);
    for (const Problem& warning : unfinishedWarnings(study)) {
        std::erase(warnings, warning);
        warnings.push_back(warning);
    }
    return {[json] { return json; },
            [study] {
                return Chapter{Text::tr("Time history"), {{Text::tr("Peaks"), {suiteTable(study)}}}};
            },
            warnings, study.suite->unfinished == 0};
}

} // namespace kokoh
