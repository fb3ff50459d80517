#include "espalier/kernel/matcher.hpp"

#include "espalier/error.hpp"

#include <algorithm>

namespace espalier::kernel {
namespace {

/// Throws Obstacle if `variable` stands in reach of a command that assigns to it, or to a name in
/// `value`. A command reaches over all of the nearest part that is not made by a connective.
void requireNoInterference(Expr part, Expr variable, Expr value, const Calculus& calculus) {
    Expr name;
    const auto isAffected = [=](Expr each) {
        return each.kind() == Kind::Name && (each == variable || occurs(each, value));
    };
    const Expr command = findPart(part, [&](Expr each) {
        const auto [first, last] = calculus.assignedSlots.equal_range(each.head());
        return each.kind() == Kind::Operator && std::any_of(first, last, [&](const auto& slot) {
                   return static_cast<bool>(name = findPart(each[slot.second], isAffected));
               });
    });
    if (!command || !occurs(variable, part)) {
        return;
    }
    for (Expr operand : part.operands()) {
        operand = operand.kind() == Kind::Scope ? operand[0] : operand;
        if (operand.sort() != part.sort() || command.sort() == part.sort()) {
            throw Obstacle({Failure::Cause::SubstitutesUnderCommand, {}, command, name});
        }
        requireNoInterference(operand, variable, value, calculus);
    }
}

} // namespace

Symbol innerPlaces() {
    static const Symbol name = "inner-places";
    return name;
}

Expr Matcher::operator[](Symbol variable) const {
    const auto found =
        std::ranges::find(bindings_.rbegin(), bindings_.rend(), variable, &Binding::variable);
    return found == bindings_.rend() ? Expr() : found->value;
}

Symbol Matcher::typedName(Symbol variable) const {
    const auto found = std::ranges::find(bindings_, variable, &Binding::variable);
    return found == bindings_.end() ? Symbol() : found->typedName;
}

bool Matcher::match(Expr schema, Expr expr) {
    if (schema.sort() != expr.sort() &&
        (schema.kind() != Kind::Context || expr.kind() != Kind::List)) {
        return false;
    }
    if (schema.kind() == Kind::List) {
        return expr.kind() == Kind::List && matchList(schema, expr);
    }
    if (schema.kind() == Kind::Name || schema.kind() == Kind::Context) {
        const Expr known = (*this)[schema.head()];
        if (!known) {
            bind(schema.head(), expr);
        } else if (known != expr) {
            equations_.emplace_back(schema, expr);
            return known.hasUnknown() || expr.hasUnknown();
        }
        return true;
    }
    if (schema.kind() == Kind::Scope || schema.kind() == Kind::Substitution ||
        schema.kind() == Kind::Application || expr.kind() == Kind::Unknown) {
        equations_.emplace_back(schema, expr);
        return true;
    }
    if (expr.kind() == Kind::Numeral && schema.is(Expr::sign())) {
        return match(schema[0], schema.withChildren({&expr, 1}));
    }
    // A schema with hints asks for them; one without is blind to them.
    const auto parts = schema.hints().empty() ? expr.operands() : expr.children();
    return schema.kind() == expr.kind() && schema.head() == expr.head() &&
           (schema.hints().empty() || schema.label() == expr.label()) &&
           std::equal(schema.children().begin(), schema.children().end(), parts.begin(),
                      parts.end(), [this](Expr part, Expr value) { return match(part, value); });
}

/// Each formula goes to one item. A context takes any number, and any other item exactly one.
bool Matcher::matchList(Expr schema, Expr list) {
    const auto items = schema.operands();
    std::vector<std::vector<Expr>> taken(items.size());
    int last = 0;
    for (const Expr formula : list.operands()) {
        if (items.size() > 1 && chosen_ == choices_.size()) {
            throw Obstacle({Failure::Cause::ChoiceNeeded, {}, schema});
        }
        const int item = items.size() > 1 ? choices_[chosen_++] : 0;
        if (item < (list.isSequence() ? last : 0) || item >= std::ssize(items) ||
            (items[item].kind() != Kind::Context &&
             (!taken[item].empty() || !match(items[item], formula)))) {
            return false;
        }
        taken[last = item].push_back(formula);
    }
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (items[i].kind() == Kind::Context ? !match(items[i], list.withChildren(taken[i]))
                                             : taken[i].empty()) {
            return false;
        }
    }
    return true;
}

Expr Matcher::evaluate(Expr function, Expr equations) {
    Rewriting rewriting{equations};
    return evaluate(function, rewriting);
}

Expr Matcher::evaluateAll(Expr expr, Expr equations) {
    std::vector<Expr> children;
    for (const Expr child : expr.children()) {
        children.push_back(evaluateAll(child, equations));
    }
    const Expr whole = children.empty() ? expr : expr.withChildren(children);
    return whole.kind() == Kind::Operator ? evaluate(whole, equations) : whole;
}

