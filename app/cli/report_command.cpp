#include "app/cli/chapter_option.h"
#include "app/cli/commands.h"
#include "model/file/building_file.h"
#include "model/text.h"
#include "solver/structure/structure.h"
#include "views/report/typeset_report.h"

#include <QFileInfo>

namespace kokoh {
namespace {

/// Checked before the analyses, which may take minutes.
QString pdfPath(const Arguments& arguments) {
    const QFileInfo model(arguments.text("FILE"));
    QString path = arguments.has("--output") ? arguments.text("--output") : model.completeBaseName() + ".pdf";
    const QFileInfo pdf(path);
    if (!arguments.has("--output") && pdf.exists())
        throw InputError(Text::tr("%1 already exists. Name the file to write with -o.").arg(path));
    if (pdf == model)
        throw InputError(Text::tr("The report would replace the model %1. Name another file with -o.").arg(path));
    requireWritablePlace(path);
    return path;
}

Output printReport(const Arguments& arguments, const JobControl& control) {
    const Building building = loadBuilding(arguments.text("FILE"));
    const QString path = pdfPath(arguments);
    const ReportRequest request{.chapters = chosenChapters(arguments),
                                .engineer = arguments.has("--engineer") ? arguments.text("--engineer") : QString(),
                                .logo = arguments.has("--logo") ? loadLogo(arguments.text("--logo")) : QImage(),
                                .version = KOKOH_VERSION};
    // A model that no analysis accepts is bad input here, as for every other command.
    Problems warnings = buildStructure(building)->warnings;
    const Report report = gatherReport(building, request, control.part(0, 0.9));
    const TypesetReport pages = typesetReport(report);
    writePdf(pages, path, control.part(0.9, 1));

    Json::Array chapters;
    for (const ReportChapter& chapter : report.chapters) {
        chapters.emplace_back(Json::Object{{"key", chapter.key}, {"run", chapter.whyNotRun.isEmpty()}});
        if (!chapter.whyNotRun.isEmpty())
            warnings.push_back(
                {Severity::Warning,
                 Text::tr("The chapter \"%1\" was not run. %2").arg(chapter.content.title, chapter.whyNotRun)});
    }
    const int count = static_cast<int>(pages.pages.size());
    const Json json(Json::Object{{"file", path},
                                 {"pages", count},
                                 {"fingerprint", report.fingerprint},
                                 {"failures", pages.failures},
                                 {"chapters", chapters}});
    const Paragraph done{Text::tr("Wrote %1 (%2 pages).").arg(path, QString::number(count))};
    return {[json] { return json; }, [done] { return Chapter{{}, {{{}, {done}}}}; }, warnings};
}

} // namespace

ToolCommand reportCommand() {
    return {"report",
            Text::tr("Run the analyses and write the calculation report as a PDF"),
            {{"FILE", Text::tr("The model")},
             {"-o,--output", Text::tr("The PDF to write; the model's name with .pdf if left out")},
             chapterOption(),
             {"--engineer", Text::tr("The engineer's name, for the cover")},
             {"--logo", Text::tr("A PNG or JPEG picture for the cover")}},
            printReport,
            true};
}

} // namespace kokoh
