#pragma once

#include "espalier/lk_structure.hpp"
#include "espalier/lk_theory.hpp"
#include "interpretation.hpp"

namespace espalier::lk {

/// A sentence of arithmetic and defined functions that is true exactly when `formula` is true in
/// the interpretation. Throws Undecided.
Expr withoutLetters(Expr formula, const Interpretation& interpretation, const Theory& theory,
                    Budget& budget);

/// With `value` wherever `part` stands.
Expr replaced(Expr expr, Expr part, Expr value);

} // namespace espalier::lk
