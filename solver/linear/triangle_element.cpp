#include "solver/linear/shell_matrices.h"

namespace kokoh {
namespace {

using Nine = Fixed<9, 9>;

/// A triangle in its own plane.
struct FlatTriangle {
    explicit FlatTriangle(const std::array<Point, 3>& points)
        : corners(points), area(cross(points[1] - points[0], points[2] - points[0]) / 2) {
        for (int i = 0; i < 3; ++i)
            slopes[i] = perpendicular(points[(i + 2) % 3] - points[(i + 1) % 3]) * (1 / (2 * area));
    }

    std::array<Point, 3> corners;
    SquareMetres area;
    std::array<Point, 3> slopes; ///< of the area coordinates
};

/// Area coordinates of the sides' middles, which integrate a quadratic exactly.
constexpr std::array<std::array<double, 3>, 3> sideMiddles{{{0.5, 0.5, 0}, {0, 0.5, 0.5}, {0.5, 0, 0.5}}};

/// For u, v and the drilling rotation of each corner.
Nine triangleMembrane(const FlatTriangle& triangle, const ShellMaterial& material) {
    Fixed<4, 4> moduli = Fixed<4, 4>::Zero();
    moduli.topLeftCorner<3, 3>() = membraneModuli(material);
    // Constant strain is on the stiff side already, so the rotations are tied only lightly.
    moduli(3, 3) = moduli(2, 2) / 1000;
    Nine stiffness = Nine::Zero();
    for (const auto& at : sideMiddles) {
        Fixed<4, 9> strains;
        for (int i = 0; i < 3; ++i) {
            const auto [x, y] = triangle.slopes[i];
            strains.middleCols<3>(3 * i) << x, 0, 0, 0, y, 0, y, x, 0, -y / 2, x / 2, -at[i];
        }
        const Fixed<4, 9> forces = moduli.lazyProduct(strains) * (material.thickness * triangle.area / 3);
        stiffness += strains.transpose().lazyProduct(forces);
    }
    return stiffness;
}

/// From w and the rotations about x and y of each corner. The plate's slopes vary quadratically; in the middle of a
/// side, the slope along it is that of a cubic deflection and the slope across it is the mean of the ends'.
Fixed<3, 9> curvaturesAt(const FlatTriangle& triangle, const std::array<double, 3>& at) {
    const auto cornerSlope = [](int corner) {
        Fixed<2, 9> slope = Fixed<2, 9>::Zero();
        slope(0, 3 * corner + 2) = -1;
        slope(1, 3 * corner + 1) = 1;
        return slope;
    };
    Fixed<3, 9> curvatures = Fixed<3, 9>::Zero();
    const auto add = [&](Point shapeSlope, const Fixed<2, 9>& slope) {
        curvatures.row(0) += shapeSlope.x * slope.row(0);
        curvatures.row(1) += shapeSlope.y * slope.row(1);
        curvatures.row(2) += shapeSlope.y * slope.row(0) + shapeSlope.x * slope.row(1);
    };
    for (int i = 0; i < 3; ++i) {
        const int j = (i + 1) % 3;
        add(triangle.slopes[i] * (4 * at[i] - 1), cornerSlope(i));
        const Point side = triangle.corners[j] - triangle.corners[i];
        const Eigen::Vector2d along(unit(side).x, unit(side).y);
        const Fixed<2, 9> sum = cornerSlope(i) + cornerSlope(j);
        Fixed<1, 9> excess = -0.75 * along.transpose().lazyProduct(sum);
        excess(3 * j) += 1.5 / norm(side);
        excess(3 * i) -= 1.5 / norm(side);
        add((triangle.slopes[i] * at[j] + triangle.slopes[j] * at[i]) * 4, sum / 2 + along.lazyProduct(excess));
    }
    return curvatures;
}

} // namespace

TriangleShape::TriangleShape(const std::array<Vector3, 3>& corners, const ShellMaterial& material)
    : m_material(material) {
    const Vector3 z = unit(cross(corners[1] - corners[0], corners[2] - corners[0]));
    const Vector3 x = unit(cross({0, 1, 0}, z));
    const Vector3 y = cross(z, x);
    const auto flat = [&](int i) { return Point{dot(corners[i] - corners[0], x), dot(corners[i] - corners[0], y)}; };
    const FlatTriangle triangle({flat(0), flat(1), flat(2)});
    addInGlobalAxes<3>(m_stiffness.data(), triangleMembrane(triangle, material), {along(x), along(y), about(z)});
    if (material.modifiers.major == 0)
        return;
    const Fixed<3, 3> rigidities =
        planeStress(material) * (material.modifiers.major * std::pow(material.thickness, 3) / 12);
    Nine bending = Nine::Zero();
    Fixed<3, 9> mean = Fixed<3, 9>::Zero();
    for (const auto& at : sideMiddles) {
        const Fixed<3, 9> curvatures = curvaturesAt(triangle, at);
        const Fixed<3, 9> share = rigidities.lazyProduct(curvatures) / 3;
        bending += curvatures.transpose().lazyProduct(share) * triangle.area;
        mean += share;
    }
    const CornerFreedoms outOfPlane{along(z), about(x), about(y)};
    addInGlobalAxes<3>(m_stiffness.data(), bending, outOfPlane);
    Eigen::Map<Fixed<2, 18>> moments(m_moments.data());
    for (int j = 0; j < 9; ++j)
        moments.middleCols<3>(6 * (j / 3) + outOfPlane[j % 3].offset) +=
            mean.col(j).head<2>().lazyProduct(outOfPlane[j % 3].direction.transpose());
}

std::array<Six, 3> TriangleShape::nodeForces(const std::array<Six, 3>& motions) const {
    return forcesUnder(m_stiffness.data(), motions);
}

std::array<double, 2> TriangleShape::moments(const std::array<Six, 3>& motions) const {
    return timesMotions<2>(m_moments.data(), motions);
}

} // namespace kokoh
