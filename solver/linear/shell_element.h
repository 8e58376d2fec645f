#pragma once

#include "solver/linear/static_result.h"

#include <array>

namespace kokoh {

struct ShellMaterial {
    Kilopascals modulus = 0;
    double poisson = 0.2;
    Metres thickness = 0;
    Modifiers modifiers; ///< `horizontal` acts from the first corner toward the second, and `axial` across that
};

/// A flat four-node shell. In its plane: incompatible modes (Taylor, Beresford and Wilson 1976), which bend without
/// locking, and drilling rotations tied to the material's (Hughes and Brezzi 1989). Out of it: MITC4 (Bathe and
/// Dvorkin 1985). It depends on shape and direction but not on position, so equal elements share one.
class ShellShape {
public:
    ShellShape(const std::array<Vector3, 4>& corners, const ShellMaterial& material);

    const ShellMaterial& material() const { return m_material; }
    /// In global axes, six freedoms for each corner.
    const std::array<double, 576>& stiffness() const { return m_stiffness; }
    /// What the nodes put on the element.
    std::array<Six, 4> nodeForces(const std::array<Six, 4>& motions) const;
    /// "Horizontal" runs from the first corner to the second.
    std::array<WallStress, 4> cornerStresses(const std::array<Six, 4>& motions) const;

private:
    ShellMaterial m_material;
    std::array<double, 576> m_stiffness{};
    std::array<double, 288> m_stresses{}; ///< 12 rows by 24 columns, column by column
};

/// A flat three-node shell for slabs. In its plane: constant strain, with drilling rotations tied to the material's.
/// Out of it: the discrete Kirchhoff triangle (Batoz, Bathe and Ho 1980). Equal elements share one.
class TriangleShape {
public:
    TriangleShape(const std::array<Vector3, 3>& corners, const ShellMaterial& material);

    const ShellMaterial& material() const { return m_material; }
    /// In global axes, six freedoms for each corner.
    const std::array<double, 324>& stiffness() const { return m_stiffness; }
    /// What the nodes put on the element.
    std::array<Six, 3> nodeForces(const std::array<Six, 3>& motions) const;
    /// At the centre, as SlabResponse's momentX and momentY.
    std::array<double, 2> moments(const std::array<Six, 3>& motions) const;

private:
    ShellMaterial m_material;
    std::array<double, 324> m_stiffness{};
    std::array<double, 36> m_moments{}; ///< 2 rows by 18 columns, column by column
};

} // namespace kokoh
