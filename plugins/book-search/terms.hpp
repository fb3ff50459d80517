// Expressions with variables that unification fills in. They are kept apart from `Expr`, which is
// interned for ever, because a search makes and discards millions of them.
#pragma once

#include "espalier/expr.hpp"

#include <map>

namespace espalier::books {

class Terms {
public:
    using Id = std::uint32_t;

    struct Mark {
        std::size_t nodes = 0;
        std::size_t operands = 0;
        std::size_t bindings = 0;
    };

    /// The variables of one use of a schema, by name.
    using Variables = std::vector<std::pair<Symbol, Id>>;

    /// With `variables`, each name in `expr` is one of them or a new one. A binder is opaque.
    Id add(Expr expr, Variables* variables = nullptr);
    /// On failure, some variables may be left bound.
    bool unify(Id a, Id b);
    /// A variable that nothing has fixed becomes the expression that `fillers` has for its sort.
    [[nodiscard]] Expr value(Id term, const std::map<Symbol, Expr>& fillers) const;

    [[nodiscard]] Mark mark() const { return {nodes_.size(), operands_.size(), bound_.size()}; }
    void undo(const Mark& mark);
    /// The nodes visited since the last call.
    std::size_t takeWork() { return std::exchange(work_, 0); }

private:
    struct Node {
        /// Gives the head, or for a variable the sort.
        Expr model;
        Id firstOperand = 0;
        Id operandCount = 0;
        /// For a variable, its value, or itself while it has none.
        Id link = 0;
        bool isVariable = false;
    };

    [[nodiscard]] Id resolved(Id term) const;
    bool occurs(Id variable, Id term);

    std::vector<Node> nodes_;
    std::vector<Id> operands_;
    std::vector<Id> bound_;
    std::vector<std::pair<Id, Id>> equations_;
    std::vector<Id> unvisited_;
    std::size_t work_ = 0;
};

} // namespace espalier::books
