// A native plugin, written against the installed SDK alone. It supplies a tactic; everything else
// about the calculus is in plugin.yaml.
#include <espalier/hoare.hpp>

namespace espalier::repeat {
namespace {

/// A tactic only proposes. The kernel checks the steps, and a poor guess leaves goals that fail.
class FitLoop final : public Tactic {
public:
    [[nodiscard]] Outcome run(const Task& task) const override {
        const Expr goal = task.proof.goal(task.hole);
        if (!goal.is(hoare::words().triple) || !goal[1].is("repeat-until.repeat")) {
            return {.message = "this is no triple about a repeat loop"};
        }
        const lk::Vocabulary& w = lk::words();
        const Expr test = goal[1][1];
        // A round ends in the postcondition if the loop stops, and in the precondition if it goes
        // on.
        const Expr afterRound =
            lk::formula(w.conjunction,
                        {lk::formula(w.implication, {test, goal[2]}),
                         lk::formula(w.implication, {lk::formula(w.negation, {test}), goal[0]})});
        const Move weaken{
            "hoare.cons-post", {}, {{"Q'", lk::formula(w.conjunction, {afterRound, test})}}};
        return {.plan = {{weaken, 2}, {{"repeat-until.repeat"}, 2}, {}, {}, {}}};
    }
};

} // namespace
} // namespace espalier::repeat

ESPALIER_PLUGIN(host, extensions) {
    extensions["fit"] = std::make_unique<espalier::repeat::FitLoop>();
}
