// A program's state in words.
#pragma once

#include "espalier/hoare.hpp"
#include "espalier/lk_structure.hpp"
#include "espalier/lk_theory.hpp"

namespace espalier::hoare {

/// The variables of `expr` that are no arrays, and the lengths of those that are.
std::vector<Expr> numberVariablesOf(Expr expr, const lk::Theory& theory);
/// The same, and then those that hold truth values.
std::vector<Expr> variablesToShow(Expr expr, const lk::Theory& theory);

/// The values of a countermodel, cut short. What a solver gives by a formula is only named.
std::string valuesInWords(const Countermodel& model);

/// "i = 1" or "found = true".
std::string valueInWords(Expr place, const lk::Integer& value, const Notation& notation);

/// "i = 1, a[0] = 2", for these variables and cells. A long list is cut short.
std::string stateInWords(const std::vector<Expr>& variables, const std::vector<Expr>& cells,
                         lk::Structure& state, const Notation& notation);

} // namespace espalier::hoare
