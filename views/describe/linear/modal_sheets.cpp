#include "views/describe/linear/modal_sheets.h"

#include "model/text.h"
#include "solver/linear/modal.h"
#include "views/describe/seismic/seismic_charts.h"

namespace kokoh {
namespace {

Table periodTable(const ModalResult& result) {
    Table table{Text::tr("Periods and modal mass"),
                {{Text::tr("Mode"), {}, 0},
                 {Text::tr("Period"), "s", 3},
                 {"X", "%", 1},
                 {"Y", "%", 1},
                 {"RZ", "%", 1},
                 {"ΣX", "%", 1},
                 {"ΣY", "%", 1},
                 {"ΣRZ", "%", 1}}};
    FloorVector sum;
    for (const Mode& mode : result.modes) {
        const FloorVector share{100 * mode.massShare.x, 100 * mode.massShare.y, 100 * mode.massShare.rz};
        sum = {sum.x + share.x, sum.y + share.y, sum.rz + share.rz};
        table.rows.push_back({static_cast<double>(table.rows.size() + 1), mode.period, share.x, share.y, share.rz,
                              sum.x, sum.y, sum.rz});
    }
    return table;
}

Table centreTable(const ModalResult& result) {
    Table table{Text::tr("Centres of mass and rigidity"),
                {{Text::tr("Storey")},
                 {Text::tr("Weight"), "kN", 1},
                 {Text::tr("Mass X"), "m"},
                 {Text::tr("Mass Y"), "m"},
                 {Text::tr("Rigidity X"), "m"},
                 {Text::tr("Rigidity Y"), "m"}}};
    for (int storey = result.structure->storeyCount() - 1; storey >= 0; --storey) {
        const Floor& floor = result.structure->floors[storey];
        const Point rigidity = result.centresOfRigidity[storey];
        table.rows.push_back({result.structure->building.storeys[storey].name, floor.weight, floor.centreOfMass.x,
                              floor.centreOfMass.y, rigidity.x, rigidity.y});
    }
    table.rows.push_back({Text::tr("Total"), result.structure->weight(), {}, {}, {}, {}});
    return table;
}

Chart massChart(const ModalResult& result) {
    Chart chart{Text::tr("Mass that takes part"),
                {Text::tr("Number of modes"), {}, true, {"0"}},
                {Text::tr("Sum of modal mass"), "%"},
                {{"X", {{}}, SeriesStyle::LineWithDots},
                 {"Y", {{}}, SeriesStyle::LineWithDots},
                 {"RZ", {{}}, SeriesStyle::LineWithDots}}};
    for (const Mode& mode : result.modes) {
        chart.x.tickNames.push_back(QString::number(chart.x.tickNames.size()));
        const std::array shares{mode.massShare.x, mode.massShare.y, mode.massShare.rz};
        for (size_t way = 0; way < shares.size(); ++way)
            chart.series[way].points.push_back(chart.series[way].points.back() + Point{1, 100 * shares[way]});
    }
    return chart;
}

/// The share of the mode's own inertia that goes into each motion: its modal mass says little of a higher mode.
FloorVector motionShares(const Structure& structure, const Mode& mode) {
    FloorVector shares;
    for (size_t storey = 0; storey < mode.shape.size(); ++storey) {
        const Floor& floor = structure.floors[storey];
        shares.x += floor.mass() * square(mode.shape[storey].x);
        shares.y += floor.mass() * square(mode.shape[storey].y);
        shares.rz += floor.polarInertia * square(mode.shape[storey].rz);
    }
    return shares;
}

} // namespace

Chapter describeModes(const ModalResult& result) {
    return {Text::tr("Modes"),
            {{Text::tr("Periods"), {periodTable(result)}}, {Text::tr("Floors"), {centreTable(result)}}}};
}

QString modeTitle(const ModalResult& result, int mode) {
    const FloorVector shares = motionShares(*result.structure, result.modes[mode]);
    constexpr double mostly = 0.7;
    const QString motion = shares.x > mostly        ? Text::tr("sways in X")
                           : shares.y > mostly      ? Text::tr("sways in Y")
                           : shares.rz > mostly     ? Text::tr("twists")
                           : shares.rz < 1 - mostly ? Text::tr("sways in X and Y")
                                                    : Text::tr("sways and twists");
    return Text::tr("Mode %1 · %2 s · %3").arg(mode + 1).arg(formatNumber(result.modes[mode].period, 3), motion);
}

Chart modeShapeChart(const ModalResult& result, int mode) {
    const Structure& structure = *result.structure;
    Chart chart{Text::tr("Shape of mode %1").arg(mode + 1),
                {Text::tr("Share of the largest motion")},
                floorAxis(structure.building),
                {{"X", {{}}, SeriesStyle::LineWithDots},
                 {"Y", {{}}, SeriesStyle::LineWithDots},
                 {"RZ·r", {{}}, SeriesStyle::LineWithDots}}};
    double largest = 0;
    for (int storey = 0; storey < structure.storeyCount(); ++storey) {
        const Floor& floor = structure.floors[storey];
        const FloorVector& motion = result.modes[mode].shape[storey];
        // A twist is shown as the motion that it gives at the floor's radius of gyration.
        const Metres radius = floor.mass() > 0 ? std::sqrt(floor.polarInertia / floor.mass()) : 0;
        const std::array motions{motion.x, motion.y, motion.rz * radius};
        for (size_t way = 0; way < motions.size(); ++way) {
            chart.series[way].points.push_back({motions[way], storey + 1.0});
            largest = std::max(largest, std::abs(motions[way]));
        }
    }
    for (Series& series : chart.series) {
        for (Point& point : series.points)
            point.x /= largest;
    }
    return chart;
}

Overlay modeOverlay(const LinearAnalysis& analysis, const ModalResult& result, int mode) {
    return {.structure = result.structure,
            .title = modeTitle(result, mode),
            .displacements = analysis.solve(analysis.inertiaLoading(result.modes[mode])).displacements,
            .oscillates = true};
}

Chapter modesChapter(const LinearAnalysis& analysis, const ModalResult& result) {
    Chapter chapter = describeModes(result);
    chapter.sheets[0].blocks.emplace_back(massChart(result));
    Sheet shapes{Text::tr("Mode shapes")};
    for (int mode = 0; mode < std::min(3, static_cast<int>(result.modes.size())); ++mode) {
        shapes.blocks.emplace_back(Figure{modeTitle(result, mode),
                                          {result.structure, &result.structure->building},
                                          std::make_shared<const Overlay>(modeOverlay(analysis, result, mode))});
        shapes.blocks.emplace_back(modeShapeChart(result, mode));
    }
    chapter.sheets.push_back(std::move(shapes));
    return chapter;
}

Chapter modesChapter(const SharedStructure& structure, const JobControl& control) {
    const LinearAnalysis analysis(structure);
    control.advance(0.5);
    return modesChapter(analysis, analyseModes(analysis));
}

} // namespace kokoh
