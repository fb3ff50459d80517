// The words of a refusal. Nothing here decides anything.
#pragma once

#include "espalier/proof.hpp"

namespace espalier {

/// A whole sentence or two.
std::string explain(const Refusal& refusal);

/// Why the step at `node` is wrong, in the notation that the proof is shown in; empty if it is not.
std::string explainFault(const Proof& proof, NodeId node);

/// Words that follow the rule's label, such as "needs an atom, but p ∧ q is not one".
std::string explainFailure(const kernel::Failure& failure, const Rule& rule, Expr goal,
                           const Move& move, const Notation& notation);

/// What the rule needs and what the goal has instead, to follow the rule's label.
std::string explainMismatch(const Rule& rule, Expr goal, const Move& move,
                            const Notation& notation);

/// How two goals differ, calling them `first` and `second`.
std::string explainDifference(Expr a, std::string_view first, Expr b, std::string_view second,
                              const Notation& notation);

} // namespace espalier
