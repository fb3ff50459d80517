#pragma once

#include "espalier/proof.hpp"
#include "generic/pattern.hpp"

namespace espalier::automation::generic {

/// Whole moves worth trying with `rule` at a hole: every split, and for each value what the
/// manifest or a condition suggests, the terms of the goal, or a new unknown.
std::vector<Move> proposeMoves(const Rule& rule, const Proof& proof, NodeId hole);

/// The values that a move and its goal give the operands of a condition of its rule. Each is absent
/// if it cannot be told yet.
std::vector<Expr> operandsSoFar(const Condition& condition, const Rule& rule, Expr goal,
                                const Move& move);

} // namespace espalier::automation::generic
