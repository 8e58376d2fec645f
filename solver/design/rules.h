#pragma once

#include "model/check.h"
#include "model/load_settings.h"

#include <array>
#include <vector>

namespace kokoh {

enum class Rule {
    NoBars,
    NotConcrete,
    SlopingMember,
    PartHeightWall,
    WallColumnWithoutBars,
    JointWithoutBars,
    ConcreteGrade,
    SteelGrade,
    BeamFlexure,
    BeamShear,
    BeamTorsion,
    BeamCompression,
    BeamProbableShear,
    BeamNominalShear,
    BeamLeastSteel,
    BeamStrain,
    BeamMostSteel,
    BeamTwoBars,
    BeamMomentShare,
    BeamTieSpacing,
    BeamLeastTies,
    BeamSpecialHoops,
    BeamIntermediateHoops,
    BeamSpan,
    BeamWidth,
    ColumnInteraction,
    ColumnSlenderness,
    ColumnShear,
    ColumnProbableShear,
    ColumnNominalShear,
    ColumnLeastSteel,
    ColumnMostSteel,
    ColumnBarSpacing,
    ColumnTieSpacing,
    ColumnIntermediateHoops,
    ColumnSpecialHoops,
    ColumnMiddleHoops,
    ColumnLegSpacing,
    ColumnConfinement,
    ColumnSpiral,
    ColumnSize,
    StrongColumn,
    StrongColumnAtRoof,
    JointShear,
    JointDepth,
    WallInteraction,
    WallSpecialShear,
    WallOrdinaryShear,
    WallStoreyShear,
    WallLeastSteel,
    WallBarSpacing,
    WallCurtains,
    WallBoundaryByDrift,
    WallBoundaryByStress,
    WallBoundaryWidth,
    WallBoundaryHoops,
    WallBoundaryLegs,
    WallBoundaryConfinement,
    CouplingShearLimit,
    CouplingDiagonals,
    CouplingShear,
    CouplingFlexure
};

enum class RuleGroup { Bending, Shear, Joints, Detailing };

/// Where in its member a finding lies. The first four are a beam's groups of bars.
enum class Place {
    SupportTop,
    SupportBottom,
    MidspanTop,
    MidspanBottom,
    Ends,
    Middle,
    AlongB,
    AlongH,
    VerticalBars,
    HorizontalBars,
    Whole
};

/// A rule applied at one place, as numbers alone: it holds if demand ≤ capacity. Its texts are made on request.
struct Finding {
    Rule rule = Rule::NoBars;
    Place place = Place::Whole;
    double demand = 0; ///< in the rule's unit
    double capacity = 0;
    std::array<double, 5> terms{}; ///< those of the rule's working
    int combination = -1;

    /// Never infinite: with no capacity at all it is a large number.
    double ratio() const;
    /// False for those that only say why a check could not be made.
    bool measured() const { return rule > Rule::JointWithoutBars; }
    bool holds() const { return demand <= capacity * (1 + 1e-9); }
    Verdict verdict() const;
    RuleGroup group() const;
};

using Findings = std::vector<Finding>;

/// Keeps the worst finding of each rule at each place.
void keepWorst(Findings& findings, const Finding& finding);
bool anyFails(const Findings& findings);
/// The one that decides a member: the worst that fails, or else the worst in strength. Null if there is neither.
const Finding* governing(const Findings& findings, std::optional<RuleGroup> group = std::nullopt);

/// Translated.
QString ruleLabel(Rule rule);
/// `where` names the member.
Check checkOf(const Finding& finding, const QString& where, const Piece& piece,
              const std::vector<Combination>& combinations);

} // namespace kokoh
