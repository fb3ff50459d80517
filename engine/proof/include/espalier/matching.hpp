// Lays a rule over a goal before the move is whole. This only proposes; the kernel decides.
#pragma once

#include "espalier/kernel/conditions.hpp"
#include "espalier/kernel/judgement_match.hpp"
#include "espalier/moves.hpp"

namespace espalier {

using kernel::contextIn;
using kernel::findArgument;
using kernel::firstPlace;
using kernel::Matcher;
using kernel::principalsOf;

enum class Unknowns : std::uint8_t { Fixed, Fillable };

struct Fit {
    kernel::JudgementMatch match;
    /// The values that unknowns must take for the rule to fit.
    Replacements filling;
};

/// Throws the calculus's objection to `goal`, if it has one, with its place in the goal's `text`.
void requireGoal(const Calculus& calculus, Expr goal, std::string_view text);

/// The move needs its principal formulas, but may lack its arguments. Throws kernel::Obstacle.
std::optional<Fit> fitRule(const Rule& rule, Expr goal, const Move& move, Unknowns unknowns);

/// Like the matcher's `match`, but it passes where the move would have to choose.
bool mayMatch(Matcher& matcher, Expr schema, Expr expr);

/// Like the matcher's `finish`, but a substitution that lacks a value passes.
bool finishSoFar(Matcher& matcher);

/// The first failure among the conditions whose operands all have values.
std::optional<kernel::Failure> checkConditionsSoFar(const Rule& rule, Expr goal, const Move& move,
                                                    const Matcher& values);

/// Extends `filling` so that it makes `a` and `b` equal, if it can.
bool unify(Expr a, Expr b, Replacements& filling);

/// Whether some choice of principal formulas makes `schema` match.
bool matchesSchema(Expr schema, Expr goal);

/// What a suggestion of the manifest proposes for a parameter at `goal`; absent if nothing.
Expr suggestedValue(const Suggestion& suggestion, Expr goal, Symbol parameter);

} // namespace espalier
