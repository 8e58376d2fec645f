#pragma once

#include "views/describe/sheet.h"

#include <QByteArray>

namespace kokoh {

/// Whatever in some chapters can go into a spreadsheet.
struct TableBook {
    struct Entry {
        QString place; ///< the chapter and the sheet
        Table table;   ///< always titled
    };
    struct Note {
        QString place;
        QString text;
    };

    std::vector<Entry> tables;
    std::vector<Note> notes; ///< the paragraphs, which may qualify the numbers
};

/// Tables as they are; checks, calculations and the points of charts as tables.
TableBook gatherTables(const std::vector<Chapter>& chapters);

/// A worksheet for each table, after a list of them, if there are several, and the notes.
QByteArray xlsxBytes(const TableBook& book);
/// UTF-8, with commas and decimal points; with semicolons and decimal commas where the language has those.
QByteArray csvBytes(const TableBook& book);

/// Whether the path ends in .xlsx or .csv.
bool namesTableFile(const QString& path);
/// Throws InputError if it does not.
void requireTableFile(const QString& path);
/// In the form that the path's ending names. Throws InputError, leaving any old file whole.
void saveTables(const TableBook& book, const QString& path);

} // namespace kokoh
