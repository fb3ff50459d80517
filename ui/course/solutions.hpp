// The instructor's own answer to a problem that is answered by a proof.
#pragma once

#include "ui/course/assignment.hpp"

namespace espalier::course {

inline constexpr const char* solutionKey = "solution";

/// Sets the problem's `solution` or its `solutionFault`, unless `value` is empty. `assignment` has
/// the problems before this one. A faulty solution keeps no file from opening.
void readSolution(const Registry& registry, const Assignment& assignment, Problem& problem,
                  const Yaml& value);

/// What the key holds for `entry`, which answers `problem`: the text of its outline or its lines
/// if that gives the same steps, and otherwise the steps.
std::string solutionText(const Registry& registry, const Assignment& assignment,
                         const Problem& problem, const Entry& entry);

} // namespace espalier::course
