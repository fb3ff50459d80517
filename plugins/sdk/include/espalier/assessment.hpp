// Asks the oracles and the semantics, and puts the status of a piece of work into words.
#pragma once

#include "espalier/plugin.hpp"
#include "espalier/registry.hpp"

namespace espalier {

inline constexpr Deadline::Seconds defaultOracleTime{10};

struct Assessment : ProofStatus {
    std::string message;
};

/// Judges by the answers already in `verdicts`, so it never waits.
Assessment assess(const Host& host, const Proof& proof, const Policy& policy,
                  const Verdicts& verdicts);

/// A sentence or two on what is wrong at a node with that status; empty if nothing is.
std::string explainStatus(const Host& host, const Proof& proof, NodeId node, NodeStatus status,
                          const Policy& policy, const Verdicts& verdicts);

/// A sentence for each pair of the proof's names that look alike.
std::vector<std::string> lookAlikesIn(const Proof& proof);

/// Evaluates `model` by the semantics of the proof's calculus. Never throws.
Evaluation evaluate(const Host& host, const Proof& proof, NodeId node, const Countermodel& model,
                    const Deadline& deadline);

Evaluation evaluate(const Host& host, const Calculus& calculus, Expr goal, Expr root,
                    const Countermodel& model, const Deadline& deadline);

/// What the status of a proof becomes when a countermodel of its goal is handed in with it.
Assessment withCountermodel(Assessment ofProof, const Evaluation& evaluation);

/// Asks the oracles, evaluates the countermodel if there is one, and judges. Each question gets
/// `timePerQuestion`, within `overall`.
Assessment check(const Registry& registry, const Entry& entry, const Policy& policy,
                 Verdicts& verdicts, Deadline::Seconds timePerQuestion = defaultOracleTime,
                 const Deadline& overall = Deadline(std::chrono::hours(24)));

/// Sets `verdicts` to work on every leaf of `proof`.
void askOracles(const Proof& proof, const Policy& policy, Verdicts& verdicts,
                Deadline::Seconds timePerQuestion, const Deadline& overall);

/// Runs a tactic that `task.policy` allows. A tactic that throws yields Unknown with the cause.
/// A countermodel that does not hold up is dropped. The plan is not applied.
Outcome runTactic(const Registry& registry, Symbol tactic, const Task& task);

} // namespace espalier
