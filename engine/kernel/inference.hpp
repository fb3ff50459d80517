#pragma once

#include "engine/kernel/failure.hpp"

namespace espalier::kernel {

/// A goal that follows from the premises of a step, by a rule of a calculus. `derive` is the only
/// way to make one, so code that stores, edits or replays proofs need not be trusted.
class Inference {
public:
    /// The move must be whole: every principal formula, split and value. Throws what a plugin's
    /// condition throws, and LimitError.
    static std::variant<Inference, Failure> derive(const Calculus& calculus, Expr goal, Move move,
                                                   Expr root);

    [[nodiscard]] const Calculus& calculus() const { return *calculus_; }
    [[nodiscard]] Expr conclusion() const { return conclusion_; }
    /// Those of the root that it was made under, which a condition may have used.
    [[nodiscard]] Expr definitions() const { return definitions_; }
    [[nodiscard]] const Step& step() const& { return step_; }
    [[nodiscard]] Step step() && { return std::move(step_); }

private:
    Inference(const Calculus& calculus, Expr conclusion, Expr definitions, const Rule& rule,
              Move move, std::vector<Expr> premises)
        : calculus_(&calculus), conclusion_(conclusion), definitions_(definitions),
          step_(rule, std::move(move), std::move(premises)) {}

    const Calculus* calculus_;
    Expr conclusion_;
    Expr definitions_;
    Step step_;
};

/// The move must give each parameter and each split once, and nothing else.
std::optional<Failure> checkArguments(const Rule& rule, const Move& move, const Notation& notation);

} // namespace espalier::kernel
