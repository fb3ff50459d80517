// A quantifier over the integers cannot be evaluated case by case, so Z3 decides it. Z3 must be
// left no freedom in doing so: every letter is replaced by what the model says of it. A function
// given by a table becomes a case distinction around the atom in which it is applied.
#include "grounding.hpp"

namespace espalier::lk {
namespace {

/// A use of a letter whose arguments have no letters, if there is one.
Expr innermostLetter(Expr expr, const Theory& theory) {
    if (expr.kind() == Kind::Scope) {
        throw Undecided("a conditional term has a quantifier without bounds in it or around it");
    }
    for (const Expr operand : expr.operands()) {
        if (const Expr found = innermostLetter(operand, theory)) {
            return found;
        }
    }
    return opOf(expr) == Op::Letter && !theory.defines(expr) ? expr : Expr();
}

/// The conditions under which `use` has each of its values. The last has no condition.
std::vector<Meaning::Case> casesOf(Expr use, const Meaning& meaning) {
    const Vocabulary& w = words();
    std::vector<Meaning::Case> cases;
    for (const Meaning::Point& point : meaning.points) {
        Expr condition;
        bool possible = true;
        for (std::size_t i = 0; i < point.arguments.size(); ++i) {
            if (use[i].kind() == Kind::Numeral) {
                possible = possible && use[i] == point.arguments[i];
            } else {
                const Expr same = formula(w.equal, {use[i], point.arguments[i]});
                condition = condition ? formula(w.conjunction, {condition, same}) : same;
            }
        }
        if (possible) {
            cases.push_back({condition, point.value});
            if (!condition) {
                return cases;
            }
        }
    }
    Replacements arguments;
    for (std::size_t i = 0; i < meaning.parameters.size(); ++i) {
        arguments.emplace_back(meaning.parameters[i], use[i]);
    }
    for (const auto& [condition, value] : meaning.cases) {
        cases.push_back({substitute(condition, arguments), substitute(value, arguments)});
    }
    cases.push_back({Expr(), substitute(meaning.otherwise, arguments)});
    return cases;
}

class Grounder {
public:
    Grounder(const Interpretation& interpretation, const Theory& theory, Budget& budget)
        : interpretation_(interpretation), theory_(theory), budget_(budget) {}

    Expr operator()(Expr expr) {
        const Op op = opOf(expr);
        if (expr.kind() != Kind::Scope && (op < Op::True || op >= Op::Equal)) {
            return atom(expr, 0);
        }
        std::vector<Expr> operands;
        for (const Expr operand : expr.operands()) {
            operands.push_back((*this)(operand));
        }
        return expr.withChildren(operands);
    }

private:
    Expr atom(Expr expr, int depth) {
        const Vocabulary& w = words();
        budget_.spend(expr.size());
        for (Expr use = innermostLetter(expr, theory_); use; use = innermostLetter(expr, theory_)) {
            std::vector<Meaning::Case> cases =
                casesOf(use, interpretation_.meanings.at(Letter::of(use)));
            budget_.spend(expr.size() + cases.size());
            if (cases.size() == 1) {
                expr = replaced(expr, use, cases.front().value);
                continue;
            }
            splits_ += cases.size();
            if (splits_ > maxSplits || depth > maxDepth) {
                throw Undecided("the model's tables make too many cases under a quantifier");
            }
            Expr result;
            for (auto one = cases.rbegin(); one != cases.rend(); ++one) {
                const Expr here = atom(replaced(expr, use, one->value), depth + 1);
                result = !result ? here
                                 : formula(w.conjunction,
                                           {formula(w.implication, {one->condition, here}),
                                            formula(w.disjunction, {one->condition, result})});
            }
            return result;
        }
        return expr;
    }

    static constexpr std::size_t maxSplits = 50'000;
    static constexpr int maxDepth = 200;

    const Interpretation& interpretation_;
    const Theory& theory_;
    Budget& budget_;
    std::size_t splits_ = 0;
};

} // namespace

Expr replaced(Expr expr, Expr part, Expr value) {
    if (expr == part) {
        return value;
    }
    if (expr.size() <= part.size()) {
        return expr;
    }
    std::vector<Expr> operands;
    for (const Expr operand : expr.operands()) {
        operands.push_back(replaced(operand, part, value));
    }
    return expr.withChildren(operands);
}

Expr withoutLetters(Expr formula, const Interpretation& interpretation, const Theory& theory,
                    Budget& budget) {
    try {
        return Grounder(interpretation, theory, budget)(formula);
    } catch (const LimitError&) {
        throw Undecided("with the model's tables written in, the formula is too large");
    }
}

} // namespace espalier::lk
