// The searches that take turns on a goal. No one of them suits all problems.
#pragma once

#include "classical/clauses/refuter.hpp"
#include "espalier/deadline.hpp"
#include "espalier/moves.hpp"

namespace espalier::automation::classical {

/// Starts a search.
using Search = std::function<std::unique_ptr<Refuter>(const Deadline&)>;

/// Those that suit the goal, the most promising first.
std::vector<Search> portfolioFor(Formulas& formulas, bool mayCut);

} // namespace espalier::automation::classical
