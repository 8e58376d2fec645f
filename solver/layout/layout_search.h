#pragma once

#include "solver/job_control.h"
#include "solver/layout/layout_figures.h"
#include "solver/layout/layout_space.h"

#include <memory>

namespace kokoh {

struct SearchOptions {
    unsigned seed = 1;
    int evaluations = 0; ///< at most; 0 chooses by the building's size
    double torsionLimit = regularTorsionRatio;
};

struct FoundLayout {
    LayoutChoice choice;
    LayoutFigures figures;
    bool onFront = false;   ///< no other has both less concrete and less drift
    bool confirmed = false; ///< the figures are those of the full analysis, as they are in every layout offered
};

struct LayoutSearch {
    std::shared_ptr<const LayoutSpace> space;
    SearchOptions options;
    bool exhaustive = false;
    bool finished = false;
    int evaluated = 0;
    int analysedInFull = 0; ///< of those
    /// The best ten and the fronts, best first: those that pass by least concrete, then the rest by how near they come.
    std::vector<FoundLayout> layouts;

    /// With the layout's walls, section and systems.
    Building buildingOf(const FoundLayout& layout) const;
};

using LayoutMeasure = std::function<std::optional<LayoutFigures>(const LayoutChoice&)>;

struct LayoutMeasures {
    LayoutMeasure full; ///< gives nothing for a layout that is no stable building
    /// May be empty, and gives nothing where only the full one will do. Should it ever disagree with that on a layout
    /// to be offered, the search starts again without it.
    LayoutMeasure quick;
};

using SearchListener = std::function<void(const LayoutSearch&)>;

/// Tries every layout if there are no more than the evaluations allowed, and otherwise breeds from the best so far.
/// The same seed gives the same result on any number of threads. If it is asked to stop, it returns what it has found.
LayoutSearch exploreLayouts(std::shared_ptr<const LayoutSpace> space, const LayoutMeasures& measures,
                            const SearchOptions& options, const JobControl& control,
                            const SearchListener& listener = {});

/// By the building's own search settings, with the ordinary full analysis of every layout offered.
LayoutSearch searchLayouts(const Building& building, SearchOptions options, const JobControl& control,
                           const SearchListener& listener = {});

} // namespace kokoh
