#include "solver/loads/solved_loads.h"

#include "solver/design/wall_outline.h"
#include "solver/loads/floor_loads.h"
#include "solver/seismic/modal_combination.h"
#include "solver/seismic/storey_drift.h"

#include <algorithm>

namespace kokoh {

struct CaseValues {
    StaticResult result;
    std::vector<double> derived;
};

namespace {

/// Either part is null where it is zero.
using SolvedCase = Ranged<std::shared_ptr<const CaseValues>>;
using SolvedCases = std::array<SolvedCase, loadCaseCount>;

/// Solves loadings, and turns their values into one list and back.
class CaseSolver {
public:
    CaseSolver(const LinearAnalysis& analysis, const DerivedValues& derive) : m_analysis(analysis), m_derive(derive) {}

    std::shared_ptr<const CaseValues> solve(const Loading& loading) const {
        CaseValues values{m_analysis.solve(loading), {}};
        if (m_derive)
            values.derived = m_derive(values.result);
        return std::make_shared<const CaseValues>(std::move(values));
    }
    static std::vector<double> listOf(const CaseValues& values) {
        std::vector<double> list = flatten(values.result);
        list.insert(list.end(), values.derived.begin(), values.derived.end());
        return list;
    }
    /// The size of every value under the torques, plus the same multiple of each of `peaks`, if there are any.
    std::shared_ptr<const CaseValues> rangeOf(const FloorVectors& torques, const std::vector<double>& peaks = {},
                                              double scale = 0) const {
        const auto twisted = solve({.floorForces = torques});
        std::vector<double> list = listOf(*twisted);
        for (std::size_t i = 0; i < list.size(); ++i)
            list[i] = std::abs(list[i]) + (peaks.empty() ? 0 : scale * peaks[i]);
        const std::vector<double> derived(list.end() - std::ssize(twisted->derived), list.end());
        list.resize(list.size() - derived.size());
        return std::make_shared<const CaseValues>(CaseValues{unflatten(list, twisted->result), derived});
    }
    SolvedCase lateralForce(const ElfDirection& direction, double share) const {
        FloorVectors forces;
        FloorVectors torques;
        for (const ElfStorey& storey : direction.storeys) {
            forces.push_back(forceAlong(direction.axis, share * storey.force));
            torques.push_back({0, 0, share * storey.force * storey.eccentricity});
        }
        return {solve({.floorForces = forces}), rangeOf(torques)};
    }

private:
    const LinearAnalysis& m_analysis;
    const DerivedValues& m_derive;
};

Loading staticLoading(const Structure& structure, LoadCase loadCase) {
    switch (loadCase) {
    case LoadCase::Dead:
        return {.gravity = {.dead = 1}};
    case LoadCase::Live:
        return {.gravity = {.live = 1}};
    case LoadCase::RoofLive:
        return {.gravity = {.roofLive = 1}};
    case LoadCase::Soil:
        return {.floorForces = soilForces(structure)};
    default:
        return {.floorForces = windForces(structure, loadCase == LoadCase::WindX ? Axis::X : Axis::Y)};
    }
}

void solveSpectrumCases(const LinearAnalysis& analysis, const CaseSolver& solver, const SpectrumResult& spectrum,
                        const JobControl& control, SolvedCases& cases) {
    std::vector<std::vector<double>> modal(spectrum.modeCount);
    runSideBySide(spectrum.modeCount, control.part(0, 0.7), [&](int mode, const JobControl& step) {
        modal[mode] = CaseSolver::listOf(*solver.solve(analysis.inertiaLoading(spectrum.elf.modes[mode])));
        step.advance(1);
    });
    const std::vector<Axis> axes = swayAxes(analysis.structure().building);
    runSideBySide(static_cast<int>(axes.size()), control.part(0.7, 1), [&](int index, const JobControl& step) {
        const SpectrumDirection& direction = spectrum.along(axes[index]);
        const ModalCombiner combiner(spectrum.elf.modes, direction.modalAmplitudes, spectrum.elf.seismic().combination);
        FloorVectors torques;
        for (const SpectrumStorey& storey : direction.storeys)
            torques.push_back({0, 0, storey.accidentalTorque});
        cases[static_cast<int>(quakeAlong(axes[index]))].range =
            solver.rangeOf(torques, combiner.peaks(modal), direction.forceScale);
        step.advance(1);
    });
}

/// A static earthquake has a sign, so each of its combinations becomes two or four: U3a, U3b and so on.
std::vector<Combination> withEverySign(const std::vector<Combination>& combinations) {
    std::vector<Combination> all;
    for (const Combination& combination : combinations) {
        std::vector<Combination> signs{combination};
        for (const LoadCase quake : {LoadCase::QuakeY, LoadCase::QuakeX}) {
            const std::size_t count = combination.factor(quake) == 0 ? 0 : signs.size();
            for (std::size_t i = 0; i < count; ++i) {
                signs.push_back(signs[i]);
                signs.back().factors[static_cast<int>(quake)] *= -1;
            }
        }
        for (std::size_t i = 0; i < signs.size() && signs.size() > 1; ++i)
            signs[i].name += QChar(u'a' + static_cast<int>(i));
        all.insert(all.end(), signs.begin(), signs.end());
    }
    return all;
}

void accumulate(double& sum, double part, double factor) {
    sum += factor * part;
}

void accumulate(SectionForces& sum, const SectionForces& part, double factor) {
    sum.axial += factor * part.axial;
    sum.shearY += factor * part.shearY;
    sum.shearZ += factor * part.shearZ;
    sum.torsion += factor * part.torsion;
    sum.momentY += factor * part.momentY;
    sum.momentZ += factor * part.momentZ;
}

void accumulate(WallForces& sum, const WallForces& part, double factor) {
    for (const auto cut : {&WallForces::foot, &WallForces::top}) {
        (sum.*cut).axial += factor * (part.*cut).axial;
        (sum.*cut).shear += factor * (part.*cut).shear;
        (sum.*cut).moment += factor * (part.*cut).moment;
    }
}

void accumulate(StaticResult& sum, const StaticResult& part, double factor) {
    addScaled(sum, part, factor);
}

template <class Values, class Pick>
Ranged<Values> combineCases(const SolvedCases& cases, const Combination& combination, Pick pick,
                            Ranged<Values> sum = {}) {
    for (int index = 0; index < loadCaseCount; ++index) {
        const double factor = combination.factors[index];
        if (factor != 0 && cases[index].centre)
            accumulate(sum.centre, pick(*cases[index].centre), factor);
        if (factor != 0 && cases[index].range)
            accumulate(sum.range, pick(*cases[index].range), std::abs(factor));
    }
    return sum;
}

} // namespace

struct SolvedLoads::Cases {
    SharedStructure structure;
    std::shared_ptr<const SpectrumResult> seismic;
    DerivedValues derive;
    SolvedCases solved;
    std::vector<Combination> unsignedCombinations;
    std::vector<Combination> combinations;

