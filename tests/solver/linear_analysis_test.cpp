#include "model/examples.h"
#include "solver/linear/linear_analysis.h"
#include "tests/support/expect.h"
#include "tests/support/sample_buildings.h"
#include "tests/support/statics.h"

using namespace kokoh;

namespace {

constexpr Kilopascals testModulus = 25e6;
constexpr Kilopascals testShearModulus = testModulus / 2.4;

/// A 6 m beam under 10 kN/m between columns that hardly bend.
Building clampedBeam() {
    Building building = emptyBuilding(1, 0.5);
    building.sections[0].shape = ColumnSection{2, 2};
    building.modelling.stiffness.column = 10;
    placeColumn(building, {0, 0});
    placeColumn(building, {6, 0});
    placeBeam(building, {0, 0}, {6, 0}).dead = 10;
    return building;
}

} // namespace

class LinearAnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void aColumnBendsAndShearsAboutEachAxis() {
        Building building = emptyBuilding(1, 3);
        placeColumn(building, {2, 5});
        const StaticResult result = solved(building, pushOnRoof(building, {100, 50, 10}));
        const double shearing = 3 / (testShearModulus * 0.2);
        EXPECT_NEAR(result.floors[0].x, 100 * (9 / (testModulus * 0.0032) + shearing), 1e-9);
        EXPECT_NEAR(result.floors[0].y, 50 * (9 / (testModulus * 0.0072) + shearing), 1e-9);
        // Saint-Venant's coefficient for sides of 1.5 to 1 is 0.196.
        EXPECT_NEAR(result.floors[0].rz, 10 * 3 / (testShearModulus * 0.196 * 0.6 * 0.064), 0.005);
        EXPECT_NEAR(result.spans[0].front().momentZ, 300, 1e-9);
        EXPECT_NEAR(result.spans[0].front().momentY, 150, 1e-9);
        EXPECT_NEAR(result.spans[0].front().shearY, -100, 1e-9);
    }

    void springsAddTheirOwnFlexibility() {
        Building building = emptyBuilding(1, 3);
        placeColumn(building, {0, 0});
        const Loading push = pushOnRoof(building, {100});
        const Metres fixed = solved(building, push).floors[0].x;
        building.supports = {{{0, 0}, SupportKind::Spring, {{5e4, {}, {}, {}, 2e5, {}}}}};
        const StaticResult sprung = solved(building, push);
        EXPECT_NEAR(sprung.floors[0].x - fixed, 100 / 5e4 + 100 * 9 / 2e5, 1e-9);
        EXPECT_NEAR(sprung.reactions[0][4], -300, 1e-9);
    }

    void beamMomentsMatchTheTables() {
        Building building = clampedBeam();
        SpanForces beam = solved(building, {{1}}).spans[2];
        EXPECT_NEAR(beam.front().momentY, -30, 1e-3);
        EXPECT_NEAR(beam[5].momentY, 15, 1e-3);
        EXPECT_NEAR(beam.front().shearZ, 30, 1e-6);

        building.beams[0].releases.end.major = true;
        beam = solved(building, {{1}}).spans[2];
        const double shearShare = 3 * testModulus * 0.003125 / (testShearModulus * 0.125 * 36);
        EXPECT_NEAR(beam.front().momentY, -45 / (1 + shearShare), 1e-3);
        EXPECT_WITHIN(beam.back().momentY, 0, 1e-9);

        building = clampedBeam();
        building.modelling.rigidZone = 1;
        EXPECT_NEAR(solved(building, {{1}}).spans[2][5].momentY, 10 * 4 * 4 / 24.0, 2e-3);
    }

    void aTriangularLoadGivesItsFixedEndMoment() {
        Building building = clampedBeam();
        building.beams[0].dead = 0;
        placeSlab(building, {{0, 0}, {6, 0}, {3, 3}}, 4);
        EXPECT_NEAR(solved(building, {{1}}).spans[2].front().momentY, -5 * 12 * 36 / 96.0, 1e-3);
    }

    void anInsertedHingeHoldsItsMoment() {
        LinearOptions options;
        options.hinges = {{2, false, -20}, {2, true, -20}};
        const SpanForces beam = solved(clampedBeam(), {.gravity = {1}, .hingeMoments = true}, options).spans[2];
        EXPECT_NEAR(beam.front().momentY, -20, 1e-9);
        EXPECT_NEAR(beam[5].momentY, 45 - 20, 1e-9);
    }

    void wallsThatMeetActAsOneBox() {
        Building building = emptyBuilding(12, 3.5);
        const Polygon box{{0, 0}, {4, 0}, {4, 4}, {0, 4}};
        for (std::size_t i = 0; i < 4; ++i)
            placeWall(building, box[i], box[(i + 1) % 4]);
        const StaticResult result = solved(building, pushOnRoof(building, {100, 0, 500}));
        // The rigid floors hold back the Poisson effect, which stiffens the tube by about 2 %.
        const double inertia = 2 * 0.2 * 64 / 3;
        EXPECT_NEAR(result.floors.back().x,
                    100 * (std::pow(42, 3) / (3 * testModulus * inertia) + 42 / (testShearModulus * 1.6)), 0.025);
        // Bredt's closed section: J = 4 A² t / perimeter.
        EXPECT_NEAR(result.floors.back().rz, 500 * 42 / (testShearModulus * 4 * 256 * 0.2 / 16), 0.02);
    }

    void pierForcesAndStressesFollowFromStatics() {
        Building building = emptyBuilding(6, 3, 24);
        placeWall(building, {0, 0}, {3, 0});
        building.pointLoads = {{"P1", {1, 0}, {5, 5}, 60}};
        Loading loading = pushOnRoof(building, {100});
        loading.gravity.dead = 1;
        const StaticResult result = solved(building, loading);
        EXPECT_NEAR(result.piers[0].foot.axial, -60 - 24 * 0.2 * 3 * 18, 1e-9);
        EXPECT_NEAR(result.piers[0].foot.shear, 100, 1e-7);
        EXPECT_NEAR(result.piers[0].foot.moment, 1800 - 60 * 0.5, 1e-7);
        EXPECT_NEAR(result.piers[2].top.moment, 900 - 60 * 0.5, 1e-7);
        const StaticResult pushed = solved(building, pushOnRoof(building, {100}));
        const auto cell = std::ranges::find(*pushed.wallCells, Vector3{0, 0, 6},
                                            [](const WallCell& each) { return each.corners[0]; });
        const auto& stresses = pushed.wallStresses[cell - pushed.wallCells->begin()];
        EXPECT_NEAR((stresses[0].vertical + stresses[3].vertical) / 2, 100 * (18 - 6.75) / (0.2 * 9 / 6), 0.03);
    }

    void aCouplingBeamKeepsItsMomentAsTheMeshIsRefined() {
        Building building = emptyBuilding(8, 3);
        placeWall(building, {0, 0}, {4, 0});
        placeWall(building, {7, 0}, {11, 0});
        const Loading push = pushOnRoof(building, {100});
        const Metres uncoupled = solved(building, push).floors.back().x;
        placeBeam(building, {4, 0}, {7, 0});
        const Metres usual = solved(building, push).floors.back().x;
        const Metres fine = solved(building, push, {.wallMeshSize = 0.6}).floors.back().x;
        QVERIFY(fine < 0.5 * uncoupled);
        EXPECT_NEAR(usual, fine, 0.04);
    }

    void theUsualMeshGivesTheExamplesPeriods() {
        for (const char* name : {"campus7-sides", "campus7-core"}) {
            const SharedStructure structure = buildStructure(loadExample(name));
            const auto usual = LinearAnalysis(structure).modes(3);
            const auto fine = LinearAnalysis(structure, {.wallMeshSize = 0.5}).modes(3);
            for (int i = 0; i < 3; ++i) {
                EXPECT_NEAR(usual[i].period, fine[i].period, 0.003);
            }
        }
    }

    void aWallWithDoorsIsMeshedFinelyEnough() {
        Building building = emptyBuilding(6, 3);
        placeWall(building, {0, 0}, {6, 0}).openings = {{2.4, 1.2, 2.2}};
        const Loading push = pushOnRoof(building, {100});
        EXPECT_NEAR(solved(building, push).floors.back().x,
                    solved(building, push, {.wallMeshSize = 0.6}).floors.back().x, 0.05);
    }

    void pDeltaSoftensByWeightOverHeight() {
        for (const bool wall : {false, true}) {
            Building building = emptyBuilding(1, 6);
            if (wall)
                placeWall(building, {-0.5, 0}, {0.5, 0});
            else
                placeColumn(building, {0, 0});
            building.pointLoads = {{"P1", {0, 0}, {0, 0}, 1200}};
            const Loading push = pushOnRoof(building, {10});
            const double stiffness = 10 / solved(building, push).floors[0].x;
            building.modelling.pDelta = true;
            const StaticResult result = solved(building, push);
            EXPECT_NEAR(10 / result.floors[0].x, stiffness - 200, 1e-6);
            EXPECT_NEAR(result.storeyShears[0].total().x, 10, 1e-6);
            building.pointLoads[0].dead = 7 * stiffness;
            EXPECT_REFUSAL(solved(building, push), "buckles");
        }
    }

    void theCentreOfRigidityDividesByStiffness() {
        Building building = emptyBuilding(1, 3, 24);
        building.modelling.stiffness.torsion = 0;
        for (const Point at : {Point{0, 0}, Point{0, 4}, Point{0, 8}, Point{12, 4}})
            placeColumn(building, at);
        const Point centre = LinearAnalysis(buildStructure(building)).centresOfRigidity()[0];
        EXPECT_NEAR(centre.x, 3, 1e-9);
        EXPECT_NEAR(centre.y, 4, 1e-9);
    }

    void repeatedPeriodsLieAlongTheAxes() {
        Building building = emptyBuilding(14, 3, 24);
        building.sections[0].shape = ColumnSection{0.6, 0.6};
        const Polygon square{{0, 0}, {6, 0}, {6, 6}, {0, 6}};
        placeFrameAround(building, square);
        placeSlab(building, square, 3);
        const LinearAnalysis analysis(buildStructure(turnedAndShuffled(building, 30, {}, 1)));
        const auto few = analysis.modes(12);
        const auto all = analysis.modes(1000);
        QCOMPARE(all.size(), 42U);
        for (std::size_t i = 0; i < few.size(); ++i)
            EXPECT_NEAR(few[i].period, all[i].period, 1e-8);
        QVERIFY(few[0].massShare.x > 0.7 && few[0].massShare.y < 1e-9 && few[1].massShare.y > 0.7);
    }

    void modesAndForcesBalanceInAnyBuilding() {
        for (unsigned seed = 1; seed <= 10; ++seed) {
            const SharedStructure structure = buildStructure(irregularBuilding(seed));
            const LinearAnalysis analysis(structure);
            FloorVector mass;
            for (const Mode& mode : analysis.modes(100))
                mass = {mass.x + mode.massShare.x, mass.y + mode.massShare.y, mass.rz + mode.massShare.rz};
            EXPECT_NEAR(mass.x * mass.y * mass.rz, 1, 1e-9);
            const Mode second = analysis.modes(2)[1];
            EXPECT_NEAR(analysis.solve({{}, analysis.inertiaForces(second)}).floors[0].x, second.shape[0].x, 1e-6);

            const StaticResult result = analysis.solve(pushOnRoof(structure->building, {100, -40, 70}));
            const Floor& roof = structure->floors.back();
            const Six reactions =
                resultantAbout(atHeight(roof.centreOfMass, roof.elevation), *structure, result.reactions);
            const Six expected{-100, 40, 0, 0, 0, -70};
            for (int i = 0; i < 6; ++i)
                EXPECT_WITHIN(reactions[i], expected[i], 1e-5);
            for (const StoreyShear& shear : result.storeyShears)
                EXPECT_WITHIN(distance(shear.total(), {100, -40}), 0, 1e-5);

            const Six gravity = resultantAbout({}, *structure, analysis.solve({structure->seismicGravity()}).reactions);
            Kilonewtons onBase = 0;
            for (const Span& span : structure->spans)
                onBase += span.piece.storey == 0 ? span.weight / 2 : 0;
            for (const Panel& panel : structure->panels)
                onBase += panel.piece.storey == 0 ? panel.weight / 2 : 0;
            EXPECT_NEAR(gravity[2], structure->weight() + onBase, 1e-5);
        }
    }

    void turningMovingAndRenumberingChangeNoPeriod() {
        for (unsigned seed = 1; seed <= 10; ++seed) {
            const Building building = irregularBuilding(seed);
            const auto modes = LinearAnalysis(buildStructure(building)).modes(6);
            const auto moved =
                LinearAnalysis(buildStructure(turnedAndShuffled(building, 37.0 * seed, {700000, 9300000}, seed)))
                    .modes(6);
            for (std::size_t i = 0; i < modes.size(); ++i)
                EXPECT_NEAR(moved[i].period, modes[i].period, 1e-6);
        }
    }

    void mechanismsAndMissingMassAreExplained() {
        Building building = emptyBuilding(1, 3);
        placeFrameAround(building, {{0, 0}, {6, 1}, {5, 4}, {0, 4}});
        EXPECT_REFUSAL(LinearAnalysis(buildStructure(building)).modes(3), "no mass");
        placeBeam(building, {0, 0}, {-2, -1}).releases.start.major = true;
        EXPECT_REFUSAL(LinearAnalysis{buildStructure(building)}, "mechanism: B5@L1");
        building.beams.pop_back();
        for (Column& column : building.columns)
            column.releases = {{true, true, false}, {true, true, false}};
        EXPECT_REFUSAL(LinearAnalysis{buildStructure(building)}, "floor of storey L1");
    }

    void aJointBetweenReleasedEndsIsNoMechanism() {
        Building building = clampedBeam();
        building.beams[0].releases = {{true, true, true}, {true, true, false}};
        placeColumn(building, {9, 2}).releases = {{true, true, true}, {true, true, false}};
        placeBeam(building, {6, 0}, {9, 2}).releases = {{true, true, false}, {true, true, false}};
        EXPECT_NEAR(solved(building, {{1}}).spans[3][5].momentY, 45, 1e-9);
    }
};

QTEST_GUILESS_MAIN(LinearAnalysisTest)
#include "linear_analysis_test.moc"
