#include "views/panels/report/report_form.h"

#include "model/text.h"
#include "views/report/report.h"
#include "views/widgets/form.h"

#include <QDesktopServices>
#include <QFileDialog>
#include <QPushButton>
#include <QSettings>
#include <QUrl>

namespace kokoh {
namespace {

void askWhereToExport(QWidget* parent, const ReportActions& actions) {
    const QFileInfo model(actions.modelPath());
    auto* dialog = new QFileDialog(parent, Text::tr("Export PDF"), model.path(), Text::tr("PDF documents (*.pdf)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix("pdf");
    dialog->selectFile((model.fileName().isEmpty() ? Text::tr("Report") : model.completeBaseName()) + ".pdf");
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, actions.exportTo);
    dialog->open();
}

void addLogoRows(Form* form, ReportSettings& settings) {
    const auto keep = [&settings](const QString& path) {
        settings.logoPath = path;
        settings.save();
    };
    QPushButton* choose = form->addButton("chooseLogo", Text::tr("Choose a logo…"), [form, keep] {
        const QString path =
            QFileDialog::getOpenFileName(form, Text::tr("Choose a logo"), {}, Text::tr("Images (*.png *.jpg *.jpeg)"));
        if (path.isEmpty())
            return;
        loadLogo(path);
        keep(path);
    });
    form->showWhen(choose, [&settings] { return settings.logoPath.isEmpty(); });
    form->addNote([&settings] {
        return settings.logoPath.isEmpty() ? QString()
                                           : Text::tr("Logo: %1").arg(QFileInfo(settings.logoPath).fileName());
    });
    form->showWhen(form->addButton("removeLogo", Text::tr("Remove the logo"), [keep] { keep({}); }),
                   [&settings] { return !settings.logoPath.isEmpty(); });
}

} // namespace

QStringList ReportSettings::chapters() const {
    QStringList keys;
    for (const ChapterKind& kind : chapterKinds()) {
        if (!leftOut.contains(kind.key))
            keys << kind.key;
    }
    return keys;
}

ReportSettings ReportSettings::load() {
    const QSettings kept;
    ReportSettings settings{{}, kept.value("report/engineer").toString(), kept.value("report/logo").toString()};
    for (const ChapterKind& kind : chapterKinds()) {
        if (!kept.value("report/chapters/" + kind.key, kind.usual).toBool())
            settings.leftOut << kind.key;
    }
    if (const QString language = kept.value("report/language").toString(); !language.isEmpty())
        settings.language = languageOf(QLocale(language));
    return settings;
}

void ReportSettings::save() const {
    QSettings kept;
    kept.setValue("report/engineer", engineer);
    kept.setValue("report/logo", logoPath);
    kept.setValue("report/language", language ? localeOf(*language).bcp47Name() : QString());
    for (const ChapterKind& kind : chapterKinds())
        kept.setValue("report/chapters/" + kind.key, !leftOut.contains(kind.key));
}

Form* makeReportForm(ReportSettings& settings, const ReportActions& actions) {
    auto* form = new Form;
    QPushButton* exportButton = form->addPrimaryButton("exportPdf", Text::tr("Export PDF…"),
                                                       [form, actions] { askWhereToExport(form, actions); });
    QPushButton* previewButton = form->addButton("run", Text::tr("Preview"), actions.preview);
    form->addNote(actions.status);
    form->showWhen(
        form->addButton("openPdf", Text::tr("Open the PDF"),
                        [actions] { QDesktopServices::openUrl(QUrl::fromLocalFile(actions.writtenPath())); }),
        [actions] { return !actions.writtenPath().isEmpty(); });
    form->onRefresh([=, &settings] {
        for (QPushButton* button : {exportButton, previewButton})
            button->setEnabled(!settings.chapters().isEmpty());
    });

    form->addChoice(
        "reportLanguage", Text::tr("Language"), QStringList{Text::tr("As the window"), "English", "Indonesia"},
        [&settings] { return settings.language ? 1 + static_cast<int>(*settings.language) : 0; },
        [&settings](int index) {
            settings.language = index > 0 ? std::optional(static_cast<Language>(index - 1)) : std::nullopt;
            settings.save();
        });
    form->addHeading(Text::tr("Chapters"));
    for (const ChapterKind& kind : chapterKinds()) {
        form->addCheck(
            "chapter_" + kind.key, kind.title,
            [&settings, key = kind.key] { return std::optional(!settings.leftOut.contains(key)); },
            [&settings, key = kind.key](bool wanted) {
                settings.leftOut.removeAll(key);
                if (!wanted)
                    settings.leftOut << key;
                settings.save();
            });
    }
    form->addHeading(Text::tr("Cover page"));
    form->addText(
        "engineer", Text::tr("Engineer"), [&settings] { return settings.engineer; },
        [&settings](const QString& name) {
            settings.engineer = name;
            settings.save();
        });
    addLogoRows(form, settings);
    form->refresh();
    return form;
}

} // namespace kokoh
