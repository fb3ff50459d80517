#include "ui/kit/instances.hpp"
#include "espalier/kernel/conditions.hpp"
#include "espalier/kernel/judgement_match.hpp"
#include "espalier/refusals.hpp"
#include "espalier/working_out.hpp"

#include <algorithm>
#include <array>

namespace espalier::kit {
namespace {

std::vector<Expr> contextsIn(Expr schema) {
    return collect(schema, [](Expr part) { return part.kind() == Kind::Context; });
}

} // namespace

std::optional<RuleUse> InstanceMaker::attempt() {
    constexpr std::array<std::size_t, 8> arities{0, 0, 0, 1, 1, 1, 1, 2};
    sampler_.setArity(arities[sampler_.pick(arities.size())]);
    compoundsInTen_ = 3 * sampler_.pick(3);
    values_.clear();
    findVariables(rule_.conclusion);
    for (const Expr premise : rule_.premises) {
        findVariables(premise);
    }

    // Where chance alone gets nowhere, the values are chosen to suit the conditions.
    constexpr int attemptsByChance = 100;
    const bool byChance = chanceSuffices_ || ++attempts_ <= attemptsByChance;
    if (!byChance) {
        sampler_.useEveryForm();
        for (const Condition& condition : rule_.conditions) {
            satisfy(condition);
        }
    }
    const Expr goal = fill(rule_.conclusion);
    if (!calculus_.notation.admits(goal)) {
        return std::nullopt;
    }
    std::vector<Move> moves = candidateMoves(rule_, goal, goal);
    if (moves.empty()) {
        // The kernel will say why.
        moves.push_back({rule_.id});
    }
    Move& move = moves[sampler_.pick(moves.size())];
    addArguments(goal, move);
    const Attempt result = applyRule(calculus_, goal, move, goal);
    if (const auto* refusal = std::get_if<Refusal>(&result)) {
        lastRefusal_ = explain(*refusal);
        return std::nullopt;
    }
    chanceSuffices_ = byChance;
    return RuleUse{goal, std::get<Step>(result).premises(), std::get<Step>(result).move()};
}

void InstanceMaker::findVariables(Expr schema) {
    if (schema.kind() == Kind::Scope) {
        variables_.insert(schema.label());
    } else if (schema.kind() == Kind::Substitution) {
        variables_.insert(schema[2].head());
    } else if (const Form* form = rule_.notation.formOf(schema)) {
        const std::vector<const Slot*> slots = form->childSlots();
        for (std::size_t i = 0; i < slots.size(); ++i) {
            if (slots[i]->type == Slot::Type::Variable) {
                variables_.insert(schema.children()[i].head());
            }
        }
    }
    for (const Expr child :
         schema.kind() == Kind::Application ? schema.operands() : schema.children()) {
        if (child.kind() == Kind::Name && schema.kind() != Kind::Substitution) {
            sorts_.emplace(child.head(), child.sort());
        }
        findVariables(child);
    }
}

Expr InstanceMaker::fill(Expr schema) {
    switch (schema.kind()) {
    case Kind::Name:
    case Kind::Context:
        return valueOf(schema);
    case Kind::Scope: {
        const Expr body = fill(schema[0]);
        return abstract(body, valueOf(Expr::name(schema.sort(), schema.label())));
    }
    case Kind::Substitution: {
        const Replacements replacement{{fill(schema[2]), fill(schema[1])}};
        return substitute(fill(schema[0]), replacement);
    }
    case Kind::List: {
        std::vector<Expr> items;
        for (const Expr item : schema.operands()) {
            fillItem(item, items);
        }
        return schema.withChildren(items);
    }
    case Kind::Application:
        return kernel::Matcher::evaluate(fill(schema[0]), schema.hints()[0]);
    default:
        break;
    }
    std::vector<Expr> children;
    for (const Expr child : schema.children()) {
        children.push_back(fill(child));
    }
    return children.empty() ? schema : schema.withChildren(children);
}

/// An item with a context in it stands for any number of formulas of its shape.
void InstanceMaker::fillItem(Expr schema, std::vector<Expr>& items) {
    constexpr std::array<int, 7> counts{0, 0, 0, 1, 1, 1, 2};
    const std::vector<Expr> contexts =
        kernel::contextIn(schema) ? contextsIn(schema) : std::vector<Expr>();
    for (int left = contexts.empty() ? 1 : counts[sampler_.pick(counts.size())]; left > 0; --left) {
        items.push_back(fill(schema));
        for (const Expr context : contexts) {
            values_.erase(context.head());
        }
    }
}

Expr InstanceMaker::valueOf(Expr name) {
    Expr& value = values_[name.head()];
    if (!value) {
        const Symbol sort = sorts_.emplace(name.head(), name.sort()).first->second;
        value = variables_.contains(name.head()) ? sampler_.variable(sort) : sample(sort);
    }
    return value;
}

Expr InstanceMaker::sample(Symbol sort) {
    if (calculus_.notation.tables().findSort(sort) == nullptr || !sampler_.inhabited(sort)) {
        throw InputError("nothing of the sort " + sort.str() + " can be written in this calculus");
    }
    const bool compound = sampler_.pick(10) < compoundsInTen_;
    return sampler_.expression(sort, !compound ? 0 : sampler_.pick(4) == 0 ? 2 : 1);
}

/// A side condition may hold so seldom that only the values it suggests get past it.
void InstanceMaker::followSuggestions() {
    for (const Condition& condition : rule_.conditions) {
        const auto open = std::find_if(
            condition.operands.rbegin(), condition.operands.rend(), [this](Expr operand) {
                return operand.kind() == Kind::Name && !values_.contains(operand.head());
            });
        if (!condition.load || open == condition.operands.rend() || sampler_.pick(4) == 0) {
            continue;
        }
        if (const Expr value = valueFrom(condition, *open)) {
            values_[open->head()] = value;
        }
    }
}

/// What the condition computes or suggests for `wanted`, once its other operands have values.
Expr InstanceMaker::valueFrom(const Condition& condition, Expr wanted) {
    std::vector<Expr> operands;
    operands.reserve(condition.operands.size());
    for (const Expr operand : condition.operands) {
        operands.push_back(operand == wanted ? Expr() : fill(operand));
    }
    if (computes(condition) && std::ranges::find(operands, Expr()) == operands.end() - 1) {
        operands.back() = Expr::unknown(wanted.sort(), "_wanted");
        const auto anyVariable = [this](Symbol sort, auto...) { return sampler_.variable(sort); };
        const Expr value = substitute(
            operands.back(),
            computedBy(condition, operands, {anyVariable, anyVariable}).value_or(Replacements()));
        return value.hasUnknown() ? Expr() : value;
    }
    const std::vector<Expr> suggested =
        computes(condition) ? std::vector<Expr>() : condition.load().suggest(operands);
    return suggested.empty() ? Expr() : suggested[sampler_.pick(suggested.size())];
}

/// Draws the names of the condition that have no value yet, again and again until it holds.
void InstanceMaker::satisfy(const Condition& condition) {
    constexpr int mostDraws = 20;
    std::vector<Expr> open;
    for (const Expr operand : condition.operands) {
        if (operand.kind() != Kind::Name || operand.head() == kernel::rootVariable()) {
            return;
        }
        open.insert(open.end(), values_.contains(operand.head()) ? 0 : 1, operand);
    }
    const std::unordered_map<Symbol, Expr> before = values_;
    for (int draw = 0; condition.load && !open.empty() && draw < mostDraws; ++draw) {
        const Expr wanted = draw % 2 == 0 ? open.back() : open.front();
        if (const Expr value = valueFrom(condition, wanted)) {
            values_[wanted.head()] = value;
        }
        std::vector<Expr> operands(condition.operands.size());
        std::ranges::transform(condition.operands, operands.begin(),
                               [this](Expr operand) { return valueOf(operand); });
        if (condition.load().objection(operands, calculus_.notation).empty()) {
            return;
        }
        values_ = before;
    }
}

void InstanceMaker::addArguments(Expr goal, Move& move) {
    values_[kernel::rootVariable()] = goal;
    followSuggestions();
    for (const Parameter& parameter : rule_.parameters) {
        const Expr name = Expr::name(parameter.sort, parameter.name);
        if (parameter.variable || parameter.fresh) {
            // The kernel must get the chance to accept a name that is not fresh.
            values_.emplace(parameter.name,
                            sampler_.pick(3) == 0
                                ? Expr::name(parameter.sort, "z" + parameter.name.str())
                                : sampler_.variable(parameter.sort));
        }
        move.arguments.push_back({parameter.name, fill(parameter.shape ? parameter.shape : name)});
    }
    std::vector<int> taken = move.principals;
    for (const Symbol context : rule_.splits) {
        Argument& argument = move.arguments.emplace_back(Argument{context});
        for (int place = 0; place < std::ssize(formulasOf(goal)); ++place) {
            if (std::find(taken.begin(), taken.end(), place) == taken.end() &&
                sampler_.pick(2) == 0) {
                argument.places.push_back(place);
                taken.push_back(place);
            }
        }
    }
}

} // namespace espalier::kit
