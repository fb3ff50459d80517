// A program's state in words.
#pragma once

#include "espalier/hoare.hpp"
#include "espalier/lk_structure.hpp"
#include "espalier/lk_theory.hpp"

namespace espalier::hoare {

std::string shortened(const lk::Integer& value);

/// The variables of `expr` that are no arrays.
std::vector<Expr> numberVariablesOf(Expr expr, const lk::Theory& theory);

/// "i = 1, a[0] = 2", for these variables and cells. A long list is cut short.
std::string stateInWords(const std::vector<Expr>& variables, const std::vector<Expr>& cells,
                         lk::Structure& state, const Notation& notation);

} // namespace espalier::hoare
