// The rules that natural deduction's views and forward steps need to know. A manifest declares
// them, as `view: {role: lemma}`.
#pragma once

#include "espalier/calculus.hpp"

namespace espalier {

enum class RuleRole : std::uint8_t {
    /// `Γ, A ⊢ A`: it only points at an assumption.
    Assumption,
    /// From `Γ ⊢ A` and `Γ, A ⊢ C` to `Γ ⊢ C`, asking for A: it proves a line and goes on with it.
    Lemma,
};

/// Whether the rule declares the role, and its schema bears that out.
bool hasRole(const Rule& rule, RuleRole role);
/// Null if none has.
const Rule* ruleInRole(const Calculus& calculus, RuleRole role);
/// Says what to add to a manifest in which none has.
std::string missingRole(RuleRole role);
/// What is wrong with what the rule says under `role`; empty if nothing is.
std::string mistakeInRole(const Rule& rule);

/// Of `Γ ⊢ A`, as a goal or a schema: the formula on the right. Absent unless there is just one.
Expr soleConclusion(Expr judgement);

} // namespace espalier
