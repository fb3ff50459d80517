// What a problem gives away by the way that it is set.
#pragma once

#include "ui/course/assignment.hpp"

namespace espalier::course {

/// A note for each way to earn full marks with only what students are given. The problem is
/// answered by a proof, and can be solved.
std::vector<std::string> freeMarksOf(const Host& host, const Problem& problem,
                                     const Deadline& deadline);

} // namespace espalier::course
