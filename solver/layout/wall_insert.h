#pragma once

#include "solver/layout/stiffness_parts.h"

#include <map>

namespace kokoh {

/// A floor's mass with its first and second moments about one point, so that masses can be added.
struct MassMoments {
    double mass = 0;
    Point first;
    double second = 0;
};

/// All that some walls change in a frame: the difference between the ordinary model with them and that without.
struct WallInsert {
    /// Condensed onto the frame's unknowns. Its pier gauges count its own piers.
    StiffnessPart part;
    std::vector<int> replacedElements; ///< of the frame
    Metres cellSize = 0;
    std::vector<Panel> panels; ///< without names or loads; their corners count `corners`
    std::vector<Joint> corners;
    std::vector<Pier> piers; ///< without their panels
    std::vector<int> spansOnWalls;
    std::vector<int> supportedJoints;
    std::vector<MassMoments> masses; ///< about the frame's centres of mass
    std::vector<Gravity> storeyLoads;
};

/// A building on rigid floors that is meshed once, for walls to be put into.
class BareFrame {
public:
    /// Whether walls change nothing in the model but their own surroundings. With P-delta they change every column.
    static bool suits(const Structure& structure);

    explicit BareFrame(SharedStructure structure);

    const Structure& structure() const { return *m_structure; }
    const FloorEquations& equations() const { return m_equations; }
    const std::vector<StiffnessPart>& parts() const { return m_parts; }

    /// `walled` is the frame's building with more walls. Nothing if they cut its spans or change its own walls' mesh.
    std::optional<WallInsert> insertOf(const Structure& walled) const;

private:
    /// Each node's index in `equations`, to which the new ones are added. Nothing if one of the frame's has changed.
    std::optional<std::vector<int>> matchNodes(const ElementModel& model, FloorEquations& equations) const;
    bool describeMembers(const Structure& walled, const std::vector<int>& nodes, WallInsert& insert) const;
    bool isNew(const Piece& wall) const;

    SharedStructure m_structure;
    Mesh m_mesh;
    FloorEquations m_equations;
    std::vector<NodalElement> m_elements;
    std::vector<StiffnessPart> m_parts;
    std::map<std::array<double, 3>, int> m_nodeAt;
    std::vector<std::vector<int>> m_elementsFrom; ///< by their first node
};

} // namespace kokoh
