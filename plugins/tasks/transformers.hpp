// Exact assertions for programs without loops. Both come from the Hoare plugin's own weakest
// precondition, so they know every command that it does.
#pragma once

#include "espalier/host.hpp"

namespace espalier::tasks {

// Each is absent if there is no exact one to be had, as for a loop. They throw LimitError.
Expr weakestBefore(const Host& host, Expr program, Expr postcondition);
/// `root` is the triple.
Expr strongestAfter(const Host& host, Expr root, Expr precondition, Expr program);

} // namespace espalier::tasks
