#include "solver/design/member_design.h"

#include "model/text.h"
#include "solver/design/frame_joints.h"

#include <algorithm>

namespace kokoh {
namespace {

Findings beamFindings(const Structure& structure, const FrameJoints& joints, const BeamDemand& demand,
                      const Span& span) {
    const Reinforced<BeamStrength> beam{structure.sectionOf(span), *joints.nominal().beam(span),
                                        *joints.probable().beam(span)};
    const Strengths& strengths = demand.detailing == Detailing::Special ? joints.probable() : joints.nominal();
    const auto atEnd = [&](int end) -> const BeamStrength* {
        if (demand.endSpans[end] < 0)
            return nullptr;
        const BeamStrength* strength = strengths.beam(structure.spans[demand.endSpans[end]]);
        return strength ? strength : strengths.beam(span);
    };
    Findings findings;
    checkBeamBars(findings, beam, demand);
    checkBeamTies(findings, beam, demand, swayMoment(atEnd(0), atEnd(1)));
    checkBeamSize(findings, beam, demand);
    checkMaterials(findings, structure.building, beam.section, demand.detailing);
    return findings;
}

Findings columnFindings(const Structure& structure, const FrameJoints& joints, const ColumnDemand& demand, int index) {
    const Span& span = structure.spans[index];
    const Reinforced<ColumnStrength> column{structure.sectionOf(span), *joints.nominal().column(span),
                                            *joints.probable().column(span)};
    Findings findings;
    checkColumnBars(findings, column, demand);
    checkColumnTies(findings, column, demand, joints.probableBeamMoments(index));
    joints.check(findings, index);
    checkColumnSize(findings, column.section, demand);
    checkMaterials(findings, structure.building, column.section, demand.detailing);
    return findings;
}

/// By the web's section and the key of the outline.
using KnownWalls = std::map<std::pair<int, std::vector<long>>, std::optional<WallSectionStrength>>;

Findings pierFindings(const Structure& structure, KnownWalls& known, const WallDemand& demand, const Pier& pier) {
    const Section& section = structure.sectionOf(pier);
    if (!isReinforced(section))
        return {{Rule::NoBars}};
    const auto [entry, added] = known.try_emplace({pier.section, strengthKeyOf(structure, demand.outline)});
    if (added)
        entry->second = wallSectionStrength(structure, section, demand.outline);
    if (!entry->second)
        return {{Rule::WallColumnWithoutBars}};
    const ReinforcedWall wall{structure.building, section, *entry->second};
    Findings findings;
    checkWallBars(findings, wall, demand);
    checkWallWeb(findings, wall, demand);
    checkWallBoundary(findings, wall, demand);
    checkMaterials(findings, structure.building, wall.section, demand.detailing);
    return findings;
}

/// Each pier's own greatest shear is summed, though they may come from different combinations.
void checkWallsTogether(const Structure& structure, std::vector<Findings>& piers) {
    const auto shearOf = [&](std::size_t pier) {
        const auto found = std::ranges::find(piers[pier], Rule::WallSpecialShear, &Finding::rule);
        return found == piers[pier].end() ? std::nullopt : std::optional(*found);
    };
    for (std::size_t index = 0; index < piers.size(); ++index) {
        if (!shearOf(index))
            continue;
        const Pier& pier = structure.piers[index];
        Finding together{Rule::WallStoreyShear};
        for (std::size_t other = 0; other < piers.size(); ++other) {
            const Pier& beside = structure.piers[other];
            if (beside.piece.storey != pier.piece.storey ||
                std::abs(cross(unit(pier.to - pier.from), unit(beside.to - beside.from))) > 0.1)
                continue;
            if (const auto shear = shearOf(other)) {
                const double phi = shear->terms[0];
                const SquareMetres area = shear->terms[1];
                together.demand += shear->demand;
                together.capacity += phi * sni2847::sharedWallShearCap * area *
                                     std::sqrt(structure.building.concreteOf(structure.sectionOf(beside)).fc) *
                                     kPaPerMPa;
                together.terms[0] += area;
            }
        }
        piers[index].push_back(together);
    }
}

void checkPanels(MemberDesign& design) {
    const Structure& structure = *design.structure;
    std::vector<Findings> piers;
    KnownWalls known;
    for (const Pier& pier : structure.piers)
        piers.push_back(pierFindings(structure, known, design.demands.walls[piers.size()], pier));
    checkWallsTogether(structure, piers);
    for (const Panel& panel : structure.panels)
        design.panels.push_back(panel.partHeight ? Findings{{Rule::PartHeightWall}} : Findings());
    for (std::size_t pier = 0; pier < piers.size(); ++pier) {
        for (const int panel : structure.piers[pier].panels)
            design.panels[panel] = piers[pier];
    }
    for (const CouplingDemand& coupling : design.demands.couplings) {
        if (isReinforced(structure.sectionOf(structure.panels[coupling.panel])))
            checkCouplingBeam(design.panels[coupling.panel], structure, coupling);
    }
}

template <class Part>
void gatherPieces(std::map<Piece, PieceDesign>& pieces, const std::vector<Part>& parts,
                  const std::vector<Findings>& findings) {
    for (std::size_t index = 0; index < parts.size(); ++index) {
        PieceDesign& piece = pieces[parts[index].piece];
        piece.section = parts[index].section;
        for (const Finding& finding : findings[index])
            keepWorst(piece.findings, finding);
    }
}

Check omission(const char* key, const QString& label, const QString& clause, const QString& reason) {
    Check check;
    check.key = QString::fromUtf8(key);
    check.working = {label, QStringLiteral("SNI 2847:2019 %1").arg(clause), {}, {}};
    check.remark = reason;
    return check;
}

} // namespace

std::vector<Check> MemberDesign::checksOf(const Piece& piece) const {
    std::vector<Check> checks;
    if (const auto found = pieces.find(piece); found != pieces.end()) {
        for (const Finding& finding : found->second.findings)
            checks.push_back(checkOf(finding, pieceName(structure->building, piece), piece, combinations));
    }
    return checks;
}

std::vector<Check> MemberDesign::governingChecks() const {
    std::map<std::pair<int, Rule>, std::pair<const Finding*, const Piece*>> worst;
    for (const auto& [piece, design] : pieces) {
        for (const Finding& finding : design.findings) {
            auto& kept = worst[{design.section, finding.rule}];
            if (!kept.first || finding.ratio() > kept.first->ratio())
                kept = {&finding, &piece};
        }
    }
    std::vector<Check> checks;
    for (const auto& [key, kept] : worst) {
        const QString where = QStringLiteral("%1 (%2)").arg(pieceName(structure->building, *kept.second),
                                                            structure->building.sections[key.first].name);
        checks.push_back(checkOf(*kept.first, where, *kept.second, combinations));
    }
    return checks;
}

std::vector<Check> MemberDesign::omissions() const {
    const Building& building = structure->building;
    std::vector<Check> checks;
    const auto lacks = [&](Detailing sni1726::System::*part) {
        return building.seismic && (sni1726::systemOf(*building.seismic, Axis::X).*part == Detailing::None ||
                                    sni1726::systemOf(*building.seismic, Axis::Y).*part == Detailing::None);
    };
    if (!building.seismic)
        checks.push_back(omission("seismic-detailing", Text::tr("Seismic design of members"), "18",
                                  Text::tr("The building has no site, so members are checked without an earthquake and "
                                           "without sway magnification.")));
    if ((lacks(&sni1726::System::frames) && !structure->spans.empty()) ||
        (lacks(&sni1726::System::walls) && !structure->panels.empty()))
        checks.push_back(omission(
            "members-outside-system", Text::tr("Members outside the seismic system"), "18.14",
            Text::tr("They are checked for their forces as ordinary members, but not at the design displacement.")));
    if (frameDetailing(building, {1, 1}) == Detailing::Special && !building.slabs.empty())
        checks.push_back(omission(
            "slab-bars", Text::tr("Slab bars in the strength of beams"), "18.7.3.2",
            Text::tr("The model has no slab bars. They add to ΣMnb, so keep a margin in the strong-column rule.")));
    if (!structure->panels.empty())
        checks.push_back(omission("wall-out-of-plane", Text::tr("Walls out of their plane"), "11.5.1.1",
                                  Text::tr("Across a wall, only the moments of the columns on it are counted.")));
    if (std::ranges::any_of(structure->plates, &Plate::bends))
        checks.push_back(omission(
            "bending-slabs", Text::tr("Slabs that bend"), "8.5, 22.6",
            Text::tr("They take load off the beams. Design their bars, and check punching shear, separately.")));
    if (!std::ranges::all_of(building.storeys, &Storey::rigidFloor))
        checks.push_back(
            omission("diaphragms", Text::tr("Floors that are not rigid"), "12, 18.12",
                     Text::tr("Forces in the plane of the slabs, and the beams' sideways bending, are not checked.")));
    checks.push_back(omission("anchorage", Text::tr("Anchorage, splices, deflection, slabs and foundations"),
                              "7, 8, 13, 24, 25", Text::tr("The model does not describe what these need.")));
    return checks;
}

MemberDesign checkMembers(const SolvedLoads& loads, const JobControl& control) {
    const Structure& structure = loads.structure();
    MemberDesign design;
    design.structure = loads.sharedStructure();
    design.combinations = loads.combinations();
    design.demands = designDemands(loads, control.part(0, 0.7));
    const FrameJoints joints(structure, design.demands);
    for (int index = 0; index < std::ssize(structure.spans); ++index) {
        control.advance(0.7 + 0.3 * index / static_cast<double>(structure.spans.size()));
        const Span& span = structure.spans[index];
        if (!hasRules(structure, span))
            design.spans.push_back({{structure.sectionOf(span).profile ? Rule::NotConcrete : Rule::SlopingMember}});
        else if (!isReinforced(structure.sectionOf(span)))
            design.spans.push_back({{Rule::NoBars}});
        else if (span.isColumn())
            design.spans.push_back(columnFindings(structure, joints, design.demands.columns[index], index));
        else
            design.spans.push_back(beamFindings(structure, joints, design.demands.beams[index], span));
    }
    checkPanels(design);
    gatherPieces(design.pieces, structure.spans, design.spans);
    gatherPieces(design.pieces, structure.panels, design.panels);
    return design;
}

} // namespace kokoh
