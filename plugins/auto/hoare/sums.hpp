// How a person would write a sum, or a comparison of one with zero.
#pragma once

#include "espalier/lk_linear.hpp"
#include "hoare/formulas.hpp"

#include <optional>

namespace espalier::automation::programs {

/// The value of a numeral, if it is small enough to calculate with safely.
std::optional<long long> smallValueOf(Expr term);
Expr numeralFor(const lk::Integer& value);

using lk::Linear;

Expr isZero(const Linear& given);
Expr isNotNegative(const Linear& given);

/// An equivalent formula with negations pushed inwards and comparisons written plainly.
Expr tidied(Expr formula);

/// `expr` with like terms gathered in each sum that this makes shorter, and updated cells read.
Expr shortened(Expr expr);

} // namespace espalier::automation::programs
