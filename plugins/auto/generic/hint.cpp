#include "advice.hpp"
#include "generic/generic.hpp"
#include "generic/pattern.hpp"
#include "generic/portfolio.hpp"
#include "generic/rulebook.hpp"
#include "generic/stepwise.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::automation::generic {
namespace {

constexpr int stepsLookedBack = 24;

/// A new search at each hole can undo the last one's first step, and so lead a student in circles.
/// The proofs of the goals below still hold the rest of what was advised there, so taking the
/// shortest of all makes every hint a step nearer the end.
Plan shortestKnown(const Task& task, Plan plan) {
    const Proof& proof = task.proof;
    std::optional<NodeId> below = proof.parent(task.hole);
    for (int i = 0; i < stepsLookedBack && below && plan.size() > 1; ++i) {
        const Expr goal = proof.goal(*below);
        const std::optional<Outcome> earlier =
            goal ? searchFor(task, goal, quickWork) : std::nullopt;
        if (!earlier || earlier->status != Outcome::Status::Proved ||
            !proof.calculus().objectionTo(goal).empty()) {
            break;
        }
        const Proof whole(proof.calculus(), goal, earlier->plan);
        for (const NodeId node : whole.nodes()) {
            if (whole.goal(node).identical(proof.goal(task.hole)) &&
                whole.nodes(node).size() < plan.size()) {
                plan = whole.plan(node);
            }
        }
        below = proof.parent(*below);
    }
    return plan;
}

/// The assumption that the plan's opening run of eliminations takes apart, if it opens with one.
Expr eliminatedBy(const Plan& plan, Expr goal, const Rulebook& book) {
    if (book.assumption == nullptr || !book.calculus.objectionTo(goal).empty()) {
        return {};
    }
    const Proof whole(book.calculus, goal, plan);
    for (NodeId node = Proof::root; whole.step(node) != nullptr;) {
        const Rule* rule = &whole.step(node)->rule();
        if (rule == book.assumption && node != Proof::root) {
            return formulasAt(whole.goal(node), book.single == only(0) ? 0 : 1).front();
        }
        const auto shape =
            std::find_if(book.shapes.begin(), book.shapes.end(),
                         [rule](const Shape& s) { return s.rule == rule && s.major; });
        if (shape == book.shapes.end()) {
            break;
        }
        node = whole.premises(node)[*shape->major];
    }
    return {};
}

/// The formulas of the goal in which the rule of `move` looks for a connective.
std::vector<Part> takenApartBy(const Move& move, Expr goal, const Rule& rule) {
    const std::vector<Expr> formulas = formulasOf(goal);
    std::vector<Part> parts;
    std::size_t next = 0;
    for (std::size_t side = 0; side < goal.operands().size(); ++side) {
        for (const Expr pattern : formulasAt(rule.conclusion, side)) {
            if (contextIn(pattern)) {
                continue;
            }
            const bool isListed = goal[side].kind() == Kind::List;
            const Expr formula = isListed ? formulas.at(move.principals.at(next++)) : goal[side];
            if (pattern.kind() == Kind::Operator) {
                parts.push_back({side, formula});
            }
        }
    }
    return parts;
}

/// A move also points at a lone conclusion that its rule only passes on, which is no help to hear
/// of. Empty if there is nothing better to say.
std::string whereToLook(const Task& task, const Plan& plan) {
    const Calculus& calculus = task.proof.calculus();
    const Expr goal = task.proof.goal(task.hole);
    if (const Expr used = eliminatedBy(plan, goal, Rulebook(task, goal))) {
        return fmt::format("Use the assumption {}.", calculus.notation.brief(used));
    }
    const Move& move = plan.front().move;
    const std::vector<Part> parts = takenApartBy(move, goal, *calculus.rule(move.rule));
    if (parts.size() != 1) {
        return {};
    }
    const bool hasSides = goal.operands().size() == 2 && goal[0].kind() == Kind::List &&
                          std::ranges::count(calculus.views, Symbol("tableau")) == 0;
    return fmt::format("Work on {}{}.", calculus.notation.brief(parts[0].formula),
                       !hasSides            ? ""
                       : parts[0].side == 0 ? " on the left"
                                            : " on the right");
}

} // namespace

Outcome hint(const Host& host, const Task& task) {
    Outcome solved = solve(host, task);
    if (solved.status != Outcome::Status::Proved ||
        needsStepwise(task.proof.calculus(), task.proof.goal(task.hole))) {
        return adviseFrom(task, std::move(solved));
    }
    if (factsOf(task.proof.calculus()).with.empty()) {
        solved.plan = shortestKnown(task, std::move(solved.plan));
    }
    std::string where = whereToLook(task, solved.plan);
    Outcome advised = adviseFrom(task, std::move(solved));
    if (!where.empty()) {
        advised.advice.at(1) = std::move(where);
    }
    return advised;
}

} // namespace espalier::automation::generic
