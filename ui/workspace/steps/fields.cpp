#include "ui/workspace/steps/fields.hpp"

#include "espalier/matching.hpp"
#include "espalier/new_names.hpp"
#include "espalier/view.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

/// An unknown in the way, or a plugin that fails, only means that there is nothing to propose.
template <class Work> auto orNothing(const Work& work) -> decltype(work()) {
    try {
        return work();
    } catch (const std::exception&) {
        return {};
    }
}

Matcher valuesSoFar(const Rule& rule, Expr goal, const Move& move) {
    const std::optional<Fit> fit =
        orNothing([&] { return fitRule(rule, goal, move, Unknowns::Fillable); });
    return fit ? fit->match.matcher() : Matcher();
}

bool readsHints(Expr schema) {
    return !collect(schema, [](Expr part) { return !part.hints().empty(); }).empty();
}

/// Named after the bound variable that it replaces, if there is one.
Expr freshVariable(const Calculus& calculus, const Rule& rule, const Parameter& parameter,
                   const Matcher& values, const std::vector<Expr>& taken) {
    Symbol base = parameter.name;
    for (const Expr premise : rule.premises) {
        for (const Expr part :
             collect(premise, [](Expr each) { return each.kind() == Kind::Substitution; })) {
            if (part[1].head() == parameter.name && !values.typedName(part[2].head()).empty()) {
                base = values.typedName(part[2].head());
            }
        }
    }
    return Expr::name(parameter.sort, newName(calculus, base, taken));
}

Expr freshUnknown(Symbol sort, Symbol variable, std::vector<Expr>& taken) {
    std::string base = "_" + variable.str();
    std::erase(base, '\'');
    std::string name = base;
    for (int number = 2; std::any_of(taken.begin(), taken.end(),
                                     [&name](Expr other) { return other.head().str() == name; });
         ++number) {
        name = base + std::to_string(number);
    }
    return taken.emplace_back(Expr::unknown(sort, name));
}

/// An unknown, or where the value must have some shape, that shape with unknowns in it.
Expr leftOpen(const Parameter& parameter, Matcher values, std::vector<Expr>& unknowns) {
    if (!parameter.shape) {
        return freshUnknown(parameter.sort, parameter.name, unknowns);
    }
    for (const Expr name :
         collect(parameter.shape, [](Expr part) { return part.kind() == Kind::Name; })) {
        if (!values[name.head()]) {
            values.bind(name.head(), freshUnknown(name.sort(), name.head(), unknowns));
        }
    }
    return orNothing([&] { return values.build(parameter.shape); });
}

/// What the goal's own text says for this value; may be absent.
Expr statedValue(const Host& host, const Calculus& calculus, Expr goal, const Rule& rule,
                 const Parameter& parameter) {
    const std::optional<StatedMove> stated = statedMove(host, calculus, goal);
    const Argument* argument = stated && stated->move.rule == rule.id
                                   ? findArgument(stated->move, parameter.name)
                                   : nullptr;
    return argument != nullptr ? argument->value : Expr();
}

bool hasShape(const Parameter& parameter, Expr value, Matcher values) {
    return (!parameter.variable || value.kind() == Kind::Name) &&
           (!parameter.shape ||
            orNothing([&] { return values.match(parameter.shape, value) && finishSoFar(values); }));
}

} // namespace

std::vector<Expr> valuesFromConditions(const Rule& rule, Expr goal, Expr root, const Move& move,
                                       const Parameter& parameter) {
    for (const Condition& condition : rule.conditions) {
        if (condition.load &&
            std::any_of(condition.operands.begin(), condition.operands.end(),
                        [&](Expr operand) { return operand.head() == parameter.name; })) {
            return orNothing([&] {
                Matcher values = valuesSoFar(rule, goal, move);
                values.bind(kernel::rootVariable(), root);
                const auto operands = kernel::operandsOf(condition, values);
                return std::count(operands.begin(), operands.end(), Expr()) == 1
                           ? condition.load().suggest(operands)
                           : std::vector<Expr>();
            });
        }
    }
    return {};
}

