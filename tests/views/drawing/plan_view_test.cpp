#include "model/edit/bracing.h"
#include "tests/support/expect.h"
#include "tests/views/drawing/desk.h"
#include "tests/window_support/screenshot.h"
#include "views/scene/colour_scale.h"
#include "views/theme/theme.h"

#include <QSignalSpy>

using namespace kokoh;

class PlanViewTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { applyTheme(false); }

    void showsBracesPanelsRampsAndSupportsAtTheirHeights() {
        Building building = loadExample("ruko3");
        for (const Beam& brace : bracesIn({{0, 0}, {5, 0}}, BracePattern::Cross, {.section = "B1"}))
            addMember(building, brace);
        addMember(building, Wall{.from = {5, 0}, .to = {10, 0}, .rise = {wholeStorey, 3}});
        addMember(building,
                  Slab{.outline = {{15, -2}, {23, -2}, {23, 2}, {15, 2}}, .drops = {0, wholeStorey, wholeStorey, 0}});
        building.supports = {{.at = {15, 0}, .kind = SupportKind::Pinned, .storey = 1}};
        const Drawing elevation = layOutDrawing(building, Projection::of(building, 0, GridLine{Axis::Y, 0}));
        const auto picked = [](const Drawing& drawing, Point at) {
            const DrawnPiece* drawn = pickPiece(drawing, at, 0.1);
            return drawn ? drawn->piece.id : QString();
        };
        // The ground storey is 4 m high.
        QCOMPARE(picked(elevation, {1.25, 1}), "B18");
        QCOMPARE(picked(elevation, {1.25, 3}), "B19");
        QCOMPARE(picked(elevation, {7.5, 0.9}), "W1");
        QCOMPARE(picked(elevation, {7.5, 1.2}), "");
        QVERIFY(std::ranges::any_of(elevation.faint, [](const Polygon& cut) {
            return contains(cut, {21, 0.95}) && !contains(cut, {21, 2});
        }));
        QVERIFY(elevation.supports.back().at == Point({15, 7.5}));
        const Drawing plan = layOutDrawing(building, {});
        QCOMPARE(picked(plan, {2.5, 0}), "B2");
        QCOMPARE(picked(plan, {2.5, 0.4}), "B18");
        QCOMPARE(picked(plan, {2.5, -0.4}), "B19");
    }

    void zoomsPansRevealsAndFits() {
        Desk desk(loadExample("campus7-core"));
        const double fitted = desk.canvas.scale();
        const QPoint still = desk.pixel({6, 7});
        QWheelEvent wheel(desk.canvas.toWidget({6, 7}), {}, {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&desk.canvas, &wheel);
        EXPECT_NEAR(desk.canvas.scale(), 1.44 * fitted, 1e-9);
        QVERIFY((desk.pixel({6, 7}) - still).manhattanLength() <= 1);
        const QPoint target = desk.pixel({12, 11});
        desk.hold({6, 7}, {12, 11}, Qt::RightButton);
        QTest::mouseRelease(desk.handle(), Qt::RightButton, {}, target);
        QVERIFY((desk.pixel({6, 7}) - target).manhattanLength() <= 2 && !QApplication::activePopupWidget());
        desk.document.reveal({MemberKind::Column, "C7", 2});
        QVERIFY(desk.canvas.scale() > 2 * fitted);
        EXPECT_WITHIN(desk.canvas.toWidget({36, 0}).x(), desk.canvas.width() / 2.0, 1);
        desk.key(Qt::Key_Home);
        QCOMPARE(desk.canvas.scale(), fitted);
        QCOMPARE(desk.view->image().width(), 2 * desk.canvas.width());
    }

    void showsAnOverlayWithValuesOnHover() {
        Desk desk;
        auto overlay = std::make_shared<Overlay>();
        overlay->structure = buildStructure(desk.building());
        overlay->scale = ColourScale{ColourScale::Kind::Utilisation, "DCR"};
        for (const Span& span : overlay->structure->spans) {
            const bool chosen = span.piece == Piece{MemberKind::Beam, "B9", 0};
            overlay->spanValues.emplace_back(chosen ? 1.75 : 0.2);
            if (chosen)
                overlay->markers.push_back({7, span.start, span.end, 0.2, 1, "hinge"});
        }
        desk.document.setOverlay(overlay);
        QCOMPARE(desk.canvas.image(1).pixelColor(desk.canvas.toWidget({8, 4}).toPoint()).rgb(),
                 colourOf(*overlay->scale, 1.75).rgb());
        desk.hover({8, 4});
        QCOMPARE(desk.canvas.hoverText(), "B9@L1\nDCR: 1.75");
        keepScreenshot(desk.window, "drawing-overlay");
        const QSignalSpy clicks(&desk.document, &Workspace::markerClicked);
        desk.click({6, 4});
        QCOMPARE(clicks.value(0), QVariantList{7});
    }

    void laysDiagramsAndShapesOnTheirMembers() {
        Desk desk;
        auto overlay = std::make_shared<Overlay>();
        overlay->structure = buildStructure(desk.building());
        overlay->magnification = 100;
        for (const Joint& joint : overlay->structure->joints)
            overlay->displacements.push_back({0.001 * joint.position.z});
        overlay->diagram.emplace();
        overlay->scale = ColourScale{ColourScale::Kind::Diverging, "Moment", "kNm", 0, 1, 0};
        for (const Span& span : overlay->structure->spans) {
            overlay->diagram->values.push_back({-10, -5, 0, 3, 4, 5, 4, 3, 0, -5, -10});
            overlay->diagram->toward.push_back({0, 0, span.isColumn() ? 0 : -1.0});
        }
        overlay->arrows = {{{0, 4, 11}, {50, 0, 0}, "50 kN"}};
        overlay->removed = {{MemberKind::Column, "C6", 0}};
        const GridLine line{Axis::Y, 1};
        const PlanScene scene(desk.building(), {0, line, {}, overlay.get()});
        QCOMPARE(scene.overlay.diagrams.size(), 9);
        // Sagging hangs under the beam at half the height of the hogging, and the roof has moved 100 × 11 mm.
        const PlacedDiagram& diagram = scene.overlay.diagrams.front();
        const Metres floor = diagram.axis.from.y;
        EXPECT_NEAR(floor - diagram.curve[5].y, (diagram.curve[0].y - floor) / 2, 1e-9);
        QVERIFY(diagram.curve[5].y < floor);
        Box moved;
        for (const Segment& edge : scene.overlay.deformed)
            moved.include(edge.to);
        EXPECT_WITHIN(moved.high.x, 16.1, 1e-9);
        desk.document.setOverlay(overlay);
        desk.hover({7.5, 4});
        QCOMPARE(desk.canvas.hoverText(), "B9@L1\nMoment: 5 kNm");
        keepScreenshot(desk.window, "drawing-diagram-plan");
        desk.view->showElevation(line);
        keepScreenshot(desk.window, "drawing-diagram-elevation");
    }

    void drawsAnUnsoundBuilding() {
        Building broken = loadExample("campus7-core");
        broken.sections.erase(broken.sections.begin());
        broken.beams[0].to = broken.beams[0].from;
        broken.beams[1].section = "P1";
        broken.walls[0].openings = {{-3, 900, 0, -1}};
        broken.walls[1].to = broken.walls[1].from;
        broken.slabs[0].outline.clear();
        broken.slabs[1].outline.resize(1);
        broken.columns[1].at = {36000, 1e300};
        Building inMillimetres = loadExample("ruko3");
        inMillimetres.columns[0].at = {15000, 10000};
        inMillimetres.storeys[0].height = 0;
        for (const Building& building : {broken, inMillimetres, Building{}}) {
            Desk desk(building);
            desk.canvas.setLayers({true, true, true, true, true});
            for (const auto line : {std::optional<GridLine>(), std::optional(GridLine{Axis::Y, 1})}) {
                desk.view->showElevation(line);
                for (const Qt::Key tool : {Qt::Key_V, Qt::Key_D, Qt::Key_S, Qt::Key_W}) {
                    desk.key(tool);
                    desk.drag({6, 7}, {12, 4});
                }
                desk.key(Qt::Key_A, Qt::ControlModifier);
                QVERIFY(!desk.canvas.grab().isNull() && std::isfinite(desk.canvas.scale()));
            }
            desk.undoSteps();
            QVERIFY(desk.building() == building);
        }
    }

    void paintsTheSameFigureFarFromTheOrigin() {
        const auto painted = [](Metres shift) {
            Building building = loadExample("campus7-core");
            for (const Axis axis : {Axis::X, Axis::Y}) {
                std::vector<Metres> lines = gridLines(building.grid, axis);
                for (Metres& line : lines)
                    line += shift;
                setGridLines(building, axis, lines);
            }
            QImage image(640, 400, QImage::Format_RGB32);
            image.fill(Qt::white);
            QPainter painter(&image);
            paintPlan(painter, image.rect(), building);
            return image;
        };
        const QImage close = painted(0);
        const QImage distant = painted(9140000);
        int inked = 0;
        int different = 0;
        for (int y = 0; y < close.height(); ++y) {
            for (int x = 0; x < close.width(); ++x) {
                inked += qGray(close.pixel(x, y)) < 200;
                different += std::abs(qGray(close.pixel(x, y)) - qGray(distant.pixel(x, y))) > 30;
            }
        }
        QVERIFY(inked > 5000 && different < inked / 100);
    }
};

QTEST_MAIN(PlanViewTest)
#include "plan_view_test.moc"
