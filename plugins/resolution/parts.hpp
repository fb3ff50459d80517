// What the library supplies.
#pragma once

#include "clauses.hpp"
#include "espalier/view.hpp"

namespace espalier::resolution {

/// How a right step of one of the rules that derive a clause gets it; absent for any other step.
std::optional<Derivation> derivationOf(const Step& step);

/// `clashes`, `resolvent` and `factor`.
void addConditions(Extensions& extensions);
/// `clauses` and `refutation`.
void addViews(Extensions& extensions);
std::unique_ptr<Tactic> makeSearch(const Host& host);
std::unique_ptr<Semantics> makeSemantics(const Host& host);

/// The sequent of LK that says the same as a goal of this calculus.
Expr asSequent(Expr goal);

} // namespace espalier::resolution
