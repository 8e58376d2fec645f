#include "solver/design/rule_table.h"

#include <QtGlobal>

namespace kokoh {
namespace {

namespace remedy {
constexpr auto addBars = QT_TRANSLATE_NOOP("Text", "The section has no bars. Give them, or use Propose reinforcement.");
constexpr auto strongerConcrete = QT_TRANSLATE_NOOP("Text", "Use a stronger concrete.");
constexpr auto milderSteel = QT_TRANSLATE_NOOP("Text", "Use a steel with a lower yield strength.");
constexpr auto moreBars = QT_TRANSLATE_NOOP("Text", "Add bars, or enlarge the section.");
constexpr auto moreTies = QT_TRANSLATE_NOOP("Text", "Use closer or thicker ties or more legs, or enlarge the section.");
constexpr auto designTorsion =
    QT_TRANSLATE_NOOP("Text", "Torsion is over the threshold, and its reinforcement must be designed separately.");
constexpr auto largerSection = QT_TRANSLATE_NOOP("Text", "Enlarge the section.");
constexpr auto closerTies = QT_TRANSLATE_NOOP("Text", "Use closer ties.");
constexpr auto shallowerBeam = QT_TRANSLATE_NOOP("Text", "Make the beam shallower, or detail it as a coupling beam.");
constexpr auto fewerBars = QT_TRANSLATE_NOOP("Text", "Use fewer, thicker bars, or enlarge the section.");
constexpr auto moreLegs = QT_TRANSLATE_NOOP("Text", "Use more legs, or closer or thicker hoops.");
constexpr auto strongerColumns = QT_TRANSLATE_NOOP("Text", "Strengthen the columns, or give the beams fewer bars.");
constexpr auto roofHinge = QT_TRANSLATE_NOOP("Text", "A hinge may form at the top of this lightly loaded column. ACI "
                                                     "318-19 allows it; SNI 2847:2019 states no such exception.");
constexpr auto largerJoint =
    QT_TRANSLATE_NOOP("Text", "Enlarge the column, or deepen the beams so that they need less steel.");
constexpr auto moreWeb = QT_TRANSLATE_NOOP("Text", "Add horizontal bars, or thicken or lengthen the wall.");
constexpr auto addBoundary = QT_TRANSLATE_NOOP("Text", "Give the wall confined boundary elements of this length.");
constexpr auto deeperLintel = QT_TRANSLATE_NOOP("Text", "Thicken the wall or change the opening.");
constexpr auto addDiagonals = QT_TRANSLATE_NOOP(
    "Text", "It needs two groups of diagonal bars, each of area Avd, which must be designed separately.");
constexpr auto addLintelBars =
    QT_TRANSLATE_NOOP("Text", "It needs bars of its own over the opening, which must be designed separately.");
constexpr auto addJointBars = QT_TRANSLATE_NOOP("Text", "A member at this joint slopes, or has no bars.");
constexpr auto designProfile = QT_TRANSLATE_NOOP(
    "Text",
    "The section is of steel or of a general shape. Take its forces from the analysis and design it separately.");
constexpr auto designBrace = QT_TRANSLATE_NOOP("Text", "It carries axial force and bending together, and may buckle. "
                                                       "Take its forces from the analysis and design it separately.");
constexpr auto designPanel = QT_TRANSLATE_NOOP(
    "Text", "It does not reach from floor to floor. Take its stresses from the analysis and design it separately.");
constexpr auto addColumnBars = QT_TRANSLATE_NOOP("Text", "The wall works as one section with its columns, and one of "
                                                         "them has no bars. Give them, or use Propose reinforcement.");
constexpr auto designAsColumn =
    QT_TRANSLATE_NOOP("Text", "With this much compression the beam must be designed separately, as a column.");
} // namespace remedy

constexpr RuleText ruleTexts[] = {
    {Rule::NoBars, "reinforcement", RuleGroup::Detailing, "", QT_TRANSLATE_NOOP("Text", "Reinforcement"), "", "", "",
     remedy::addBars, Verdict::NotChecked},
    {Rule::NotConcrete, "profile", RuleGroup::Detailing, "",
     QT_TRANSLATE_NOOP("Text", "Member that is not of reinforced concrete"), "", "", "", remedy::designProfile,
     Verdict::NotChecked},
    {Rule::SlopingMember, "sloping-member", RuleGroup::Detailing, "",
     QT_TRANSLATE_NOOP("Text", "Brace or sloping beam"), "", "", "", remedy::designBrace, Verdict::NotChecked},
    {Rule::PartHeightWall, "part-height-wall", RuleGroup::Detailing, "",
     QT_TRANSLATE_NOOP("Text", "Wall of part height"), "", "", "", remedy::designPanel, Verdict::NotChecked},
    {Rule::WallColumnWithoutBars, "wall-interaction", RuleGroup::Bending, "18.10.5",
     QT_TRANSLATE_NOOP("Text", "Wall under axial force and bending"), "", "", "", remedy::addColumnBars,
     Verdict::NotChecked},
    {Rule::JointWithoutBars, "joint-shear", RuleGroup::Joints, "18.7.3, 18.8",
     QT_TRANSLATE_NOOP("Text", "Beam-column joint"), "", "", "", remedy::addJointBars, Verdict::NotChecked},
    {Rule::ConcreteGrade, "concrete-grade", RuleGroup::Detailing, "19.2.1.1",
     QT_TRANSLATE_NOOP("Text", "Least concrete strength"), "f'c,min ≤ f'c", "MPa", "", remedy::strongerConcrete},
    {Rule::SteelGrade, "steel-grade", RuleGroup::Detailing, "20.2.2.4",
     QT_TRANSLATE_NOOP("Text", "Greatest yield strength"), "fy ≤ fy,max", "MPa", "", remedy::milderSteel},
    {Rule::BeamFlexure, "beam-flexure", RuleGroup::Bending, "9.5.1.1", QT_TRANSLATE_NOOP("Text", "Beam in bending"),
     "Mu ≤ φ Mn", "kN·m", "φ = %1; Mn = %2 kN·m; c = %3 mm; εt = %4", remedy::moreBars},
    {Rule::BeamShear, "beam-shear", RuleGroup::Shear, "22.5.1.1", QT_TRANSLATE_NOOP("Text", "Beam in shear"),
     "Vu ≤ 0.75 (0.17 √f'c bw d + Av fyt d / s)", "kN", "Vc = %1 kN; Vs = %2 kN; d = %3 mm; s = %4 mm",
     remedy::moreTies},
    {Rule::BeamTorsion, "beam-torsion", RuleGroup::Detailing, "22.7.4.1",
     QT_TRANSLATE_NOOP("Text", "Beam torsion below the threshold"), "Tu ≤ 0.75 × 0.083 √f'c Acp² / pcp", "kN·m", "",
     remedy::designTorsion, Verdict::NotChecked},
    {Rule::BeamCompression, "beam-compression", RuleGroup::Detailing, "9.5.2.1",
     QT_TRANSLATE_NOOP("Text", "Beam compression below the threshold"), "Pu ≤ 0.1 f'c Ag", "kN", "",
     remedy::designAsColumn, Verdict::NotChecked},
    {Rule::BeamProbableShear, "beam-capacity-shear", RuleGroup::Shear, "18.6.5",
     QT_TRANSLATE_NOOP("Text", "Capacity shear of a beam"), "Ve = (Mpr1 + Mpr2) / ln + Vg ≤ 0.75 (Vc + Vs)", "kN",
     "Mpr1 + Mpr2 = %1 kN·m; ln = %2 m; Vg = %3 kN; Vc = %4 kN; Vs = %5 kN", remedy::moreTies},
    {Rule::BeamNominalShear, "beam-capacity-shear", RuleGroup::Shear, "18.4.2.3",
     QT_TRANSLATE_NOOP("Text", "Capacity shear of a beam"), "min((Mn1 + Mn2) / ln + Vg; Vu(2 E)) ≤ 0.75 (Vc + Vs)",
     "kN", "Mn1 + Mn2 = %1 kN·m; ln = %2 m; Vg = %3 kN; Vc = %4 kN; Vs = %5 kN", remedy::moreTies},
    {Rule::BeamLeastSteel, "beam-least-steel", RuleGroup::Detailing, "9.6.1.2",
     QT_TRANSLATE_NOOP("Text", "Least steel in a beam"), "max(0.25 √f'c; 1.4) bw d / fy ≤ As", "mm²",
     "bw = %1 mm; d = %2 mm", remedy::moreBars},
    {Rule::BeamStrain, "beam-strain", RuleGroup::Detailing, "9.3.3.1",
     QT_TRANSLATE_NOOP("Text", "Tensile strain of a beam"), "0.004 ≤ εt", "", "c = %1 mm", remedy::largerSection},
    {Rule::BeamMostSteel, "beam-most-steel", RuleGroup::Detailing, "18.6.3.1",
     QT_TRANSLATE_NOOP("Text", "Most steel in a beam"), "As / (bw d) ≤ 2.5 %", "%",
     "As = %1 mm²; bw = %2 mm; d = %3 mm", remedy::largerSection},
    {Rule::BeamTwoBars, "beam-continuous-bars", RuleGroup::Detailing, "18.6.3.1, 18.4.2.1",
     QT_TRANSLATE_NOOP("Text", "Two continuous bars at top and bottom"), "2 ≤ n", "", "", remedy::moreBars},
    {Rule::BeamMomentShare, "beam-moment-share", RuleGroup::Detailing, "18.6.3.2, 18.4.2.2",
     QT_TRANSLATE_NOOP("Text", "Least bending strength along a beam"), "k × Mn,max ≤ Mn", "kN·m",
     "k = %1; Mn,max = %2 kN·m", remedy::moreBars},
    {Rule::BeamTieSpacing, "beam-tie-spacing", RuleGroup::Detailing, "9.7.6.2.2",
     QT_TRANSLATE_NOOP("Text", "Spacing of stirrups"), "s ≤ k × min(d / 2; 600)", "mm", "k = %1; d = %2 mm",
     remedy::closerTies},
    {Rule::BeamLeastTies, "beam-least-ties", RuleGroup::Detailing, "9.6.3.3",
     QT_TRANSLATE_NOOP("Text", "Least area of stirrups"), "max(0.062 √f'c; 0.35) bw s / fyt ≤ Av", "mm²", "s = %1 mm",
     remedy::closerTies},
    {Rule::BeamSpecialHoops, "beam-hoop-spacing", RuleGroup::Detailing, "18.6.4.4",
     QT_TRANSLATE_NOOP("Text", "Spacing of hoops at a beam's ends"), "s ≤ min(d / 4; 6 db; 150)", "mm",
     "d = %1 mm; db = %2 mm", remedy::closerTies},
    {Rule::BeamIntermediateHoops, "beam-hoop-spacing", RuleGroup::Detailing, "18.4.2.4",
     QT_TRANSLATE_NOOP("Text", "Spacing of hoops at a beam's ends"), "s ≤ min(d / 4; 8 db; 24 dt; 300)", "mm",
     "d = %1 mm; db = %2 mm; dt = %3 mm", remedy::closerTies},
    {Rule::BeamSpan, "beam-span", RuleGroup::Detailing, "18.6.2.1", QT_TRANSLATE_NOOP("Text", "Clear span of a beam"),
     "4 d ≤ ln", "m", "d = %1 mm", remedy::shallowerBeam},
    {Rule::BeamWidth, "beam-width", RuleGroup::Detailing, "18.6.2.1", QT_TRANSLATE_NOOP("Text", "Width of a beam"),
     "min(0.3 h; 250) ≤ bw", "mm", "h = %1 mm", remedy::largerSection},
    {Rule::ColumnInteraction, "column-interaction", RuleGroup::Bending, "10.5.1.1, 22.4",
     QT_TRANSLATE_NOOP("Text", "Column under axial force and bending"), "(Pu; Mu,y; Mu,z) / φ (Pn; Mn,y; Mn,z) ≤ 1", "",
     "Pu = %1 kN; Mu,y = %2 kN·m; Mu,z = %3 kN·m; δ = %4; φ = %5", remedy::moreBars},
    {Rule::ColumnSlenderness, "column-slenderness", RuleGroup::Detailing, "6.2.6, 6.6.4",
     QT_TRANSLATE_NOOP("Text", "Moment magnification of a column"), "δs × Cm / (1 − Pu / (0.75 Pc)) ≤ 1.4", "",
     "δs = %1; lu / r = %2; Cm = %3; Pu = %4 kN; Pc = %5 kN", remedy::largerSection},
    {Rule::ColumnShear, "column-shear", RuleGroup::Shear, "22.5.1.1", QT_TRANSLATE_NOOP("Text", "Column in shear"),
     "Vu ≤ 0.75 (Vc + Av fyt d / s)", "kN", "Nu = %1 kN; Vc = %2 kN; Vs = %3 kN; d = %4 mm; s = %5 mm",
     remedy::moreTies},
    {Rule::ColumnProbableShear, "column-capacity-shear", RuleGroup::Shear, "18.7.6",
     QT_TRANSLATE_NOOP("Text", "Capacity shear of a column"), "Ve = max((Mpr1 + Mpr2) / lu; Vu) ≤ 0.75 (Vc + Vs)", "kN",
     "Mpr1 + Mpr2 = %1 kN·m; lu = %2 m; Nu = %3 kN; Vc = %4 kN; Vs = %5 kN", remedy::moreTies},
    {Rule::ColumnNominalShear, "column-capacity-shear", RuleGroup::Shear, "18.4.3.1",
     QT_TRANSLATE_NOOP("Text", "Capacity shear of a column"), "min((Mn1 + Mn2) / lu; Vu(Ω0 E)) ≤ 0.75 (Vc + Vs)", "kN",
     "Mn1 + Mn2 = %1 kN·m; lu = %2 m; Nu = %3 kN; Vc = %4 kN; Vs = %5 kN", remedy::moreTies},
    {Rule::ColumnLeastSteel, "column-least-steel", RuleGroup::Detailing, "10.6.1.1",
     QT_TRANSLATE_NOOP("Text", "Least steel in a column"), "1 % ≤ Ast / Ag", "%", "Ast = %1 mm²", remedy::moreBars},
    {Rule::ColumnMostSteel, "column-most-steel", RuleGroup::Detailing, "10.6.1.1, 18.7.4.1",
     QT_TRANSLATE_NOOP("Text", "Most steel in a column"), "Ast / Ag ≤ ρmax", "%", "Ast = %1 mm²",
     remedy::largerSection},
    {Rule::ColumnBarSpacing, "column-bar-spacing", RuleGroup::Detailing, "25.2.3",
     QT_TRANSLATE_NOOP("Text", "Clear distance between a column's bars"), "max(40; 1.5 db) ≤ a", "mm", "db = %1 mm",
     remedy::fewerBars},
    {Rule::ColumnTieSpacing, "column-tie-spacing", RuleGroup::Detailing, "25.7.2.1",
     QT_TRANSLATE_NOOP("Text", "Spacing of ties"), "s ≤ min(16 db; 48 dt; b)", "mm",
     "db = %1 mm; dt = %2 mm; b = %3 mm", remedy::closerTies},
    {Rule::ColumnIntermediateHoops, "column-hoop-spacing", RuleGroup::Detailing, "18.4.3.3",
     QT_TRANSLATE_NOOP("Text", "Spacing of hoops at a column's ends"), "s ≤ min(8 db; 24 dt; b / 2; 300)", "mm",
     "db = %1 mm; dt = %2 mm; b = %3 mm", remedy::closerTies},
    {Rule::ColumnSpecialHoops, "column-hoop-spacing", RuleGroup::Detailing, "18.7.5.3",
     QT_TRANSLATE_NOOP("Text", "Spacing of hoops at a column's ends"),
     "s ≤ min(b / 4; 6 db; so); so = 100 + (350 − hx) / 3", "mm", "b = %1 mm; db = %2 mm; so = %3 mm; lo = %4 mm",
     remedy::closerTies},
    {Rule::ColumnMiddleHoops, "column-middle-hoop-spacing", RuleGroup::Detailing, "18.7.5.5",
     QT_TRANSLATE_NOOP("Text", "Spacing of hoops between a column's ends"), "s ≤ min(6 db; 150)", "mm", "db = %1 mm",
     remedy::closerTies},
    {Rule::ColumnLegSpacing, "column-leg-spacing", RuleGroup::Detailing, "18.7.5.2",
     QT_TRANSLATE_NOOP("Text", "Distance between the legs of hoops"), "hx ≤ hx,max", "mm", "Pu / (Ag f'c) = %1",
     remedy::moreLegs},
    {Rule::ColumnConfinement, "column-confinement", RuleGroup::Detailing, "18.7.5.4",
     QT_TRANSLATE_NOOP("Text", "Confinement of a column"),
     "s bc max(0.3 (Ag / Ach − 1) f'c; 0.09 f'c; 0.2 kf kn Pu / Ach) / fyt ≤ Ash", "mm²",
     "s = %1 mm; bc = %2 mm; Ag / Ach = %3; Pu / (Ag f'c) = %4", remedy::moreLegs},
    {Rule::ColumnSpiral, "column-confinement", RuleGroup::Detailing, "18.7.5.4",
     QT_TRANSLATE_NOOP("Text", "Confinement of a column"),
     "max(0.45 (Ag / Ach − 1) f'c; 0.12 f'c; 0.35 kf Pu / Ach) / fyt ≤ ρs", "%",
     "s = %1 mm; Dc = %2 mm; Ag / Ach = %3; Pu / (Ag f'c) = %4", remedy::closerTies},
    {Rule::ColumnSize, "column-size", RuleGroup::Detailing, "18.7.2.1",
     QT_TRANSLATE_NOOP("Text", "Least side of a column"), "max(300; 0.4 h) ≤ b", "mm", "h = %1 mm",
     remedy::largerSection},
    {Rule::StrongColumn, "strong-column", RuleGroup::Joints, "18.7.3.2",
     QT_TRANSLATE_NOOP("Text", "Strong column, weak beam"), "1.2 ΣMnb ≤ ΣMnc", "kN·m",
     "ΣMnb = %1 kN·m; ΣMnc = %2 + %3 kN·m", remedy::strongerColumns},
    {Rule::StrongColumnAtRoof, "strong-column-roof", RuleGroup::Joints, "18.7.3.2",
     QT_TRANSLATE_NOOP("Text", "Strong column, weak beam at the top of a column"), "1.2 ΣMnb ≤ Mnc", "kN·m",
     "ΣMnb = %1 kN·m", remedy::roofHinge, Verdict::Note},
    {Rule::JointShear, "joint-shear", RuleGroup::Joints, "18.8.4.1",
     QT_TRANSLATE_NOOP("Text", "Shear in a beam-column joint"), "1.25 fy ΣAs − Vcol ≤ 0.85 γ √f'c Aj", "kN",
     "1.25 fy ΣAs = %1 kN; Vcol = %2 kN; γ = %3; Aj = %4 m²", remedy::largerJoint},
    {Rule::JointDepth, "joint-depth", RuleGroup::Detailing, "18.8.2.3",
     QT_TRANSLATE_NOOP("Text", "Depth of a joint that bars pass through"), "20 db ≤ h", "mm", "db = %1 mm",
     remedy::largerJoint},
    {Rule::WallInteraction, "wall-interaction", RuleGroup::Bending, "11.5.1.1, 18.10.5",
     QT_TRANSLATE_NOOP("Text", "Wall under axial force and bending"), "(Pu; Mu; Mu,t) / φ (Pn; Mn; Mn,t) ≤ 1", "",
     "Pu = %1 kN; Mu = %2 kN·m; Mu,t = %5 kN·m; φ = %3; lw = %4 m", remedy::moreBars},
    {Rule::WallSpecialShear, "wall-shear", RuleGroup::Shear, "18.10.4.1, 21.2.4.1",
     QT_TRANSLATE_NOOP("Text", "Wall in shear"), "Vu ≤ φ Acv min(αc √f'c + ρt fy; 0.83 √f'c)", "kN",
     "φ = %1; Acv = %2 m²; αc = %3; ρt = %4; Vn = %5 kN", remedy::moreWeb},
    {Rule::WallOrdinaryShear, "wall-shear", RuleGroup::Shear, "11.5.4", QT_TRANSLATE_NOOP("Text", "Wall in shear"),
     "Vu ≤ 0.75 (Vc + Av fyt d / s); d = 0.8 lw", "kN", "Vc = %1 kN; Vs = %2 kN", remedy::moreWeb},
    {Rule::WallStoreyShear, "wall-storey-shear", RuleGroup::Shear, "18.10.4.4",
     QT_TRANSLATE_NOOP("Text", "Shear in a storey's parallel walls together"), "ΣVu ≤ Σ φ 0.66 Acv √f'c", "kN",
     "ΣAcv = %1 m²", remedy::largerSection},
    {Rule::WallLeastSteel, "wall-least-steel", RuleGroup::Detailing, "11.6, 18.10.2.1, 18.10.4.3",
     QT_TRANSLATE_NOOP("Text", "Least steel in a wall"), "ρmin ≤ ρ", "%", "hw / lw = %1", remedy::moreBars},
    {Rule::WallBarSpacing, "wall-bar-spacing", RuleGroup::Detailing, "11.7, 18.10.2.1",
     QT_TRANSLATE_NOOP("Text", "Spacing of a wall's bars"), "s ≤ min(3 t; 450)", "mm", "", remedy::moreBars},
    {Rule::WallCurtains, "wall-curtains", RuleGroup::Detailing, "11.7.2.3, 18.10.2.2",
     QT_TRANSLATE_NOOP("Text", "Two curtains of bars"), "2 ≤ n", "", "Vu = %1 kN; 0.17 Acv √f'c = %2 kN; hw / lw = %3",
     remedy::moreBars},
    {Rule::WallBoundaryByDrift, "wall-boundary", RuleGroup::Detailing, "18.10.6.2, 18.10.6.4",
     QT_TRANSLATE_NOOP("Text", "Length of a wall's boundary elements"),
     "c ≥ lw / (600 × 1.5 δu / hw) → max(c − 0.1 lw; c / 2) ≤ lbe", "m",
     "c = %1 m; lw / (600 × 1.5 δu / hw) = %2 m; δu / hw = %3; Pu = %4 kN", remedy::addBoundary},
    {Rule::WallBoundaryByStress, "wall-boundary", RuleGroup::Detailing, "18.10.6.3, 18.10.6.4",
     QT_TRANSLATE_NOOP("Text", "Length of a wall's boundary elements"), "σ > σmax → max(c − 0.1 lw; c / 2) ≤ lbe", "m",
     "c = %1 m; σmax = %2 MPa; σ = %3 MPa; Pu = %4 kN", remedy::addBoundary},
    {Rule::WallBoundaryWidth, "wall-boundary-width", RuleGroup::Detailing, "18.10.6.4",
     QT_TRANSLATE_NOOP("Text", "Thickness of a boundary element"), "hu / 16 ≤ b", "mm", "hu = %1 m",
     remedy::largerSection},
    {Rule::WallBoundaryHoops, "wall-boundary-hoops", RuleGroup::Detailing, "18.10.6.4",
     QT_TRANSLATE_NOOP("Text", "Spacing of a boundary element's hoops"), "s ≤ min(b / 3; 6 db; so)", "mm",
     "b = %1 mm; db = %2 mm; so = %3 mm", remedy::closerTies},
    {Rule::WallBoundaryLegs, "wall-boundary-legs", RuleGroup::Detailing, "18.10.6.4",
     QT_TRANSLATE_NOOP("Text", "Distance between the legs of hoops"), "hx ≤ min(350; 2 b / 3)", "mm", "b = %1 mm",
     remedy::moreLegs},
    {Rule::WallBoundaryConfinement, "wall-boundary-confinement", RuleGroup::Detailing, "18.10.6.4",
     QT_TRANSLATE_NOOP("Text", "Confinement of a boundary element"),
     "s bc max(0.3 (Ag / Ach − 1); 0.09) f'c / fyt ≤ Ash", "mm²", "s = %1 mm; bc = %2 mm; Ag / Ach = %3",
     remedy::moreLegs},
    {Rule::CouplingShearLimit, "coupling-shear-limit", RuleGroup::Shear, "18.10.7.4",
     QT_TRANSLATE_NOOP("Text", "Greatest shear in a coupling beam"), "Vu ≤ φ 0.83 √f'c Acw", "kN",
     "φ = %1; Acw = %2 m²", remedy::deeperLintel},
    {Rule::CouplingDiagonals, "coupling-diagonals", RuleGroup::Detailing, "18.10.7.2",
     QT_TRANSLATE_NOOP("Text", "Coupling beam without diagonal bars"), "ln / h < 2 → Vu ≤ 0.33 √f'c Acw", "kN",
     "ln / h = %1; Avd = Vu / (2 × 0.85 fy sin α) = %2 mm²", remedy::addDiagonals, Verdict::NotChecked},
    {Rule::CouplingShear, "coupling-shear", RuleGroup::Shear, "22.5.1.1",
     QT_TRANSLATE_NOOP("Text", "Coupling beam in shear, with the wall's own bars"), "Vu ≤ 0.75 (Vc + Av fyt d / s)",
     "kN", "Vc = %1 kN; Vs = %2 kN; h = %3 m", remedy::addLintelBars, Verdict::NotChecked},
    {Rule::CouplingFlexure, "coupling-flexure", RuleGroup::Bending, "9.5.1.1",
     QT_TRANSLATE_NOOP("Text", "Coupling beam in bending, with the wall's own bars"), "Mu = Vu ln / 2 ≤ φ Mn", "kN·m",
     "Vu = %1 kN; ln = %2 m; h = %3 m; φ = %4", remedy::addLintelBars, Verdict::NotChecked},
};

static_assert(
    [] {
        int index = 0;
        for (const RuleText& text : ruleTexts) {
            if (text.rule != static_cast<Rule>(index++))
                return false;
        }
        return true;
    }(),
    "The table follows the order of Rule.");

} // namespace

const RuleText& ruleText(Rule rule) {
    return ruleTexts[static_cast<int>(rule)];
}

} // namespace kokoh
