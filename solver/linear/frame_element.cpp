#include "solver/linear/frame_element.h"

namespace kokoh {
namespace {

using Pair = std::array<double, 2>;

/// A symmetric 2 × 2 matrix between the two end moments of one plane and their rotations from the chord.
struct EndMatrix {
    double start = 0;
    double mixed = 0;
    double end = 0;

    Pair operator*(const Pair& v) const { return {start * v[0] + mixed * v[1], mixed * v[0] + end * v[1]}; }
};

EndMatrix flexibilityOf(const FrameElement& frame, double bending, double shear) {
    const double a = frame.rigidEnds[0] / frame.length;
    const double b = 1 - frame.rigidEnds[1] / frame.length;
    const double first = (b * b - a * a) / 2;
    const double second = (b * b * b - a * a * a) / 3;
    const double scale = frame.length / bending;
    const double sliding = shear > 0 ? (b - a) / (shear * frame.length) : 0;
    return {scale * (b - a - 2 * first + second) + sliding, scale * (first - second) - sliding,
            scale * second + sliding};
}

EndMatrix bendingStiffness(const FrameElement& frame, double bending, double shear, bool startFree, bool endFree) {
    if (bending == 0 || (startFree && endFree))
        return {};
    const EndMatrix f = flexibilityOf(frame, bending, shear);
    if (startFree || endFree)
        return {startFree ? 0 : 1 / f.start, 0, endFree ? 0 : 1 / f.end};
    const double determinant = f.start * f.end - f.mixed * f.mixed;
    return {f.end / determinant, -f.mixed / determinant, f.start / determinant};
}

EndMatrix stiffnessY(const FrameElement& frame) {
    return bendingStiffness(frame, frame.rigidities.bendingY, frame.rigidities.shearZ, frame.releases.start.major,
                            frame.releases.end.major);
}

EndMatrix stiffnessZ(const FrameElement& frame) {
    return bendingStiffness(frame, frame.rigidities.bendingZ, frame.rigidities.shearY, frame.releases.start.minor,
                            frame.releases.end.minor);
}

double torsionStiffness(const FrameElement& frame) {
    return frame.releases.start.torsion || frame.releases.end.torsion ? 0 : frame.rigidities.torsion / frame.length;
}

/// The end rotations of the simply supported span under a unit load at `at`, by virtual work.
Pair rotationsUnderUnitLoad(const FrameElement& frame, Metres at) {
    const Metres length = frame.length;
    const Metres first = frame.rigidEnds[0];
    const Metres last = length - frame.rigidEnds[1];
    const auto moment = [&](Metres x) { return (1 - at / length) * x - std::max(0.0, x - at); };
    const Metres kink = std::clamp(at, first, last);
    Pair rotations{};
    for (const auto& [from, to] : {Pair{first, kink}, Pair{kink, last}}) {
        for (const auto& [x, weight] : {Pair{from, 1}, Pair{(from + to) / 2, 4}, Pair{to, 1}}) {
            const double curvature = weight * (to - from) / 6 * moment(x) / frame.rigidities.bendingY;
            rotations[0] += curvature * (1 - x / length);
            rotations[1] += curvature * x / length;
        }
    }
    const double sliding =
        frame.rigidities.shearZ > 0 ? (moment(last) - moment(first)) / (frame.rigidities.shearZ * length) : 0;
    return {rotations[0] - sliding, rotations[1] + sliding};
}

Pair rotationsUnderLoads(const FrameElement& frame, const FrameLoading& loading) {
    constexpr std::array<Pair, 3> gauss{
        {{0.1127016653792583, 5.0 / 18}, {0.5, 8.0 / 18}, {0.8872983346207417, 5.0 / 18}}};
    Pair rotations{};
    // The rule is exact only where the member does not change, so loads are cut at the rigid ends.
    const std::array zones{0.0, frame.rigidEnds[0], frame.length - frame.rigidEnds[1], frame.length};
    for (const TransverseLoad& load : loading.loads) {
        for (int zone = 0; zone < 3; ++zone) {
            const Metres from = std::max(load.from, zones[zone]);
            const Metres width = std::min(load.to, zones[zone + 1]) - from;
            if (width <= 0)
                continue;
            for (const auto& [place, weight] : gauss) {
                const Metres at = from + width * place;
                const Kilonewtons force = weight * width * load.intensityAt(at);
                const Pair unit = rotationsUnderUnitLoad(frame, at);
                rotations[0] += force * unit[0];
                rotations[1] += force * unit[1];
            }
        }
    }
    return rotations;
}

Vector3 translationOf(const Six& motion) {
    return {motion[0], motion[1], motion[2]};
}

Vector3 rotationOf(const Six& motion) {
    return {motion[3], motion[4], motion[5]};
}

/// Adds factor × left × rightᵀ to a 3 × 3 block. Blocks count the start's translation and rotation, then the end's.
void addBlock(std::array<double, 144>& matrix, int row, int column, double factor, Vector3 left, Vector3 right) {
    double* entry = &matrix[36 * row + 3 * column];
    for (const double scaled : {factor * left.x, factor * left.y, factor * left.z}) {
        entry[0] += scaled * right.x;
        entry[1] += scaled * right.y;
        entry[2] += scaled * right.z;
        entry += 12;
    }
}

/// A spring between the two ends' translations (block 0) or rotations (block 1).
void addSpring(std::array<double, 144>& matrix, int block, double stiffness, Vector3 direction) {
    for (const int row : {block, block + 2}) {
        for (const int column : {block, block + 2})
            addBlock(matrix, row, column, row == column ? stiffness : -stiffness, direction, direction);
    }
}

/// `slopeAxis` is the axis whose rotation is the slope of the deflection along `sideways`.
void addBending(std::array<double, 144>& matrix, const FrameElement& frame, const EndMatrix& k, Vector3 sideways,
                Vector3 slopeAxis) {
    addSpring(matrix, 0, ((k.start - 2 * k.mixed + k.end) / frame.length + frame.swayAxialForce) / frame.length,
              sideways);
    const Pair shears{(k.start - k.mixed) / frame.length, (k.end - k.mixed) / frame.length};
    for (const int end : {0, 1}) {
        const int turn = 1 + 2 * end;
        for (const int shift : {0, 2}) {
            const double factor = shift == 0 ? shears[end] : -shears[end];
            addBlock(matrix, shift, turn, factor, sideways, slopeAxis);
            addBlock(matrix, turn, shift, factor, slopeAxis, sideways);
        }
        addBlock(matrix, turn, turn, end == 0 ? k.start : k.end, slopeAxis, slopeAxis);
        addBlock(matrix, turn, 4 - turn, -k.mixed, slopeAxis, slopeAxis);
    }
}

/// The motion at the far end of a rigid arm.
Six movedAlong(Six motion, Vector3 arm) {
    const Vector3 moved = translationOf(motion) + cross(rotationOf(motion), arm);
    return {moved.x, moved.y, moved.z, motion[3], motion[4], motion[5]};
}

/// Moves the forces of one end, `stride` entries apart, back along a rigid arm.
void carryBack(double* forces, std::ptrdiff_t stride, Vector3 arm) {
    const Vector3 moment = cross(arm, {forces[0], forces[stride], forces[2 * stride]});
    forces[3 * stride] += moment.x;
    forces[4 * stride] += moment.y;
    forces[5 * stride] += moment.z;
}

} // namespace

std::array<double, 2> FrameLoading::upTo(Metres along) const {
    Pair sums{};
    for (const TransverseLoad& load : loads) {
        const Metres covered = std::min(along, load.to) - load.from;
        if (covered <= 0)
            continue;
        const double rise = (load.atTo - load.atFrom) * covered / (load.to - load.from);
        const Metres arm = along - load.from;
        sums[0] += covered * (load.atFrom + rise / 2);
        sums[1] += covered * (load.atFrom * (arm - covered / 2) + rise * (arm / 2 - covered / 3));
    }
    return sums;
}

std::array<double, 144> FrameElement::stiffness() const {
    std::array<double, 144> matrix{};
    addSpring(matrix, 0, rigidities.axial / length, axes.x);
    addSpring(matrix, 1, torsionStiffness(*this), axes.x);
    addBending(matrix, *this, stiffnessY(*this), axes.z, axes.y * -1);
    addBending(matrix, *this, stiffnessZ(*this), axes.y, axes.z);
    if (offset == Vector3())
        return matrix;
    for (const std::ptrdiff_t stride : {1, 12}) {
        for (std::ptrdiff_t line = 0; line < 12; ++line) {
            for (const std::ptrdiff_t end : {0, 6})
                carryBack(&matrix[line * (13 - stride) + end * stride], stride, offset);
        }
    }
    return matrix;
}

BasicForces FrameElement::basicForces(const Six& start, const Six& end, const FrameLoading& loading) const {
    const Vector3 drift =
        (translationOf(movedAlong(end, offset)) - translationOf(movedAlong(start, offset))) * (1 / length);
    // What the end rotations from the chord leave to bend the member, once loads and hinges have had their share.
    const auto moments = [&](const EndMatrix& k, Vector3 sideways, Vector3 slopeAxis, Pair given, Pair held) {
        const double chord = dot(drift, sideways);
        const Pair elastic = k * Pair{chord - dot(rotationOf(start), slopeAxis) - given[0],
                                      dot(rotationOf(end), slopeAxis) - chord - given[1]};
        return Pair{elastic[0] + held[0], elastic[1] + held[1]};
    };
    const auto turnedBy = [&](const Pair& held, double bending, double shear) {
        return held == Pair{} ? held : flexibilityOf(*this, bending, shear) * held;
    };
    const Pair loaded = rotationsUnderLoads(*this, loading);
    const Pair hinged = turnedBy(loading.hingeMoments, rigidities.bendingY, rigidities.shearZ);
    return {rigidities.axial * dot(drift, axes.x),
            torsionStiffness(*this) * dot(rotationOf(end) - rotationOf(start), axes.x),
            moments(stiffnessY(*this), axes.z, axes.y * -1, {loaded[0] + hinged[0], loaded[1] + hinged[1]},
                    loading.hingeMoments),
            moments(stiffnessZ(*this), axes.y, axes.z,
                    turnedBy(loading.minorHingeMoments, rigidities.bendingZ, rigidities.shearY),
                    loading.minorHingeMoments)};
}

std::array<Six, 2> FrameElement::endForces(const BasicForces& forces, const Six& start, const Six& end,
                                           const FrameLoading& loading) const {
    const auto [total, momentAboutEnd] = loading.upTo(length);
    const Vector3 shift = translationOf(movedAlong(end, offset)) - translationOf(movedAlong(start, offset));
    const Vector3 sway = (shift - axes.x * dot(shift, axes.x)) * (swayAxialForce / length);
    // The loads are vertical; on a slope, their part along the member goes to its ends by the lever rule too.
    const Vector3 up = loading.loads.empty() ? axes.z : Vector3{0, 0, 1 / axes.z.z};
    const Vector3 onStart = axes.x * -forces.axial + axes.y * ((forces.momentZ[1] - forces.momentZ[0]) / length) +
                            axes.z * ((forces.momentY[1] - forces.momentY[0]) / length) +
                            up * (momentAboutEnd / length) - sway;
    const Vector3 onEnd = up * total - onStart;
    const Vector3 turnStart =
        axes.x * -forces.torsion + axes.y * forces.momentY[0] - axes.z * forces.momentZ[0] + cross(offset, onStart);
    const Vector3 turnEnd =
        axes.x * forces.torsion - axes.y * forces.momentY[1] + axes.z * forces.momentZ[1] + cross(offset, onEnd);
    return {{{onStart.x, onStart.y, onStart.z, turnStart.x, turnStart.y, turnStart.z},
             {onEnd.x, onEnd.y, onEnd.z, turnEnd.x, turnEnd.y, turnEnd.z}}};
}

SectionForces FrameElement::startForces(const BasicForces& forces, const FrameLoading& loading) const {
    const double shearY = (forces.momentZ[1] - forces.momentZ[0]) / length;
    const double startShear = (forces.momentY[1] - forces.momentY[0] + loading.upTo(length)[1]) / length;
    return {forces.axial, shearY, startShear, forces.torsion, forces.momentY[0], forces.momentZ[0]};
}

} // namespace kokoh
