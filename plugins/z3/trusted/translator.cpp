// Both sides number bound variables from the nearest quantifier, so a part reads the same wherever
// it stands, and is translated once. Whatever has no clause here is a symbol about which Z3 knows
// nothing, which can lose a proof but cannot make one.
#include "trusted/translator.hpp"

#include <cassert>

namespace espalier::smt {

Translator::Translator(Context& context, const Premises& premises, std::unordered_set<Expr> hidden)
    : context_(context), language_(premises.language()), restated_(premises.restated()),
      hidden_(std::move(hidden)),
      termSort_(language_.theory != nullptr ? context.z3.int_sort()
                                            : context.z3.uninterpreted_sort("Thing")) {}

z3::symbol Translator::nextSymbol() {
    return context_.z3.str_symbol(("s" + std::to_string(symbols_++)).c_str());
}

z3::expr Translator::freshTerm() {
    return context_.z3.constant(nextSymbol(), termSort_);
}

z3::func_decl Translator::declare(const lk::Letter& letter) {
    auto known = declared_.find(letter);
    if (known == declared_.end()) {
        const std::vector<z3::sort> domain(letter.arity, termSort_);
        const z3::sort range = letter.isPredicate() ? context_.z3.bool_sort() : termSort_;
        known = declared_
                    .emplace(letter,
                             context_.z3.function(nextSymbol(), letter.arity, domain.data(), range))
                    .first;
    }
    return known->second;
}

z3::expr Translator::all(const std::vector<Expr>& formulas) {
    z3::expr_vector parts(context_.z3);
    for (const Expr formula : formulas) {
        parts.push_back((*this)(formula));
    }
    return parts.empty() ? context_.z3.bool_val(true) : z3::mk_and(parts);
}

z3::expr Translator::operator()(Expr expr) {
    assert(expr.looseScopes() == 0);
    return translate(expr);
}

z3::expr Translator::translate(Expr expr) {
    if (const auto known = translated_.find(expr); known != translated_.end()) {
        return known->second;
    }
    context_.checkpoint();
    const z3::expr result = translateAnew(expr);
    return translated_.emplace(expr, result).first->second;
}

z3::expr Translator::translateAnew(Expr expr) {
    z3::context& z3 = context_.z3;
    if (hidden_.contains(expr) || lk::isOpaque(*language_.host, expr)) {
        if (expr.looseScopes() > 0) {
            throw std::runtime_error("the goal is not first-order");
        }
        return z3.constant(nextSymbol(),
                           expr.sort() == lk::words().formula ? z3.bool_sort() : termSort_);
    }
    if (const auto same = restated_.find(expr); same != restated_.end()) {
        return translate(same->second);
    }
    if (language_.theory != nullptr) {
        if (const Expr same = language_.theory->writtenOut(expr)) {
            return translate(same);
        }
        if (expr.is(lk::words().select)) {
            return cell(expr[0], translate(expr[1]));
        }
    }
    if (expr.kind() == Kind::Bound) {
        return z3::to_expr(z3, Z3_mk_bound(z3, expr.index(), termSort_));
    }
    if (lk::isQuantifier(expr)) {
        const z3::expr body = translate(expr[0][0]);
        Z3_sort sort = termSort_;
        Z3_symbol name = z3.str_symbol("bound");
        return z3::to_expr(z3, Z3_mk_quantifier(z3, expr.is(lk::words().forall), 1, 0, nullptr, 1,
                                                &sort, &name, body));
    }
    z3::expr_vector operands(z3);
    for (const Expr operand : expr.operands()) {
        operands.push_back(translate(operand));
    }
    return combine(expr, operands);
}

/// As an argument of a function, an array is its number, of which Z3 knows nothing.
z3::expr Translator::cell(Expr array, const z3::expr& index) {
    if (array.is(lk::words().store)) {
        const z3::expr isChanged = index == translate(array[1]);
        const z3::expr changed = translate(array[2]);
        return z3::ite(isChanged, changed, cell(array[0], index));
    }
    if (array.kind() == Kind::Name) {
        return declare(lk::Letter::cellsOf(array))(index);
    }
    return declare({lk::words().select, array.sort(), Kind::Operator, 2})(translate(array), index);
}

z3::expr Translator::combine(Expr expr, const z3::expr_vector& operands) {
    using lk::Op;
    switch (lk::opOf(expr, language_.theory != nullptr)) {
    case Op::Letter:
    case Op::Store:
        return declare(lk::Letter::of(expr))(operands);
    case Op::True:
        return context_.z3.bool_val(true);
    case Op::False:
        return context_.z3.bool_val(false);
    case Op::Not:
        return !operands[0];
    case Op::And:
        return z3::mk_and(operands);
    case Op::Or:
        return z3::mk_or(operands);
    case Op::Implies:
        return z3::implies(operands[0], operands[1]);
    case Op::Iff:
    case Op::Equal:
        return operands[0] == operands[1];
    case Op::Numeral:
        return context_.z3.int_val(expr.head().str().c_str());
    case Op::Less:
        return operands[0] < operands[1];
    case Op::AtMost:
        return operands[0] <= operands[1];
    case Op::Greater:
        return operands[0] > operands[1];
    case Op::AtLeast:
        return operands[0] >= operands[1];
    case Op::Plus:
        return operands[0] + operands[1];
    case Op::Minus:
        return operands[0] - operands[1];
    case Op::Times:
        return operands[0] * operands[1];
    case Op::Divide:
    case Op::Modulo:
        return divide(expr, operands[0], operands[1]);
    case Op::Negate:
        return -operands[0];
    case Op::Choice:
        return z3::ite(operands[0], operands[1], operands[2]);
    default:
        throw std::runtime_error("the goal is not first-order");
    }
}

/// In SMT-LIB, the quotient and remainder by zero are unknown functions of the dividend. Saying so
/// outright keeps Z3 from its own treatment, whose models do not always satisfy the formula.
z3::expr Translator::divide(Expr expr, const z3::expr& dividend, const z3::expr& divisor) {
    const bool isQuotient = expr.is(lk::words().divide);
    // Some of Z3's procedures are wrong about a negative divisor, so they never see one.
    if (expr[1].kind() == Kind::Numeral && expr[1].head().str().starts_with('-')) {
        const z3::expr magnitude = context_.z3.int_val(expr[1].head().str().c_str() + 1);
        return isQuotient ? -(dividend / magnitude) : z3::mod(dividend, magnitude);
    }
    z3::expr proper = isQuotient ? dividend / divisor : z3::mod(dividend, divisor);
    if (!lk::mayDivideByZero(expr)) {
        return proper;
    }
    z3::expr byZero = declare({expr.head(), expr.sort(), Kind::Operator, 1})(dividend);
    return expr[1].kind() == Kind::Numeral ? byZero : z3::ite(divisor == 0, byZero, proper);
}

} // namespace espalier::smt
