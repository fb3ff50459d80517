// What Solve says of a proposed goal. Each search is bounded by its work and not by the clock, so a
// seed gives the same problems on every machine.
#pragma once

#include "ui/course/rule_set.hpp"

namespace espalier::course {

class Trials {
public:
    Trials(const Registry& registry, const Calculus& calculus, const RuleSet& rules)
        : registry_(registry), calculus_(calculus), rules_(rules) {}

    /// The checker has passed it. Its goal has values for the unknowns of `goal`.
    std::optional<Proof> proofOf(Expr goal);
    /// `goal` less a premise that it can be proved without. It is `goal` if that needs them all,
    /// and absent if that is in doubt.
    Expr withoutIdlePremise(Expr goal);
    /// False if its premises prove just anything.
    bool needsConclusion(Expr goal);
    /// For a goal of formulas: whether a letter could be another in one of its places, or a formula
    /// says no more than it would with a part left out.
    bool hasIdleFormula(Expr goal);
    /// For another goal: `goal` less a part that it can be proved without, such as a binding or a
    /// command. An expression whose result is worked out is the question itself, and stays whole.
    Expr withoutIdlePart(Expr goal);

    /// How many have been run.
    [[nodiscard]] int searches() const { return searches_; }

private:
    enum class Provable : std::uint8_t { Yes, No, InDoubt };

    const Policy& policyOf(Expr goal);
    Provable provable(Expr goal);

    const Registry& registry_;
    const Calculus& calculus_;
    const RuleSet& rules_;
    /// For goals of pure logic, and for the others.
    std::map<bool, Policy> policies_;
    int searches_ = 0;
};

} // namespace espalier::course
