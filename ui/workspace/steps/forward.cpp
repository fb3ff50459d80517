#include "ui/workspace/steps/forward.hpp"

#include "espalier/matching.hpp"
#include "espalier/new_names.hpp"
#include "espalier/roles.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

constexpr std::size_t mostWays = 2000;

/// Of `Γ ⊢ A` and `Γ, B ⊢ A`: the formula on the right. Absent for any other schema.
Expr formulaOf(Expr judgement) {
    const bool fits = judgement.operands().size() == 2 && judgement[0].kind() == Kind::List &&
                      judgement[1].kind() == Kind::List && judgement[1].operands().size() == 1;
    return fits && !contextIn(judgement[1][0]) ? judgement[1][0] : Expr();
}

bool assumesMore(Expr premise) {
    return premise[0].operands().size() > 1;
}

bool isDeduction(const Rule& rule) {
    return formulaOf(rule.conclusion) &&
           std::all_of(rule.premises.begin(), rule.premises.end(), formulaOf);
}

/// The values for the rule's variables under which each of its plain premises is a line.
std::vector<Matcher> waysToCite(const Calculus& calculus, const Rule& rule, Expr goal,
                                Expr wanted) {
    std::vector<Matcher> ways(1);
    const auto extend = [&ways](const std::vector<Expr>& values,
                                const std::function<bool(Matcher&, Expr)>& take) {
        std::vector<Matcher> longer;
        for (std::size_t i = 0; i < ways.size() * values.size() && longer.size() < mostWays; ++i) {
            if (Matcher next = ways[i / values.size()]; take(next, values[i % values.size()])) {
                longer.push_back(std::move(next));
            }
        }
        ways = std::move(longer);
    };
    if (wanted) {
        extend({wanted}, [&rule](Matcher& values, Expr line) {
            return values.match(formulaOf(rule.conclusion), line);
        });
    }
    for (const Expr premise : rule.premises) {
        if (!assumesMore(premise)) {
            extend({goal[0].operands().begin(), goal[0].operands().end()},
                   [premise](Matcher& values, Expr line) {
                       return values.match(formulaOf(premise), line);
                   });
        }
    }
    const std::vector<Expr> taken{goal, wanted ? wanted : goal};
    for (const Parameter& parameter : rule.parameters) {
        if (parameter.shape || (!ways.empty() && ways[0][parameter.name])) {
            extend({goal}, [&parameter](Matcher& values, Expr) {
                return !parameter.shape || (values[parameter.name] &&
                                            values.match(parameter.shape, values[parameter.name]));
            });
            continue;
        }
        std::vector<Expr> values =
            parameter.fresh ? std::vector<Expr>() : partsOfSort(Expr::list(taken), parameter.sort);
        values.push_back(Expr::name(parameter.sort, newName(calculus, parameter.name, taken)));
        extend(values, [&parameter](Matcher& matcher, Expr value) {
            return matcher.match(Expr::name(parameter.sort, parameter.name), value);
        });
    }
    std::erase_if(ways, [](Matcher& way) { return !finishSoFar(way); });
    return ways;
}

/// The formula that a rule with subproofs takes apart, as ∨E does; null if it has none.
const Parameter* takenApartBy(const Rule& rule) {
    const auto found = std::ranges::find_if(
        rule.parameters, [](const Parameter& parameter) { return bool(parameter.shape); });
    return found != rule.parameters.end() && std::ranges::any_of(rule.premises, assumesMore)
               ? &*found
               : nullptr;
}

