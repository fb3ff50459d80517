// A native plugin, written against the installed SDK alone. It supplies a tactic; everything else
// about the calculus is in plugin.yaml.
#include <espalier/plugin.hpp>

#include "espalier/refusals.hpp"

namespace espalier::total {
namespace {

Expr arithmetic(Symbol entry, Expr left, Expr right) {
    return Expr::op("term", entry, {left, right});
}

/// How far the test is from failing; absent if it is no comparison.
Expr distanceToExit(Expr test) {
    if (test.is("lk.and")) {
        const Expr first = distanceToExit(test[0]);
        return first ? first : distanceToExit(test[1]);
    }
    const bool rises = test.is("lk.less") || test.is("lk.at-most");
    if (!rises && !test.is("lk.greater") && !test.is("lk.at-least")) {
        return {};
    }
    const Expr gap = arithmetic("lk.minus", test[rises ? 1 : 0], test[rises ? 0 : 1]);
    const bool strict = test.is("lk.less") || test.is("lk.greater");
    return strict ? gap : arithmetic("lk.plus", gap, Expr::numeral("term", "1"));
}

/// A tactic only proposes. The kernel checks the step, and a poor guess leaves goals that fail.
class GuessVariant final : public Tactic {
public:
    [[nodiscard]] Outcome run(const Task& task) const override {
        const Expr goal = task.proof.goal(task.hole);
        const bool isLoop = goal.is("hoare.triple") && goal[1].is("hoare.while");
        const Expr variant = isLoop ? distanceToExit(goal[1][0]) : Expr();
        if (!variant) {
            return {.message = "this is no loop whose test compares two integers"};
        }
        const Expr earlier = Expr::name("term", freshName("n", {&goal, 1}));
        const Move move{"total-hoare.while", {}, {{"V", variant}, {"n", earlier}}};
        const Attempt attempt = applyRule(task.proof.calculus(), goal, move, task.proof.goal());
        if (const auto* refusal = std::get_if<Refusal>(&attempt)) {
            return {.message = explain(*refusal)};
        }
        return {.plan = {{move, 2}, {}, {}}};
    }
};

} // namespace
} // namespace espalier::total

ESPALIER_PLUGIN(host, extensions) {
    extensions["variant"] = std::make_unique<espalier::total::GuessVariant>();
}
