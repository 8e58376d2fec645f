#pragma once

#include "solver/nonlinear/elements/element.h"
#include "solver/nonlinear/elements/linear_form.h"
#include "solver/nonlinear/elements/small_matrix.h"

namespace kokoh {

/// How small displacements deform a basic element.
struct Placement {
    std::vector<LinearForm> deformations;
    /// The sideways offsets of its end from its start, on which its axial force acts with a stiffness of
    /// `swayFactor` times that force: P-delta.
    std::array<LinearForm, 2> sways;
    double swayFactor = 0;
};

/// A basic element (a FibreMember or a Link) put into the model by a linear transformation with P-delta, and damped in
/// proportion to the tangent stiffness of its last committed state, so that damping does not hold it up once it yields.
template <class Basic>
class PlacedElement final : public Element {
public:
    PlacedElement(Basic basic, const Placement& placement);

    Basic& basic() { return m_basic; }
    const std::vector<int>& equations() const override { return m_equations; }
    bool resist(std::span<const double> displacements, const StepConditions& conditions, double* forces) override;
    void addStrengths(std::span<double> strengths) const override;
    void stiffness(Tangent tangent, double* matrix) const override;
    void commit(double* dampingForces) override;
    void revert() override { m_basic.revert(); }

private:
    static constexpr int size = Basic::size;
    static constexpr int rows = Basic::axial < 0 ? size : size + 2;

    struct Group {
        /// The deformations and sways for a unit of each equation.
        std::array<SmallVector<equationGroup>, rows> factors{};
        std::array<int, equationGroup> equations{}; ///< one that fills up the group has no factors
    };

    SmallVector<rows> gather(std::span<const double> displacements) const;
    /// From the forces that work on the first rows.
    template <int Count>
    void scatter(const SmallVector<Count>& resisting, double* forces) const;
    double swayStiffness() const;

    Basic m_basic;
    std::vector<Group> m_groups;
    double m_swayFactor = 0;
    SmallVector<size> m_deformation{};
    double m_damping = 0;
    bool m_hasDamper = false;
    SmallVector<size> m_committed{};
    SmallMatrix<size> m_damper{};
    SmallVector<size> m_dampingForce{};
    std::vector<int> m_equations;
};

} // namespace kokoh
