// Puts the marks into the sheet that the instructor downloaded.
#pragma once

#include "ui/grading/files/spreadsheet.hpp"
#include "ui/grading/marks/gradebook.hpp"

namespace espalier::grading {

/// Notes what a sheet says: who is in each group, who was late, and whose work is only a draft.
void learnFromSheet(Gradebook& book, const Spreadsheet& sheet);

/// Notes who is in each group. Throws InputError if the list names no group that handed in work.
void learnGroups(Gradebook& book, const Spreadsheet& groups);

struct FilledSheet {
    std::string bytes;
    /// A sentence on how many marks went into which column.
    std::string summary;
    /// Sentences on who is left out, and on what else needs a look.
    std::vector<std::string> warnings;
};

/// Throws InputError if nobody in the book is in the sheet.
FilledSheet fillSheet(const Gradebook& book, const Spreadsheet& sheet, std::size_t column);

} // namespace espalier::grading
