// Z3 and the evaluator know only the integers. A goal in the domain `naturals` is put to them as
// the formulas that say the same of the integers from 0 on. Both verdicts on such a goal rest on
// this.
#pragma once

#include "espalier/lk_theory.hpp"

#include <unordered_map>

namespace espalier::lk {

inline bool speaksOfNaturals(Expr root) {
    return domainOf(root) == words().naturals;
}

/// The subtraction that stops at 0. The theory of every root over the naturals defines it.
inline Expr stoppedDifference(Expr a, Expr b) {
    return Expr::call(words().term, reservedName("difference", 0).head(), std::array{a, b});
}

/// Gives the expression that has the same value over the integers, where no letter is negative.
class IntoIntegers {
public:
    Expr operator()(Expr expr) {
        if (const auto known = done_.find(expr); known != done_.end()) {
            return known->second;
        }
        const Expr result = translate(expr);
        return done_[expr] = result;
    }

private:
    Expr translate(Expr expr) {
        const Vocabulary& w = words();
        // No text is read as these two here. Since substitution takes −(−1) for 1, the sign of
        // numerals is sound only as one that changes nothing.
        if (expr.is(w.negate)) {
            return (*this)(expr[0]);
        }
        if (expr.kind() == Kind::Numeral && hasSign(expr)) {
            return Expr::numeral(expr.sort(), expr.head().str().substr(1));
        }
        if (expr.is(w.plainNegate)) {
            return numeral("0");
        }
        if (isQuantifier(expr)) {
            const Expr body = formula(expr.is(w.forall) ? w.implication : w.conjunction,
                                      {atLeastZero(Expr::bound(w.term, 0)), (*this)(expr[0][0])});
            return formula(expr.head(), {expr[0].withChildren({&body, 1})});
        }
        std::vector<Expr> children(expr.children().begin(), expr.children().end());
        for (std::size_t i = 0; i < expr.operands().size(); ++i) {
            children[i] = (*this)(children[i]);
        }
        const Expr whole = children.empty() ? expr : expr.withChildren(children);
        return whole.is(w.minus)        ? stoppedDifference(whole[0], whole[1])
               : mayDivideByZero(whole) ? stoppedDifference(whole, numeral("0"))
                                        : whole;
    }

    std::unordered_map<Expr, Expr> done_;
};

/// That `use`, a letter or a cell, is not negative whatever its operands from `first` on are.
inline Expr neverNegative(Expr use, std::size_t first) {
    std::vector<Expr> operands(use.operands().begin(), use.operands().end());
    for (std::size_t i = first; i < operands.size(); ++i) {
        operands[i] = Expr::bound(words().term, static_cast<int>(i - first));
    }
    Expr fact = atLeastZero(use.withChildren(operands));
    for (std::size_t i = first; i < operands.size(); ++i) {
        fact = formula(words().forall, {Expr::scope(words().term, "k", fact)});
    }
    return fact;
}

/// That the variables, cells and functions of `formulas` are not negative. `IntoIntegers` has made
/// those. Leaving one out could lose a proof, but not make one.
inline std::vector<Expr> naturalFacts(const std::vector<Expr>& formulas, const Theory& theory) {
    const Vocabulary& w = words();
    const std::vector<Expr> arrays = theory.arraysOf(Expr::list(formulas));
    const auto isArray = [&arrays](Expr name) { return std::ranges::count(arrays, name) > 0; };
    std::vector<Expr> facts;
    for (Expr part : partsOf(formulas, &theory)) {
        if (part.is(w.select) && isArray(withoutUpdates(part[0]))) {
            part = term(w.select, {withoutUpdates(part[0]), part[1]});
            facts.push_back(part.looseScopes() == 0 ? atLeastZero(part) : neverNegative(part, 1));
        } else if (theory.defines(part)) {
            for (const Expr argument : part.operands()) {
                if (const Expr name = withoutUpdates(argument); isArray(name)) {
                    facts.push_back(neverNegative(term(w.select, {name, name}), 1));
                }
            }
            if (part.sort() == w.term && part.looseScopes() == 0) {
                facts.push_back(atLeastZero(part));
            }
        } else if (part.sort() == w.term && opOf(part) == Op::Letter && !isArray(part)) {
            facts.push_back(part.looseScopes() == 0 ? atLeastZero(part) : neverNegative(part, 0));
        }
    }
    return facts;
}

/// The sequent over the integers that is valid if this one is over the naturals.
inline Expr sequentOverIntegers(Expr goal, const Theory& theory) {
    goal = IntoIntegers()(goal);
    std::vector<Expr> left = naturalFacts(formulasOf(goal), theory);
    left.insert(left.end(), goal[0].operands().begin(), goal[0].operands().end());
    return sequent(left, {goal[1].operands().begin(), goal[1].operands().end()});
}

} // namespace espalier::lk
