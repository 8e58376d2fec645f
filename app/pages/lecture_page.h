#pragma once

#include "app/pages/page.h"

namespace kokoh {

struct Lesson;

std::unique_ptr<Page> makeLecturePage(PageContext& context);
/// On that page, which must be the current one.
void playLesson(Page& lecturePage, const Lesson& lesson);

} // namespace kokoh
