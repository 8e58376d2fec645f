#include "views/editors/library_editor.h"

#include "model/edit/library.h"
#include "model/edit/profiles.h"
#include "views/editors/bound_fields.h"
#include "views/editors/section_words.h"
#include "views/theme/theme.h"
#include "views/widgets/controls.h"

#include <QLayout>
#include <QPushButton>
#include <QRegularExpression>

namespace kokoh {
namespace {

/// `add` gives the name of what it added, which then opens.
void addAndOpen(Workspace& workspace, Topic::Kind kind, const ChooseTopic& choose,
                const std::function<QString(Building&)>& add) {
    QString name;
    const QString label = kind == Topic::Kind::Sections ? Text::tr("Add a section") : Text::tr("Add a material");
    if (workspace.edit(label, [&](Building& building) { name = add(building); }))
        choose({kind, name});
}

QString duplicate(Building& building, const Topic& topic) {
    static const QRegularExpression number("\\d+$");
    const QString stem = QString(topic.name).remove(number);
    if (topic.kind == Topic::Kind::Sections) {
        Section copy = *building.findSection(topic.name);
        copy.name = freeSectionName(building, stem);
        return building.sections.emplace_back(copy).name;
    }
    Material copy = *building.findMaterial(topic.name);
    copy.name = freeMaterialName(building, stem);
    return building.materials.emplace_back(copy).name;
}

} // namespace

Form* makeSectionAdder(Workspace& workspace, const ChooseTopic& choose) {
    auto* form = new Form;
    form->addHeading(Text::tr("Add a section"));
    for (const MemberKind kind :
         {MemberKind::Column, MemberKind::Beam, MemberKind::Wall, MemberKind::Slab, MemberKind::Infill}) {
        const auto add = [&workspace, choose, kind] {
            addAndOpen(workspace, Topic::Kind::Sections, choose,
                       [kind](Building& building) { return addDefaultSection(building, kind); });
        };
        form->addButton("addSection" + QString::number(static_cast<int>(kind)), memberKindName(kind), add)
            ->setIcon(themedIcon("add"));
    }
    form->addHeading(Text::tr("Steel or general"));
    for (const MemberKind kind : {MemberKind::Column, MemberKind::Beam}) {
        const auto add = [&workspace, choose, kind] {
            addAndOpen(workspace, Topic::Kind::Sections, choose,
                       [kind](Building& building) { return addSteelSection(building, kind); });
        };
        form->addButton("addProfile" + QString::number(static_cast<int>(kind)),
                        kind == MemberKind::Beam ? Text::tr("Beam or brace") : memberKindName(kind), add)
            ->setIcon(themedIcon("add"));
    }
    form->addNote(Text::tr("To change a section, choose it in the tree on the left."));
    return form;
}

Form* makeMaterialAdder(Workspace& workspace, const ChooseTopic& choose) {
    auto* form = new Form;
    form->addHeading(Text::tr("Add a material"));
    for (const Material& usual :
         {Material{{}, Concrete{}}, Material{{}, Rebar{}}, Material{{}, Masonry{}}, Material{{}, Steel{}}}) {
        const auto add = [&workspace, choose, usual] {
            addAndOpen(workspace, Topic::Kind::Materials, choose, [&](Building& building) {
                building.materials.push_back({freeMaterialName(building, materialKindName(usual) + ' '), usual.kind});
                return building.materials.back().name;
            });
        };
        form->addButton("addMaterial" + QString::number(usual.kind.index()), materialKindName(usual), add)
            ->setIcon(themedIcon("add"));
    }
    form->addNote(Text::tr("To change a material, choose it in the tree on the left."));
    return form;
}

void addLibraryName(Form& form, Workspace& workspace, const Topic& topic, const ChooseTopic& choose) {
    const auto rename = topic.kind == Topic::Kind::Sections ? renameSection : renameMaterial;
    form.addText(
        "name", Text::tr("Name"), [topic] { return topic.name; },
        [&workspace, topic, choose, rename](const QString& name) {
            editOrThrow(workspace, Text::tr("Name"), [&](Building& building) { rename(building, topic.name, name); });
            choose({topic.kind, name});
        });
}

void addLibraryButtons(Form& form, Workspace& workspace, const Topic& topic, const ChooseTopic& choose) {
    QPushButton* copy = textButton("duplicate", Text::tr("Duplicate"), [&workspace, topic, choose] {
        addAndOpen(workspace, topic.kind, choose, [&](Building& building) { return duplicate(building, topic); });
    });
    const auto remove = topic.kind == Topic::Kind::Sections ? deleteSection : deleteMaterial;
    QPushButton* erase = textButton("delete", Text::tr("Delete"), [&workspace, topic, remove] {
        workspace.edit(Text::tr("Delete %1").arg(topic.name),
                       [&](Building& building) { remove(building, topic.name, {}); });
    });
    QWidget* row = packed(Qt::Horizontal, {copy, erase}, nullptr);
    row->layout()->setSpacing(6);
    row->setContentsMargins(0, 8, 0, 0);
    form.addRow({}, row);
}

} // namespace kokoh
