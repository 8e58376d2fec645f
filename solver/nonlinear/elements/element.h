#pragma once

#include <span>
#include <vector>

namespace kokoh {

/// What holds for every element during one step.
struct StepConditions {
    double gravity = 1; ///< the factor on gravity loads
    /// The share of its elastic stiffness with which each section and spring resists leaving its committed state.
    /// It is nothing in every state that a run reports.
    double viscosity = 0;
    double damping = 0; ///< Rayleigh's stiffness factor over the time step
};

/// From the one that converges fastest to the one that is sure to be positive definite.
enum class Tangent { Exact, WithoutSoftening, WithoutPDelta };

/// Elements work on so many of their equations at a time.
inline constexpr int equationGroup = 4;

/// A part of a nonlinear model, in terms of the model's equations. Elements share nothing that they change, so any
/// number may work at once. Each writes its forces and matrix to a place of its own, in the order of its equations.
class Element {
public:
    virtual ~Element() = default;

    /// Filled up to whole groups with -1.
    virtual const std::vector<int>& equations() const = 0;
    /// Takes trial displacements and gives the forces that resist them. False if the element is not yet in balance
    /// inside: its forces are then an estimate, and the next call carries on.
    virtual bool resist(std::span<const double> displacements, const StepConditions& conditions, double* forces) = 0;
    /// The order of the forces that it can put on each equation, which sets the tolerances.
    virtual void addStrengths(std::span<double> strengths) const = 0;
    /// Dense and symmetric, with a row for each equation.
    virtual void stiffness(Tangent tangent, double* matrix) const = 0;
    /// Gives the part of the last resisting forces that came from damping, if there was any damping.
    virtual void commit(double* dampingForces) = 0;
    virtual void revert() = 0;
};

} // namespace kokoh
