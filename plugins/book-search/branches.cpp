// In an unsigned tableau a branch has nothing on its right, and no rule has room for anything
// there. Solve is at its best where every rule has room on both sides. So this takes the opening
// step, and has Solve work with a copy of the rules that has such room. The steps are the same.
#include "espalier/branch_view.hpp"
#include "espalier/lk.hpp"
#include "searches.hpp"

#include <algorithm>
#include <deque>

namespace espalier::books {
namespace {

bool isBranch(Expr judgement) {
    return judgement.is(lk::words().sequent) && judgement[1].operands().empty();
}

Expr withRoomOnTheRight(Expr schema) {
    const auto left = schema[0].operands();
    return isBranch(schema) ? lk::sequent({left.begin(), left.end()},
                                          {Expr::context(lk::words().formula, "#right")})
                            : schema;
}

} // namespace

Outcome searchBranch(const Host& host, const Task& task) {
    const Calculus& calculus = task.proof.calculus();
    Expr goal = task.proof.goal(task.hole);
    Plan opening;
    Calculus roomy = calculus;
    roomy.facts.erase("with");
    roomy.goals.clear();
    roomy.rules.clear();
    std::deque<Rule> rules;
    for (const Rule* rule : calculus.rules) {
        if (isBranch(rule->conclusion)) {
            Rule& copy = rules.emplace_back(*rule);
            copy.conclusion = withRoomOnTheRight(copy.conclusion);
            std::ranges::transform(copy.premises, copy.premises.begin(), withRoomOnTheRight);
            roomy.rules.push_back(&copy);
        } else if (isOpening(*rule) && task.policy.allows(rule->id)) {
            const Attempt attempt = applyRule(calculus, goal, {rule->id}, task.proof.goal());
            if (const Step* step = std::get_if<Step>(&attempt)) {
                opening.push_back({step->move(), 1});
                goal = step->premises().front();
            }
        }
    }
    const auto* solve = host.find<Tactic>("auto.search");
    if (solve == nullptr || !isBranch(goal) || goal.hasUnknown()) {
        return {};
    }
    const Proof start(roomy, goal);
    Outcome outcome = solve->run({start, Proof::root, task.policy, task.deadline, task.progress});
    if (outcome.status == Outcome::Status::Proved) {
        outcome.plan.insert(outcome.plan.begin(), opening.begin(), opening.end());
    }
    return outcome;
}

} // namespace espalier::books
