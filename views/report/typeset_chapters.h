#pragma once

#include "views/report/paper.h"
#include "views/report/report.h"
#include "views/sheet/working_painter.h"

namespace kokoh {

inline constexpr double pageNumberWidth = 46;

struct ContentsEntry {
    QString number; ///< "3" or "3.2"
    QString title;
    int page = 0; ///< counted from 0 at the first chapter
};

/// A check or headline of a chapter, for the page of verdicts.
struct PrintedVerdict {
    Check check;
    int chapter = 0;
    int page = 0;
    bool headline = false; ///< a sentence of the chapter's own, rather than one of its checks
};

struct TypesetChapters {
    std::vector<PaperPage> pages;
    std::vector<ContentsEntry> contents;
    std::vector<PrintedVerdict> findings;
};

TypesetChapters typesetChapters(const Report& report);

/// Unnumbered if `number` is empty.
void holdChapterHeading(PageFlow& flow, const QString& number, const QString& title, std::function<void()> placed = {});
void typesetParagraph(PageFlow& flow, const Paragraph& paragraph);
WorkingStyle paperWorkingStyle(bool withVerdict, double margin = 0);
/// Leaves `margin` free on its right, and returns the whole row.
QRectF typesetWorking(PageFlow& flow, const Check& check, bool withVerdict, double margin = 0);

} // namespace kokoh
