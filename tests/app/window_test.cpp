#include "app/document/recent_files.h"
#include "model/edit/supports.h"
#include "model/examples.h"
#include "model/file/building_file.h"
#include "model/file/text_file.h"
#include "tests/support/expect.h"
#include "tests/support/files.h"
#include "tests/window_support/screenshot.h"
#include "tests/window_support/window_driver.h"
#include "views/chart/chart_view.h"
#include "views/panels/frame/live_strip.h"
#include "views/scene/overlay.h"
#include "views/theme/theme.h"
#include "views/viewport/surface_format.h"

#include <QAction>
#include <QClipboard>
#include <QMimeData>
#include <QProcess>
#include <QSignalSpy>
#include <QStandardPaths>
#include <QTableView>
#include <QThread>

#include <atomic>

using namespace kokoh;

namespace {

constexpr auto doomedFlag = "--edit-and-wait";

/// Counts the columns, once it is let through.
class CountingPage : public Page {
public:
    explicit CountingPage(PageContext& shared) : Page(shared, "count") { setCurrent(true); }

    Run<int> count{*this};
    std::shared_ptr<std::atomic<bool>> gate = std::make_shared<std::atomic<bool>>(true);

    QString title() const override { return "Count"; }
    QWidget* createSettings() override { return nullptr; }
    QWidget* createResults() override { return nullptr; }
    void run() override {
        count.start("Counting",
                    [open = gate](const Building& copy, const JobControl& control, const Run<int>::Post& post) {
                        post(-1);
                        for (; !*open; QThread::msleep(1))
                            control.advance(0.5);
                        if (copy.columns.empty())
                            throw InputError("No columns.");
                        return static_cast<int>(copy.columns.size());
                    });
    }

protected:
    void refresh() override { showOverlay(count.result() ? std::make_shared<Overlay>() : nullptr); }
};

LiveReading readingOf(WindowDriver& user, const QString& key) {
    user.settle();
    const std::vector<LiveReading>& readings = user.find<LiveStrip>("liveStrip").readings();
    const auto found = std::ranges::find(readings, key, &LiveReading::key);
    return found == readings.end() ? LiveReading() : *found;
}

const Column& columnAt(const Building& building, Point at, int storey) {
    return *std::ranges::find_if(building.columns,
                                 [&](const Column& each) { return each.at == at && each.storeys.contains(storey); });
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

    PrivateProfile m_profile;

private slots:
    void cleanup() {
        setLanguage(Language::English);
        QDir(m_profile.path("data")).removeRecursively();
    }

    void historyKeepsRevisionsAndRefusesBadEdits() {
        JobRunner jobs;
        Document document(jobs);
        document.replace(loadExample("ruko3"), {}, Document::Origin::Kept);
        const Building first = document.building();
        const quint64 revision = document.revision();
        const Selection selection{{MemberKind::Column, first.columns.back().id, first.columns.back().storeys.last}};
        document.select(selection);

        QVERIFY(document.edit("Nothing", [](Building&) {}));
        QSignalSpy refusals(&document, &Document::editRefused);
        QVERIFY(!document.edit("Half", [](Building& building) {
            building.beams.clear();
            throw InputError("No.");
        }));
        QCOMPARE(refusals.size(), 1);
        QVERIFY(!document.canUndo() && document.building() == first);

        document.edit("Remove", [](Building& building) { building.columns.pop_back(); });
        const quint64 edited = document.revision();
        QVERIFY(document.modified() && document.selection().empty());
        document.undo();
        QVERIFY(!document.modified() && document.building() == first && document.selection() == selection);
        QCOMPARE(document.revision(), revision);
        document.edit("Other", [](Building& building) { building.name = "Other"; });
        QVERIFY(!document.canRedo() && document.revision() != edited);
    }

    void liveAnswersFollowTheLastOfManyEditsAndPreviews() {
        JobRunner jobs;
        Document document(jobs);
        document.replace(loadExample("ruko3"), {}, Document::Origin::Kept);
        QTRY_VERIFY_WITH_TIMEOUT(document.summary(), 60000);
        const auto first = document.summary();
        QSignalSpy answers(&document, &Workspace::summaryChanged);
        Building dragged = document.building();
        for (int step = 0; step < 20; ++step) {
            dragged.slabs[0].dead += 1;
            document.preview(std::make_shared<const Building>(dragged));
        }
        QTRY_VERIFY_WITH_TIMEOUT(!document.answers().pending(), 60000);
        QCOMPARE(answers.size(), 2);
        QCOMPARE(document.summary()->weight, summarise(dragged).weight);
        QVERIFY(document.answers().before() == first);
        document.preview(nullptr);
        QTRY_VERIFY(document.summary() == first);
    }

    void runsGoStaleFailStopAndAreDropped() {
        JobRunner jobs;
        Document document(jobs);
        PageContext context{document, jobs};
        document.replace(loadExample("ruko3"), {}, Document::Origin::Kept);
        const int columns = static_cast<int>(document.building().columns.size());
        auto page = std::make_unique<CountingPage>(context);
        const auto finish = [&] { WindowDriver::waitUntil([&] { return !page->count.running(); }, "the count"); };

        *page->gate = false;
        page->run();
        QTRY_VERIFY_WITH_TIMEOUT(page->count.partial(), 60000);
        document.edit("Clear", [](Building& building) { building.columns.clear(); });
        *page->gate = true;
        finish();
        QCOMPARE(*page->count.result(), columns);
        QCOMPARE(page->notice().kind, PageNotice::Kind::Stale);
        QVERIFY(!document.overlay());
        document.undo();
        QVERIFY(page->count.fresh() && document.overlay());

        document.redo();
        page->run();
        finish();
        QCOMPARE(page->notice().problems.at(0).message, "No columns.");

        *page->gate = false;
        page->run();
        jobs.cancelAll();
        finish();
        QCOMPARE(page->notice().kind, PageNotice::Kind::Cancelled);
        QVERIFY(!page->count.fresh());

        page->run();
        document.replace(loadExample("ruko3"), {}, Document::Origin::Kept);
        QTest::qWait(30);
        QVERIFY(!page->count.result() && !document.overlay() && jobs.running().empty());
        page->run();
        page.reset();
        QVERIFY(jobs.running().empty());
    }

    void makesANewBuildingFromTheStartPage() {
        WindowDriver user;
        keepScreenshot(user.window, "start");
        user.click("newBuilding");
        user.type("baysX", "6000");
        user.click("create");
        QVERIFY(!user.document.isOpen());
        QVERIFY(user.find<QLabel>("fieldError").text().contains("6000 mm"));
        user.type("baysX", "3x6 4 7,5");
        user.type("storeyHeights", "4,5 2x3,6");
        user.click("plan-l");
        user.type("fc", "K-300");
        user.choose("use", "School");
        user.choose("place", "Bandung");
        keepScreenshot(user.window, "new-building");
        user.click("create");

        QCOMPARE(user.building().grid.x, (std::vector<Metres>{0, 6, 12, 18, 22, 29.5}));
        QCOMPARE(user.building().height(), 11.7);
        QCOMPARE(user.building().slabs[0].outline.size(), 6U);
        QCOMPARE(user.building().concreteOf(user.building().sections[0]).fc, 24.9);
        QCOMPARE(user.building().seismic->risk, RiskCategory::IV);
        QVERIFY(user.document.modified() && readingOf(user, "shearX").value > 0);
    }

    void editsThePropertiesOfOneOrManyMembers() {
        WindowDriver user("campus7-bare");
        const Building first = user.building();
        const double period = readingOf(user, "period1").value;
        user.choose("scope", "This storey");
        user.clickPlan({6, 7});
        user.clickPlan({12, 7}, Qt::ShiftModifier);
        user.choose("section0", "K2");
        QCOMPARE(columnAt(user.building(), {12, 7}, 0).section, "K2");
        QCOMPARE(columnAt(user.building(), {12, 7}, 1).section, "K1");
        QCOMPARE(user.document.selection().size(), 2U);
        const LiveReading softer = readingOf(user, "period1");
        QVERIFY(softer.change > 0);
        EXPECT_WITHIN(softer.change, softer.value - period, 0.0011);

        user.click("release10");
        QVERIFY(columnAt(user.building(), {6, 7}, 0).releases.end.major);
        user.choose("support", "Springs");
        user.type("spring2", "50 t/mm");
        QCOMPARE(supportAt(user.building(), {6, 7}).springs[2].value(), 490500.0);
        keepScreenshot(user.window, "properties");
        for (int step = 0; step < 4; ++step)
            user.press("Ctrl+Z");
        QVERIFY(user.building() == first);

        user.clickPlan({3, 3.5});
        user.type("slabLive", "5 apples");
        QVERIFY(user.shows("fieldError") && user.building() == first);
        user.type("slabLive", "400 kg/m2");
        QCOMPARE(user.building().slabs[0].live, 3.924);
    }

    void cutsADoorByTable() {
        WindowDriver user("campus7-sides");
        const Wall wall = user.building().walls[0];
        user.clickPlan((wall.from + wall.to) * 0.5);

        user.typeCell("openings", 0, 0, "150 cm");
        QVERIFY(user.building().walls[0].openings == (std::vector<WallOpening>{{1.5}}));
        user.typeCell("openings", 0, 1, "60");
        QVERIFY(user.widget("openings").accessibleDescription().contains("must lie within"));
        QCOMPARE(user.building().walls[0].openings[0].width, 1.0);
        keepScreenshot(user.window, "wall");
    }

    void editsStoreysGridAndModelling() {
        WindowDriver user("campus7-bare");
        user.clickItem("storeyList", "L3");
        QCOMPARE(user.document.activeStorey(), 2);
        user.click("addStorey");
        QCOMPARE(user.building().storeyCount(), 8);
        user.clickItem("modelTree", "Storeys");
        user.typeCell("storeyTable", 7, 1, "5500 mm");
        QCOMPARE(user.building().height(), 5.5 + 7 * 4);
        keepScreenshot(user.window, "storeys");
        user.click("deleteStorey");
        QCOMPARE(user.building().storeyCount(), 7);

        user.clickItem("modelTree", "Grid");
        user.type("baysY", "8 4 7");
        QCOMPARE(columnAt(user.building(), {0, 19}, 0).section, "K1");
        user.typeCell("linesX", 7, 1, "3");
        QCOMPARE(user.building().grid.x[1], 3.0);
        keepScreenshot(user.window, "grid");

        user.clickItem("modelTree", "Modelling");
        user.type("beamStiffness", "0,5");
        user.click("pDelta");
        QVERIFY(user.building().modelling.stiffness.beam == 0.5 && user.building().modelling.pDelta);
        keepScreenshot(user.window, "modelling");
    }

    void editsSectionsAndMaterials() {
        WindowDriver user("campus7-corners");
        user.clickItem("modelTree", "K1");
        user.type("b", "0,8 m");
        user.type("bars", "24 d 25");
        // Po = 0.85 f'c (Ag - Ast) + fy Ast
        const double steel = 24 * pi * square(0.025) / 4;
        const auto nominal = user.find<ChartView>("interaction").chart().series.at(0).points;
        EXPECT_NEAR(nominal.back().y, 0.85 * 30000 * (0.8 * 0.7 - steel) + 420000 * steel, 1e-6);
        QVERIFY(user.find<ChartView>("momentCurvature").chart().series.at(0).points.size() > 10);
        keepScreenshot(user.window, "section");
        user.type("bars", "D10-100");
        QVERIFY(user.shows("fieldError"));
        user.choose("shape", "Circle");
        QCOMPARE(user.building().findSection("K1")->as<ColumnSection>().h, 0.8);
        user.type("name", "Round");
        QCOMPARE(user.building().columns[0].section, "Round");
        user.click("delete");
        QVERIFY(user.shows("toast") && user.building().findSection("Round"));

        user.clickItem("modelTree", "DG1");
        user.click("boundary");
        QVERIFY(user.building().findSection("DG1")->as<WallSection>().boundary);
        keepScreenshot(user.window, "wall-section");
        user.clickItem("modelTree", "Beton");
        user.type("fc", "K-350");
        QCOMPARE(user.building().concreteOf(user.building().sections[0]).fc, 29.05);
        keepScreenshot(user.window, "material");
    }

    void tablesShareTheSelectionAndPaste() {
        WindowDriver user("campus7-bare");
        user.clickPlan({12, 0});
        QCOMPARE(user.find<QTableView>("memberTable0").selectionModel()->selectedRows().value(0).data(), "C3");
        user.clickTab("modelTabs", "Beams");
        user.clickCell("memberTable1", 1, 7);
        QCOMPARE(user.document.selection().begin()->id, user.building().beams[1].id);
        QApplication::clipboard()->setText("Beban dinding\t\r\nMati\tHidup\r\n7,5\t1\r\n900 kg/m\t2\r\n");
        user.press("Ctrl+V");
        QVERIFY(user.building().beams[1].dead == 7.5 && user.building().beams[2].live == 2);
        QCOMPARE(user.building().beams[2].dead, 8.829);
        user.clickCell("memberTable1", 2, 8, Qt::ShiftModifier);
        user.press("Ctrl+C");
        QCOMPARE(QApplication::clipboard()->text(), "7.5\t1\n8.829\t2\n");
        user.press("Ctrl+Z");
        QVERIFY(!user.document.modified());
        user.press("Ctrl+A");
        user.press("Ctrl+C");
        user.press("Ctrl+V");
        QVERIFY(!user.document.modified() && user.widget("memberTable1").accessibleDescription().isEmpty());
    }

    void listsAProblemAndZoomsToIt() {
        WindowDriver user("ruko3");
        user.document.edit("Break", [](Building& building) { building.beams.back().section = "Missing"; });
        user.settle();
        QVERIFY(user.find<LiveStrip>("liveStrip").message().contains("Missing"));
        user.click("liveStrip");
        QSignalSpy zooms(&user.document, &Workspace::revealRequested);
        user.clickCell("problemList", 0, 0);
        QCOMPARE(zooms.size(), 1);
        QCOMPARE(user.document.selection().begin()->id, user.building().beams.back().id);
        keepScreenshot(user.window, "problems");
    }

    void asksBeforeLosingWorkAndSurvivesAFailedSave() {
        const QString path = m_profile.path("folder/ruko.kokoh");
        QDir().mkpath(m_profile.path("folder"));
        WindowDriver user("ruko3");
        user.answer({path});
        user.press("Ctrl+S");
        QCOMPARE(recentFiles().value(0), path);
        // Typed but not entered.
        user.click("buildingName");
        QTest::keyClicks(&user.widget("buildingName"), "!");
        user.answer({"answer2"});
        QVERIFY(!user.window.close());

        QVERIFY(QDir().rename(m_profile.path("folder"), m_profile.path("moved")));
        user.answer({"answer0", "answer1"});
        QVERIFY(!user.window.close());
        QVERIFY(user.lastQuestion().contains("ruko.kokoh") && user.document.modified());
        user.answer({"answer0", "answer0", m_profile.path("elsewhere")});
        QVERIFY(user.window.close());
        QVERIFY(loadBuilding(m_profile.path("elsewhere.kokoh")).name.contains('!'));
    }

    void opensADroppedFileButNotABrokenOne() {
        WindowDriver user("ruko3");
        const auto drop = [&](const QString& path) {
            QMimeData data;
            data.setUrls({QUrl::fromLocalFile(path)});
            QDragEnterEvent enter({50, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
            QDropEvent release({50, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
            QApplication::sendEvent(&user.window, &enter);
            QApplication::sendEvent(&user.window, &release);
        };
        QFile broken(m_profile.path("broken.kokoh"));
        QVERIFY(broken.open(QFile::WriteOnly) && broken.write("{\"kokoh\": 1, \"storeys\": [") > 0 && broken.flush());
        user.answer({"answer0"});
        drop(broken.fileName());
        QTRY_VERIFY_WITH_TIMEOUT(user.lastQuestion().contains("broken.kokoh"), 60000);
        QVERIFY(user.building() == loadExample("ruko3"));
        saveBuilding(loadExample("office10"), m_profile.path("office.kokoh"));
        drop(m_profile.path("office.kokoh"));
        QTRY_COMPARE_WITH_TIMEOUT(user.building().storeyCount(), 10, 60000);
    }

    void importsAnEtabsFileButNotACutOne() {
        WindowDriver user("ruko3");
        const QString whole = sourcePath("tests/model/samples/annex.e2k");
        writeFileAtomically(m_profile.path("cut.e2k"), readFile(whole, 1).left(3000));
        user.answer({"answer0"});
        user.window.files().open(m_profile.path("cut.e2k"));
        QTRY_VERIFY_WITH_TIMEOUT(user.lastQuestion().contains("cut.e2k, line"), 60000);
        QVERIFY(user.building() == loadExample("ruko3"));
        user.answer({whole, "closeSummary"});
        user.window.findChild<QAction*>("importEtabs")->trigger();
        QTRY_COMPARE_WITH_TIMEOUT(user.building().name, "annex", 60000);
        QTRY_VERIFY_WITH_TIMEOUT(!user.window.findChild<QWidget*>("importSummary"), 60000);
        QVERIFY(user.building().notes.contains("Left out"));
        QVERIFY(user.document.modified() && user.document.path().isEmpty());
    }

    void recoversAfterAKill() {
        const QString path = m_profile.path("doomed.kokoh");
        saveBuilding(loadExample("ruko3"), path);
        QProcess doomed;
        doomed.start(QCoreApplication::applicationFilePath(), {doomedFlag, m_profile.path(), path});
        const auto copies = [&] {
            const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
            return folder.entryList({"*.kokoh"}).size();
        };
        QTRY_COMPARE_WITH_TIMEOUT(copies(), 1, 120000);
        QVERIFY2(!LostWork::find(), "the work of a program that still runs is not lost");
        doomed.kill();
        QVERIFY(doomed.waitForFinished(60000));

        WindowDriver user;
        keepScreenshot(user.window, "recovery");
        user.click("recover");
        QCOMPARE(user.building().name, "Typed before the kill");
        QVERIFY(user.document.modified() && !user.shows("recover"));
        user.press("Ctrl+S");
        QCOMPARE(loadBuilding(path).name, "Typed before the kill");
        QTRY_COMPARE_WITH_TIMEOUT(copies(), 0, 60000);
    }

    void switchesLanguageAndThemeWithoutLosingWork() {
        WindowDriver user("campus7-corners");
        user.clickItem("modelTree", "B1");
        user.type("h", "750");
        user.click("switchTheme");
        QVERIFY(theme().dark && user.window.palette().window().color().lightness() < 64);
        user.click("switchLanguage");
        QTRY_COMPARE_WITH_TIMEOUT(readingOf(user, "shearX").caption, "Geser dasar X", 60000);
        QCOMPARE(user.find<QLineEdit>("h").text(), "750");
        keepScreenshot(user.window, "indonesian-dark");
        QVERIFY(user.window.minimumSizeHint().width() <= 1024 && user.window.minimumSizeHint().height() <= 640);
        user.press("Ctrl+Z");
        QVERIFY(!user.document.modified());
        user.click("switchTheme");
    }
};

int main(int argc, char** argv) {
    setDefaultSurfaceFormat();
    const QApplication application(argc, argv);
    if (const QStringList words = QApplication::arguments(); words.value(1) == doomedFlag) {
        const PrivateProfile profile(words[2]);
        WindowDriver user;
        user.window.files().open(words[3]);
        user.type("buildingName", "Typed before the kill");
        return QApplication::exec();
    }
    WindowTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "window_test.moc"