    const StaticResult& dead() const { return solved[static_cast<int>(LoadCase::Dead)].centre->result; }
};

SolvedLoads::SolvedLoads(std::shared_ptr<const Cases> cases) : m_cases(std::move(cases)) {}

SolvedLoads::SolvedLoads(const LinearAnalysis& analysis, const JobControl& control, const DerivedValues& derived) {
    const Building& building = analysis.structure().building;
    // Unless other values are asked for, they are those that the member checks need.
    Cases cases{.structure = analysis.sharedStructure(),
                .derive = derived ? derived : wallSectionForces(analysis.structure())};
    const CaseSolver solver(analysis, cases.derive);
    runSideBySide(static_cast<int>(LoadCase::QuakeX), control.part(0, 0.1), [&](int index, const JobControl& step) {
        if (const auto loadCase = static_cast<LoadCase>(index); hasLoadCase(building, loadCase))
            cases.solved[index].centre = solver.solve(staticLoading(analysis.structure(), loadCase));
        step.advance(1);
    });
    if (building.seismic)
        cases.seismic = std::make_shared<const SpectrumResult>(responseSpectrum(analysis));
    cases.unsignedCombinations = building.combinations.empty()
                                     ? codeCombinations(building, cases.seismic ? &cases.seismic->elf : nullptr)
                                     : building.combinations;
    cases.combinations = cases.unsignedCombinations;
    if (building.seismic && building.seismic->procedure == SeismicProcedure::Elf) {
        for (const Axis axis : swayAxes(building))
            cases.solved[static_cast<int>(quakeAlong(axis))] = solver.lateralForce(cases.seismic->elf.along(axis), 1);
        cases.combinations = withEverySign(cases.unsignedCombinations);
    } else if (building.seismic) {
        solveSpectrumCases(analysis, solver, *cases.seismic, control.part(0.1, 1), cases.solved);
    }
    m_cases = std::make_shared<const Cases>(std::move(cases));
}

const Structure& SolvedLoads::structure() const {
    return *m_cases->structure;
}

const SharedStructure& SolvedLoads::sharedStructure() const {
    return m_cases->structure;
}

const SpectrumResult* SolvedLoads::seismic() const {
    return m_cases->seismic.get();
}

bool SolvedLoads::has(LoadCase loadCase) const {
    const SolvedCase& solved = m_cases->solved[static_cast<int>(loadCase)];
    return solved.centre || solved.range;
}

const std::vector<Combination>& SolvedLoads::combinations() const {
    return m_cases->combinations;
}

Ranged<SectionForces> SolvedLoads::span(const Combination& combination, int span, int station) const {
    return combineCases<SectionForces>(m_cases->solved, combination,
                                       [=](const CaseValues& values) { return values.result.spans[span][station]; });
}

Ranged<WallForces> SolvedLoads::pier(const Combination& combination, int pier) const {
    return combineCases<WallForces>(m_cases->solved, combination,
                                    [=](const CaseValues& values) { return values.result.piers[pier]; });
}

Ranged<double> SolvedLoads::derived(const Combination& combination, int index) const {
    return combineCases<double>(m_cases->solved, combination,
                                [=](const CaseValues& values) { return values.derived.at(index); });
}

Ranged<StaticResult> SolvedLoads::whole(const Combination& combination) const {
    StaticResult zero;
    addScaled(zero, m_cases->dead(), 0);
    return combineCases<StaticResult>(m_cases->solved, combination,
                                      [](const CaseValues& values) -> const StaticResult& { return values.result; },
                                      {zero, zero});
}

Envelope SolvedLoads::envelope(const Combination& combination) const {
    const Ranged<StaticResult> ranged = whole(combination);
    Envelope bounds{ranged.centre, ranged.centre};
    addScaled(bounds.least, ranged.range, -1);
    addScaled(bounds.greatest, ranged.range, 1);
    return bounds;
}

Envelope SolvedLoads::envelope() const {
    std::vector<double> least;
    std::vector<double> greatest;
    for (const Combination& combination : combinations()) {
        const Ranged<StaticResult> ranged = whole(combination);
        const std::vector<double> centre = flatten(ranged.centre);
        const std::vector<double> range = flatten(ranged.range);
        least.resize(centre.size(), HUGE_VAL);
        greatest.resize(centre.size(), -HUGE_VAL);
        for (std::size_t i = 0; i < centre.size(); ++i) {
            least[i] = std::min(least[i], centre[i] - range[i]);
            greatest[i] = std::max(greatest[i], centre[i] + range[i]);
        }
    }
    return {unflatten(least, m_cases->dead()), unflatten(greatest, m_cases->dead())};
}

SolvedLoads SolvedLoads::onFramesAlone(const LinearAnalysis& frames, Axis axis, double share) const {
    Cases cases = *m_cases;
    const ElfDirection& lateral = cases.seismic->elf.along(axis);
    if (structure().building.seismic->procedure == SeismicProcedure::Spectrum)
        share *= cases.seismic->along(axis).baseShear / lateral.baseShear;
    cases.solved[static_cast<int>(quakeAlong(axis))] = CaseSolver(frames, cases.derive).lateralForce(lateral, share);
    cases.solved[static_cast<int>(quakeAlong(across(axis)))] = {};

    std::vector<Combination> along;
    for (Combination combination : cases.unsignedCombinations) {
        double& orthogonal = combination.factors[static_cast<int>(quakeAlong(across(axis)))];
        if (hasQuake(combination) && std::abs(combination.factor(quakeAlong(axis))) >= std::abs(orthogonal)) {
            orthogonal = 0;
            along.push_back(combination);
        }
    }
    cases.combinations = withEverySign(along);
    return SolvedLoads(std::make_shared<const Cases>(std::move(cases)));
}

} // namespace kokoh
