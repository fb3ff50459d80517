// Preconditions often say that an array is sorted, has no negative cell, or is a copy of another,
// which chance alone would seldom bring about.
#include "hoare/random_arrays.hpp"

#include "hoare/sums.hpp"

namespace espalier::automation::programs {
namespace {

constexpr int cellsFilled = 12;

} // namespace

void RandomArrays::fill(lk::Structure& state, std::mt19937& random, int spread) const {
    if (arrays_.empty()) {
        return;
    }
    for (const Expr cell : state.takeTouchedCells()) {
        state.assign(cell, 0);
    }
    state.takeTouchedCells();
    const auto below = [&random](int bound) {
        return static_cast<int>(random() % static_cast<unsigned>(bound));
    };
    const bool alike = below(3) == 0;
    std::vector<int> values;
    for (const Expr array : arrays_) {
        if (values.empty() || !alike) {
            const int least = below(3) == 0 ? below(2) : -spread - 1;
            values.resize(cellsFilled);
            std::generate(values.begin(), values.end(),
                          [&] { return least + below(2 * spread + 3); });
            if (const int order = below(8); order < 2) {
                std::sort(values.begin(), values.end());
            } else if (order == 2) {
                std::sort(values.rbegin(), values.rend());
            }
        }
        for (int index = 0; index < cellsFilled; ++index) {
            state.assign(lk::term(lk::words().select, {array, numeralFor(index)}), values[index]);
        }
    }
}

Expr RandomArrays::onFilledCells(Expr formula) const {
    const lk::Vocabulary& w = lk::words();
    if (arrays_.empty() || !formula.is(w.forall)) {
        return formula;
    }
    const Expr index = Expr::bound(w.term, 0);
    const Expr body = onFilledCells(formula[0][0]);
    return restricted(formula.withChildren(std::array{formula[0].withChildren(std::array{body})}),
                      conjunction({lk::formula(w.atMost, {numeralFor(0), index}),
                                   lk::formula(w.less, {index, numeralFor(cellsFilled)})}));
}

void RandomArrays::describe(lk::Structure& state, const Notation& notation, Countermodel& model) {
    for (const Expr cell : state.takeTouchedCells()) {
        if (const lk::Integer value = state.valueOf(cell); value != 0) {
            model.values.emplace_back(notation.print(cell[0], Style::Explicit) + '[' +
                                          cell[1].head().str() + ']',
                                      value.str());
        }
    }
}

} // namespace espalier::automation::programs
