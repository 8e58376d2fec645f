#include "model/file/fields.h"

// The keys of materials and sections.
namespace kokoh {

enum class MaterialType { Concrete, Rebar, Masonry, Steel };
enum class SectionType { Column, Beam, Wall, Slab, Infill };

static QStringList namesOf(MaterialType) {
    return {"concrete", "rebar", "masonry", "steel"};
}
static QStringList namesOf(SectionType) {
    return {"column", "beam", "wall", "slab", "infill"};
}
static QStringList namesOf(MasonryUnit) {
    return {"red-brick", "batako"};
}

static QStringList namesOf(ProfileShape) {
    return {"i", "box", "pipe", "channel", "tee", "angle", "rectangle", "round", "general"};
}

void describe(Fields& fields, Modifiers& modifiers) {
    fields.optional("axial", modifiers.axial, 1);
    fields.optional("horizontal", modifiers.horizontal, 1);
    fields.optional("shear", modifiers.shear, 1);
    fields.optional("torsion", modifiers.torsion, 1);
    fields.optional("major", modifiers.major, 1);
    fields.optional("minor", modifiers.minor, 1);
    fields.optional("weight", modifiers.weight, 1);
    fields.optional("mass", modifiers.mass, 1);
}

static void describe(Fields& fields, Profile& profile) {
    fields.required("shape", profile.shape);
    fields.optional("flange", profile.flange);
    fields.optional("web", profile.web);
    fields.optional("area", profile.given.area);
    fields.optional("shear_area_h", profile.given.shearArea);
    fields.optional("shear_area_b", profile.given.shearAreaAcross);
    fields.optional("inertia_major", profile.given.inertiaY);
    fields.optional("inertia_minor", profile.given.inertiaZ);
    fields.optional("torsion_constant", profile.given.torsionConstant);
}

static void describe(Fields& fields, Steel& steel) {
    fields.always("E", steel.modulus);
    fields.optional("poisson", steel.poisson, Steel().poisson);
    fields.optional("unit_weight", steel.unitWeight, Steel().unitWeight);
}

static void describe(Fields& fields, Concrete& concrete) {
    fields.required("fc", concrete.fc);
    fields.optional("E", concrete.givenModulus);
    fields.optional("poisson", concrete.poisson, Concrete().poisson);
    fields.optional("unit_weight", concrete.unitWeight, Concrete().unitWeight);
}

static void describe(Fields& fields, Rebar& rebar) {
    fields.required("fy", rebar.fy);
    fields.optional("fu", rebar.givenUltimate);
    fields.optional("eu", rebar.ultimateStrain, Rebar().ultimateStrain);
    fields.optional("E", rebar.modulus, Rebar().modulus);
}

static void describe(Fields& fields, Masonry& masonry) {
    fields.always("unit", masonry.unit);
    fields.required("fm", masonry.fm);
    fields.optional("E", masonry.givenModulus);
    fields.optional("bed_joint_shear", masonry.bedJointShear);
    fields.optional("unit_weight", masonry.unitWeight, Masonry().unitWeight);
}

static void describe(Fields& fields, ColumnSection& column) {
    if (fields.reading())
        column.circular = fields.has("diameter");
    if (column.circular) {
        fields.required("diameter", column.b);
        column.h = column.b;
    } else {
        fields.required("b", column.b);
        fields.required("h", column.h);
    }
    fields.optional("bars", column.bars);
    fields.optional("ties", column.ties);
    fields.optional("legs", column.legs, 2);
    fields.optional("spiral", column.spiral);
}

static void describe(Fields& fields, BeamSection& beam) {
    fields.required("b", beam.b);
    fields.required("h", beam.h);
    fields.optional("top", beam.top);
    fields.optional("bottom", beam.bottom);
    fields.optional("midspan_top", beam.midspanTop);
    fields.optional("midspan_bottom", beam.midspanBottom);
    fields.optional("ties", beam.ties);
    fields.optional("legs", beam.legs, 2);
}

static void describe(Fields& fields, WallBoundary& boundary) {
    fields.required("length", boundary.length);
    fields.required("bars", boundary.bars);
    fields.optional("ties", boundary.ties);
    fields.optional("legs", boundary.legs, 2);
}

static void describe(Fields& fields, WallSection& wall) {
    fields.required("thickness", wall.thickness);
    fields.optional("vertical", wall.vertical);
    fields.optional("horizontal", wall.horizontal);
    fields.optional("boundary", wall.boundary);
}

static void describe(Fields& fields, SlabSection& slab) {
    fields.required("thickness", slab.thickness);
    fields.optional("bends", slab.bends);
}

static void describe(Fields& fields, InfillSection& infill) {
    fields.required("thickness", infill.thickness);
    fields.optional("plaster", infill.plaster);
    fields.optional("plaster_E", infill.plasterModulus);
}

/// "type" picks the alternative, in the enum's order, and that gives the other keys.
template <class Type, class... Alternatives>
static void describeTyped(Fields& fields, std::variant<Alternatives...>& value) {
    auto type = static_cast<Type>(value.index());
    fields.required("type", type);
    if (fields.reading())
        value = std::array{std::variant<Alternatives...>(Alternatives())...}[static_cast<int>(type)];
    std::visit([&](auto& alternative) { describe(fields, alternative); }, value);
}

static void describe(Fields& fields, Material& material) {
    describeTyped<MaterialType>(fields, material.kind);
}

static void describe(Fields& fields, Section& section) {
    describeTyped<SectionType>(fields, section.shape);
    fields.optional("profile", section.profile);
    fields.required(section.profile               ? "material"
                    : section.is<InfillSection>() ? "masonry"
                                                  : "concrete",
                    section.material);
    fields.optional("rebar", section.rebar);
    fields.optional("tie_rebar", section.tieRebar);
    if (section.is<SlabSection>() || section.is<InfillSection>() || section.profile)
        fields.optional("cover", section.cover, Section().cover);
    else
        fields.always("cover", section.cover);
    fields.optional("modifiers", section.modifiers);
}

void describeCatalogue(Fields& fields, Building& building) {
    fields.named("materials", building.materials);
    fields.named("sections", building.sections);
}

} // namespace kokoh
