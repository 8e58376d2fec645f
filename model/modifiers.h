#pragma once

namespace kokoh {

/// Factors on a section's or member's gross properties, on top of the building's cracked stiffness. They change
/// elastic stiffness and weight, never strength.
struct Modifiers {
    double axial = 1;      ///< a frame's area; a wall's vertical stiffness; a slab's both ways in its plane
    double horizontal = 1; ///< a wall's stiffness along its length
    double shear = 1;      ///< a frame's shear areas; the shear in a wall's or slab's plane
    double torsion = 1;
    double major = 1; ///< a frame's bending in the plane of h; a wall's or slab's bending out of its plane
    double minor = 1;
    double weight = 1; ///< on self-weight as a load
    double mass = 1;   ///< on self-weight in the seismic weight

    Modifiers operator*(const Modifiers& other) const {
        return {axial * other.axial, horizontal * other.horizontal, shear * other.shear,   torsion * other.torsion,
                major * other.major, minor * other.minor,           weight * other.weight, mass * other.mass};
    }
    bool operator==(const Modifiers&) const = default;
};

} // namespace kokoh
