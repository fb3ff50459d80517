// A text of typed lines names no calculus and no problem, so the assignment must say what it is.
#pragma once

#include "ui/course/assignment.hpp"

namespace espalier::course {

/// How much of a problem's goal a proof's own goal has, from least to most.
enum class Likeness : std::uint8_t { None, Premises, Conclusion, Goal };

Likeness likenessOf(Expr typed, Expr set);

/// Each proof of the text, under the rules and in the notation of the problem that it answers. One
/// that answers none has its own premises and last line as its goal. Throws InputError.
Document answersInLines(const Registry& registry, const Assignment& assignment,
                        std::string_view text);

} // namespace espalier::course
