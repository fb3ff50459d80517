// The side conditions on numerals that any manifest may use.
#pragma once

#include "espalier/moves.hpp"

namespace espalier {

class NumericCondition final : public SideCondition {
public:
    enum class Test : std::uint8_t { Numeral, Less, AtMost, Sum, Difference, Product };

    explicit NumericCondition(Test test) : test_(test) {}

    [[nodiscard]] std::size_t arity() const {
        if (test_ == Test::Numeral) {
            return 1;
        }
        return test_ == Test::Less || test_ == Test::AtMost ? 2 : 3;
    }
    /// An unknown draws none. The step is made again when that is filled.
    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& notation) const override;
    [[nodiscard]] std::vector<Expr> suggest(std::span<const Expr> operands) const override;

private:
    Test test_;
};

/// By the names that manifests use.
const std::map<std::string, NumericCondition>& numericConditions();

} // namespace espalier
