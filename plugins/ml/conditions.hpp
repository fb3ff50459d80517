// The side conditions of ML's rules. Each is checked again whenever one of its unknowns is filled.
#pragma once

#include "espalier/plugin.hpp"

namespace espalier::ml {

/// `integer`, `boolean`, `less-than` and `lookup`.
void addValueConditions(Extensions& extensions);
/// `plain`, `instance` and `generalises`.
void addTypeConditions(Extensions& extensions);

/// Throws InputError unless a rule gives its condition from `least` to `most` operands.
void requireOperands(std::span<const Expr> operands, std::size_t least, std::size_t most);

inline bool isUnknown(Expr expr) {
    return expr.kind() == Kind::Unknown;
}

} // namespace espalier::ml
