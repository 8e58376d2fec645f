#include "views/editors/profile_fields.h"

#include "model/edit/profiles.h"
#include "views/editors/section_words.h"

#include <QLabel>

namespace kokoh {
namespace {

/// In the centimetres of steel tables.
struct ProfileProperty {
    const char* name;
    const char* label;
    double GrossSection::*value;
    bool isArea;

    double scale() const { return isArea ? 1e4 : 1e8; }
    QString title() const { return Text::tr(label) + (isArea ? " (cm²)" : " (cm⁴)"); }
};

constexpr ProfileProperty profileProperties[] = {
    {"area", QT_TRANSLATE_NOOP("Text", "Area"), &GrossSection::area, true},
    {"inertiaMajor", QT_TRANSLATE_NOOP("Text", "I, bending in h"), &GrossSection::inertiaY, false},
    {"inertiaMinor", QT_TRANSLATE_NOOP("Text", "I, bending in b"), &GrossSection::inertiaZ, false},
    {"torsionConstant", QT_TRANSLATE_NOOP("Text", "Torsion constant"), &GrossSection::torsionConstant, false},
    {"shearAreaH", QT_TRANSLATE_NOOP("Text", "Shear area, h"), &GrossSection::shearArea, true},
    {"shearAreaB", QT_TRANSLATE_NOOP("Text", "Shear area, b"), &GrossSection::shearAreaAcross, true}};

/// Of the one section in hand; nothing while it is gone or has lost its profile.
const Section* profiledSection(const BoundFields<Section>& fields) {
    return !fields.items().empty() && fields.items().front().profile ? &fields.items().front() : nullptr;
}

Form::Get<bool> shapeIsAmong(const BoundFields<Section>& fields, std::vector<ProfileShape> shapes) {
    return [fields, shapes = std::move(shapes)] {
        const Section* section = profiledSection(fields);
        return section && std::ranges::count(shapes, section->profile->shape) > 0;
    };
}

void addProfileSizes(const BoundFields<Section>& given) {
    using enum ProfileShape;
    // A circle has one size.
    BoundFields<Section> fields = given;
    const auto side = [](bool width) {
        return [width](Section& section) -> Metres& {
            if (auto* beam = std::get_if<BeamSection>(&section.shape))
                return width ? beam->b : beam->h;
            return width ? std::get<ColumnSection>(section.shape).b : std::get<ColumnSection>(section.shape).h;
        };
    };
    fields.write = [write = given.write, side](const QString& label, const std::function<void(Section&)>& change) {
        write(label, [&](Section& section) {
            change(section);
            if (section.profile->shape == Pipe || section.profile->shape == Round)
                side(true)(section) = side(false)(section);
        });
    };
    const auto thickness = [](Metres Profile::*part) {
        return [part](Section& section) -> Metres& {
            section.profile = section.profile.value_or(Profile());
            return *section.profile.*part;
        };
    };
    const auto add = [&](const char* name, const QString& label, auto part, std::vector<ProfileShape> shapes) {
        fields.form.showWhen(fields.number(name, label, Unit::Millimetre, {0.1, 20000}, part),
                             shapeIsAmong(fields, std::move(shapes)));
    };
    const std::vector plated{I, ProfileShape::Box, Channel, Tee, Angle};
    const std::vector angular{I, ProfileShape::Box, Channel, Tee, Angle, Rectangle, General};
    add("h", Text::tr("Depth h"), side(false), angular);
    add("b", Text::tr("Width b"), side(true), angular);
    add("diameter", Text::tr("Diameter"), side(false), {Pipe, Round});
    add("web", Text::tr("Web thickness"), thickness(&Profile::web), plated);
    add("flange", Text::tr("Flange thickness"), thickness(&Profile::flange), plated);
    add("pipeWall", Text::tr("Wall thickness"), thickness(&Profile::web), {Pipe});
}

} // namespace

void addProfileFields(const BoundFields<Section>& fields, const Workspace& workspace) {
    Form& form = fields.form;
    QStringList shapes;
    for (int shape = 0; shape <= static_cast<int>(ProfileShape::General); ++shape)
        shapes.append(profileShapeName(static_cast<ProfileShape>(shape)));
    form.addChoice(
        "profile", Text::tr("Shape"), shapes,
        [fields] { return profiledSection(fields) ? static_cast<int>(profiledSection(fields)->profile->shape) : -1; },
        [fields](int shape) {
            fields.write(Text::tr("Shape"),
                         [&](Section& section) { setProfileShape(section, static_cast<ProfileShape>(shape)); });
        });
    addProfileSizes(fields);

    form.addHeading(Text::tr("Properties"));
    const auto gross = [fields, &workspace] {
        const Section* section = profiledSection(fields);
        const bool usable = section && (section->profile->shape == ProfileShape::General ||
                                        sectionFaults(workspace.building(), *section).isEmpty());
        return usable ? std::optional(grossSection(*section)) : std::nullopt;
    };
    const Form::Get<bool> general = shapeIsAmong(fields, {ProfileShape::General});
    for (const ProfileProperty& property : profileProperties) {
        const auto get = [gross, property] {
            const auto section = gross();
            return section ? std::optional(std::round(*section.*property.value * property.scale() * 1e3) / 1e3)
                           : std::nullopt;
        };
        const auto set = [fields, property](double value) {
            fields.write(property.title(),
                         [&](Section& section) { section.profile->given.*property.value = value / property.scale(); });
        };
        form.showWhen(form.addQuantity(property.name, property.title(), Unit::None, {0, 1e12}, get, set), general);
        form.showWhen(form.addReading(
                          property.name, property.title(),
                          [get] { return get() ? formatNumber(*get(), *get() < 1000 ? 2 : 0) : QStringLiteral("–"); }),
                      [general] { return !general(); });
    }
    form.addNote(
        Text::tr("It stays elastic in every analysis, and its strength is not checked. Fillets are left out."));
}

} // namespace kokoh
