#include "ui/kit/small_models.hpp"

namespace espalier::kit {

bool SmallModels::isFinite(Expr root) const {
    return semantics_.blank(root, root, 1).domain.has_value();
}

Validity SmallModels::validity(Expr goal, Expr root, const Effort& effort) {
    constexpr Deadline::Seconds timePerGoal{30};
    const bool finite = isFinite(root);
    Validity result;
    for (int each = finite ? 1 : effort.size; each <= effort.size; ++each) {
        Validity& known = known_[{each, finite}][goal];
        if (known.answer == Validity::Answer::Unknown) {
            // With no time at all, a semantics does what is quick, and does the same in every run.
            const Deadline deadline(finite || effort.patient ? timePerGoal : Deadline::Seconds(0));
            known = trySmallModels(semantics_, goal, root, {each, effort.models, false}, deadline);
        }
        result = known;
        if (result.answer != Validity::Answer::Holds) {
            break;
        }
    }
    return result;
}

} // namespace espalier::kit
