#include "naturals.hpp"

#include "espalier/lk_naturals.hpp"

#include <fmt/core.h>

namespace espalier::lk {
namespace {

Expr stoppedAtZero(Expr value) {
    if (value.kind() == Kind::Numeral) {
        return hasSign(value) ? numeral("0") : value;
    }
    return term(words().choice, {atLeastZero(value), value, numeral("0")});
}

class NaturalStructure final : public Structure {
public:
    explicit NaturalStructure(std::unique_ptr<Structure> integers)
        : integers_(std::move(integers)) {}

    Integer valueOf(Expr term) override { return integers_->valueOf(translate_(term)); }
    bool truthOf(Expr formula) override { return integers_->truthOf(translate_(formula)); }
    void assign(Expr variable, const Integer& value) override {
        integers_->assign(translate_(variable), abs(value));
    }

    void defineDivisionByZero(const Integer& result) override {
        integers_->defineDivisionByZero(result);
    }
    [[nodiscard]] bool dividedByZero() const override { return integers_->dividedByZero(); }
    [[nodiscard]] std::vector<Symbol> oracles() const override { return integers_->oracles(); }
    std::vector<Expr> takeTouchedCells() override { return integers_->takeTouchedCells(); }
    void remember() override { integers_->remember(); }
    [[nodiscard]] bool isAsRemembered() const override { return integers_->isAsRemembered(); }

private:
    std::unique_ptr<Structure> integers_;
    IntoIntegers translate_;
};

} // namespace

Interpretation interpretNumbers(const Countermodel& model, Expr goal, const Theory& theory,
                                bool overNaturals, const Notation& notation) {
    const Signature signature = theory.signatureOf(goal);
    Interpretation interpretation = interpret(model, signature, notation);
    const Expr someLength = lengthOf(variable("a"));
    for (auto& [letter, meaning] : interpretation.meanings) {
        const bool isLength =
            letter.length || (letter == Letter::of(someLength) && theory.isLength(someLength));
        if (!signature.has(letter) || letter.isPredicate() || (!overNaturals && !isLength)) {
            continue;
        }
        for (const Meaning::Point& point : meaning.points) {
            if (hasSign(point.value)) {
                throw InputError(fmt::format("the value {} of {} is negative, but {}",
                                             notation.brief(point.value),
                                             letter.length ? signature.key(letter, {}, notation)
                                                           : Signature::spelling(letter, notation),
                                             isLength ? "a length is a natural number"
                                                      : "this goal speaks of the natural numbers"));
            }
        }
        for (Meaning::Case& each : meaning.cases) {
            each.value = stoppedAtZero(each.value);
        }
        meaning.otherwise = stoppedAtZero(meaning.otherwise);
    }
    return interpretation;
}

std::unique_ptr<Structure> naturalsIn(std::unique_ptr<Structure> integers) {
    return std::make_unique<NaturalStructure>(std::move(integers));
}

} // namespace espalier::lk
