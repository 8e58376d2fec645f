#pragma once

#include <array>
#include <cmath>

namespace kokoh {

template <int N>
using SmallVector = std::array<double, N>;
template <int N>
using SmallMatrix = std::array<SmallVector<N>, N>;

/// Over the first N entries.
template <int N, class A, class B>
double dotOf(const A& a, const B& b) {
    double sum = a[0] * b[0];
#pragma GCC unroll 8
    for (int i = 1; i < N; ++i)
        sum += a[i] * b[i];
    return sum;
}

template <int N, class Matrix, class Vector>
SmallVector<N> productOf(const Matrix& matrix, const Vector& vector) {
    SmallVector<N> product;
#pragma GCC unroll 8
    for (int i = 0; i < N; ++i)
        product[i] = dotOf<N>(matrix[i], vector);
    return product;
}

/// Inverts a symmetric matrix in place and returns how many of its eigenvalues are not positive.
template <int N>
int invertSymmetric(SmallMatrix<N>& a) {
    int negative = 0;
#pragma GCC unroll 8
    for (int k = 0; k < N; ++k) {
        negative += a[k][k] > 0 ? 0 : 1;
        const double inverse = 1 / a[k][k];
        const SmallVector<N> row = a[k];
#pragma GCC unroll 8
        for (int i = 0; i < N; ++i) {
            const double factor = row[i] * inverse;
#pragma GCC unroll 8
            for (int j = i; j < N; ++j) {
                const double swept = j == k ? factor : a[i][j] - factor * row[j];
                const double pivotRow = j == k ? -inverse : row[j] * inverse;
                a[i][j] = a[j][i] = i == k ? pivotRow : swept;
            }
        }
    }
#pragma GCC unroll 8
    for (int i = 0; i < N; ++i) {
#pragma GCC unroll 8
        for (int j = 0; j < N; ++j)
            a[i][j] = -a[i][j];
    }
    return negative;
}

// By cofactors, which takes one division. The pivots are the ratios of the leading minors.
template <>
inline int invertSymmetric<2>(SmallMatrix<2>& a) {
    const double determinant = a[0][0] * a[1][1] - a[0][1] * a[0][1];
    const int negative = (a[0][0] > 0 ? 0 : 1) + (a[0][0] * determinant > 0 ? 0 : 1);
    const double inverse = 1 / determinant;
    a = {{{a[1][1] * inverse, -a[0][1] * inverse}, {-a[0][1] * inverse, a[0][0] * inverse}}};
    return negative;
}

template <>
inline int invertSymmetric<3>(SmallMatrix<3>& a) {
    const double xx = a[1][1] * a[2][2] - a[1][2] * a[1][2];
    const double xy = a[0][2] * a[1][2] - a[0][1] * a[2][2];
    const double xz = a[0][1] * a[1][2] - a[0][2] * a[1][1];
    const double yy = a[0][0] * a[2][2] - a[0][2] * a[0][2];
    const double yz = a[0][1] * a[0][2] - a[0][0] * a[1][2];
    const double zz = a[0][0] * a[1][1] - a[0][1] * a[0][1];
    const double determinant = a[0][0] * xx + a[0][1] * xy + a[0][2] * xz;
    const int negative = (a[0][0] > 0 ? 0 : 1) + (a[0][0] * zz > 0 ? 0 : 1) + (zz * determinant > 0 ? 0 : 1);
    const double inverse = 1 / determinant;
    a = {{{xx * inverse, xy * inverse, xz * inverse},
          {xy * inverse, yy * inverse, yz * inverse},
          {xz * inverse, yz * inverse, zz * inverse}}};
    return negative;
}

} // namespace kokoh
