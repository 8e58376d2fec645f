#include "solver/nonlinear/fibres/fibre_section.h"

#include "solver/vectorised.h"

namespace kokoh {
namespace {

constexpr double concreteYieldStrain = 0.003;
constexpr int steelHistoryLanes = 4;

/// Variables declared right inside a simd loop would be turned into arrays, so its body is a call.
template <class Body>
void forEachLane(Body body) {
#pragma omp simd
    for (int i = 0; i < laneCount; ++i)
        body(i);
}

/// Sums kept lane by lane and folded at the end, so that their order is the same on every processor.
template <bool Biaxial>
struct FibreSums {
    Lanes n, nz, k, kz, kzz;
    Lanes ny, ky, kyy, kyz;

    // From minus zero, since the compiler would clear plain zeros by a slow call.
    FibreSums() {
        forEachLane([this](int i) {
            n[i] = nz[i] = k[i] = kz[i] = kzz[i] = -0.0F;
            if constexpr (Biaxial)
                ny[i] = ky[i] = kyy[i] = kyz[i] = -0.0F;
        });
    }

    template <class Block>
    void add(const Block& block, int i, FibreStress fibre) {
        const float force = fibre.stress * block.area[i];
        const float stiffness = fibre.tangent * block.area[i];
        const float z = block.z[i];
        n[i] += force;
        nz[i] += force * z;
        k[i] += stiffness;
        kz[i] += stiffness * z;
        kzz[i] += stiffness * z * z;
        if constexpr (Biaxial) {
            const float y = block.y[i];
            ny[i] += force * y;
            ky[i] += stiffness * y;
            kyy[i] += stiffness * y * y;
            kyz[i] += stiffness * z * y;
        }
    }

    static double fold(const Lanes& lanes) {
        std::array<float, 4> quarter;
#pragma omp simd
        for (int i = 0; i < 4; ++i)
            quarter[i] = (lanes[i] + lanes[i + 8]) + (lanes[i + 4] + lanes[i + 12]);
        return (quarter[0] + quarter[2]) + (quarter[1] + quarter[3]);
    }

    void store(SectionResponse& response) const {
        auto& tangent = response.tangent;
        response.force[0] = fold(n);
        response.force[1] = -fold(nz);
        tangent[0][0] = fold(k);
        tangent[0][1] = tangent[1][0] = -fold(kz);
        tangent[1][1] = fold(kzz);
        if constexpr (Biaxial) {
            response.force[2] = -fold(ny);
            tangent[0][2] = tangent[2][0] = -fold(ky);
            tangent[1][2] = tangent[2][1] = fold(kyz);
            tangent[2][2] = fold(kyy);
        }
    }
};

/// The history that a trial reads, and where it writes its own.
struct HistoryPair {
    const Lanes* __restrict before = nullptr;
    Lanes* __restrict after = nullptr;
};

template <bool Biaxial>
struct PlaneOfStrain {
    float axial, aboutY, aboutZ;

