#include "hoare/formulas.hpp"

#include <fmt/core.h>

namespace espalier::automation::programs {

Expr opposite(Expr formula) {
    const lk::Vocabulary& w = lk::words();
    switch (lk::opOf(formula)) {
    case lk::Op::Not:
        return formula[0];
    case lk::Op::Less:
        return lk::formula(w.atLeast, {formula[0], formula[1]});
    case lk::Op::AtMost:
        return lk::formula(w.greater, {formula[0], formula[1]});
    case lk::Op::Greater:
        return lk::formula(w.atMost, {formula[0], formula[1]});
    case lk::Op::AtLeast:
        return lk::formula(w.less, {formula[0], formula[1]});
    default:
        return negation(formula);
    }
}

Expr universal(Expr variable, Symbol shown, Expr body) {
    return lk::formula(lk::words().forall,
                       {Expr::scope(lk::words().term, shown, abstract(body, variable)[0])});
}

Expr restricted(Expr formula, Expr guard) {
    const Expr scope = formula[0];
    return formula.withChildren(
        std::array{scope.withChildren(std::array{implication(guard, scope[0])})});
}

bool isComparison(Expr formula) {
    return formula.is(lk::words().equal) || lk::isOrder(lk::opOf(formula));
}

Formulas comparisonsIn(Expr formula) {
    return collect(formula,
                   [](Expr part) { return isComparison(part) && part.looseScopes() == 0; });
}

Formulas variablesOf(Expr expr) {
    return collect(expr, isQuantity);
}

bool isAmong(Expr expr, const Formulas& list) {
    return std::find(list.begin(), list.end(), expr) != list.end();
}

void addNew(Formulas& list, const Formulas& more) {
    for (const Expr one : more) {
        if (!isAmong(one, list)) {
            list.push_back(one);
        }
    }
}

bool isNonlinearTerm(Expr term) {
    const lk::Op op = lk::opOf(term);
    return (op == lk::Op::Divide || op == lk::Op::Modulo ||
            (op == lk::Op::Times && term[0].kind() != Kind::Numeral)) &&
           term[1].kind() != Kind::Numeral;
}

bool isNonlinear(Expr expr) {
    return lk::contains(expr, isNonlinearTerm);
}

bool isPlainArithmetic(Expr expr) {
    return !lk::contains(expr, [](Expr part) {
        return lk::isQuantifier(part) || part.is(lk::words().select) ||
               part.is(lk::words().choice) || part.is(hoare::words().assignCell) ||
               (lk::opOf(part) == lk::Op::Letter && !isQuantity(part));
    });
}

Expr withParts(Expr command, const std::function<Expr(Expr)>& change) {
    if (const Expr inner = unwrapped(command)) {
        return wrapped(change(inner), command.label(), command.hints()[0]);
    }
    Formulas children(command.children().begin(), command.children().end());
    for (Expr& child : children) {
        if (child.sort() == hoare::words().command) {
            child = change(child);
        }
    }
    return command.withChildren(children);
}

Expr withEach(Expr program, bool (*wanted)(Expr), const std::function<Expr(Expr)>& change) {
    const Expr whole =
        withParts(program, [&](Expr part) { return withEach(part, wanted, change); });
    return wanted(whole) && !unwrapped(whole) ? change(whole) : whole;
}

Expr withoutAssertions(Expr program) {
    return withParts(hoare::bare(program), withoutAssertions);
}

Expr auxiliaryVariable(std::string_view purpose, int number) {
    return lk::variable(fmt::format("{}`{}", purpose, number));
}

} // namespace espalier::automation::programs
