#include "states.hpp"

#include "espalier/text.hpp"

#include <fmt/core.h>

namespace espalier::hoare {

std::string shortened(const lk::Integer& value) {
    constexpr unsigned longest = 1'000;
    if (value != 0 && msb(abs(value)) > longest) {
        return fmt::format("a number of {} bits", msb(abs(value)) + 1);
    }
    return value.str();
}

std::vector<Expr> numberVariablesOf(Expr expr, const lk::Theory& theory) {
    const std::vector<Expr> arrays = theory.arraysOf(withCellsAsTerms(expr));
    return collect(expr, [&arrays](Expr part) {
        return isVariable(part) && std::count(arrays.begin(), arrays.end(), part) == 0;
    });
}

std::string stateInWords(const std::vector<Expr>& variables, const std::vector<Expr>& cells,
                         lk::Structure& state, const Notation& notation) {
    constexpr std::size_t mostCells = 24;
    std::vector<Expr> shown = variables;
    shown.insert(shown.end(), cells.begin(),
                 cells.begin() + static_cast<std::ptrdiff_t>(std::min(cells.size(), mostCells)));
    std::vector<std::string> values;
    values.reserve(shown.size() + 1);
    for (const Expr one : shown) {
        values.push_back(notation.brief(one) + " = " + shortened(state.valueOf(one)));
    }
    if (cells.size() > mostCells) {
        values.push_back(fmt::format("and cells left out: {}", cells.size() - mostCells));
    }
    return join(values, ", ");
}

} // namespace espalier::hoare
