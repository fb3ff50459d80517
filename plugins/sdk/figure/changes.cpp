#include "espalier/drawing.hpp"

#include "espalier/matching.hpp"

#include <unordered_set>

namespace espalier {
namespace {

/// The places in `premise` of formulas that did not come up unchanged from `goal`.
std::vector<int> newFormulas(Expr goal, const std::vector<int>& principals, Expr premise) {
    std::vector<int> fresh;
    for (std::size_t side = 0; side < premise.operands().size(); ++side) {
        if (premise[side].kind() != Kind::List) {
            continue;
        }
        std::unordered_multiset<Expr> context;
        if (goal.is(premise.head())) {
            int place = firstPlace(goal, side);
            for (const Expr formula : goal[side].operands()) {
                if (std::find(principals.begin(), principals.end(), place++) == principals.end()) {
                    context.insert(formula);
                }
            }
        }
        int place = firstPlace(premise, side);
        for (const Expr formula : premise[side].operands()) {
            if (const auto old = context.find(formula); old != context.end()) {
                context.erase(old);
            } else {
                fresh.push_back(place);
            }
            ++place;
        }
    }
    return fresh;
}

} // namespace

Changes changesAt(const Proof& proof, NodeId node) {
    const Step* step = proof.step(node);
    if (step == nullptr) {
        return {};
    }
    const Expr goal = proof.goal(node);
    Changes changes{step->move().principals};
    const bool byOperand = formulasOf(goal).size() != partsOf(goal).size();
    std::set<int> operands;
    for (const Expr premise : step->premises()) {
        std::vector<int>& made =
            changes.made.emplace_back(newFormulas(goal, step->move().principals, premise));
        for (int i = 0; byOperand && goal.is(premise.head()) && i < std::ssize(goal.operands());
             ++i) {
            if (goal[i] != premise[i]) {
                made.push_back(i);
                operands.insert(i);
            }
        }
    }
    // Of operands that differ, the one that the rule takes apart is the one that it is about.
    for (int i = 0; byOperand && i < std::ssize(goal.operands()); ++i) {
        if (step->rule().conclusion[i].kind() != Kind::Name) {
            changes.used.push_back(i);
        }
    }
    if (changes.used.empty()) {
        changes.used.assign(operands.begin(), operands.end());
    }
    return changes;
}

void shortenGoals(Figure& figure, const Proof& proof) {
    for (FigureNode& node : figure.nodes) {
        if (!node.pieces.empty() || !node.goal || node.status != NodeStatus::Step) {
            continue;
        }
        const std::optional<NodeId> below = proof.parent(node.node);
        if (!below) {
            continue;
        }
        const std::vector<NodeId> premises = proof.premises(*below);
        std::vector<std::vector<int>> made = changesAt(proof, *below).made;
        made.resize(premises.size());
        node.kept = std::move(made[std::ranges::find(premises, node.node) - premises.begin()]);
        for (const int part : changesAt(proof, node.node).used) {
            node.kept->push_back(part);
        }
    }
}

} // namespace espalier
