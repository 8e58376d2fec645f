#pragma once

#include "views/widgets/editable_table.h"

namespace kokoh {

class Workspace;

/// Every support that is not a plain fixed foot at the base: on any joint of any level.
class SupportTable : public EditableTable {
public:
    explicit SupportTable(Workspace& workspace);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showSupports();

    Workspace& m_workspace;
};

} // namespace kokoh
