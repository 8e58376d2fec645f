#pragma once

#include "solver/linear/mesh.h"

#include <span>

// A mesh on rigid floors as plain matrices, which can be added to and taken from those of another.
namespace kokoh {

/// The forces that layouts are judged by: the walls' base shear along X and along Y, then the shear of each pier.
inline constexpr int firstPierGauge = 2;

/// A share of one of those, as factors on a part's unknowns.
struct Gauge {
    int index = 0;
    std::vector<double> weights;
};

struct StiffnessPart {
    std::vector<int> equations;
    std::vector<double> stiffness;
    std::vector<Gauge> gauges;
};

/// An element on the six freedoms of each of its nodes.
struct NodalElement {
    std::vector<int> nodes;
    std::vector<double> stiffness;
    std::vector<Gauge> gauges;
};

/// Frames, shells and springs. `pierGauges` has the gauge of each of the structure's piers.
std::vector<NodalElement> nodalElements(const Structure& structure, const Mesh& mesh, std::span<const int> pierGauges);

/// The unknowns of nodes on rigid floors. Those of the floors follow the model's nodes, and precede any added later.
class FloorEquations {
public:
    explicit FloorEquations(const ElementModel& model);

    /// Returns its index.
    int addNode(const Node& node);
    int count() const { return m_count; }
    int floorEquationCount() const { return m_floorEquationCount; }
    /// Of X, Y and twist at each diaphragm's centre; -1 if held.
    const std::vector<std::array<int, 3>>& floors() const { return m_floors; }
    StiffnessPart partOf(const NodalElement& element) const;

private:
    std::vector<Diaphragm> m_diaphragms;
    std::vector<Node> m_nodes;
    std::vector<std::array<int, 6>> m_own; ///< -1 if held or carried by a floor
    std::vector<std::array<int, 3>> m_floors;
    int m_count = 0;
    int m_floorEquationCount = 0;
};

} // namespace kokoh
