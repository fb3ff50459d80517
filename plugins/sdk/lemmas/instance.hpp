// Finds values for the letters of a lemma that make its goal a part of another goal.
#pragma once

#include "espalier/proof.hpp"

#include <map>

namespace espalier {

/// The values of a lemma's letters. A letter that has none stands for itself.
class LetterValues {
public:
    /// A letter's sort, its name and its number of arguments.
    using Letter = std::tuple<Symbol, Symbol, std::size_t>;

    struct Value {
        /// The names in `body` that stand for the letter's arguments.
        std::vector<Expr> parameters;
        Expr body;
    };

    static bool isLetter(Expr expr);
    static Letter letterOf(Expr expr);

    /// Null if the letter at the head of `expr` has none.
    [[nodiscard]] const Value* find(Expr expr) const;
    void set(Expr expr, Value value) { values_[letterOf(expr)] = std::move(value); }
    /// `expr` with the values in the place of its letters.
    [[nodiscard]] Expr in(Expr expr) const;

private:
    std::map<Letter, Value> values_;
};

/// The first values that `accept` takes, of those under which `goal` has all that `general` has.
/// False if it takes none.
bool findInstance(Expr general, Expr goal, const std::function<bool(const LetterValues&)>& accept);

} // namespace espalier
