// A proof is complete if every node has an inference whose conclusion is the node's goal and whose
// premises are the goals above it, each by a rule that is allowed, every oracle vouches for its
// leaves, and no unknown is left. A node may instead cite one with the same goal, if that does not
// rest on it in turn.
#include "espalier/kernel/status.hpp"

#include <algorithm>
#include <array>
#include <cassert>

#ifdef NDEBUG
#error "A verdict rests on the assertions here, so they must stay on."
#endif

namespace espalier::kernel {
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
    default:
        return Status::Invalid;
    }
}

/// Of several things wrong with a proof, the gravest gives its status.
std::ptrdiff_t gravityOf(Status status) {
    constexpr std::array mildestFirst{Status::Complete, Status::Unverified, Status::Incomplete,
                                      Status::Disallowed, Status::Invalid};
    return std::ranges::find(mildestFirst, status) - mildestFirst.begin();
}

/// The code that builds and edits proofs is not trusted to have joined the steps rightly.
bool isJoined(const Tree& tree, const Inference& step, Expr goal,
              const std::vector<NodeId>& above) {
    const auto goalAt = [&tree](NodeId node) { return tree.goal(node); };
    return tree.calculus().rule(step.rule().id) == &step.rule() && step.conclusion() == goal &&
           step.definitions() == definitionsOf(tree.goal(Tree::root)) &&
           std::ranges::equal(step.premises(), above, {}, {}, goalAt);
}

bool hasUnknown(const Inference& step) {
    return step.conclusion().hasUnknown() ||
           std::ranges::any_of(step.move().arguments, [](const Argument& each) {
               return each.value && each.value.hasUnknown();
           });
}

} // namespace

NodeStatus statusOf(const Tree& tree, NodeId node, const std::set<Symbol>& off,
                    const Verdicts& verdicts) {
    const Inference* step = tree.step(node);
    if (tree.cited(node)) {
        return NodeStatus::Step;
    }
    if (step == nullptr) {
        return tree.isHole(node) ? NodeStatus::Hole
               : tree.goal(node) ? NodeStatus::Wrong
                                 : NodeStatus::Unverified;
    }
    if (off.contains(step->rule().id)) {
        return NodeStatus::Disallowed;
    }
    if (!step->rule().oracle) {
        return NodeStatus::Step;
    }
    const Claim claim{&step->rule(), step->conclusion(), tree.goal(Tree::root)};
    const Verdict::Answer answer = verdicts.find(claim).value_or(Verdict()).answer;
    return answer == Verdict::Answer::Valid     ? NodeStatus::Oracle
           : answer == Verdict::Answer::Refuted ? NodeStatus::Refuted
                                                : NodeStatus::Unverified;
}

TreeStatus statusOf(const Tree& tree, const std::set<Symbol>& off, const Verdicts& verdicts,
                    NodeId from) {
    enum class Visit : std::uint8_t { NotYet, Begun, Finished };
    std::vector<Visit> visits;
    TreeStatus result{Status::Complete};
    bool unknowns = false;
    for (std::vector<std::pair<NodeId, Visit>> waiting{{from, Visit::Begun}}; !waiting.empty();) {
        const auto [node, visit] = waiting.back();
        waiting.pop_back();
        visits.resize(std::max<std::size_t>(visits.size(), node + 1));
        if (visit == Visit::Finished || visits[node] == Visit::Finished) {
            visits[node] = Visit::Finished;
            continue;
        }
        assert(visits[node] == Visit::NotYet);
        visits[node] = Visit::Begun;
        waiting.emplace_back(node, Visit::Finished);
        if (const std::optional<NodeId> cited = tree.cited(node)) {
            assert(tree.goal(*cited) == tree.goal(node));
            waiting.emplace_back(*cited, Visit::Begun);
            continue;
        }
        const std::vector<NodeId> above = tree.premises(node);
        for (auto premise = above.rbegin(); premise != above.rend(); ++premise) {
            waiting.emplace_back(*premise, Visit::Begun);
        }

        const Status effect = effectOf(statusOf(tree, node, off, verdicts));
        if (gravityOf(effect) > gravityOf(result.status)) {
            result = {effect, node};
        }
        if (const Inference* step = tree.step(node)) {
            assert(isJoined(tree, *step, tree.goal(node), above));
            unknowns = unknowns || hasUnknown(*step);
        }
    }
    if (unknowns && gravityOf(Status::Incomplete) > gravityOf(result.status)) {
        return {Status::Incomplete};
    }
    return result;
}

} // namespace espalier::kernel
