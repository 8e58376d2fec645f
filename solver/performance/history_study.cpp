#include "solver/performance/history_study.h"

#include "model/text.h"
#include "solver/nonlinear/model_limits.h"
#include "solver/pushover/pushover.h"
#include "solver/seismic/elf.h"

#include <algorithm>
#include <mutex>

namespace kokoh {

namespace {

constexpr Seconds growthInterval = 0.2;

std::vector<Gs> scaledComponent(const QList<Gs>& samples, double scale) {
    std::vector<Gs> scaled;
    for (const Gs sample : samples)
        scaled.push_back(sample * scale);
    return scaled;
}

/// Leaves only what is to be run, so that spectra and charts show that and no more.
GroundMotion motionToRun(GroundMotion motion, const HistorySettings& settings) {
    if (!settings.twoComponents)
        motion.second.clear();
    if (!settings.duration)
        return motion;
    const qsizetype kept = std::max<qsizetype>(2, std::lround(*settings.duration / motion.timeStep) + 1);
    for (QList<Gs>* samples : {&motion.first, &motion.second})
        samples->resize(std::min(kept, samples->size()));
    return motion;
}

HistoryOptions optionsFor(const GroundMotion& motion, const HistorySettings& settings, Seconds period) {
    HistoryOptions options{.timeStep = motion.timeStep,
                           .groundX = scaledComponent(motion.first, motion.scale * signOf(settings.direction)),
                           .groundY = scaledComponent(motion.second, motion.scale),
                           .damping = settings.damping,
                           .period = period,
                           .frameCount = settings.frameCount};
    if (axisOf(settings.direction) == Axis::Y)
        std::swap(options.groundX, options.groundY);
    return options;
}

/// A little beyond the largest peak.
CapacityCurve curveBesidePeaks(const HistoryStudy& study, std::vector<double> pattern, const JobControl& control) {
    const Axis axis = axisOf(study.settings.direction);
    const double drift = study.suite->envelope.storeys.back().displacement[axis] / study.structure->building.height();
    const PushoverOptions options{axis, signOf(study.settings.direction) < 0, std::move(pattern),
                                  std::clamp(1.25 * drift, 0.01, 0.06), 60};
    CapacityCurve curve;
    for (const PushoverStep& step : runPushover(*study.structure, options, control).steps)
        curve.push_back({step.roofDisplacement, step.baseShear});
    return curve;
}

} // namespace

HistoryStudy runHistoryStudy(const SharedStructure& structure, const std::vector<GroundMotion>& motions,
                             const HistorySettings& settings, const JobControl& control,
                             const std::function<void(const HistoryStudy&)>& onGrowth) {
    if (motions.empty())
        throw InputError(Text::tr("There is no record to run. Add one, or generate artificial motions."));
    requireLateralModel(*structure, Text::tr("Time history"));
    const Building& building = structure->building;
    const Axis axis = axisOf(settings.direction);
    requireFreeAlong(building, axis);
    HistoryStudy study{structure, settings};
    study.settings.twoComponents = settings.twoComponents && !building.modelling.planeXz;
    std::vector<GroundMotion> toRun;
    for (int index = 0; index < std::ssize(motions); ++index) {
        toRun.push_back(motionToRun(motions[index], study.settings));
        if (index % settings.parts == settings.part)
            study.entries.push_back({toRun.back()});
    }

    const LinearAnalysis analysis(structure);
    const Seconds period = analysis.modes(1).front().period;
    study.systems = {lateralSystem(analysis, Axis::X),
                     building.modelling.planeXz ? LateralSystem() : lateralSystem(analysis, Axis::Y)};
    if (building.seismic)
        study.spectra = std::make_shared<const SuiteSpectra>(suiteSpectra(
            toRun, suiteRule(analysis, toRun, true), *building.seismic, settings.level, control.part(0, 0)));
    if (study.entries.empty())
        return study;

    std::mutex mutex;
    const auto grow = [&](const std::function<void()>& change) {
        const std::scoped_lock lock(mutex);
        change();
        if (onGrowth)
            onGrowth(study);
    };
    const double shaking = settings.withPushover ? 0.95 : 1;
    runSideBySide(study.entries.size(), control.part(0, shaking), [&](int index, const JobControl& own) {
        HistoryStudy::Entry& entry = study.entries[index];
        HistoryOptions options = optionsFor(entry.motion, settings, period);
        QList<Point> recent;
        if (onGrowth)
            options.onSample = [&](const HistorySample& sample) {
                recent.push_back({sample.time, sample.roof[axis]});
                if (sample.time - recent.front().x >= growthInterval)
                    grow([&] { entry.roof += std::exchange(recent, {}); });
            };
        const auto result = std::make_shared<const AssessedHistory>(
            assessHistory(*structure, study.systems, runHistory(*structure, options, own)));
        grow([&] { entry.result = result; });
    });

    std::vector<const AssessedHistory*> runs;
    for (const HistoryStudy::Entry& entry : study.entries)
        runs.push_back(entry.result.get());
    study.suite = std::make_shared<const SuiteResponse>(summariseSuite(runs, study.systems));
    if (settings.withPushover)
        study.capacity = curveBesidePeaks(study, codeLateralPattern(analysis, axis), control.part(shaking, 1));
    return study;
}

} // namespace kokoh
