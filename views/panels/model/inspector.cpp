#include "views/panels/model/inspector.h"

#include "views/editors/building_editor.h"
#include "views/editors/grid_editor.h"
#include "views/editors/library_editor.h"
#include "views/editors/member_editor.h"
#include "views/editors/storey_editor.h"
#include "views/widgets/form.h"
#include "views/workspace.h"

#include <QBoxLayout>

namespace kokoh {

Inspector::Inspector(Workspace& workspace, ChooseTopic choose) : m_workspace(workspace), m_choose(std::move(choose)) {
    setObjectName("inspector");
    (new QVBoxLayout(this))->setContentsMargins(0, 0, 0, 0);
    m_soon.setSingleShot(true);
    connect(&m_soon, &QTimer::timeout, this, &Inspector::follow);
    for (const auto signal :
         {&Workspace::buildingChanged, &Workspace::selectionChanged, &Workspace::activeStoreyChanged})
        connect(&workspace, signal, this, [this] { m_soon.start(0); });
}

void Inspector::showTopic(const Topic& topic) {
    m_topic = topic;
    m_soon.start(0);
}

void Inspector::showEvent(QShowEvent*) {
    follow();
}

void Inspector::follow() {
    if (!isVisible())
        return;
    const Building& building = m_workspace.building();
    Topic topic = m_topic;
    const Section* section = topic.kind == Topic::Kind::Sections ? building.findSection(topic.name) : nullptr;
    const Material* material = topic.kind == Topic::Kind::Materials ? building.findMaterial(topic.name) : nullptr;
    if (!section && !material)
        topic.name.clear();
    const std::size_t variety = section ? section->shape.index() : material ? material->kind.index() : 0;
    const bool selected = !m_workspace.selection().empty();
    const QString key = selected ? memberEditorKey(m_workspace)
                                 : topicIcon(topic.kind) + QString::number(variety) +
                                       (section && section->profile ? "p" : "c") + topic.name;
    if (key == m_formKey) {
        m_form->refresh();
        return;
    }
    if (m_form) {
        // What is half typed belongs to something that is no longer shown, and must not be entered on losing focus.
        for (QLineEdit* field : m_form->findChildren<QLineEdit*>())
            field->blockSignals(true);
        m_form->hide();
        delete m_form;
    }
    m_formKey = key;
    m_form = selected ? makeMemberEditor(m_workspace, m_choose) : makeEditor(topic);
    layout()->addWidget(m_form);
    m_form->show();
}

Form* Inspector::makeEditor(const Topic& topic) {
    switch (topic.kind) {
    case Topic::Kind::Grid:
        return makeGridEditor(m_workspace);
    case Topic::Kind::Storeys:
        return makeStoreyEditor(m_workspace);
    case Topic::Kind::Modelling:
        return makeModellingEditor(m_workspace);
    case Topic::Kind::Sections:
        return topic.name.isEmpty() ? makeSectionAdder(m_workspace, m_choose)
                                    : makeSectionEditor(m_workspace, topic.name, m_choose);
    case Topic::Kind::Materials:
        return topic.name.isEmpty() ? makeMaterialAdder(m_workspace, m_choose)
                                    : makeMaterialEditor(m_workspace, topic.name, m_choose);
    default:
        return makeBuildingEditor(m_workspace);
    }
}

} // namespace kokoh
