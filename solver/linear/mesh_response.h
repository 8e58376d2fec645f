#pragma once

#include "solver/linear/flexible_floors.h"

// Between a structure's loads and results and those of its elements.
namespace kokoh {

ElementLoads loadMesh(const Structure& structure, const Mesh& mesh, const FloorSpread& spread, const Loading& loading,
                      const std::vector<InsertedHinge>& hinges);

/// Throws AnalysisError unless the reactions balance the loads.
void checkBalance(const Structure& structure, const Mesh& mesh, const ElementLoads& loads,
                  const ElementSolution& solution);

StaticResult gatherResult(const Structure& structure, const Mesh& mesh, const FloorSpread& spread,
                          const Loading& loading, const ElementLoads& loads, const ElementSolution& solution);

/// The factors on the loads whose axial forces give P-delta.
Gravity pDeltaGravity(const Structure& structure);
/// For P-delta: gives columns, sloping members and walls their axial forces under gravity. `system` is the mesh's, and
/// is factorised before; it needs factorising again afterwards.
void addSwayForces(const Structure& structure, Mesh& mesh, const ElementSystem& system);

/// The factor at that index of one of Loading's lists.
inline double factorAt(const std::vector<double>& factors, std::size_t index) {
    return factors.empty() ? 1 : factors[index];
}

} // namespace kokoh
