// Reading a goal whose domain is known, which decides what its signs and definitions may be.
#pragma once

#include "espalier/readings.hpp"

namespace espalier {

/// As `Calculus::parseGoal` and then `inDomain`. `domain` may be empty. Throws InputError.
Expr parseGoalOver(Symbol domain, const Calculus& calculus, std::string_view text);

/// As `readTypedGoal`, for text that an assignment is to hold. There a notation's own domain must
/// be named, since assignments from before it had one look the same.
TypedGoal readGoalToStore(const Registry& registry, std::string_view text, const Calculus* calculus,
                          Symbol notation, Symbol domain);

} // namespace espalier
