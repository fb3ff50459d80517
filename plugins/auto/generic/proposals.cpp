#include "generic/proposals.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::automation::generic {
namespace {

constexpr std::size_t mostMoves = 4096;

std::vector<Move> withSplits(std::vector<Move> moves, const Rule& rule, Expr goal) {
    for (const Symbol context : rule.splits) {
        int first = 0;
        std::size_t side = 0;
        for (;
             collect(rule.conclusion[side], [context](Expr part) { return part.head() == context; })
                 .empty();
             ++side) {
            first += goal[side].kind() == Kind::List
                         ? static_cast<int>(goal[side].operands().size())
                         : 0;
        }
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

std::vector<Expr> suggestedFor(const Parameter& parameter, const Rule& rule, Expr goal,
                               const Move& move) {
    std::vector<Expr> values;
    for (const Suggestion& suggestion : rule.suggestions) {
        Rule pattern;
        pattern.conclusion = suggestion.when;
        for (const Move& fit : candidateMoves(pattern, goal, goal)) {
            for (const auto& [name, schema] : suggestion.values) {
                values.push_back(
                    name == parameter.name ? bindingsOf(pattern, goal, fit).fill(schema) : Expr());
            }
        }
    }
    const Bindings known = bindingsOf(rule, goal, move);
    for (const Condition& condition : rule.conditions) {
        if (condition.load && condition.operands.back().head() == parameter.name) {
            std::vector<Expr> operands(condition.operands.size());
            std::transform(condition.operands.begin(), condition.operands.end(), operands.begin(),
                           [&known](Expr each) { return known[each.head()]; });
            const std::vector<Expr> more = condition.load().suggest(operands);
            values.insert(values.end(), more.begin(), more.end());
        }
    }
    std::erase(values, Expr());
    return values;
}

std::vector<Expr> valuesFor(const Parameter& parameter, const Rule& rule, Expr goal,
                            const Move& move, NodeId hole) {
    if (parameter.fresh) {
        std::vector<Expr> taken{goal};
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

Bindings bindingsOf(const Rule& rule, Expr goal, const Move& move) {
    Bindings values;
    const auto learn = [&values](Expr pattern, Expr value) {
        if (Bindings trial = values;
            !contains(pattern, Kind::Application) && trial.match(pattern, value)) {
            values = std::move(trial);
        }
    };
    for (const Parameter& parameter : rule.parameters) {
        for (const Argument& argument : move.arguments) {
            if (argument.name == parameter.name && values.bind(parameter.name, argument.value) &&
                parameter.shape) {
                learn(parameter.shape, argument.value);
            }
        }
    }
    const std::vector<Expr> formulas = formulasOf(goal);
    auto place = move.principals.begin();
    for (std::size_t side = 0; side < goal.operands().size(); ++side) {
        for (const Expr item : formulasAt(rule.conclusion, side)) {
            if (goal[side].kind() != Kind::List) {
                learn(item, goal[side]);
            } else if ((!contextIn(item) || contains(item, Kind::List)) &&
                       place != move.principals.end()) {
                learn(item, formulas.at(*place++));
            }
        }
    }
    return values;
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
            for (const Expr value : valuesFor(parameter, rule, goal, move, hole)) {
                longer.emplace_back(move).arguments.push_back({parameter.name, value});
            }
        }
        moves = std::move(longer);
    }
    return moves;
}

} // namespace espalier::automation::generic
