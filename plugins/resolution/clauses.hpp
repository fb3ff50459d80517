// Resolvents and factors. A verdict in this calculus rests on this file and on conditions.cpp.
#pragma once

#include "espalier/expr.hpp"

#include <optional>

namespace espalier::resolution {

/// Without repeats, in the order written.
using Literals = std::vector<Expr>;

bool isVariable(Expr term);
bool isNegative(Expr literal);
Expr atomOf(Expr literal);
Literals literalsOf(Expr clause);
Expr clauseOf(const Literals& literals);
std::vector<Expr> variablesOf(const Literals& literals);

/// One way to get a clause from one or two others.
struct Derivation {
    /// The two literals that were unified, as their clauses write them.
    Expr first;
    Expr second;
    /// The new names of the second clause's variables, where the first has the same ones.
    Replacements renaming;
    Replacements unifier;
    Literals result;
};

std::vector<Derivation> resolventsOf(const Literals& first, const Literals& second);
std::vector<Derivation> factorsOf(const Literals& clause);

/// Whether some instance of `general` is a part of `special`. Throws LimitError.
bool subsumes(const Literals& general, const Literals& special);
/// Whether they differ only in their order and in the names of their variables. Throws LimitError.
bool areVariants(const Literals& a, const Literals& b);

} // namespace espalier::resolution
