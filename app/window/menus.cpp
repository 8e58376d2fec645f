#include "app/window/menus.h"

#include "app/document/recent_files.h"
#include "app/pages/model_page.h"
#include "app/window/dialogs.h"
#include "app/window/exchange_menu.h"
#include "app/window/main_window.h"
#include "app/window/workbench.h"
#include "model/text.h"
#include "views/chart/pictures.h"
#include "views/help/help_window.h"
#include "views/plan/plan_view.h"
#include "views/theme/theme.h"
#include "views/tools/tool_box.h"
#include "views/viewport/viewport.h"

#include <QActionGroup>
#include <QDir>
#include <QMenuBar>

namespace kokoh {
namespace {

class MenuBuilder {
public:
    MenuBuilder(MainWindow& window, QMenuBar& bar)
        : m_window(window), m_session(window.session()), m_bench(window.workbench()), m_bar(bar) {}

    void build() {
        addFileMenu();
        addEditMenu();
        beginMenu(Text::tr("&Draw"), true);
        addToolActions(m_bench.tools().drawActions());
        addViewMenu();
        addAnalyseMenu();
        addHelpMenu();
    }

private:
    void beginMenu(const QString& title, bool needsWorkbench) {
        m_menu = m_bar.addMenu(title);
        if (needsWorkbench)
            onWorkbench(m_menu->menuAction());
    }

    QAction* add(const QString& name, const QString& text, const QString& icon, const QKeySequence& keys,
                 std::function<void()> act) {
        QAction* action = m_menu->addAction(text);
        action->setObjectName(name);
        if (!icon.isEmpty())
            action->setIcon(themedIcon(icon));
        action->setShortcut(keys);
        QObject::connect(action, &QAction::triggered, action, std::move(act));
        return action;
    }

    void onWorkbench(QAction* action) {
        QObject::connect(&m_window, &MainWindow::screenSwitched, action,
                         [action, &window = m_window] { action->setEnabled(window.showsWorkbench()); });
    }

    void onceOpen(QAction* action) {
        QObject::connect(&m_window, &MainWindow::screenSwitched, action,
                         [action, &session = m_session] { action->setEnabled(session.document().isOpen()); });
    }

    void addToolActions(const QList<QAction*>& actions) {
        for (QAction* action : actions) {
            if (action)
                m_menu->addAction(action);
            else
                m_menu->addSeparator();
        }
    }

    void addFileMenu() {
        MainWindow* window = &m_window;
        Workbench* bench = &m_bench;
        beginMenu(Text::tr("&File"), false);
        add("startPage", Text::tr("Start page and examples"), "home", {}, [window] { window->showStartPage(); });
        add("new", Text::tr("New building…"), "new", QKeySequence::New, [window] { window->showNewBuilding(); });
        add("open", Text::tr("Open…"), "open", QKeySequence::Open, [window] { window->files().open(); });
        add("importEtabs", Text::tr("Import from ETABS…"), "file", {}, [window] { window->files().importEtabsFile(); });
        QMenu* recent = m_menu->addMenu(Text::tr("Recent files"));
        QObject::connect(m_menu, &QMenu::aboutToShow, recent, [window, recent] {
            recent->clear();
            for (const QString& path : recentFiles()) {
                recent->addAction(QDir::toNativeSeparators(path).replace('&', "&&"), recent,
                                  [window, path] { window->files().open(path); });
            }
            recent->setEnabled(!recent->isEmpty());
        });
        m_menu->addSeparator();
        onceOpen(add("save", Text::tr("Save"), "save", QKeySequence::Save, [window] { window->files().save(); }));
        onceOpen(add("saveAs", Text::tr("Save as…"), {}, {"Ctrl+Shift+S"}, [window] { window->files().saveAs(); }));
        m_menu->addSeparator();
        addExchangeEntries(*m_menu, m_window);
        onceOpen(add("report", Text::tr("PDF report…"), "pdf", QKeySequence::Print,
                     [window] { window->session().showPage("report"); }));
        onWorkbench(add("savePlan", Text::tr("Save the plan as an image…"), "image", {},
                        [bench] { askToSaveImage(bench, bench->plan().image(), Text::tr("Plan")); }));
        if (bench->viewport().canvas()) {
            onWorkbench(add("save3d", Text::tr("Save the 3D view as an image…"), "image", {},
                            [bench] { askToSaveImage(bench, bench->viewport().image(), "3D"); }));
        }
        m_menu->addSeparator();
        add("quit", Text::tr("Quit"), {}, {"Ctrl+Q"}, [window] { window->close(); });
    }

