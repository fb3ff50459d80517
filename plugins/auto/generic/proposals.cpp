#include "generic/proposals.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::automation::generic {
namespace {

constexpr std::size_t mostMoves = 4096;

std::vector<Move> withSplits(std::vector<Move> moves, const Rule& rule, Expr goal) {
    for (const Symbol context : rule.splits) {
        const auto isIt = [context](Expr part) { return part.head() == context; };
        std::size_t side = 0;
        while (collect(rule.conclusion[side], isIt).empty()) {
            ++side;
        }
        const int first = firstPlace(goal, side);
        std::vector<Move> longer;
        for (Move& move : moves) {
            const std::size_t start = longer.size();
            move.arguments.push_back({context});
            longer.push_back(move);
            for (int place = first; place < first + std::ssize(goal[side].operands()); ++place) {
                const bool free =
                    std::count(move.principals.begin(), move.principals.end(), place) == 0;
                for (std::size_t i = start, end = longer.size();
                     free && i < end && longer.size() < mostMoves; ++i) {
                    const std::vector<int>& share = longer[i].arguments.back().places;
                    if (!goal[side].isSequence() || share.empty() || share.back() == place - 1) {
                        longer.emplace_back(Move(longer[i]))
                            .arguments.back()
                            .places.push_back(place);
                    }
                }
            }
        }
        moves = std::move(longer);
    }
    return moves;
}

/// Absent if the move and its goal do not give `schema` a value yet.
Expr valueSoFar(Expr schema, const Rule& rule, Expr goal, const Move& move) {
    try {
        // Where an unknown keeps the rule from fitting, the parts that match still give values.
        kernel::JudgementMatch match;
        kernel::bindArguments(rule, move, match.matcher());
        match.matchPrincipals(rule.conclusion, goal, move);
        match.matcher().takeEquations();
        return match.matcher().build(schema);
    } catch (const kernel::Obstacle&) {
        return {};
    }
}

std::vector<Expr> suggestedFor(const Parameter& parameter, const Rule& rule, Expr goal,
                               const Move& move) {
    std::vector<Expr> values;
    for (const Suggestion& suggestion : rule.suggestions) {
        // A suggestion may fit in several ways, as where there are several equations to use.
        Rule pattern;
        pattern.conclusion = suggestion.when;
        for (const Move& fit : candidateMoves(pattern, goal, goal)) {
            for (const auto& [name, schema] : suggestion.values) {
                if (name == parameter.name) {
                    values.push_back(valueSoFar(schema, pattern, goal, fit));
                }
            }
        }
    }
    if (const Condition* source = suggesterOf(rule, parameter)) {
        std::ranges::copy(source->load().suggest(operandsSoFar(*source, rule, goal, move)),
                          std::back_inserter(values));
    }
    std::erase(values, Expr());
    return values;
}

std::vector<Expr> valuesFor(const Parameter& parameter, const Rule& rule, Expr goal,
                            const Move& move, const Proof& proof, NodeId hole) {
    if (parameter.fresh) {
        std::vector<Expr> taken =
            rule.newNames.empty() ? std::vector{goal} : proof.valuesBelow(hole);
        for (const Argument& other : move.arguments) {
            taken.push_back(other.value ? other.value : goal);
        }
        const std::vector<Expr> scopes =
            collect(goal, [](Expr part) { return part.kind() == Kind::Scope; });
        return {Expr::name(parameter.sort,
                           freshName(scopes.empty() ? parameter.name : scopes[0].label(), taken))};
    }
    std::vector<Expr> values = suggestedFor(parameter, rule, goal, move);
    const bool substituted =
        std::any_of(rule.premises.begin(), rule.premises.end(),
                    [](Expr each) { return contains(each, Kind::Substitution); }) ||
        contains(rule.conclusion, Kind::Substitution);
    if (values.empty() && substituted && !parameter.shape) {
        values = collect(goal, [&](Expr part) {
            return part.sort() == parameter.sort && part.kind() != Kind::Scope &&
                   part.looseScopes() == 0;
        });
    }
    if (values.empty() && rule.suggestions.empty() && !parameter.shape) {
        values.push_back(
            Expr::unknown(parameter.sort, fmt::format("_{}_{}", parameter.name.str(), hole)));
    }
    return values;
}

} // namespace

std::vector<Expr> operandsSoFar(const Condition& condition, const Rule& rule, Expr goal,
                                const Move& move) {
    std::vector<Expr> operands = condition.operands;
    for (Expr& operand : operands) {
        operand = valueSoFar(operand, rule, goal, move);
    }
    return operands;
}

std::vector<Move> proposeMoves(const Rule& rule, const Proof& proof, NodeId hole) {
    const Expr goal = proof.goal(hole);
    std::vector<Move> moves = withSplits(candidateMoves(rule, goal, proof.goal()), rule, goal);
    if (moves.empty() && goal.hasUnknown() && goal.is(rule.conclusion.head()) &&
        rule.splits.empty()) {
        // It may fit once its values are known.
        moves.push_back({rule.id});
    }
    for (const Parameter& parameter : rule.parameters) {
        std::vector<Move> longer;
        for (const Move& move : moves) {
            for (const Expr value : valuesFor(parameter, rule, goal, move, proof, hole)) {
                longer.emplace_back(move).arguments.push_back({parameter.name, value});
            }
        }
        moves = std::move(longer);
    }
    return moves;
}

} // namespace espalier::automation::generic
