#include "views/panels/underlay/layer_list.h"

#include "model/dxf/drawing_scale.h"
#include "model/text.h"
#include "views/widgets/controls.h"

#include <QComboBox>
#include <QHeaderView>
#include <QWheelEvent>

namespace kokoh {
namespace {

/// The wheel scrolls the list, and never changes a choice that happens to pass under it.
class RoleChoice : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace

LayerList::LayerList(const Underlay& drawing, const std::function<void()>& changed) : m_chosen(drawing.layers.size()) {
    setObjectName("underlay-layers");
    setRootIsDecorated(false);
    setSelectionMode(NoSelection);
    setUniformRowHeights(true);
    setHeaderLabels({Text::tr("Drawing layer"), Text::tr("Shapes"), Text::tr("Turn into")});
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    setColumnWidth(1, 62);
    setColumnWidth(2, 190);
    const QStringList names = layerRoleNames();
    for (const UnderlayLayer& layer : drawing.layers) {
        auto* item = new QTreeWidgetItem(this, {layer.name, QString::number(shapeCount(layer))});
        item->setCheckState(0, layer.visible ? Qt::Checked : Qt::Unchecked);
        item->setToolTip(0, plainTip(layer.name));
        item->setTextAlignment(1, Qt::AlignCenter);
        auto* role = new RoleChoice;
        role->setObjectName("role-" + layer.name);
        role->setAccessibleName(layer.name);
        role->addItems(names);
        connect(role, &QComboBox::activated, this, [this, changed, index = m_roles.size()] {
            m_chosen[index] = true;
            changed();
        });
        item->setSizeHint(0, {0, role->sizeHint().height() + 2});
        m_roles.push_back(role);
        setItemWidget(item, 2, role);
    }
    connect(this, &QTreeWidget::itemChanged, this, changed);
}

void LayerList::suggestRoles(const Underlay& drawing) {
    for (int i = 0; i < drawing.layers.size(); ++i) {
        if (!m_chosen[i])
            m_roles[i]->setCurrentIndex(static_cast<int>(likelyRoleOf(drawing.layers[i])));
    }
}

std::map<QString, LayerRole> LayerList::roles() const {
    std::map<QString, LayerRole> roles;
    for (int i = 0; i < topLevelItemCount(); ++i)
        roles[topLevelItem(i)->text(0)] = static_cast<LayerRole>(m_roles[i]->currentIndex());
    return roles;
}

Underlay LayerList::shown(Underlay drawing) const {
    for (int i = 0; i < topLevelItemCount(); ++i)
        drawing.layers[i].visible = topLevelItem(i)->checkState(0) == Qt::Checked;
    return drawing;
}

} // namespace kokoh
