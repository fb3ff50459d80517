// The model of an `evaluate` problem. Every value here comes from the calculus's semantics.
#pragma once

#include "espalier/surface.hpp"
#include "reading.hpp"
#include "tasks.hpp"

namespace espalier::tasks {

inline constexpr int mostElementsDrawn = 12;

class GivenModel {
public:
    GivenModel(const Host& host, const Calculus& calculus, Expr root, Countermodel model);

    /// Each row has the value of one of `formulas`, unless the message says why not.
    [[nodiscard]] Evaluation evaluated(const std::vector<Expr>& formulas,
                                       const Deadline& deadline) const;
    [[nodiscard]] std::optional<bool> truthOf(Expr formula, const Deadline& deadline) const;

    /// Why `formula` has its value, a sentence a step.
    [[nodiscard]] Texts explain(Expr formula, const Deadline& deadline) const;

    struct Description {
        /// The lines of a key, as `prose.hpp` has them.
        Texts lines;
        Sketch sketch;
    };
    /// What it makes of each letter of `formula`. Throws InputError.
    [[nodiscard]] Description describe(Expr formula) const;

private:
    [[nodiscard]] std::string shown(Expr formula) const;
    void addSteps(Expr formula, const Deadline& deadline, Texts& steps) const;
    /// The argument lists that a letter is true of, or for a function each followed by its value.
    [[nodiscard]] std::vector<std::vector<int>> extensionOf(Expr use) const;

    const Host& host_;
    const Calculus& calculus_;
    Expr root_;
    Countermodel model_;
    /// If it is a finite first-order structure: a new name for each element, and the model with
    /// them.
    std::vector<Expr> elements_;
    Countermodel withNames_;
};

} // namespace espalier::tasks
