#include "solver/nonlinear/lateral/freedoms.h"

#include "solver/nonlinear/between_floors.h"
#include "solver/structure/framing.h"

namespace kokoh {
namespace {

constexpr Radians turnReach = 0.02;
constexpr Metres shiftReach = 0.1;
constexpr std::array<Vector3, 3> globalAxes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

LinearForm componentAlong(const LinearForm* three, Vector3 direction) {
    const std::array factors{direction.x, direction.y, direction.z};
    LinearForm form;
    for (int i = 0; i < 3; ++i) {
        for (const LinearForm::Term& term : three[i].terms())
            form.add(term.equation, term.factor * factors[i]);
    }
    return form;
}

} // namespace

Freedoms::Freedoms(const Structure& structure, Assembly& assembly) : m_structure(structure) {
    const bool plane = structure.building.modelling.planeXz;
    for (const Floor& floor : structure.floors) {
        if (floor.held) {
            m_floors.push_back({-1, -1, -1});
            continue;
        }
        const Metres reach = turnReach * floor.elevation;
        const int alongX = assembly.addUnknown(reach, floor.mass());
        const int alongY = plane ? -1 : assembly.addUnknown(reach, floor.mass());
        m_floors.push_back({alongX, alongY, plane ? -1 : assembly.addUnknown(turnReach, floor.polarInertia)});
    }
    const auto onEdges = jointsOnWallEdges(structure);
    std::map<int, int> leaders;
    for (const BandCorner& corner : bandCorners(structure)) {
        if (!corner.besideColumn)
            leaders.try_emplace(corner.joint, corner.onFloor);
    }
    m_joints.resize(structure.joints.size());
    for (int joint = 0; joint < std::ssize(structure.joints); ++joint) {
        if (!onEdges.contains(joint) && !leaders.contains(joint))
            addJoint(structure.joints[joint], assembly, m_joints[joint]);
    }
    for (const auto& [joint, edge] : onEdges)
        followEdge(joint, edge);
    for (const auto& [joint, leader] : leaders)
        followRigidly(joint, leader);
}

void Freedoms::addJoint(const Joint& joint, Assembly& assembly, std::array<LinearForm, 6>& forms) const {
    const bool onFloor = joint.level > 0 && joint.drop == 0;
    const Metres sway = joint.drop > 0 ? std::max(shiftReach, turnReach * joint.position.z) : shiftReach;
    for (int i = 0; i < 6; ++i) {
        const bool held =
            (joint.grounded && holds(joint.support, i)) || (m_structure.building.modelling.planeXz && i % 2 == 1);
        if (!held && (!onFloor || (i >= 2 && i <= 4)))
            forms[i] = LinearForm(assembly.addUnknown(i < 2 ? sway : i == 2 ? shiftReach : turnReach));
    }
    if (!onFloor)
        return;
    const auto [alongX, alongY, twist] = m_floors[joint.level - 1];
    const Point arm = joint.position.plan() - m_structure.floors[joint.level - 1].centreOfMass;
    forms[0] = LinearForm(alongX) + LinearForm(twist, -arm.y);
    forms[1] = LinearForm(alongY) + LinearForm(twist, arm.x);
    forms[5] = LinearForm(twist);
}

// On the cubic that an unloaded member takes between the edge's ends, so that a column along it is not kinked.
void Freedoms::followEdge(int joint, std::array<int, 2> edge) {
    const std::array<LinearForm, 6>& foot = m_joints[edge[0]];
    const std::array<LinearForm, 6>& top = m_joints[edge[1]];
    const Metres height = between(edge[0], edge[1]).z;
    const double up = between(edge[0], joint).z / height;
    const double down = 1 - up;
    std::array<LinearForm, 6>& forms = m_joints[joint];
    for (const int i : {2, 5})
        forms[i] = foot[i] * down + top[i] * up;
    for (int along = 0; along < 2; ++along) {
        // The slope along X is the turn about Y, and that along Y is minus the turn about X.
        const int about = 4 - along;
        const double sign = along == 0 ? 1 : -1;
        const LinearForm sway = top[along] - foot[along];
        forms[along] = foot[along] + sway * (up * up * (3 - 2 * up)) +
                       (foot[about] * down - top[about] * up) * (sign * height * up * down);
        forms[about] = sway * (sign * 6 * up * down / height) + foot[about] * (down * (1 - 3 * up)) +
                       top[about] * (up * (3 * up - 2));
    }
}

void Freedoms::followRigidly(int joint, int leader) {
    for (int i = 0; i < 3; ++i) {
        m_joints[joint][i] = translation(leader, globalAxes[i], between(leader, joint));
        m_joints[joint][3 + i] = m_joints[leader][3 + i];
    }
}

LinearForm Freedoms::translation(int joint, Vector3 direction, Vector3 arm) const {
    return componentAlong(&m_joints[joint][0], direction) + rotation(joint, cross(arm, direction));
}

LinearForm Freedoms::rotation(int joint, Vector3 axis) const {
    return componentAlong(&m_joints[joint][3], axis);
}

Vector3 Freedoms::between(int from, int to) const {
    return m_structure.joints[to].position - m_structure.joints[from].position;
}

Freedoms::EndMotion Freedoms::motionOf(int joint, const LocalAxes& axes, Vector3 arm) const {
    return {{translation(joint, axes.x, arm), translation(joint, axes.y, arm), translation(joint, axes.z, arm)},
            {rotation(joint, axes.x), rotation(joint, axes.y), rotation(joint, axes.z)}};
}

Placement Freedoms::place(const EndMotion& start, const EndMotion& end, Metres length, int planes) {
    Placement placement{.swayFactor = 1 / length};
    for (int plane = 0; plane < planes; ++plane) {
        // Plane 0 deflects along z, with a slope of minus the turn about y; plane 1 along y, with the turn about z.
        const double sign = plane == 0 ? -1 : 1;
        placement.sways[plane] = end.along[2 - plane] - start.along[2 - plane];
        const LinearForm chord = placement.sways[plane] * (1 / length);
        placement.deformations.push_back(chord - start.about[1 + plane] * sign);
        placement.deformations.push_back(end.about[1 + plane] * sign - chord);
    }
    if (planes == 2)
        placement.deformations.push_back(end.along[0] - start.along[0]);
    placement.deformations.push_back(end.about[0] - start.about[0]);
    return placement;
}

Placement Freedoms::placeMember(int start, int end, const LocalAxes& axes, int planes, Vector3 offset) const {
    return place(motionOf(start, axes, offset), motionOf(end, axes, offset), norm(between(start, end)), planes);
}

Placement Freedoms::placeWall(const std::array<int, 4>& corners) const {
    const Vector3 along = between(corners[0], corners[1]);
    const Vector3 up{0, 0, 1};
    const LocalAxes axes{up, cross(unit(along), up), unit(along)};
    const auto edgeMotion = [&](int from, int to) {
        const EndMotion first = motionOf(from, axes);
        const EndMotion second = motionOf(to, axes);
        EndMotion mean;
        for (int i = 0; i < 3; ++i) {
            mean.along[i] = (first.along[i] + second.along[i]) * 0.5;
            mean.about[i] = (first.about[i] + second.about[i]) * 0.5;
        }
        mean.about[0] = (first.along[1] - second.along[1]) * (1 / norm(along));
        mean.about[1] = (second.along[0] - first.along[0]) * (1 / norm(along));
        return mean;
    };
    return place(edgeMotion(corners[0], corners[1]), edgeMotion(corners[3], corners[2]),
                 between(corners[0], corners[3]).z, 2);
}

Placement Freedoms::placeStrut(int foot, int top) const {
    const Vector3 diagonal = between(foot, top);
    const auto offset = [&](Vector3 direction) { return translation(top, direction) - translation(foot, direction); };
    // The weight that it takes off the columns leans on it as it would on them.
    return {{offset(unit(diagonal)) * -1}, {offset({1, 0, 0}), offset({0, 1, 0})}, -1 / norm(diagonal)};
}

} // namespace kokoh
