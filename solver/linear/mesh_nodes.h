#pragma once

#include "solver/linear/mesh.h"

#include <map>

namespace kokoh {

/// Makes a mesh's nodes. Those on an edge are made once, so that the walls, slabs and members there share them.
class MeshNodes {
public:
    /// Adds a diaphragm for each floor and a node for each joint.
    MeshNodes(const Structure& structure, ElementModel& model);

    Vector3 positionOf(int node) const { return m_model.nodes[node].position; }
    int add(Vector3 position, const Support* support = nullptr);
    /// The storey whose floor is at that very height; -1 between the floors and at the base.
    int floorAt(Metres height) const;

    /// Every wall of a storey has its rows at the same heights, which include all sills, heads and joints on walls.
    void findRows(Metres cellSize);
    /// Above the storey's foot.
    const std::vector<Metres>& rowHeights(int storey) const { return m_rowHeights[storey]; }
    int rowOf(int storey, int joint) const;
    /// A node on each row from one joint up to another.
    std::vector<int> post(int storey, int foot, int top);
    /// From one node to another, no more than `size` apart unless the edge was made before. Along a wall, they share
    /// the support that both ends have.
    std::vector<int> edge(int from, int to, Metres size, bool alongWall);
    /// The nodes that walls and slabs have put on a span, with its two ends.
    std::vector<int> along(const Span& span) const;

    /// Ties supported nodes to the ground. Call it once every node has its diaphragm.
    void addSupports();

private:
    std::vector<int>& postAt(int storey, int joint);

    const Structure& m_structure;
    ElementModel& m_model;
    std::vector<Metres> m_elevations;
    std::vector<std::vector<Metres>> m_rowHeights;
    std::map<std::pair<int, int>, std::vector<int>> m_edges;
    std::map<std::pair<int, int>, std::vector<int>> m_posts; ///< by storey and point: each row's node, or -1
    std::vector<std::pair<int, Support>> m_supports;
};

int divisionsOf(Metres length, Metres size);

} // namespace kokoh
