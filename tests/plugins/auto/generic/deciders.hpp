// Slow and plain decision procedures that share no idea with the search.
#pragma once

#include "espalier/notation.hpp"

namespace espalier::test::generic {

struct Frames {
    bool reflexive = false;
    bool transitive = false;
    bool serial = false;
};

/// Validity in all Kripke models on such frames. Without modal signs, this is a truth table.
bool isValid(Expr formula, Frames frames = {});

/// Provability in linear logic without `!`, by trying every rule and every split.
bool isLinearTheorem(const std::vector<Expr>& resources, Expr goal);

} // namespace espalier::test::generic
