// A recursion ends if some measure of the arguments falls at each call and has a floor, or several
// do so in turn, as in a dictionary's order. Then just one function satisfies the definition, so
// assuming it proves nothing false. Z3 is not asked, so that a goal is read alike everywhere.
#include "theory/definition.hpp"
#include "theory/inequalities.hpp"

namespace espalier::lk {
namespace {

/// A formula, and the truth value that it is assumed to have.
using Assumptions = std::vector<std::pair<Expr, bool>>;

Expr comparison(Symbol id, Expr a, Expr b) {
    return formula(id, {a, b});
}

/// What holds of a part that counts as a variable; absent if nothing is known.
Expr lawOf(Expr part) {
    const Vocabulary& w = words();
    const Expr zero = numeral("0");
    if (part.is(w.choice)) {
        return both(implication(part[0], equation(part, part[1])),
                    formula(w.disjunction, {part[0], equation(part, part[2])}));
    }
    if (!part.is(w.divide) && !part.is(w.modulo)) {
        return {};
    }
    const Expr remainder = term(w.modulo, {part[0], part[1]});
    const auto below = [&](Expr bound) {
        return implication(
            comparison(w.less, zero, bound),
            both(comparison(w.atMost, zero, remainder), comparison(w.less, remainder, bound)));
    };
    if (part.is(w.modulo)) {
        return both(below(part[1]), below(term(w.negate, {part[1]})));
    }
    if (part[1].kind() == Kind::Numeral && part[1] != zero) {
        return equation(part[0], term(w.plus, {term(w.times, {part[1], part}), remainder}));
    }
    return implication(
        both(comparison(w.less, zero, part[0]), comparison(w.less, numeral("1"), part[1])),
        both(comparison(w.atMost, zero, part), comparison(w.less, part, part[0])));
}

/// Takes assumptions apart case by case, down to inequalities.
class Refuter {
public:
    /// True only if they cannot all hold.
    bool refutes(Assumptions pending, Inequalities known = {}, std::vector<Expr> met = {}) {
        while (!pending.empty() && --work_ > 0) {
            const auto [next, truth] = pending.back();
            pending.pop_back();
            const Op op = opOf(next);
            if (op == (truth ? Op::False : Op::True)) {
                return true;
            }
            if (const std::vector<Assumptions> cases = casesOf(next, truth); cases.size() == 1) {
                pending.insert(pending.end(), cases[0].begin(), cases[0].end());
            } else if (!cases.empty()) {
                return areContradictory(known) ||
                       std::all_of(cases.begin(), cases.end(), [&](const Assumptions& one) {
                           Assumptions all = pending;
                           all.insert(all.end(), one.begin(), one.end());
                           return refutes(std::move(all), known, met);
                       });
            }
            for (Linear& sum : inequalitiesOf(next, truth)) {
                for (const auto& [part, coefficient] : sum.terms) {
                    if (const Expr law = lawOf(part);
                        law && std::count(met.begin(), met.end(), part) == 0) {
                        met.push_back(part);
                        pending.insert(pending.begin(), {law, true});
                    }
                }
                known.push_back(std::move(sum));
            }
        }
        return work_ > 0 && areContradictory(std::move(known));
    }

private:
    static std::vector<Assumptions> casesOf(Expr formula, bool truth) {
        const Op op = opOf(formula);
        if (op == Op::Not) {
            return {{{formula[0], !truth}}};
        }
        if (op == Op::Equal && !truth) {
            return {{{comparison(words().less, formula[0], formula[1]), true}},
                    {{comparison(words().less, formula[1], formula[0]), true}}};
        }
        if (op != Op::And && op != Op::Or && op != Op::Implies) {
            return {};
        }
        const std::pair first{formula[0], truth != (op == Op::Implies)};
        const std::pair second{formula[1], truth};
        return (op == Op::And) == truth ? std::vector<Assumptions>{{first, second}}
                                        : std::vector<Assumptions>{{first}, {second}};
    }

