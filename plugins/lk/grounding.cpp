// Before Z3 is asked about a formula in a structure, every letter is replaced by what the structure
// says of it. What is left is a sentence of arithmetic and defined functions.
#include "integer_structure.hpp"

namespace espalier::lk {
namespace {

Expr literalFor(const Integer& value, Symbol sort) {
    return sort == words().term ? numeral(value.str()) : truthValue(value != 0);
}

/// Of terms or of formulas.
Expr ifThenElse(Expr test, Expr then, Expr otherwise) {
    const Vocabulary& w = words();
    if (then.sort() == w.term) {
        return term(w.choice, {test, then, otherwise});
    }
    return formula(w.conjunction, {formula(w.implication, {test, then}),
                                   formula(w.disjunction, {test, otherwise})});
}

/// The entry of `table` for these arguments, or else `otherwise`.
Expr lookedUp(const std::map<std::vector<Integer>, Integer>& table,
              const std::vector<Expr>& arguments, Expr otherwise) {
    for (const auto& [point, value] : table) {
        Expr test;
        bool possible = true;
        for (std::size_t i = 0; i < point.size(); ++i) {
            const Expr wanted = numeral(point[i].str());
            if (arguments[i].kind() == Kind::Numeral) {
                possible = possible && arguments[i] == wanted;
            } else {
                const Expr same = equation(arguments[i], wanted);
                test = test ? formula(words().conjunction, {test, same}) : same;
            }
        }
        const Expr entry = literalFor(value, otherwise.sort());
        if (possible && entry != otherwise) {
            otherwise = test ? ifThenElse(test, entry, otherwise) : entry;
        }
    }
    return otherwise;
}

} // namespace

class IntegerStructure::Grounder {
public:
    Grounder(IntegerStructure& structure, bool withDivisionByZero)
        : structure_(structure), withDivisionByZero_(withDivisionByZero) {}

    Expr operator()(Expr expr) {
        if (const auto known = done_.find(expr); known != done_.end()) {
            return known->second;
        }
        structure_.budget_.spend();
        const Expr result = ground(expr);
        return done_[expr] = result;
    }

private:
    Expr ground(Expr expr) {
        const Definition* definition = structure_.theory_.find(expr);
        if (structure_.isLengthOfArray(expr)) {
            return structure_.literalOf(lengthOf(withoutUpdates(expr[0])));
        }
        if (expr.is(words().select)) {
            return cell(expr[0], (*this)(expr[1]));
        }
        if (definition != nullptr && definition->takesArrays()) {
            if (const Expr same = structure_.theory_.writtenOut(expr)) {
                return (*this)(same);
            }
            if (expr.looseScopes() > 0) {
                throw Undecided(
                    "it applies a function to an array under a quantifier without bounds");
            }
            return structure_.literalOf(expr);
        }
        std::vector<Expr> operands;
        for (const Expr operand : expr.operands()) {
            operands.push_back((*this)(operand));
        }
        if (definition == nullptr && opOf(expr) == Op::Letter) {
            return operands.empty() ? structure_.literalOf(expr)
                                    : applied(Letter::of(expr), operands);
        }
        const Expr whole = operands.empty() ? expr : expr.withChildren(operands);
        if (!withDivisionByZero_ || !mayDivideByZero(whole)) {
            return whole;
        }
        const DivisionByZero& results = structure_.byZero_.at(opOf(whole));
        return ifThenElse(
            equation(whole[1], numeral("0")),
            lookedUp(results.byDividend, {whole[0]}, numeral(results.otherwise.str())), whole);
    }

    Expr cell(Expr array, Expr index) {
        if (array.is(words().store)) {
            return ifThenElse(equation(index, (*this)(array[1])), (*this)(array[2]),
                              cell(array[0], index));
        }
        if (array.kind() != Kind::Name || structure_.locals_.contains(array)) {
            throw Undecided("a definition has a quantifier without bounds over an array");
        }
        return applied(Letter::cellsOf(array), {index});
    }

    Expr applied(const Letter& letter, const std::vector<Expr>& arguments) {
        const Function& function = structure_.functionFor(letter);
        const Meaning& meaning = structure_.interpretation_.meanings.at(letter);
        Replacements values;
        for (std::size_t i = 0; i < meaning.parameters.size(); ++i) {
            values.emplace_back(meaning.parameters[i], arguments[i]);
        }
        Expr rest = meaning.otherwise;
        for (auto one = meaning.cases.rbegin(); one != meaning.cases.rend(); ++one) {
            rest = ifThenElse(one->condition, one->value, rest);
        }
        structure_.budget_.spend(function.points.size());
        return lookedUp(function.points, arguments, substitute(rest, values));
    }

    IntegerStructure& structure_;
    bool withDivisionByZero_;
    std::unordered_map<Expr, Expr> done_;
};

Expr IntegerStructure::grounded(Expr formula, bool withDivisionByZero) {
    try {
        return Grounder(*this, withDivisionByZero)(formula);
    } catch (const LimitError&) {
        throw Undecided("with the model's tables written in, the formula is too large");
    }
}

Expr IntegerStructure::literalOf(Expr expr) {
    return literalFor(valueOf(expr), expr.sort());
}

} // namespace espalier::lk
