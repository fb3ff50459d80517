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
    /// From `Γ ⊢ A` to `Δ, Γ ⊢ A`: it lets a line be cited inside a later subproof.
    Weakening,
    /// From `Γ, B ⊢ A` and `Γ ⊢ C` to `Γ ⊢ C`, asking for A and B: it holds a line that is not
    /// used.
    Aside,
};

/// Whether the rule declares the role, and its schema bears that out.
bool hasRole(const Rule& rule, RuleRole role);
/// Whether it only joins typed lines up. Such a rule is never offered, and never switched off.
bool joinsLines(const Rule& rule);
/// Null if none has.
const Rule* ruleInRole(const Calculus& calculus, RuleRole role);
/// Says what to add to a manifest in which none has.
std::string missingRole(RuleRole role);
/// What is wrong with what the rule says under `role`; empty if nothing is.
std::string mistakeInRole(const Rule& rule);

/// The first value under that key of a manifest's `view`; empty if there is none.
std::string_view viewFact(const Facts& facts, const std::string& key);

/// Its premises, its conclusion and the shapes of its parameters.
std::vector<Expr> schemasOf(const Rule& rule);
/// Of `Γ ⊢ A`, as a goal or a schema: the formula on the right. Absent unless there is just one.
Expr soleConclusion(Expr judgement);

} // namespace espalier
