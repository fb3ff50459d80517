// The search that leaves all matching to the kernel's matcher, and so can follow any rule.
#pragma once

#include "espalier/plugin.hpp"

namespace espalier::automation::generic {

/// Whether the goal or the rules have something that the quicker searches cannot follow.
bool needsStepwise(const Calculus& calculus, Expr goal);
/// Whether it is an operator that the searches for LK and Hoare logic do not know.
bool isUsersOperator(Expr part);
/// Whether a user's operators stand in a goal that the searches for LK or Hoare logic could
/// otherwise take.
bool extendsShipped(const Calculus& calculus, Expr goal);

/// Tries ever taller trees. Where the goal `extendsShipped`, those searches help.
Outcome searchStepwise(const Host& host, const Task& task);
/// Runs the rules as a logic program, where the goals direct them. If that decides nothing, the
/// answer is that of `otherwise`.
Outcome runAsProgram(const Host& host, const Task& task, const std::function<Outcome()>& otherwise);

} // namespace espalier::automation::generic
