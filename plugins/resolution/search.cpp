// Solve for clauses. Saturation finds refutations, and LK's own search finds models.
#include "espalier/text.hpp"
#include "parts.hpp"
#include "saturation.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::resolution {
namespace {

/// Counts of symbols. The first is enough for a homework's problem, and the second bounds memory.
constexpr std::size_t quickSaturation = 15'000;
constexpr std::size_t longSaturation = 4'000'000;

/// The steps that derive the empty clause, each after those of its parents.
Plan planOf(const Task& task, const Saturation& saturation) {
    const std::vector<Saturation::Clause>& clauses = saturation.clauses();
    std::set<std::size_t> needed;
    for (std::vector waiting{saturation.emptyClause()}; !waiting.empty();) {
        const std::size_t index = waiting.back();
        waiting.pop_back();
        if (!clauses[index].parents.empty() && needed.insert(index).second) {
            std::ranges::copy(clauses[index].parents, std::back_inserter(waiting));
        }
    }
    const Expr start = task.proof.goal(task.hole);
    const auto written = [&](std::size_t index) {
        return clauses[index].parents.empty() ? start[0][index] : clauseOf(clauses[index].literals);
    };
    Plan plan;
    Expr goal = start;
    for (const std::size_t index : needed) {
        const Saturation::Clause& clause = clauses[index];
        const bool fromTwo = clause.parents.front() != clause.parents.back();
        Move move{fromTwo          ? "resolution.resolve"
                  : clause.literal ? "resolution.resolve-copy"
                                   : "resolution.factor",
                  {placeOf(goal, 0, written(clause.parents.front()))}};
        if (fromTwo) {
            move.principals.push_back(placeOf(goal, 0, written(clause.parents.back())));
        }
        if (clause.literal) {
            move.arguments.push_back({"L", clause.literal});
        }
        move.arguments.push_back({"R", written(index)});
        const Attempt attempt = applyRule(task.proof.calculus(), goal, move, task.proof.goal());
        goal = std::get<Step>(attempt).premises().front();
        plan.push_back({std::move(move), 1});
    }
    plan.push_back({{"resolution.done", {placeOf(goal, 0, clauseOf({}))}}});
    return plan;
}

std::string describeSaturated(const Saturation& saturation, const Notation& notation) {
    constexpr std::size_t mostShown = 30;
    std::vector<std::string> shown;
    for (const std::size_t index : saturation.active()) {
        if (shown.size() == mostShown) {
            shown.push_back(fmt::format("and {} more", saturation.active().size() - mostShown));
            break;
        }
        shown.push_back(notation.brief(clauseOf(saturation.clauses()[index].literals)));
    }
    return shown.empty() ? "Every clause is always true, so the empty one cannot be derived."
                         : fmt::format("The rules give nothing new from these clauses, and none of "
                                       "them is empty: {}.",
                                       join(shown, ", "));
}

class RefutationSearch final : public Tactic {
public:
    explicit RefutationSearch(const Host& host) : host_(host) {}

    [[nodiscard]] Outcome run(const Task& task) const override {
        const Expr goal = task.proof.goal(task.hole);
        if (goal.hasUnknown()) {
            return {.message = "Fill the unknowns in the clauses first."};
        }
        Saturation::Rules rules{task.policy.allows("resolution.resolve"),
                                task.policy.allows("resolution.resolve-copy"),
                                task.policy.allows("resolution.factor")};
        Saturation saturation(goal[0].operands(), rules);
        Saturation::End end = saturation.run(quickSaturation, task.deadline);
        Outcome outcome;
        if (end != Saturation::End::Refuted) {
            outcome.countermodel = modelOf(task);
        }
        if (end == Saturation::End::Stopped && !outcome.countermodel) {
            if (!findPart(goal, isVariable)) {
                rules.ordered = true;
                saturation = Saturation(goal[0].operands(), rules);
            }
            end = saturation.run(longSaturation, task.deadline);
        }
        if (end == Saturation::End::Refuted) {
            return task.policy.allows("resolution.done")
                       ? Outcome{Outcome::Status::Proved, planOf(task, saturation)}
                       : Outcome{.message = "The rule set turns off the rule that ends a proof."};
        }
        if (end == Saturation::End::Saturated) {
            outcome.status = Outcome::Status::Unprovable;
            outcome.message = describeSaturated(saturation, task.proof.calculus().notation);
        } else if (!outcome.countermodel) {
            outcome.message = fmt::format("The search derived {} clauses without the empty one, "
                                          "and found no model either.",
                                          saturation.clauses().size());
        }
        outcome.status = outcome.countermodel ? Outcome::Status::Refuted : outcome.status;
        return outcome;
    }

private:
    [[nodiscard]] std::optional<Countermodel> modelOf(const Task& task) const {
        const Calculus* logic = host_.findCalculus("lk");
        const auto* solve = host_.find<Tactic>("auto.search");
        if (logic == nullptr || solve == nullptr) {
            return std::nullopt;
        }
        const Proof sequent(*logic, asSequent(task.proof.goal(task.hole)));
        const Policy anyRule;
        return solve
            ->run({sequent, Proof::root, anyRule,
                   task.deadline.within(task.deadline.remaining() / 3)})
            .countermodel;
    }

    const Host& host_;
};

} // namespace

std::unique_ptr<Tactic> makeSearch(const Host& host) {
    return std::make_unique<RefutationSearch>(host);
}

} // namespace espalier::resolution
