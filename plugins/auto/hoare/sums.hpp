// Linear combinations, and how a person would write a comparison of one with zero.
#pragma once

#include "hoare/formulas.hpp"

#include <optional>

namespace espalier::automation::programs {

/// The value of a numeral, if it is small enough to calculate with safely.
std::optional<long long> smallValueOf(Expr term);
Expr numeralFor(long long value);

struct Sum {
    /// Each term with its coefficient. A term may be anything that is not itself a sum.
    std::vector<std::pair<Expr, long long>> terms;
    long long constant = 0;

    /// The left side of a comparison less its right side.
    static Sum difference(Expr comparison);

    void add(Expr term, long long coefficient);
    [[nodiscard]] Sum plus(long long amount) const;
    [[nodiscard]] Sum negated() const;
    [[nodiscard]] long long coefficientOf(Expr term) const;
    /// The two differ at most in their constants.
    [[nodiscard]] bool hasTermsOf(const Sum& other) const;

    [[nodiscard]] Expr isZero() const;
    [[nodiscard]] Expr isNotNegative() const;
};

/// An inequality as a sum that is not negative. Absent for any other formula.
std::optional<Sum> asBound(Expr formula);

/// An equivalent formula with negations pushed inwards and comparisons written plainly.
Expr tidied(Expr formula);

/// `expr` with like terms gathered in each sum that this makes shorter.
Expr shortened(Expr expr);

} // namespace espalier::automation::programs
