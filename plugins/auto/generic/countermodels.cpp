#include "generic/countermodels.hpp"

#include "espalier/small_models.hpp"

namespace espalier::automation::generic {

std::optional<Countermodel> smallCountermodel(const Semantics& semantics, const Task& task) {
    constexpr int largestDomain = 3;
    constexpr std::size_t triesPerDomain = 2'048;
    const Expr goal = task.proof.goal(task.hole);
    const Expr root = task.proof.goal();
    for (int size = 1; size <= largestDomain; ++size) {
        if (goal.hasUnknown() || semantics.blank(goal, root, size).domain != size) {
            break;
        }
        SmallModelTrial trial =
            trySmallModels(semantics, goal, root, {size, triesPerDomain, true}, task.deadline);
        if (trial.answer == SmallModelTrial::Answer::Fails) {
            return std::move(trial.countermodel);
        }
    }
    return std::nullopt;
}

} // namespace espalier::automation::generic
