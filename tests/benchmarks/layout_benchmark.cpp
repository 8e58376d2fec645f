#include "model/examples.h"
#include "solver/layout/layout_search.h"
#include "solver/layout/wall_help.h"
#include "tests/support/measure.h"

#include <cstdio>

using namespace kokoh;

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    Building building = loadExample("campus7-bare");
    printFigure("campus7-bare: a wall in each free bay", bestTime(3, [&] { tryEachBay(building, {}); }), "s", 1);
    LayoutSearch search;
    const Seconds time = bestTime(1, [&] { search = searchLayouts(building, {}, {}); });
    printFigure("campus7-bare: the whole search for four walls", time, "s", 10);
    std::printf("%d layouts, %d of them in full, %.0f a second (goal at least 300)\n", search.evaluated,
                search.analysedInFull, search.evaluated / time);
    const Seconds alone = bestTime(1, [&] { search = searchLayouts(building, {}, {.threads = 1}); });
    std::printf("on one thread, %.0f a second\n", search.evaluated / alone);
    printFigure("peak memory", peakMegabytes(), "MB", 500);
}
