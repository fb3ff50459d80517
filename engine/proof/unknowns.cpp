#include "engine/proof/unknowns.hpp"

#include "engine/moves/apply.hpp"
#include "engine/moves/fitting.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

bool hasUnknownArgument(const Move& move) {
    return std::any_of(move.arguments.begin(), move.arguments.end(), [](const Argument& argument) {
        return argument.value && argument.value.hasUnknown();
    });
}

std::string describeFilling(const Replacements& values, const Notation& notation) {
    std::vector<std::string> parts;
    for (const auto& [unknown, value] : values) {
        parts.push_back(fmt::format("{} with {}", unknown.head().str(), notation.brief(value)));
    }
    return join(parts, " and ");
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
            throw InputError(fmt::format("{} can only be filled with {} of this calculus.",
                                         unknown.head().str(), withArticle(unknown.sort().str())));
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
            content.inference = std::move(replayed[0].content.inference);
            content.wrong = std::move(replayed[0].content.wrong);
            for (std::size_t k = 0; k < premises.size(); ++k) {
                premiseGoals[premises[k]] = replayed[k + 1].content.goal;
            }
        } else if (old.inference) {
            auto attempt = infer(calculus, goal, withValues(*move, values), root);
            if (const auto* refusal = std::get_if<Refusal>(&attempt)) {
                throw InputError(fmt::format("Filling {} would make an earlier step wrong. {}",
                                             describeFilling(values, calculus.notation),
                                             refusal->reason));
            }
            content.inference = std::get<kernel::Inference>(std::move(attempt));
            const std::vector<NodeId> premises = graph.premises(node);
            for (std::size_t k = 0; k < premises.size(); ++k) {
                premiseGoals[premises[k]] = content.inference->step().premises()[k];
            }
        }
    }
    if (changed.contains(Proof::root)) {
        if (const std::string objection = calculus.objectionTo(root); !objection.empty()) {
            throw InputError("These values cannot be used, because " + objection + ".");
        }
    }
    return changed;
}

Replacements fillingFor(const Calculus& calculus, Expr goal, Move& move) {
    const Rule* rule = calculus.rule(move.rule);
    if (rule == nullptr || !(goal.hasUnknown() || hasUnknownArgument(move))) {
        return {};
    }
    if (move.principals.empty()) {
        const std::vector<Move> candidates = candidateMoves(*rule, goal);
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
