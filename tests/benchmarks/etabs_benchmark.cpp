#include "model/etabs/etabs_import.h"
#include "model/file/building_file.h"
#include "solver/linear/modal.h"
#include "tests/support/files.h"
#include "tests/support/measure.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <cstdio>

using namespace kokoh;

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QString path = sharedPath("data/e2k/frame30_v20_kgfm.e2k");
    if (!QFileInfo::exists(path)) {
        std::puts("Skipped: the shared ETABS files are absent.");
        return 0;
    }
    Building building;
    const auto read = [&] {
        building = importEtabs(path).building;
        serialiseBuilding(building);
    };
    printFigure("frame30_v20_kgfm: import", bestTime(3, read), "s", 1);
    printFigure("frame30_v20_kgfm: meshing and 12 modes",
                bestTime(3, [&] { analyseModes(LinearAnalysis(buildStructure(building)), 12); }), "s", 5);
    printFigure("frame30_v20_kgfm: peak memory", peakMegabytes(), "MB", 1000);
}
