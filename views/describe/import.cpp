#include "views/describe/import.h"

#include "model/text.h"

namespace kokoh {

Chapter importChapter(const EtabsImport& imported) {
    Chapter chapter{imported.origin, {}};
    for (const ImportOutcome outcome : importOutcomes) {
        Sheet sheet{importOutcomeName(outcome), {}};
        for (const ImportLine& line : imported.summary.lines(outcome))
            sheet.blocks.emplace_back(Paragraph{line.sentence()});
        if (!sheet.blocks.empty())
            chapter.sheets.push_back(std::move(sheet));
    }
    return chapter;
}

} // namespace kokoh
