#include "solver/equations/dense_kernels.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <numeric>
#include <vector>

// GCC and Clang have vector types; elsewhere a vector is one number.
#if defined(__GNUC__)
#define KOKOH_UNROLLED _Pragma("GCC unroll 8")
#else
#define KOKOH_UNROLLED
#endif

namespace kokoh {
namespace {

template <class Value>
constexpr std::size_t numbersIn = sizeof(std::array<Value, 1>) / sizeof(double);

constexpr int packedDepth = 128;
constexpr int packedColumns = 128;
constexpr int narrowPanel = kernelPadding;

template <class Vector>
struct KernelsOn {
    static constexpr std::ptrdiff_t lanes = sizeof(Vector) / sizeof(double);
    /// With three vectors of rows, a tile's sums nearly fill the registers.
    static constexpr std::ptrdiff_t tileColumns = lanes == 8 ? 8 : 4;

    static void load(Vector& vector, const double* from) { std::memcpy(&vector, from, sizeof vector); }
    static void store(double* to, const Vector& vector) { std::memcpy(to, &vector, sizeof vector); }

    /// By halves, which keeps the chain of additions short.
    static double sumOf(const Vector& vector) {
        std::array<double, lanes> parts;
        store(parts.data(), vector);
        if constexpr (lanes == 8)
            return ((parts[0] + parts[4]) + (parts[2] + parts[6])) + ((parts[1] + parts[5]) + (parts[3] + parts[7]));
        else if constexpr (lanes == 4)
            return (parts[0] + parts[2]) + (parts[1] + parts[3]);
        else
            return std::accumulate(parts.begin(), parts.end(), 0.0);
    }

    /// The share of L·D·Lᵀ that some columns of a block give to `target`, whose first row and column is `firstRow`.
    struct Product {
        DenseBlock source;
        int firstColumn;
        int depth;
        int firstRow;
        double* target;
        std::ptrdiff_t stride;
        bool overwrites;
    };

    template <int Vectors>
    static void subtractStrip(const Product& product, int row, int first, int end, const double* weights,
                              double* strip) {
        const int depth = product.depth;
        for (int k = 0; k < depth; ++k)
            std::memcpy(strip + Vectors * lanes * k,
                        product.source.column(product.firstColumn + k) + product.firstRow + row,
                        Vectors * sizeof(Vector));
        end = std::min<int>(end, row + Vectors * lanes);
        for (int column = first; column < end; column += tileColumns) {
            std::array<std::array<Vector, Vectors>, tileColumns> sums;
            KOKOH_UNROLLED
            for (int j = 0; j < tileColumns; ++j) {
                KOKOH_UNROLLED
                for (int i = 0; i < Vectors; ++i)
                    sums[j][i] = Vector{};
            }
            for (int k = 0; k < depth; ++k, weights += tileColumns) {
                KOKOH_UNROLLED
                for (int i = 0; i < Vectors; ++i) {
                    Vector part;
                    load(part, strip + (Vectors * k + i) * lanes);
                    KOKOH_UNROLLED
                    for (int j = 0; j < tileColumns; ++j)
                        sums[j][i] -= part * weights[j];
                }
            }
            double* target = product.target + column * product.stride + row;
            KOKOH_UNROLLED
            for (int j = 0; j < tileColumns; ++j) {
                if (column + j >= end)
                    break;
                KOKOH_UNROLLED
                for (int i = 0; i < Vectors; ++i) {
                    Vector before{};
                    if (!product.overwrites)
                        load(before, target + j * product.stride + i * lanes);
                    store(target + j * product.stride + i * lanes, before + sums[j][i]);
                }
            }
        }
    }

