// Truth tables of up to six letters, each column in one word.
#pragma once

#include "espalier/expr.hpp"

#include <cstdint>
#include <vector>

namespace espalier::tasks {

/// Bit r is the value in row r. The first row makes every letter true, and the last letter changes
/// fastest.
using Column = std::uint64_t;

inline constexpr std::size_t mostTableLetters = 6;

/// Whether it has nothing but sentence letters and LK's connectives.
bool isPropositional(Expr formula);
/// The sentence letters in alphabetical order, with p2 before p10.
std::vector<Expr> lettersOf(const std::vector<Expr>& formulas);

class TruthTable {
public:
    /// There are at most `mostTableLetters`.
    explicit TruthTable(std::vector<Expr> letters);
    /// Whether a table can be made for all of these together.
    static bool suits(const std::vector<Expr>& formulas);

    [[nodiscard]] const std::vector<Expr>& letters() const { return letters_; }
    [[nodiscard]] std::size_t rows() const { return std::size_t{1} << letters_.size(); }
    [[nodiscard]] bool letterIn(std::size_t row, std::size_t letter) const;
    /// `formula` is propositional, and has no other letters.
    [[nodiscard]] Column columnOf(Expr formula) const;
    /// The rows in which each of them is true.
    [[nodiscard]] Column whereAll(const std::vector<Expr>& formulas) const;

private:
    std::vector<Expr> letters_;
    std::vector<Column> columns_;
    Column everyRow_ = 0;
};

inline bool holdsIn(Column column, std::size_t row) {
    return ((column >> row) & 1U) != 0;
}

} // namespace espalier::tasks
