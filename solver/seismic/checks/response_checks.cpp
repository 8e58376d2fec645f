#include "solver/seismic/checks/response_checks.h"

#include "model/standards/arithmetic.h"
#include "model/standards/sni1726/clause.h"
#include "model/text.h"
#include "solver/linear/mesh_response.h"
#include "solver/loads/floor_loads.h"
#include "solver/seismic/checks/judge.h"
#include "solver/seismic/checks/lateral_system.h"
#include "solver/seismic/storey_drift.h"

#include <algorithm>

namespace kokoh {
namespace {

Check driftCheck(const SpectrumResult& spectrum, Axis axis) {
    const ElfResult& elf = spectrum.elf;
    const ElfDirection& lateral = elf.along(axis);
    const std::vector<Metres> drifts = designDrifts(spectrum, axis);
    int worst = 0;
    for (int storey = 1; storey < std::ssize(drifts); ++storey) {
        if (drifts[storey] / lateral.storeys[storey].driftLimit > drifts[worst] / lateral.storeys[worst].driftLimit)
            worst = storey;
    }
    const Metres limit = lateral.storeys[worst].driftLimit;
    const Millimetres height = elf.structure->building.storeys[worst].height * mmPerMetre;
    const bool divided = lateral.driftDivisor != 1;
    Check check{
        .key = QStringLiteral("storey-drift"), .value = drifts[worst], .limit = limit, .unit = QStringLiteral("m")};
    check.working.label = elf.seismic().procedure == SeismicProcedure::Elf
                              ? Text::tr("Storey drift, by equivalent lateral force")
                              : Text::tr("Storey drift, by response spectrum");
    check.working.clause = sni1726::clause(elf.seismic().code, divided ? "7.12.1.1" : "7.12.1");
    check.working.formula = arithmetic(divided ? "Δ = Cd Δe / Ie ≤ Δa / ρ" : "Δ = Cd Δe / Ie ≤ Δa");
    if (elf.driftAtEdges)
        check.working.formula += QStringLiteral("; ") + Text::tr("at the edge, with accidental torsion");
    const Millimetres drift = drifts[worst] * mmPerMetre;
    check.working.numbers =
        arithmetic("{} × {2} / {} = {1} mm",
                   {lateral.system->cd, drift * elf.importance / lateral.system->cd, elf.importance, drift}) +
        atMostSign(check) +
        arithmetic("{3} × {0}", {sni1726::allowableDriftRatio(elf.seismic(), elf.structure->storeyCount()), height}) +
        (divided ? arithmetic(" / {}", {lateral.driftDivisor}) : QString()) +
        arithmetic(" = {1} mm", {limit * mmPerMetre});
    check.where = placeName(*elf.structure, worst, axis);
    check.piece = uprightNear(*elf.structure, worst);
    return judged(check, drifts[worst] <= limit,
                  Text::tr("Add or lengthen walls in this direction, or deepen the beams and columns."));
}

void addStabilityChecks(const ElfResult& elf, Axis axis, std::vector<Check>& checks) {
    const std::vector<StoreyStability> storeys = storeyStability(elf, axis);
    const int worst =
        static_cast<int>(std::ranges::max_element(storeys, {}, &StoreyStability::theta) - storeys.begin());
    const double theta = storeys[worst].theta;
    const ElfStorey& storey = elf.along(axis).storeys[worst];
    const Metres height = elf.structure->building.storeys[worst].height;
    const double cd = elf.along(axis).system->cd;
    const Millimetres drift =
        mmPerMetre * theta * storey.shear * height * cd / (storeys[worst].gravity * elf.importance);

    Check check{.key = QStringLiteral("stability"),
                .working = {Text::tr("Stability coefficient"), sni1726::clause(elf.seismic().code, "7.8.7"),
                            arithmetic("θ = Px Δ Ie / (Vx hsx Cd) ≤ min(0.5 / Cd; 0.25)")},
                .value = theta,
                .limit = storeys[worst].limit,
                .where = placeName(*elf.structure, worst, axis),
                .piece = uprightNear(*elf.structure, worst)};
    check.working.numbers =
        arithmetic("{0} × {1} × {} / ({0} × {0} × {}) = {4}",
                   {storeys[worst].gravity, drift, elf.importance, storey.shear, height * mmPerMetre, cd, theta}) +
        atMostSign(check) + formatNumber(*check.limit, 4);
    checks.push_back(judged(check, theta <= *check.limit, Text::tr("The storey may be unstable. Stiffen it.")));

    const bool included = elf.structure->building.modelling.pDelta;
    check.key = QStringLiteral("p-delta");
    check.limit = 0.1;
    check.working.label = Text::tr("P-delta effect");
    check.working.formula = Text::tr("It may be left out of the analysis while θ ≤ %1").arg(formatNumber(0.1));
    check.working.numbers = arithmetic("θ = {4}", {theta}) + atMostSign(check) + formatNumber(0.1);
    checks.push_back(judged(check, included || theta <= 0.1, Text::tr("Turn on P-delta in linear analyses.")));
    if (included)
        checks.back().remark = Text::tr("The analysis includes P-delta.");
}

Check modalMassCheck(const SpectrumResult& spectrum, Axis axis) {
    const SeismicCode code = spectrum.elf.seismic().code;
    const double share = spectrum.along(axis).massShare;
    Check check{.key = QStringLiteral("modal-mass"),
                .working = {Text::tr("Modal mass participation"), sni1726::clause(code, "7.9.1", "7.9.1.1"),
                            code == SeismicCode::Sni2012 ? arithmetic("Σ Mn / M ≥ 90 %")
                                                         : Text::tr("Σ Mn / M = 100 %, or by the exception ≥ 90 %"),
                            Text::tr("%1 % in %2 of %3 modes")
                                .arg(formatNumber(100 * share, 1))
                                .arg(spectrum.modeCount)
                                .arg(spectrum.elf.modes.size())},
                .value = share,
                .limit = 0.9,
                .where = axisName(axis)};
    return judged(check, share >= 0.9, Text::tr("Use more modes, or let them be found automatically."));
}

/// Two modes count as close if both carry mass one way and their periods are within 15 %.
Check modeSpacingCheck(const SpectrumResult& spectrum) {
    constexpr double telling = 0.01;
    const std::vector<Mode>& modes = spectrum.elf.modes;
    Check check{.key = QStringLiteral("mode-spacing"),
                .working = {Text::tr("Modes far enough apart for SRSS"),
                            sni1726::clause(spectrum.elf.seismic().code, "7.9.3", "7.9.1.3"),
                            arithmetic("Tj / Ti ≤ 0.85"), Text::tr("No two modes share a direction.")},
                .value = 0,
                .limit = 0.85};
    for (const Axis axis : swayAxes(spectrum.elf.structure->building)) {
        int previous = -1;
        for (int mode = 0; mode < spectrum.modeCount; ++mode) {
            if (modes[mode].massShare[axis] < telling)
                continue;
            if (previous >= 0 && modes[mode].period / modes[previous].period > *check.value) {
                check.value = modes[mode].period / modes[previous].period;
                check.working.numbers =
                    arithmetic("{3} s / {3} s = {3}", {modes[mode].period, modes[previous].period, *check.value});
                check.where = Text::tr("Modes %1 and %2, %3").arg(previous + 1).arg(mode + 1).arg(axisName(axis));
            }
            previous = mode;
        }
    }
    return judged(check, *check.value <= *check.limit, Text::tr("Close modes must be combined by CQC."));
}

/// The foot and top joints of columns and wall edges that reach a floor which is not rigid.
std::vector<std::array<int, 2>> uprightsAtFlexibleFloors(const Structure& structure) {
    const std::vector<Storey>& storeys = structure.building.storeys;
    std::vector<std::array<int, 2>> uprights;
    if (std::ranges::all_of(storeys, &Storey::rigidFloor))
        return uprights;
    std::map<std::pair<int, int>, int> floorJoints; // by level and point
    for (int joint = 0; joint < std::ssize(structure.joints); ++joint) {
        if (const Joint& found = structure.joints[joint]; found.drop == 0)
            floorJoints[{found.level, found.point}] = joint;
    }
    for (const auto& [place, top] : floorJoints) {
        const int storey = place.first - 1;
        const auto foot = floorJoints.find({storey, place.second});
        if (foot != floorJoints.end() && structure.joints[top].supported &&
            (!storeys[storey].rigidFloor || (storey > 0 && !storeys[storey - 1].rigidFloor)))
            uprights.push_back({foot->second, top});
    }
    return uprights;
}

} // namespace

std::vector<Metres> designDrifts(const SpectrumResult& spectrum, Axis axis) {
    std::vector<Metres> drifts;
    for (int storey = 0; storey < spectrum.elf.structure->storeyCount(); ++storey) {
        drifts.push_back(spectrum.elf.seismic().procedure == SeismicProcedure::Elf
                             ? spectrum.elf.along(axis).storeys[storey].drift
                             : spectrum.along(axis).storeys[storey].drift);
    }
    return drifts;
}

std::vector<StoreyStability> storeyStability(const ElfResult& elf, Axis axis) {
    const Structure& structure = *elf.structure;
    const std::vector<Gravity> loads = storeyGravityLoads(structure);
    std::vector<StoreyStability> storeys(loads.size());
    Gravity above;
    for (int index = structure.storeyCount() - 1; index >= 0; --index) {
        const ElfStorey& storey = elf.along(axis).storeys[index];
        above += loads[index];
        const double flexibility =
            storey.shear > 0 ? std::abs(storey.elasticDrift) / (storey.shear * structure.building.storeys[index].height)
                             : 0;
        // A P-delta analysis has already amplified the drift under its own loads.
        const double amplified =
            structure.building.modelling.pDelta ? above.combined(pDeltaGravity(structure)) * flexibility : 0;
        storeys[index].gravity = above.combined({1, 1, 1});
        storeys[index].theta = storeys[index].gravity * flexibility / (1 + amplified);
        storeys[index].limit = std::min(0.5 / elf.along(axis).system->cd, 0.25);
    }
    return storeys;
}

std::vector<Check> jointDriftChecks(const LinearAnalysis& analysis, const SpectrumResult& spectrum) {
    const Structure& structure = analysis.structure();
    const std::vector<std::array<int, 2>> uprights = uprightsAtFlexibleFloors(structure);
    std::vector<Check> checks;
    if (uprights.empty())
        return checks;
    for (const Axis axis : swayAxes(structure.building)) {
        const ElfDirection& lateral = spectrum.elf.along(axis);
        const StaticResult moved = analysis.solve({.floorForces = lateral.forces()});
        const std::vector<Metres> drifts = designDrifts(spectrum, axis);
        Check check{
            .key = QStringLiteral("joint-drift"),
            .working = {Text::tr("Drift of single columns and walls"),
                        sni1726::clause(spectrum.elf.seismic().code, "7.12.1"),
                        Text::tr(
                            "Δ × δ / δr ≤ Δa; δ: its drift by lateral force; δr: that if its floors kept their shape")},
            .unit = QStringLiteral("m")};
        for (const auto& [foot, top] : uprights) {
            const int storey = structure.joints[foot].level;
            const auto along = static_cast<int>(axis);
            const Metres own = std::abs(moved.displacements[top][along] - moved.displacements[foot][along]);
            const Metres rigid =
                std::max({std::abs(driftAt(structure, moved.floors, storey, planOf(structure, top), axis)),
                          std::abs(centreDrift(structure, moved.floors, storey, axis)), 1e-9});
            const Metres drift = drifts[storey] * own / rigid;
            const Metres limit = lateral.storeys[storey].driftLimit;
            if (check.value && drift / limit <= *check.value / *check.limit)
                continue;
            check.value = drift;
            check.limit = limit;
            check.working.numbers =
                arithmetic("{1} × {2} / {2} = {1} mm",
                           {drifts[storey] * mmPerMetre, own * mmPerMetre, rigid * mmPerMetre, drift * mmPerMetre}) +
                atMostSign(check) + arithmetic("{1} mm", {limit * mmPerMetre});
            check.where = placeName(structure, storey, axis);
            check.piece = uprightNear(structure, storey, planOf(structure, top));
        }
        checks.push_back(judged(check, check.value <= check.limit,
                                Text::tr("Stiffen this part of the storey, or the slab that holds it."),
                                Verdict::Note));
    }
    return checks;
}

std::vector<Check> modalChecks(const SpectrumResult& spectrum) {
    std::vector<Check> checks;
    for (const Axis axis : swayAxes(spectrum.elf.structure->building))
        checks.push_back(modalMassCheck(spectrum, axis));
    if (spectrum.elf.seismic().combination == ModalCombination::Srss)
        checks.push_back(modeSpacingCheck(spectrum));
    return checks;
}

std::vector<Check> responseChecks(const SpectrumResult& spectrum) {
    const std::vector<Axis> axes = swayAxes(spectrum.elf.structure->building);
    std::vector<Check> checks;
    for (const Axis axis : axes)
        checks.push_back(driftCheck(spectrum, axis));
    for (const Axis axis : axes)
        addStabilityChecks(spectrum.elf, axis, checks);
    if (spectrum.elf.seismic().procedure == SeismicProcedure::Spectrum)
        std::ranges::copy(modalChecks(spectrum), std::back_inserter(checks));
    return checks;
}

} // namespace kokoh