std::vector<Field> fieldsFor(const Host& host, const Proof& proof, NodeId node, const Rule& rule,
                             const Move& move, bool eager) {
    const Notation& notation = proof.calculus().notation;
    const Expr goal = proof.goal(node);
    const Matcher values = valuesSoFar(rule, goal, move);
    std::vector<Expr> unknowns = proof.unknowns();
    std::vector<Expr> taken = rule.newNames.empty() ? std::vector{goal} : proof.valuesBelow(node);
    std::vector<Field> fields;
    for (const Parameter& parameter : rule.parameters) {
        Field& field =
            fields.emplace_back(Field{parameter.name.str(), parameter.prompt, parameter.sort});
        // A step that is being changed may have had the right value all along.
        const Argument* old = proof.move(node).rule == rule.id
                                  ? findArgument(proof.move(node), parameter.name)
                                  : nullptr;
        const std::string oldText = old == nullptr ? ""
                                    : old->value   ? printForTyping(notation, old->value)
                                                   : old->unread.str();
        if (parameter.fresh) {
            field.ifBlank =
                taken.emplace_back(freshVariable(proof.calculus(), rule, parameter, values, taken));
            field.text = old != nullptr ? oldText : notation.print(field.ifBlank);
            offerValue(field, field.ifBlank, notation);
            offerValue(field, freshUnknown(parameter.sort, parameter.name, unknowns), notation);
            continue;
        }
        field.ifBlank = parameter.variable ? Expr() : leftOpen(parameter, values, unknowns);
        if (const Expr stated = statedValue(host, proof.calculus(), goal, rule, parameter)) {
            offerValue(field, stated, notation);
            field.text = printForTyping(notation, stated);
        }
        for (const Suggestion& suggestion : rule.suggestions) {
            const Expr value = suggestedValue(suggestion, goal, parameter.name);
            offerValue(field, value, notation);
            if (value && field.text.empty() && (eager || readsHints(suggestion.when))) {
                field.text = printForTyping(notation, value);
            }
        }
        const std::vector<Expr> accepted =
            valuesFromConditions(rule, goal, proof.goal(), move, parameter);
        for (const Expr value : accepted.empty() ? partsOfSort(goal, parameter.sort) : accepted) {
            offerValue(field, hasShape(parameter, value, values) ? value : Expr(), notation);
        }
        if (old != nullptr) {
            field.text = oldText;
        } else if (field.text.empty() && !accepted.empty()) {
            field.text = printForTyping(notation, accepted.front());
        }
    }
    if (proof.move(node).rule != rule.id) {
        fillFromEarlier(fields, 0, proof.calculus(), rule, move, goal, proof.goal());
    }
    return fields;
}

void fillFromEarlier(std::vector<Field>& fields, std::size_t changed, const Calculus& calculus,
                     const Rule& rule, Move move, Expr goal, Expr root) {
    const Move bare = move;
    for (std::size_t i = 0; i < std::min(fields.size(), rule.parameters.size()); ++i) {
        const Parameter& parameter = rule.parameters[i];
        const bool follows =
            i > changed && valuesFromConditions(rule, goal, root, bare, parameter).empty();
        const std::vector<Expr> accepted =
            follows ? valuesFromConditions(rule, goal, root, move, parameter) : std::vector<Expr>();
        if (!accepted.empty()) {
            fields[i].text = printForTyping(calculus.notation, accepted.front());
            fields[i].offers.clear();
        }
        for (const Expr value : accepted) {
            offerValue(fields[i], value, calculus.notation);
        }
        const Expr value = readTyped(calculus, fields[i].text, parameter.sort).value;
        if (!value) {
            return;
        }
        move.arguments.push_back({parameter.name, value});
    }
}

} // namespace espalier::workspace
