#include "hoare/sums.hpp"

namespace espalier::automation::programs {
namespace {

using lk::Integer;

/// The terms whose coefficients have this sign, and then the constant. Absent if there are none.
Expr sideOf(const Linear& sum, int sign, const Integer& constant = 0) {
    const lk::Vocabulary& w = lk::words();
    Expr side;
    for (const auto& [term, coefficient] : sum.terms) {
        const Integer factor = coefficient * sign;
        if (factor > 0) {
            const Expr product = factor == 1 ? term : lk::term(w.times, {numeralFor(factor), term});
            side = side ? lk::term(w.plus, {side, product}) : product;
        }
    }
    if (!side || constant == 0) {
        return side;
    }
    return lk::term(constant > 0 ? w.plus : w.minus, {side, numeralFor(abs(constant))});
}

Expr tidiedAs(Expr formula, bool asserted) {
    const lk::Vocabulary& w = lk::words();
    const lk::Op op = lk::opOf(formula);
    if (op == lk::Op::Not) {
        return tidiedAs(formula[0], !asserted);
    }
    if (op == lk::Op::And || op == lk::Op::Or || op == lk::Op::Implies) {
        return lk::formula((op == lk::Op::And) == asserted ? w.conjunction : w.disjunction,
                           {tidiedAs(formula[0], asserted != (op == lk::Op::Implies)),
                            tidiedAs(formula[1], asserted)});
    }
    if (op == lk::Op::Equal) {
        formula = isZero(Linear::difference(formula));
    } else if (isComparison(formula)) {
        return isNotNegative(Linear::bound(formula, asserted).value());
    }
    return asserted ? formula : negation(formula);
}

} // namespace

std::optional<long long> smallValueOf(Expr term) {
    constexpr std::size_t longestNumeral = 9;
    if (term.kind() != Kind::Numeral || term.head().str().size() > longestNumeral) {
        return {};
    }
    return std::stoll(term.head().str());
}

Expr numeralFor(const Integer& value) {
    return lk::numeral(value.str());
}

Expr isZero(const Linear& given) {
    const Integer factor = given.commonFactor();
    if (factor == 0 || given.constant % factor != 0) {
        return lk::truthValue(factor == 0 && given.constant == 0);
    }
    const Linear sum = given.times(given.terms.front().second > 0 ? 1 : -1).tightened();
    const Expr right = sideOf(sum, -1, -sum.constant);
    return lk::formula(lk::words().equal,
                       {sideOf(sum, 1), right ? right : numeralFor(-sum.constant)});
}

Expr isNotNegative(const Linear& given) {
    const lk::Vocabulary& w = lk::words();
    if (given.terms.empty()) {
        return lk::truthValue(given.constant >= 0);
    }
    const Linear sum = given.tightened();
    const bool strict = sum.constant == -1;
    const Integer slack = strict ? 0 : sum.constant;
    const Expr smaller = sideOf(sum, -1);
    if (!smaller) {
        return lk::formula(strict ? w.greater : w.atLeast, {sideOf(sum, 1), numeralFor(-slack)});
    }
    const Expr greater = sideOf(sum, 1, slack);
    return lk::formula(strict ? w.less : w.atMost,
                       {smaller, greater ? greater : numeralFor(slack)});
}

Expr shortened(Expr expr) {
    const lk::Vocabulary& w = lk::words();
    Formulas operands;
    for (const Expr operand : expr.operands()) {
        operands.push_back(shortened(operand));
    }
    expr = operands.empty() ? expr : expr.withChildren(operands);
    if (expr.is(w.select) && expr[0].is(w.store)) {
        const Linear apart = Linear::difference(equation(expr[1], expr[0][1]));
        return !apart.terms.empty()  ? expr
               : apart.constant == 0 ? expr[0][2]
                                     : shortened(lk::term(w.select, {expr[0][0], expr[1]}));
    }
    if (!expr.is(w.plus) && !expr.is(w.minus) && !expr.is(w.times)) {
        return expr;
    }
    const Linear sum = Linear::of(expr);
    const Expr added = sideOf(sum, 1, sum.constant);
    const Expr taken = sideOf(sum, -1);
    Expr gathered = added ? added : numeralFor(sum.constant);
    gathered = taken ? lk::term(w.minus, {gathered, taken}) : gathered;
    return gathered.size() < expr.size() ? gathered : expr;
}

Expr tidied(Expr formula) {
    return tidiedAs(formula, true);
}

} // namespace espalier::automation::programs
