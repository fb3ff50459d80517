#pragma once

#include "espalier/plugin.hpp"

#include <limits>

namespace espalier::automation::generic {

/// Enough for an exercise, and over in a moment.
inline constexpr std::size_t quickWork = 1'000'000;
inline constexpr std::size_t unlimitedWork = std::numeric_limits<std::size_t>::max();

/// Searches for a proof of `goal` in the task's calculus. Nothing if `work`, in the units of Meter,
/// runs out first; any outcome is the same as it would be with more.
std::optional<Outcome> searchFor(const Task& task, Expr goal, std::size_t work);
/// Whether a proof may need a rule that this search cannot follow, or a value that it cannot guess.
bool mayNeedUnification(const Task& task, Expr goal);

} // namespace espalier::automation::generic
