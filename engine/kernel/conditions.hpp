#pragma once

#include "engine/kernel/matcher.hpp"

namespace espalier::kernel {

/// The kernel's own tests, each with its number of operands.
const std::map<std::string, std::size_t>& builtInTests();

/// A name, or an unknown. A step is made again when its unknowns are filled, and no proof is
/// complete before then.
bool mayBeVariable(Expr expr);

/// The values of the condition's operands; absent where there is none.
std::vector<Expr> operandsOf(const Condition& condition, const Matcher& values);

std::optional<Failure> checkCondition(const Condition& condition, const Matcher& values, Expr goal,
                                      const Move& move, const Notation& notation);

/// The operand of a plugin's condition that a manifest calls `root`: the goal of the whole proof.
Symbol rootVariable();
bool asksAboutRoot(const Rule& rule);

} // namespace espalier::kernel
