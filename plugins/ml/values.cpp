// Conditions whose last operand is a function of the others.
#include "conditions.hpp"
#include "espalier/working_out.hpp"

#include <fmt/core.h>

namespace espalier::ml {
namespace {

/// A value, or why there is none. It has neither while an unknown is in the way.
struct Result {
    Expr value;
    /// Follows the operand `culprit` in a sentence.
    std::string_view fault;
    Expr culprit;
};

Expr truthValue(bool value) {
    return Expr::op("value", value ? "ml-eval.true" : "ml-eval.false", {});
}

Result integerOf(std::span<const Expr> operands) {
    const Expr given = operands[0];
    if (given.kind() == Kind::Numeral) {
        return {Expr::numeral(operands.back().sort(), given.head().str())};
    }
    return {{}, isUnknown(given) ? "" : "is not an integer", given};
}

Result booleanOf(std::span<const Expr> operands) {
    static const Symbol yes = "ml.true";
    static const Symbol no = "ml.false";
    const Expr given = operands[0];
    if (given.is(yes) || given.is(no)) {
        return {truthValue(given.is(yes))};
    }
    return {{}, isUnknown(given) ? "" : "is neither true nor false", given};
}

/// Numerals have no leading zeros, so the longer is the further from zero.
bool isLess(std::string_view a, std::string_view b) {
    if (a.starts_with('-') != b.starts_with('-')) {
        return a.starts_with('-');
    }
    return a.starts_with('-') ? isLess(b.substr(1), a.substr(1))
                              : std::pair(a.size(), a) < std::pair(b.size(), b);
}

Result comparisonOf(std::span<const Expr> operands) {
    for (const Expr operand : operands.first(2)) {
        if (operand.kind() != Kind::Numeral && !isUnknown(operand)) {
            return {{}, "is not an integer", operand};
        }
    }
    return {isUnknown(operands[0]) || isUnknown(operands[1])
                ? Expr()
                : truthValue(isLess(operands[0].head().str(), operands[1].head().str()))};
}

/// The chain's items each have a name and what it is bound to. The last for a name hides the rest.
Result lookUp(std::span<const Expr> operands) {
    const Expr name = operands[1];
    Expr chain = operands[0];
    for (; chain.operands().size() == 2 && chain[1].operands().size() == 2; chain = chain[0]) {
        if (isUnknown(name) || isUnknown(chain[1][0])) {
            return {};
        }
        if (chain[1][0] == name) {
            return {chain[1][1]};
        }
    }
    return {{}, chain.hasUnknown() ? "" : "is not bound here", name};
}

class Function final : public Computation {
public:
    using Compute = Result (*)(std::span<const Expr>);

    /// With only its inputs, the condition asks that they have some result. `subject` says what
    /// the result is, with {0}, {1} for the inputs.
    Function(std::size_t inputs, Compute compute, const char* subject)
        : inputs_(inputs), compute_(compute), subject_(subject) {}

    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& notation) const override {
        requireOperands(operands, inputs_, inputs_ + 1);
        const Result result = compute_(operands);
        if (!result.fault.empty()) {
            return fmt::format("{} {}", notation.brief(result.culprit), result.fault);
        }
        Replacements filling;
        if (!result.value || operands.size() == inputs_ ||
            unify(result.value, operands.back(), filling)) {
            return {};
        }
        return fmt::format("{} {}, not {}",
                           fmt::format(fmt::runtime(subject_), notation.brief(operands[0]),
                                       notation.brief(operands[1])),
                           notation.brief(result.value), notation.brief(operands.back()));
    }

    [[nodiscard]] Replacements equations(std::span<const Expr> operands,
                                         const Supply& /*supply*/) const override {
        const Expr value = operands.size() == inputs_ + 1 ? compute_(operands).value : Expr();
        return value ? Replacements{{value, operands.back()}} : Replacements();
    }

private:
    std::size_t inputs_;
    Compute compute_;
    const char* subject_;
};

} // namespace

void addValueConditions(Extensions& extensions) {
    extensions["integer"] = std::make_unique<Function>(1, integerOf, "the value of {0} is");
    extensions["boolean"] = std::make_unique<Function>(1, booleanOf, "the value of {0} is");
    extensions["less-than"] = std::make_unique<Function>(2, comparisonOf, "{0} < {1} is");
    extensions["lookup"] = std::make_unique<Function>(2, lookUp, "the last entry for {1} has");
}

} // namespace espalier::ml
