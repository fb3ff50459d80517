#pragma once

#include "draft.hpp"

namespace espalier::smt {

/// Puts a few likely instances for each claim about all integers.
void putLikelyInstances(Draft& draft);

/// Adds the laws that may be wanted for each division by a variable.
void addLawsOfDivision(Draft& draft);

/// For each small numeral that divides, adds a law for each remainder of a product's first factor.
void addLawsOfRemainders(Draft& draft);

} // namespace espalier::smt
