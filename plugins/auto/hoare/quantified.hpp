#pragma once

#include "hoare/flow.hpp"

namespace espalier::automation::programs {

/// Formulas about a range of numbers or cells, made from the triple's assertions and tests. Most
/// are false.
Formulas guessQuantified(const Formulas& assertions, const Flow& flow, int loop);

/// Is true where `guess` holds only for want of anything to speak of.
Expr rangeIsEmpty(Expr guess);

} // namespace espalier::automation::programs
