// What the stepwise search has learnt of a goal.
#pragma once

#include "espalier/plugin.hpp"

#include <unordered_set>

namespace espalier::automation::generic {

/// A step for an instance of a goal, with an answer for each premise that is done.
struct Solution {
    Expr goal;
    Move move;
    std::vector<std::pair<Expr, const Solution*>> premises;
    /// In place of a step: another search's proof.
    Plan plan;
    /// Its unknowns have the numbers up to this.
    int unknowns = 0;
    /// The number of steps when written out as a tree.
    double size = 1;

    void fill(const Replacements& values);
};

struct Subgoal {
    /// The attempt that came furthest before it failed.
    struct Failure {
        /// The number of premises that held, and then of conditions.
        std::pair<int, int> progress{-1, 0};
        /// Null if several came no further than their first condition.
        const Rule* rule = nullptr;
        /// The premise that has no answer, or else a condition's objection.
        const Subgoal* premise = nullptr;
        std::string objection;
    };

    Expr goal;
    /// Each with its instance of the goal, in which the unknowns are numbered from 1.
    std::vector<std::pair<Expr, const Solution*>> answers;
    std::unordered_set<Expr> instances;
    Failure failure;
    /// When it was last tried, and for how tall a tree.
    int round = 0;
    int height = 0;
    bool active = false;
    /// No further try could add anything.
    bool settled = false;
};

/// Writes the answer out for the task's hole, and has the kernel check it. Empty if that fails.
Plan checkedPlan(const Task& task, const Solution& answer);
/// Which premise fails, and why, for a goal that has no answer.
std::string whereItFails(const Task& task, const Subgoal& root);

} // namespace espalier::automation::generic