    static void subtractProduct(Product product, int columnCount, double* work) {
        const int rowCount = product.source.rows - product.firstRow;
        double* strip = work + std::ptrdiff_t{packedDepth} * packedColumns;
        for (int left = product.depth; left > 0; left -= packedDepth) {
            product.depth = std::min(left, packedDepth);
            for (int first = 0; first < columnCount; first += packedColumns) {
                const int end = std::min(columnCount, first + packedColumns);
                for (int k = 0; k < product.depth; ++k) {
                    const double* source = product.source.column(product.firstColumn + k);
                    const double pivot = source[product.firstColumn + k];
                    double* weights = work + k * tileColumns;
                    for (int j = first; j < end; j += tileColumns, weights += product.depth * tileColumns) {
                        KOKOH_UNROLLED
                        for (int i = 0; i < tileColumns; i += lanes) {
                            Vector part;
                            load(part, source + product.firstRow + j + i);
                            store(weights + i, part * pivot);
                        }
                    }
                }
                int row = first;
                for (; row + 2 * lanes < rowCount; row += 3 * lanes)
                    subtractStrip<3>(product, row, first, end, work, strip);
                if (row + lanes < rowCount)
                    subtractStrip<2>(product, row, first, end, work, strip);
                else if (row < rowCount)
                    subtractStrip<1>(product, row, first, end, work, strip);
            }
            product.firstColumn += product.depth;
            product.overwrites = false;
        }
    }

    static void factorisePanel(DenseBlock block, int first, int width) {
        std::array<std::array<double, narrowPanel>, narrowPanel> top; // [column][row]
        std::array<double, narrowPanel> inverses;
        for (int j = 0; j < width; ++j)
            std::memcpy(top[j].data(), block.column(first + j) + first, sizeof top[j]);
        for (int j = 0; j < width; ++j) {
            if (top[j][j] == 0)
                top[j][j] = 1e-30;
            inverses[j] = 1 / top[j][j];
            for (int k = j + 1; k < width; ++k) {
                const double factor = top[j][k] * inverses[j];
                for (int i = k; i < width; ++i)
                    top[k][i] -= factor * top[j][i];
                top[j][k] = factor;
            }
        }
        const std::ptrdiff_t stride = paddedLength(block.rows);
        for (int row = first; row < block.rows; row += lanes) {
            double* values = block.column(first) + row;
            std::array<Vector, narrowPanel> parts;
            KOKOH_UNROLLED
            for (int j = 0; j < narrowPanel; ++j) {
                if (j >= width)
                    break;
                Vector part;
                load(part, values + j * stride);
                KOKOH_UNROLLED
                for (int k = 0; k < j; ++k)
                    part -= parts[k] * top[k][j];
                parts[j] = part;
                store(values + j * stride, part * inverses[j]);
            }
        }
        for (int j = 0; j < width; ++j)
            block.column(first + j)[first + j] = top[j][j];
    }

    static void factorise(DenseBlock block, DenseBlock update, double* work) {
        for (int done = 0; done < block.width;) {
            factorisePanel(block, done, std::min(narrowPanel, block.width - done));
            done += narrowPanel;
            // As in recursive halving: each finished half acts on the next half at once.
            const int half = done & -done;
            if (done < block.width)
                subtractProduct(
                    {block, done - half, half, done, block.column(done) + done, paddedLength(block.rows), false},
                    std::min(half, block.width - done), work);
        }
        subtractProduct({block, 0, block.width, block.width, update.values, paddedLength(update.rows), true},
                        update.rows, work);
    }

    /// Calls the visitor with each run of up to four columns, and its length as a constant.
    template <class Visitor>
    static void visitRun(int first, int width, Visitor visit) {
        switch (std::min(4, width - first)) {
        case 1:
            return visit(std::integral_constant<int, 1>());
        case 2:
            return visit(std::integral_constant<int, 2>());
        case 3:
            return visit(std::integral_constant<int, 3>());
        default:
            return visit(std::integral_constant<int, 4>());
        }
    }

