// A loop runs for ever once a round starts where some formula is true, if each such round leads to
// another that starts there.
#pragma once

#include "espalier/hoare.hpp"

namespace espalier::hoare {

/// A formula that is true only where a round of `loop` either never ends, or is followed by another
/// with `kept` true. It may have new names, which stand for any values.
Expr leadsToAnotherRound(Expr loop, Expr kept);

/// Whether Z3 proves that of every state where `kept` is true. A refutation rests on this.
bool keepsGoing(const Host& host, Expr root, Expr loop, Expr kept, const Deadline& deadline);

/// As Programs::withEndlessLoop. It only proposes.
std::optional<Countermodel> findEndlessLoop(const Host& host, Expr goal, Countermodel start,
                                            const Deadline& deadline);

} // namespace espalier::hoare
