// Countermodels in which some values, or all, are natural numbers.
#pragma once

#include "espalier/lk_structure.hpp"
#include "espalier/lk_theory.hpp"
#include "interpretation.hpp"

namespace espalier::lk {

/// As `interpret`, for a goal about numbers. No length is negative, and over the naturals nothing
/// is: such a value is refused, and a formula's values stop at 0.
Interpretation interpretNumbers(const Countermodel& model, Expr goal, const Theory& theory,
                                bool overNaturals, const Notation& notation);

/// Evaluates as the domain `naturals` does. A negative number is assigned without its sign.
std::unique_ptr<Structure> naturalsIn(std::unique_ptr<Structure> integers);

} // namespace espalier::lk
