#include "rewriting.hpp"

#include "espalier/lk_signature.hpp"

#include <algorithm>

namespace espalier::tasks {
namespace {

constexpr int largestToType = 1'000;
constexpr std::size_t mostClausesOnTheWay = 2'000;

[[noreturn]] void refuseAsTooLong() {
    throw LimitError("the answer that Espalier finds is too long to type");
}

Expr joinedBy(Symbol connective, Expr left, Expr right) {
    const Expr whole = left ? lk::formula(connective, {left, right}) : right;
    if (whole.size() > largestToType) {
        refuseAsTooLong();
    }
    return whole;
}

Expr inNnf(Expr formula, bool positive) {
    const lk::Vocabulary& w = lk::words();
    const Symbol both = positive ? w.conjunction : w.disjunction;
    const Symbol either = positive ? w.disjunction : w.conjunction;
    const lk::Op op = lk::opOf(formula);
    switch (op) {
    case lk::Op::True:
    case lk::Op::False:
        return lk::truthValue((op == lk::Op::True) == positive);
    case lk::Op::Not:
        return inNnf(formula[0], !positive);
    case lk::Op::And:
    case lk::Op::Or:
    case lk::Op::Implies:
        return joinedBy(op == lk::Op::And ? both : either,
                        inNnf(formula[0], positive != (op == lk::Op::Implies)),
                        inNnf(formula[1], positive));
    case lk::Op::Iff:
        return joinedBy(both, inNnf(lk::formula(w.implication, {formula[0], formula[1]}), positive),
                        inNnf(lk::formula(w.implication, {formula[1], formula[0]}), positive));
    case lk::Op::Forall:
    case lk::Op::Exists:
        return lk::formula(
            (op == lk::Op::Forall) == positive ? w.forall : w.exists,
            {Expr::scope(w.term, formula[0].label(), inNnf(formula[0][0], positive))});
    default:
        return positive ? formula : lk::formula(w.negation, {formula});
    }
}

/// The quantifiers of a formula in negation normal form, outermost first.
class Prefix {
public:
    explicit Prefix(Expr whole)
        : taken_(collect(whole, [](Expr part) { return part.kind() == Kind::Name; })) {}

    Expr takeFrom(Expr formula) {
        if (lk::isQuantifier(formula)) {
            const Expr variable = lk::variable(freshName(formula[0].label(), taken_));
            taken_.push_back(variable);
            quantifiers_.emplace_back(formula.head(), variable);
            return takeFrom(instantiate(formula[0], variable));
        }
        if (!formula.is(lk::words().conjunction) && !formula.is(lk::words().disjunction)) {
            return formula;
        }
        const Expr left = takeFrom(formula[0]);
        return lk::formula(formula.head(), {left, takeFrom(formula[1])});
    }

    [[nodiscard]] Expr before(Expr matrix) const {
        for (auto each = quantifiers_.rbegin(); each != quantifiers_.rend(); ++each) {
            matrix = lk::formula(each->first, {abstract(matrix, each->second)});
        }
        return matrix;
    }

private:
    std::vector<Expr> taken_;
    std::vector<std::pair<Symbol, Expr>> quantifiers_;
};

using Clause = std::vector<Expr>;

bool hasLiteral(const Clause& clause, Expr literal) {
    return std::ranges::find(clause, literal) != clause.end();
}

/// Leaves out a clause with opposite literals, and any that another makes needless.
void addClause(std::vector<Clause>& clauses, const Clause& clause) {
    const auto within = [](const Clause& part, const Clause& whole) {
        return std::ranges::all_of(part, [&whole](Expr each) { return hasLiteral(whole, each); });
    };
    if (std::ranges::any_of(
            clause, [&clause](Expr each) { return hasLiteral(clause, inNnf(each, false)); }) ||
        std::ranges::any_of(clauses, [&](const Clause& old) { return within(old, clause); })) {
        return;
    }
    std::erase_if(clauses, [&](const Clause& old) { return within(clause, old); });
    clauses.push_back(clause);
}

/// `outer` joins the clauses, and the other connective the literals of each.
std::vector<Clause> clausesOf(Expr matrix, Symbol outer) {
    const lk::Vocabulary& w = lk::words();
    if (matrix.is(w.truth) || matrix.is(w.falsity)) {
        return std::vector<Clause>(matrix.is(w.truth) == (outer == w.conjunction) ? 0 : 1);
    }
    if (!matrix.is(w.conjunction) && !matrix.is(w.disjunction)) {
        return {{matrix}};
    }
    std::vector<Clause> left = clausesOf(matrix[0], outer);
    const std::vector<Clause> right = clausesOf(matrix[1], outer);
    if (matrix.is(outer)) {
        for (const Clause& clause : right) {
            addClause(left, clause);
        }
        return left;
    }
    if (left.size() * right.size() > mostClausesOnTheWay) {
        refuseAsTooLong();
    }
    std::vector<Clause> product;
    for (const Clause& first : left) {
        for (const Clause& second : right) {
            Clause both = first;
            std::ranges::copy_if(second, std::back_inserter(both),
                                 [&first](Expr each) { return !hasLiteral(first, each); });
            addClause(product, both);
        }
    }
    return product;
}

Expr inClauses(Expr matrix, bool conjunctive) {
    const lk::Vocabulary& w = lk::words();
    const Symbol outer = conjunctive ? w.conjunction : w.disjunction;
    Expr whole;
    for (const Clause& clause : clausesOf(matrix, outer)) {
        Expr part;
        for (const Expr literal : clause) {
            part = joinedBy(conjunctive ? w.disjunction : w.conjunction, part, literal);
        }
        whole = joinedBy(outer, whole, part ? part : lk::truthValue(!conjunctive));
    }
    return whole ? whole : lk::truthValue(conjunctive);
}

} // namespace

Expr inShape(Expr formula, Shape shape) {
    if (shape == Shape::Any) {
        return formula;
    }
    formula = inNnf(formula, true);
    if (shape == Shape::Nnf) {
        return formula;
    }
    Prefix prefix(formula);
    const Expr matrix = prefix.takeFrom(formula);
    return prefix.before(shape == Shape::Prenex ? matrix : inClauses(matrix, shape == Shape::Cnf));
}

} // namespace espalier::tasks
