// The parts of Hint that are the same in every calculus.
#pragma once

#include "espalier/dead_ends.hpp"

namespace espalier::automation {

using Procedure = Outcome (*)(const Host& host, const Task& task);

/// Solves the goal of an earlier step, as if that step had not been taken.
Outcome solveAt(const Host& host, const Task& task, Procedure solve, NodeId node);

/// Turns what Solve found at the hole into advice: whether the goal is provable, then which formula
/// to work on, then the rule and its arguments.
Outcome adviseFrom(const Task& task, Outcome solved);

/// At a dead end, finds the step that led there from a provable goal, and adds it to the advice.
void traceDeadEnd(const Host& host, const Task& task, Procedure solve, Outcome& hint);

} // namespace espalier::automation
