#include "advice.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::automation {
namespace {

std::string printPlaces(const Notation& notation, Expr goal, const std::vector<int>& places) {
    const std::vector<Expr> formulas = formulasOf(goal);
    std::string text;
    for (const int place : places) {
        text += (text.empty() ? "" : " and ") + notation.brief(formulas.at(place));
    }
    return text;
}

std::string whichFormula(const Notation& notation, Expr goal, const PlannedStep& step) {
    const std::vector<int>& principals = step.move.principals;
    if (principals.empty()) {
        return step.premiseCount == 0 ? "One step closes it."
                                      : "The next step works on the goal as a whole.";
    }
    const Expr first = formulasOf(goal).at(principals.front());
    if (principals.size() == 2 && first == formulasOf(goal).at(principals.back())) {
        return fmt::format("Look for {} on both sides.", notation.brief(first));
    }
    std::string side;
    if (principals.size() == 1 && goal.operands().size() == 2 && goal[0].kind() == Kind::List) {
        const bool left = principals.front() < static_cast<int>(goal[0].operands().size());
        side = left ? " on the left" : " on the right";
    }
    return fmt::format("Work on {}{}.", printPlaces(notation, goal, principals), side);
}

std::string whichRule(const Task& task, Expr goal, const Move& move) {
    const Calculus& calculus = task.proof.calculus();
    const Rule* rule = calculus.rule(move.rule);
    std::string text = "Apply " + (rule != nullptr ? task.policy.label(*rule) : move.rule.str());
    const char* joint = " with";
    for (const Argument& argument : move.arguments) {
        if (!argument.value && rule != nullptr &&
            std::count(rule->splits.begin(), rule->splits.end(), argument.name) == 0) {
            continue;
        }
        const std::string value = argument.value ? calculus.notation.print(argument.value)
                                  : argument.places.empty()
                                      ? "nothing"
                                      : printPlaces(calculus.notation, goal, argument.places);
        text += fmt::format("{} {} for {}", joint, value, argument.name.str());
        joint = ", and";
    }
    return text + ".";
}

} // namespace

Outcome solveAt(const Host& host, const Task& task, Procedure solve, NodeId node) {
    Proof earlier = task.proof;
    earlier.unapply(node);
    return solve(host, {earlier, node, task.policy, task.deadline, task.progress});
}

Outcome adviseFrom(const Task& task, Outcome solved) {
    if (isDeadEnd(solved) && solved.countermodel) {
        solved.advice = {"This goal cannot be proved: it has a countermodel."};
    } else if (isDeadEnd(solved)) {
        solved.advice = {"This goal cannot be proved with the rules that are enabled."};
    } else if (solved.status == Outcome::Status::Unknown || solved.plan.empty()) {
        solved.advice = {solved.message.empty() ? "No proof was found." : solved.message};
    } else {
        const PlannedStep& first = solved.plan.front();
        const Expr goal = first.goal ? first.goal : task.proof.goal(task.hole);
        solved.advice = {"This goal can be proved.",
                         whichFormula(task.proof.calculus().notation, goal, first),
                         whichRule(task, goal, first.move)};
        return solved;
    }
    solved.plan.clear();
    return solved;
}

void traceDeadEnd(const Host& host, const Task& task, Procedure solve, Outcome& hint) {
    if (!isDeadEnd(hint) || hint.lostAt || task.hole == Proof::root) {
        return;
    }
    const Proof& proof = task.proof;
    for (auto node = proof.parent(task.hole); node; node = proof.parent(*node)) {
        const Step* step = proof.step(*node);
        if (step == nullptr || task.deadline.passed()) {
            return;
        }
        // An invertible rule loses nothing, so its conclusion was a dead end already.
        if (step->rule().invertible) {
            continue;
        }
        const Outcome before = solveAt(host, task, solve, *node);
        if (before.status == Outcome::Status::Proved) {
            hint.lostAt = node;
            hint.advice.push_back(fmt::format(
                "The goal {} could still be proved. Undo the step {} that was applied to it.",
                proof.calculus().notation.brief(proof.goal(*node)),
                task.policy.label(step->rule())));
            return;
        }
        if (!isDeadEnd(before)) {
            return;
        }
    }
    hint.advice.emplace_back("No step is to blame: the root goal cannot be proved either.");
}

} // namespace espalier::automation
