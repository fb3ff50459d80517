// A draft's restrictions as boxes to tick.
#pragma once

#include "ui/course/rule_set.hpp"
#include "ui/course/switches.hpp"

namespace espalier::course {

class Ticks {
public:
    /// A problem's index, or none for the assignment as a whole.
    using Scope = std::optional<std::size_t>;

    /// `base` is what the draft extends. `goals` has one for each problem, with no calculus where
    /// there is none to prove. The draft is changed in place.
    Ticks(const Registry& registry, RuleSet base, std::vector<Goal> goals, Draft& draft);

    /// The rules of the calculi in use, or all in a rule set, and then the tactics.
    [[nodiscard]] std::vector<Switch> boxes(Scope scope) const;
    /// What is ticked, and the labels.
    [[nodiscard]] Policy policy(Scope scope) const;
    /// Those of the scope's goals, each once.
    [[nodiscard]] std::vector<const Calculus*> calculi(Scope scope) const;
    /// The other boxes of the scope stay as they are. These may be of a calculus that no goal has.
    void set(Scope scope, const std::vector<Switch>& changed, bool on);

    /// Lists what is ticked under `only`, so that a plugin that is added later allows no more. A
    /// draft that has `only` already, or no goal, stays as it is.
    void pin();
    /// Undoes `pin`, so that a problem in a further calculus starts with its rules ticked.
    void unpin();

private:
    [[nodiscard]] Restrictions& restrictions(Scope scope) const;
    [[nodiscard]] RuleSet wholeRules() const;
    [[nodiscard]] std::vector<Policy> policies() const;
    /// Adds entries until the boxes of the scope, and `more`, are as in `wanted`.
    void restore(Scope scope, const Policy& wanted, const std::vector<Switch>& more = {});
    void restoreProblems(const std::vector<Policy>& wanted);

    const Registry& registry_;
    RuleSet base_;
    std::vector<Goal> goals_;
    Draft& draft_;
};

} // namespace espalier::course
