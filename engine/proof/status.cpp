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
    for (const NodeId node : proof.nodesWithLemmas()) {
        const Step* step = proof.step(node);
        if (step != nullptr && step->rule().oracle && policy.allows(step->rule().id)) {
            claims.push_back({&step->rule(), proof.goal(node), proof.goal()});
        }
    }
    return claims;
}

NodeStatus nodeStatus(const Proof& proof, NodeId node, const Policy& policy,
                      const Verdicts& verdicts) {
    if (!proof.lemma(node) || !proof.cited(node)) {
        return kernel::statusOf(proof, node, policy.disabled, verdicts);
    }
    const Status steps = kernel::statusOf(proof, policy.disabled, verdicts, node).status;
    return steps == Status::Complete     ? NodeStatus::Step
           : steps == Status::Invalid    ? NodeStatus::Wrong
           : steps == Status::Disallowed ? NodeStatus::Disallowed
                                         : NodeStatus::Unverified;
}

ProofStatus proofStatus(const Proof& proof, const Policy& policy, const Verdicts& verdicts) {
    ProofStatus result{kernel::statusOf(proof, policy.disabled, verdicts)};
    // A fault among the steps of a lemma is laid to the step that uses it.
    for (std::optional<NodeId> lower = result.culprit; lower; lower = proof.parent(*lower)) {
        result.culprit = proof.lemma(*lower) ? lower : result.culprit;
    }
    bool cites = false;
    const auto noteOracle = [&](NodeId node) {
        const Step* step = proof.step(node);
        if (step != nullptr && step->rule().oracle &&
            std::ranges::count(result.oracles, step->rule().plugin) == 0) {
            result.oracles.push_back(step->rule().plugin);
        }
    };
    for (const NodeId node : proof.nodes()) {
        ++(proof.isHole(node) ? result.holes : result.steps);
        if (node == result.culprit) {
            result.culpritStep = result.steps;
        }
        cites = cites || proof.cited(node);
        noteOracle(node);
    }
    if (cites) {
        std::ranges::for_each(proof.nodesWithLemmas(), noteOracle);
    }
    return result;
}

} // namespace espalier
