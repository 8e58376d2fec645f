#include "solver/linear/mesh.h"

namespace kokoh {
namespace {

constexpr std::array<Vector3, 3> globalAxes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

/// The axes along or about which something resists a node's motion, kept orthonormal.
struct ResistedAxes {
    std::array<Vector3, 3> axes;
    int count = 0;

    /// False if the axis adds nothing new.
    bool add(Vector3 axis, double least = 1e-4) {
        if (count == 3)
            return false;
        for (int i = 0; i < count; ++i)
            axis = axis - axes[i] * dot(axis, axes[i]);
        if (norm(axis) < least)
            return false;
        axes[count++] = unit(axis);
        return true;
    }
};

/// A frame counts as resisting every translation, so that one which is free to move is refused as a mechanism.
struct Resistance {
    ResistedAxes moving;
    ResistedAxes turning;
};

std::vector<Resistance> resistanceOf(const ElementModel& model) {
    std::vector<Resistance> resisted(model.nodes.size());
    for (const ShellElement& shell : model.shells) {
        for (const int node : shell.nodes)
            resisted[node].moving.count = resisted[node].turning.count = 3;
    }
    for (const FrameElement& frame : model.frames) {
        const bool twists =
            frame.rigidities.torsion > 0 && !frame.releases.start.torsion && !frame.releases.end.torsion;
        for (const int end : {0, 1}) {
            const EndRelease& release = end == 0 ? frame.releases.start : frame.releases.end;
            ResistedAxes& axes = resisted[frame.nodes[end]].turning;
            resisted[frame.nodes[end]].moving.count = 3;
            if (twists)
                axes.add(frame.axes.x);
            if (frame.rigidities.bendingY > 0 && !release.major)
                axes.add(frame.axes.y);
            if (frame.rigidities.bendingZ > 0 && !release.minor)
                axes.add(frame.axes.z);
        }
    }
    for (const TriangleElement& triangle : model.triangles) {
        const auto corner = [&](int i) { return model.nodes[triangle.nodes[i]].position; };
        const Vector3 side = unit(corner(1) - corner(0));
        const Vector3 normal = unit(cross(side, corner(2) - corner(0)));
        for (const int node : triangle.nodes) {
            Resistance& resistance = resisted[node];
            if (model.triangleShapes[triangle.shape].material().modifiers.major > 0)
                resistance.moving.count = resistance.turning.count = 3;
            constexpr double leastFold = 0.02;
            resistance.moving.add(side, leastFold);
            resistance.moving.add(cross(normal, side), leastFold);
            resistance.turning.add(normal, leastFold);
        }
    }
    return resisted;
}

/// `first` is 0 for translations and 3 for rotations.
void holdIdleAxes(ElementModel& model, int index, int first, ResistedAxes axes) {
    Node& node = model.nodes[index];
    for (int i = 0; i < 3; ++i) {
        if (node.held[first + i] || (node.diaphragm >= 0 && (first == 0) == (i < 2)))
            axes.add(globalAxes[i]);
    }
    for (int i = 0; i < 3; ++i) {
        if (!axes.add(globalAxes[i], 0.3))
            continue;
        const Vector3 idle = axes.axes[axes.count - 1];
        // Nothing is coupled to such a motion, so the spring's size changes no result.
        constexpr double anyStiffness = 1e4;
        if (dot(idle, globalAxes[i]) > 1 - 1e-14)
            node.held[first + i] = true;
        else
            model.springs.push_back(
                {index, first == 0 ? Six{idle.x, idle.y, idle.z} : Six{0, 0, 0, idle.x, idle.y, idle.z}, anyStiffness});
    }
}

} // namespace

void holdIdleFreedoms(Mesh& mesh) {
    ElementModel& model = mesh.model;
    const std::vector<Resistance> resisted = resistanceOf(model);
    for (int index = 0; index < static_cast<int>(model.nodes.size()); ++index) {
        const auto& [moving, turning] = resisted[index];
        mesh.orphans.push_back(moving.count == 0);
        if (moving.count == 0) {
            model.nodes[index].held.fill(true);
            model.nodes[index].diaphragm = -1;
        } else if (moving.count < 3 || turning.count < 3) {
            holdIdleAxes(model, index, 0, moving);
            holdIdleAxes(model, index, 3, turning);
        }
    }
}

} // namespace kokoh
