#include "generic/answers.hpp"

#include "espalier/working_out.hpp"
#include "generic/proposals.hpp"

#include <fmt/core.h>

namespace espalier::automation::generic {
namespace {

Expr prunedTo(Expr expr, int depth) {
    if (depth == 0 && expr.size() > 3) {
        return Expr::unknown(expr.sort(), "…");
    }
    std::vector<Expr> parts;
    for (const Expr part : expr.children()) {
        const bool isLevel = part.kind() != Kind::List && part.kind() != Kind::Scope;
        parts.push_back(prunedTo(part, isLevel ? std::max(depth - 1, 0) : std::max(depth, 1)));
    }
    return expr.withChildren(parts);
}

/// Leaves out the innermost parts, where to cut it short would leave nothing but its context.
std::string outlineOf(Expr goal, const Notation& notation) {
    constexpr int mostSymbols = 28;
    int depth = 8;
    while (depth > 2 && prunedTo(goal, depth).size() > mostSymbols) {
        --depth;
    }
    return notation.print(prunedTo(goal, depth));
}

Expr resultOf(Expr goal) {
    return goal.operands().empty() ? goal : goal.operands().back();
}

} // namespace

void Solution::fill(const Replacements& values) {
    goal = substitute(goal, values);
    move = filledIn(std::move(move), values);
    for (auto& [premise, answer] : premises) {
        premise = premise ? substitute(premise, values) : premise;
    }
}

Plan checkedPlan(const Task& task, const Solution& answer) {
    const Supply supply = supplyFor(task.proof);
    Plan plan;
    for (std::vector open{std::pair(task.proof.goal(task.hole), &answer)}; !open.empty();) {
        const Expr wanted = open.back().first;
        Solution step = *open.back().second;
        open.pop_back();
        // An answer may serve in several places, each with its own values for the unknowns.
        Replacements values;
        unify(step.goal, wanted, values);
        step.fill(std::exchange(values, {}));
        std::vector<Expr> parts{step.goal};
        for (const Argument& argument : step.move.arguments) {
            parts.push_back(argument.value ? argument.value : step.goal);
        }
        for (const Expr part : parts) {
            for (const Expr unknown : unknownsIn(substitute(part, values))) {
                if (isNumbered(unknown)) {
                    values.emplace_back(unknown, supply.unknown(unknown.sort(), "x"));
                }
            }
        }
        step.fill(values);
        const std::size_t first = plan.size();
        if (step.plan.empty()) {
            plan.push_back({step.move, static_cast<int>(step.premises.size())});
        }
        plan.insert(plan.end(), step.plan.begin(), step.plan.end());
        plan[first].goal = step.goal;
        open.insert(open.end(), step.premises.rbegin(), step.premises.rend());
    }
    Proof proof = task.proof;
    if (proof.graft(task.hole, plan, task.policy)) {
        return {};
    }
    workOut(proof);
    if (proof.holes().empty()) {
        nameUnknowns(proof);
    }
    return proof.holes().empty() && !proof.unknowns().empty() ? Plan() : proof.plan(task.hole);
}

std::string whereItFails(const Task& task, const Subgoal& root) {
    const Notation& notation = task.proof.calculus().notation;
    std::set<const Subgoal*> seen;
    const Subgoal* last = &root;
    // Where a result is asked for that is only handed up from there, that premise is named too.
    const Subgoal* asker = nullptr;
    const Subgoal* below = nullptr;
    for (; last->failure.premise != nullptr && seen.insert(last).second;
         last = last->failure.premise) {
        const Expr result = resultOf(last->failure.premise->goal);
        below = last;
        asker = result.kind() == Kind::Unknown                 ? nullptr
                : result.head() == resultOf(last->goal).head() ? asker
                                                               : last;
    }
    std::string need;
    for (const Subgoal* each : {asker == below ? nullptr : asker, below}) {
        if (each != nullptr) {
            need += fmt::format("Premise {} of {} fails: {}. ", each->failure.progress.first + 1,
                                task.policy.label(*each->failure.rule),
                                outlineOf(each->failure.premise->goal, notation));
        }
    }
    const Subgoal::Failure& failure = last->failure;
    return need +
           (failure.premise != nullptr ? "Its derivation would need itself, and so never end."
            : failure.rule == nullptr
                ? "No rule derives it."
                : fmt::format("{} {}.", task.policy.label(*failure.rule), failure.objection));
}

} // namespace espalier::automation::generic
