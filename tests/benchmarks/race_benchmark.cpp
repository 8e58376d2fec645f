// race_benchmark [WORD [THREADS]]
// Kokoh's side of the six races against OpenSees, on one thread and on every core. WORD picks races by name.

#include "model/examples.h"
#include "model/records/record_file.h"
#include "solver/fall/fall.h"
#include "solver/linear/modal.h"
#include "solver/performance/history_study.h"
#include "solver/performance/pushover_study.h"
#include "tests/support/files.h"
#include "tests/support/measure.h"

#include <QFile>

#include <cstdio>
#include <ctime>

using namespace kokoh;

namespace {

constexpr int runsOfEach = 5;

struct Race {
    const char* name;
    const char* example;
    const char* result; ///< what `run` returns, to show that the threads do not change it
    std::function<double(const SharedStructure&, const JobControl&)> run;
};

double firstPeriod(const SharedStructure& structure, const JobControl&) {
    return analyseModes(LinearAnalysis(structure), usualModeCount).modes.front().period;
}

auto pushTo(double drift) {
    return [drift](const SharedStructure& structure, const JobControl& control) {
        return runPushoverStudy(structure, {.drift = drift, .steps = 100}, control).entries.front().curve.back().y;
    };
}

auto shakeBy(const QString& path) {
    return [path](const SharedStructure& structure, const JobControl& control) {
        Problems warnings;
        const GroundMotion motion = chooseMotion(loadRecord(path), {}, warnings);
        const HistoryStudy study = runHistoryStudy(structure, {motion}, {.frameCount = 10}, control);
        return study.suite->governing().roofDisplacement();
    };
}

double suddenDrop(const SharedStructure& structure, const JobControl& control) {
    return runFall(structure, {{}, {"C1@L1"}}, {.duration = 0.6}, control).peakDrop;
}

void timeRace(const Race& race, int threads) {
    const Building building = loadExample(race.example);
    double result = 0;
    Seconds processor = HUGE_VAL;
    const Seconds time = bestTime(runsOfEach, [&] {
        const std::clock_t start = std::clock();
        result = race.run(buildStructure(building), {.threads = threads});
        processor = std::min(processor, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    });
    std::printf("%-15s %-16s %2d threads %7.3f s (processor %.3f s); %s %.12g\n", race.name, race.example, threads,
                time, processor, race.result, result);
    std::fflush(stdout);
}

} // namespace

int main(int count, char** arguments) {
    const QCoreApplication application(count, arguments);
    std::vector<Race> races{{"modal", "campus7-corners", "first period", firstPeriod},
                            {"modal", "tower30", "first period", firstPeriod},
                            {"pushover frame", "office10", "last base shear", pushTo(0.02)},
                            {"pushover walls", "campus7-sides", "last base shear", pushTo(0.01)},
                            {"sudden removal", "campus7-bare", "peak drop", suddenDrop}};
    if (const QString record = sharedPath("data/records/RSN953_MUL279.AT2"); QFile::exists(record))
        races.push_back({"history", "ruko3", "peak roof displacement", shakeBy(record)});
    else
        std::printf("The history is skipped: %s is absent.\n", qPrintable(record));

    const std::set<int> threadCounts =
        count > 2 ? std::set{std::max(1, std::atoi(arguments[2]))} : std::set{1, JobControl().threadCount()};
    for (const Race& race : races) {
        if (count > 1 && !QString(race.name).contains(arguments[1]))
            continue;
        for (const int threads : threadCounts)
            timeRace(race, threads);
    }
}
