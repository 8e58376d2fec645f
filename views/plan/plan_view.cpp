#include "views/plan/plan_view.h"

#include "model/text.h"
#include "views/chart/pictures.h"
#include "views/plan/plan_canvas.h"
#include "views/widgets/controls.h"
#include "views/workspace.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>
#include <QToolButton>

namespace kokoh {
namespace {

/// The plan, then the elevations in the order of the chooser.
std::vector<std::optional<GridLine>> viewsOf(const Grid& grid) {
    std::vector<std::optional<GridLine>> views{std::nullopt};
    for (const Axis axis : {Axis::X, Axis::Y}) {
        for (int index = 0; index < std::ssize(gridLines(grid, axis)); ++index)
            views.emplace_back(GridLine{axis, index});
    }
    return views;
}

QString viewTitle(const Workspace& workspace, std::optional<GridLine> line) {
    if (line)
        return Text::tr("Elevation %1").arg(gridLineName(*line));
    const std::vector<Storey>& storeys = workspace.building().storeys;
    return storeys.empty() ? Text::tr("Plan") : Text::tr("Plan of %1").arg(storeys[workspace.activeStorey()].name);
}

QComboBox* makeViewChooser(Workspace& workspace, PlanCanvas& canvas) {
    auto* chooser = new QComboBox;
    chooser->setObjectName("plan-view");
    chooser->setFocusPolicy(Qt::TabFocus);
    chooser->setMaxVisibleItems(20);
    chooser->setFixedWidth(140);
    chooser->setToolTip(Text::tr("The plan, or the elevation along a grid line"));
    const auto read = [chooser, &workspace, &canvas] {
        const auto views = viewsOf(workspace.building().grid);
        chooser->clear();
        for (const auto& view : views)
            chooser->addItem(viewTitle(workspace, view));
        chooser->setCurrentIndex(static_cast<int>(std::ranges::find(views, canvas.elevation()) - views.begin()));
    };
    QObject::connect(&workspace, &Workspace::buildingChanged, chooser, read);
    QObject::connect(&workspace, &Workspace::activeStoreyChanged, chooser, read);
    QObject::connect(&canvas, &PlanCanvas::elevationChanged, chooser, read);
    QObject::connect(chooser, &QComboBox::activated, &canvas, [&workspace, &canvas](int index) {
        canvas.setElevation(viewsOf(workspace.building().grid).at(index));
    });
    read();
    return chooser;
}

QToolButton* makeMenuButton(const QString& name, const QString& icon, const QString& tip) {
    QToolButton* button = iconButton(name, icon, tip, [] {});
    button->setMenu(new QMenu(button));
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

QToolButton* makeLayersButton(PlanCanvas& canvas) {
    QToolButton* button = makeMenuButton("plan-layers", "tools/layers", Text::tr("What to show"));
    const auto add = [&](const char* name, const QString& text, bool PlanLayers::*layer) {
        QAction* action = button->menu()->addAction(text, &canvas, [&canvas, layer](bool shown) {
            PlanLayers layers = canvas.layers();
            layers.*layer = shown;
            canvas.setLayers(layers);
        });
        action->setObjectName(name);
        action->setCheckable(true);
        QObject::connect(button->menu(), &QMenu::aboutToShow, action,
                         [action, &canvas, layer] { action->setChecked(canvas.layers().*layer); });
        action->setChecked(canvas.layers().*layer);
    };
    add("show-ids", Text::tr("Member ids"), &PlanLayers::ids);
    add("show-sections", Text::tr("Section names"), &PlanLayers::sections);
    add("show-loads", Text::tr("Loads"), &PlanLayers::loads);
    add("show-supports", Text::tr("Supports"), &PlanLayers::supports);
    add("show-grid", Text::tr("Grid"), &PlanLayers::grid);
    add("show-dimensions", Text::tr("Dimensions"), &PlanLayers::dimensions);
    add("show-below", Text::tr("What lies below or beyond"), &PlanLayers::storeyBelow);
    add("show-centres", Text::tr("Centres of mass and rigidity"), &PlanLayers::centres);
    return button;
}

} // namespace

PlanView::PlanView(Workspace& workspace, ToolBox& tools, QWidget* parent)
    : QWidget(parent), m_canvas(new PlanCanvas(workspace, tools)) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(4, 2, 4, 2);
    row->setSpacing(1);
    row->addWidget(makeViewChooser(workspace, *m_canvas));
    row->addStretch();
    row->addWidget(makeLayersButton(*m_canvas));
    row->addWidget(iconButton("plan-fit", "tools/fit", Text::tr("Zoom to fit (Home)"), [this] { zoomToFit(); }));
    QToolButton* picture = makeMenuButton("plan-image", "image", Text::tr("Save as image"));
    addImageActions(*picture->menu(), this, Text::tr("Plan"), [this] { return image(); });
    row->addWidget(picture);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addLayout(row);
    layout->addWidget(m_canvas, 1);
    setFocusProxy(m_canvas);
}

void PlanView::showElevation(std::optional<GridLine> line) {
    m_canvas->setElevation(line);
}

void PlanView::zoomToFit() {
    m_canvas->zoomToFit();
}

QImage PlanView::image() const {
    return m_canvas->image(2);
}

} // namespace kokoh
