#pragma once

#include "model/problem.h"
#include "views/export/table_files.h"
#include "views/report/report.h"

namespace kokoh {

struct ResultTables {
    TableBook book;
    Problems warnings; ///< the chapters that could not be run, which the book's notes name too
};

/// The tables of the report's chapters. Throws InputError for a model that no analysis accepts.
ResultTables gatherResultTables(const Building& building, const ReportRequest& request, const JobControl& control);

} // namespace kokoh
