// What a problem asks, for the student, the editor and the grader.
#pragma once

#include "ui/course/assignment.hpp"
#include "ui/workspace/frontend/element.hpp"

namespace espalier::workspace {

/// Text with the markup of `espalier/prose.hpp`.
Element proseCard(std::string_view prose);
/// The text, the prompt and the drawing of a problem that is answered in text.
Element questionCard(Fonts& fonts, const course::Problem& problem);
/// The form as something to read, with no controls.
Element formSummary(const AnswerForm& form);

} // namespace espalier::workspace
