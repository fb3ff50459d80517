// Building and taking apart assertions.
#pragma once

#include "espalier/hoare_starts.hpp"

namespace espalier::automation::programs {

using Formulas = std::vector<Expr>;

using hoare::isQuantity, hoare::withCommand;
using lk::conjunction, lk::conjunctsOf, lk::equation, lk::implication, lk::negation;
/// The negation, with comparisons turned round instead of negated.
Expr opposite(Expr formula);
/// Binds `variable` in `body`, under the name `shown`.
Expr universal(Expr variable, Symbol shown, Expr body);
/// A formula that starts with ∀, for just the values that satisfy `guard`, in which the variable is
/// the bound one.
Expr restricted(Expr formula, Expr guard);

bool isComparison(Expr formula);
/// The comparisons in `formula` that can stand alone.
Formulas comparisonsIn(Expr formula);
/// With the lengths of its arrays.
Formulas variablesOf(Expr expr);
bool isAmong(Expr expr, const Formulas& list);
void addNew(Formulas& list, const Formulas& more);

/// A product of two variables, or a division by something other than a numeral.
bool isNonlinearTerm(Expr term);
bool isNonlinear(Expr expr);
/// Has no quantifier, array or function, so the values of its variables give it one.
bool isPlainArithmetic(Expr expr);

/// `command` with `change` applied to each command directly inside it, in reading order. Its
/// assertions and hints stay.
Expr withParts(Expr command, const std::function<Expr(Expr)>& change);
/// `program` with `change` applied to each `wanted` command, without the assertions round it.
/// They are taken in the order in which they end.
Expr withEach(Expr program, bool (*wanted)(Expr), const std::function<Expr(Expr)>& change);
Expr withoutAssertions(Expr program);

/// A variable that no goal has, since no name can hold a backtick.
Expr auxiliaryVariable(std::string_view purpose, int number);

} // namespace espalier::automation::programs
