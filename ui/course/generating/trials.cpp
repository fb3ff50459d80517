#include "ui/course/generating/trials.hpp"

#include "ui/course/generating/looks.hpp"
#include "ui/course/vetting.hpp"

#include <algorithm>

namespace espalier::course {
namespace {

/// A goal must be proved in far less than is spent on it with a premise left out.
constexpr int looksToProve = 500;
constexpr int looksToDoubt = 2'000;

/// Whether `wanted` takes `whole` with one of its parts replaced by one of `others(part)`.
bool anyChange(Expr whole, const std::function<std::vector<Expr>(Expr)>& others,
               const std::function<bool(Expr)>& wanted) {
    if (std::ranges::any_of(others(whole), wanted)) {
        return true;
    }
    for (std::size_t i = 0; i < whole.operands().size(); ++i) {
        if (anyChange(whole[i], others,
                      [&](Expr part) { return wanted(withOperand(whole, i, part)); })) {
            return true;
        }
    }
    return false;
}

std::vector<Expr> partsOfItsSort(Expr whole) {
    std::vector<Expr> parts;
    std::ranges::copy_if(whole.operands(), std::back_inserter(parts), [whole](Expr each) {
        return whole.kind() == Kind::Operator && each.sort() == whole.sort() &&
               each.kind() != Kind::Scope;
    });
    return parts;
}

Expr newLetterFor(Expr part, Expr goal) {
    return Expr::name(part.sort(), freshName("r", {&goal, 1}));
}

} // namespace

const Policy& Trials::policyOf(Expr goal) {
    const auto [policy, isNew] = policies_.try_emplace(isPureLogic(registry_, {&calculus_, goal}));
    if (isNew) {
        policy->second = policyFor(registry_, rules_, {&calculus_, goal});
    }
    return policy->second;
}

std::optional<Proof> Trials::proofOf(Expr goal) {
    ++searches_;
    Entry entry{Proof(calculus_, goal)};
    // Undivided, it cuts none of Solve's methods short, so the proof is the one that vetting finds.
    const Deadline deadline = Deadline::ofLooks(looksToProve).undivided();
    const Outcome outcome = searchAt(registry_, entry.proof, Proof::root, policyOf(goal), deadline);
    if (outcome.status != Outcome::Status::Proved || deadline.passed() ||
        entry.proof.graft(Proof::root, outcome.plan, policyOf(goal))) {
        return std::nullopt;
    }
    Verdicts verdicts;
    return check(registry_, entry, policyOf(goal), verdicts, std::chrono::minutes(1)).status ==
                   Status::Complete
               ? std::optional(std::move(entry.proof))
               : std::nullopt;
}

Trials::Provable Trials::provable(Expr goal) {
    if (!calculus_.objectionTo(goal).empty()) {
        return Provable::No;
    }
    ++searches_;
    const Deadline deadline = Deadline::ofLooks(looksToDoubt);
    const Outcome outcome =
        searchAt(registry_, Proof(calculus_, goal), Proof::root, policyOf(goal), deadline);
    if (outcome.status == Outcome::Status::Proved) {
        return Provable::Yes;
    }
    // With a quantifier the search may have no end, and whether a countermodel is found beside it
    // in time would rest on the clock.
    return deadline.passed() && !hasQuantifier(goal) ? Provable::InDoubt : Provable::No;
}

Expr Trials::withoutIdlePremise(Expr goal) {
    for (std::size_t side = 0; side < std::max<std::size_t>(goal.operands().size() - 1, 1);
         ++side) {
        if (goal[side].kind() != Kind::List) {
            // A precondition is idle if just anything would do in its place.
            if (!goal[side].operands().empty() && side == 0 && goal.operands().size() > 2 &&
                provable(withOperand(goal, side, newLetterFor(goal[side], goal))) != Provable::No) {
                return {};
            }
            continue;
        }
        // A short premise mostly gives a shortcut, so the goal that is left is the harder one.
        std::vector<Expr> premises(goal[side].operands().begin(), goal[side].operands().end());
        std::ranges::stable_sort(premises, {}, &Expr::size);
        for (const Expr premise : premises) {
            std::vector<Expr> others(goal[side].operands().begin(), goal[side].operands().end());
            others.erase(std::ranges::find(others, premise));
            const Expr weaker = withOperand(goal, side, goal[side].withChildren(others));
            if (const Provable verdict = provable(weaker); verdict != Provable::No) {
                return verdict == Provable::Yes ? weaker : Expr();
            }
        }
    }
    return goal;
}

bool Trials::needsConclusion(Expr goal) {
    const std::size_t last = goal.operands().size() - 1;
    const bool isList = goal[last].kind() == Kind::List;
    if (last == 0 || (isList && goal[last].operands().size() != 1)) {
        return true;
    }
    const Expr anything = isList ? withOperand(goal[last], 0, newLetterFor(goal[last][0], goal))
                                 : newLetterFor(goal[last], goal);
    return provable(withOperand(goal, last, anything)) == Provable::No;
}

bool Trials::hasIdleFormula(Expr goal) {
    const auto isProved = [this](Expr other) { return provable(other) == Provable::Yes; };
    const Symbol sort = formulasIn(goal).front().sort();
    const auto anotherLetter = [&](Expr part) {
        return part.sort() == sort && (part.kind() == Kind::Name || part.kind() == Kind::Call)
                   ? std::vector{newLetterFor(part, goal)}
                   : std::vector<Expr>();
    };
    if (anyChange(goal, anotherLetter, isProved)) {
        return true;
    }
    if (goal.operands().size() != 2 || goal[0].kind() != Kind::List) {
        return false;
    }
    const auto sequent = [goal](const std::vector<Expr>& left, Expr right) {
        const bool isList = goal[1].kind() == Kind::List;
        return goal.withChildren(std::vector{goal[0].withChildren(left),
                                             isList ? goal[1].withChildren({&right, 1}) : right});
    };
    const auto halves = [](Expr part) {
        return part.operands().size() == 2 ? partsOfItsSort(part) : std::vector<Expr>();
    };
    return std::ranges::any_of(formulasIn(goal), [&](Expr formula) {
        return repeatsLetter(formula) && anyChange(formula, halves, [&](Expr shorter) {
                   return isProved(sequent({shorter}, formula)) &&
                          isProved(sequent({formula}, shorter));
               });
    });
}

Expr Trials::withoutIdlePart(Expr goal) {
    const std::size_t kept = std::ranges::any_of(calculus_.rules, &Rule::finds) ? 2 : 1;
    for (std::size_t side = 0; side + kept < goal.operands().size(); ++side) {
        const auto parts = [sort = goal[side].sort()](Expr whole) {
            return whole.sort() == sort ? partsOfItsSort(whole) : std::vector<Expr>();
        };
        Expr smaller;
        if (anyChange(goal[side], parts, [&](Expr part) {
                smaller = withOperand(goal, side, part);
                return provable(smaller) == Provable::Yes;
            })) {
            return smaller;
        }
    }
    return goal;
}

} // namespace espalier::course
