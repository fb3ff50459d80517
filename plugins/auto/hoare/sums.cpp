#include "hoare/sums.hpp"

#include <numeric>

namespace espalier::automation::programs {
namespace {

/// With these, no sum of an expression's numerals overflows.
constexpr std::size_t longestNumeral = 9;
constexpr long long largestFactor = 1'000;

/// The terms whose coefficients have this sign, and then the constant. Absent if there are none.
Expr sideOf(const Sum& sum, int sign, long long constant = 0) {
    const lk::Vocabulary& w = lk::words();
    Expr side;
    for (const auto& [term, coefficient] : sum.terms) {
        const long long factor = coefficient * sign;
        if (factor > 0) {
            const Expr product = factor == 1 ? term : lk::term(w.times, {numeralFor(factor), term});
            side = side ? lk::term(w.plus, {side, product}) : product;
        }
    }
    if (!side || constant == 0) {
        return side;
    }
    return lk::term(constant > 0 ? w.plus : w.minus, {side, numeralFor(std::abs(constant))});
}

long long commonFactor(const Sum& sum) {
    long long factor = 0;
    for (const auto& [term, coefficient] : sum.terms) {
        factor = std::gcd(factor, coefficient);
    }
    return factor;
}

/// The constant is rounded down.
Sum dividedBy(Sum sum, long long factor) {
    for (auto& [term, coefficient] : sum.terms) {
        coefficient /= factor;
    }
    sum.constant = (sum.constant - (sum.constant % factor + factor) % factor) / factor;
    return sum;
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
        formula = Sum::difference(formula).isZero();
    } else if (isComparison(formula)) {
        return asBound(asserted ? formula : opposite(formula)).value().isNotNegative();
    }
    return asserted ? formula : negation(formula);
}

} // namespace

std::optional<long long> smallValueOf(Expr term) {
    if (term.kind() != Kind::Numeral || term.head().str().size() > longestNumeral) {
        return {};
    }
    return std::stoll(term.head().str());
}

Expr numeralFor(long long value) {
    return lk::numeral(std::to_string(value));
}

Sum Sum::difference(Expr comparison) {
    Sum sum;
    sum.add(comparison[0], 1);
    sum.add(comparison[1], -1);
    return sum;
}

void Sum::add(Expr term, long long coefficient) {
    const lk::Op op = lk::opOf(term);
    const bool modest = std::abs(coefficient) <= largestFactor;
    if (const auto value = smallValueOf(term); value && modest) {
        constant += coefficient * *value;
    } else if (op == lk::Op::Plus || op == lk::Op::Minus) {
        add(term[0], coefficient);
        add(term[1], op == lk::Op::Plus ? coefficient : -coefficient);
    } else if (op == lk::Op::Negate) {
        add(term[0], -coefficient);
    } else if (op == lk::Op::Times && modest && (smallValueOf(term[0]) || smallValueOf(term[1]))) {
        const std::size_t number = smallValueOf(term[0]) ? 0 : 1;
        add(term[1 - number], coefficient * *smallValueOf(term[number]));
    } else {
        auto entry = std::find_if(terms.begin(), terms.end(),
                                  [term](const auto& one) { return one.first == term; });
        entry = entry == terms.end() ? terms.emplace(entry, term, 0) : entry;
        entry->second += coefficient;
        if (entry->second == 0) {
            terms.erase(entry);
        }
    }
}

Sum Sum::plus(long long amount) const {
    return {terms, constant + amount};
}

Sum Sum::negated() const {
    Sum result{terms, -constant};
    for (auto& [term, coefficient] : result.terms) {
        coefficient = -coefficient;
    }
    return result;
}

long long Sum::coefficientOf(Expr term) const {
    const auto entry = std::find_if(terms.begin(), terms.end(),
                                    [term](const auto& one) { return one.first == term; });
    return entry == terms.end() ? 0 : entry->second;
}

bool Sum::hasTermsOf(const Sum& other) const {
    return std::is_permutation(terms.begin(), terms.end(), other.terms.begin(), other.terms.end());
}

Expr Sum::isZero() const {
    const long long factor = commonFactor(*this);
    if (factor == 0 || constant % factor != 0) {
        return lk::truthValue(factor == 0 && constant == 0);
    }
    const Sum sum = dividedBy(terms.front().second > 0 ? *this : negated(), factor);
    const Expr right = sideOf(sum, -1, -sum.constant);
    return lk::formula(lk::words().equal,
                       {sideOf(sum, 1), right ? right : numeralFor(-sum.constant)});
}

Expr Sum::isNotNegative() const {
    const lk::Vocabulary& w = lk::words();
    if (terms.empty()) {
        return lk::truthValue(constant >= 0);
    }
    const Sum sum = dividedBy(*this, commonFactor(*this));
    const bool strict = sum.constant == -1;
    const long long slack = strict ? 0 : sum.constant;
    const Expr smaller = sideOf(sum, -1);
    if (!smaller) {
        return lk::formula(strict ? w.greater : w.atLeast, {sideOf(sum, 1), numeralFor(-slack)});
    }
    const Expr greater = sideOf(sum, 1, slack);
    return lk::formula(strict ? w.less : w.atMost,
                       {smaller, greater ? greater : numeralFor(slack)});
}

std::optional<Sum> asBound(Expr formula) {
    if (!isComparison(formula) || formula.is(lk::words().equal)) {
        return {};
    }
    const bool upwards = formula.is(lk::words().greater) || formula.is(lk::words().atLeast);
    const bool strict = formula.is(lk::words().greater) || formula.is(lk::words().less);
    const Sum difference = Sum::difference(formula);
    return (upwards ? difference : difference.negated()).plus(strict ? -1 : 0);
}

Expr shortened(Expr expr) {
    const lk::Vocabulary& w = lk::words();
    Formulas operands;
    for (const Expr operand : expr.operands()) {
        operands.push_back(shortened(operand));
    }
    expr = operands.empty() ? expr : expr.withChildren(operands);
    if (!expr.is(w.plus) && !expr.is(w.minus)) {
        return expr;
    }
    Sum sum;
    sum.add(expr, 1);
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
