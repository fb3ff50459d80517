// What a prompt proposes for the values that a rule asks for.
#pragma once

#include "espalier/plugin.hpp"
#include "ui/workspace/steps/prompt.hpp"

namespace espalier::workspace {

/// What the rule's side conditions would accept for a parameter, where they can say.
std::vector<Expr> valuesFromConditions(const Rule& rule, Expr goal, Expr root, const Move& move,
                                       const Parameter& parameter);

/// A field for each parameter. A value that the goal itself states is filled in; with `eager`, so
/// is any other that the manifest suggests.
std::vector<Field> fieldsFor(const Host& host, const Proof& proof, NodeId node, const Rule& rule,
                             const Move& move, bool eager);

/// Where a condition works a value out from the values before it, puts that into its field. Those
/// up to `changed` stay as they are.
void fillFromEarlier(std::vector<Field>& fields, std::size_t changed, const Calculus& calculus,
                     const Rule& rule, Move move, Expr goal, Expr root);

} // namespace espalier::workspace
