#include "ui/workspace/steps/quantifiers.hpp"

#include "espalier/matching.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/steps/fields.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

/// The formula of a rule's one premise in which its one value stands for a bound variable.
struct Instance {
    std::size_t side = 0;
    Expr schema;
    Symbol variable;
};

std::optional<Instance> instanceIn(const Rule& rule) {
    if (rule.parameters.size() != 1 || rule.premises.size() != 1 || !rule.splits.empty() ||
        principalsOf(rule.conclusion).size() != 1) {
        return std::nullopt;
    }
    for (const auto& [schema, side] : principalsOf(rule.premises.front())) {
        const std::vector<Expr> found = collect(schema, [&rule](Expr part) {
            return part.kind() == Kind::Substitution &&
                   part[1].head() == rule.parameters.front().name;
        });
        if (!found.empty()) {
            return Instance{side, schema, found.front()[2].head()};
        }
    }
    return std::nullopt;
}

/// Absent if the rule does not fit, or an unknown is in its way.
std::optional<Matcher> valuesOfMove(const Rule& rule, Expr goal, const Move& move) {
    try {
        std::optional<Fit> fit = fitRule(rule, goal, move, Unknowns::Fixed);
        return fit ? std::optional(fit->match.matcher()) : std::nullopt;
    } catch (const kernel::Obstacle&) {
        return std::nullopt;
    }
}

/// The rule again, on the formula that its step under `hole` has made. It may not fit there.
Move moveAbove(const Proof& proof, NodeId hole, const Rule& rule, const Instance& instance) {
    const NodeId below = proof.parent(hole).value();
    const std::optional<Matcher> values = valuesOfMove(rule, proof.goal(below), proof.move(below));
    const Expr made = values ? values->build(instance.schema) : Expr();
    return {rule.id, {made ? placeOf(proof.goal(hole), instance.side, made) : -1}};
}

/// The user's name for the variable that the move would take; empty if it does not fit.
Symbol variableOf(const Rule& rule, Expr goal, const Move& move, const Instance& instance) {
    const std::optional<Matcher> values = move.principals.empty() || move.principals.front() < 0
                                              ? std::nullopt
                                              : valuesOfMove(rule, goal, move);
    return values ? values->typedName(instance.variable) : Symbol();
}

void nameField(Field& field, const Parameter& parameter, Symbol variable) {
    field.question = (parameter.fresh ? "a fresh name" : withArticle(parameter.sort.str())) +
                     " for " + variable.str();
}

Move withValue(Move move, const Rule& rule, Expr value) {
    move.arguments.push_back({rule.parameters.front().name, value});
    return move;
}

} // namespace

void askForEachVariable(Prompt& prompt, const Host& host, const Proof& proof, const Rule& rule,
                        const Move& move, const Policy& policy) {
    constexpr std::size_t mostVariables = 12;
    const std::optional<Instance> instance = instanceIn(rule);
    const NodeId start = prompt.at.node;
    const Symbol first = instance ? variableOf(rule, proof.goal(start), move, *instance) : Symbol();
    if (first.empty()) {
        return;
    }
    const Parameter& parameter = rule.parameters.front();
    nameField(prompt.fields.front(), parameter, first);
    if (!proof.isHole(start)) {
        return;
    }

    // The steps are tried with what blank fields stand for, so that each gets names of its own.
    Proof trial = proof;
    Move next = move;
    for (NodeId hole = start;
         prompt.fields.size() < mostVariables && prompt.fields.back().ifBlank &&
         !trial.apply(hole, withValue(next, rule, prompt.fields.back().ifBlank), policy);) {
        hole = trial.nodes(hole).back();
        next = moveAbove(trial, hole, rule, *instance);
        const Symbol variable = variableOf(rule, trial.goal(hole), next, *instance);
        if (variable.empty()) {
            break;
        }
        Field field = fieldsFor(host, trial, hole, rule, next, false).front();
        nameField(field, parameter, variable);
        field.optional = true;
        field.offers = parameter.fresh ? field.offers : prompt.fields.front().offers;
        prompt.fields.push_back(std::move(field));
    }

    prompt.change = [firstStep = prompt.change, &rule, known = *instance, start,
                     policy](Proof& edited, const Prompt::Values& values, bool keepCopy) {
        Proof::Refused refused = firstStep(edited, {values.front()}, keepCopy);
        for (std::size_t i = 1; i < values.size() && !refused; ++i) {
            const NodeId top = edited.nodes(start).back();
            refused = edited.apply(
                top, withValue(moveAbove(edited, top, rule, known), rule, values[i]), policy);
        }
        return refused;
    };
}

} // namespace espalier::workspace