Expr Matcher::evaluate(Expr function, Rewriting& rewriting) {
    for (const Expr equation : rewriting.equations.operands()) {
        Matcher values;
        values.rewriting_ = &rewriting;
        if (!values.match(equation[0], function)) {
            continue;
        }
        if (!values.finish()) {
            throw Obstacle({Failure::Cause::UnknownInFunction, {}, function});
        }
        if (--rewriting.steps < 0 || --rewriting.depth < 0) {
            throw LimitError("the equations of a function do not come to an end");
        }
        const Expr value = values.build(equation[1]);
        ++rewriting.depth;
        return value;
    }
    return function;
}

bool Matcher::matchScope(Expr schema, Expr scope) {
    if (scope.kind() != Kind::Scope) {
        return false;
    }
    Expr variable = (*this)[schema.label()];
    if (!variable) {
        variable = Expr::name(schema.sort(), placeholderMark + schema.label().str());
        bindings_.push_back(
            {schema.label(), variable, scope.label().empty() ? "x" : scope.label()});
    }
    return variable.kind() == Kind::Name && variable.sort() == scope.sort() &&
           !occurs(variable, scope) && match(schema[0], instantiate(scope, variable));
}

std::optional<std::vector<Matcher::Equation>> Matcher::takeEquations() {
    std::vector<Equation> remaining;
    // NOLINTNEXTLINE(modernize-loop-convert): it grows.
    for (std::size_t i = 0; i < equations_.size(); ++i) {
        const auto [schema, expr] = equations_[i];
        if (schema.kind() != Kind::Scope) {
            remaining.emplace_back(schema, expr);
        } else if (!matchScope(schema, expr)) {
            return std::nullopt;
        }
    }
    equations_.clear();
    return remaining;
}

bool Matcher::finish() {
    const auto equations = takeEquations();
    return equations && std::all_of(equations->begin(), equations->end(), [this](Equation each) {
               return build(each.first) == each.second;
           });
}

Expr Matcher::build(Expr schema) const {
    switch (schema.kind()) {
    case Kind::Name:
    case Kind::Context:
        return (*this)[schema.head()];
    case Kind::Scope:
        return buildScope(schema);
    case Kind::Substitution:
        return buildSubstitution(schema);
    case Kind::Application: {
        const Expr function = build(schema[0]);
        return function ? evaluate(function, schema.hints()[0]) : Expr();
    }
    default:
        break;
    }
    std::vector<Expr> children;
    for (const Expr part : schema.children()) {
        const Expr child = build(part);
        if (!child) {
            return {};
        }
        const bool spliced = schema.kind() == Kind::List && child.kind() == Kind::List;
        const std::span<const Expr> parts = spliced ? child.operands() : std::span(&child, 1);
        children.insert(children.end(), parts.begin(), parts.end());
    }
    const Expr built = schema.children().empty() ? schema : schema.withChildren(children);
    return rewriting_ != nullptr && built.kind() == Kind::Operator ? evaluate(built, *rewriting_)
                                                                   : built;
}

Expr Matcher::buildScope(Expr schema) const {
    const Expr variable = (*this)[schema.label()];
    const Expr body = build(schema[0]);
    if (!body || !variable || variable.kind() != Kind::Name) {
        return {};
    }
    const Symbol typed = typedName(schema.label());
    if (typed.empty() && body.hasUnknown()) {
        throw Obstacle({Failure::Cause::BindsInUnknown, variable.head()});
    }
    return Expr::scope(variable.sort(), typed.empty() ? variable.head() : typed,
                       abstract(body, variable)[0]);
}

Expr Matcher::buildSubstitution(Expr schema) const {
    const Expr body = build(schema[0]);
    const Expr value = build(schema[1]);
    const Expr variable = build(schema[2]);
    if (!body || !value || !variable || variable.kind() != Kind::Name ||
        variable.sort() != value.sort()) {
        return {};
    }
    if (typedName(schema[2].head()).empty() && body.hasUnknown()) {
        throw Obstacle({Failure::Cause::SubstitutesInUnknown, variable.head()});
    }
    // To put a name for all occurrences of another is only to rename it, unless both occur.
    if (calculus_ != nullptr && !calculus_->assignedSlots.empty() && value != variable &&
        (value.kind() != Kind::Name || occurs(value, body))) {
        requireNoInterference(body, variable, value, *calculus_);
    }
    const Expr result = substitute(body, {{variable, value}});
    return schema.hints().empty() ? result : evaluateAll(result, schema.hints()[0]);
}

bool Matcher::leaks(Expr expr) const {
    return std::any_of(bindings_.begin(), bindings_.end(), [expr](const Binding& binding) {
        return !binding.typedName.empty() && occurs(binding.value, expr);
    });
}

} // namespace espalier::kernel
