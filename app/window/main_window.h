#pragma once

#include "app/language.h"
#include "app/window/file_commands.h"
#include "app/window/session.h"

#include <QMainWindow>

#include <memory>

class QStackedWidget;

namespace kokoh {

class Banner;
class NewBuildingScreen;
struct Lesson;
class StartPage;
class Workbench;

/// The one window: a start page, a new-building form and the workbench, of which one shows at a time.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Session& session() { return m_session; }
    FileCommands& files() { return m_files; }
    Workbench& workbench() const { return *m_workbench; }
    bool showsWorkbench() const;

    void showStartPage();
    void showNewBuilding();
    /// These two are remembered for the next start.
    void switchLanguage(Language language);
    void switchTheme(bool dark);

signals:
    void screenSwitched();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void createWidgets();
    void destroyWidgets();
    void showScreen(QWidget* screen);
    /// Opens its building, so that it can be changed, and plays it.
    void openLesson(const Lesson& lesson);
    void showTitle();
    void offerLostWork();

    Session m_session;
    FileCommands m_files{m_session, *this};
    std::unique_ptr<LostWork> m_lostWork = LostWork::find();
    Banner* m_banner = nullptr;
    QStackedWidget* m_screens = nullptr;
    StartPage* m_startPage = nullptr;
    NewBuildingScreen* m_newBuilding = nullptr;
    Workbench* m_workbench = nullptr;
};

} // namespace kokoh
