#pragma once

#include "model/templates/building_plan.h"

#include <QWidget>

#include <functional>
#include <memory>

namespace kokoh {

class Form;

struct NewBuildingActions {
    std::function<void(std::shared_ptr<const Building>)> preview;
    std::function<void(const Building&)> create;
    std::function<void()> cancel;
};

/// Bays, storeys, shape, use and site, beside a plan and a sketch that follow each keystroke.
class NewBuildingForm : public QWidget {
public:
    explicit NewBuildingForm(NewBuildingActions actions);

    const BuildingPlan& plan() const { return m_plan; }
    void setPlan(const BuildingPlan& plan);

protected:
    void showEvent(QShowEvent* event) override;
    /// Enter creates the building, as in a dialog.
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Preview;
    void addGeometry();
    void addSpacings(const QString& name, const QString& label, std::vector<Metres> BuildingPlan::*lengths);
    void addShapes();
    void addSite();
    /// Throws InputError, and then changes nothing.
    void change(const std::function<void(BuildingPlan&)>& edit);
    void create();

    NewBuildingActions m_actions;
    BuildingPlan m_plan = usualPlan();
    Form* m_form;
    Preview* m_preview;
};

} // namespace kokoh
