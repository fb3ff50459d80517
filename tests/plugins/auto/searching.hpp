// Runs a tactic and lets the kernel judge what it proposed.
#pragma once

#include "espalier/refusals.hpp"
#include "tests/support/support.hpp"

#include <algorithm>
#include <catch2/catch.hpp>

namespace espalier::test {

inline constexpr Deadline::Seconds ampleTime{120};

struct Searched {
    Outcome outcome;
    /// With the outcome's plan grown at the hole.
    Proof proof;

    [[nodiscard]] bool uses(Symbol rule) const {
        return std::any_of(outcome.plan.begin(), outcome.plan.end(),
                           [rule](const PlannedStep& step) { return step.move.rule == rule; });
    }
};

/// Works at the first hole.
inline Searched searchWith(Symbol tactic, Proof proof, const Policy& policy = {},
                           const Deadline& deadline = Deadline(ampleTime)) {
    const NodeId hole = proof.holes().at(0);
    Outcome outcome = runTactic(registry(), tactic, {proof, hole, policy, deadline});
    if (!outcome.plan.empty()) {
        const Proof::Refused refused = proof.graft(hole, outcome.plan, policy);
        REQUIRE(explain(refused.value_or(Refusal{})).empty());
    }
    return {std::move(outcome), std::move(proof)};
}

} // namespace espalier::test
