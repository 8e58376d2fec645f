#pragma once

#include "model/etabs/e2k_objects.h"
#include "model/etabs/e2k_sections.h"

#include <array>

namespace kokoh {

/// An object's evenly spread loads in the building's terms.
struct E2kGravity {
    double dead = 0;
    std::vector<LoadLayer> layers; ///< in place of `dead` where there are several patterns
    double live = 0;
    bool roof = false; ///< all the live load is roof live load
    double seismicOnly = 0;
};

/// The building while it is made, and what it is made from. Members are added one storey's piece at a time.
class E2kConversion {
public:
    explicit E2kConversion(const E2kText& source);

    const E2kText& text;
    ImportSummary summary;
    const E2kPatterns patterns;
    E2kObjects objects;
    Building building;
    E2kSections sections;
    std::vector<Metres> elevations; ///< of the building's levels, as ETABS measures them

    /// A floor belongs to the storey under it, and the base to storey -1.
    int storeyAt(Metres z) const;
    Drop dropIn(int storey, Metres z) const;
    /// The heights, with the floors that lie between them; rising.
    std::vector<Metres> cutAtFloors(Metres low, Metres high) const;

    /// The label as an id that nothing else in that storey has.
    QString idFor(const E2kObject& object, int storey, const QString& prefix = {});
    /// The factor of the building's own mass source on a pattern's kind of load.
    double usualMassFactor(const E2kPattern& pattern) const;
    E2kGravity gravityOf(const std::vector<E2kLoad>& loads, const E2kObject& object);
    /// The loads are forces.
    void addPointLoad(const E2kObject& object, Vector3 at, const std::vector<E2kLoad>& loads);
    void noteAtBase(const E2kObject& object);
    void noteTiny(const E2kObject& object);

private:
    QHash<QString, int> m_idUses;
    int m_pieces = 0;
};

// The steps, in their order.
void closeTinyGaps(E2kConversion& conversion);
void convertStoreys(E2kConversion& conversion);
void convertModelling(E2kConversion& conversion);
void convertLines(E2kConversion& conversion);
void convertAreas(E2kConversion& conversion);
void seatPointLoads(E2kConversion& conversion);
void convertDiaphragms(E2kConversion& conversion);
void convertSupports(E2kConversion& conversion);
void convertGrid(E2kConversion& conversion);
void convertSeismic(E2kConversion& conversion);
void noteWhatRemains(E2kConversion& conversion);

/// UX UY UZ RX RY RZ
std::array<bool, 6> restraintsOf(const E2kObject& joint);

/// A point to a tenth of a millimetre, as the key of a map.
using E2kPlace = std::array<qint64, 3>;
E2kPlace placeOf(Vector3 point);

} // namespace kokoh
