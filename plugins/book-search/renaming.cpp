// The kernel takes ∀x F(x) for ∀y F(y), and so do Solve's general searches. Where a book does not,
// the one is derived from the other: taken apart by eliminations, and put together anew.
#include "espalier/lk_operators.hpp"
#include "espalier/matching.hpp"
#include "espalier/new_names.hpp"
#include "espalier/roles.hpp"
#include "espalier/same_lines.hpp"
#include "searches.hpp"

#include <algorithm>
#include <utility>

namespace espalier::books {
namespace {

/// A derivation with no rules named. A formula with no premises is an assumption.
struct Outline {
    Expr formula;
    std::vector<Outline> premises;
    /// The name of a quantifier step.
    Expr name;
    /// What it may assume besides, as a subproof.
    Expr assumption;
};

Outline inSubproof(Expr assumption, Outline outline) {
    outline.assumption = assumption;
    return outline;
}

class Renamer {
public:
    explicit Renamer(const Task& task) : task_(task), calculus_(task.proof.calculus()) {}

    /// Throws GaveUp.
    Plan run() && {
        for (const NodeId node : task_.proof.nodes(task_.hole)) {
            if (task_.deadline.passed()) {
                throw GaveUp();
            }
            copy(node);
        }
        return std::move(plan_);
    }

private:
    /// The formula that the node's step gives, with the bound names of what it cites.
    [[nodiscard]] Expr formulaGivenAt(NodeId node) const {
        const Step* step = task_.proof.step(node);
        const Expr goal = task_.proof.goal(node);
        const Expr wanted = soleConclusion(goal);
        if (step == nullptr || !wanted) {
            return wanted;
        }
        if (hasRole(step->rule(), RuleRole::Assumption)) {
            return placeAssumed(goal, wanted) ? wanted : goal[0][step->move().principals.front()];
        }
        Matcher values;
        for (const Parameter& parameter : step->rule().parameters) {
            const Expr value = findArgument(step->move(), parameter.name)->value;
            values.bind(parameter.name, value);
            if (parameter.shape) {
                values.match(parameter.shape, value);
            }
        }
        values.takeEquations();
        const Expr built = values.build(soleConclusion(step->rule().conclusion));
        return built == wanted ? built : wanted;
    }

    [[nodiscard]] std::optional<int> placeAssumed(Expr goal, Expr formula) const {
        const std::span<const Expr> assumed = goal[0].operands();
        const auto found = std::ranges::find_if(
            assumed, [&](Expr each) { return isSameLine(calculus_, each, formula); });
        return found == assumed.end() ? std::nullopt
                                      : std::optional(static_cast<int>(found - assumed.begin()));
    }

    void copy(NodeId node) {
        const Proof& proof = task_.proof;
        const Expr goal = proof.goal(node);
        const Expr wanted = soleConclusion(goal);
        const Expr given = formulaGivenAt(node);
        const auto count = static_cast<int>(proof.premises(node).size());
        if (isSameLine(calculus_, given, wanted)) {
            plan_.push_back({proof.move(node), count});
            return;
        }
        taken_ = {goal};
        const Outline renaming = renamed({given}, wanted);
        if (count == 0 && hasRole(proof.step(node)->rule(), RuleRole::Assumption)) {
            write(renaming, goal[0]);
            return;
        }
        // By a conditional, whose antecedent is the last premise and so is what is copied next.
        const Outline conditional{lk::formula(lk::words().implication, {given, wanted}),
                                  {inSubproof(given, renaming)}};
        plan_.push_back({moveFor({wanted, {conditional, {given}}}, goal[0]), 2});
        write(conditional, goal[0]);
        plan_.push_back({proof.move(node), count});
    }

    Outline renamed(const Outline& have, Expr want) {
        const Expr had = have.formula;
        if (isSameLine(calculus_, had, want)) {
            return have;
        }
        // The subproof from the part `from` of what is wanted to the part `to`.
        const auto through = [&](std::size_t from, std::size_t to) {
            return inSubproof(
                want[from], renamed({had[to], {have, renamed({want[from]}, had[from])}}, want[to]));
        };
        const auto inCase = [&](std::size_t part) {
            return inSubproof(had[part], {want, {renamed({had[part]}, want[part])}});
        };
        switch (lk::opOf(want)) {
        case lk::Op::And:
            return {want, {renamed({had[0], {have}}, want[0]), renamed({had[1], {have}}, want[1])}};
        case lk::Op::Or:
            return {want, {have, inCase(0), inCase(1)}};
        case lk::Op::Implies:
            return {want, {through(0, 1)}};
        case lk::Op::Iff:
            return {want, {through(0, 1), through(1, 0)}};
        case lk::Op::Not:
            return {want,
                    {inSubproof(want[0], {lk::formula(lk::words().falsity),
                                          {have, renamed({want[0]}, had[0])}})}};
        default:
            return renamedQuantifier(have, want);
        }
    }

