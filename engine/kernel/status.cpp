// A proof is complete if every node has an inference whose conclusion is the node's goal and whose
// premises are the goals above it, each by a rule that is allowed, every oracle vouches for its
// leaves, and no unknown is left.
#include "espalier/status.hpp"

#include "engine/kernel/inference.hpp"

#include <algorithm>
#include <array>
#include <cassert>

#ifdef NDEBUG
#error "A verdict rests on the assertions here, so they must stay on."
#endif

namespace espalier {
namespace {

Status effectOf(NodeStatus node) {
    switch (node) {
    case NodeStatus::Step:
    case NodeStatus::Oracle:
        return Status::Complete;
    case NodeStatus::Hole:
        return Status::Incomplete;
    case NodeStatus::Unverified:
        return Status::Unverified;
    case NodeStatus::Disallowed:
        return Status::Disallowed;
    case NodeStatus::Refuted:
    case NodeStatus::Wrong:
        break;
    }
    return Status::Invalid;
}

/// Of several things wrong with a proof, the gravest gives its status.
bool isGraver(Status a, Status b) {
    constexpr std::array order{Status::Complete, Status::Unverified, Status::Incomplete,
                               Status::Disallowed, Status::Invalid};
    return std::find(order.begin(), order.end(), a) > std::find(order.begin(), order.end(), b);
}

/// The code that builds and edits proofs is not trusted to have joined the steps rightly.
bool isJoined(const Proof& proof, const kernel::Inference& inference, Expr goal,
              const std::vector<NodeId>& above) {
    const std::vector<Expr>& premises = inference.step().premises();
    // A calculus in another notation has the very same rules.
    return (&inference.calculus() == &proof.calculus() ||
            inference.calculus().rules == proof.calculus().rules) &&
           inference.conclusion() == goal &&
           inference.definitions() == definitionsOf(proof.goal()) &&
           std::equal(premises.begin(), premises.end(), above.begin(), above.end(),
                      [&proof](Expr premise, NodeId node) { return premise == proof.goal(node); });
}

bool hasUnknown(const kernel::Inference& inference) {
    const std::vector<Argument>& arguments = inference.step().move().arguments;
    return inference.conclusion().hasUnknown() ||
           std::any_of(arguments.begin(), arguments.end(),
                       [](const Argument& each) { return each.value && each.value.hasUnknown(); });
}

} // namespace

NodeStatus nodeStatus(const Proof& proof, NodeId node, const Policy& policy,
                      const Verdicts& verdicts) {
    const kernel::Inference* inference = proof.inference(node);
    if (inference == nullptr) {
        return proof.isHole(node) ? NodeStatus::Hole
               : proof.goal(node) ? NodeStatus::Wrong
                                  : NodeStatus::Unverified;
    }
    const Rule& rule = inference->step().rule();
    if (!policy.allows(rule.id)) {
        return NodeStatus::Disallowed;
    }
    if (!rule.oracle) {
        return NodeStatus::Step;
    }
    const std::optional<Verdict> verdict =
        verdicts.find({&rule, inference->conclusion(), proof.goal()});
    const Verdict::Answer answer = verdict ? verdict->answer : Verdict::Answer::None;
    return answer == Verdict::Answer::Valid     ? NodeStatus::Oracle
           : answer == Verdict::Answer::Refuted ? NodeStatus::Refuted
                                                : NodeStatus::Unverified;
}

ProofStatus proofStatus(const Proof& proof, const Policy& policy, const Verdicts& verdicts) {
    ProofStatus result{Status::Complete};
    bool unknowns = false;
    for (std::vector<NodeId> waiting{Proof::root}; !waiting.empty();) {
        const NodeId node = waiting.back();
        waiting.pop_back();
        const std::vector<NodeId> above = proof.premises(node);
        waiting.insert(waiting.end(), above.rbegin(), above.rend());

        const NodeStatus status = nodeStatus(proof, node, policy, verdicts);
        ++(status == NodeStatus::Hole ? result.holes : result.steps);
        if (isGraver(effectOf(status), result.status)) {
            result.status = effectOf(status);
            result.culprit = node;
            result.culpritStep = result.steps;
        }
        if (const kernel::Inference* inference = proof.inference(node)) {
            assert(isJoined(proof, *inference, proof.goal(node), above));
            unknowns = unknowns || hasUnknown(*inference);
            const Rule& rule = inference->step().rule();
            if (rule.oracle &&
                std::count(result.oracles.begin(), result.oracles.end(), rule.plugin) == 0) {
                result.oracles.push_back(rule.plugin);
            }
        }
    }
    if (unknowns && isGraver(Status::Incomplete, result.status)) {
        result.status = Status::Incomplete;
        result.culprit.reset();
    }
    return result;
}

} // namespace espalier
