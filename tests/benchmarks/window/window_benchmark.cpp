// How soon the window is usable, how soon the strip follows an edit, and how long the interface thread is ever busy.
// It needs a display: xvfb-run -s "-screen 0 1366x768x24" build/tests/window_benchmark
#include "tests/support/measure.h"
#include "tests/window_support/window_driver.h"
#include "views/viewport/surface_format.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QEventLoop>
#include <QProcess>

#include <algorithm>
#include <cstdio>

using namespace kokoh;

namespace {

constexpr auto startOnlyFlag = "--start-only";

double millisecondsOf(const QElapsedTimer& clock) {
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

void idleFor(int milliseconds) {
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

/// The longest gap between the ticks of a 1 ms timer.
class BlockMeter {
public:
    BlockMeter() {
        m_clock.start();
        m_ticker.setTimerType(Qt::PreciseTimer);
        m_ticker.callOnTimeout([this] {
            longest = std::max(longest, millisecondsOf(m_clock));
            m_clock.start();
        });
        m_ticker.start(1);
    }

    double longest = 0;

private:
    QElapsedTimer m_clock;
    QTimer m_ticker;
};

/// Shortens the first wall a little, so that no two edits give the same building.
double timeEdit(WindowDriver& user) {
    QEventLoop loop;
    QObject::connect(&user.document, &Workspace::summaryChanged, &loop, &QEventLoop::quit);
    QElapsedTimer clock;
    clock.start();
    user.document.edit("Stretch", [](Building& building) {
        Wall& wall = building.walls.front();
        wall.to = wall.to - unit(wall.to - wall.from) * 0.1;
    });
    loop.exec();
    user.window.findChild<QWidget*>("liveStrip")->repaint();
    return millisecondsOf(clock);
}

void measureEdits(const QString& example, double goal) {
    WindowDriver user(example);
    {
        BlockMeter preparing;
        idleFor(1500);
        printFigure(qPrintable(example + ": longest block while the pages are made"), preparing.longest, "ms", 50);
    }
    std::vector<double> times;
    BlockMeter editing;
    for (int edit = 0; edit < 11; ++edit) {
        times.push_back(timeEdit(user));
        if (hasErrors(user.document.summary()->problems))
            qFatal("The edit left the building unsound");
        idleFor(300);
    }
    std::ranges::sort(times);
    printFigure(qPrintable(example + ": edit to updated strip, median"), times[times.size() / 2], "ms", goal);
    printFigure(qPrintable(example + ": longest block while editing"), editing.longest, "ms", 50);
    {
        BlockMeter selecting;
        for (const Piece& piece : {Piece{MemberKind::Column, user.building().columns[0].id},
                                   Piece{MemberKind::Beam, user.building().beams[0].id},
                                   Piece{MemberKind::Wall, user.building().walls[0].id}}) {
            user.document.select({piece});
            idleFor(300);
        }
        printFigure(qPrintable(example + ": longest block while selecting"), selecting.longest, "ms", 50);
    }
    for (const auto& page : user.window.session().pages()) {
        if (page->key() == "model" || page->key() == "report")
            continue;
        BlockMeter opening;
        user.window.session().showPage(page->key());
        do
            idleFor(200);
        while (!user.window.session().jobs().running().empty());
        printFigure(qPrintable(example + ": longest block opening the page " + page->key()), opening.longest, "ms", 50);
    }
}

void measureNewBuilding() {
    WindowDriver user;
    idleFor(1500);
    for (const char* button : {"newBuilding", "create"}) {
        auto& pressed = user.find<QAbstractButton>(button);
        BlockMeter meter;
        QTimer::singleShot(5, &pressed, &QAbstractButton::click);
        idleFor(1500);
        printFigure(qPrintable(QString("start page: longest block after the button ") + button), meter.longest, "ms",
                    50);
    }
}

/// From starting a process, libraries included, to a painted window with its first answers.
void measureStart() {
    double best = HUGE_VAL;
    for (int run = 0; run < 3; ++run) {
        QProcess process;
        QElapsedTimer clock;
        clock.start();
        process.start(QCoreApplication::applicationFilePath(), {startOnlyFlag});
        if (process.waitForReadyRead(120000))
            best = std::min(best, millisecondsOf(clock) / 1000);
        process.waitForFinished();
    }
    printFigure("campus7-corners: start to a usable window", best, "s", 1.5);
}

} // namespace

int main(int argc, char** argv) {
    setDefaultSurfaceFormat();
    const QApplication application(argc, argv);
    const PrivateProfile profile;
    if (QApplication::arguments().contains(startOnlyFlag)) {
        WindowDriver user("campus7-corners");
        user.window.repaint();
        std::puts("ready");
        return std::fflush(stdout);
    }
    measureStart();
    measureNewBuilding();
    measureEdits("campus7-corners", 50);
    measureEdits("tower30", 400);
}
