#include "samples.hpp"

#include "espalier/lk.hpp"

namespace espalier::books {

Samples::Values Samples::evaluate(Expr expr) {
    const lk::Vocabulary& words = lk::words();
    allowance_.spend(1);
    if (expr.kind() == Kind::Bound) {
        return bound_.at(bound_.size() - 1 - expr.index());
    }
    if (!expr.operands().empty() && expr[0].kind() == Kind::Scope) {
        return quantify(expr);
    }
    std::vector<Values> parts;
    parts.reserve(expr.operands().size());
    for (const Expr operand : expr.operands()) {
        parts.push_back(evaluate(operand));
    }
    if (expr.is(words.truth) || expr.is(words.falsity)) {
        return expr.is(words.truth) ? ~Values() : Values();
    }
    if (expr.is(words.negation)) {
        return ~parts[0];
    }
    if (expr.is(words.conjunction)) {
        return parts[0] & parts[1];
    }
    if (expr.is(words.disjunction)) {
        return parts[0] | parts[1];
    }
    if (expr.is(words.implication)) {
        return ~parts[0] | parts[1];
    }
    if (expr.is(words.equivalence) || expr.is(words.equal)) {
        return ~(parts[0] ^ parts[1]);
    }
    return lookUp(expr, 0, parts, 1);
}

Samples::Values Samples::quantify(Expr formula) {
    bound_.emplace_back();
    const Values first = evaluate(formula[0][0]);
    bound_.back().set();
    const Values second = evaluate(formula[0][0]);
    bound_.pop_back();
    return formula.is(lk::words().forall) ? first & second : first | second;
}

Samples::Values Samples::lookUp(Expr expr, std::size_t operand,
                                const std::vector<Values>& arguments, std::size_t row) {
    allowance_.spend(1);
    if (operand < arguments.size()) {
        const Values first = lookUp(expr, operand + 1, arguments, 2 * row);
        const Values second = lookUp(expr, operand + 1, arguments, 2 * row + 1);
        return (first & ~arguments[operand]) | (second & arguments[operand]);
    }
    const auto [entry, isNew] = tables_.try_emplace({expr.head().hash(), row});
    constexpr std::size_t word = 64;
    for (std::size_t filled = 0; isNew && filled < entry->second.size(); filled += word) {
        entry->second = (entry->second << word) | Values(random_());
    }
    return entry->second;
}

} // namespace espalier::books
