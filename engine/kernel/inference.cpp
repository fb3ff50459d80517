// A step is right if the rule's conclusion matches the goal under some values for its variables,
// those values meet its conditions, and its premises are the schemas with the same values put in.
#include "engine/kernel/inference.hpp"

#include "engine/kernel/conditions.hpp"
#include "engine/kernel/instance.hpp"
#include "engine/syntax/grammar.hpp"

#include <algorithm>

namespace espalier {

const Rule* Calculus::rule(Symbol ruleId) const {
    const auto found = std::find_if(rules.begin(), rules.end(),
                                    [ruleId](const Rule* known) { return known->id == ruleId; });
    return found == rules.end() ? nullptr : *found;
}

namespace kernel {
namespace {

using Cause = Failure::Cause;

std::optional<Failure> checkValue(const Parameter& parameter, const Argument* argument,
                                  const Notation& notation) {
    if (argument != nullptr && !argument->unread.empty()) {
        return Failure{Cause::UnreadValue, parameter.name};
    }
    if (argument == nullptr || !argument->value) {
        return Failure{Cause::MissingValue, parameter.name};
    }
    const Expr value = argument->value;
    if (value.sort() != parameter.sort || !notation.admits(value)) {
        return Failure{Cause::ForeignValue, parameter.name};
    }
    if (parameter.variable && !mayBeVariable(value)) {
        return Failure{Cause::ValueIsNoVariable, parameter.name, value};
    }
    return std::nullopt;
}

/// Whether filling in `schema` could put something else where only a name may stand.
bool mayFillNameSlot(Expr schema, const Grammar& grammar) {
    const Form* form = grammar.formOf(schema);
    return schema.kind() == Kind::Substitution || (form != nullptr && form->takesName()) ||
           std::any_of(schema.children().begin(), schema.children().end(),
                       [&grammar](Expr part) { return mayFillNameSlot(part, grammar); });
}

/// Throws Obstacle.
std::vector<Expr> premisesOf(const Rule& rule, const Instance& instance, const Notation& notation) {
    std::vector<Expr> premises;
    premises.reserve(rule.premises.size());
    for (const Expr schema : rule.premises) {
        const Expr premise = premises.emplace_back(instance.buildJudgement(schema));
        if (!premise || instance.matcher().leaks(premise)) {
            throw Obstacle({Cause::PremiseCannotBeBuilt, {}, schema});
        }
        if (notation.grammar().hasNameSlots && mayFillNameSlot(schema, notation.grammar()) &&
            !notation.admits(premise)) {
            throw Obstacle({Cause::TermInNameSlot, {}, premise});
        }
    }
    return premises;
}

} // namespace

std::optional<Failure> checkArguments(const Rule& rule, const Move& move,
                                      const Notation& notation) {
    for (const Parameter& parameter : rule.parameters) {
        if (auto failure = checkValue(parameter, findArgument(move, parameter.name), notation)) {
            return failure;
        }
    }
    for (const Symbol split : rule.splits) {
        const Argument* argument = findArgument(move, split);
        if (argument == nullptr || argument->value || !argument->unread.empty()) {
            return Failure{Cause::MissingSplit, split};
        }
    }
    if (move.arguments.size() != rule.parameters.size() + rule.splits.size() +
                                     (findArgument(move, innerPlaces()) != nullptr ? 1 : 0)) {
        return Failure{Cause::WrongArgumentCount};
    }
    return std::nullopt;
}

std::variant<Inference, Failure> Inference::derive(const Calculus& calculus, Expr goal, Move move,
                                                   Expr root) {
    const Rule* rule = calculus.rule(move.rule);
    if (rule == nullptr) {
        return Failure{Cause::NoSuchRule};
    }
    if (auto failure = checkArguments(*rule, move, calculus.notation)) {
        return *failure;
    }
    try {
        Instance instance;
        if (!bindArguments(*rule, move, instance.matcher()) ||
            !instance.matchPrincipals(rule->conclusion, goal, move) ||
            !instance.matcher().finish() || !instance.matchContexts(rule->conclusion, goal, move) ||
            (calculus.notation.grammar().hasInnerLists && !instance.shareContexts())) {
            return Failure{Cause::Mismatch};
        }
        if (!rule->conditions.empty()) {
            instance.matcher().bind(rootVariable(), root);
        }
        for (const Condition& condition : rule->conditions) {
            if (auto failure =
                    checkCondition(condition, instance.matcher(), goal, move, calculus.notation)) {
                return *failure;
            }
        }
        if (rule->oracle && goal.hasUnknown()) {
            return Failure{Cause::UnknownInOracleGoal};
        }
        std::vector<Expr> premises = premisesOf(*rule, instance, calculus.notation);
        return Inference(calculus, goal, definitionsOf(root), *rule, std::move(move),
                         std::move(premises));
    } catch (const Obstacle& obstacle) {
        return obstacle.failure;
    }
}

} // namespace kernel
} // namespace espalier
