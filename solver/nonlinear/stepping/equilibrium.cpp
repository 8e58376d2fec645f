#include "solver/nonlinear/stepping/equilibrium.h"

#include "solver/nonlinear/elements/line_search.h"

#include <numeric>

namespace kokoh {
namespace {

/// What an equation may leave unbalanced: a share of the strength of its members, which counts for at most four times
/// the reference force unless that would bring the tolerance down to their rounding.
double toleranceOf(double strength, double referenceForce) {
    return std::max({5e-5 * std::min(strength, 4 * referenceForce), 1e-6 * strength, 1e-7 * referenceForce});
}

double workOf(std::span<const double> forces, std::span<const double> displacements) {
    return std::inner_product(forces.begin(), forces.end(), displacements.begin(), 0.0);
}

} // namespace

Equilibrium::Equilibrium(Assembly& assembly, const JobControl& control, std::function<bool()> isFalling)
    : m_assembly(assembly), m_stop(control.stop), m_isFalling(std::move(isFalling)),
      m_elements(assembly, control.threadCount()), m_matrix(m_elements.emptyMatrix()) {
    for (auto* values : {&m_displacements, &m_committed, &m_lastChange, &m_forces, &m_dampingForces, &m_unbalance,
                         &m_perTolerance, &m_direction, &m_patternResponse, &m_scratch})
        values->resize(assembly.size());
    for (const auto& element : assembly.elements)
        element->addStrengths(m_perTolerance);
    for (double& value : m_perTolerance)
        value = 1 / toleranceOf(value, assembly.referenceForce);
}

void Equilibrium::setPattern(LinearForm pattern) {
    m_pattern = std::move(pattern);
    m_staleGain = 1;
}

void Equilibrium::evaluate(const StepGoal& goal) {
    if (m_stop.stop_requested())
        throw Cancelled();
    m_unbalancedElement = m_elements.resist(m_displacements, goal.conditions, m_forces);
    for (int i = 0; i < m_assembly.size(); ++i)
        m_unbalance[i] = goal.conditions.gravity * m_assembly.unknowns[i].gravityLoad - m_forces[i];
    for (size_t i = 0; i < goal.loads.size(); ++i)
        m_unbalance[i] += goal.loads[i];
    for (size_t i = 0; i < goal.springs.size(); ++i)
        m_unbalance[i] -= goal.springs[i] * m_displacements[i];
    m_pattern.spread(m_loadFactor, m_unbalance);
    m_misfit = findMisfit();
}

double Equilibrium::findMisfit() const {
    double worst = 0;
    // Small misses of one sign add up over the joints of a tall building, so their sum has a tolerance too.
    double weightMissed = 0;
    for (int i = 0; i < m_assembly.size(); ++i) {
        if (!std::isfinite(m_unbalance[i]))
            return HUGE_VAL;
        worst = std::max(worst, std::abs(m_unbalance[i]) * m_perTolerance[i]);
        weightMissed += m_assembly.unknowns[i].gravityLoad != 0 ? m_unbalance[i] : 0;
    }
    return std::max(worst, std::abs(weightMissed) / (2e-4 * m_assembly.referenceForce));
}

bool Equilibrium::factorise(const StepGoal& goal, Tangent tangent) {
    if (m_stop.stop_requested())
        throw Cancelled();
    ++m_effort.factorisations;
    m_matrix.setZero();
    m_elements.addStiffness(tangent, m_matrix);
    // A trace of stiffness holds what nothing else does, such as a joint between released ends.
    for (int i = 0; i < m_assembly.size(); ++i)
        m_matrix.addToDiagonal(i, 1e-8 * m_assembly.referenceForce + (goal.springs.empty() ? 0 : goal.springs[i]));
    const int negative = m_matrix.factorise().negative;
    if (!goal.held)
        return negative == 0;
    std::ranges::fill(m_patternResponse, 0);
    m_pattern.spread(1, m_patternResponse);
    m_matrix.solve(m_patternResponse, m_scratch);
    // On the falling branch one eigenvalue is negative, yet the model is stable while the pattern's points are held.
    return negative == 0 || (negative == 1 && m_pattern.valueAt(m_patternResponse) < 0);
}

void Equilibrium::refactorise(const StepGoal& goal) {
    for (const Tangent tangent : {Tangent::Exact, Tangent::WithoutSoftening, Tangent::WithoutPDelta}) {
        if (factorise(goal, tangent))
            break;
    }
    m_staleGain = goal.conditions.viscosity > 0 ? 1 : 0.4 * std::min(m_staleGain, 1.0);
}

void Equilibrium::findDirection(const StepGoal& goal, double gap) {
    m_direction = m_unbalance;
    m_matrix.solve(m_direction, m_scratch);
    if (!goal.held)
        return;
    const double factor = (gap - goal.held->valueAt(m_direction)) / goal.held->valueAt(m_patternResponse);
    for (int i = 0; i < m_assembly.size(); ++i)
        m_direction[i] += factor * m_patternResponse[i];
    m_loadFactor += factor;
    m_pattern.spread(factor, m_unbalance);
}

void Equilibrium::moveAlongDirection(const StepGoal& goal, bool search) {
    double farthest = 1.0 / 30;
    for (int i = 0; i < m_assembly.size(); ++i)
        farthest = std::max(farthest, std::abs(m_direction[i]) / m_assembly.unknowns[i].reach);
    double moved = 0;
    searchLine(search ? -workOf(m_unbalance, m_direction) : 0, 1 / farthest, [&](double step) {
        for (int i = 0; i < m_assembly.size(); ++i)
            m_displacements[i] += (step - moved) * m_direction[i];
        moved = step;
        evaluate(goal);
        return m_misfit <= 1 ? 0 : -workOf(m_unbalance, m_direction);
    });
}

bool Equilibrium::iterate(const StepGoal& goal) {
    constexpr int mostIterations = 40;
    for (size_t i = 0; i < goal.guess.size(); ++i)
        m_displacements[i] += goal.guess[i];
    evaluate(goal);
    const auto gap = [&] {
        const double left = goal.held ? goal.target - goal.held->valueAt(m_displacements) : 0;
        return std::abs(left) > 1e-10 ? left : 0;
    };
    for (int iteration = 0; iteration < mostIterations && std::isfinite(m_misfit); ++iteration) {
        ++m_effort.iterations;
        const double before = m_misfit;
        // Old factors serve while they promise to finish the step in an iteration or two.
        const bool reuse = gap() == 0 && goal.conditions.viscosity == 0 && m_staleGain < std::min(0.5, 6 / before);
        if (!reuse)
            refactorise(goal);
        findDirection(goal, gap());
        if (!std::isfinite(workOf(m_direction, m_direction)))
            return false;
        moveAlongDirection(goal, gap() == 0);
        if (reuse)
            m_staleGain = m_unbalancedElement < 0 ? std::max(m_staleGain / 2, m_misfit / std::max(1.0, before)) : 1;
        if (gap() == 0 && m_unbalancedElement < 0 && m_misfit <= 1)
            return true;
    }
    return false;
}

void Equilibrium::commit(const StepGoal& goal) {
    m_elements.commit(goal.conditions, m_dampingForces);
    for (int i = 0; i < m_assembly.size(); ++i) {
        m_lastChange[i] = m_displacements[i] - m_committed[i];
        if (goal.conditions.viscosity == 0)
            m_effort.worstImbalance =
                std::max(m_effort.worstImbalance, std::abs(m_unbalance[i]) / m_assembly.referenceForce);
    }
    m_committed = m_displacements;
    m_committedFactor = m_loadFactor;
}

int Equilibrium::findTroubled() const {
    if (m_unbalancedElement >= 0)
        return m_unbalancedElement;
    int troubled = -1;
    double worst = -1;
    for (size_t i = 0; i < m_assembly.elements.size(); ++i) {
        double sum = 0;
        for (const int equation : m_assembly.elements[i]->equations())
            sum += equation < 0 ? 0 : std::abs(m_unbalance[equation]) * m_perTolerance[equation];
        if (!(sum <= worst)) {
            worst = sum;
            troubled = static_cast<int>(i);
        }
    }
    return troubled;
}

void Equilibrium::revert() {
    m_troubled = findTroubled();
    ++m_effort.cutSteps;
    m_staleGain = 1;
    m_elements.revert();
    m_displacements = m_committed;
    m_loadFactor = m_committedFactor;
}

bool Equilibrium::attempt(const StepGoal& goal) {
    if (!iterate(goal)) {
        revert();
        return false;
    }
    commit(goal);
    return true;
}

StepOutcome Equilibrium::relax(StepGoal goal) {
    constexpr double faint = 1e-5;
    constexpr int mostSteps = 400;
    goal.guess = {};
    double& viscosity = goal.conditions.viscosity;
    viscosity = 0.01;
    for (int step = 0; step < mostSteps && viscosity < 1e4; ++step) {
        if (!attempt(goal)) {
            viscosity = std::max(faint, 6 * viscosity);
            continue;
        }
        if (viscosity == 0)
            return StepOutcome::Reached;
        if (m_isFalling())
            return StepOutcome::Falling;
        viscosity = viscosity > faint / 10 ? viscosity / 3 : 0;
    }
    return StepOutcome::Stuck;
}

StepOutcome Equilibrium::applyGravity() {
    constexpr double leastShare = 1.0 / 16;
    double share = 0.5;
    for (double carried = 0; carried < 1;) {
        const StepGoal goal{{.gravity = std::min(1.0, carried + share)}};
        if (!attempt(goal)) {
            if (share > leastShare) {
                share /= 2;
                continue;
            }
            if (const StepOutcome outcome = relax(goal); outcome != StepOutcome::Reached)
                return outcome;
        }
        carried = goal.conditions.gravity;
    }
    return m_isFalling() ? StepOutcome::Falling : StepOutcome::Reached;
}

} // namespace kokoh
