#include "views/viewport/viewport.h"

#include "model/text.h"
#include "views/chart/pictures.h"
#include "views/viewport/scene_canvas.h"
#include "views/widgets/controls.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QToolButton>
#include <QToolTip>

namespace kokoh {
namespace {

QComboBox* storeysChoice(SceneCanvas* canvas) {
    auto* choice = new QComboBox;
    choice->setObjectName("storeysShown");
    choice->addItems({Text::tr("All storeys"), Text::tr("Up to this storey"), Text::tr("This storey only")});
    choice->setFocusPolicy(Qt::TabFocus);
    choice->setMinimumWidth(60);
    QObject::connect(choice, &QComboBox::currentIndexChanged, canvas, [canvas](int index) {
        SceneOptions options = canvas->source().options();
        options.storeys = static_cast<StoreysShown>(index);
        canvas->source().setOptions(options);
    });
    return choice;
}

QToolButton* displayButton(SceneCanvas* canvas) {
    QToolButton* button = iconButton("display3d", "view/layers", Text::tr("What the 3D view shows"), [] {});
    auto* menu = new QMenu(button);
    const auto addSwitch = [&](const char* name, const QString& text, bool SceneOptions::*setting) {
        QAction* action = menu->addAction(text);
        action->setObjectName(name);
        action->setCheckable(true);
        action->setChecked(canvas->source().options().*setting);
        QObject::connect(menu, &QMenu::aboutToShow, action,
                         [action, canvas, setting] { action->setChecked(canvas->source().options().*setting); });
        QObject::connect(action, &QAction::triggered, canvas, [canvas, setting](bool on) {
            SceneOptions options = canvas->source().options();
            options.*setting = on;
            canvas->source().setOptions(options);
        });
    };
    addSwitch("lines3d", Text::tr("Members as lines"), &SceneOptions::lines);
    menu->addSeparator();
    addSwitch("slabs3d", Text::tr("Slabs"), &SceneOptions::slabs);
    addSwitch("infill3d", Text::tr("Infill"), &SceneOptions::infill);
    addSwitch("grid3d", Text::tr("Grid and storey names"), &SceneOptions::grid);
    menu->addSeparator();
    addSwitch("labels3d", Text::tr("Member names on this storey"), &SceneOptions::labels);
    addSwitch("loads3d", Text::tr("Loads on this storey"), &SceneOptions::loads);
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

QToolButton* imageButton(SceneCanvas* canvas) {
    QToolButton* button = iconButton("image3d", "image", Text::tr("Copy or save the 3D view"), [] {});
    auto* menu = new QMenu(button);
    addImageActions(*menu, canvas, Text::tr("3D view"), [canvas] { return canvas->image(); });
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

QLayout* viewSwitches(SceneCanvas* canvas) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(4, 2, 4, 2);
    row->setSpacing(1);
    row->addWidget(storeysChoice(canvas));
    row->addSpacing(4);
    const QString help = plainTip(
        Text::tr("Drag to orbit, drag with the right or middle button to pan, and roll the wheel to zoom. "
                 "Click to select; hold Shift and drag to select with a box. Drag what is selected to move it. "
                 "With a tool in hand a drag draws, and Shift with the right or middle button orbits."));
    row->addWidget(iconButton("help3d", "info", help, [help] { QToolTip::showText(QCursor::pos(), help); }));
    row->addStretch();
    QToolButton* pause = iconButton("pause3d", "pause", Text::tr("Hold the mode still"), [] {});
    pause->setCheckable(true);
    pause->hide();
    QObject::connect(pause, &QToolButton::toggled, canvas, [canvas](bool paused) { canvas->setPaused(paused); });
    canvas->onSwingChanged = [pause](bool swings) { pause->setVisible(swings); };
    row->addWidget(pause);
    const auto addView = [&](const QString& name, const QString& tip, StandardView view) {
        row->addWidget(iconButton(name + "View", "view/" + name, tip, [canvas, view] { canvas->look(view); }));
    };
    addView("isometric", Text::tr("Isometric view"), StandardView::Isometric);
    addView("top", Text::tr("From above"), StandardView::Top);
    addView("front", Text::tr("From the front (X–Z)"), StandardView::Front);
    addView("side", Text::tr("From the side (Y–Z)"), StandardView::Side);
    row->addSpacing(6);
    row->addWidget(
        iconButton("fit3d", "view/fit", Text::tr("Show the whole building (Home)"), [canvas] { canvas->zoomToFit(); }));
    row->addWidget(displayButton(canvas));
    row->addWidget(imageButton(canvas));
    return row;
}

} // namespace

Viewport::Viewport(Workspace& workspace, ToolBox& tools, QWidget* parent) : QWidget(parent) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    if (!openGlAvailable()) {
        QLabel* notice = noteLabel(Text::tr("The 3D view needs OpenGL 3.2, which this computer does not offer. Drawing "
                                            "in plan, every analysis and the report still work. To see the building "
                                            "in 3D, install or update the graphics driver."));
        notice->setObjectName("noOpenGl");
        notice->setAlignment(Qt::AlignCenter);
        notice->setMargin(24);
        column->addWidget(notice);
        return;
    }
    m_canvas = new SceneCanvas(workspace, tools);
    column->addLayout(viewSwitches(m_canvas));
    column->addWidget(m_canvas, 1);
}

Viewport::Outlook Viewport::outlook() const {
    return m_canvas ? std::make_shared<const SceneOutlook>(m_canvas->outlook()) : nullptr;
}

void Viewport::setOutlook(const Outlook& outlook) {
    if (!m_canvas || !outlook)
        return;
    m_canvas->setOutlook(*outlook);
    findChild<QComboBox*>("storeysShown")->setCurrentIndex(static_cast<int>(outlook->options.storeys));
}

void Viewport::zoomToFit() {
    if (m_canvas)
        m_canvas->zoomToFit();
}

QImage Viewport::image() const {
    return m_canvas ? m_canvas->image() : QImage();
}

} // namespace kokoh
