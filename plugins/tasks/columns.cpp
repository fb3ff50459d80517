#include "columns.hpp"

#include "espalier/lk_operators.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <cassert>

namespace espalier::tasks {
namespace {

bool isSentenceLetter(Expr part) {
    return part.kind() == Kind::Name && part.sort() == lk::words().formula;
}

auto placeInAlphabet(Expr letter) {
    const std::string& name = letter.head().str();
    const std::size_t digits = name.find_last_not_of("0123456789") + 1;
    return std::tuple(lowered(name.substr(0, digits)), name.size(), name);
}

} // namespace

bool isPropositional(Expr formula) {
    return !findPart(formula, [](Expr part) {
        const lk::Op op = lk::opOf(part);
        return !isSentenceLetter(part) && (op < lk::Op::True || op > lk::Op::Iff);
    });
}

std::vector<Expr> lettersOf(const std::vector<Expr>& formulas) {
    std::vector<Expr> letters = collect(Expr::list(formulas), isSentenceLetter);
    std::ranges::sort(letters, {}, placeInAlphabet);
    return letters;
}

TruthTable::TruthTable(std::vector<Expr> letters)
    : letters_(std::move(letters)), columns_(letters_.size()) {
    assert(letters_.size() <= mostTableLetters);
    for (std::size_t row = 0; row < rows(); ++row) {
        everyRow_ |= Column{1} << row;
        for (std::size_t i = 0; i < letters_.size(); ++i) {
            columns_[i] |= letterIn(row, i) ? Column{1} << row : 0;
        }
    }
}

bool TruthTable::suits(const std::vector<Expr>& formulas) {
    return std::ranges::all_of(formulas, isPropositional) &&
           lettersOf(formulas).size() <= mostTableLetters;
}

bool TruthTable::letterIn(std::size_t row, std::size_t letter) const {
    return ((row >> (letters_.size() - 1 - letter)) & 1U) == 0;
}

Column TruthTable::columnOf(Expr formula) const {
    switch (lk::opOf(formula)) {
    case lk::Op::True:
        return everyRow_;
    case lk::Op::False:
        return 0;
    case lk::Op::Not:
        return everyRow_ & ~columnOf(formula[0]);
    case lk::Op::And:
        return columnOf(formula[0]) & columnOf(formula[1]);
    case lk::Op::Or:
        return columnOf(formula[0]) | columnOf(formula[1]);
    case lk::Op::Implies:
        return everyRow_ & (~columnOf(formula[0]) | columnOf(formula[1]));
    case lk::Op::Iff:
        return everyRow_ & ~(columnOf(formula[0]) ^ columnOf(formula[1]));
    default:
        return columns_.at(std::ranges::find(letters_, formula) - letters_.begin());
    }
}

Column TruthTable::whereAll(const std::vector<Expr>& formulas) const {
    Column all = everyRow_;
    for (const Expr formula : formulas) {
        all &= columnOf(formula);
    }
    return all;
}

} // namespace espalier::tasks