    /// Forward within a run of columns, on numbers or on vectors of them. Leaves in `known` what the rows below need.
    template <class Value, std::size_t Count>
    static void forwardInRun(DenseBlock block, int first, double* values, std::array<Value, Count>& known) {
        std::memcpy(known.data(), values, sizeof known);
        KOKOH_UNROLLED
        for (int j = 0; j < Count; ++j) {
            const double* column = block.column(first + j) + first;
            KOKOH_UNROLLED
            for (int i = j + 1; i < Count; ++i)
                known[i] -= known[j] * column[i];
            const Value scaled = known[j] * (1 / column[j]);
            std::memcpy(values + j * numbersIn<Value>, &scaled, sizeof scaled);
        }
    }

    template <class Value, std::size_t Count>
    static void backwardInRun(DenseBlock block, int first, double* values, std::array<Value, Count>& sums) {
        KOKOH_UNROLLED
        for (int j = Count - 1; j >= 0; --j) {
            double* place = values + j * numbersIn<Value>;
            Value value;
            std::memcpy(&value, place, sizeof value);
            value -= sums[j];
            std::memcpy(place, &value, sizeof value);
            KOKOH_UNROLLED
            for (int i = 0; i < j; ++i)
                sums[i] += value * block.column(first + i)[first + j];
        }
    }

    static void forward(DenseBlock block, const int* places, double* values, double* work) {
        const std::ptrdiff_t stride = paddedLength(block.rows);
        for (int i = 0; i < block.rows; ++i)
            work[i] = values[places[i]];
        for (int first = 0; first < block.width; first += 4) {
            visitRun(first, block.width, [&](auto length) {
                constexpr int count = decltype(length)::value;
                std::array<double, count> known;
                forwardInRun(block, first, work + first, known);
                const double* columns = block.column(first);
                int i = first + count;
                for (; i + lanes <= block.rows; i += lanes) {
                    Vector sum;
                    load(sum, work + i);
                    KOKOH_UNROLLED
                    for (int j = 0; j < count; ++j) {
                        Vector part;
                        load(part, columns + j * stride + i);
                        sum -= part * known[j];
                    }
                    store(work + i, sum);
                }
                for (; i < block.rows; ++i) {
                    KOKOH_UNROLLED
                    for (int j = 0; j < count; ++j)
                        work[i] -= columns[j * stride + i] * known[j];
                }
            });
        }
        for (int i = 0; i < block.rows; ++i)
            values[places[i]] = work[i];
    }

    static void backward(DenseBlock block, const int* places, double* values, double* work) {
        const std::ptrdiff_t stride = paddedLength(block.rows);
        for (int i = 0; i < block.rows; ++i)
            work[i] = values[places[i]];
        for (int first = (block.width - 1) / 4 * 4; first >= 0; first -= 4) {
            visitRun(first, block.width, [&](auto length) {
                constexpr int count = decltype(length)::value;
                const double* columns = block.column(first);
                std::array<Vector, count> wide{};
                int i = first + count;
                for (; i + lanes <= block.rows; i += lanes) {
                    Vector value;
                    load(value, work + i);
                    KOKOH_UNROLLED
                    for (int j = 0; j < count; ++j) {
                        Vector part;
                        load(part, columns + j * stride + i);
                        wide[j] += part * value;
                    }
                }
                std::array<double, count> sums{};
                KOKOH_UNROLLED
                for (int j = 0; j < count; ++j) {
                    sums[j] = sumOf(wide[j]);
                }
                for (; i < block.rows; ++i) {
                    KOKOH_UNROLLED
                    for (int j = 0; j < count; ++j)
                        sums[j] += columns[j * stride + i] * work[i];
                }
                backwardInRun(block, first, work + first, sums);
            });
        }
        std::copy_n(work, block.width, values + places[0]);
    }

    static void forwardMany(DenseBlock block, const int* places, double* values) {
        const std::ptrdiff_t stride = paddedLength(block.rows);
        for (int first = 0; first < block.width; first += 4) {
            visitRun(first, block.width, [&](auto length) {
                constexpr int count = decltype(length)::value;
                std::array<Vector, count> known;
                forwardInRun(block, first, values + places[first] * lanes, known);
                const double* columns = block.column(first);
                for (int i = first + count; i < block.rows; ++i) {
                    Vector sum;
                    load(sum, values + places[i] * lanes);
                    KOKOH_UNROLLED
                    for (int j = 0; j < count; ++j)
                        sum -= known[j] * columns[j * stride + i];
                    store(values + places[i] * lanes, sum);
                }
            });
        }
    }

