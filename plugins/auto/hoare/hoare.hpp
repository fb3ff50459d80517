// What Solve, Auto and Hint do at a hole whose goal is a Hoare triple.
#pragma once

#include "espalier/plugin.hpp"

namespace espalier::automation::programs {

/// The whole tree, a run that falsifies the triple, or a partial tree and the condition that fails.
Outcome solve(const Host& host, const Task& task);
/// Only the steps that need no decision.
Outcome simple(const Host& host, const Task& task);
/// Advice by degrees. The plan starts with the step that it comes to.
Outcome hint(const Host& host, const Task& task);
/// If `hint` refutes a condition of a Hoare proof, says what that means for the program.
void adviseOnCondition(const Host& host, const Task& task, Outcome& hint);

} // namespace espalier::automation::programs
