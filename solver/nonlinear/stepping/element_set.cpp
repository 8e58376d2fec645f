#include "solver/nonlinear/stepping/element_set.h"

#include <atomic>

namespace kokoh {
namespace {

/// With fewer, handing the work over costs as much as it saves.
constexpr int leastElementsPerThread = 24;

} // namespace

ElementSet::ElementSet(Assembly& assembly, int threads)
    : m_equationCount(assembly.size()),
      m_team(std::min(threads, static_cast<int>(assembly.elements.size()) / leastElementsPerThread)) {
    Slot next;
    for (const auto& element : assembly.elements) {
        next.element = element.get();
        m_slots.push_back(next);
        for (const int equation : element->equations()) {
            if (equation >= 0)
                m_terms.push_back({static_cast<int>(next.forces), equation});
            ++next.forces;
        }
        next.matrix += element->equations().size() * element->equations().size();
    }
    m_ownForces.resize(next.forces);
    m_ownMatrices.resize(next.matrix);
}

SparseLdlt ElementSet::emptyMatrix() const {
    std::vector<std::vector<int>> equations;
    equations.reserve(m_slots.size());
    for (const Slot& slot : m_slots)
        equations.push_back(slot.element->equations());
    return {m_equationCount, equations};
}

template <class Work>
void ElementSet::forEach(const Work& work) {
    m_team.share(static_cast<int>(m_slots.size()), [&](int first, int end) {
        for (int index = first; index < end; ++index)
            work(m_slots[index], index);
    });
}

void ElementSet::addUp(std::span<double> forces) const {
    std::ranges::fill(forces, 0);
    for (const Term& term : m_terms)
        forces[term.equation] += m_ownForces[term.place];
}

int ElementSet::resist(std::span<const double> displacements, const StepConditions& conditions,
                       std::span<double> forces) {
    std::atomic<int> unbalanced = -1;
    forEach([&](const Slot& slot, int index) {
        if (slot.element->resist(displacements, conditions, m_ownForces.data() + slot.forces))
            return;
        for (int last = unbalanced; last < index && !unbalanced.compare_exchange_weak(last, index);) {
        }
    });
    addUp(forces);
    return unbalanced;
}

void ElementSet::addStiffness(Tangent tangent, SparseLdlt& matrix) {
    forEach([&](const Slot& slot, int) { slot.element->stiffness(tangent, m_ownMatrices.data() + slot.matrix); });
    for (int index = 0; index < std::ssize(m_slots); ++index)
        matrix.add(index, m_ownMatrices.data() + m_slots[index].matrix);
}

void ElementSet::commit(const StepConditions& conditions, std::span<double> dampingForces) {
    forEach([&](const Slot& slot, int) { slot.element->commit(m_ownForces.data() + slot.forces); });
    if (conditions.damping > 0)
        addUp(dampingForces);
    else
        std::ranges::fill(dampingForces, 0);
}

void ElementSet::revert() {
    forEach([](const Slot& slot, int) { slot.element->revert(); });
}

} // namespace kokoh
