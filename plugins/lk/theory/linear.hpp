// Linear inequalities over the integers. A part that is no sum, such as x * y, counts as a
// variable.
#pragma once

#include "espalier/lk_signature.hpp"
#include "espalier/lk_structure.hpp"

namespace espalier::lk {

struct Linear {
    /// In an order that depends on the parts alone. No coefficient is 0.
    std::vector<std::pair<Expr, Integer>> terms;
    Integer constant;

    static Linear of(Expr term);

    void add(const Linear& other, const Integer& factor);
    [[nodiscard]] Integer coefficientOf(Expr part) const;
    /// Equal sums are written alike.
    [[nodiscard]] Expr written() const;
};

/// Each says that its sum is not negative.
using Inequalities = std::vector<Linear>;

/// What a comparison with this truth value says. Empty for any other formula, and for a false
/// equation.
Inequalities inequalitiesOf(Expr formula, bool truth);

/// Consequences of `known` that do not have `part`, by Fourier and Motzkin's method.
Inequalities eliminated(const Inequalities& known, Expr part);

/// True only if no integers satisfy them.
bool areContradictory(Inequalities known);

/// Where a quantifier's variable can make a difference: from the greatest of `lowest` to the least
/// of `highest`.
struct Range {
    std::vector<Expr> lowest;
    std::vector<Expr> highest;
};

/// `quantified` can stand alone. Absent unless it has a bound at each end.
std::optional<Range> rangeOf(Expr quantified);

} // namespace espalier::lk
