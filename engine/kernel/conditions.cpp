#include "espalier/kernel/conditions.hpp"

#include <algorithm>
#include <cassert>

namespace espalier::kernel {
namespace {

using Cause = Failure::Cause;

/// The goal or the other value that `variable` occurs in, if any.
Expr mentionOf(Expr variable, Symbol parameter, Expr goal, const Move& move) {
    if (occurs(variable, goal)) {
        return goal;
    }
    for (const Argument& other : move.arguments) {
        if (other.name != parameter && other.value && occurs(variable, other.value)) {
            return other.value;
        }
    }
    return {};
}

bool isCompound(Expr expr) {
    return expr.kind() == Kind::Operator && std::ranges::any_of(expr.operands(), [expr](Expr part) {
               return part.sort() == expr.sort() || part.kind() == Kind::Scope;
           });
}

} // namespace

Symbol rootVariable() {
    static const Symbol name = "the root goal";
    return name;
}

std::vector<Expr> operandsOf(const Condition& condition, const Matcher& values) {
    std::vector<Expr> operands(condition.operands.size());
    std::transform(condition.operands.begin(), condition.operands.end(), operands.begin(),
                   [&values](Expr operand) { return values.build(operand); });
    return operands;
}

std::optional<Failure> checkCondition(const Condition& condition, const Matcher& values, Expr goal,
                                      const Move& move, const Calculus& calculus) {
    const std::vector<Expr> operands = operandsOf(condition, values);
    if (std::ranges::any_of(operands, std::logical_not<>())) {
        return Failure{Cause::ConditionLacksValue, condition.test};
    }
    const Expr first = operands.front();
    const Expr last = operands.back();
    const auto failIf = [&](bool fails, Cause cause, Expr second, std::string text = {}) {
        return fails ? std::optional(Failure{cause, {}, first, second, std::move(text)})
                     : std::nullopt;
    };
    if (condition.load) {
        const std::string objection = calculus.objection(condition, operands);
        return failIf(!objection.empty(), Cause::PluginObjects, last, objection);
    }
    const std::string& test = condition.test.str();
    if (test == "variable" || (test == "fresh" && !mayBeVariable(first))) {
        return failIf(!mayBeVariable(first), Cause::NoVariable, last);
    }
    if (test == "fresh") {
        const Expr mention = mentionOf(first, condition.operands[0].head(), goal, move);
        return failIf(static_cast<bool>(mention), Cause::NotFresh, mention);
    }
    if (test == "atom") {
        return failIf(isCompound(first), Cause::NoAtom, last);
    }
    if (test == "absent") {
        return failIf(occurs(first, last), Cause::NotAbsent, last);
    }
    assert(test == "distinct");
    return failIf(first == last, Cause::NotDistinct, last);
}

} // namespace espalier::kernel
