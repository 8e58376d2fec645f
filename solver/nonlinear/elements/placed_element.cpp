#include "solver/nonlinear/elements/placed_element.h"

#include "solver/nonlinear/elements/fibre_member.h"
#include "solver/nonlinear/elements/in_vectors.h"

#include <cstring>

namespace kokoh {
namespace {

/// One number for each equation of a group.
class GroupValues {
public:
    GroupValues() = default;
    explicit GroupValues(const SmallVector<equationGroup>& values) {
        std::memcpy(&m_values, values.data(), sizeof m_values);
    }
    GroupValues(const double* all, const std::array<int, equationGroup>& at)
        : m_values{all[at[0]], all[at[1]], all[at[2]], all[at[3]]} {}

    void store(double* place) const { std::memcpy(place, &m_values, sizeof m_values); }
    double sum() const { return (m_values[0] + m_values[2]) + (m_values[1] + m_values[3]); }

#if defined(__GNUC__)
    void add(const GroupValues& values, double factor) {
        m_values += values.m_values * factor;
    }
    void add(const GroupValues& values, const GroupValues& factors) {
        m_values += values.m_values * factors.m_values;
    }

private:
    double __attribute__((vector_size(sizeof(double) * equationGroup))) m_values{};
#else
    void add(const GroupValues& values, double factor) {
        add(values, GroupValues({factor, factor, factor, factor}));
    }
    void add(const GroupValues& values, const GroupValues& factors) {
        for (int i = 0; i < equationGroup; ++i)
            m_values[i] += values.m_values[i] * factors.m_values[i];
    }

private:
    SmallVector<equationGroup> m_values{};
#endif
};

} // namespace

template <class Basic>
PlacedElement<Basic>::PlacedElement(Basic basic, const Placement& placement)
    : m_basic(std::move(basic)), m_swayFactor(placement.swayFactor) {
    for (int row = 0; row < rows; ++row) {
        const LinearForm& form = row < size ? placement.deformations[row] : placement.sways[row - size];
        for (const LinearForm::Term& term : form.terms()) {
            const size_t index = std::ranges::find(m_equations, term.equation) - m_equations.begin();
            if (index == m_equations.size()) {
                m_equations.push_back(term.equation);
                m_groups.resize(index / equationGroup + 1);
            }
            Group& group = m_groups[index / equationGroup];
            group.equations[index % equationGroup] = term.equation;
            group.factors[row][index % equationGroup] = term.factor;
        }
    }
    m_equations.resize(m_groups.size() * equationGroup, -1);
}

template <class Basic>
auto PlacedElement<Basic>::gather(std::span<const double> displacements) const -> SmallVector<rows> {
    std::array<GroupValues, rows> sums;
    for (const Group& group : m_groups) {
        const GroupValues own(displacements.data(), group.equations);
#pragma GCC unroll 8
        for (int row = 0; row < rows; ++row)
            sums[row].add(GroupValues(group.factors[row]), own);
    }
    SmallVector<rows> moved;
#pragma GCC unroll 8
    for (int row = 0; row < rows; ++row)
        moved[row] = sums[row].sum();
    return moved;
}

template <class Basic>
template <int Count>
void PlacedElement<Basic>::scatter(const SmallVector<Count>& resisting, double* __restrict forces) const {
    for (const Group& group : m_groups) {
        GroupValues sum;
#pragma GCC unroll 8
        for (int row = 0; row < Count; ++row)
            sum.add(GroupValues(group.factors[row]), resisting[row]);
        sum.store(forces);
        forces += equationGroup;
    }
}

template <class Basic>
double PlacedElement<Basic>::swayStiffness() const {
    if constexpr (Basic::axial < 0)
        return 0;
    else
        return m_swayFactor * m_basic.force()[Basic::axial];
}

template <class Basic>
bool PlacedElement<Basic>::resist(std::span<const double> displacements, const StepConditions& conditions,
                                  double* forces) {
    if (conditions.damping > 0 && !m_hasDamper)
        m_basic.findStiffness(false, m_damper);
    m_hasDamper = conditions.damping > 0;
    m_damping = conditions.damping;
    bool balanced = false;
    inVectors([&, this] {
        const SmallVector<rows> moved = gather(displacements);
#pragma GCC unroll 8
        for (int row = 0; row < size; ++row)
            m_deformation[row] = moved[row];
        balanced = m_basic.deform(m_deformation, conditions);
        SmallVector<rows> resisting;
#pragma GCC unroll 8
        for (int row = 0; row < rows; ++row)
            resisting[row] = row < size ? m_basic.force()[row] : swayStiffness() * moved[row];
        if (m_hasDamper) {
            SmallVector<size> stroke;
#pragma GCC unroll 8
            for (int row = 0; row < size; ++row)
                stroke[row] = m_damping * (moved[row] - m_committed[row]);
#pragma GCC unroll 8
            for (int row = 0; row < size; ++row)
                resisting[row] += m_dampingForce[row] = dotOf<size>(m_damper[row], stroke);
        }
        scatter<rows>(resisting, forces);
    });
    return balanced;
}

template <class Basic>
void PlacedElement<Basic>::addStrengths(std::span<double> strengths) const {
    const SmallVector<size> strength = m_basic.strength();
    for (const Group& group : m_groups) {
        for (int i = 0; i < equationGroup; ++i) {
            for (int row = 0; row < size; ++row)
                strengths[group.equations[i]] += std::abs(group.factors[row][i]) * strength[row];
        }
    }
}

template <class Basic>
void PlacedElement<Basic>::stiffness(Tangent tangent, double* matrix) const {
    inVectors([this, tangent, matrix] {
        SmallMatrix<size> basic;
        m_basic.findStiffness(tangent == Tangent::Exact, basic);
        for (int i = 0; i < size && m_hasDamper; ++i) {
#pragma GCC unroll 8
            for (int j = 0; j < size; ++j)
                basic[i][j] += m_damping * m_damper[i][j];
        }
        const double sway = tangent == Tangent::WithoutPDelta ? std::abs(swayStiffness()) : swayStiffness();
        const size_t count = m_equations.size();
        for (size_t column = 0; column < m_groups.size(); ++column) {
            const Group& moved = m_groups[column];
            std::array<GroupValues, rows> forces;
#pragma GCC unroll 8
            for (int row = 0; row < rows; ++row) {
                if (row >= size)
                    forces[row].add(GroupValues(moved.factors[row]), sway);
#pragma GCC unroll 8
                for (int other = 0; other < size; ++other) {
                    if (row < size)
                        forces[row].add(GroupValues(moved.factors[other]), basic[row][other]);
                }
            }
            double* place = matrix + column * equationGroup;
            for (const Group& group : m_groups) {
#pragma GCC unroll 4
                for (int i = 0; i < equationGroup; ++i, place += count) {
                    GroupValues sum;
#pragma GCC unroll 8
                    for (int row = 0; row < rows; ++row)
                        sum.add(forces[row], group.factors[row][i]);
                    sum.store(place);
                }
            }
        }
    });
}

template <class Basic>
void PlacedElement<Basic>::commit(double* dampingForces) {
    if (m_hasDamper)
        inVectors([this, dampingForces] { scatter<size>(m_dampingForce, dampingForces); });
    m_basic.commit();
    m_committed = m_deformation;
    m_hasDamper = false;
}

template class PlacedElement<PlaneMember>;
template class PlacedElement<SpaceMember>;
template class PlacedElement<Link>;

} // namespace kokoh
