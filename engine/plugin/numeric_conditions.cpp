#include "engine/plugin/numeric_conditions.hpp"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <fmt/core.h>

namespace espalier {
namespace {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;

bool isNumeral(Expr expr) {
    return expr && expr.kind() == Kind::Numeral;
}

Integer integerOf(Expr numeral) {
    constexpr std::size_t mostDigits = 10'000;
    if (numeral.head().str().size() > mostDigits) {
        throw LimitError(
            fmt::format("a number in a condition has more than {} digits", mostDigits));
    }
    return Integer(numeral.head().str());
}

} // namespace

std::string NumericCondition::objection(std::span<const Expr> operands,
                                        const Notation& notation) const {
    for (const Expr operand : operands) {
        if (!isNumeral(operand) && operand.kind() != Kind::Unknown) {
            return notation.brief(operand) + " is not a numeral";
        }
    }
    if (test_ == Test::Numeral || !std::all_of(operands.begin(), operands.end(), isNumeral)) {
        return {};
    }
    const std::string first = notation.brief(operands[0]);
    const std::string second = notation.brief(operands[1]);
    if (test_ == Test::Less) {
        return integerOf(operands[0]) < integerOf(operands[1])
                   ? ""
                   : first + " is not less than " + second;
    }
    if (test_ == Test::AtMost) {
        return integerOf(operands[0]) <= integerOf(operands[1])
                   ? ""
                   : first + " is greater than " + second;
    }
    const Expr result = suggest(std::array{operands[0], operands[1], Expr()}).front();
    return result.head() == operands[2].head()
               ? ""
               : fmt::format("{} {} {} is {}, not {}", first,
                             test_ == Test::Sum       ? "+"
                             : test_ == Test::Product ? "×"
                                                      : "−",
                             second, result.head().str(), notation.brief(operands[2]));
}

std::vector<Expr> NumericCondition::suggest(std::span<const Expr> operands) const {
    if (arity() != 3 || operands[2] || !isNumeral(operands[0]) || !isNumeral(operands[1])) {
        return {};
    }
    const Integer a = integerOf(operands[0]);
    const Integer b = integerOf(operands[1]);
    const Integer result = test_ == Test::Sum ? a + b : test_ == Test::Product ? a * b : a - b;
    return {Expr::numeral(operands[0].sort(), result.str())};
}

const std::map<std::string, NumericCondition>& numericConditions() {
    static const auto all = [] {
        using enum NumericCondition::Test;
        std::map<std::string, NumericCondition> made;
        for (const auto& [name, test] : {std::pair{"numeral", Numeral},
                                         {"less", Less},
                                         {"at-most", AtMost},
                                         {"sum", Sum},
                                         {"difference", Difference},
                                         {"product", Product}}) {
            made.try_emplace(name, test);
        }
        return made;
    }();
    return all;
}

} // namespace espalier
