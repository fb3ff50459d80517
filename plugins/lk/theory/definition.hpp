#pragma once

#include "espalier/lk_signature.hpp"

namespace espalier::lk {

/// Pairs each name of `pattern` with a part of `expr`, in keeping with `values` so far.
bool matches(Expr pattern, Expr expr, Replacements& values);

struct Definition {
    /// The function applied to its parameters, which are different names.
    Expr head;
    Expr written;
    /// What is written, with the definitions in it that do not call themselves written out.
    Expr body;
    bool recursive = false;
    /// For each parameter.
    std::vector<bool> takesArray;
    std::vector<Expr> lemmas;
    /// Equations that take a special case apart, from left to right.
    std::vector<Expr> rewrites;

    [[nodiscard]] bool takesArrays() const {
        return std::count(takesArray.begin(), takesArray.end(), true) > 0;
    }
    /// `expr`, with the arguments of `call` for the parameters.
    [[nodiscard]] Expr at(Expr call, Expr expr) const {
        Replacements arguments;
        matches(head, call, arguments);
        return substitute(expr, arguments);
    }
};

/// `a = b`, or for formulas `a ⇔ b`.
inline Expr equation(Expr a, Expr b) {
    return formula(a.sort() == words().term ? words().equal : words().equivalence, {a, b});
}

/// A recursive call for which no measure is found that makes the recursion end. Absent if it ends
/// for all integers.
Expr callThatMayNotEnd(const Definition& definition);

} // namespace espalier::lk
