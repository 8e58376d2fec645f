#include "solver/linear/shell_matrices.h"

#include <Eigen/LU>

namespace kokoh {
namespace {

using Corners = Fixed<4, 2>;

constexpr std::array<Point, 4> naturalCorners{{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}};
constexpr double gaussPlace = 0.5773502691896258;

/// The bilinear shape functions at one point.
struct ShapeAt {
    ShapeAt(const Corners& corners, Point at) {
        for (int i = 0; i < 4; ++i) {
            const Point corner = naturalCorners[i];
            values(i) = (1 + corner.x * at.x) * (1 + corner.y * at.y) / 4;
            natural(0, i) = corner.x * (1 + corner.y * at.y) / 4;
            natural(1, i) = corner.y * (1 + corner.x * at.x) / 4;
        }
        jacobian = natural.lazyProduct(corners);
        area = jacobian.determinant();
        inverse = jacobian.inverse();
        slopes = inverse.lazyProduct(natural);
    }

    Fixed<1, 4> values;
    Fixed<2, 4> natural;
    Fixed<2, 4> slopes;
    Fixed<2, 2> jacobian;
    Fixed<2, 2> inverse;
    double area = 0;
};

/// Three strains and the drilling mismatch, from u, v and the drilling rotation of each corner and four inner modes.
Fixed<4, 16> membraneStrains(const Corners& corners, Point at) {
    const ShapeAt shape(corners, at);
    const ShapeAt centre(corners, {});
    Fixed<4, 16> strains = Fixed<4, 16>::Zero();
    const auto fill = [&](int column, double slopeX, double slopeY) {
        strains.col(column) << slopeX, 0, slopeY, -slopeY / 2;
        strains.col(column + 1) << 0, slopeY, slopeX, slopeX / 2;
    };
    for (int i = 0; i < 4; ++i) {
        fill(3 * i, shape.slopes(0, i), shape.slopes(1, i));
        strains(3, 3 * i + 2) = -shape.values(i);
    }
    // Taking the inner modes' slopes at the centre lets a distorted element pass the patch test.
    for (int mode = 0; mode < 2; ++mode) {
        const double scale = -2 * (mode == 0 ? at.x : at.y) * centre.area / shape.area;
        fill(12 + 2 * mode, scale * centre.inverse(0, mode), scale * centre.inverse(1, mode));
    }
    return strains;
}

struct Membrane {
    Fixed<12, 12> stiffness;
    Fixed<12, 12> stresses;
};

Membrane membraneOf(const Corners& corners, const ShellMaterial& material) {
    Fixed<4, 4> moduli = Fixed<4, 4>::Zero();
    moduli.topLeftCorner<3, 3>() = membraneModuli(material);
    // The full shear modulus would stiffen coarse elements; a tenth gives what a fine mesh gives.
    moduli(3, 3) = moduli(2, 2) / 10;
    Fixed<16, 16> whole = Fixed<16, 16>::Zero();
    for (const Point corner : naturalCorners) {
        const Fixed<4, 16> strains = membraneStrains(corners, corner * gaussPlace);
        const Fixed<4, 16> forces =
            moduli.lazyProduct(strains) * (material.thickness * ShapeAt(corners, corner * gaussPlace).area);
        whole += strains.transpose().lazyProduct(forces);
    }
    const Fixed<4, 4> innerFlexibility = Fixed<4, 4>(whole.bottomRightCorner<4, 4>()).inverse();
    Fixed<16, 12> expand = Fixed<16, 12>::Identity();
    expand.bottomRows<4>() = -innerFlexibility.lazyProduct(whole.bottomLeftCorner<4, 12>());
    Membrane membrane{whole.topRows<12>().lazyProduct(expand)};
    for (int i = 0; i < 4; ++i) {
        const Fixed<4, 12> strains = membraneStrains(corners, naturalCorners[i]).lazyProduct(expand);
        membrane.stresses.middleRows<3>(3 * i) = moduli.topRows<3>().lazyProduct(strains);
    }
    return membrane;
}

/// The transverse shear strain along one natural direction, from w and the rotations about x and y of each corner.
Fixed<1, 12> tiedShear(const Corners& corners, Point at, int direction) {
    const ShapeAt shape(corners, at);
    Fixed<1, 12> row;
    for (int i = 0; i < 4; ++i) {
        row(3 * i) = shape.natural(direction, i);
        row(3 * i + 1) = -shape.values(i) * shape.jacobian(direction, 1);
        row(3 * i + 2) = shape.values(i) * shape.jacobian(direction, 0);
    }
    return row;
}

Fixed<12, 12> plateOf(const Corners& corners, const ShellMaterial& material) {
    const Fixed<3, 3> elastic = planeStress(material) * shellFactor(material.modifiers.major);
    Fixed<5, 5> rigidities = Fixed<5, 5>::Identity() * (elastic(2, 2) * material.thickness * 5 / 6);
    rigidities.topLeftCorner<3, 3>() = elastic * (std::pow(material.thickness, 3) / 12);
    Fixed<12, 12> stiffness = Fixed<12, 12>::Zero();
    for (const Point corner : naturalCorners) {
        const Point at = corner * gaussPlace;
        const ShapeAt shape(corners, at);
        Fixed<2, 12> naturalShear;
        naturalShear.row(0) =
            tiedShear(corners, {0, -1}, 0) * ((1 - at.y) / 2) + tiedShear(corners, {0, 1}, 0) * ((1 + at.y) / 2);
        naturalShear.row(1) =
            tiedShear(corners, {-1, 0}, 1) * ((1 - at.x) / 2) + tiedShear(corners, {1, 0}, 1) * ((1 + at.x) / 2);
        Fixed<5, 12> strains = Fixed<5, 12>::Zero();
        strains.bottomRows<2>() = shape.inverse.lazyProduct(naturalShear);
        for (int i = 0; i < 4; ++i) {
            strains(0, 3 * i + 2) = shape.slopes(0, i);
            strains(1, 3 * i + 1) = -shape.slopes(1, i);
            strains(2, 3 * i + 1) = -shape.slopes(0, i);
            strains(2, 3 * i + 2) = shape.slopes(1, i);
        }
        const Fixed<5, 12> forces = rigidities.lazyProduct(strains) * shape.area;
        stiffness += strains.transpose().lazyProduct(forces);
    }
    return stiffness;
}

} // namespace

ShellShape::ShellShape(const std::array<Vector3, 4>& corners, const ShellMaterial& material) : m_material(material) {
    const Vector3 x = unit(corners[1] - corners[0]);
    const Vector3 z = unit(cross(corners[2] - corners[0], corners[3] - corners[1]));
    const Vector3 y = cross(z, x);
    Corners flat;
    for (int i = 0; i < 4; ++i)
        flat.row(i) << dot(corners[i] - corners[0], x), dot(corners[i] - corners[0], y);
    const CornerFreedoms inPlane{along(x), along(y), about(z)};
    const Membrane membrane = membraneOf(flat, material);
    addInGlobalAxes<4>(m_stiffness.data(), membrane.stiffness, inPlane);
    addInGlobalAxes<4>(m_stiffness.data(), plateOf(flat, material), {along(z), about(x), about(y)});
    Eigen::Map<Fixed<12, 24>> stresses(m_stresses.data());
    for (int j = 0; j < 12; ++j)
        stresses.middleCols<3>(6 * (j / 3) + inPlane[j % 3].offset) +=
            membrane.stresses.col(j).lazyProduct(inPlane[j % 3].direction.transpose());
}

std::array<Six, 4> ShellShape::nodeForces(const std::array<Six, 4>& motions) const {
    return forcesUnder(m_stiffness.data(), motions);
}

std::array<WallStress, 4> ShellShape::cornerStresses(const std::array<Six, 4>& motions) const {
    const auto flat = timesMotions<12>(m_stresses.data(), motions);
    std::array<WallStress, 4> stresses;
    for (std::size_t corner = 0; corner < 4; ++corner)
        stresses[corner] = {flat[3 * corner], flat[3 * corner + 1], flat[3 * corner + 2]};
    return stresses;
}

} // namespace kokoh