    static void backwardMany(DenseBlock block, const int* places, double* values) {
        const std::ptrdiff_t stride = paddedLength(block.rows);
        for (int first = (block.width - 1) / 4 * 4; first >= 0; first -= 4) {
            visitRun(first, block.width, [&](auto length) {
                constexpr int count = decltype(length)::value;
                const double* columns = block.column(first);
                std::array<Vector, count> sums{};
                for (int i = first + count; i < block.rows; ++i) {
                    Vector value;
                    load(value, values + places[i] * lanes);
                    KOKOH_UNROLLED
                    for (int j = 0; j < count; ++j)
                        sums[j] += value * columns[j * stride + i];
                }
                backwardInRun(block, first, values + places[first] * lanes, sums);
            });
        }
    }
};

// Each of these compiles a kernel, with all that it calls, for one generation of processors.
struct AnyProcessor {
#if defined(__GNUC__)
    using Vector = double __attribute__((vector_size(16)));
#else
    using Vector = double;
#endif
    template <auto Kernel, class... Arguments>
    static void run(Arguments... arguments) {
        Kernel(arguments...);
    }
};

#if defined(__GNUC__) && defined(__x86_64__)
struct Avx2Processor {
    using Vector = double __attribute__((vector_size(32)));
    template <auto Kernel, class... Arguments>
    __attribute__((target("avx2,fma"), flatten)) static void run(Arguments... arguments) {
        Kernel(arguments...);
    }
};

struct Avx512Processor {
    using Vector = double __attribute__((vector_size(64)));
    template <auto Kernel, class... Arguments>
    __attribute__((target("avx512f,avx512vl,fma"), flatten)) static void run(Arguments... arguments) {
        Kernel(arguments...);
    }
};
#endif

template <class Processor>
DenseKernels kernelsFor() {
    using On = KernelsOn<typename Processor::Vector>;
    return {Processor::template run<On::factorise>,    Processor::template run<On::forward>,
            Processor::template run<On::backward>,     Processor::template run<On::forwardMany>,
            Processor::template run<On::backwardMany>, On::lanes};
}

} // namespace

std::span<const DenseKernels> denseKernels() {
    static const std::vector<DenseKernels> usable = [] {
        std::vector<DenseKernels> sets;
#if defined(__GNUC__) && defined(__x86_64__)
        if (__builtin_cpu_supports("avx512vl"))
            sets.push_back(kernelsFor<Avx512Processor>());
        if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
            sets.push_back(kernelsFor<Avx2Processor>());
#endif
        sets.push_back(kernelsFor<AnyProcessor>());
        return sets;
    }();
    return usable;
}

void addUpdate(DenseBlock update, int first, int end, const int* targetRows, int shift, DenseBlock target) {
    int j = first;
    for (; j + 3 <= end; j += 3) {
        const std::array<const double*, 3> from{update.column(j), update.column(j + 1), update.column(j + 2)};
        const std::array<int, 3> own{targetRows[j] - shift, targetRows[j + 1] - shift, targetRows[j + 2] - shift};
        const std::array to{target.column(own[0]), target.column(own[1]), target.column(own[2])};
        to[0][own[0]] += from[0][j];
        to[0][own[1]] += from[0][j + 1];
        to[1][own[1]] += from[1][j + 1];
        for (int i = j + 2; i < update.rows; ++i) {
            const int row = targetRows[i] - shift;
            to[0][row] += from[0][i];
            to[1][row] += from[1][i];
            to[2][row] += from[2][i];
        }
    }
    for (; j < end; ++j) {
        const double* from = update.column(j);
        double* to = target.column(targetRows[j] - shift);
        for (int i = j; i < update.rows; ++i)
            to[targetRows[i] - shift] += from[i];
    }
}

} // namespace kokoh