    /// For one definition, so that reading a goal stays quick.
    int work_ = 200'000;
};

struct RecursiveCall {
    Expr call;
    /// Unless these hold, its value makes no difference.
    Assumptions guards;
};

void findCalls(Expr expr, const Letter& function, Assumptions& guards, int depth,
               std::vector<RecursiveCall>& calls) {
    if (expr.kind() == Kind::Scope) {
        findCalls(instantiate(expr, reservedName("any", depth)), function, guards, depth + 1,
                  calls);
        return;
    }
    if (Letter::of(expr) == function) {
        calls.push_back({expr, guards});
    }
    const Op op = opOf(expr);
    for (std::size_t i = 0; i < expr.operands().size(); ++i) {
        const bool guarded =
            i > 0 && (op == Op::Choice || op == Op::And || op == Op::Or || op == Op::Implies);
        if (guarded) {
            guards.emplace_back(expr[0], i == 1 && op != Op::Or);
        }
        findCalls(expr[i], function, guards, depth, calls);
        if (guarded) {
            guards.pop_back();
        }
    }
}

/// Each number among the parameters with its negation and size, sums of two, and what the tests
/// compare. None has a call but `len`, so each means the same before the function is defined.
std::vector<Expr> measuresFor(const Definition& definition, const Theory& theory) {
    const Vocabulary& w = words();
    std::vector<Expr> numbers;
    std::vector<Expr> measures;
    for (std::size_t i = 0; i < definition.takesArray.size(); ++i) {
        if (const Expr one = definition.head[i]; !definition.takesArray[i]) {
            const Expr negative = term(w.negate, {one});
            measures.insert(measures.end(), {one, negative,
                                             term(w.choice, {comparison(w.less, one, numeral("0")),
                                                             negative, one})});
            for (const Expr other : numbers) {
                measures.insert(measures.end(),
                                {term(w.plus, {one, other}), term(w.minus, {one, other}),
                                 term(w.minus, {other, one})});
            }
            numbers.push_back(one);
        }
    }
    for (const Expr test : collect(definition.body, [](Expr part) {
             return part.looseScopes() == 0 && !inequalitiesOf(part, true).empty();
         })) {
        if (!contains(test, [&theory](Expr part) {
                return part.kind() == Kind::Call && !theory.isLength(part);
            })) {
            measures.insert(measures.end(),
                            {term(w.minus, {test[0], test[1]}), term(w.minus, {test[1], test[0]})});
        }
    }
    return measures;
}

} // namespace

Expr callThatMayNotEnd(const Definition& definition, const Theory& theory) {
    const Vocabulary& w = words();
    std::vector<RecursiveCall> calls;
    Assumptions guards;
    findCalls(definition.body, Letter::of(definition.head), guards, 0, calls);
    Refuter refuter;
    const auto shows = [&refuter](const RecursiveCall& each, Expr claim) {
        Assumptions all = each.guards;
        all.emplace_back(claim, false);
        return refuter.refutes(std::move(all));
    };
    const Expr floor = numeral("-1000000000000");
    const std::vector<Expr> measures = measuresFor(definition, theory);
    for (auto measure = measures.begin(); measure != measures.end() && !calls.empty();) {
        const auto compared = [&](Symbol id, const RecursiveCall& each) {
            return comparison(id, definition.at(each.call, *measure), *measure);
        };
        const bool settlesSome = std::all_of(calls.begin(), calls.end(),
                                             [&](const RecursiveCall& each) {
                                                 return shows(each, compared(w.atMost, each));
                                             }) &&
                                 std::erase_if(calls, [&](const RecursiveCall& each) {
                                     return shows(each, both(compared(w.less, each),
                                                             comparison(w.less, floor, *measure)));
                                 }) > 0;
        measure = settlesSome ? measures.begin() : measure + 1;
    }
    return calls.empty() ? Expr() : calls.front().call;
}

} // namespace espalier::lk
