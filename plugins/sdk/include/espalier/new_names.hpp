#pragma once

#include "espalier/proof.hpp"

namespace espalier {

/// `plan` for `hole`, with another name for each that must be new to its branch and is not. So a
/// search need only choose names that are new to the goal.
Plan withNewNames(const Proof& proof, NodeId hole, Plan plan);

/// A name that is in none of `taken`: one of the calculus's `names` if it declares any, and
/// otherwise one made from `base`.
Symbol newName(const Calculus& calculus, Symbol base, std::span<const Expr> taken);

} // namespace espalier
