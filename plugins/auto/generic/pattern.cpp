#include "generic/pattern.hpp"

#include <algorithm>

namespace espalier::automation::generic {

bool matches(Matcher& values, Expr pattern, Expr value) {
    try {
        return values.match(pattern, value) && finishSoFar(values);
    } catch (const kernel::Obstacle&) {
        return false;
    }
}

const Condition* suggesterOf(const Rule& rule, const Parameter& parameter) {
    const auto found = std::ranges::find_if(rule.conditions, [&parameter](const Condition& each) {
        return each.load && each.operands.back().head() == parameter.name;
    });
    return found == rule.conditions.end() ? nullptr : &*found;
}

bool fits(Expr pattern, Expr value) {
    Matcher values;
    return matches(values, pattern, value);
}

bool contains(Expr expr, Kind kind) {
    return !collect(expr, [kind](Expr part) { return part.kind() == kind; }).empty();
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
