#pragma once

#include "solver/nonlinear/elements/element.h"
#include "solver/nonlinear/elements/small_matrix.h"

#include <algorithm>

namespace kokoh {

/// Elastic, then plastic, then losing strength in a straight line as its largest deformation grows.
struct SpringLaw {
    double stiffness = 0;
    double strength = HUGE_VAL;
    double lossStart = HUGE_VAL; ///< deformations
    double lossEnd = HUGE_VAL;
    double residual = 1;  ///< the share of the strength that is left
    bool bearing = false; ///< carries no negative force, and leaves a gap when it yields
};

class Spring {
public:
    explicit Spring(const SpringLaw& law = {}) : m_law(law), m_tangent(law.stiffness) {}

    const SpringLaw& law() const { return m_law; }
    double deformation() const { return m_trial.deformation; }
    double force() const { return m_force; }
    double tangent() const { return m_tangent; }
    double sinceCommit() const { return m_trial.deformation - m_committed.deformation; }
    bool hasYielded() const { return m_committed.yielded; }
    bool hasLostStrength() const { return m_committed.yielded && m_committed.reach > m_law.lossStart; }

    void deform(double deformation) {
        const double size = m_law.bearing ? deformation : std::abs(deformation);
        const double trial = m_law.stiffness * (deformation - m_committed.slip);
        m_trial = {deformation, m_committed.slip, std::max(m_committed.reach, size), m_committed.yielded};
        double limit = m_law.strength;
        double limitSlope = 0;
        if (m_trial.reach > m_law.lossStart) {
            const double rate = limit * (1 - m_law.residual) / (m_law.lossEnd - m_law.lossStart);
            limit -= rate * (std::min(m_trial.reach, m_law.lossEnd) - m_law.lossStart);
            limitSlope = size >= m_committed.reach && size < m_law.lossEnd ? -rate : 0;
        }
        m_force = trial;
        m_tangent = m_law.stiffness;
        if (m_law.bearing && trial < 0) {
            m_force = m_tangent = 0;
        } else if (std::abs(trial) > limit) {
            m_force = std::copysign(limit, trial);
            m_tangent = limitSlope;
            m_trial.slip = deformation - m_force / m_law.stiffness;
            m_trial.yielded = true;
        }
    }
    void setStrength(double strength) { m_law.strength = strength; }
    void commit() { m_committed = m_trial; }
    void revert() { deform(m_committed.deformation); }

private:
    struct History {
        double deformation = 0;
        double slip = 0;
        double reach = 0;
        bool yielded = false;
    };

    SpringLaw m_law;
    History m_committed;
    History m_trial;
    double m_force = 0;
    double m_tangent = 0;
};

/// A spring as a basic element: an infill strut, a support, or an oscillator's only member.
class Link {
public:
    static constexpr int size = 1;
    static constexpr int axial = 0;

    /// One that is not fitted carries nothing until fit() puts it, unstressed, into the deformed structure.
    explicit Link(const SpringLaw& law, bool fitted = true) : m_spring(law), m_fitted(fitted) {}
    void fit() { m_fitted = true; }
    const Spring& spring() const { return m_spring; }

    bool deform(const SmallVector<1>& deformation, const StepConditions& conditions) {
        if (!m_fitted) {
            m_origin = deformation[0];
            return true;
        }
        m_spring.deform(deformation[0] - m_origin);
        m_viscous = std::isfinite(m_spring.law().strength) ? conditions.viscosity * m_spring.law().stiffness : 0;
        return true;
    }
    SmallVector<1> force() const { return {m_spring.force() + m_viscous * m_spring.sinceCommit()}; }
    void findStiffness(bool softening, SmallMatrix<1>& matrix) const {
        const double tangent = m_fitted ? m_spring.tangent() + m_viscous : 0;
        matrix[0][0] = softening ? tangent : std::max(0.0, tangent);
    }
    SmallVector<1> strength() const { return {std::isfinite(m_spring.law().strength) ? m_spring.law().strength : 0}; }
    void commit() { m_spring.commit(); }
    void revert() { m_spring.revert(); }

private:
    Spring m_spring;
    bool m_fitted = true;
    double m_origin = 0;
    double m_viscous = 0;
};

} // namespace kokoh
