#include "theory/linear.hpp"

namespace espalier::lk {
namespace {

constexpr std::size_t mostInequalities = 400;
constexpr std::size_t longestNumeral = 60;

Linear differenceOf(Expr greater, Expr smaller, int gap) {
    Linear sum = Linear::of(greater);
    sum.add(Linear::of(smaller), -1);
    sum.constant -= gap;
    return sum;
}

/// 2x − 1 ≥ 0 says that x − 1 ≥ 0.
Linear tightened(Linear sum) {
    Integer divisor = 0;
    for (const auto& [part, coefficient] : sum.terms) {
        divisor = gcd(divisor, coefficient);
    }
    if (divisor > 1) {
        for (auto& [part, coefficient] : sum.terms) {
            coefficient /= divisor;
        }
        sum.constant = sum.constant / divisor - (sum.constant % divisor < 0 ? 1 : 0);
    }
    return sum;
}

/// Gathers what must hold for `formula` to have this truth value. `named` gets a new name for each
/// variable whose quantifier it passes.
void gatherGuards(Expr formula, bool truth, std::vector<Expr>& named, Inequalities& guards) {
    const Op op = opOf(formula);
    if (op == Op::Not) {
        gatherGuards(formula[0], !truth, named, guards);
    } else if (op == (truth ? Op::And : Op::Or) || (op == Op::Implies && !truth)) {
        gatherGuards(formula[0], truth || op == Op::Implies, named, guards);
        gatherGuards(formula[1], truth, named, guards);
    } else if (op == (truth ? Op::Exists : Op::Forall)) {
        named.push_back(variable("ranged\n" + std::to_string(named.size())));
        gatherGuards(instantiate(formula[0], named.back()), truth, named, guards);
    } else {
        const Inequalities more = inequalitiesOf(formula, truth);
        guards.insert(guards.end(), more.begin(), more.end());
    }
}

} // namespace

Linear Linear::of(Expr term) {
    const Op op = opOf(term);
    Linear sum;
    if (op == Op::Numeral && term.head().str().size() <= longestNumeral) {
        sum.constant = Integer(term.head().str());
        return sum;
    }
    if (op == Op::Plus || op == Op::Minus) {
        sum = of(term[0]);
        sum.add(of(term[1]), op == Op::Plus ? 1 : -1);
        return sum;
    }
    if (op == Op::Negate) {
        sum.add(of(term[0]), -1);
        return sum;
    }
    if (op == Op::Times) {
        const Linear left = of(term[0]);
        const Linear right = of(term[1]);
        if (left.terms.empty() || right.terms.empty()) {
            sum.add(left.terms.empty() ? right : left,
                    left.terms.empty() ? left.constant : right.constant);
            return sum;
        }
    }
    sum.terms.emplace_back(term, 1);
    return sum;
}

void Linear::add(const Linear& other, const Integer& factor) {
    constant += other.constant * factor;
    for (const auto& [part, coefficient] : other.terms) {
        const auto place =
            std::find_if(terms.begin(), terms.end(), [wanted = part](const auto& own) {
                return own.first == wanted || own.first.hash() > wanted.hash();
            });
        if (place != terms.end() && place->first == part) {
            place->second += coefficient * factor;
        } else {
            terms.emplace(place, part, coefficient * factor);
        }
    }
    std::erase_if(terms, [](const auto& own) { return own.second == 0; });
}

Integer Linear::coefficientOf(Expr part) const {
    const auto found = std::find_if(terms.begin(), terms.end(),
                                    [part](const auto& own) { return own.first == part; });
    return found == terms.end() ? 0 : found->second;
}

Expr Linear::written() const {
    Expr sum;
    const auto append = [&sum](Expr part) { sum = sum ? term(words().plus, {sum, part}) : part; };
    for (const auto& [part, coefficient] : terms) {
        append(coefficient == 1 ? part : term(words().times, {numeral(coefficient.str()), part}));
    }
    if (constant != 0 || !sum) {
        append(numeral(constant.str()));
    }
    return sum;
}

Inequalities inequalitiesOf(Expr formula, bool truth) {
    const Op op = opOf(formula);
    if (op == Op::Equal && truth) {
        return {differenceOf(formula[0], formula[1], 0), differenceOf(formula[1], formula[0], 0)};
    }
    if (op < Op::Less || op > Op::AtLeast) {
        return {};
    }
    const std::size_t greater = (op == Op::Less || op == Op::AtMost) == truth ? 1 : 0;
    const bool strict = (op == Op::Less || op == Op::Greater) == truth;
    return {differenceOf(formula[greater], formula[1 - greater], strict ? 1 : 0)};
}

Inequalities eliminated(const Inequalities& known, Expr part) {
    Inequalities rest;
    std::copy_if(known.begin(), known.end(), std::back_inserter(rest),
                 [part](const Linear& sum) { return sum.coefficientOf(part) == 0; });
    for (const Linear& lower : known) {
        const Integer up = lower.coefficientOf(part);
        for (auto upper = known.begin();
             up > 0 && upper != known.end() && rest.size() < mostInequalities; ++upper) {
            if (const Integer down = upper->coefficientOf(part); down < 0) {
                Linear sum;
                sum.add(lower, -down);
                sum.add(*upper, up);
                rest.push_back(tightened(std::move(sum)));
            }
        }
    }
    return rest;
}

bool areContradictory(Inequalities known) {
    std::transform(known.begin(), known.end(), known.begin(), tightened);
    for (;;) {
        std::erase_if(known,
                      [](const Linear& sum) { return sum.terms.empty() && sum.constant >= 0; });
        if (known.empty() || std::any_of(known.begin(), known.end(),
                                         [](const Linear& sum) { return sum.terms.empty(); })) {
            return !known.empty();
        }
        known = eliminated(known, known.front().terms.front().first);
    }
}

std::optional<Range> rangeOf(Expr quantified) {
    std::vector<Expr> named;
    Inequalities guards;
    gatherGuards(quantified, quantified.is(words().exists), named, guards);
    std::erase_if(guards, [&named](const Linear& sum) {
        return std::any_of(sum.terms.begin(), sum.terms.end(), [&named](const auto& each) {
            return std::any_of(named.begin(), named.end(), [part = each.first](Expr name) {
                return part != name && occurs(name, part);
            });
        });
    });
    for (const Expr inner : std::span(named).subspan(1)) {
        guards = eliminated(guards, inner);
    }
    Range range;
    for (const Linear& guard : guards) {
        const Integer coefficient = guard.coefficientOf(named[0]);
        if (coefficient == 0) {
            continue;
        }
        Linear rest;
        rest.add(guard, coefficient > 0 ? -1 : 1);
        rest.add(Linear::of(named[0]), abs(coefficient));
        // Rounding down keeps an upper bound exact, and only widens a lower one.
        (coefficient > 0 ? range.lowest : range.highest)
            .push_back(
                abs(coefficient) == 1
                    ? rest.written()
                    : term(words().divide, {rest.written(), numeral(abs(coefficient).str())}));
    }
    return range.lowest.empty() || range.highest.empty() ? std::nullopt : std::optional(range);
}

} // namespace espalier::lk
