#include "espalier/same_lines.hpp"

#include "espalier/roles.hpp"

#include <algorithm>

namespace espalier {
namespace {

/// Of two formulas that are equal.
bool haveSameBoundNames(Expr a, Expr b) {
    return a.identical(b) || ((a.kind() != Kind::Scope || a.label() == b.label()) &&
                              std::ranges::equal(a.operands(), b.operands(), haveSameBoundNames));
}

} // namespace

bool boundNamesCount(const Calculus& calculus) {
    return viewFact(calculus.viewFacts, "bound-names") == "true";
}

bool isSameLine(const Calculus& calculus, Expr a, Expr b) {
    return a == b && (haveSameBoundNames(a, b) || !boundNamesCount(calculus));
}

Outcome keepingBoundNames(const Host& host, const Task& task, Outcome outcome) {
    const Tactic* renamer = boundNamesCount(task.proof.calculus()) && !outcome.plan.empty()
                                ? host.find<Tactic>("book-search.bound-names")
                                : nullptr;
    if (renamer == nullptr) {
        return outcome;
    }
    Proof steps = task.proof;
    if (steps.graft(task.hole, outcome.plan, task.policy)) {
        return outcome;
    }
    Outcome kept = renamer->run({steps, task.hole, task.policy, task.deadline});
    outcome.plan = std::move(kept.plan);
    return outcome.plan.empty() ? Outcome{.message = kept.message} : outcome;
}

} // namespace espalier
