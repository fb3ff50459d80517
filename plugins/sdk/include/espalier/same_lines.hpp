// In some books, formulas that differ in a bound variable are different lines.
#pragma once

#include "espalier/plugin.hpp"

namespace espalier {

/// Whether it declares `view: {bound-names: true}`.
bool boundNamesCount(const Calculus& calculus);

/// Whether a line with one formula says just what a line with the other does.
bool isSameLine(const Calculus& calculus, Expr a, Expr b);

/// The outcome of a tactic. Where bound names count, its steps are changed so that none renames a
/// bound variable, and if that cannot be done it has none.
Outcome keepingBoundNames(const Host& host, const Task& task, Outcome outcome);

} // namespace espalier
