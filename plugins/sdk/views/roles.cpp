#include "espalier/roles.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

namespace espalier {
namespace {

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

bool onlyDropsAssumptions(const Rule& rule) {
    const Expr formula = soleConclusion(rule.conclusion);
    if (!formula || rule.premises.size() != 1 || soleConclusion(rule.premises[0]) != formula) {
        return false;
    }
    const auto below = rule.conclusion[0].operands();
    const auto above = rule.premises[0][0].operands();
    return below.size() == 2 && above.size() == 1 && below[0].kind() == Kind::Context &&
           below[1].kind() == Kind::Context && above[0] == below[1];
}

bool onlyHoldsAside(const Rule& rule) {
    return rule.premises.size() == 2 && rule.parameters.size() == 2 &&
           soleConclusion(rule.conclusion) && rule.premises[1] == rule.conclusion &&
           soleConclusion(rule.premises[0]) && rule.premises[0][0].operands().size() == 2;
}

struct KnownRole {
    const char* name;
    bool (*fits)(const Rule&);
    /// What a rule in this role is, to follow "a rule".
    const char* shape;
};

/// In the order of RuleRole.
constexpr std::array<KnownRole, 4> knownRoles{
    {{"assumption", assumesItsConclusion, "like Γ, A ⊢ A, with no premises"},
     {"lemma", provesAndGoesOn, "from Γ ⊢ A and Γ, A ⊢ C to Γ ⊢ C that asks for A"},
     {"weakening", onlyDropsAssumptions, "from Γ ⊢ A to Δ, Γ ⊢ A"},
     {"aside", onlyHoldsAside, "from Γ, B ⊢ A and Γ ⊢ C to Γ ⊢ C that asks for A and B"}}};

} // namespace

std::string_view viewFact(const Facts& facts, const std::string& key) {
    const auto found = facts.find(key);
    return found == facts.end() || found->second.empty() ? std::string_view() : found->second[0];
}

std::vector<Expr> schemasOf(const Rule& rule) {
    std::vector<Expr> schemas = rule.premises;
    schemas.push_back(rule.conclusion);
    for (const Parameter& parameter : rule.parameters) {
        if (parameter.shape) {
            schemas.push_back(parameter.shape);
        }
    }
    return schemas;
}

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
    const KnownRole& known = knownRoles.at(static_cast<std::size_t>(role));
    return viewFact(rule.viewFacts, "role") == known.name && known.fits(rule);
}

bool joinsLines(const Rule& rule) {
    return hasRole(rule, RuleRole::Weakening) || hasRole(rule, RuleRole::Aside);
}

const Rule* ruleInRole(const Calculus& calculus, RuleRole role) {
    const auto found = std::ranges::find_if(
        calculus.rules, [role](const Rule* rule) { return hasRole(*rule, role); });
    return found == calculus.rules.end() ? nullptr : *found;
}

std::string missingRole(RuleRole role) {
    const KnownRole& known = knownRoles.at(static_cast<std::size_t>(role));
    return fmt::format("its author must add “view: {{role: {}}}” to a rule {}", known.name,
                       known.shape);
}

std::string mistakeInRole(const Rule& rule) {
    if (!rule.viewFacts.contains("role")) {
        return {};
    }
    for (const KnownRole& known : knownRoles) {
        if (viewFact(rule.viewFacts, "role") == known.name) {
            return known.fits(rule)
                       ? ""
                       : fmt::format("the role “{}” is for a rule {}", known.name, known.shape);
        }
    }
    return "a rule's role is “assumption”, “lemma”, “weakening” or “aside”";
}

} // namespace espalier
