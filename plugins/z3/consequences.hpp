#pragma once

#include "draft.hpp"

namespace espalier::smt {

/// Puts a few likely instances for each claim about all integers.
void putLikelyInstances(Draft& draft);

/// Adds the laws that may be wanted for each division by a variable.
void addLawsOfDivision(Draft& draft);

/// Where a product is divided by a small numeral, adds a law for each remainder of one factor.
void addLawsOfRemainders(Draft& draft);

} // namespace espalier::smt
