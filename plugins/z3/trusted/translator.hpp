#pragma once

#include "trusted/premises.hpp"
#include "worker.hpp"

namespace espalier::smt {

/// Turns formulas into Z3's terms, part by part. Z3 sees numbered symbols, never a user's names.
class Translator {
public:
    /// Z3 is told nothing of a formula in `hidden` but that it has a truth value.
    Translator(Context& context, const Premises& premises, std::unordered_set<Expr> hidden = {});

    /// `expr` must be closed.
    z3::expr operator()(Expr expr);
    z3::expr all(const std::vector<Expr>& formulas);
    /// The top of `expr`, which is no quantifier, over operands that are already translated.
    z3::expr combine(Expr expr, const z3::expr_vector& operands);
    z3::func_decl declare(const lk::Letter& letter);
    /// A constant of the sort of terms, unlike any other.
    z3::expr freshTerm();

private:
    z3::expr translate(Expr expr);
    z3::expr translateAnew(Expr expr);
    z3::expr cell(Expr array, const z3::expr& index);
    z3::expr divide(Expr expr, const z3::expr& dividend, const z3::expr& divisor);
    z3::symbol nextSymbol();

    Context& context_;
    Language language_;
    std::unordered_map<Expr, Expr> restated_;
    std::unordered_set<Expr> hidden_;
    z3::sort termSort_;
    std::unordered_map<Expr, z3::expr> translated_;
    std::map<lk::Letter, z3::func_decl> declared_;
    int symbols_ = 0;
};

} // namespace espalier::smt
