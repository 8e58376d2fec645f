#include "solver/equations/dense_kernels.h"
#include "solver/equations/dense_symmetric.h"
#include "solver/equations/elimination_plan.h"
#include "solver/equations/sparse_ldlt.h"
#include "tests/support/expect.h"

#include <QRandomGenerator>

using namespace kokoh;

namespace {

/// A sum of random element matrices, kept both sparse and dense.
struct RandomSystem {
    RandomSystem(unsigned seed, int nodeCount, int retainedCount) : size(3 * nodeCount), dense(size * size) {
        QRandomGenerator random(seed);
        std::vector<std::vector<int>> elements;
        for (int element = 0; element < 2 * nodeCount; ++element) {
            const int first = element % nodeCount;
            const int second = (first + 1 + random.bounded(nodeCount - 1)) % nodeCount;
            elements.push_back({3 * first, 3 * first + 1, 3 * first + 2, -1, 3 * second + 2, 3 * second});
        }
        sparse.emplace(size, elements, retainedCount);
        for (int element = 0; element < static_cast<int>(elements.size()); ++element) {
            std::array<double, 6> direction{};
            std::ranges::generate(direction, [&] { return random.bounded(2.0) - 1; });
            std::array<double, 36> matrix{};
            for (int i = 0; i < 36; ++i) {
                matrix[i] = direction[i / 6] * direction[i % 6];
                if (elements[element][i / 6] >= 0 && elements[element][i % 6] >= 0)
                    dense[elements[element][i / 6] * size + elements[element][i % 6]] += matrix[i];
            }
            sparse->add(element, matrix.data());
        }
    }

    void shift(double amount) {
        for (int i = 0; i < size; ++i) {
            sparse->addToDiagonal(i, amount);
            dense[i * size + i] += amount;
        }
    }

    int size;
    std::vector<double> dense;
    std::optional<SparseLdlt> sparse;
};

} // namespace

class EquationsTest : public QObject {
    Q_OBJECT

private slots:
    void solutionsSatisfyTheEquationsAndPivotsCountNegativeEigenvalues() {
        for (unsigned seed = 1; seed <= 12; ++seed) {
            RandomSystem system(seed, 2 + 5 * static_cast<int>(seed), static_cast<int>(seed % 3) * 4);
            system.shift(seed % 2 == 0 ? 0.1 : -0.37);
            const auto pairs = largestEigenpairs(system.dense, system.size);
            QCOMPARE(system.sparse->factorise().negative,
                     std::ranges::count_if(pairs, [](const Eigenpair& pair) { return pair.value < 0; }));
            std::vector<double> values(system.size);
            std::vector<double> scratch(system.size);
            std::iota(values.begin(), values.end(), 1.0);
            system.sparse->solve(values, scratch);
            for (int row = 0; row < system.size; ++row)
                EXPECT_WITHIN(std::inner_product(values.begin(), values.end(), &system.dense[row * system.size], 0.0),
                              row + 1, 1e-5);
        }
    }

    void everySetOfKernelsSolvesOneAndManyRightHandSides() {
        constexpr int count = 11;
        for (const DenseKernels& kernels : denseKernels()) {
            // The largest has blocks both wider and deeper than the kernels take at once.
            for (const int nodeCount : {2, 9, 40, 330}) {
                RandomSystem system(nodeCount, nodeCount, nodeCount == 330 ? 140 : 0);
                system.shift(0.1);
                system.sparse->useKernels(kernels);
                QCOMPARE(system.sparse->factorise().negative, 0);
                const std::size_t size = system.size;
                std::vector<double> loads(size * count);
                for (std::size_t i = 0; i < loads.size(); ++i)
                    loads[i] = i < size || i % 17 == 0 ? std::sin(1.0 + static_cast<double>(i)) : 0;
                std::vector<double> many = loads;
                system.sparse->solveMany(many, count);
                std::vector<double> scratch(size);
                for (const std::size_t first : {std::size_t{0}, 5 * size, 10 * size}) {
                    std::vector<double> one(loads.data() + first, loads.data() + first + size);
                    system.sparse->solve(one, scratch);
                    double errors = 0;
                    for (std::size_t row = 0; row < size; ++row) {
                        const double load = std::inner_product(one.begin(), one.end(), &system.dense[row * size], 0.0);
                        errors += std::abs(load - loads[first + row]) + std::abs(many[first + row] - one[row]);
                    }
                    EXPECT_WITHIN(errors / static_cast<double>(size), 0, 1e-12);
                }
            }
        }
    }

    void aTreeIsOrderedWithAlmostNoFill() {
        // Numbered from the root down, so that the order given would fill in a quarter of the matrix.
        constexpr int size = 1023;
        std::vector<std::vector<int>> branches;
        for (int node = 1; node < size; ++node)
            branches.push_back({(node - 1) / 2, node});
        std::size_t stored = 0;
        for (const Supernode& supernode : planElimination(size, branches, 0).supernodes)
            stored += supernode.width * supernode.rows.size();
        QVERIFY(stored < std::size_t{3} * size);
    }

    void emptyAndWhollyRetainedSystemsAreHandled() {
        QCOMPARE(SparseLdlt(0, {{-1, -1}}).factorise().negative, 0);
        SparseLdlt matrix(2, {{1, 0}, {}}, 2);
        const std::array<double, 4> stiffness{2, -1, -1, 5};
        matrix.add(0, stiffness.data());
        matrix.add(1, nullptr);
        matrix.factorise();
        QCOMPARE(matrix.condensed(), std::vector<double>({5, -1, -1, 2}));
    }

    void condensingAgreesWithTheFullInverse() {
        constexpr int retained = 7;
        RandomSystem system(5, 30, retained);
        system.shift(0.2);
        system.sparse->factorise();
        const auto part = invertPositiveDefinite(system.sparse->condensed());
        const auto whole = invertPositiveDefinite(system.dense);
        const int first = system.size - retained;
        for (int i = 0; i < retained * retained; ++i)
            EXPECT_WITHIN(part[i], whole[(first + i / retained) * system.size + first + i % retained], 1e-10);
    }

    void aLooseEquationIsNamed() {
        SparseLdlt matrix(3, {{0, 2}});
        const std::array<double, 4> spring{2, -1, -1, 1};
        matrix.add(0, spring.data());
        const Pivots pivots = matrix.factorise();
        QCOMPARE(pivots.weakestEquation, 1);
        QCOMPARE(pivots.smallestRatio, 0.0);
    }

    void repeatedEigenvaluesAreAllFound() {
        constexpr int size = 60;
        std::vector<double> matrix(std::size_t{size} * size);
        const auto valueOf = [](int index) {
            const int triple = index / 3;
            return 1.0 / (1 + triple);
        };
        for (int i = 0; i < size; ++i)
            matrix[i * size + i] = valueOf(i);
        const auto pairs = largestEigenpairs(matrix, 9);
        QCOMPARE(pairs.size(), 9U);
        for (int i = 0; i < 9; ++i)
            EXPECT_NEAR(pairs[i].value, valueOf(i), 1e-9);
    }
};

QTEST_GUILESS_MAIN(EquationsTest)
#include "equations_test.moc"
