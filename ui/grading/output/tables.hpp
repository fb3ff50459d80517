// The marks for spreadsheets and for other programs.
#pragma once

#include "ui/grading/marks/gradebook.hpp"

namespace espalier::grading {

/// The remarks on the total, and what was said of the files.
std::vector<std::string> notesOf(const Gradebook& book, const GradedStudent& graded);

/// A header, then a row for each student. A mark that is undecided is an empty cell.
std::string gradesAsCsv(const Gradebook& book);
std::string gradesAsJson(const Gradebook& book);

} // namespace espalier::grading
