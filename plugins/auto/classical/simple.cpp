// Auto: the steps that need no decision.
//
// It closes a goal where one step does, and otherwise applies an invertible rule with one premise.
// It splits only where a single formula can be split. It never picks a term, rewrites or copies.
#include "classical/classical.hpp"
#include "classical/derivation.hpp"
#include "steps.hpp"

#include <algorithm>

namespace espalier::automation::classical {
namespace {

constexpr std::size_t maxSimpleSteps = 20'000;

/// A move with no rule if the goal calls for a decision.
Move forcedMove(Formulas& formulas, Expr goal) {
    std::vector<Signed> present;
    std::unordered_map<Signed, int> places;
    for (const Expr formula : formulasOf(goal)) {
        const int place = static_cast<int>(present.size());
        present.push_back(formulas.of(formula, present.size() < goal[0].operands().size()));
        places.try_emplace(present.back(), place);
    }
    for (const Signed formula : present) {
        if (onLeft(formula) && places.contains(opposite(formula)) &&
            formulas.allows(ruleIds().identity)) {
            return {ruleIds().identity, {places[formula], places[opposite(formula)]}};
        }
        if (const std::optional<Inference> closing = closingAlone(formulas, formula)) {
            return {closing->rule, {places[formula]}};
        }
    }
    std::set<Signed> splits;
    for (const Signed formula : present) {
        const Expansion& expansion = formulas.expand(formula);
        if (expansion.shape == Shape::Linear) {
            return {expansion.rule, {places[formula]}};
        }
        if (expansion.shape == Shape::Witnessed) {
            const Symbol name = freshName(formulas.expr(formula)[0].label(), {&goal, 1});
            const Symbol parameter = formulas.calculus().rule(expansion.rule)->parameters[0].name;
            return {expansion.rule, {places[formula]}, {{parameter, lk::variable(name)}}};
        }
        if (expansion.shape == Shape::Branching) {
            splits.insert(formula);
        }
    }
    if (splits.size() == 1) {
        return {formulas.expand(*splits.begin()).rule, {places[*splits.begin()]}};
    }
    return {};
}

} // namespace

Outcome simple(const Host& /*host*/, const Task& task) {
    Formulas formulas(task, task.policy);
    return takeSafeSteps(task, maxSimpleSteps, [&](Expr goal) {
        return tryMove(task, goal, forcedMove(formulas, goal));
    });
}

} // namespace espalier::automation::classical