    void addEditMenu() {
        Document* document = &m_session.document();
        beginMenu(Text::tr("&Edit"), true);
        QAction* undo = add("undo", {}, "undo", {"Ctrl+Z"}, [document] { document->undo(); });
        QAction* redo = add("redo", {}, "redo", {}, [document] { document->redo(); });
        redo->setShortcuts({{"Ctrl+Y"}, {"Ctrl+Shift+Z"}});
        const auto follow = [document, undo, redo, &window = m_window] {
            undo->setEnabled(document->canUndo() && window.showsWorkbench());
            redo->setEnabled(document->canRedo() && window.showsWorkbench());
            undo->setText(document->canUndo() ? Text::tr("Undo: %1").arg(document->undoLabel()) : Text::tr("Undo"));
            redo->setText(document->canRedo() ? Text::tr("Redo: %1").arg(document->redoLabel()) : Text::tr("Redo"));
        };
        QObject::connect(document, &Document::statusChanged, undo, follow);
        QObject::connect(&m_window, &MainWindow::screenSwitched, undo, follow);
        m_menu->addSeparator();
        addToolActions(m_bench.tools().editActions());
        m_menu->addSeparator();
        for (const Topic::Kind kind : {Topic::Kind::Grid, Topic::Kind::Storeys, Topic::Kind::Modelling}) {
            add("edit-" + topicIcon(kind), topicTitle(kind), topicIcon(kind), {},
                [&session = m_session, kind] { session.modelPage().showTopic({kind}); });
        }
    }

    void addViewMenu() {
        MainWindow* window = &m_window;
        Workbench* bench = &m_bench;
        Document* document = &m_session.document();
        beginMenu(Text::tr("&View"), false);
        onWorkbench(add("zoomAll", Text::tr("Fit both views"), {}, {"Ctrl+0"}, [bench] {
            bench->plan().zoomToFit();
            bench->viewport().zoomToFit();
        }));
        onWorkbench(add("storeyUp", Text::tr("Storey above"), {}, Qt::Key_PageUp,
                        [document] { document->setActiveStorey(document->activeStorey() + 1); }));
        onWorkbench(add("storeyDown", Text::tr("Storey below"), {}, Qt::Key_PageDown,
                        [document] { document->setActiveStorey(document->activeStorey() - 1); }));
        m_menu->addSeparator();
        const std::pair<Workbench::Focus, QString> arrangements[] = {
            {Workbench::Focus::Everything, Text::tr("Plan and 3D side by side")},
            {Workbench::Focus::Plan, Text::tr("Large plan")},
            {Workbench::Focus::Scene, Text::tr("Large 3D view")},
            {Workbench::Focus::Results, Text::tr("Large results")}};
        for (const auto& [focus, title] : arrangements) {
            const int number = static_cast<int>(focus);
            onWorkbench(add("arrange" + QString::number(number), title, {}, Qt::Key_F6 + number,
                            [bench, chosen = focus] { bench->arrange(chosen); }));
        }
        m_menu->addSeparator();
        QAction* dark = add("dark", Text::tr("Dark theme"), {}, {}, [window] { window->switchTheme(!theme().dark); });
        dark->setCheckable(true);
        QObject::connect(m_menu, &QMenu::aboutToShow, dark, [dark] { dark->setChecked(theme().dark); });
        m_menu->addSeparator();
        auto* languages = new QActionGroup(m_menu);
        for (const Language language : {Language::Indonesian, Language::English}) {
            const QString name = language == Language::English ? "English" : "Bahasa Indonesia";
            QAction* action = add(name, name, {}, {}, [window, language] { window->switchLanguage(language); });
            action->setCheckable(true);
            action->setChecked(language == currentLanguage());
            languages->addAction(action);
        }
    }

    void addAnalyseMenu() {
        Session* session = &m_session;
        beginMenu(Text::tr("&Analyse"), true);
        add("runPage", Text::tr("Run this page"), "run", Qt::Key_F5, [&bench = m_bench] { bench.runPage(); });
        add("stopJobs", Text::tr("Stop"), "stop", {"Shift+F5"}, [session] { session->jobs().cancelAll(); });
        m_menu->addSeparator();
        int number = 0;
        for (const auto& page : session->pages()) {
            add("page-" + page->key(), page->title(), page->key(),
                ++number < 10 ? QKeySequence(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_0 + number)) : QKeySequence(),
                [session, key = page->key()] { session->showPage(key); });
        }
    }

    void addHelpMenu() {
        MainWindow* window = &m_window;
        beginMenu(Text::tr("&Help"), false);
        add("helpHere", Text::tr("Help for this step"), {}, Qt::Key_F1, [window] {
            showHelp(*window,
                     helpPageFor(window->showsWorkbench() ? window->session().currentPage().key() : QString()));
        });
        add("manual", Text::tr("Manual and tutorials"), {}, {}, [window] { showHelp(*window, manualIndex); });
        m_menu->addSeparator();
        add("about", Text::tr("About Kokoh"), "info", {}, [window] { showAbout(*window); });
    }

    MainWindow& m_window;
    Session& m_session;
    Workbench& m_bench;
    QMenuBar& m_bar;
    QMenu* m_menu = nullptr;
};

} // namespace

QMenuBar* makeMenuBar(MainWindow& window) {
    auto* bar = new QMenuBar;
    bar->setNativeMenuBar(false);
    MenuBuilder(window, *bar).build();
    return bar;
}

} // namespace kokoh
