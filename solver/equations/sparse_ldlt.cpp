#include "solver/equations/sparse_ldlt.h"

#include "model/problem.h"
#include "model/text.h"
#include "solver/equations/dense_kernels.h"
#include "solver/equations/elimination_plan.h"
#include "solver/equations/number_buffer.h"

namespace kokoh {

struct SparseLdlt::Storage {
    /// Where a supernode's numbers are. Its update is its effect on the rows below it, which its parent takes over.
    struct Layout {
        int block = 0;
        int update = 0;
        int firstChild = -1;
        int nextSibling = -1;
        int rowMap = 0;      ///< into rowMaps: where the update's rows lie among the parent's
        int ownByParent = 0; ///< how many of those are the parent's own columns
    };

    EliminationPlan plan;
    const DenseKernels* kernels = denseKernels().data();
    int retainedCount = 0;
    std::vector<int> equationAtPlace;
    std::vector<int> supernodeAtPlace;
    std::vector<int> diagonalAtPlace;
    std::vector<Layout> layouts;
    std::vector<int> rowMaps;
    /// For each element: its size, how many rows are not held, and those rows by rising place. Then for each supernode
    /// that it has columns in: the block's start and column length, how many columns, and the rows from those on.
    std::vector<int> entries;
    std::vector<std::size_t> entryStarts;
    NumberBuffer numbers; ///< the blocks, then the kernels' work, then the updates
    int blocksEnd = 0;
    bool isZero = false;
    std::vector<double> diagonals;
    std::vector<double> condensed;

    int count() const { return static_cast<int>(plan.supernodes.size()); }
    double& diagonal(int place) const { return numbers.data()[diagonalAtPlace[place]]; }

    DenseBlock block(int index) const {
        const Supernode& supernode = plan.supernodes[index];
        return {numbers.data() + layouts[index].block, static_cast<int>(supernode.rows.size()), supernode.width};
    }

    DenseBlock update(int index) const {
        const int size = static_cast<int>(plan.supernodes[index].rows.size()) - plan.supernodes[index].width;
        return {numbers.data() + layouts[index].update, size, size};
    }

