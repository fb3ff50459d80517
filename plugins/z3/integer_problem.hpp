#pragma once

#include "draft.hpp"
#include "trusted/problem.hpp"

namespace espalier::smt {

/// The most that one strategy gets before Z3 gives up: half a minute on a usual machine.
inline constexpr Effort utmostEffort = 102'400'000;

/// Formulas over the integers that are all to be true, and a model once one is found.
class IntegerProblem {
public:
    IntegerProblem(Context& context, Draft draft);

    [[nodiscard]] const Traits& traits() const { return traits_; }

    Finding solveInKeptSolver();
    /// Tries the strategies that suit it by turns, with growing effort up to `most` each.
    Finding solve(Effort most);

    // These need a model.

    /// Avoids division by zero if it can, and makes the letters of `expressions` small. True if
    /// their values are then the least possible.
    bool tidy(const std::vector<Expr>& expressions);
    /// A numeral or truth value, or absent.
    Expr valueOf(Expr expr);
    /// The values of the letters of `goal`. Absent if Z3 gives one in terms that LK lacks.
    std::optional<Countermodel> describe(Expr goal);

private:
    Finding attempt(const Method& method);
    /// What `method` is to assume of the factors in `problem`; absent if nothing.
    std::optional<z3::expr> limitsFor(const Method& method, Problem& problem) const;
    /// The draft with what `extend` adds to it; absent if that is nothing.
    std::optional<Problem> extended(const std::function<void(Draft&)>& extend) const;

    Context& context_;
    Traits traits_;
    Draft draft_;
    Problem problem_;
    /// The problem's formula with the draft's wishes.
    z3::expr wanted_;
    /// The one that found the model.
    Method method_;
    std::optional<z3::model> model_;
};

} // namespace espalier::smt
