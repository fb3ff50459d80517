#include "espalier/status.hpp"

#include <algorithm>
#include <array>

namespace espalier {

std::string_view statusName(NodeStatus status) {
    constexpr std::array names{"step",       "hole",  "oracle",    "refuted",
                               "unverified", "wrong", "disallowed"};
    return names.at(static_cast<std::size_t>(status));
}

std::string_view statusName(Status status) {
    constexpr std::array names{"complete",   "incomplete", "refuted",   "invalid",
                               "unverified", "disallowed", "unreadable"};
    return names.at(static_cast<std::size_t>(status));
}

std::vector<Claim> claimsOf(const Proof& proof, const Policy& policy) {
    std::vector<Claim> claims;
    for (const NodeId node : proof.nodes()) {
        const Step* step = proof.step(node);
        if (step != nullptr && step->rule().oracle && policy.allows(step->rule().id)) {
            claims.push_back({&step->rule(), proof.goal(node), proof.goal()});
        }
    }
    return claims;
}

ProofStatus proofStatus(const Proof& proof, const Policy& policy, const Verdicts& verdicts) {
    ProofStatus result{kernel::statusOf(proof, policy.disabled, verdicts)};
    for (const NodeId node : proof.nodes()) {
        ++(proof.isHole(node) ? result.holes : result.steps);
        if (node == result.culprit) {
            result.culpritStep = result.steps;
        }
        const Step* step = proof.step(node);
        if (step != nullptr && step->rule().oracle &&
            std::ranges::count(result.oracles, step->rule().plugin) == 0) {
            result.oracles.push_back(step->rule().plugin);
        }
    }
    return result;
}

} // namespace espalier
