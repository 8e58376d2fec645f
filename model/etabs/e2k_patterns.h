#pragma once

#include "model/etabs/e2k_text.h"
#include "model/etabs/import_summary.h"

namespace kokoh {

enum class E2kLoadKind { Dead, Live, RoofLive, Other };

struct E2kPattern {
    QString name;
    E2kLoadKind kind = E2kLoadKind::Other;
    double selfWeight = 0;
    double massFactor = 0;
    double pDeltaFactor = 0;

    /// Whether its loads are any part of the building's weight or mass.
    bool weighs() const { return kind != E2kLoadKind::Other || massFactor != 0; }
};

/// The load patterns, with their shares in the mass source and in the P-delta load.
struct E2kPatterns {
    /// Masses assigned to objects are kept as the loads of this pattern, which has no name.
    static constexpr int addedMass = 0;

    std::vector<E2kPattern> list{1};
    QHash<QString, int> byName;
    double elementMass = 1; ///< 1 if the members' own mass counts
    bool pDelta = false;

    /// Throws InputError, at that record, if there is none of the name.
    int indexOf(const QString& name, const E2kRecord& user) const;
    /// How often the self-weight is in the mass through the patterns.
    double selfWeightAsLoad() const;
};

E2kPatterns readE2kPatterns(const E2kText& text, ImportSummary& summary);

} // namespace kokoh
