#include "views/editors/bound_fields.h"
#include "views/editors/library_editor.h"
#include "views/editors/section_words.h"

namespace kokoh {
namespace {

template <class Kind>
void addModulus(const BoundFields<Kind>& fields, Limits limits) {
    fields.optionalNumber("modulus", Text::tr("Elastic modulus E"), Unit::Megapascal, limits, &Kind::givenModulus,
                          [](const Kind& kind) { return formatNumber(kind.modulus(), 0); });
}

template <class Kind>
void addUnitWeight(const BoundFields<Kind>& fields) {
    fields.number("unitWeight", Text::tr("Unit weight"), Unit::KilonewtonPerCubicMetre, {1, 100}, &Kind::unitWeight);
}

void addMaterialFields(const BoundFields<Concrete>& fields) {
    fields.number("fc", Text::tr("Cylinder strength f'c"), Unit::Megapascal, {5, 150}, &Concrete::fc);
    fields.form.addNote(Text::tr("A cube grade such as K-300 is taken as f'c = 0.083 K."));
    addModulus(fields, {500, 1e6});
    fields.form.addNote(Text::tr("Left blank, E = 4700 √f'c (SNI 2847:2019 19.2.2.1)."));
    fields.number("poisson", Text::tr("Poisson's ratio"), Unit::None, {0, 0.49}, &Concrete::poisson);
    addUnitWeight(fields);
}

void addMaterialFields(const BoundFields<Rebar>& fields) {
    fields.number("fy", Text::tr("Yield strength fy"), Unit::Megapascal, {100, 2000}, &Rebar::fy);
    fields.optionalNumber("fu", Text::tr("Tensile strength fu"), Unit::Megapascal, {100, 2500}, &Rebar::givenUltimate,
                          [](const Rebar& rebar) { return formatNumber(rebar.fu()); });
    fields.form.addNote(Text::tr("Left blank, fu = 1.25 fy."));
    fields.number("ultimateStrain", Text::tr("Strain at fu"), Unit::None, {0.005, 0.5}, &Rebar::ultimateStrain);
    fields.number("modulus", Text::tr("Elastic modulus E"), Unit::Megapascal, {20000, 400000}, &Rebar::modulus);
}

void addMaterialFields(const BoundFields<Masonry>& fields) {
    fields.choice("unit", Text::tr("Masonry unit"), {Text::tr("Red brick"), Text::tr("Concrete block")},
                  &Masonry::unit);
    fields.number("fm", Text::tr("Prism strength f'm"), Unit::Megapascal, {0.1, 60}, &Masonry::fm);
    addModulus(fields, {50, 50000});
    fields.form.addNote(Text::tr("Left blank, E = 550 f'm (FEMA 356 Table 7-1)."));
    fields.optionalNumber("bedJointShear", Text::tr("Bed-joint shear strength"), Unit::Megapascal, {0.01, 3},
                          &Masonry::bedJointShear, [](const Masonry&) { return Text::tr("standard"); });
    addUnitWeight(fields);
}

void addMaterialFields(const BoundFields<Steel>& fields) {
    fields.number("modulus", Text::tr("Elastic modulus E"), Unit::Megapascal, {1, 1e9}, &Steel::modulus);
    fields.number("poisson", Text::tr("Poisson's ratio"), Unit::None, {0, 0.49}, &Steel::poisson);
    addUnitWeight(fields);
}

} // namespace

Form* makeMaterialEditor(Workspace& workspace, const QString& name, const ChooseTopic& choose) {
    auto* form = new Form;
    const Material& material = *workspace.building().findMaterial(name);
    const Topic topic{Topic::Kind::Materials, name};
    form->addHeading(materialKindName(material));
    addLibraryName(*form, workspace, topic, choose);
    const BoundFields<Material> fields = namedFields(*form, workspace, &Building::materials, name);
    std::visit([&]<class Kind>(const Kind&) { addMaterialFields(fields.alternative<Kind>(&Material::kind)); },
               material.kind);
    addLibraryButtons(*form, workspace, topic, choose);
    return form;
}

} // namespace kokoh
