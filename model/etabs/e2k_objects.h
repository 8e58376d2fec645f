#pragma once

#include "model/etabs/e2k_patterns.h"
#include "model/geometry.h"

// The objects of an ETABS model, placed in space, in kN and m.
namespace kokoh {

struct E2kLevel {
    QString name;
    Metres elevation = 0;
};

/// Downwards. On a line it runs between two shares of the length, and is a force where these are equal.
struct E2kLoad {
    int pattern = 0;
    double start = 0;
    double end = 0;
    double from = 0;
    double to = 1;
};

struct E2kObject {
    QString label;
    QString place;                     ///< such as B1@Story2, for the summary
    const E2kRecord* assign = nullptr; ///< null for a joint that only has loads
    std::vector<Vector3> points;
    std::vector<E2kLoad> loads;

    /// Empty for a null line or area, and for an opening.
    QString section() const;
    /// Of an area: whether it stands upright.
    bool isPanel() const;
};

struct E2kObjects {
    std::vector<E2kLevel> levels; ///< bottom up, from the base
    std::vector<E2kObject> joints;
    std::vector<E2kObject> lines;
    std::vector<E2kObject> areas;
};

/// Joints, lines and areas together.
inline constexpr int mostE2kObjects = 200000;

E2kObjects readE2kObjects(const E2kText& text, const E2kPatterns& patterns, ImportSummary& summary);

/// To a tenth of a millimetre, which undoes the rounding of inches and keeps sums of heights equal.
Metres tidyLength(Metres value);
/// Normal to an area, and as long as the area is large.
Vector3 areaVector(const std::vector<Vector3>& corners);

} // namespace kokoh