/// Empty if the rule does not give `line`, by taking `major` apart if there is one. A subproof, and
/// a premise that names a fresh variable, stay open.
Plan planFor(const Calculus& calculus, const Rule& rule, Expr goal, Expr line, Expr major,
             Expr root) {
    const Rule& lemma = *ruleInRole(calculus, RuleRole::Lemma);
    const Move first{lemma.id, {}, {{lemma.parameters[0].name, line}}};
    const Attempt divided = applyRule(calculus, goal, first, root);
    const Move cite{ruleInRole(calculus, RuleRole::Assumption)->id};
    std::vector<Matcher> ways = waysToCite(calculus, rule, goal, line);
    std::erase_if(
        ways, [&](const Matcher& way) { return major && way[takenApartBy(rule)->name] != major; });
    if (rule.parameters.size() == 1 && rule.parameters[0].fresh) {
        ways.assign(1, Matcher());
    }
    for (std::size_t i = 0; i < ways.size() && std::holds_alternative<Step>(divided); ++i) {
        Move move{rule.id};
        for (const Parameter& parameter : rule.parameters) {
            const Expr value = ways[i][parameter.name];
            move.arguments.push_back(
                {parameter.name,
                 value ? value
                       : Expr::name(parameter.sort,
                                    newName(calculus, parameter.name, std::array{goal, line}))});
        }
        const Attempt attempt =
            applyRule(calculus, std::get<Step>(divided).premises()[0], move, root);
        if (const Step* step = std::get_if<Step>(&attempt)) {
            Plan plan{{first, 2}, {move, static_cast<int>(rule.premises.size())}};
            for (const Expr premise : step->premises()) {
                plan.push_back(
                    {std::holds_alternative<Step>(applyRule(calculus, premise, cite, root))
                         ? cite
                         : Move()});
            }
            // A line that is the goal needs no lemma.
            if (line == formulaOf(goal)) {
                plan.erase(plan.begin());
            } else {
                plan.emplace_back();
            }
            return plan;
        }
    }
    return {};
}

} // namespace

std::string objectionToForward(const Proof& proof, NodeId node, const Policy& policy) {
    for (const RuleRole role : {RuleRole::Lemma, RuleRole::Assumption}) {
        const Rule* rule = ruleInRole(proof.calculus(), role);
        if (rule == nullptr) {
            return "Forward steps are for natural deduction.";
        }
        if (!policy.allows(rule->id)) {
            return fmt::format("A forward step needs the rule {}, which is switched off.",
                               policy.label(*rule));
        }
    }
    const Expr goal = proof.goal(node);
    return !proof.isHole(node) || !goal || !formulaOf(goal) ? "Select an open goal first."
           : goal.hasUnknown() ? "Fill the unknowns of this goal first."
                               : "";
}

bool generalises(const Rule& rule) {
    return rule.parameters.size() == 1 && rule.parameters[0].fresh &&
           !rule.viewFacts.contains("box");
}

bool worksForward(const Rule& rule) {
    return isDeduction(rule) && !hasRole(rule, RuleRole::Lemma) &&
           !hasRole(rule, RuleRole::Assumption) && !joinsLines(rule) && !rule.oracle;
}

Prompt forwardPrompt(const Proof& proof, NodeRef at, const Rule& rule, const Policy& policy) {
    const Expr goal = proof.goal(at.node);
    const Calculus& calculus = proof.calculus();
    Field field{"line", "the new line that it gives", formulaOf(goal).sort()};
    Field major{"major", "the line that it takes apart", field.sort};
    for (const Matcher& way : waysToCite(calculus, rule, goal, {})) {
        if (const Parameter* parameter = takenApartBy(rule);
            parameter != nullptr && way[parameter->name]) {
            offerValue(major, way[parameter->name], calculus.notation);
        }
        const Expr line = way.build(formulaOf(rule.conclusion));
        if (line && !way.leaks(line) && placeOf(goal, 0, line) < 0) {
            offerValue(field, line, calculus.notation);
        }
    }
    Prompt prompt{policy.label(rule), at, {std::move(field)}};
    if (!major.offers.empty()) {
        major.text = major.offers.front();
        prompt.fields.push_back(std::move(major));
    }
    prompt.change = [&rule, policy, node = at.node](Proof& changed, const Prompt::Values& values,
                                                    bool) -> Proof::Refused {
        const Plan plan = values[0].hasUnknown()
                              ? Plan()
                              : planFor(changed.calculus(), rule, changed.goal(node), values[0],
                                        values.size() > 1 ? values[1] : Expr(), changed.goal());
        if (plan.empty()) {
            return Refusal{fmt::format("{} does not give {} from the lines that you have.",
                                       policy.label(rule),
                                       changed.calculus().notation.brief(values[0]))};
        }
        return changed.graft(node, plan, policy);
    };
    return prompt;
}

} // namespace espalier::workspace
