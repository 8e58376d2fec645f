#include "solver/nonlinear/stepping/newmark.h"

namespace kokoh {

RayleighDamping RayleighDamping::between(Seconds longer, Seconds shorter, double ratio) {
    const double low = 2 * pi / longer;
    const double high = 2 * pi / shorter;
    return {2 * ratio * low * high / (low + high), 2 * ratio / (low + high)};
}

Newmark::Newmark(Equilibrium& equilibrium, Loads loads, RayleighDamping damping, double beta)
    : m_equilibrium(equilibrium), m_loadsAt(std::move(loads)), m_damping(damping), m_beta(beta),
      m_displacements(equilibrium.displacements().begin(), equilibrium.displacements().end()) {
    for (auto* values : {&m_velocities, &m_accelerations, &m_loads, &m_restoring, &m_viscous, &m_nextLoads,
                         &m_effectiveLoads, &m_springs, &m_guess, &m_earlierChange, &m_nextViscous})
        values->resize(m_displacements.size());
    m_loadsAt(0, m_loads);
    for (size_t i = 0; i < m_loads.size(); ++i) {
        if (const double mass = equilibrium.assembly().unknowns[i].mass; mass > 0)
            m_accelerations[i] = m_loads[i] / mass;
    }
}

StepGoal Newmark::goalOf(Seconds step) {
    m_loadsAt(m_time + step, m_nextLoads);
    const double stride = m_lastStep > 0 ? std::min(1.0, step / m_lastStep) : 0;
    const std::span<const double> lastChange = m_equilibrium.lastChange();
    for (size_t i = 0; i < m_loads.size(); ++i) {
        const double mass = m_equilibrium.assembly().unknowns[i].mass;
        // Where the mass would be, and how fast it would go, were its acceleration at the step's end nothing.
        const double coasting =
            m_displacements[i] + step * (m_velocities[i] + (0.5 - m_beta) * step * m_accelerations[i]);
        const double velocity = m_velocities[i] + 0.5 * step * m_accelerations[i];
        m_springs[i] = mass * (1 + 0.5 * step * m_damping.mass) / (m_beta * square(step));
        m_effectiveLoads[i] = m_nextLoads[i] + m_springs[i] * coasting - m_damping.mass * mass * velocity;
        m_guess[i] = stride * (2 * lastChange[i] - m_earlierChange[i]);
        m_earlierChange[i] = stride * lastChange[i];
    }
    return {.conditions = {.damping = m_damping.stiffness / step},
            .loads = m_effectiveLoads,
            .springs = m_springs,
            .guess = m_guess};
}

void Newmark::finish(Seconds step) {
    const Assembly& assembly = m_equilibrium.assembly();
    std::ranges::copy(m_equilibrium.dampingForces(), m_nextViscous.begin());
    m_energy.kinetic = 0;
    for (int i = 0; i < assembly.size(); ++i) {
        const Unknown& unknown = assembly.unknowns[i];
        const double change = m_equilibrium.displacements()[i] - m_displacements[i];
        const double restoring = m_equilibrium.forces()[i] - m_nextViscous[i] - unknown.gravityLoad;
        if (unknown.mass > 0) {
            const double acceleration =
                ((change / step - m_velocities[i]) / step - (0.5 - m_beta) * m_accelerations[i]) / m_beta;
            m_velocities[i] += 0.5 * step * (m_accelerations[i] + acceleration);
            m_accelerations[i] = acceleration;
            m_nextViscous[i] += m_damping.mass * unknown.mass * m_velocities[i];
            m_energy.kinetic += 0.5 * unknown.mass * square(m_velocities[i]);
        }
        m_energy.input += 0.5 * (m_loads[i] + m_nextLoads[i]) * change;
        m_energy.damping += 0.5 * (m_viscous[i] + m_nextViscous[i]) * change;
        m_energy.absorbed += 0.5 * (m_restoring[i] + restoring) * change;
        m_restoring[i] = restoring;
        m_displacements[i] += change;
    }
    m_loads = m_nextLoads;
    m_viscous.swap(m_nextViscous);
    m_time += step;
}

StepOutcome Newmark::advance(Seconds step, int cutsLeft) {
    const StepGoal goal = goalOf(step);
    const bool reached = m_equilibrium.attempt(goal);
    m_lastStep = reached ? step : 0;
    if (!reached && cutsLeft > 0) {
        const StepOutcome half = advance(step / 2, cutsLeft - 1);
        return half == StepOutcome::Reached ? advance(step / 2, cutsLeft - 1) : half;
    }
    const StepOutcome outcome = reached ? StepOutcome::Reached : m_equilibrium.relax(goal);
    if (outcome == StepOutcome::Reached)
        finish(step);
    return outcome;
}

StepOutcome Newmark::advanceTo(Seconds time) {
    return advance(time - m_time, 2);
}

} // namespace kokoh
