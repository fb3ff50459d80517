#include "steps.hpp"

#include <unordered_set>

namespace espalier::automation {

bool isEnabled(const Task& task, Symbol rule) {
    return task.proof.calculus().rule(rule) != nullptr && task.policy.allows(rule);
}

std::optional<Step> tryMove(const Task& task, Expr goal, const Move& move) {
    if (!isEnabled(task, move.rule)) {
        return std::nullopt;
    }
    Attempt attempt = applyRule(task.proof.calculus(), goal, move, task.proof.goal());
    auto* step = std::get_if<Step>(&attempt);
    return step != nullptr ? std::optional(std::move(*step)) : std::nullopt;
}

PlannedStep planned(const Step& step) {
    return {step.move(), static_cast<int>(step.premises().size())};
}

Expr freshNameFor(const Parameter& parameter, std::span<const Expr> formulas,
                  std::span<const Expr> taken) {
    Symbol base = parameter.name;
    for (const Expr formula : formulas) {
        for (const Expr operand : formula.operands()) {
            if (operand.kind() == Kind::Scope) {
                base = operand.label();
            }
        }
    }
    return Expr::name(parameter.sort, freshName(base, taken));
}

Outcome takeSafeSteps(const Task& task, std::size_t mostSteps,
                      const std::function<std::optional<Step>(Expr)>& next) {
    Outcome outcome{.status = Outcome::Status::Proved};
    // Each goal with its height.
    std::vector<std::pair<Expr, std::size_t>> open{{task.proof.goal(task.hole), 0}};
    // The goals below the one in hand, so that a cycle of rules is noticed.
    std::vector<Expr> branch;
    std::unordered_set<Expr> below;
    while (!open.empty()) {
        const auto [goal, height] = open.back();
        open.pop_back();
        for (; branch.size() > height; branch.pop_back()) {
            below.erase(branch.back());
        }
        const bool stops =
            outcome.plan.size() >= mostSteps || task.deadline.passed() || below.contains(goal);
        const std::optional<Step> step = stops ? std::nullopt : next(goal);
        if (!step) {
            outcome.plan.emplace_back();
            outcome.status = Outcome::Status::Unknown;
            outcome.message =
                stops ? "Auto stopped because the tree grew too large or took too long."
                      : "Auto takes only steps that are always safe. The next step is your choice.";
            continue;
        }
        branch.push_back(goal);
        below.insert(goal);
        outcome.plan.push_back(planned(*step));
        for (auto premise = step->premises().rbegin(); premise != step->premises().rend();
             ++premise) {
            open.emplace_back(*premise, height + 1);
        }
    }
    if (outcome.plan.front().move.rule.empty()) {
        outcome.plan.clear();
    }
    return outcome;
}

} // namespace espalier::automation
