#pragma once

#include "ui/grading/marks/gradebook.hpp"

namespace espalier::grading {

/// One page with no script and nothing to fetch: the class, then each student's work.
std::string gradesAsHtml(const Gradebook& book);

} // namespace espalier::grading
