// Auto and Hint on a triple.
#include "advice.hpp"
#include "espalier/text.hpp"
#include "hoare/hoare.hpp"
#include "hoare/search.hpp"
#include "steps.hpp"

#include <fmt/core.h>

namespace espalier::automation::programs {
namespace {

/// What to think about before applying `rule` to a triple with this command.
std::string question(Symbol rule, Expr goal, const Notation& notation) {
    const Expr command = hoare::bare(goal[1]);
    const hoare::Vocabulary& w = hoare::words();
    if (command.is(w.sequence)) {
        return fmt::format("Split the sequence. What must hold just before {}?",
                           notation.brief(command[1]));
    }
    if (command.is(w.conditional)) {
        return fmt::format("Take the two outcomes of the test {} one at a time.",
                           notation.brief(command[0]));
    }
    if (hoare::isLoop(command) && !command.is(w.forLoop) && goal.is(w.totalTriple) &&
        rule == hoare::ruleFor(goal)) {
        return "The loop's rule needs a variant. Which integer gets smaller in each round, and is "
               "never negative when one starts?";
    }
    if (rule == hoare::ruleFor(goal)) {
        return fmt::format("The triple already has the form that the rule for {} needs.",
                           notation.brief(command));
    }
    if (hoare::isLoop(command)) {
        return "The loop's rule needs an invariant before it, and what the loop's end adds to that "
               "after it. What is true whenever a round starts?";
    }
    return fmt::format("Work back from the postcondition. What must hold just before {}?",
                       notation.brief(command));
}

/// Adds what the invariants that `triple` states lack, unless it is the program that is wrong.
std::vector<std::string> withRepair(const Host& host, const Task& task, Expr triple,
                                    bool mayBeFalse, std::vector<std::string> advice) {
    try {
        Tools tools(host, task);
        if (const auto failure =
                mayBeFalse ? findFailingRun(tools, Flow(triple, tools.arrays())) : std::nullopt) {
            return {tools.programs().failureInWords(triple, *failure, tools.evaluate(*failure)),
                    "No invariant or assertion can help. Change the program, or what it is to do."};
        }
        advice.push_back(repairOfInvariants(tools, triple));
    } catch (const std::runtime_error&) {
        // The rest of the advice stands without it.
    }
    std::erase(advice, "");
    return advice;
}

} // namespace

Outcome simple(const Host& /*host*/, const Task& task) {
    // The kernel refuses a rule that does not fit, and one that needs a formula from the user.
    return takeSafeSteps(task, maxExprSize, [&task](Expr goal) {
        return tryMove(task, goal, {hoare::ruleFor(goal)});
    });
}

Outcome hint(const Host& host, const Task& task) {
    Outcome solved = solve(host, task);
    std::vector<std::string> onFailure = std::move(solved.advice);
    Outcome outcome = adviseFrom(task, std::move(solved));
    if (!onFailure.empty() && outcome.status == Outcome::Status::Unknown) {
        outcome.advice =
            withRepair(host, task, task.proof.goal(task.hole), false, std::move(onFailure));
    }
    if (outcome.status == Outcome::Status::Proved) {
        outcome.advice.at(1) = question(outcome.plan.front().move.rule, task.proof.goal(task.hole),
                                        task.proof.calculus().notation);
    }
    return outcome;
}

void adviseOnCondition(const Host& host, const Task& task, Outcome& hint) {
    const Proof& proof = task.proof;
    const auto* outliner = hint.countermodel && hoare::isTriple(proof.goal())
                               ? host.find<Outliner>(hoare::outlinesId)
                               : nullptr;
    const std::vector<std::string> lines =
        outliner != nullptr ? outliner->explain(proof, task.hole, &*hint.countermodel)
                            : std::vector<std::string>();
    if (lines.empty()) {
        return;
    }
    const Task whole{proof, Proof::root, task.policy,
                     task.deadline.within(task.deadline.remaining() / 2), task.progress};
    hint.advice = withRepair(
        host, whole, outliner->restated(proof, 0, {}, true), true,
        {"This goal cannot be proved. " + lines[0], join({lines.begin() + 1, lines.end()}, " ")});
}

} // namespace espalier::automation::programs
