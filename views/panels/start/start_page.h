#pragma once

#include <QFrame>
#include <QStringList>

#include <functional>

class QVBoxLayout;

namespace kokoh {

struct Lesson;

struct StartActions {
    std::function<void()> create;
    std::function<void()> browse;
    std::function<void(const QString& path)> open; ///< an example's path is under ":/examples/"
    std::function<void(const Lesson&)> teach;
    std::function<void()> learn;
};

/// New, open and recent files beside a gallery of the examples.
class StartPage : public QFrame {
public:
    explicit StartPage(StartActions actions);

    void setRecentFiles(const QStringList& paths);

private:
    QWidget* createSide();
    QWidget* createGallery();

    StartActions m_actions;
    QVBoxLayout* m_recent = nullptr;
};

} // namespace kokoh
