#pragma once

#include "engine/proof/graph.hpp"

#include <unordered_map>

namespace espalier {

/// The nodes that change when unknowns are filled, with what they become.
using Refill = std::unordered_map<NodeId, NodeContent>;

/// As `Proof::valuesBelow`, once `changes` are made.
std::vector<Expr> valuesBelow(const ProofGraph& graph, const Refill& changes, NodeId node);

/// Replays every step that the values touch. Throws RefusalError if one would become wrong.
Refill refill(const Calculus& calculus, const ProofGraph& graph, const Replacements& values);

Move withValues(Move move, const Replacements& values);

/// The values for unknowns that would let `move` fit `goal`, if it needs any. Sets the move's
/// principal formulas if it names none and there is only one choice.
Replacements fillingFor(const Calculus& calculus, Expr goal, Move& move, Expr root);

} // namespace espalier
