#include "unknowns.hpp"

#include <algorithm>

namespace espalier::automation {
namespace {

constexpr std::size_t mostValues = 12;
constexpr std::size_t mostFillings = 150;

Task withShare(const Task& task, const Proof& proof, NodeId hole, double share) {
    return {proof, hole, task.policy, task.deadline.within(task.deadline.remaining() * share),
            task.progress};
}

/// Where values are looked for, the most promising first: a proof of the last goal that had no
/// unknown, and then the open goals.
std::vector<Expr> sourcesOfValues(const Host& host, const Task& task, Procedure solve) {
    const Proof& proof = task.proof;
    NodeId below = task.hole;
    while (proof.goal(below).hasUnknown() && below != Proof::root) {
        below = *proof.parent(below);
    }
    std::vector<Expr> sources;
    if (below != task.hole) {
        for (const PlannedStep& step :
             solveAt(host, withShare(task, proof, below, 0.3), solve, below).plan) {
            for (const Argument& argument : step.move.arguments) {
                sources.push_back(argument.value);
            }
        }
    }
    sources.push_back(proof.goal(task.hole));
    for (const NodeId hole : proof.holes()) {
        sources.push_back(proof.goal(hole));
    }
    std::erase(sources, Expr());
    return sources;
}

std::vector<Expr> valuesFor(Expr unknown, const std::vector<Expr>& sources,
                            const std::vector<Expr>& newNames) {
    std::vector<Expr> values;
    const auto add = [&](Expr part) {
        if (part.sort() == unknown.sort() && part.kind() != Kind::Scope &&
            part.looseScopes() == 0 && !part.hasUnknown() && values.size() < mostValues &&
            std::find(values.begin(), values.end(), part) == values.end()) {
            values.push_back(part);
        }
        return false;
    };
    std::for_each(sources.begin(), sources.end(), add);
    for (const Expr source : sources) {
        collect(source, add);
    }
    std::copy_if(newNames.begin(), newNames.end(), std::back_inserter(values),
                 [unknown](Expr name) { return name.sort() == unknown.sort(); });
    return values;
}

/// Those with earlier values come first.
std::vector<Replacements> fillingsOf(const Task& task, const std::vector<Expr>& sources) {
    std::vector<Expr> unknowns = task.proof.unknowns();
    std::erase_if(unknowns,
                  [&task](Expr unknown) { return !occurs(unknown, task.proof.goal(task.hole)); });
    std::vector<Expr> taken = sources;
    taken.push_back(task.proof.goal());
    std::vector<Expr> newNames;
    newNames.reserve(unknowns.size());
    for (const Expr unknown : unknowns) {
        newNames.push_back(taken.emplace_back(Expr::name(unknown.sort(), freshName("a", taken))));
    }

    std::vector<std::pair<std::size_t, Replacements>> ranked(1);
    for (const Expr unknown : unknowns) {
        const std::vector<Expr> values = valuesFor(unknown, sources, newNames);
        for (const auto& [rank, filling] : std::exchange(ranked, {})) {
            for (std::size_t i = 0; i < values.size(); ++i) {
                ranked.emplace_back(rank + i, filling).second.emplace_back(unknown, values[i]);
            }
        }
        std::stable_sort(ranked.begin(), ranked.end(),
                         [](const auto& a, const auto& b) { return a.first < b.first; });
        ranked.resize(std::min(ranked.size(), mostFillings));
    }
    std::vector<Replacements> fillings(ranked.size());
    std::transform(ranked.begin(), ranked.end(), fillings.begin(),
                   [](const auto& each) { return each.second; });
    return fillings;
}

bool spoilsAnotherGoal(const Host& host, const Task& task, Procedure solve, const Proof& filled) {
    const std::vector<NodeId> holes = filled.holes();
    return std::any_of(holes.begin(), holes.end(), [&](NodeId hole) {
        return hole != task.hole && filled.goal(hole) != task.proof.goal(hole) &&
               isDeadEnd(solve(host, withShare(task, filled, hole, 0.15)));
    });
}

} // namespace

Outcome solveWithUnknowns(const Host& host, const Task& task, Procedure solve) {
    if (Outcome asItIs = solve(host, withShare(task, task.proof, task.hole, 0.2));
        asItIs.status != Outcome::Status::Unknown && !asItIs.countermodel) {
        return asItIs;
    }
    for (const Replacements& filling : fillingsOf(task, sourcesOfValues(host, task, solve))) {
        Proof filled = task.proof;
        if (task.deadline.passed() || filled.fill(filling)) {
            continue;
        }
        Outcome outcome = solve(host, withShare(task, filled, task.hole, 0.15));
        if (outcome.status != Outcome::Status::Proved ||
            spoilsAnotherGoal(host, task, solve, filled) ||
            filled.graft(task.hole, outcome.plan, task.policy)) {
            continue;
        }
        outcome.plan = filled.plan(task.hole);
        outcome.plan.front().goal = filled.goal(task.hole);
        if (!Proof(task.proof).graft(task.hole, outcome.plan, task.policy)) {
            return outcome;
        }
    }
    return {.message = "No values were found for the unknowns that let this goal be proved. You "
                       "can fill them in yourself."};
}

} // namespace espalier::automation
