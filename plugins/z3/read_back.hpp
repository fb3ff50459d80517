#pragma once

#include "trusted/translator.hpp"

namespace espalier::smt {

/// Z3 said something that LK has no words for.
class Inexpressible : public std::runtime_error {
public:
    Inexpressible() : std::runtime_error("its answer cannot be written as a formula") {}
};

/// Turns Z3's terms back into formulas. Throws Inexpressible.
class ReadBack {
public:
    struct Case {
        /// Absent in the last case. The first case that holds applies.
        Expr condition;
        Expr value;
    };

    void name(const z3::expr& constant, Expr variable) { names_[constant.id()] = variable; }

    Expr formula(const z3::expr& expr);
    /// A term comes back as a list of cases, so that no comparison has a conditional term in it.
    std::vector<Case> cases(const z3::expr& term);

private:
    std::vector<Case> pairings(const std::vector<Case>& first, const std::vector<Case>& second,
                               Symbol sort, Symbol operation);
    Expr comparison(const z3::expr& expr, Symbol relation);
    void spend(std::size_t parts);

    std::unordered_map<unsigned, Expr> names_;
    std::size_t spent_ = 0;
};

/// A numeral or truth value. Absent if `value` is neither.
Expr literalOf(const z3::expr& value);

} // namespace espalier::smt
