#pragma once

#include "espalier/lk_theory.hpp"

namespace espalier::lk {

/// Pairs each name of `pattern` with a part of `expr`, in keeping with `values` so far.
bool matches(Expr pattern, Expr expr, Replacements& values);

struct Definition {
    /// The function applied to its parameters, which are different names.
    Expr head;
    Expr written;
    /// The same over the integers. If the function is a usual one or calls itself, the calls in it
    /// are written out.
    Expr body;
    bool recursive = false;
    /// Its value may depend on the length of an array.
    bool usesLength = false;
    /// For each parameter.
    std::vector<bool> takesArray;
    /// The equation of `head` and `body`, and then the lemmas.
    std::vector<Expr> laws;
    /// Lemmas that take a special case apart, from left to right.
    std::vector<Expr> rewrites;
    /// The functions that its laws speak of, and those that theirs do.
    std::set<Letter> uses;
    /// Its symbols, and at each call those of the function that is called.
    std::size_t extent = 0;

    [[nodiscard]] bool takesArrays() const {
        return std::count(takesArray.begin(), takesArray.end(), true) > 0;
    }
    [[nodiscard]] Replacements argumentsOf(Expr call) const {
        Replacements arguments;
        for (std::size_t i = 0; i < head.operands().size(); ++i) {
            arguments.emplace_back(head[i], call[i]);
        }
        return arguments;
    }
    /// `expr`, with the arguments of `call` for the parameters.
    [[nodiscard]] Expr at(Expr call, Expr expr) const {
        return substitute(expr, argumentsOf(call));
    }
};

/// A recursive call for which no measure is found that makes the recursion end. Absent if it ends
/// for all integers.
Expr callThatMayNotEnd(const Definition& definition, const Theory& theory);

} // namespace espalier::lk
