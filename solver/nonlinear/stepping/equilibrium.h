#pragma once

#include "solver/job_control.h"
#include "solver/nonlinear/elements/linear_form.h"
#include "solver/nonlinear/response.h"
#include "solver/nonlinear/stepping/element_set.h"

namespace kokoh {

/// What one step asks for. Spans have an entry for each equation, or none.
struct StepGoal {
    StepConditions conditions;
    std::span<const double> loads;   ///< besides gravity and the pattern
    std::span<const double> springs; ///< to the ground, as inertia is within a time step
    /// If given, the pattern's factor is found so that this quantity takes the value `target`.
    const LinearForm* held = nullptr;
    double target = 0;
    std::span<const double> guess; ///< of the step's displacements
};

enum class StepOutcome { Reached, Falling, Stuck };

/// Finds and keeps states of equilibrium.
///
/// A step minimises the incremental potential by Newton's method with a line search, on a matrix that is made positive
/// definite where the true tangent is not. Every change therefore goes downhill, to a stable state if one is near.
class Equilibrium {
public:
    /// `isFalling` judges the present displacements while the model creeps towards a distant equilibrium.
    Equilibrium(
        Assembly& assembly, const JobControl& control, std::function<bool()> isFalling = [] { return false; });

    const Assembly& assembly() const { return m_assembly; }
    /// The threads that work on the elements, for loops of the caller's between steps.
    WorkerTeam& team() { return m_elements.team(); }
    void setPattern(LinearForm pattern);
    const LinearForm& pattern() const { return m_pattern; }

    /// Commits the state that meets the goal, or stays where it was and returns false. Throws Cancelled.
    bool attempt(const StepGoal& goal);
    /// Lets the model creep, with less and less viscosity, until it meets the goal with none. This passes
    /// snap-backs. Unless it returns Reached, the model is left in a state that is not one of equilibrium.
    StepOutcome relax(StepGoal goal);
    /// From an unloaded model to the whole of its gravity loads.
    StepOutcome applyGravity();

    std::span<const double> displacements() const { return m_displacements; }
    /// Of the last step that was committed.
    std::span<const double> lastChange() const { return m_lastChange; }
    /// The elements' resisting forces, damping included.
    std::span<const double> forces() const { return m_forces; }
    /// The damping in them, at the last step that was committed.
    std::span<const double> dampingForces() const { return m_dampingForces; }
    double loadFactor() const { return m_loadFactor; }
    SolverEffort& effort() { return m_effort; }
    /// The element that the last failed attempt was furthest from balancing; -1 if there was none.
    int troubledElement() const { return m_troubled; }

private:
    bool iterate(const StepGoal& goal);
    void evaluate(const StepGoal& goal);
    double findMisfit() const;
    bool factorise(const StepGoal& goal, Tangent tangent);
    void refactorise(const StepGoal& goal);
    void findDirection(const StepGoal& goal, double gap);
    void moveAlongDirection(const StepGoal& goal, bool search);
    void commit(const StepGoal& goal);
    void revert();
    int findTroubled() const;

    Assembly& m_assembly;
    std::stop_token m_stop;
    std::function<bool()> m_isFalling;
    ElementSet m_elements;
    SparseLdlt m_matrix;
    LinearForm m_pattern;
    SolverEffort m_effort;

    std::vector<double> m_displacements;
    std::vector<double> m_committed;
    std::vector<double> m_lastChange;
    double m_loadFactor = 0;
    double m_committedFactor = 0;

    std::vector<double> m_forces;
    std::vector<double> m_dampingForces;
    std::vector<double> m_unbalance;
    std::vector<double> m_perTolerance;
    std::vector<double> m_direction;
    std::vector<double> m_patternResponse;
    std::vector<double> m_scratch;
    /// The share of a misfit that an iteration on the present factors is expected to leave; 1 if they will not do.
    double m_staleGain = 1;
    double m_misfit = 0; ///< the largest unbalanced force over its tolerance, at the last evaluation
    int m_unbalancedElement = -1;
    int m_troubled = -1;
};

} // namespace kokoh
