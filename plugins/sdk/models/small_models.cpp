#include "espalier/small_models.hpp"

#include <algorithm>
#include <random>

namespace espalier {
namespace {

/// One value of a model, as a digit of a number that stands for the whole model.
struct Digit {
    std::string* value;
    bool truth;
    std::size_t base;

    void set(std::size_t digit) const {
        *value = !truth ? std::to_string(digit) : digit == 0 ? "false" : "true";
    }
};

std::vector<Digit> digitsOf(Countermodel& model, std::size_t size) {
    std::vector<Digit> digits;
    for (auto& [key, value] : model.values) {
        const bool truth = value == "false" || value == "true";
        digits.push_back({&value, truth, truth ? 2 : size});
    }
    for (std::string& draw : model.draws) {
        digits.push_back({&draw, false, size});
    }
    return digits;
}

} // namespace

SmallModelTrial trySmallModels(const Semantics& semantics, Expr goal, Expr root,
                               const SmallModelLimits& limits, const Deadline& deadline) {
    // Chance finds no model with more values than this.
    constexpr std::size_t mostValuesSampled = 200;
    Countermodel model = semantics.blank(goal, root, limits.size);
    const std::vector<Digit> digits = digitsOf(model, limits.size);
    std::size_t count = 1;
    for (const Digit& digit : digits) {
        count = std::min(count * digit.base, limits.models + 1);
    }
    const bool triesAll = count <= limits.models;
    if (!triesAll && (!limits.samples || digits.size() > mostValuesSampled)) {
        return {};
    }
    std::mt19937 random;
    for (std::size_t number = 0; number < std::min(count, limits.models); ++number) {
        std::size_t rest = number;
        for (const Digit& digit : digits) {
            digit.set((triesAll ? rest : random()) % digit.base);
            rest /= digit.base;
        }
        const Evaluation::Result result = semantics.evaluate(goal, root, model, deadline).result;
        if (result == Evaluation::Result::Falsifies) {
            return {SmallModelTrial::Answer::Fails, model};
        }
        // Over the integers, a caller may allow no time at all, so that only what is quick is done.
        if (result == Evaluation::Result::Undecided || (model.domain && deadline.passed())) {
            return {};
        }
    }
    return {triesAll ? SmallModelTrial::Answer::Holds : SmallModelTrial::Answer::Unknown};
}

} // namespace espalier
