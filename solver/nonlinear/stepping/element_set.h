#pragma once

#include "solver/equations/sparse_ldlt.h"
#include "solver/nonlinear/stepping/assembly.h"
#include "solver/worker_team.h"

namespace kokoh {

/// Puts all of an assembly's elements to work, across threads. What they give is added up in their own order, so
/// every bit of it is the same for any number of threads. Nothing is allocated after construction.
class ElementSet {
public:
    /// A small assembly takes fewer threads than it is offered.
    ElementSet(Assembly& assembly, int threads);

    WorkerTeam& team() { return m_team; }
    SparseLdlt emptyMatrix() const;

    /// Replaces the forces. Returns the last element that is not in balance inside, or -1.
    int resist(std::span<const double> displacements, const StepConditions& conditions, std::span<double> forces);
    void addStiffness(Tangent tangent, SparseLdlt& matrix);
    /// Replaces the forces by the part of the last resisting forces that came from damping.
    void commit(const StepConditions& conditions, std::span<double> dampingForces);
    void revert();

private:
    struct Slot {
        Element* element = nullptr;
        size_t forces = 0; ///< into m_ownForces
        size_t matrix = 0; ///< into m_ownMatrices
    };

    struct Term {
        int place = 0; ///< in m_ownForces
        int equation = 0;
    };

    template <class Work>
    void forEach(const Work& work);
    void addUp(std::span<double> forces) const;

    int m_equationCount = 0;
    std::vector<Slot> m_slots;
    std::vector<double> m_ownForces;
    std::vector<double> m_ownMatrices;
    std::vector<Term> m_terms; ///< in the order of the elements
    WorkerTeam m_team;
};

} // namespace kokoh
