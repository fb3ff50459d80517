// A text of typed lines names no calculus and no problem, so the assignment must say what it is.
#pragma once

#include "ui/course/assignment.hpp"

namespace espalier::course {

/// Each proof of the text, under the rules and in the notation of the problem that it answers. One
/// that answers none has its own premises and last line as its goal. Throws InputError.
Document answersInLines(const Registry& registry, const Assignment& assignment,
                        std::string_view text);

} // namespace espalier::course