    template <class Block>
    float at(const Block& block, int i) const {
        return Biaxial ? axial - aboutY * block.z[i] - aboutZ * block.y[i] : axial - aboutY * block.z[i];
    }
};

template <bool Tension, bool MayPassPeak, bool Biaxial>
void sumConcrete(const FibreLayout& layout, PlaneOfStrain<Biaxial> strain, HistoryPair history,
                 FibreSums<Biaxial>& sums) {
    const float cracking = layout.crackingStress;
    for (const ConcreteBlock& block : layout.concrete) {
        forEachLane([&](int i) {
            const ConcreteStress concrete =
                concreteStress<MayPassPeak>(block, i, strain.at(block, i), history.before[0][i]);
            history.after[0][i] = concrete.slope;
            sums.add(block, i, concrete.fibre);
            if constexpr (Tension) {
                const CrackStress crack = concreteTension(cracking, concrete, history.before[1][i]);
                history.after[1][i] = crack.integrity;
                sums.add(block, i, crack.fibre);
            }
        });
        history.before += Tension ? 2 : 1;
        history.after += Tension ? 2 : 1;
    }
}

template <bool Biaxial>
void sumBars(const FibreLayout& layout, PlaneOfStrain<Biaxial> strain, HistoryPair history, FibreSums<Biaxial>& sums) {
    const SteelLaw law = layout.steelLaw;
    for (const SteelBlock& block : layout.steel) {
        forEachLane([&](int i) {
            const Lanes* before = history.before;
            const SteelStress steel =
                steelStress(law, strain.at(block, i), {before[0][i], before[1][i], before[2][i], before[3][i]});
            history.after[0][i] = steel.history.plasticStrain;
            history.after[1][i] = steel.history.reach;
            history.after[2][i] = steel.history.tensionGap;
            history.after[3][i] = steel.history.compressionGap;
            sums.add(block, i, steel.fibre);
        });
        history.before += steelHistoryLanes;
        history.after += steelHistoryLanes;
    }
}

/// In the box around them, so it may say no too early, but never too late.
bool barsAreElasticUnder(const FibreLayout& layout, const SectionVector& deformation) {
    const double atTop = std::abs(deformation[0] - deformation[1] * layout.bars.top);
    const double atBottom = std::abs(deformation[0] - deformation[1] * layout.bars.bottom);
    return std::max(atTop, atBottom) + std::abs(deformation[2]) * layout.bars.halfWidth < layout.yieldStrain;
}

template <int Parts>
void addElasticBars(const FibreLayout& layout, const SectionVector& deformation, SectionResponse& response) {
#pragma GCC unroll 3
    for (int i = 0; i < Parts; ++i) {
#pragma GCC unroll 3
        for (int j = 0; j < Parts; ++j) {
            response.force[i] += layout.barStiffness[i][j] * deformation[j];
            response.tangent[i][j] += layout.barStiffness[i][j];
        }
    }
}

/// Elastic bars are given no history.
template <bool Biaxial>
void sumFibres(const FibreLayout& layout, const SectionVector& deformation, HistoryPair concrete, HistoryPair bars,
               SectionResponse& __restrict response) {
    const PlaneOfStrain<Biaxial> strain{static_cast<float>(deformation[0]), static_cast<float>(deformation[1]),
                                        static_cast<float>(deformation[2])};
    FibreSums<Biaxial> sums;
    if (layout.crackingStress > 0)
        sumConcrete<true, true>(layout, strain, concrete, sums);
    else if (layout.faces.squeeze(deformation) < layout.firstPeakStrain)
        sumConcrete<false, false>(layout, strain, concrete, sums);
    else
        sumConcrete<false, true>(layout, strain, concrete, sums);
    if (bars.before)
        sumBars(layout, strain, bars, sums);
    sums.store(response);
    if (!bars.before)
        addElasticBars<Biaxial ? 3 : 2>(layout, deformation, response);
}

KOKOH_VECTORISED void strainFibres(const FibreLayout& layout, const SectionVector& deformation, HistoryPair concrete,
                                   HistoryPair bars, SectionResponse& response) {
    if (layout.biaxial)
        sumFibres<true>(layout, deformation, concrete, bars, response);
    else
        sumFibres<false>(layout, deformation, concrete, bars, response);
}

HingeState stateUnder(const FibreLayout& layout, const SectionVector& deformation) {
    const double stretch = layout.bars.stretch(deformation);
    const double squeeze = layout.faces.squeeze(deformation);
    if (stretch >= layout.steelLaw.ultimateStrain)
        return HingeState::BarRuptured;
    if (squeeze >= spallingStrain)
        return layout.core.squeeze(deformation) >= layout.crushingStrain ? HingeState::Crushed : HingeState::Spalled;
    return stretch >= layout.yieldStrain || squeeze >= concreteYieldStrain ? HingeState::Yielded : HingeState::Elastic;
}

} // namespace

FibreSection::FibreSection(SharedLayout layout) : m_layout(std::move(layout)) {
    const size_t perBlock = m_layout->crackingStress > 0 ? 2 : 1;
    const auto concrete = static_cast<int>(perBlock * m_layout->concrete.size());
    const auto bars = static_cast<int>(steelHistoryLanes * m_layout->steel.size());
    m_concrete = {0, concrete};
    m_bars = {2 * concrete, 2 * concrete + bars};
    m_history.resize(m_bars[1] + bars);
    for (size_t block = 0; block < m_layout->concrete.size(); ++block) {
        m_history[perBlock * block].fill(m_layout->concreteModulus);
        if (perBlock == 2)
            m_history[perBlock * block + 1].fill(1);
    }
    deform({});
}

const SectionResponse& FibreSection::deform(const SectionVector& deformation) {
    const auto pairAt = [this](std::array<int, 2> places) {
        return HistoryPair{m_history.data() + places[0], m_history.data() + places[1]};
    };
    m_barsStayElastic = m_barsElastic && barsAreElasticUnder(*m_layout, deformation);
    strainFibres(*m_layout, deformation, pairAt(m_concrete), m_barsStayElastic ? HistoryPair() : pairAt(m_bars),
                 m_response);
    m_deformation = deformation;
    m_tried = true;
    return m_response;
}

void FibreSection::commit() {
    if (!m_tried)
        return;
    std::swap(m_concrete[0], m_concrete[1]);
    m_barsElastic = m_barsStayElastic;
    if (!m_barsElastic)
        std::swap(m_bars[0], m_bars[1]);
    m_tried = false;
    if (!m_layout->concrete.empty())
        m_state = std::max(m_state, stateUnder(*m_layout, m_deformation));
}

YieldPoint firstYield(const SharedLayout& layout, Kilonewtons axialForce, int plane, double sense) {
    FibreSection section(layout);
    SectionVector unit{};
    unit[1 + plane] = sense;
    const Metres toBar = layout->bars.stretch(unit);
    const Metres toFace = layout->faces.squeeze(unit);
    const double barStrain = layout->steelLaw.yieldStrain();
    // The profiles in which one of the two limits is just reached, from pure tension (0) through balance (1) to pure
    // compression (2). The axial force falls all along them.
    double low = 0;
    double high = 1.95;
    YieldPoint point;
    for (int halving = 0; halving < 14; ++halving) {
        const double along = (low + high) / 2;
        point.byBars = along < 1;
        point.curvature = (barStrain + concreteYieldStrain) / (toBar + toFace) * (1 - std::abs(along - 1));
        SectionVector deformation{point.byBars ? barStrain - point.curvature * toBar
                                               : point.curvature * toFace - concreteYieldStrain};
        deformation[1 + plane] = sense * point.curvature;
        const SectionVector& force = section.deform(deformation).force;
        point.moment = std::abs(force[1 + plane]);
        (force[0] > axialForce ? low : high) = along;
    }
    return point;
}

} // namespace kokoh
