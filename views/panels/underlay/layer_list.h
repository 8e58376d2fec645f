#pragma once

#include "model/dxf/tracing.h"

#include <QTreeWidget>

#include <functional>

class QComboBox;

namespace kokoh {

/// A drawing's layers, each with whether it is shown and what it is turned into. The underlays that it is given later
/// must have the same layers.
class LayerList : public QTreeWidget {
public:
    LayerList(const Underlay& drawing, const std::function<void()>& changed);

    /// For the layers whose role the user has not chosen.
    void suggestRoles(const Underlay& drawing);
    std::map<QString, LayerRole> roles() const;
    /// With the ticked layers visible.
    Underlay shown(Underlay drawing) const;

private:
    std::vector<QComboBox*> m_roles;
    std::vector<bool> m_chosen;
};

} // namespace kokoh
