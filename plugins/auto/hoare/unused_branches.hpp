#pragma once

#include "hoare/tools.hpp"

namespace espalier::automation::programs {

/// `triple` with the assertion ⊥ before each branch that random runs pass by and never take. This
/// is a guess, which the proof must bear out. Absent if there is no such branch.
Expr withUnusedBranchesMarked(Tools& tools, Expr triple);

} // namespace espalier::automation::programs
