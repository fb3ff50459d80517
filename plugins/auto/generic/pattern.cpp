#include "generic/pattern.hpp"

#include "espalier/moves.hpp"

#include <algorithm>

namespace espalier::automation::generic {

Expr Bindings::operator[](Symbol variable) const {
    for (const auto& [name, value] : values_) {
        if (name == variable) {
            return value;
        }
    }
    return {};
}

bool Bindings::bind(Symbol variable, Expr value) {
    if (const Expr known = (*this)[variable]) {
        return known == value;
    }
    values_.emplace_back(variable, value);
    return true;
}

bool Bindings::match(Expr pattern, Expr value) {
    if (pattern.kind() == Kind::Name || pattern.kind() == Kind::Context) {
        return bind(pattern.head(), value);
    }
    if (pattern.kind() == Kind::Substitution) {
        return true;
    }
    if (pattern.kind() != value.kind()) {
        return false;
    }
    if (pattern.kind() == Kind::Scope) {
        if (!(*this)[pattern.label()]) {
            bind(pattern.label(), Expr::name(value.sort(), "\x02" + pattern.label().str()));
            typedNames_.emplace_back(pattern.label(), value.label());
        }
        return match(pattern[0], instantiate(value, (*this)[pattern.label()]));
    }
    if (pattern.head() != value.head() || pattern.operands().size() != value.operands().size()) {
        return false;
    }
    for (std::size_t i = 0; i < pattern.operands().size(); ++i) {
        if (!match(pattern[i], value[i])) {
            return false;
        }
    }
    return true;
}

Expr Bindings::fill(Expr pattern) const {
    if (pattern.kind() == Kind::Name || pattern.kind() == Kind::Context) {
        return (*this)[pattern.head()];
    }
    std::vector<Expr> parts;
    for (const Expr child : pattern.children()) {
        parts.push_back(fill(child));
        if (!parts.back()) {
            return {};
        }
    }
    if (pattern.kind() == Kind::Substitution) {
        return substitute(parts[0], {{parts[2], parts[1]}});
    }
    if (pattern.kind() == Kind::Scope) {
        const Expr variable = (*this)[pattern.label()];
        if (!variable || variable.kind() != Kind::Name) {
            return {};
        }
        Symbol typed = variable.head();
        for (const auto& [name, typedName] : typedNames_) {
            typed = name == pattern.label() ? typedName : typed;
        }
        return Expr::scope(variable.sort(), typed, abstract(parts[0], variable)[0]);
    }
    return parts.empty() ? pattern : pattern.withChildren(parts);
}

bool Bindings::hasStandIn(Symbol variable) const {
    const Expr value = (*this)[variable];
    return value && value.kind() == Kind::Name && value.head().str() == "\x02" + variable.str();
}

void Bindings::replaceStandIn(Symbol variable, Expr value) {
    const Replacements replacement{{(*this)[variable], value}};
    for (auto& [name, known] : values_) {
        known = substitute(known, replacement);
    }
}

bool Bindings::leaksInto(Expr formula) const {
    return std::any_of(typedNames_.begin(), typedNames_.end(), [&](const auto& entry) {
        return hasStandIn(entry.first) && occurs((*this)[entry.first], formula);
    });
}

bool Bindings::satisfy(const Condition& condition, const Notation& notation) const {
    std::vector<Expr> operands;
    for (const Expr operand : condition.operands) {
        operands.push_back(fill(operand));
        if (!operands.back()) {
            return false;
        }
    }
    if (condition.load) {
        return condition.load().objection(operands, notation).empty();
    }
    const std::string& test = condition.test.str();
    if (test == "variable") {
        return operands[0].kind() == Kind::Name;
    }
    if (test == "atom") {
        const Expr whole = operands[0];
        return whole.kind() != Kind::Operator ||
               std::none_of(whole.operands().begin(), whole.operands().end(), [whole](Expr part) {
                   return part.sort() == whole.sort() || part.kind() == Kind::Scope;
               });
    }
    if (test == "absent") {
        return !occurs(operands[0], operands[1]);
    }
    return test != "distinct" || operands[0] != operands[1];
}

bool fits(Expr pattern, Expr value) {
    return Bindings().match(pattern, value);
}

bool contains(Expr expr, Kind kind) {
    return !collect(expr, [kind](Expr part) { return part.kind() == kind; }).empty();
}

Expr contextIn(Expr pattern) {
    const auto found = collect(pattern, [](Expr part) { return part.kind() == Kind::Context; });
    return found.empty() ? Expr() : found.front();
}

std::set<Symbol> variablesOf(Expr pattern) {
    std::set<Symbol> variables;
    if (pattern.kind() == Kind::Name) {
        variables.insert(pattern.head());
    } else if (pattern.kind() == Kind::Scope) {
        variables.insert(pattern.label());
    }
    if (pattern.kind() != Kind::Substitution) {
        for (const Expr operand : pattern.operands()) {
            variables.merge(variablesOf(operand));
        }
    }
    return variables;
}

std::vector<Expr> formulasAt(Expr judgement, std::size_t side) {
    const Expr operand = judgement[side];
    if (operand.kind() != Kind::List) {
        return {operand};
    }
    return {operand.operands().begin(), operand.operands().end()};
}

} // namespace espalier::automation::generic
