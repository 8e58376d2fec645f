#pragma once

#include <memory>
#include <span>
#include <vector>

namespace kokoh {

struct DenseKernels;

struct Pivots {
    int negative = 0;         ///< how many, which is the number of negative eigenvalues
    double smallestRatio = 1; ///< the least |pivot| over its equation's own diagonal; near zero in a mechanism
    int weakestEquation = -1; ///< where that is
};

/// A multifrontal L·D·Lᵀ of a symmetric matrix that is a sum of element matrices; it need not be positive definite.
/// Ordering and storage are settled once, so that assembling, factorising and solving again allocate nothing.
class SparseLdlt {
public:
    /// Each element lists the equations of its rows: -1 for a row that is held, and no equation twice.
    /// The last `retainedCount` equations are eliminated last, which condenses the matrix onto them.
    SparseLdlt(int equationCount, const std::vector<std::vector<int>>& elementEquations, int retainedCount = 0);
    ~SparseLdlt();
    SparseLdlt(SparseLdlt&&) noexcept;
    SparseLdlt& operator=(SparseLdlt&&) noexcept;

    void setZero();
    /// Adds a dense symmetric matrix with one row and column for each of the element's listed equations.
    void add(int element, const double* matrix);
    void addToDiagonal(int equation, double value);
    /// Replaces the matrix by its factors.
    Pivots factorise();

    /// Replaces the right-hand side by the solution. `scratch` has as many entries; with their own, threads may share
    /// one factorisation.
    void solve(std::span<double> values, std::span<double> scratch) const;
    /// The same for `count` right-hand sides, one after another. Eight cost about as much as two. It allocates.
    void solveMany(std::span<double> values, int count) const;
    /// After factorise(): the dense matrix condensed onto the retained equations.
    std::vector<double> condensed() const;

    /// In place of the quickest, so that the kernels of older processors can be tested.
    void useKernels(const DenseKernels& kernels);

private:
    struct Storage;
    std::unique_ptr<Storage> m_storage;
};

} // namespace kokoh
