// What the class's report and a student's feedback have in common.
#pragma once

#include "ui/grading/marks/gradebook.hpp"

namespace espalier::grading {

/// How a page shows a mark. The sign says it to those who cannot tell the colours apart.
struct Look {
    std::string_view style;
    std::string_view sign;
};

inline constexpr std::array<Look, 8> looks{{{"solved", "✓"},
                                            {"adjusted", "✎"},
                                            {"review", "?"},
                                            {"unreadable", "!"},
                                            {"incomplete", "…"},
                                            {"disallowed", "⊘"},
                                            {"invalid", "✗"},
                                            {"missing", "–"}}};

const Look& lookOf(const GradedStudent& graded, std::size_t problem);

/// A whole page, with no script and nothing to fetch.
std::string drawPage(const std::string& title, const std::string& body);

enum class Readership : std::uint8_t { Instructor, Student };

/// One student's marks and trees, and nothing of anyone else. Its ids start with `anchor`.
std::string drawWork(const Gradebook& book, const GradedStudent& graded, const std::string& anchor,
                     Readership reader);

} // namespace espalier::grading
