#pragma once

#include "solver/nonlinear/elements/member_plan.h"
#include "views/export/python_text.h"

namespace kokoh {

/// The materials, fibre sections and kinds of member of a nonlinear script, in OpenSees' axes: y lies along the depth
/// of a beam or column and along a wall.
class FibreTables {
public:
    /// The place in KINDS. A member that bends in one plane is free to lengthen.
    int kindOf(const MemberPlan& plan, const QString& sectionName);
    void writeTo(PythonScript& script) const;

private:
    int sectionOf(const SharedLayout& layout, const QString& name);

    std::map<QString, QString> m_concretes; ///< from values to name
    std::map<QString, QString> m_steels;
    std::map<SharedLayout, int> m_sectionPlaces;
    NumberedRows m_sections;
    NumberedRows m_kinds;
};

/// Its stiffness; then, if it can fail, its strength, where the loss starts and ends, and the share that is left.
QString pySpring(const SpringLaw& law);

} // namespace kokoh
