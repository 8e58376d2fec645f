#pragma once

#include "views/lecture/stage_view.h"
#include "views/lecture/video.h"

class QComboBox;
class QLabel;
class QSlider;
class QToolButton;

namespace kokoh {

/// A stage above its controls: play, step, scrub, speed, colours, export and full screen.
class Theatre : public QWidget {
public:
    using Export = std::function<void(const Stage&, const QString& path, const VideoOptions&)>;

    /// `exportVideo` is given what the user chose to export, to write in the background.
    /// A `compact` theatre shows its chart and caption only on the full screen.
    Theatre(Export exportVideo, bool compact, QWidget* parent = nullptr);

    StageView& view() const { return *m_view; }
    /// It is called whenever the time or the playing changes.
    void onChange(std::function<void()> action) { m_changed = std::move(action); }
    /// Beside the export button.
    void showNote(const QString& text);
    bool fillsScreen() const { return m_screen->isWindow(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLayout* makeControls();
    void addKeys();
    void follow();
    void toggleFullScreen();
    void askToExport();

    Export m_export;
    std::function<void()> m_changed;
    bool m_compact;
    QWidget* m_screen; ///< holds everything, and becomes a window of its own to fill the screen
    StageView* m_view;
    QToolButton* m_play = nullptr;
    QToolButton* m_save = nullptr;
    QLabel* m_note = nullptr;
    QSlider* m_slider = nullptr;
    QComboBox* m_speed = nullptr;
    QComboBox* m_colouring = nullptr;
};

} // namespace kokoh
