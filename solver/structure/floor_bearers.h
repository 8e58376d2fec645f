#pragma once

#include "model/heights.h"
#include "solver/structure/structure.h"
#include "solver/structure/tributary.h"

namespace kokoh {

/// Slab counts toward its members' tributary areas; other loads do not.
enum class AreaLoad { Other, Slab, BendingSlab };

/// What carries load in one plane: its beams and wall tops, merged into straight lines, and its lone columns and
/// supports.
class FloorBearers {
public:
    /// Takes those of the spans and panels that lie in the plane.
    FloorBearers(Structure& structure, const SlabPlane& plane, const std::vector<Span*>& spans,
                 const std::vector<Panel*>& panels);

    const std::vector<Bearer>& lines() const { return m_lines; }
    /// `pressure` is in kPa on the area in plan.
    void load(const Tributaries& tributaries, const Gravity& pressure, AreaLoad kind);
    /// The area, in place of a weight, that comes to each joint if the bearers are taken as simply supported.
    std::vector<PointWeight> areasAtJoints(const Tributaries& tributaries) const;
    /// Spreads the load evenly between the points; false if no one bearer lies under all of that.
    bool loadAlong(Point from, Point to, const Gravity& total);

private:
    struct Stretch {
        int start = 0;
        int end = 0;
        std::vector<LineLoad>* loads = nullptr;
        SquareMetres* slabArea = nullptr;
        Metres length = 0; ///< in plan
        double trueOverPlan = 1;
        Metres offset = 0; ///< along its line
        bool reversed = false;
    };

    struct Chain {
        int start = 0;
        int end = 0;
        std::vector<Stretch> stretches;
    };

    void chainUp(const std::vector<Stretch>& stretches);
    void loadStrip(const TributaryStrip& strip, const Gravity& pressure, AreaLoad kind);
    Point planOf(int joint) const { return m_structure.joints[joint].position.plan(); }

    Structure& m_structure;
    std::vector<Chain> m_chains;
    std::vector<Bearer> m_lines;
};

} // namespace kokoh
