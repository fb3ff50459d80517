// What the search asks of a rule's schemas. The kernel's matcher does the matching.
#pragma once

#include "espalier/matching.hpp"
#include "espalier/roles.hpp"

#include <set>

namespace espalier::automation::generic {

/// Extends `values`, and on failure leaves them of no use. A context stands for one formula, and a
/// substitution that lacks a value for any.
bool matches(Matcher& values, Expr pattern, Expr value);
bool fits(Expr pattern, Expr value);
bool contains(Expr expr, Kind kind);
/// The variables that matching `pattern` binds.
std::set<Symbol> variablesOf(Expr pattern);
/// The formulas of an operand of a judgement: a list's items, or the operand itself.
std::vector<Expr> formulasAt(Expr judgement, std::size_t side);
/// The condition that can suggest its values; null if there is none.
const Condition* suggesterOf(const Rule& rule, const Parameter& parameter);

} // namespace espalier::automation::generic
