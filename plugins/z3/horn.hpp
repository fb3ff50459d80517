#pragma once

#include "espalier/z3.hpp"
#include "trusted/translator.hpp"

namespace espalier::smt {

/// As `Session::solve`.
std::vector<Expr> solveHorn(Context& context, const Language& language, const HornProblem& problem);

} // namespace espalier::smt
