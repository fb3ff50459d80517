// The two meanings of a command: forwards on a state, and backwards on an assertion.
#pragma once

#include "espalier/hoare.hpp"

namespace espalier::hoare {

/// As Programs::run.
Ending execute(Expr program, lk::Structure& state, Watcher& watcher, int steps,
               bool seeksRepeat = false);

/// As Programs::weakestPrecondition.
Expr neededBefore(Expr program, Expr postcondition);

} // namespace espalier::hoare
