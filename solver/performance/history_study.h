#pragma once

#include "solver/history/history.h"
#include "solver/motions/suite.h"
#include "solver/performance/elastic_basis.h"
#include "solver/performance/hinge_levels.h"

namespace kokoh {

struct HistorySettings {
    Direction direction = Direction::PlusX; ///< of the first component; the second acts along the other axis
    bool twoComponents = true;              ///< where a motion has two
    double damping = 0.05;
    std::optional<Seconds> duration;         ///< cuts every motion short
    HazardLevel level = HazardLevel::Design; ///< whose spectrum the suite is compared with
    bool withPushover = false;               ///< also pushes the building, to lay the peaks over its curve
    int frameCount = 300;
    /// Runs only every `parts`th motion from number `part` on. The spectra are still those of them all.
    int part = 0;
    int parts = 1;
};

/// The level that some peak responses amount to.
struct HistoryVerdict {
    std::vector<StoreyPeaks> storeys; ///< residual drifts without their sign
    int driftStorey = 0;
    Axis driftAxis = Axis::X;
    double driftRatio = 0; ///< where it is largest against its limits
    LevelLimits driftLimits;
    double residualDriftRatio = 0;
    LevelLimits residualLimits;
    std::optional<HingeVerdict> worstHinge;
    PerformanceLevel byDrift = PerformanceLevel::ImmediateOccupancy;
    PerformanceLevel byResidualDrift = PerformanceLevel::ImmediateOccupancy;
    PerformanceLevel byHinges = PerformanceLevel::ImmediateOccupancy;
    /// The worst of the three, or beyond collapse prevention after a collapse. Unknown if a run did not converge.
    std::optional<PerformanceLevel> level;

    double peakDriftRatio() const;
    double peakResidualRatio() const;
    Metres roofDisplacement() const;
    Kilonewtons baseShear() const;
};

struct AssessedHistory {
    HistoryResult run;
    std::vector<HingeLevels> levels;  ///< for each frame
    std::vector<HingeVerdict> hinges; ///< at their peaks
    HistoryVerdict verdict;
};

struct SuiteResponse {
    HistoryVerdict mean;
    HistoryVerdict envelope;
    bool byMean = false; ///< FEMA 356 3.3.4: the mean counts from seven records on
    int collapses = 0;
    int unfinished = 0;

    const HistoryVerdict& governing() const { return byMean ? mean : envelope; }
    RunEnd end() const {
        return collapses > 0 ? RunEnd::Collapse : unfinished > 0 ? RunEnd::NotConverged : RunEnd::Complete;
    }
};

struct HistoryStudy {
    struct Entry {
        GroundMotion motion;
        QList<Point> roof;                             ///< against time so far, along the first component
        std::shared_ptr<const AssessedHistory> result; ///< null until the run has ended
    };

    SharedStructure structure;
    HistorySettings settings;
    std::vector<Entry> entries;
    std::shared_ptr<const SuiteSpectra> spectra; ///< null with no site
    std::shared_ptr<const SuiteResponse> suite;  ///< null until every run has ended, or if there is none
    CapacityCurve capacity;                      ///< under the code's pattern; empty unless it was asked for
    std::array<LateralSystem, 2> systems;        ///< along X and Y
};

/// Runs the motions side by side, each with its own scale. `onGrowth`, which may be empty, is called about five times
/// a second of shaking, by one thread at a time.
HistoryStudy runHistoryStudy(const SharedStructure& structure, const std::vector<GroundMotion>& motions,
                             const HistorySettings& settings, const JobControl& control,
                             const std::function<void(const HistoryStudy&)>& onGrowth = {});

/// The systems are those along X and Y.
AssessedHistory assessHistory(const Structure& structure, const std::array<LateralSystem, 2>& systems,
                              HistoryResult run);
SuiteResponse summariseSuite(const std::vector<const AssessedHistory*>& runs,
                             const std::array<LateralSystem, 2>& systems);

} // namespace kokoh
