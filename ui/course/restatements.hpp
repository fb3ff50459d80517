// An annotated text gets its steps made for it. So one that only says again what its problem says,
// as by writing the precondition twice, would earn the marks for those steps with no work.
#pragma once

#include "ui/course/assignment.hpp"

namespace espalier::course {

/// Whether the hints of `goal` divide the problem no further than its own do, and have no part of
/// an assertion that is left to work out. Never so where an invariant is to be found. Throws
/// InputError.
bool onlyRestates(const Registry& registry, const Problem& problem, Expr goal);

} // namespace espalier::course
