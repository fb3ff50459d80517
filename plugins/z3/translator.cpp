#include "translator.hpp"

namespace espalier::smt {
namespace {

using lk::Op;

class Witnesses {
public:
    explicit Witnesses(const std::vector<Expr>& facts) {
        for (const Expr fact : facts) {
            for (const Expr name :
                 collect(fact, [](Expr part) { return part.kind() == Kind::Name; })) {
                taken_.insert(name.head());
            }
        }
    }

    Expr name(Expr formula, bool asserted) {
        const Op op = lk::opOf(formula);
        if (op == (asserted ? Op::Exists : Op::Forall)) {
            return name(instantiate(formula[0], fresh()), asserted);
        }
        // ∀x. (x = t ⇒ A) says the same as ∃x. (x = t ∧ A).
        if (op == Op::Forall && formula[0][0].is(lk::words().implication) &&
            givesValue(formula[0][0][0])) {
            const Expr instance = instantiate(formula[0], fresh());
            return lk::formula(lk::words().conjunction, {instance[0], name(instance[1], true)});
        }
        if (op != Op::Not && op != Op::And && op != Op::Or && op != Op::Implies) {
            return formula;
        }
        // A part that occurs twice can have the same witnesses both times.
        if (const auto known = done_[asserted].find(formula); known != done_[asserted].end()) {
            return known->second;
        }
        std::vector<Expr> operands;
        for (const Expr operand : formula.operands()) {
            const bool flips = operands.empty() && (op == Op::Not || op == Op::Implies);
            operands.push_back(name(operand, asserted != flips));
        }
        return done_[asserted][formula] = formula.withChildren(operands);
    }

private:
    static bool givesValue(Expr equation) {
        return equation.is(lk::words().equal) && equation[0].kind() == Kind::Bound &&
               equation[1].looseScopes() == 0;
    }

    Expr fresh() {
        Symbol candidate;
        do {
            candidate = "witness " + std::to_string(++count_);
        } while (taken_.contains(candidate));
        return lk::variable(candidate);
    }

    std::set<Symbol> taken_;
    int count_ = 0;
    std::array<std::unordered_map<Expr, Expr>, 2> done_;
};

bool isPlainNumber(Expr term) {
    return term.kind() == Kind::Numeral;
}

} // namespace

std::vector<Expr> denialOf(Expr sequent) {
    std::vector<Expr> facts(sequent[0].operands().begin(), sequent[0].operands().end());
    for (const Expr conclusion : sequent[1].operands()) {
        facts.push_back(lk::formula(lk::words().negation, {conclusion}));
    }
    return facts;
}

std::vector<Expr> withWitnesses(const std::vector<Expr>& facts) {
    Witnesses witnesses(facts);
    std::vector<Expr> named;
    named.reserve(facts.size());
    for (const Expr fact : facts) {
        named.push_back(witnesses.name(fact, true));
    }
    return named;
}

Translator::Translator(Context& context, bool integers)
    : context_(context), integers_(integers),
      termSort_(integers ? context.z3.int_sort() : context.z3.uninterpreted_sort("Thing")) {}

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
    if (const auto known = translated_.find(expr); known != translated_.end()) {
        return known->second;
    }
    context_.checkpoint();
    z3::context& z3 = context_.z3;
    z3::expr result(z3);
    if (expr.kind() == Kind::Bound) {
        result = z3::to_expr(z3, Z3_mk_bound(z3, expr.index(), termSort_));
    } else if (lk::isQuantifier(expr)) {
        traits_.quantified = true;
        const z3::expr body = (*this)(expr[0][0]);
        Z3_sort sort = termSort_;
        Z3_symbol name = z3.str_symbol("bound");
        result = z3::to_expr(z3, Z3_mk_quantifier(z3, expr.is(lk::words().forall), 1, 0, nullptr, 1,
                                                  &sort, &name, body));
    } else {
        z3::expr_vector operands(z3);
        for (const Expr operand : expr.operands()) {
            operands.push_back((*this)(operand));
        }
        result = combine(expr, operands);
    }
    translated_.emplace(expr, result);
    return result;
}

z3::expr Translator::combine(Expr expr, const z3::expr_vector& operands) {
    switch (lk::opOf(expr, integers_)) {
    case Op::Letter:
        traits_.functions = traits_.functions || !operands.empty();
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
        traits_.nonlinear =
            traits_.nonlinear || (!isPlainNumber(expr[0]) && !isPlainNumber(expr[1]));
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
    traits_.divides = true;
    // Some of Z3's procedures are wrong about a negative divisor, so they never see one.
    if (isPlainNumber(expr[1]) && expr[1].head().str().starts_with('-')) {
        const z3::expr magnitude = context_.z3.int_val(expr[1].head().str().c_str() + 1);
        return expr.is(lk::words().divide) ? -(dividend / magnitude) : z3::mod(dividend, magnitude);
    }
    z3::expr proper = expr.is(lk::words().divide) ? dividend / divisor : z3::mod(dividend, divisor);
    if (isPlainNumber(expr[1]) && expr[1].head() != "0") {
        return proper;
    }
    traits_.functions = true;
    divisors_.push_back(expr[1]);
    z3::expr byZero = declare({expr.head(), expr.sort(), Kind::Operator, 1})(dividend);
    if (isPlainNumber(expr[1])) {
        return byZero;
    }
    traits_.nonlinear = true;
    return z3::ite(divisor == 0, byZero, proper);
}

} // namespace espalier::smt
