// What an autograder is told by Gradescope, and tells it. The book has one student.
#pragma once

#include "ui/grading/marks/gradebook.hpp"

namespace espalier::grading {

/// Notes from the text of submission_metadata.json whether the work was late. Throws InputError.
void learnFromGradescope(Gradebook& book, const std::string& metadata);

/// When students see their results, in Gradescope's words. Empty if that is left to Gradescope,
/// which shows them at once.
std::string visibilityOf(const course::Assignment& assignment);

/// The text of results.json.
std::string gradesForGradescope(const Gradebook& book);

} // namespace espalier::grading
