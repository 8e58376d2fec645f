#include "model/edit/library.h"
#include "model/edit/pieces.h"
#include "model/problem.h"
#include "views/editors/bound_fields.h"
#include "views/editors/detail_fields.h"
#include "views/editors/library_editor.h"
#include "views/editors/profile_fields.h"
#include "views/editors/section_words.h"

#include <QCheckBox>
#include <QPushButton>

namespace kokoh {
namespace {

constexpr Limits sectionSide{20, 8000};

/// `example` also says whether the bars are counted or spaced.
template <class Shape, class Part>
QLineEdit* addBars(const BoundFields<Shape>& fields, const QString& name, const QString& label, const QString& example,
                   Part part, const QString& blank = Text::tr("none")) {
    const auto get = [fields, part] {
        const std::optional<Bars> bars = fields.common(part).value_or(std::optional<Bars>());
        return bars ? barsText(*bars) : QString();
    };
    const auto set = [fields, part, label, example](const QString& text) {
        const std::optional<Bars> bars = parseBars(text);
        const bool spaced = parseBars(example)->spacingMm > 0;
        if (!text.isEmpty() && (!bars || (bars->spacingMm > 0) != spaced))
            throw InputError(Text::tr("Type the bars in the form %1.").arg(example));
        fields.write(label, [&](Shape& shape) { std::invoke(part, shape) = bars; });
    };
    QLineEdit* field = fields.form.addText(name, label, get, set);
    field->setPlaceholderText(blank);
    field->setToolTip(Text::tr("Type the bars in the form %1.").arg(example));
    return field;
}

template <class Shape>
void addTies(const BoundFields<Shape>& fields) {
    addBars(fields, "ties", Text::tr("Ties"), "D10-100/150", &Shape::ties);
    fields.number("legs", Text::tr("Tie legs"), Unit::None, {2, 30, true}, &Shape::legs);
}

void addShapeFields(const BoundFields<ColumnSection>& given) {
    // A circle has one size, whichever field set it.
    BoundFields<ColumnSection> fields = given;
    fields.write = [write = given.write](const QString& label, const std::function<void(ColumnSection&)>& change) {
        write(label, [&](ColumnSection& column) {
            change(column);
            column.h = column.circular ? column.b : column.h;
            column.spiral = column.circular && column.spiral;
        });
    };
    const auto circular = [fields] { return fields.common(&ColumnSection::circular).value_or(false); };
    const auto rectangular = [circular] { return !circular(); };
    Form& form = fields.form;
    fields.choice("shape", Text::tr("Shape"), {Text::tr("Rectangle"), Text::tr("Circle")}, &ColumnSection::circular);
    form.showWhen(fields.number("b", Text::tr("Width b, along X"), Unit::Millimetre, sectionSide, &ColumnSection::b),
                  rectangular);
    form.showWhen(fields.number("h", Text::tr("Depth h, along Y"), Unit::Millimetre, sectionSide, &ColumnSection::h),
                  rectangular);
    form.showWhen(fields.number("diameter", Text::tr("Diameter"), Unit::Millimetre, sectionSide, &ColumnSection::b),
                  circular);
    addBars(fields, "bars", Text::tr("Main bars"), "16D22", &ColumnSection::bars);
    addTies(fields);
    form.showWhen(fields.check("spiral", Text::tr("The ties are a spiral"), &ColumnSection::spiral), circular);
}

void addShapeFields(const BoundFields<BeamSection>& fields) {
    fields.number("b", Text::tr("Width b"), Unit::Millimetre, sectionSide, &BeamSection::b);
    fields.number("h", Text::tr("Depth h"), Unit::Millimetre, sectionSide, &BeamSection::h);
    addBars(fields, "top", Text::tr("Top bars"), "6D22", &BeamSection::top);
    addBars(fields, "bottom", Text::tr("Bottom bars"), "4D22", &BeamSection::bottom);
    addBars(fields, "midspanTop", Text::tr("Top at midspan"), "3D22", &BeamSection::midspanTop, Text::tr("the same"));
    addBars(fields, "midspanBottom", Text::tr("Bottom at midspan"), "4D22", &BeamSection::midspanBottom,
            Text::tr("the same"));
    addTies(fields);
}

void addBoundaryFields(const BoundFields<WallSection>& wall) {
    Form& form = wall.form;
    const auto present = [wall] { return !wall.items().empty() && wall.items().front().boundary; };
    const QString label = Text::tr("Boundary elements at both ends");
    form.addCheck("boundary", label, present, [wall, label](bool on) {
        const WallBoundary usual{0.6, {10, 19}, Bars{1, 13, 100}, 3};
        wall.write(label, [&](WallSection& shape) { shape.boundary = on ? std::optional(usual) : std::nullopt; });
    });
    const BoundFields<WallBoundary> fields(
        form,
        [wall, present] {
            return present() ? std::vector{*wall.items().front().boundary} : std::vector<WallBoundary>();
        },
        [wall](const QString& what, const std::function<void(WallBoundary&)>& change) {
            wall.write(what, [&](WallSection& shape) {
                if (shape.boundary)
                    change(*shape.boundary);
            });
        });
    const auto setBars = [fields](const QString& text) {
        const std::optional<Bars> bars = parseBars(text);
        if (!bars || bars->spacingMm > 0)
            throw InputError(Text::tr("Type the bars in the form %1.").arg("10D19"));
        fields.write(Text::tr("Main bars"), [&](WallBoundary& boundary) { boundary.bars = *bars; });
    };
    const auto getBars = [fields] { return barsText(fields.common(&WallBoundary::bars).value_or(Bars())); };
    for (QWidget* field : std::initializer_list<QWidget*>{
             fields.number("boundaryLength", Text::tr("Length"), Unit::Millimetre, sectionSide, &WallBoundary::length),
             form.addText("boundaryBars", Text::tr("Main bars"), getBars, setBars),
             addBars(fields, "ties", Text::tr("Ties"), "D13-100", &WallBoundary::ties),
             fields.number("legs", Text::tr("Tie legs"), Unit::None, {2, 30, true}, &WallBoundary::legs)})
        form.showWhen(field, present);
}

void addShapeFields(const BoundFields<WallSection>& fields) {
    fields.number("thickness", Text::tr("Thickness"), Unit::Millimetre, {20, 3000}, &WallSection::thickness);
    addBars(fields, "vertical", Text::tr("Vertical bars"), "2D16-200", &WallSection::vertical);
    addBars(fields, "horizontal", Text::tr("Horizontal bars"), "2D13-200", &WallSection::horizontal);
    addBoundaryFields(fields);
}

void addShapeFields(const BoundFields<SlabSection>& fields) {
    fields.number("thickness", Text::tr("Thickness"), Unit::Millimetre, {20, 3000}, &SlabSection::thickness);
    fields.check("bends", Text::tr("It bends, as a plate"), &SlabSection::bends);
    fields.form.addNote(Text::tr("In linear analyses a plate stiffens the frame and carries its own load. Otherwise "
                                 "the slab only hands its load to the beams around it."));
}

void addShapeFields(const BoundFields<InfillSection>& fields) {
    fields.number("thickness", Text::tr("Thickness"), Unit::Millimetre, {20, 1000}, &InfillSection::thickness);
    fields.number("plaster", Text::tr("Plaster, both faces"), Unit::Millimetre, {0, 200}, &InfillSection::plaster);
    fields.optionalNumber("plasterModulus", Text::tr("Plaster's modulus"), Unit::Megapascal, {50, 50000},
                          &InfillSection::plasterModulus, [](const InfillSection&) { return Text::tr("standard"); });
}

template <class... Kinds>
std::function<QStringList()> materialsOfKind(const Workspace& workspace) {
    return [&workspace] {
        QStringList names;
        for (const Material& material : workspace.building().materials) {
            if ((std::holds_alternative<Kinds>(material.kind) || ...))
                names.append(material.name);
        }
        return names;
    };
}

void addMaterialChoices(const BoundFields<Section>& fields, const Workspace& workspace, MemberKind kind) {
    fields.form.addHeading(Text::tr("Materials"));
    if (kind == MemberKind::Infill) {
        fields.reference("material", Text::tr("Masonry"), materialsOfKind<Masonry>(workspace), &Section::material);
        return;
    }
    fields.reference("material", Text::tr("Concrete"), materialsOfKind<Concrete>(workspace), &Section::material);
    if (kind == MemberKind::Slab)
        return;
    const auto steels = materialsOfKind<Rebar>(workspace);
    fields.reference("rebar", Text::tr("Steel of the bars"), steels, &Section::rebar, Text::tr("none"));
    fields.reference("tieRebar", Text::tr("Steel of the ties"), steels, &Section::tieRebar, Text::tr("the same"));
    fields.number("cover", Text::tr("Clear cover"), Unit::Millimetre, {5, 200}, &Section::cover);
}

} // namespace

Form* makeSectionEditor(Workspace& workspace, const QString& name, const ChooseTopic& choose) {
    auto* form = new Form;
    const Section& section = *workspace.building().findSection(name);
    const Topic topic{Topic::Kind::Sections, name};
    form->addHeading(Text::tr("Section: %1").arg(memberKindName(sectionKind(section))));
    addLibraryName(*form, workspace, topic, choose);
    const BoundFields<Section> fields = namedFields(*form, workspace, &Building::sections, name);
    const MemberKind kind = sectionKind(section);
    if (section.profile && (kind == MemberKind::Column || kind == MemberKind::Beam)) {
        fields.reference("material", Text::tr("Material"), materialsOfKind<Steel, Concrete>(workspace),
                         &Section::material);
        addProfileFields(fields, workspace);
    } else {
        std::visit([&]<class Shape>(const Shape&) { addShapeFields(fields.alternative<Shape>(&Section::shape)); },
                   section.shape);
        addMaterialChoices(fields, workspace, kind);
    }
    if (kind != MemberKind::Infill)
        addModifiersFold(partOf<Modifiers>(fields, *form, &Section::modifiers), kind);
    form->addNote(
        [&workspace, fields] {
            return fields.items().empty() ? QString() : sectionFaults(workspace.building(), fields.items().front());
        },
        Tone::Bad);
    addLibraryButtons(*form, workspace, topic, choose);
    QPushButton* users =
        form->addButton("selectUsers", Text::tr("Select the members that have it"), [&workspace, name] {
            const Building& building = workspace.building();
            workspace.select(piecesWithSection(building, name, {0, building.storeyCount() - 1}));
        });
    form->onRefresh([&workspace, users, name] { users->setEnabled(sectionUses(workspace.building(), name) > 0); });
    return form;
}

} // namespace kokoh
