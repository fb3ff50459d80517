#include "espalier/roles.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

const char* nameOfRole(RuleRole role) {
    return role == RuleRole::Assumption ? "assumption" : "lemma";
}

bool declares(const Rule& rule, RuleRole role) {
    const auto found = rule.viewFacts.find("role");
    return found != rule.viewFacts.end() && found->second.size() == 1 &&
           found->second[0] == nameOfRole(role);
}

bool assumesItsConclusion(const Rule& rule) {
    const Expr formula = soleConclusion(rule.conclusion);
    return formula && rule.premises.empty() && occurs(formula, rule.conclusion[0]);
}

bool provesAndGoesOn(const Rule& rule) {
    if (rule.premises.size() != 2 || rule.parameters.size() != 1 || rule.parameters[0].shape) {
        return false;
    }
    const Expr goal = soleConclusion(rule.conclusion);
    const Expr line = soleConclusion(rule.premises[0]);
    return goal && line && soleConclusion(rule.premises[1]) == goal &&
           line.head() == rule.parameters[0].name && rule.premises[0][0] == rule.conclusion[0] &&
           occurs(line, rule.premises[1][0]);
}

} // namespace

Expr soleConclusion(Expr judgement) {
    if (!judgement || judgement.operands().size() != 2 || judgement[0].kind() != Kind::List) {
        return {};
    }
    const Expr right = judgement[1];
    if (right.kind() != Kind::List) {
        return right;
    }
    return right.operands().size() == 1 ? right[0] : Expr();
}

bool hasRole(const Rule& rule, RuleRole role) {
    return declares(rule, role) &&
           (role == RuleRole::Assumption ? assumesItsConclusion(rule) : provesAndGoesOn(rule));
}

const Rule* ruleInRole(const Calculus& calculus, RuleRole role) {
    const auto found = std::ranges::find_if(
        calculus.rules, [role](const Rule* rule) { return hasRole(*rule, role); });
    return found == calculus.rules.end() ? nullptr : *found;
}

std::string missingRole(RuleRole role) {
    return fmt::format("its manifest must add “view: {{role: {}}}” to the rule that {}",
                       nameOfRole(role),
                       role == RuleRole::Assumption
                           ? "proves an assumption, such as Γ, A ⊢ A"
                           : "proves a formula and then goes on with it as an assumption");
}

std::string mistakeInRole(const Rule& rule) {
    if (!rule.viewFacts.contains("role") || hasRole(rule, RuleRole::Assumption) ||
        hasRole(rule, RuleRole::Lemma)) {
        return {};
    }
    if (declares(rule, RuleRole::Assumption)) {
        return "the role “assumption” is for a rule like Γ, A ⊢ A, with no premises";
    }
    if (declares(rule, RuleRole::Lemma)) {
        return "the role “lemma” is for a rule from Γ ⊢ A and Γ, A ⊢ C to Γ ⊢ C that asks for A";
    }
    return "a rule's role is either “assumption” or “lemma”";
}

} // namespace espalier
