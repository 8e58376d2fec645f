#pragma once

#include <cstddef>
#include <span>

// The inner loops of SparseLdlt.
namespace kokoh {

/// Columns are padded to a multiple of this many numbers, and kernels may read as many past the last block.
inline constexpr int kernelPadding = 8;
/// How many numbers the `work` of a kernel needs.
inline constexpr int kernelWorkSize = 128 * (128 + 3 * kernelPadding);

constexpr int paddedLength(int rows) {
    return (rows + kernelPadding - 1) / kernelPadding * kernelPadding;
}

/// Column-major; its first `width` rows are its own columns. Whatever lies above the diagonal has no meaning.
struct DenseBlock {
    double* values = nullptr;
    int rows = 0;
    int width = 0;

    double* column(int index) const { return values + static_cast<std::ptrdiff_t>(index) * paddedLength(rows); }
};

/// One set for each width of vector instructions.
struct DenseKernels {
    /// Leaves L below the diagonal and D on it, and sets the square `update` to -L·D·Lᵀ of the rows below the block's
    /// own. A pivot that is exactly zero becomes a tiny one.
    void (*factorise)(DenseBlock block, DenseBlock update, double* work);
    /// On one vector, whose entries for the block's rows are at `places`. `work` has room for those rows.
    /// The first also divides by D.
    void (*forward)(DenseBlock block, const int* places, double* values, double* work);
    void (*backward)(DenseBlock block, const int* places, double* values, double* work);
    /// The same on `lanes` vectors, whose entries alternate.
    void (*forwardMany)(DenseBlock block, const int* places, double* values);
    void (*backwardMany)(DenseBlock block, const int* places, double* values);
    int lanes;
};

/// Those that this processor can run, the quickest first.
std::span<const DenseKernels> denseKernels();

/// Adds the update's columns from `first` to `end` to the target; row and column i go to targetRows[i] - shift.
void addUpdate(DenseBlock update, int first, int end, const int* targetRows, int shift, DenseBlock target);

} // namespace kokoh
