// The marks for spreadsheets and for other programs.
#pragma once

#include "ui/grading/marks/gradebook.hpp"

namespace espalier::grading {

/// A header, then a row for each student.
std::string gradesAsCsv(const Gradebook& book);
std::string gradesAsJson(const Gradebook& book);
/// Gradescope's results.json, for the book's one student.
std::string gradesForGradescope(const Gradebook& book);

} // namespace espalier::grading
