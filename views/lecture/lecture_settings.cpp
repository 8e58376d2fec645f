#include "views/lecture/lecture_settings.h"

#include "model/text.h"
#include "views/panels/collapse/collapse_settings.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace kokoh {
namespace {

RemovalScenario lectureScenario(const Workspace& workspace, const LectureChoices& choices) {
    const Building& building = workspace.building();
    if (choices.scenario > 0 && choices.scenario <= std::ssize(building.scenarios))
        return building.scenarios[choices.scenario - 1];
    RemovalScenario selected;
    for (const Piece& piece : removablePieces(building, workspace.selection()))
        selected.remove.push_back(pieceName(building, piece));
    return selected;
}

} // namespace

Form* makeLectureSettings(Workspace& workspace, LectureChoices& choices,
                          const std::function<void(const Programme&, bool)>& show) {
    auto* form = new Form;
    form->addHeading(Text::tr("Lessons"));
    for (const Lesson& lesson : lessons())
        form->addButton("lesson_" + lesson.key, lesson.title, [lesson, show] { show(programmeOf(lesson), true); });

    form->addHeading(Text::tr("This building"));
    const auto scenarios = [&] {
        const RemovalScenario selected = lectureScenario(workspace, {});
        const QStringList names(selected.remove.begin(), selected.remove.end());
        QStringList list{names.empty() ? Text::tr("Nothing chosen")
                                       : Text::tr("Remove %1").arg(names.mid(0, 4).join(", "))};
        for (const RemovalScenario& scenario : workspace.building().scenarios)
            list << scenario.name;
        return list;
    };
    form->addChoice(
        "scenario", {}, scenarios,
        [&] { return choices.scenario <= std::ssize(workspace.building().scenarios) ? choices.scenario : 0; },
        [&](int index) { choices.scenario = index; });
    const auto variants = [&] {
        QStringList list{Text::tr("No other variant")};
        for (const Variant& variant : workspace.building().otherVariants)
            list << variantTitle(variant.name);
        return list;
    };
    const auto compared = [&] {
        return choices.compared <= std::ssize(workspace.building().otherVariants) ? choices.compared : 0;
    };
    form->showWhen(form->addChoice("compared", Text::tr("Beside it"), variants, compared,
                                   [&](int index) { choices.compared = index; }),
                   [&] { return !workspace.building().otherVariants.empty(); });
    QPushButton* run = form->addPrimaryButton("run", Text::tr("Show what happens"), [&, compared, show] {
        show(programmeOf(workspace.building(), lectureScenario(workspace, choices),
                         compared() > 0 ? std::optional(compared() - 1) : std::nullopt),
             false);
    });
    const auto nothing = [&] {
        const RemovalScenario scenario = lectureScenario(workspace, choices);
        return scenario.remove.empty() && scenario.record.isEmpty();
    };
    form->onRefresh([run, nothing] { run->setEnabled(!nothing()); });
    form->showWhen(
        form->addNote(Text::tr("Select a column or wall on another page, or save a scenario on the Collapse page.")),
        nothing);
    form->addNote(Text::tr("Drag the picture to turn it, or the chart to move in time. F11 fills the screen."));
    form->refresh();
    return form;
}

} // namespace kokoh
