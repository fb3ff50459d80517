#pragma once

#include "trusted/problem.hpp"

namespace espalier::smt {

/// One way of deciding formulas. It gives up after a fixed effort.
using Decider = std::function<Finding(const z3::expr&)>;

/// Brings the constants as near to zero or false as `formula` allows, one after another. Returns
/// true if it got all the way, in which case their values depend on the formula alone.
bool shrink(z3::model& model, z3::expr formula, const std::vector<z3::expr>& constants,
            const Decider& decider);

} // namespace espalier::smt
