#include "app/window/import_dialog.h"

#include "model/text.h"
#include "views/widgets/controls.h"

#include <QBoxLayout>
#include <QDialog>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

#include <algorithm>

namespace kokoh {
namespace {

void addImportHeading(QVBoxLayout& list, const QString& title, Tone tone) {
    QLabel* heading = plainLabel(title);
    heading->setProperty("role", "subtitle");
    setTone(heading, tone);
    list.addSpacing(list.isEmpty() ? 0 : 10);
    list.addWidget(heading);
}

void addImportRow(QVBoxLayout& list, const QString& count, const QString& text, const QString& examples) {
    QLabel* number = plainLabel(count);
    number->setFixedWidth(48);
    number->setAlignment(Qt::AlignRight | Qt::AlignTop);
    auto* words = new QVBoxLayout;
    words->setSpacing(1);
    for (QLabel* label : {plainLabel(text), examples.isEmpty() ? nullptr : noteLabel(examples)}) {
        if (label) {
            label->setWordWrap(true);
            label->setTextInteractionFlags(Qt::TextSelectableByMouse);
            words->addWidget(label);
        }
    }
    auto* row = new QHBoxLayout;
    row->setSpacing(12);
    row->addWidget(number);
    row->addLayout(words, 1);
    list.addLayout(row);
}

QWidget* importList(const EtabsImport& imported) {
    constexpr std::size_t mostFaults = 12;
    auto* content = new QWidget;
    auto* list = new QVBoxLayout(content);
    list->setContentsMargins(0, 0, 12, 0);
    list->setSpacing(6);
    Problems problems = imported.problems;
    std::ranges::stable_sort(problems, {}, &Problem::severity);
    problems.resize(std::min(problems.size(), mostFaults));
    if (hasErrors(problems))
        addImportHeading(*list, Text::tr("To mend before any analysis"), Tone::Bad);
    for (const Problem& problem : problems)
        addImportRow(
            *list, {},
            problem.severity == Severity::Error ? problem.message : Text::tr("Warning: %1").arg(problem.message), {});
    for (const ImportOutcome outcome : importOutcomes) {
        const std::vector<ImportLine> lines = imported.summary.lines(outcome);
        if (!lines.empty())
            addImportHeading(*list, importOutcomeName(outcome),
                             outcome == ImportOutcome::Read ? Tone::Good : Tone::Warning);
        for (const ImportLine& line : lines)
            addImportRow(*list, QString::number(line.count), line.text, line.examplesText());
    }
    list->addStretch();
    return content;
}

} // namespace

void showImportSummary(QWidget& window, const EtabsImport& imported) {
    auto* dialog = new QDialog(&window);
    dialog->setObjectName("importSummary");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Text::tr("Import from ETABS"));
    auto* layout = new QVBoxLayout(dialog);
    layout->setContentsMargins(22, 20, 22, 18);
    layout->setSpacing(12);
    QLabel* origin = plainLabel(imported.origin);
    origin->setWordWrap(true);
    layout->addWidget(origin);
    layout->addWidget(scrolling(importList(imported)), 1);

    auto* foot = new QHBoxLayout;
    foot->addWidget(noteLabel(Text::tr("This summary is kept in the building's notes.")), 1);
    QPushButton* close = primaryButton("closeSummary", Text::tr("Close"), [dialog] { dialog->accept(); });
    close->setDefault(true);
    foot->addWidget(close);
    layout->addLayout(foot);
    dialog->resize(760, 600);
    dialog->open();
}

} // namespace kokoh