    void linkChildren();
    void allocate();
    void planEntries(const std::vector<std::vector<int>>& elementEquations);
    void eliminate(int index);
};

void SparseLdlt::Storage::linkChildren() {
    layouts.resize(count());
    std::size_t rowCount = 0;
    for (int index = 0; index < count(); ++index) {
        const Supernode& supernode = plan.supernodes[index];
        rowCount += supernode.rows.size() - supernode.width;
        if (supernode.parent >= 0)
            layouts[index].nextSibling = std::exchange(layouts[supernode.parent].firstChild, index);
    }
    rowMaps.reserve(rowCount);
    std::vector<int> rowAtPlace(plan.placeOfEquation.size());
    for (int index = 0; index < count(); ++index) {
        const Supernode& parent = plan.supernodes[index];
        for (int row = 0; layouts[index].firstChild >= 0 && row < static_cast<int>(parent.rows.size()); ++row)
            rowAtPlace[parent.rows[row]] = row;
        for (int child = layouts[index].firstChild; child >= 0; child = layouts[child].nextSibling) {
            layouts[child].rowMap = static_cast<int>(rowMaps.size());
            for (const int place : std::span(plan.supernodes[child].rows).subspan(plan.supernodes[child].width)) {
                rowMaps.push_back(rowAtPlace[place]);
                layouts[child].ownByParent += rowAtPlace[place] < parent.width ? 1 : 0;
            }
        }
    }
}

void SparseLdlt::Storage::allocate() {
    // Generations take turns on two stacks, so that a parent's update never has to move down over its children's.
    std::vector<int> stackOf(count());
    for (int index = count() - 1; index >= 0; --index)
        stackOf[index] = plan.supernodes[index].parent < 0 ? 0 : 1 - stackOf[plan.supernodes[index].parent];
    std::size_t size = 0;
    std::array<std::size_t, 2> tops{};
    std::array<std::size_t, 2> peaks{};
    supernodeAtPlace.reserve(plan.placeOfEquation.size());
    diagonalAtPlace.reserve(plan.placeOfEquation.size());
    for (int index = 0; index < count(); ++index) {
        const Supernode& supernode = plan.supernodes[index];
        const int rows = static_cast<int>(supernode.rows.size());
        const int stack = stackOf[index];
        Layout& layout = layouts[index];
        layout.block = static_cast<int>(size);
        layout.update = static_cast<int>(tops[stack]);
        size += std::size_t{1} * paddedLength(rows) * supernode.width;
        tops[stack] += std::size_t{1} * paddedLength(rows - supernode.width) * (rows - supernode.width);
        peaks[stack] = std::max(peaks[stack], tops[stack]);
        for (int child = layout.firstChild; child >= 0; child = layouts[child].nextSibling)
            tops[1 - stack] = layouts[child].update;
        if (constexpr std::size_t mostValues = std::size_t{1} << 29; size + peaks[0] + peaks[1] > mostValues)
            throw InputError(
                Text::tr("The building's equations would need more than 4 GB of memory. Divide it into parts."));
        for (int column = 0; column < supernode.width; ++column) {
            supernodeAtPlace.push_back(index);
            diagonalAtPlace.push_back(layout.block + column * (paddedLength(rows) + 1));
        }
    }
    blocksEnd = static_cast<int>(size) + kernelPadding;
    for (int index = 0; index < count(); ++index)
        layouts[index].update += blocksEnd + kernelWorkSize + stackOf[index] * static_cast<int>(peaks[0]);
    numbers = NumberBuffer(blocksEnd + kernelWorkSize + peaks[0] + peaks[1]);
    diagonals.resize(supernodeAtPlace.size());
    condensed.resize(static_cast<std::size_t>(retainedCount) * retainedCount);
    equationAtPlace.resize(supernodeAtPlace.size());
    for (int equation = 0; equation < static_cast<int>(equationAtPlace.size()); ++equation)
        equationAtPlace[plan.placeOfEquation[equation]] = equation;
}

void SparseLdlt::Storage::planEntries(const std::vector<std::vector<int>>& elementEquations) {
    struct Run {
        int place;
        int row;
        int length;
    };
    std::size_t rowCount = 0;
    for (const std::vector<int>& equations : elementEquations)
        rowCount += equations.size();
    entries.reserve(5 * rowCount);
    entryStarts.reserve(elementEquations.size());
    std::vector<Run> runs;
    std::vector<int> list;
    for (const std::vector<int>& equations : elementEquations) {
        const int size = static_cast<int>(equations.size());
        int freeCount = 0;
        runs.clear();
        for (int row = 0; row < size; ++row) {
            if (equations[row] < 0)
                continue;
            const int place = plan.placeOfEquation[equations[row]];
            if (runs.empty() || place != runs.back().place + runs.back().length ||
                row != runs.back().row + runs.back().length || supernodeAtPlace[place] != supernodeAtPlace[place - 1])
                runs.push_back({place, row, 0});
            ++runs.back().length;
            ++freeCount;
        }
        std::ranges::sort(runs, {}, &Run::place);
        list.resize(std::max(list.size(), (runs.size() + 1) * (freeCount + 3)));
        int* next = list.data();
        const auto append = [&](int first, int length = 1) {
            for (int i = 0; i < length; ++i)
                *next++ = first + i;
        };
        append(size);
        append(freeCount);
        for (const Run& run : runs)
            append(run.row, run.length);
        for (auto first = runs.begin(), end = first; first != runs.end(); first = end) {
            const int index = supernodeAtPlace[first->place];
            const Supernode& supernode = plan.supernodes[index];
            int columnCount = 0;
            for (; end != runs.end() && supernodeAtPlace[end->place] == index; ++end)
                columnCount += end->length;
            append(layouts[index].block);
            append(paddedLength(static_cast<int>(supernode.rows.size())));
            append(columnCount);
            for (auto run = first; run != runs.end(); ++run)
                append(run < end ? run->place - supernode.first
                                 : static_cast<int>(std::ranges::lower_bound(supernode.rows, run->place) -
                                                    supernode.rows.begin()),
                       run->length);
        }
        entryStarts.push_back(entries.size());
        entries.insert(entries.end(), list.data(), next);
    }
}

void SparseLdlt::Storage::eliminate(int index) {
    const DenseBlock own = block(index);
    for (int child = layouts[index].firstChild; child >= 0; child = layouts[child].nextSibling)
        addUpdate(update(child), 0, layouts[child].ownByParent, &rowMaps[layouts[child].rowMap], 0, own);
    for (int column = 0; index + 1 == count() && column < retainedCount; ++column)
        std::copy_n(own.column(column), retainedCount, &condensed[static_cast<std::size_t>(column) * retainedCount]);
    kernels->factorise(own, update(index), numbers.data() + blocksEnd);
    for (int child = layouts[index].firstChild; child >= 0; child = layouts[child].nextSibling)
        addUpdate(update(child), layouts[child].ownByParent, update(child).width, &rowMaps[layouts[child].rowMap],
                  own.width, update(index));
}

SparseLdlt::SparseLdlt(int equationCount, const std::vector<std::vector<int>>& elementEquations, int retainedCount)
    : m_storage(std::make_unique<Storage>()) {
    m_storage->plan = planElimination(equationCount, elementEquations, retainedCount);
    m_storage->retainedCount = retainedCount;
    m_storage->linkChildren();
    m_storage->allocate();
    m_storage->planEntries(elementEquations);
    setZero();
}

SparseLdlt::~SparseLdlt() = default;
SparseLdlt::SparseLdlt(SparseLdlt&&) noexcept = default;
SparseLdlt& SparseLdlt::operator=(SparseLdlt&&) noexcept = default;

void SparseLdlt::useKernels(const DenseKernels& kernels) {
    m_storage->kernels = &kernels;
}

void SparseLdlt::setZero() {
    if (!std::exchange(m_storage->isZero, true))
        std::fill_n(m_storage->numbers.data(), m_storage->blocksEnd, 0.0);
}

void SparseLdlt::add(int element, const double* matrix) {
    Storage& s = *m_storage;
    s.isZero = false;
    const int* entry = &s.entries[s.entryStarts[element]];
    const std::ptrdiff_t size = entry[0];
    int left = entry[1];
    const int* sources = entry + 2;
    for (entry = sources + left; left > 0;) {
        double* block = s.numbers.data() + entry[0];
        const std::ptrdiff_t stride = entry[1];
        const int columnCount = entry[2];
        const int* rows = entry + 3;
        for (int j = 0; j < columnCount; ++j) {
            const double* from = matrix + sources[j] * size;
            double* to = block + rows[j] * stride;
            for (int i = j; i < left; ++i)
                to[rows[i]] += from[sources[i]];
        }
        entry = rows + left;
        sources += columnCount;
        left -= columnCount;
    }
}

void SparseLdlt::addToDiagonal(int equation, double value) {
    m_storage->isZero = false;
    m_storage->diagonal(m_storage->plan.placeOfEquation[equation]) += value;
}

Pivots SparseLdlt::factorise() {
    Storage& s = *m_storage;
    s.isZero = false;
    const int size = static_cast<int>(s.diagonals.size());
    for (int place = 0; place < size; ++place)
        s.diagonals[place] = std::abs(s.diagonal(place));
    for (int index = 0; index < s.count(); ++index)
        s.eliminate(index);
    // Pivots after a vanishing one are noise, so the first of those is the one to blame.
    constexpr double vanishing = 1e-13;
    Pivots pivots;
    for (int place = 0; place < size; ++place) {
        const double pivot = s.diagonal(place);
        const double ratio = s.diagonals[place] > 0 && std::isfinite(pivot) ? std::abs(pivot) / s.diagonals[place] : 0;
        pivots.negative += pivot < 0 ? 1 : 0;
        if (ratio < pivots.smallestRatio && pivots.smallestRatio > vanishing) {
            pivots.smallestRatio = ratio;
            pivots.weakestEquation = s.equationAtPlace[place];
        }
    }
    return pivots;
}

void SparseLdlt::solve(std::span<double> values, std::span<double> scratch) const {
    const Storage& s = *m_storage;
    const std::size_t size = s.equationAtPlace.size();
    for (std::size_t place = 0; place < size; ++place)
        scratch[place] = values[s.equationAtPlace[place]];
    // Meanwhile `values` is free to hold one supernode's rows.
    for (int index = 0; index < s.count(); ++index) {
        const Supernode& supernode = s.plan.supernodes[index];
        if (std::ranges::any_of(scratch.subspan(supernode.first, supernode.width),
                                [](double value) { return value != 0; }))
            s.kernels->forward(s.block(index), supernode.rows.data(), scratch.data(), values.data());
    }
    for (int index = s.count() - 1; index >= 0; --index)
        s.kernels->backward(s.block(index), s.plan.supernodes[index].rows.data(), scratch.data(), values.data());
    for (std::size_t place = 0; place < size; ++place)
        values[s.equationAtPlace[place]] = scratch[place];
}

void SparseLdlt::solveMany(std::span<double> values, int count) const {
    const Storage& s = *m_storage;
    const std::size_t size = s.equationAtPlace.size();
    const std::size_t lanes = s.kernels->lanes;
    const NumberBuffer buffer(size * lanes);
    double* const mixed = buffer.data();
    for (std::size_t first = 0; first < count; first += lanes) {
        const std::size_t used = std::min(lanes, count - first);
        for (std::size_t place = 0; place < size; ++place) {
            for (std::size_t lane = 0; lane < lanes; ++lane)
                mixed[place * lanes + lane] =
                    lane < used ? values[(first + lane) * size + s.equationAtPlace[place]] : 0;
        }
        for (int index = 0; index < s.count(); ++index) {
            const Supernode& supernode = s.plan.supernodes[index];
            if (std::ranges::any_of(std::span(mixed + supernode.first * lanes, supernode.width * lanes),
                                    [](double value) { return value != 0; }))
                s.kernels->forwardMany(s.block(index), supernode.rows.data(), mixed);
        }
        for (int index = s.count() - 1; index >= 0; --index)
            s.kernels->backwardMany(s.block(index), s.plan.supernodes[index].rows.data(), mixed);
        for (std::size_t place = 0; place < size; ++place) {
            for (std::size_t lane = 0; lane < used; ++lane)
                values[(first + lane) * size + s.equationAtPlace[place]] = mixed[place * lanes + lane];
        }
    }
}

std::vector<double> SparseLdlt::condensed() const {
    std::vector<double> matrix = m_storage->condensed;
    const std::size_t size = m_storage->retainedCount;
    for (std::size_t column = 0; column < size; ++column) {
        for (std::size_t row = 0; row < column; ++row)
            matrix[column * size + row] = matrix[row * size + column];
    }
    return matrix;
}

} // namespace kokoh
