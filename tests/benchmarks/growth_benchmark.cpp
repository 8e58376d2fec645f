#include "model/examples.h"
#include "solver/equations/elimination_plan.h"
#include "solver/equations/sparse_ldlt.h"
#include "solver/layout/stiffness_parts.h"
#include "solver/linear/modal.h"
#include "solver/seismic/elf.h"
#include "tests/support/measure.h"
#include "tests/support/sample_buildings.h"

#include <cstdio>

using namespace kokoh;

namespace {

/// A square frame of 6 m bays round a square core.
Building squareTower(int storeyCount, int bayCount, int coreBays) {
    constexpr Metres bay = 6;
    Building building = emptyBuilding(storeyCount, 3.6, 24);
    building.sections[0].shape = ColumnSection{1, 1};
    building.sections[1].shape = BeamSection{0.45, 0.8};
    building.sections[2].shape = WallSection{0.45};
    building.seismic = loadExample("tower30").seismic;
    for (int line = 0; line <= bayCount; ++line) {
        for (int step = 0; step <= bayCount; ++step) {
            placeColumn(building, Point{1.0 * line, 1.0 * step} * bay);
            if (step == bayCount)
                continue;
            placeBeam(building, Point{1.0 * line, 1.0 * step} * bay, Point{1.0 * line, step + 1.0} * bay);
            placeBeam(building, Point{1.0 * step, 1.0 * line} * bay, Point{step + 1.0, 1.0 * line} * bay);
        }
    }
    const auto square = [](Metres low, Metres high) {
        return Polygon{{low, low}, {high, low}, {high, high}, {low, high}};
    };
    const Polygon core = square(bay * (bayCount - coreBays) / 2, bay * (bayCount + coreBays) / 2);
    for (std::size_t side = 0; side < core.size(); ++side)
        placeWall(building, core[side], core[(side + 1) % core.size()]);
    placeSlab(building, square(0, bay * bayCount), 1.5).live = 2.4;
    return building;
}

struct Cost {
    double members = 0;
    Seconds time = 0;
    double megabytes = 0; ///< the rise of the process's peak, so the smaller building must come first
    double unknowns = 0;
    Seconds factorTime = 0;
    double factorOperations = 0;
    double factorMegabytes = 0;
};

Cost costOfAnalysis(const Building& building, double megabytesBefore) {
    Cost cost;
    cost.time = bestTime(3, [&] {
        const LinearAnalysis analysis(buildStructure(building));
        analyseModes(analysis);
        equivalentLateralForce(analysis);
        cost.members = static_cast<double>(analysis.structure().spans.size() + analysis.structure().piers.size());
    });
    cost.megabytes = peakMegabytes() - megabytesBefore;
    return cost;
}

void measureFactorisation(const Building& building, Cost& cost) {
    const SharedStructure structure = buildStructure(building);
    const Mesh mesh = meshStructure(*structure, {});
    const FloorEquations equations(mesh.model);
    std::vector<StiffnessPart> parts;
    std::vector<std::vector<int>> lists;
    for (const NodalElement& element : nodalElements(*structure, mesh, std::vector<int>(structure->piers.size()))) {
        parts.push_back(equations.partOf(element));
        lists.push_back(parts.back().equations);
    }
    cost.unknowns = equations.count();
    for (const Supernode& block :
         planElimination(equations.count(), lists, equations.floorEquationCount()).supernodes) {
        for (int column = 0; column < block.width; ++column) {
            const auto height = static_cast<double>(block.rows.size() - column);
            cost.factorOperations += square(height);
            cost.factorMegabytes += height * sizeof(double) / (1 << 20);
        }
    }
    SparseLdlt matrix(equations.count(), lists, equations.floorEquationCount());
    cost.factorTime = HUGE_VAL;
    for (int run = 0; run < 3; ++run) {
        matrix.setZero();
        for (int index = 0; index < std::ssize(parts); ++index)
            matrix.add(index, parts[index].stiffness.data());
        cost.factorTime = std::min(cost.factorTime, bestTime(1, [&] { matrix.factorise(); }));
    }
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const std::array buildings{squareTower(21, 5, 1), squareTower(60, 10, 2)};
    const double megabytesBefore = peakMegabytes();
    std::array costs{costOfAnalysis(buildings[0], megabytesBefore), costOfAnalysis(buildings[1], megabytesBefore)};
    const double peak = peakMegabytes();
    for (const int index : {0, 1})
        measureFactorisation(buildings[index], costs[index]);
    std::printf("%-44s %12s %12s %8s\n", "", "21 storeys", "60 storeys", "growth");
    const auto printRow = [&](const char* what, double Cost::*figure, double scale) {
        std::printf("%-44s %12.1f %12.1f %8.1f\n", what, costs[0].*figure * scale, costs[1].*figure * scale,
                    costs[1].*figure / (costs[0].*figure));
    };
    printRow("members", &Cost::members, 1);
    printRow("unknowns", &Cost::unknowns, 1);
    printRow("meshing, modes and ELF, ms", &Cost::time, 1000);
    printRow("the factorisation alone, ms", &Cost::factorTime, 1000);
    printRow("its operations, millions", &Cost::factorOperations, 1e-6);
    printRow("memory of the analysis, MB", &Cost::megabytes, 1);
    printRow("memory of the factors, MB", &Cost::factorMegabytes, 1);
    printFigure("60 storeys: meshing, modes and ELF", costs[1].time, "s", 5);
    printFigure("60 storeys: peak memory", peak, "MB", 2000);
}
