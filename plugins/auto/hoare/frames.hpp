#pragma once

#include "hoare/formulas.hpp"

namespace espalier::automation::programs {

struct Framed {
    Expr triple;
    /// What was added anywhere.
    Formulas facts;
};

/// Adds to each stated invariant what is known before its loop of the variables that the loop
/// leaves alone, and to each assertion what the program leaves alone. No fact in `needless` is
/// added.
Framed withFrames(Expr triple, const Formulas& needless);

} // namespace espalier::automation::programs
