// Reasoning with linear inequalities, for the ends of recursions and the ranges of quantifiers.
#pragma once

#include "espalier/lk_linear.hpp"

namespace espalier::lk {

/// Each says that its sum is not negative.
using Inequalities = std::vector<Linear>;

/// What a comparison with this truth value says. Empty for any other formula, and for a false
/// equation.
Inequalities inequalitiesOf(Expr formula, bool truth);

/// Consequences of `known` that do not have `part`, by Fourier and Motzkin's method.
Inequalities eliminated(const Inequalities& known, Expr part);

/// True only if no integers satisfy them.
bool areContradictory(Inequalities known);

} // namespace espalier::lk
