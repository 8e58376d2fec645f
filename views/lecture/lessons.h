#pragma once

#include "views/lecture/stage.h"

namespace kokoh {

/// An example building with one scenario, and what to say about it. One that has a second variant shows both.
struct Lesson {
    QString key; ///< the example is "lesson-" and this
    QString title;
    QString caption;
};

std::vector<Lesson> lessons();
/// The lessons' variants are named in English in their files, and shown translated. Other names stay as they are.
QString variantTitle(const QString& name);

/// What is to be computed for a stage, which can be shown as soon as this is made.
struct Programme {
    std::vector<Building> buildings;
    std::vector<std::shared_ptr<FallFilm>> films;
    RemovalScenario scenario;
    FallOptions options;
    QString title;
    QString caption;

    /// `results` is null until the runs have ended.
    std::vector<Take> takes(const std::vector<FallResult>* results) const;
    /// Fills the films, side by side.
    std::vector<FallResult> run(const JobControl& control) const;
};

/// `compared` is an index into Building::otherVariants, to show beside the current variant.
Programme programmeOf(const Building& building, const RemovalScenario& scenario, std::optional<int> compared);
Programme programmeOf(const Lesson& lesson);

} // namespace kokoh
