// A value above the change often rests on what was changed: the invariant stands again in a later
// precondition. So a value that the manifest suggested is suggested afresh, and in any other the
// new value is put for the old one.
#include "espalier/revision.hpp"

#include "espalier/matching.hpp"

#include <algorithm>
#include <tuple>
#include <unordered_map>

namespace espalier {
namespace {

using ValueChanges = std::vector<std::pair<Expr, Expr>>;

Expr withChanges(Expr expr, const ValueChanges& changes) {
    for (const auto& [before, after] : changes) {
        if (expr == before) {
            return after;
        }
    }
    std::vector<Expr> children;
    for (const Expr child : expr.children()) {
        children.push_back(withChanges(child, changes));
    }
    return children.empty() ? expr : expr.withChildren(children);
}

/// The values that differ between two uses of one rule, and that the old goal did not have.
ValueChanges changedValues(const Move& before, const Move& after, Expr goal) {
    ValueChanges changes;
    for (const Argument& old : before.arguments) {
        const Argument* now = before.rule == after.rule ? findArgument(after, old.name) : nullptr;
        if (now != nullptr && old.value && now->value && old.value != now->value && goal &&
            !occurs(old.value, goal)) {
            changes.emplace_back(old.value, now->value);
        }
    }
    return changes;
}

class Carrier {
public:
    Carrier(const Proof& old, ValueChanges changes) : old_(old), changes_(std::move(changes)) {}

    /// Appends the steps from `from` upwards, fitted to `goal`, and returns how many are right.
    int carry(NodeId from, Expr goal, Plan& plan) const {
        int right = 0;
        std::unordered_map<NodeId, std::pair<Expr, int>> carried;
        for (std::vector<std::pair<NodeId, Expr>> waiting{{from, goal}}; !waiting.empty();) {
            auto [node, now] = waiting.back();
            waiting.pop_back();
            node = old_.lemma(node) ? node : old_.cited(node).value_or(node);
            if (carried.contains(node) && carried[node].first == now) {
                plan.push_back({.move = {sharingRule}, .goal = now, .cites = carried[node].second});
                continue;
            }
            carried[node] = {now, static_cast<int>(plan.size())};
            const std::vector<NodeId> premises = old_.premises(node);
            const bool same = now == old_.goal(node);
            const std::optional<Step> step =
                same || old_.isHole(node) ? std::nullopt : refit(node, now);
            const bool fits = step && step->premises().size() == premises.size();
            plan.push_back({fits ? step->move() : old_.move(node),
                            static_cast<int>(premises.size()), same ? old_.goal(node) : now,
                            old_.folded(node), old_.line(node), -1, old_.lemma(node)});
            right += fits || (same && old_.step(node) != nullptr) ? 1 : 0;
            for (std::size_t i = premises.size(); i-- > 0;) {
                waiting.emplace_back(premises[i],
                                     fits ? step->premises()[i] : old_.goal(premises[i]));
            }
        }
        return right;
    }

private:
    [[nodiscard]] Expr newValue(const Rule& rule, const Argument& argument, Expr before,
                                Expr now) const {
        for (const Suggestion& suggestion : rule.suggestions) {
            if (before && suggestedValue(suggestion, before, argument.name) == argument.value) {
                if (const Expr again = suggestedValue(suggestion, now, argument.name)) {
                    return again;
                }
            }
        }
        return changes_.empty() ? argument.value : withChanges(argument.value, changes_);
    }

    /// The formulas may have moved, so the step is also tried wherever it alone fits.
    [[nodiscard]] std::optional<Step> refit(NodeId node, Expr now) const {
        Move move = old_.move(node);
        const Rule* rule = old_.calculus().rule(move.rule);
        for (Argument& argument : move.arguments) {
            if (rule != nullptr && argument.value) {
                argument.value = newValue(*rule, argument, old_.goal(node), now);
            }
        }
        for (const Move& each : {move, Move{move.rule, {}, move.arguments}, old_.move(node)}) {
            if (Attempt attempt = applyRule(old_.calculus(), now, each, old_.goal());
                std::holds_alternative<Step>(attempt)) {
                return std::get<Step>(std::move(attempt));
            }
        }
        return std::nullopt;
    }

    const Proof& old_;
    ValueChanges changes_;
};

} // namespace

CarriedOver carriedOver(const Proof& old, NodeId node, const Step& step, Revision revision) {
    const bool inserts = revision == Revision::Insert;
    const Carrier carrier(
        old, inserts ? ValueChanges() : changedValues(old.move(node), step.move(), old.goal(node)));
    std::vector<NodeId> sources = inserts ? std::vector{node} : old.premises(node);
    std::erase_if(sources, [&old](NodeId source) { return old.isHole(source); });

    // Every pairing is tried, and the best are taken first.
    struct Pairing {
        std::tuple<bool, bool, bool, int, bool> merit;
        NodeId source;
        std::size_t premise;
        Plan plan;
    };
    const std::vector<NodeId> order = old.premises(node);
    // With only its values changed, a step has the same premises, even if none fits for now.
    const bool sameRule = !inserts && old.move(node).rule == step.move().rule &&
                          order.size() == step.premises().size();
    std::vector<Pairing> pairings;
    for (const NodeId source : sources) {
        for (std::size_t i = 0; i < step.premises().size(); ++i) {
            const Expr goal = step.premises()[i];
            const Expr before = old.goal(source);
            Plan plan;
            const int right = carrier.carry(source, goal, plan);
            const bool samePlace = i < order.size() && order[i] == source;
            pairings.push_back({{before == goal, sameRule && samePlace,
                                 before && before.is(goal.head()), right, samePlace},
                                source,
                                i,
                                std::move(plan)});
        }
    }
    std::stable_sort(pairings.begin(), pairings.end(),
                     [](const Pairing& a, const Pairing& b) { return a.merit > b.merit; });
    std::vector<Plan> above(step.premises().size());
    for (Pairing& pairing : pairings) {
        if (above[pairing.premise].empty() && std::erase(sources, pairing.source) > 0) {
            above[pairing.premise] = std::move(pairing.plan);
        }
    }

    Plan plan{
        {step.move(), static_cast<int>(above.size()), {}, false, inserts ? 0 : old.line(node)}};
    for (Plan& part : above) {
        part.resize(std::max<std::size_t>(part.size(), 1));
        for (PlannedStep& each : part) {
            each.cites += each.cites < 0 ? 0 : static_cast<int>(plan.size());
        }
        plan.insert(plan.end(), part.begin(), part.end());
    }
    return {std::move(plan), std::move(sources)};
}

Plan planFor(const Proof& old, Expr goal) {
    Plan plan;
    Carrier(old, {}).carry(Proof::root, goal, plan);
    if (!plan[0].goal.identical(goal)) {
        // Only the order, a bound name or a hint has changed. Replay renumbers the places.
        plan = Proof(old.calculus(), goal, plan).plan();
    }
    return plan;
}

} // namespace espalier
