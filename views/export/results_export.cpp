#include "views/export/results_export.h"

#include "model/text.h"
#include "solver/structure/structure.h"

namespace kokoh {

ResultTables gatherResultTables(const Building& building, const ReportRequest& request, const JobControl& control) {
    Problems warnings = buildStructure(building)->warnings;
    std::vector<Chapter> chapters;
    for (ReportChapter& chapter : gatherReport(building, request, control).chapters) {
        if (!chapter.whyNotRun.isEmpty()) {
            const QString reason =
                Text::tr("The chapter \"%1\" was not run. %2").arg(chapter.content.title, chapter.whyNotRun);
            warnings.push_back({Severity::Warning, reason});
            chapter.content.sheets = {{{}, {Paragraph{reason}}}};
        }
        chapters.push_back(std::move(chapter.content));
    }
    return {gatherTables(chapters), warnings};
}

} // namespace kokoh
