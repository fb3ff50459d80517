#include "engine/proof/unknowns.hpp"

#include "engine/syntax/grammar.hpp"
#include "espalier/matching.hpp"

#include <algorithm>

namespace espalier {
namespace {

bool hasUnknownArgument(const Move& move) {
    return std::any_of(move.arguments.begin(), move.arguments.end(), [](const Argument& argument) {
        return argument.value && argument.value.hasUnknown();
    });
}

/// Goes up from the root, so that each step is made again on its new goal.
class Refiller {
public:
    Refiller(const Calculus& calculus, const ProofGraph& graph, const Replacements& values)
        : calculus_(calculus), graph_(graph), values_(values),
          root_(filled(graph[Proof::root].goal)) {}

    Refill run() {
        for (const NodeId node : graph_.subtree(Proof::root)) {
            const NodeContent& old = graph_[node];
            const Expr goal = premiseGoals_.contains(node) ? premiseGoals_[node] : filled(old.goal);
            const Move* move = old.move();
            const bool looksBelow = old.wrong || (old.step && !old.step->rule().newNames.empty());
            if (looksBelow || !goal.identical(old.goal) ||
                (move != nullptr && hasUnknownArgument(*move))) {
                remake(node, goal);
            }
        }
        if (changed_.contains(Proof::root)) {
            if (std::string objection = calculus_.objectionTo(root_); !objection.empty()) {
                throw RefusalError({std::move(objection), Refusal::Cause::FillingSpoilsGoal});
            }
        }
        return std::move(changed_);
    }

private:
    /// A function that the unknown held up is worked out.
    [[nodiscard]] Expr filled(Expr expr) const {
        const Expr equations = calculus_.notation.grammar().functions;
        if (!expr || !expr.hasUnknown()) {
            return expr;
        }
        try {
            return equations ? Matcher::evaluateAll(substitute(expr, values_), equations)
                             : substitute(expr, values_);
        } catch (const kernel::Obstacle&) {
            throw RefusalError({"a function cannot be worked out while an unknown stands in it",
                                Refusal::Cause::FillingSpoilsGoal});
        }
    }

    /// The values may change what is wrong with a wrong step, or put it right.
    void remake(NodeId node, Expr goal) {
        const NodeContent& old = graph_[node];
        NodeContent& content = changed_[node] = old;
        content.goal = goal;
        // A cited node has the same goal and gets the same values, and no lemma has unknowns.
        if (old.move() == nullptr || old.citation) {
            return;
        }
        const std::vector<NodeId> premises = graph_.premises(node);
        Plan plan{{*old.move(), static_cast<int>(premises.size())}};
        for (Argument& argument : plan[0].move.arguments) {
            argument.value = filled(argument.value);
        }
        for (const NodeId premise : premises) {
            plan.push_back({.goal = old.wrong ? filled(graph_[premise].goal) : Expr()});
        }
        std::vector<ReplayedNode> replayed = replayPlan(
            calculus_, goal, plan, root_, [&] { return valuesBelow(graph_, changed_, node); }, {});
        content.step = std::move(replayed[0].content.step);
        content.wrong = std::move(replayed[0].content.wrong);
        if (content.wrong && !old.wrong) {
            Refusal refusal = content.wrong->fault;
            refusal.filling = values_;
            throw RefusalError(std::move(refusal));
        }
        for (std::size_t k = 0; k < premises.size(); ++k) {
            premiseGoals_[premises[k]] = replayed[k + 1].content.goal;
        }
    }

    const Calculus& calculus_;
    const ProofGraph& graph_;
    const Replacements& values_;
    Expr root_;
    Refill changed_;
    std::unordered_map<NodeId, Expr> premiseGoals_;
};

} // namespace

Move withValues(Move move, const Replacements& values) {
    for (Argument& argument : move.arguments) {
        if (argument.value) {
            argument.value = substitute(argument.value, values);
        }
    }
    return move;
}

std::vector<Expr> valuesBelow(const ProofGraph& graph, const Refill& changes, NodeId node) {
    const auto after = [&](NodeId each) -> const NodeContent& {
        return changes.contains(each) ? changes.at(each) : graph[each];
    };
    std::vector<Expr> values{after(Proof::root).goal};
    for (auto lower = graph.parent(node); lower; lower = graph.parent(*lower)) {
        addValues(*after(*lower).move(), values);
    }
    return values;
}

Refill refill(const Calculus& calculus, const ProofGraph& graph, const Replacements& values) {
    for (const auto& [unknown, value] : values) {
        if (unknown.kind() != Kind::Unknown || !calculus.notation.admits(value) ||
            value.sort() != unknown.sort()) {
            throw RefusalError({.cause = Refusal::Cause::ForeignFilling, .stated = unknown});
        }
    }
    return values.empty() ? Refill() : Refiller(calculus, graph, values).run();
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
