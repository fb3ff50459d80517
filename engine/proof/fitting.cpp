#include "espalier/matching.hpp"

#include <algorithm>

namespace espalier {
namespace {

/// With no `filling`, unknowns stay as they are. One can take the shape of any schema, unless it is
/// a whole formula of `goal`, which nearly every rule would then fit.
bool solveEquations(Matcher& matcher, Replacements* filling, Expr goal = {}) {
    const auto equations = matcher.takeEquations();
    return equations &&
           std::all_of(equations->begin(), equations->end(), [&](Matcher::Equation equation) {
               const auto [schema, expr] = equation;
               const Expr built = matcher.build(schema);
               if (!built) {
                   return schema.kind() == Kind::Substitution ||
                          schema.kind() == Kind::Application ||
                          (filling != nullptr && std::ranges::count(formulasOf(goal), expr) == 0 &&
                           !findPart(schema, [](Expr part) { return part.kind() == Kind::Scope; }));
               }
               return built == expr || (filling != nullptr && unify(built, expr, *filling));
           });
}

} // namespace

bool mayMatch(Matcher& matcher, Expr schema, Expr expr) {
    try {
        return matcher.match(schema, expr);
    } catch (const kernel::Obstacle&) {
        return true;
    }
}

bool finishSoFar(Matcher& matcher) {
    return solveEquations(matcher, nullptr);
}

std::optional<Fit> fitRule(const Rule& rule, Expr goal, const Move& move, Unknowns unknowns) {
    Fit fit;
    Matcher& matcher = fit.match.matcher();
    if (kernel::bindArguments(rule, move, matcher) &&
        fit.match.matchPrincipals(rule.conclusion, goal, move) &&
        solveEquations(matcher, unknowns == Unknowns::Fillable ? &fit.filling : nullptr, goal) &&
        fit.match.matchContexts(rule.conclusion, goal, move)) {
        return fit;
    }
    return std::nullopt;
}

std::optional<kernel::Failure> checkConditionsSoFar(const Rule& rule, Expr goal, const Move& move,
                                                    const Matcher& values) {
    if (rule.conditions.empty()) {
        return std::nullopt;
    }
    // A rule may be in several calculi, and only the notation counts here.
    Calculus ofRule;
    ofRule.notation = rule.notation;
    for (const Condition& condition : rule.conditions) {
        auto failure = kernel::checkCondition(condition, values, goal, move, ofRule);
        if (failure && failure->cause != kernel::Failure::Cause::ConditionLacksValue) {
            return failure;
        }
    }
    return std::nullopt;
}

Expr suggestedValue(const Suggestion& suggestion, Expr goal, Symbol parameter) {
    Rule pattern;
    pattern.conclusion = suggestion.when;
    try {
        for (const Move& move : candidateMoves(pattern, goal, goal)) {
            const std::optional<Fit> fit = fitRule(pattern, goal, move, Unknowns::Fixed);
            for (const auto& [name, schema] : suggestion.values) {
                if (fit && name == parameter) {
                    return fit->match.matcher().build(schema);
                }
            }
        }
    } catch (const std::exception&) {
        // An unknown is in the way, or the value would be too large.
        return {};
    }
    return {};
}

} // namespace espalier
