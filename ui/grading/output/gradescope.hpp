// What an autograder is told by Gradescope, and tells it. The book has one student.
#pragma once

#include "ui/grading/marks/gradebook.hpp"

namespace espalier::grading {

/// Notes from the text of submission_metadata.json whether the work was late. Throws InputError.
void learnFromGradescope(Gradebook& book, const std::string& metadata);

/// The text of results.json.
std::string gradesForGradescope(const Gradebook& book);

} // namespace espalier::grading
