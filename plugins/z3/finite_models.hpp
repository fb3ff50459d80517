#pragma once

#include "questions.hpp"

namespace espalier::smt {

/// Looks for finite structures in which a sequent is false, with all its letters uninterpreted.
class FiniteModels {
public:
    FiniteModels(Context& context, const Host& host, Expr sequent);

    /// Tries each size in turn. Absent only if it gives up.
    std::optional<Countermodel> smallest();
    /// Takes turns between looking for a proof and for a model.
    Result decide();

private:
    /// A part of a formula, with its instances so far by the values of its free variables.
    struct Part {
        /// Bit i is the bound variable with index i.
        std::uint64_t free = 0;
        std::vector<Part*> operands;
        Expr expr;
        std::unordered_map<std::uint64_t, z3::expr> instances;
    };

    Part& partFor(Expr expr);
    [[nodiscard]] static double instanceCount(const Part& whole, int size);
    z3::expr instance(Part& part);
    [[nodiscard]] z3::expr isAmong(const z3::expr& term, std::size_t count) const;
    z3::expr encode(int size);
    /// Sets `found_` if there is a model of this size.
    Satisfiable attempt(int size, Effort effort);
    std::optional<Countermodel> tabulate(const z3::model& model, const z3::expr_vector& elements);
    [[nodiscard]] bool fits(int size) const;

    Context& context_;
    Notation notation_;
    lk::Signature signature_;
    std::vector<Expr> facts_;
    Problem problem_;
    Translator& translate_;
    std::unordered_map<Expr, Part> parts_;
    z3::expr_vector elements_;
    std::vector<int> bound_;
    /// The terms met while encoding, each of which must be an element.
    z3::expr_vector terms_;
    std::optional<Countermodel> found_;
};

} // namespace espalier::smt
