// Lemmas: proofs that other proofs use as rules. All of this only proposes; the engine replays the
// steps of each use.
#pragma once

#include "espalier/proof.hpp"

#include <deque>

namespace espalier {

/// Why no lemma can have that name; empty if one can.
std::string objectionToLemmaName(std::string_view name);

std::shared_ptr<const Lemma> makeLemma(Symbol name, const Proof& proof);

/// Whether `goal` is the lemma's goal with values for its letters, and perhaps further formulas.
/// Its steps may still fail there.
bool isInstance(const Lemma& lemma, Expr goal);

/// The lemmas that the steps of `proof` or its typed lines name, each once.
Lemmas lemmasUsedBy(const Proof& proof);

/// `entries`, each after the lemmas that it uses. Those that are not among them go into `added`.
std::vector<const Entry*> withTheirLemmas(const std::vector<const Entry*>& entries,
                                          std::deque<Entry>& added);

/// Puts the lemma's own steps in the place of its use at `node`.
[[nodiscard]] Proof::Refused expandLemma(Proof& proof, NodeId node);

} // namespace espalier
