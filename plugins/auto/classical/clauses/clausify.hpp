// Turns a sequent into clauses that are unsatisfiable exactly if it is valid.
//
// It follows LK's own rules: a clause picks one formula from each premise of each step, a Universal
// formula takes a variable, and a Witnessed one takes a Skolem term in its free variables. Each
// clause records that route, so any ground instance of it can be turned back into LK steps. Where
// multiplying out would give too many clauses, a part is named and gets clauses of its own.
#pragma once

#include "classical/clauses/clause.hpp"
#include "classical/clauses/strategy.hpp"
#include "espalier/deadline.hpp"
#include "espalier/moves.hpp"

namespace espalier::automation::classical {

/// Leaves clauses out once there are too many or the time is up.
std::deque<Clause> clausify(Formulas& formulas, TermBank& bank, Naming naming,
                            const Deadline& deadline);

} // namespace espalier::automation::classical
