#pragma once

#include "model/ground_motion.h"
#include "model/load_settings.h"
#include "model/materials.h"
#include "model/members.h"
#include "model/sections.h"
#include "model/site.h"
#include "model/underlay.h"
#include "model/variants.h"

#include <QString>

#include <optional>
#include <vector>

namespace kokoh {

/// The floor at its top, and the columns and walls under that floor.
struct Storey {
    QString name;
    Metres height = 3.5;
    /// The whole floor moves as one body in plan. If not, its slabs and beams hold it together by their own stiffness.
    bool rigidFloor = true;

    bool operator==(const Storey&) const = default;
};

/// A drawing aid. Lines are in rising order.
struct Grid {
    std::vector<Metres> x;
    std::vector<Metres> y;

    bool operator==(const Grid&) const = default;
};

/// Cracked over gross stiffness.
struct StiffnessFactors {
    double beam = 0.35;
    double column = 0.7;
    double wall = 0.7;
    double torsion = 0.2;

    bool operator==(const StiffnessFactors&) const = default;
};

/// Expected over specified strength. One that is absent takes the value of the standard being applied.
struct ExpectedStrength {
    std::optional<double> concrete;
    std::optional<double> rebar;

    bool operator==(const ExpectedStrength&) const = default;
};

/// Factors on the dead and live loads.
struct GravityFactors {
    double dead = 1;
    double live = 0;

    bool operator==(const GravityFactors&) const = default;
};

struct Modelling {
    StiffnessFactors stiffness;
    double rigidZone = 0;   ///< the rigid share of a member's length inside its joints
    double massLive = 0.25; ///< the share of live load in the seismic weight
    ExpectedStrength expectedStrength;
    bool concreteTension = false;
    bool pDelta = false;          ///< in linear analyses
    bool planeXz = false;         ///< holds a plane model in its plane
    double massSelf = 1;          ///< the factor on self-weight in the seismic weight
    double massDead = 1;          ///< and that on the other dead loads
    double selfWeight = 1;        ///< the factor on self-weight in the dead load
    bool clearBeamWeight = false; ///< beams weigh between the faces of their supports, not from centre to centre
    bool lumpedMass = false;      ///< the mass of beams, and of slabs that do not bend, lies at the joints, as in ETABS
    bool floorAtBeamTop =
        false; ///< a column's length in the joint is a whole beam depth at its top and none at its foot
    std::optional<GravityFactors> pDeltaLoads; ///< if absent, the dead load and massLive of the live load

    bool operator==(const Modelling&) const = default;
};

/// A column removal kept with the model; each name is a piece such as C1@L1.
struct RemovalScenario {
    QString name;
    std::vector<QString> remove;
    std::vector<Seconds> times; ///< when each is lost in a dynamic run; empty for all at once
    QString record;             ///< the name of a record that shakes the building meanwhile; empty for none

    bool operator==(const RemovalScenario&) const = default;
};

/// Everything that the user gives, as a copyable value. Meshes and results are derived from it.
struct Building {
    QString name;
    QString notes;
    std::vector<Storey> storeys; ///< bottom up
    Grid grid;
    std::vector<Material> materials;
    std::vector<Section> sections;
    std::vector<Column> columns;
    std::vector<Beam> beams;
    std::vector<Wall> walls;
    std::vector<Infill> infills;
    std::vector<Slab> slabs;
    std::vector<SlabOpening> slabOpenings;
    std::vector<PointLoad> pointLoads;
    std::vector<Support> supports;
    std::optional<Seismic> seismic;
    std::optional<Wind> wind;
    std::vector<SoilPressure> soilPressures;
    std::vector<Combination> combinations; ///< empty while the code's own are used
    std::vector<RemovalScenario> scenarios;
    std::vector<GroundMotion> records;
    Modelling modelling;
    QString variantName; ///< of the walls and infill above; empty while there is only one variant
    std::vector<Variant> otherVariants;
    WallSearch wallSearch;
    std::optional<Underlay> underlay;

    int storeyCount() const { return static_cast<int>(storeys.size()); }
    /// Level 0 is the base; level n is the floor of storey n - 1.
    Metres elevation(int level) const;
    Metres height() const { return elevation(storeyCount()); }
    std::optional<int> findStorey(const QString& storeyName) const;
    const Section* findSection(const QString& sectionName) const;
    const Material* findMaterial(const QString& materialName) const;

    /// These throw InputError if the section names no material of that kind.
    const Concrete& concreteOf(const Section& section) const;
    Elasticity elasticityOf(const Section& section) const;
    const Masonry& masonryOf(const Section& section) const;
    const Rebar& rebarOf(const Section& section) const;
    const Rebar& tieRebarOf(const Section& section) const;

    bool operator==(const Building&) const = default;
};

/// Calls visit(kind, list) for each list of members that have an id and storeys. The building may be const.
template <class AnyBuilding, class Visitor>
void forEachMemberList(AnyBuilding& building, Visitor&& visit) {
    visit(MemberKind::Column, building.columns);
    visit(MemberKind::Beam, building.beams);
    visit(MemberKind::Wall, building.walls);
    visit(MemberKind::Infill, building.infills);
    visit(MemberKind::Slab, building.slabs);
    visit(MemberKind::SlabOpening, building.slabOpenings);
    visit(MemberKind::PointLoad, building.pointLoads);
}

/// "C1@L3"
QString pieceName(const Building& building, const Piece& piece);
std::optional<Piece> findPiece(const Building& building, const QString& name);
/// "L3" or "L1..L7"
QString storeyRangeText(const Building& building, StoreyRange range);
std::optional<StoreyRange> parseStoreyRange(const Building& building, const QString& text);
/// "Column", "Beam" and so on, translated.
QString memberKindName(MemberKind kind);

} // namespace kokoh
