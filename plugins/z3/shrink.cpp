#include "shrink.hpp"

namespace espalier::smt {
namespace {

/// Narrows down the values of a formula's constants, keeping a model at hand.
class Shrinker {
public:
    Shrinker(z3::model& model, z3::expr formula, const Decider& decider)
        : model_(model), formula_(std::move(formula)), decider_(decider) {}

    void settle(const z3::expr& constant) {
        if (constant.is_bool()) {
            allows(!constant);
        } else {
            settleMagnitude(constant);
            allows(constant >= 0);
        }
        formula_ = formula_ && constant == model_.eval(constant, true);
    }

    [[nodiscard]] bool exact() const { return exact_; }

private:
    void settleMagnitude(const z3::expr& constant) {
        constexpr int greatest = 1 << 20;
        const auto within = [&](int bound) {
            return allows(constant >= -bound && constant <= bound);
        };
        int tooSmall = -1;
        int enough = 0;
        for (; exact_ && !within(enough); enough = std::max(1, 2 * enough)) {
            tooSmall = enough;
            exact_ = exact_ && enough < greatest;
        }
        while (exact_ && enough - tooSmall > 1) {
            const int middle = (tooSmall + enough) / 2;
            (within(middle) ? enough : tooSmall) = middle;
        }
    }

    /// If the formula allows it, `wish` is true in the model from here on.
    bool allows(const z3::expr& wish) {
        if (!model_.eval(wish, true).is_true()) {
            const Finding finding = decider_(formula_ && wish);
            exact_ = exact_ && finding.satisfiable != Satisfiable::Unknown;
            if (!finding.model) {
                return false;
            }
            model_ = *finding.model;
        }
        formula_ = formula_ && wish;
        return true;
    }

    z3::model& model_;
    z3::expr formula_;
    const Decider& decider_;
    bool exact_ = true;
};

} // namespace

bool shrink(z3::model& model, z3::expr formula, const std::vector<z3::expr>& constants,
            const Decider& decider) {
    constexpr std::size_t mostConstants = 40;
    Shrinker shrinker(model, std::move(formula), decider);
    for (std::size_t i = 0; i < std::min(constants.size(), mostConstants) && shrinker.exact();
         ++i) {
        shrinker.settle(constants[i]);
    }
    return shrinker.exact() && constants.size() <= mostConstants;
}

} // namespace espalier::smt
