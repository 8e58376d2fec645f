#include "solver/nonlinear/elements/fibre_member.h"

#include "solver/nonlinear/elements/in_vectors.h"
#include "solver/nonlinear/elements/line_search.h"

#include <utility>

namespace kokoh {
namespace {

/// A change of strain below this, about a six-hundredth of a bar's yield strain, is left to the tangent.
constexpr double negligibleStrain = 3e-6;
// Shares of the elastic stiffness that keep tangents invertible. They steer iterations and are in no force.
constexpr double leastSectionTangent = 2e-6;
constexpr double leastSpringTangent = 1e-6;

template <size_t N>
SectionVector asSectionVector(const std::array<double, N>& parts) {
    return {parts[0], parts[1], N == 3 ? parts[N - 1] : 0};
}

} // namespace

template <int Planes>
FibreMember<Planes>::FibreMember(const MemberPlan& plan)
    : m_perLength(1 / plan.length), m_spanRotation(plan.spanRotation), m_spanShear(plan.spanShear) {
    m_strength = plan.stations.empty() ? plan.strength : plan.stations.front().layout->strength;
    m_stations.reserve(plan.stations.size());
    for (const StationPlan& station : plan.stations)
        m_stations.push_back({FibreSection(station.layout), station.at, station.weight, station.spanMoment});
    const auto& [start, end] = plan.releases;
    for (int plane = 0; plane < Planes; ++plane) {
        m_shears[plane] = {Spring(plan.shear[plane].spring), plan.shear[plane].column};
        m_released[2 * plane] = plane == 0 ? start.major : start.minor;
        m_released[2 * plane + 1] = plane == 0 ? end.major : end.minor;
        for (int i = 0; i < 2; ++i) {
            for (int j = 0; j < 2; ++j)
                m_remainder[2 * plane + i][2 * plane + j] = plan.flexibility[plane][i][j];
        }
    }
    if constexpr (Planes == 2)
        m_remainder[axial][axial] = plan.axialFlexibility;
    m_torsionStiffness = start.torsion || end.torsion ? 0 : plan.torsionStiffness;
    linearise();
}

template <int Planes>
auto FibreMember<Planes>::sectionForces(const Forces& forces, double at) -> Parts {
    if constexpr (Planes == 2)
        return {forces[axial], forces[0] + at * (forces[1] - forces[0]), forces[2] + at * (forces[3] - forces[2])};
    else
        return {0, forces[0] + at * (forces[1] - forces[0])};
}

template <int Planes>
double FibreMember<Planes>::shearForce(const Forces& forces, int plane) const {
    return (forces[2 * plane + 1] - forces[2 * plane]) * m_perLength;
}

template <int Planes>
int FibreMember<Planes>::sectionFlexibility(const Station& station, bool softening,
                                            SmallMatrix<parts>& flexibility) const {
    const auto& tangent = station.section.response().tangent;
    const SectionVector& rigidity = station.section.layout().rigidity;
    const auto invertWith = [&](double added) {
        SmallMatrix<parts> matrix;
#pragma GCC unroll 3
        for (int i = 0; i < parts; ++i) {
#pragma GCC unroll 3
            for (int j = 0; j < parts; ++j)
                matrix[i][j] = tangent[i][j];
            matrix[i][i] += (m_viscosity + added) * rigidity[i];
        }
        const int negative = invertSymmetric<parts>(matrix);
        flexibility = matrix;
        return negative;
    };
    const int negative = invertWith(leastSectionTangent);
    if (negative == 0 || softening)
        return negative;
    double added = 1e-4;
    while (added < 10 && invertWith(added) > 0)
        added *= 3;
    return invertWith(1.5 * added);
}

template <int Planes>
double FibreMember<Planes>::shearFlexibility(const Shear& shear, bool softening) const {
    const double elastic = shear.spring.law().stiffness;
    const double tangent = shear.spring.tangent() + (m_viscosity + leastSpringTangent) * elastic;
    return 1 / (tangent > 0 || softening ? tangent : leastSpringTangent * elastic - 0.2 * tangent);
}

template <int Planes>
void FibreMember<Planes>::addStation(SmallMatrix<coupled>& total, const Station& station,
                                     const SmallMatrix<parts>& flexibility) const {
    const auto partOf = [](int force) { return force == axial ? 0 : 1 + force / 2; };
    const auto shapeOf = [&](int force) { return force == axial ? 1 : force % 2 ? station.at : 1 - station.at; };
#pragma GCC unroll 5
    for (int i = 0; i < coupled; ++i) {
#pragma GCC unroll 5
        for (int j = i; j < coupled; ++j)
            total[j][i] = total[i][j] += station.weight * shapeOf(i) * shapeOf(j) * flexibility[partOf(i)][partOf(j)];
    }
}

template <int Planes>
int FibreMember<Planes>::invertFlexibility(SmallMatrix<coupled>& total, const SmallVector<Planes>& shears) const {
#pragma GCC unroll 2
    for (int plane = 0; plane < Planes; ++plane) {
        const double flexibility = shears[plane] * m_perLength * m_perLength;
        const int start = 2 * plane;
        total[start][start] += flexibility;
        total[start + 1][start + 1] += flexibility;
        total[start + 1][start] = total[start][start + 1] -= flexibility;
    }
#pragma GCC unroll 5
    for (int i = 0; i < coupled; ++i) {
        if (!m_released[i])
            continue;
#pragma GCC unroll 5
        for (int j = 0; j < coupled; ++j)
            total[i][j] = total[j][i] = 0;
        total[i][i] = 1;
    }
    const int negative = invertSymmetric<coupled>(total);
#pragma GCC unroll 5
    for (int i = 0; i < coupled; ++i)
        total[i][i] = m_released[i] ? 0 : total[i][i];
    return negative;
}

template <int Planes>
bool FibreMember<Planes>::invertTangents(bool softening) {
    int negative = 0;
    SmallMatrix<coupled> total = m_remainder;
    for (Station& station : m_stations) {
        negative += sectionFlexibility(station, softening, station.flexibility);
        addStation(total, station, station.flexibility);
    }
    SmallVector<Planes> shears;
#pragma GCC unroll 2
    for (int plane = 0; plane < Planes; ++plane) {
        shears[plane] = m_shears[plane].flexibility = shearFlexibility(m_shears[plane], softening);
        negative += shears[plane] < 0 ? 1 : 0;
    }
    m_softens = negative > 0;
    // The potential is convex when the flexibility has as many negative eigenvalues as its parts have together.
    const bool stable = invertFlexibility(total, shears) == negative;
    m_stiffness = total;
    return stable;
}

template <int Planes>
void FibreMember<Planes>::linearise() {
    bool stable = false;
    inVectors([this, &stable] { stable = invertTangents(true); });
    if (!stable)
        invertTangents(false);
}

template <int Planes>
void FibreMember<Planes>::findUnbalance() {
    for (Station& station : m_stations) {
        const SectionVector& resisted = station.section.response().force;
        const SectionVector& rigidity = station.section.layout().rigidity;
        Parts applied = sectionForces(m_carried, station.at);
        applied[1] += m_gravity * station.spanMoment;
#pragma GCC unroll 3
        for (int i = 0; i < parts; ++i)
            station.unbalance[i] =
                applied[i] - resisted[i] - m_viscosity * rigidity[i] * (station.deformation[i] - station.committed[i]);
    }
#pragma GCC unroll 2
    for (int plane = 0; plane < Planes; ++plane) {
        const Spring& spring = m_shears[plane].spring;
        m_shears[plane].unbalance =
            shearForce(m_carried, plane) - spring.force() - m_viscosity * spring.law().stiffness * spring.sinceCommit();
    }
}

template <int Planes>
bool FibreMember<Planes>::findChange(const SmallVector<size>& deformation) {
    Forces gap = productOf<coupled>(m_remainder, m_carried);
#pragma GCC unroll 5
    for (int i = 0; i < coupled; ++i)
        gap[i] = deformation[i] - gap[i] - (i < 2 ? m_gravity * m_spanRotation[i] : 0);
    for (const Station& station : m_stations) {
        const Parts relief = productOf<parts>(station.flexibility, station.unbalance);
#pragma GCC unroll 2
        for (int plane = 0; plane < Planes; ++plane) {
            const double rotation = station.weight * (station.deformation[1 + plane] + relief[1 + plane]);
            gap[2 * plane] -= (1 - station.at) * rotation;
            gap[2 * plane + 1] -= station.at * rotation;
        }
        if constexpr (Planes == 2)
            gap[axial] -= station.weight * (station.deformation[0] + relief[0]);
    }
#pragma GCC unroll 2
    for (int plane = 0; plane < Planes; ++plane) {
        const Shear& shear = m_shears[plane];
        const double rotation = (shear.spring.deformation() + shear.flexibility * shear.unbalance) * m_perLength;
        gap[2 * plane] += rotation;
        gap[2 * plane + 1] -= rotation;
    }
    m_change = productOf<coupled>(m_stiffness, gap);

    bool small = true;
    for (Station& station : m_stations) {
        const FibreLayout& layout = station.section.layout();
        Parts force = sectionForces(m_change, station.at);
#pragma GCC unroll 3
        for (int i = 0; i < parts; ++i)
            force[i] += station.unbalance[i];
        station.change = productOf<parts>(station.flexibility, force);
        const SectionVector change = asSectionVector(station.change);
        small &= std::abs(change[0]) + std::abs(change[1]) * layout.faces.top +
                     std::abs(change[2]) * layout.faces.halfWidth <=
                 negligibleStrain;
    }
#pragma GCC unroll 2
    for (int plane = 0; plane < Planes; ++plane) {
        Shear& shear = m_shears[plane];
        const double force = shear.unbalance + shearForce(m_change, plane);
        shear.change = shear.flexibility * force;
        const bool staysElastic = shear.spring.tangent() == shear.spring.law().stiffness &&
                                  !shear.spring.hasYielded() &&
                                  std::abs(shear.spring.force() + force) < shear.spring.law().strength;
        small &= staysElastic || std::abs(shear.change) * m_perLength <= negligibleStrain / 10;
    }
    return small;
}

template <int Planes>
double FibreMember<Planes>::slopeAlongChange() const {
    double slope = 0;
    for (const Station& station : m_stations)
        slope -= station.weight * dotOf<parts>(station.unbalance, station.change);
    for (const Shear& shear : m_shears)
        slope -= shear.unbalance * shear.change;
    return slope;
}

// A soft tangent can point far past the nearest minimum, to one where the concrete has crushed or a bar has broken.
template <int Planes>
double FibreMember<Planes>::longestStep() const {
    double longest = 30;
    const auto allow = [&](double room, double rate) {
        if (rate * longest > room)
            longest = room / rate;
    };
    for (const Station& station : m_stations) {
        const Outline& faces = station.section.layout().faces;
        const SectionVector now = asSectionVector(station.deformation);
        const SectionVector change = asSectionVector(station.change);
        const double squeeze = faces.squeeze(now);
        allow(0.001 + std::max(0.3 * squeeze, -squeeze), faces.squeeze(change));
        allow(0.01 + 0.3 * std::abs(faces.stretch(now)), faces.stretch(change));
    }
    for (const Shear& shear : m_shears)
        allow(0.003 + 0.3 * std::abs(shear.spring.deformation()) * m_perLength, std::abs(shear.change) * m_perLength);
    return longest;
}

template <int Planes>
void FibreMember<Planes>::move(double step) {
    inVectors([this, step] {
        for (Station& station : m_stations) {
#pragma GCC unroll 3
            for (int i = 0; i < parts; ++i)
                station.deformation[i] += step * station.change[i];
            station.section.deform(asSectionVector(station.deformation));
        }
        for (Shear& shear : m_shears)
            shear.spring.deform(shear.spring.deformation() + step * shear.change);
#pragma GCC unroll 5
        for (int i = 0; i < coupled; ++i)
            m_carried[i] += step * m_change[i];
        findUnbalance();
    });
}

template <int Planes>
bool FibreMember<Planes>::followTangent(const SmallVector<size>& deformation) {
    Forces change;
    double total = 0;
#pragma GCC unroll 5
    for (int i = 0; i < coupled; ++i) {
        change[i] = deformation[i] - m_balancedAt[i];
        total += std::abs(change[i]) * (i == axial ? m_perLength : 1);
    }
    if (!m_balanced || m_softens || !(total <= negligibleStrain))
        return false;
#pragma GCC unroll 5
    for (int i = 0; i < coupled; ++i)
        m_force[i] = m_carried[i] + m_change[i] + dotOf<coupled>(m_stiffness[i], change);
    m_force[coupled] = m_torsionStiffness * deformation[coupled];
    return true;
}

template <int Planes>
bool FibreMember<Planes>::deform(const SmallVector<size>& deformation, const StepConditions& conditions) {
    if (conditions.gravity != m_gravity || conditions.viscosity > 0 || m_viscosity > 0) {
        m_gravity = conditions.gravity;
        if (std::exchange(m_viscosity, conditions.viscosity) != conditions.viscosity)
            linearise();
        findUnbalance();
    } else if (followTangent(deformation)) {
        return true;
    }
    return balance(deformation);
}

template <int Planes>
bool FibreMember<Planes>::balance(const SmallVector<size>& deformation) {
    constexpr int mostIterations = 25;
    // A whole step makes the parts fit the ends. Every later change keeps them so, and can be searched along.
    bool fits = false;
    bool balanced = false;
    for (int iteration = 0;; ++iteration) {
        double longest = 0;
        inVectors([this, &deformation, &balanced, &longest] {
            balanced = findChange(deformation);
            longest = balanced ? 0 : longestStep();
        });
        if (balanced || iteration == mostIterations)
            break;
        if (fits && iteration > 2) {
            double moved = 0;
            searchLine(slopeAlongChange(), longest, [&](double step) {
                move(step - moved);
                moved = step;
                return slopeAlongChange();
            });
        } else {
            move(std::min(1.0, longest));
            fits = fits || longest >= 1;
        }
        linearise();
    }
    const double trust = balanced || !fits ? 1 : 0;
#pragma GCC unroll 5
    for (int i = 0; i < coupled; ++i) {
        m_force[i] = m_carried[i] + trust * m_change[i];
        m_balancedAt[i] = deformation[i];
    }
    m_force[coupled] = m_torsionStiffness * deformation[coupled];
    m_balanced = balanced;
    return balanced;
}

template <int Planes>
SectionVector FibreMember<Planes>::forcesAt(int station) const {
    Forces forces;
    std::copy_n(m_force.begin(), coupled, forces.begin());
    SectionVector atStation = asSectionVector(sectionForces(forces, m_stations[station].at));
    atStation[1] += m_gravity * m_stations[station].spanMoment;
    return atStation;
}

template <int Planes>
void FibreMember<Planes>::findStiffness(bool softening, SmallMatrix<size>& __restrict matrix) const {
    SmallMatrix<coupled> hardened;
    const bool harden = m_softens && !softening;
    if (harden) {
        hardened = m_remainder;
        for (const Station& station : m_stations) {
            SmallMatrix<parts> flexibility;
            sectionFlexibility(station, false, flexibility);
            addStation(hardened, station, flexibility);
        }
        SmallVector<Planes> shears;
        for (int plane = 0; plane < Planes; ++plane)
            shears[plane] = shearFlexibility(m_shears[plane], false);
        invertFlexibility(hardened, shears);
    }
    const SmallMatrix<coupled>& bending = harden ? hardened : m_stiffness;
#pragma GCC unroll 5
    for (int i = 0; i < coupled; ++i) {
#pragma GCC unroll 5
        for (int j = 0; j < coupled; ++j)
            matrix[i][j] = bending[i][j];
        matrix[i][coupled] = matrix[coupled][i] = 0;
    }
    matrix[coupled][coupled] = m_torsionStiffness;
}

template <int Planes>
auto FibreMember<Planes>::strength() const -> SmallVector<size> {
    SmallVector<size> strength{};
    for (int i = 0; i < coupled; ++i)
        strength[i] = m_strength[i == axial ? 0 : 1 + i / 2];
    return strength;
}

// Strength follows the last state in equilibrium, which keeps each step a minimisation. Failure freezes it.
template <int Planes>
void FibreMember<Planes>::updateShearStrengths() {
    for (int plane = 0; plane < Planes; ++plane) {
        Shear& shear = m_shears[plane];
        if (!shear.column || shear.spring.hasYielded())
            continue;
        for (const Station* end : {&m_stations.front(), &m_stations.back()}) {
            const double plastic = std::abs(end->deformation[1 + plane]) / shear.column->yieldCurvature - 1;
            shear.ductility = std::max(shear.ductility, 1 + 6 * end->weight * m_perLength * plastic);
        }
        const double moment = std::max(std::abs(m_force[2 * plane]), std::abs(m_force[2 * plane + 1]));
        shear.spring.setStrength(
            shear.column->strength(-forcesAt(0)[0], moment / (std::abs(springShear(plane)) + 1e-9), shear.ductility));
    }
}

template <int Planes>
void FibreMember<Planes>::commit() {
    for (Station& station : m_stations) {
        station.section.commit();
        station.committed = station.deformation;
    }
    for (Shear& shear : m_shears)
        shear.spring.commit();
    m_committed = m_carried;
    updateShearStrengths();
}

template <int Planes>
void FibreMember<Planes>::revert() {
    for (Station& station : m_stations) {
        station.deformation = station.committed;
        station.section.deform(asSectionVector(station.deformation));
    }
    for (Shear& shear : m_shears)
        shear.spring.revert();
    m_carried = m_committed;
    m_balanced = false;
    linearise();
    findUnbalance();
}

template class FibreMember<1>;
template class FibreMember<2>;

} // namespace kokoh
