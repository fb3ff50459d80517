// Matches schemas against expressions, and fills schemas in.
#pragma once

#include "espalier/kernel/inference.hpp"

namespace espalier::kernel {

/// Carries a failure out of the building of an expression.
struct Obstacle : std::exception {
    explicit Obstacle(Failure why) : failure(std::move(why)) {}

    Failure failure;
};

/// Starts the name of a placeholder. The lexer reads no control character.
inline constexpr char placeholderMark = '\x01';

/// The argument of a move that holds its choices inside operators.
Symbol innerPlaces();

/// The values of a schema's variables.
///
/// To match `∀x. A`, the scope is opened with a placeholder for x, a name that nobody can type. So
/// A is an ordinary expression, and `A[t/x]` an ordinary replacement.
class Matcher {
public:
    /// A part of a schema, and the expression that it must come to.
    using Equation = std::pair<Expr, Expr>;

    /// Absent if the variable has no value yet.
    Expr operator[](Symbol variable) const;
    void bind(Symbol variable, Expr value) { bindings_.push_back({variable, value}); }

    /// For each formula of the lists inside operators, in the order in which they are met: the item
    /// of the list's schema that takes it.
    void choose(std::vector<int> choices) { choices_ = std::move(choices); }
    /// From now on, `build` substitutes under none of the calculus's commands that could interfere.
    void heedCommands(const Calculus& calculus) { calculus_ = &calculus; }

    /// Compares shapes. What needs values that may come later, or has an unknown in the way, is
    /// left as an equation.
    bool match(Expr schema, Expr expr);
    /// Matches under the binders that were left, and hands over the equations that remain.
    std::optional<std::vector<Equation>> takeEquations();
    /// Whether every equation holds exactly. Only then has the schema been matched.
    bool finish();

    /// Absent if a variable has no value. Throws Obstacle where an unknown is in the way.
    [[nodiscard]] Expr build(Expr schema) const;
    /// Rewrites by the first equation that matches, until none does. The operands must be rewritten
    /// already. Throws LimitError, and Obstacle where an unknown is in the way.
    static Expr evaluate(Expr function, Expr equations);
    /// The same for each part of `expr`, innermost first.
    static Expr evaluateAll(Expr expr, Expr equations);
    /// Whether `expr` mentions a bound variable outside its scope.
    [[nodiscard]] bool leaks(Expr expr) const;
    /// The name that the user gave the variable of a scope; empty if `variable` is none.
    [[nodiscard]] Symbol typedName(Symbol variable) const;

private:
    struct Binding {
        Symbol variable;
        Expr value;
        /// Set for a placeholder.
        Symbol typedName;
    };

    /// The equations that `build` rewrites by, and how much more it may do.
    struct Rewriting {
        Expr equations;
        int steps = 1'000'000;
        int depth = maxNesting;
    };

    static Expr evaluate(Expr function, Rewriting& rewriting);
    bool matchList(Expr schema, Expr list);
    bool matchScope(Expr schema, Expr scope);
    [[nodiscard]] Expr buildScope(Expr schema) const;
    [[nodiscard]] Expr buildSubstitution(Expr schema) const;

    std::vector<Binding> bindings_;
    std::vector<Equation> equations_;
    std::vector<int> choices_;
    std::size_t chosen_ = 0;
    Rewriting* rewriting_ = nullptr;
    const Calculus* calculus_ = nullptr;
};

} // namespace espalier::kernel
