#pragma once

#include "solver/fall/segment.h"

namespace kokoh {

/// A node that has moved less is still in its place.
inline constexpr Metres inPlace = 0.3;

/// A floor's first landing on another floor, or on the ground (level 0).
struct Blow {
    int falling = 0;
    int struck = 0;
    double speed = 0;       ///< m/s
    bool onStanding = true; ///< what it struck was still in its place
};

/// Keeps nodes out of the ground, the slabs and the beams, by impulses with friction and no rebound. An impulse only
/// takes kinetic energy away, and sets no limit on the time step.
class Contact {
public:
    explicit Contact(const FallMesh& mesh);

    /// Lets a step go by if nothing can touch in it, and says so. Otherwise the step needs resolve().
    bool skip(Seconds step);
    /// Changes the velocities with which the bodies are about to move.
    void resolve(std::span<Body> bodies, std::span<const MovingSegment> segments, Seconds step);
    const std::vector<Blow>& blows() const { return m_blows; }
    /// Whether anything has touched anything yet.
    bool touched() const { return m_touched; }
    /// The lowest that a node can lie.
    Metres groundUnder(int node) const;

private:
    /// A beam segment, or the triangle between an edge of a slab and its middle.
    struct Facet {
        std::array<int, 2> edge{};
        int slab = -1;
        int level = 0;
        Vector3 apex;
        Vector3 low;
        Vector3 high;
    };
    /// A node, with weight 1, near a point that the other nodes carry with negative weights.
    struct Touch {
        std::array<int, 7> nodes{};
        std::array<double, 7> weights{};
        int count = 0;
        int level = 0;
        Vector3 normal;
        double gap = 0;
    };

    void gatherFacets(std::span<const Body> bodies, std::span<const MovingSegment> segments);
    void findTouches(std::span<const Body> bodies);
    Touch touchOf(int node, const Facet& facet, std::span<const Body> bodies) const;
    void push(Touch& touch, std::span<Body> bodies, Seconds step);
    void land(int node, Body& body, Seconds step);
    void note(const Blow& blow);
    int cellOf(double coordinate, Axis axis) const;

    const FallMesh& m_mesh;
    Box m_extent;
    std::array<int, 2> m_cellCounts{};
    std::vector<std::vector<int>> m_cells; ///< facets by place in plan
    std::vector<Facet> m_facets;
    std::vector<Touch> m_touches;
    std::vector<bool> m_torn;
    std::vector<Blow> m_blows;
    Seconds m_untilSearch = 0;
    bool m_near = false; ///< something has moved far enough to touch
    bool m_touched = false;
};

} // namespace kokoh
