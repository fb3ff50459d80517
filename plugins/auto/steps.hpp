// Taking steps through the kernel, as every search must in the end.
#pragma once

#include "espalier/plugin.hpp"

namespace espalier::automation {

/// Whether the proof's calculus has the rule and the rule set allows it.
bool isEnabled(const Task& task, Symbol rule);

/// Absent if the rule is off, or the kernel refuses the move.
std::optional<Step> tryMove(const Task& task, Expr goal, const Move& move);

PlannedStep planned(const Step& step);

/// A name for a fresh `parameter` that is new to `taken`, after the variable that the last of
/// `formulas` to have a binder binds.
Expr freshNameFor(const Parameter& parameter, std::span<const Expr> formulas,
                  std::span<const Expr> taken);

/// Auto: takes the step that `next` gives for each goal, and leaves a hole where it gives none.
Outcome takeSafeSteps(const Task& task, std::size_t mostSteps,
                      const std::function<std::optional<Step>(Expr)>& next);

} // namespace espalier::automation
