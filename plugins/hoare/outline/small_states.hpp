// States with small numbers, tried one by one. This needs no solver, so a window can wait for it.
#pragma once

#include "espalier/hoare.hpp"
#include "espalier/lk_structure.hpp"

namespace espalier::hoare {

/// Gives `variables` small values, the smallest first, until `wanted` accepts the state. False if
/// none of the first `most` will do.
bool findSmallState(lk::Structure& state, const std::vector<Expr>& variables, int most,
                    const std::function<bool()>& wanted);

/// A sentence on a short run that shows the triple to be false; empty if none is found.
std::string shortFailingRun(const Host& host, Expr goal, const Notation& notation);

} // namespace espalier::hoare
