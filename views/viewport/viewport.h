#pragma once

#include <QImage>
#include <QWidget>

#include <memory>

namespace kokoh {

class SceneCanvas;
class ToolBox;
class Workspace;
struct SceneOutlook;

/// The building in 3D under a thin row of its own switches. Without OpenGL it shows a notice instead.
class Viewport : public QWidget {
public:
    Viewport(Workspace& workspace, ToolBox& tools, QWidget* parent = nullptr);

    /// What the user has chosen to see, and from where; null without OpenGL.
    using Outlook = std::shared_ptr<const SceneOutlook>;
    Outlook outlook() const;
    void setOutlook(const Outlook& outlook);
    void zoomToFit();
    /// The view as it stands; null without OpenGL.
    QImage image() const;
    /// Takes the mouse and keys; null without OpenGL.
    SceneCanvas* canvas() const { return m_canvas; }

private:
    SceneCanvas* m_canvas = nullptr;
};

} // namespace kokoh
