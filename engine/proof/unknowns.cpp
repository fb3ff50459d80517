#include "engine/proof/unknowns.hpp"

#include "espalier/matching.hpp"

#include <algorithm>

namespace espalier {
namespace {

bool hasUnknownArgument(const Move& move) {
    return std::any_of(move.arguments.begin(), move.arguments.end(), [](const Argument& argument) {
        return argument.value && argument.value.hasUnknown();
    });
}

} // namespace

Move withValues(Move move, const Replacements& values) {
    for (Argument& argument : move.arguments) {
        if (argument.value) {
            argument.value = substitute(argument.value, values);
        }
    }
    return move;
}

Refill refill(const Calculus& calculus, const ProofGraph& graph, const Replacements& values) {
    for (const auto& [unknown, value] : values) {
        if (unknown.kind() != Kind::Unknown || !calculus.notation.admits(value) ||
            value.sort() != unknown.sort()) {
            throw RefusalError({.cause = Refusal::Cause::ForeignFilling, .stated = unknown});
        }
    }
    Refill changed;
    if (values.empty()) {
        return changed;
    }
    const Expr root = substitute(graph[Proof::root].goal, values);
    std::unordered_map<NodeId, Expr> premiseGoals;
    for (const NodeId node : graph.subtree(Proof::root)) {
        const NodeContent& old = graph[node];
        const auto computed = premiseGoals.find(node);
        const Expr goal = computed != premiseGoals.end() ? computed->second
                          : old.goal                     ? substitute(old.goal, values)
                                                         : Expr();
        const Move* move = old.move();
        if (!old.wrong && goal.identical(old.goal) &&
            (move == nullptr || !hasUnknownArgument(*move))) {
            continue;
        }
        NodeContent& content = changed[node] = old;
        content.goal = goal;
        if (old.wrong) {
            // The values may change what is wrong with it, or put it right.
            const std::vector<NodeId> premises = graph.premises(node);
            Plan step{{withValues(*move, values), static_cast<int>(premises.size())}};
            for (const NodeId premise : premises) {
                step.push_back({.goal = graph[premise].goal
                                            ? substitute(graph[premise].goal, values)
                                            : Expr()});
            }
            std::vector<ReplayedNode> replayed = replayPlan(calculus, goal, step, root);
            content.step = std::move(replayed[0].content.step);
            content.wrong = std::move(replayed[0].content.wrong);
            for (std::size_t k = 0; k < premises.size(); ++k) {
                premiseGoals[premises[k]] = replayed[k + 1].content.goal;
            }
        } else if (old.step) {
            Attempt attempt = applyRule(calculus, goal, withValues(*move, values), root);
            if (auto* refusal = std::get_if<Refusal>(&attempt)) {
                refusal->filling = values;
                throw RefusalError(std::move(*refusal));
            }
            content.step = std::get<Step>(std::move(attempt));
            const std::vector<NodeId> premises = graph.premises(node);
            for (std::size_t k = 0; k < premises.size(); ++k) {
                premiseGoals[premises[k]] = content.step->premises()[k];
            }
        }
    }
    if (changed.contains(Proof::root)) {
        if (const std::string objection = calculus.objectionTo(root); !objection.empty()) {
            throw RefusalError({objection, Refusal::Cause::FillingSpoilsGoal});
        }
    }
    return changed;
}

Replacements fillingFor(const Calculus& calculus, Expr goal, Move& move, Expr root) {
    const Rule* rule = calculus.rule(move.rule);
    if (rule == nullptr || !(goal.hasUnknown() || hasUnknownArgument(move))) {
        return {};
    }
    if (move.principals.empty()) {
        const std::vector<Move> candidates = candidateMoves(*rule, goal, root);
        if (candidates.size() == 1) {
            move.principals = candidates[0].principals;
        }
    }
    try {
        std::optional<Fit> fit = fitRule(*rule, goal, move, Unknowns::Fillable);
        return fit ? std::move(fit->filling) : Replacements();
    } catch (const std::exception&) {
        // The kernel will meet the same obstacle, and say what it is.
        return {};
    }
}

} // namespace espalier
