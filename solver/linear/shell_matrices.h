#pragma once

#include "solver/linear/shell_element.h"

#include <Eigen/Core>

// What the four-node and three-node shells share.
namespace kokoh {

template <int Rows, int Columns>
using Fixed = Eigen::Matrix<double, Rows, Columns>;

inline Fixed<3, 3> planeStress(const ShellMaterial& material) {
    const double nu = material.poisson;
    Fixed<3, 3> matrix;
    matrix << 1, nu, 0, nu, 1, 0, 0, 0, (1 - nu) / 2;
    return matrix * (material.modulus / (1 - nu * nu));
}

/// A modifier of zero leaves a trace of stiffness, so that the shell's own nodes stay in place.
inline double shellFactor(double modifier) {
    return std::max(modifier, 1e-5);
}

inline Fixed<3, 3> membraneModuli(const ShellMaterial& material) {
    const Modifiers& factors = material.modifiers;
    const Eigen::Vector3d roots(std::sqrt(shellFactor(factors.horizontal)), std::sqrt(shellFactor(factors.axial)),
                                std::sqrt(shellFactor(factors.shear)));
    return planeStress(material).cwiseProduct(roots.lazyProduct(roots.transpose()));
}

/// One local freedom: a direction, applied to a corner's translations or to its rotations.
struct LocalFreedom {
    int offset = 0;
    Eigen::Vector3d direction;
};

using CornerFreedoms = std::array<LocalFreedom, 3>;

inline LocalFreedom along(Vector3 axis) {
    return {0, {axis.x, axis.y, axis.z}};
}

inline LocalFreedom about(Vector3 axis) {
    return {3, {axis.x, axis.y, axis.z}};
}

template <int Corners>
void addInGlobalAxes(double* global, const Fixed<3 * Corners, 3 * Corners>& local, const CornerFreedoms& freedoms) {
    Eigen::Map<Fixed<6 * Corners, 6 * Corners>> matrix(global);
    for (int i = 0; i < 3 * Corners; ++i) {
        for (int j = 0; j < 3 * Corners; ++j) {
            const LocalFreedom& row = freedoms[i % 3];
            const LocalFreedom& column = freedoms[j % 3];
            matrix.template block<3, 3>(6 * (i / 3) + row.offset, 6 * (j / 3) + column.offset) +=
                (local(i, j) * row.direction).lazyProduct(column.direction.transpose());
        }
    }
}

template <int Rows, std::size_t Corners>
std::array<double, Rows> timesMotions(const double* columns, const std::array<Six, Corners>& motions) {
    Fixed<Rows, 1> sum = Fixed<Rows, 1>::Zero();
    for (const Six& corner : motions) {
        for (const double motion : corner) {
            sum += Eigen::Map<const Fixed<Rows, 1>>(columns) * motion;
            columns += Rows;
        }
    }
    std::array<double, Rows> product;
    std::copy_n(sum.data(), Rows, product.begin());
    return product;
}

template <std::size_t Corners>
std::array<Six, Corners> forcesUnder(const double* stiffness, const std::array<Six, Corners>& motions) {
    const auto flat = timesMotions<6 * Corners>(stiffness, motions);
    std::array<Six, Corners> forces{};
    for (std::size_t corner = 0; corner < Corners; ++corner)
        std::copy_n(&flat[6 * corner], 6, forces[corner].begin());
    return forces;
}

} // namespace kokoh