    Outline renamedQuantifier(const Outline& have, Expr want) {
        if (want.operands().size() != 1 || want[0].kind() != Kind::Scope) {
            throw GaveUp();
        }
        const Expr name = Expr::name(want[0].sort(), newName(calculus_, want[0].label(), taken_));
        taken_.push_back(name);
        const Expr before = instantiate(have.formula[0], name);
        const Expr after = instantiate(want[0], name);
        if (lk::opOf(want) == lk::Op::Forall) {
            return {want, {renamed({before, {have}, name}, after)}, name};
        }
        return {want, {have, inSubproof(before, {want, {renamed({before}, after)}, name})}, name};
    }

    static Expr extended(Expr context, Expr assumption) {
        std::vector<Expr> formulas(context.operands().begin(), context.operands().end());
        formulas.insert(formulas.end(), assumption ? 1 : 0, assumption);
        return Expr::list(formulas);
    }

    /// Every way to give the rule's parameters values from the outline's first step.
    static std::vector<Move> movesOf(const Rule& rule, const Move& start, const Outline& outline) {
        std::vector<Expr> values{outline.name};
        for (const Outline& premise : outline.premises) {
            values.push_back(premise.formula);
            std::ranges::copy(premise.formula.operands(), std::back_inserter(values));
        }
        std::vector<Move> moves{start};
        for (const Parameter& parameter : rule.parameters) {
            for (const Move& shorter : std::exchange(moves, {})) {
                for (const Expr value : values) {
                    if (value && value.sort() == parameter.sort && value.kind() != Kind::Scope) {
                        moves.emplace_back(shorter).arguments.push_back({parameter.name, value});
                    }
                }
            }
        }
        return moves;
    }

    /// The step, by a rule that is on, whose premises are just those of the outline.
    [[nodiscard]] Move moveFor(const Outline& outline, Expr context) const {
        const std::vector<Expr> assumed(context.operands().begin(), context.operands().end());
        const Expr goal = lk::sequent(assumed, {outline.formula});
        const auto isFor = [&](Expr premise, const Outline& stated) {
            return isSameLine(calculus_, soleConclusion(premise), stated.formula) &&
                   premise[0] == extended(context, stated.assumption);
        };
        for (const Rule* rule : calculus_.rules) {
            if (rule->premises.size() != outline.premises.size() || joinsLines(*rule) ||
                !task_.policy.allows(rule->id) ||
                hasRole(*rule, RuleRole::Assumption) != outline.premises.empty()) {
                continue;
            }
            for (const Move& start : candidateMoves(*rule, goal, task_.proof.goal())) {
                for (const Move& move : movesOf(*rule, start, outline)) {
                    const Attempt attempt = applyRule(calculus_, goal, move, task_.proof.goal());
                    const Step* step = std::get_if<Step>(&attempt);
                    if (step != nullptr &&
                        std::ranges::equal(step->premises(), outline.premises, isFor)) {
                        return step->move();
                    }
                }
            }
        }
        throw GaveUp();
    }

    void write(const Outline& outline, Expr context) {
        context = extended(context, outline.assumption);
        plan_.push_back({moveFor(outline, context), static_cast<int>(outline.premises.size())});
        for (const Outline& premise : outline.premises) {
            write(premise, context);
        }
    }

    const Task& task_;
    const Calculus& calculus_;
    Plan plan_;
    /// What a new name must not occur in.
    std::vector<Expr> taken_;
};

} // namespace

Outcome keepBoundNames(const Host& /*host*/, const Task& task) try {
    return {.plan = Renamer(task).run()};
} catch (const GaveUp&) {
    return {.message = "The steps that were found rename a bound variable, and no way was found to "
                       "do that by the rules that are on."};
}

} // namespace espalier::books
