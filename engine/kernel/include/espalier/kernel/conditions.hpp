#pragma once

#include "espalier/kernel/matcher.hpp"

namespace espalier::kernel {

/// A name, or an unknown. A step is made again when its unknowns are filled, and no proof is
/// complete before then.
inline bool mayBeVariable(Expr expr) {
    return expr.kind() == Kind::Name || expr.kind() == Kind::Unknown;
}

/// The values of the condition's operands; absent where there is none.
std::vector<Expr> operandsOf(const Condition& condition, const Matcher& values);

std::optional<Failure> checkCondition(const Condition& condition, const Matcher& values, Expr goal,
                                      const Move& move, const Calculus& calculus);

/// The operand of a plugin's condition that a manifest calls `root`: the goal of the whole proof.
Symbol rootVariable();

} // namespace espalier::kernel
