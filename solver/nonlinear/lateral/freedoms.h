#pragma once

#include "solver/nonlinear/elements/placed_element.h"
#include "solver/nonlinear/stepping/assembly.h"
#include "solver/structure/structure.h"

namespace kokoh {

/// The unknowns of a building with rigid floors, and how its joints and members move with them. A joint between the
/// floors has six of its own, unless it follows a wall.
class Freedoms {
public:
    /// Adds the unknowns to the assembly, with the floors' masses.
    Freedoms(const Structure& structure, Assembly& assembly);

    /// Along X and Y at the centre of mass, then the twist; -1 where supports or a plane model hold it.
    const std::array<int, 3>& ofFloor(int storey) const { return m_floors[storey]; }
    /// Along X, Y, Z, then about them.
    const std::array<LinearForm, 6>& ofJoint(int joint) const { return m_joints[joint]; }
    /// Of the point at the end of a rigid arm from the joint.
    LinearForm translation(int joint, Vector3 direction, Vector3 arm = {}) const;
    LinearForm rotation(int joint, Vector3 axis) const;

    /// For a FibreMember with that many planes between two joints, with its axis offset from them.
    Placement placeMember(int start, int end, const LocalAxes& axes, int planes, Vector3 offset = {}) const;
    /// For a wall between corners ordered as a panel's, whose cross-sections stay plane. Its z runs along it.
    Placement placeWall(const std::array<int, 4>& corners) const;
    /// For a Link that shortens between two joints, the second above the first.
    Placement placeStrut(int foot, int top) const;

private:
    /// How one end of a member moves along its local axes, and turns about them.
    struct EndMotion {
        std::array<LinearForm, 3> along;
        std::array<LinearForm, 3> about;
    };

    void addJoint(const Joint& joint, Assembly& assembly, std::array<LinearForm, 6>& forms) const;
    void followEdge(int joint, std::array<int, 2> edge);
    void followRigidly(int joint, int leader);
    EndMotion motionOf(int joint, const LocalAxes& axes, Vector3 arm = {}) const;
    static Placement place(const EndMotion& start, const EndMotion& end, Metres length, int planes);
    Vector3 between(int from, int to) const;

    const Structure& m_structure;
    std::vector<std::array<int, 3>> m_floors;
    std::vector<std::array<LinearForm, 6>> m_joints;
};

} // namespace kokoh
