#include "generic/proposals.hpp"

#include "espalier/working_out.hpp"
#include "generic/facts.hpp"
#include "generic/pattern.hpp"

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
    if (const Condition* source = suggesterOf(rule, parameter);
        source != nullptr && !computes(*source)) {
        std::vector<Expr> operands = source->operands;
        for (Expr& operand : operands) {
            operand = valueSoFar(operand, rule, goal, move);
        }
        std::ranges::copy(source->load().suggest(operands), std::back_inserter(values));
    }
    std::erase(values, Expr());
    return values;
}

std::vector<Expr> valuesFor(const Parameter& parameter, const Rule& rule, Expr goal,
                            const Move& move, const Task& task) {
    if (parameter.fresh) {
        std::vector<Expr> taken =
            rule.newNames.empty() ? std::vector<Expr>() : task.proof.valuesBelow(task.hole);
        taken.push_back(goal);
        for (const Argument& other : move.arguments) {
            taken.push_back(other.value ? other.value : goal);
        }
        const std::vector<Expr> scopes =
            collect(goal, [](Expr part) { return part.kind() == Kind::Scope; });
        return {Expr::name(parameter.sort,
                           freshName(scopes.empty() ? parameter.name : scopes[0].label(), taken))};
    }
    std::vector<Expr> values = suggestedFor(parameter, rule, goal, move);
    const auto substitutes = [](Expr each) { return contains(each, Kind::Substitution); };
    if (values.empty() && !rule.finds && !parameter.shape &&
        std::ranges::any_of(schemasOf(rule), substitutes)) {
        values = collect(goal, [&](Expr part) {
            return part.sort() == parameter.sort && part.kind() != Kind::Scope &&
                   part.looseScopes() == 0;
        });
    }
    return values;
}

/// Whether an unknown may hide a way in which the rule fits from `candidateMoves`.
bool hidesWays(const Rule& rule, const Calculus& calculus, Expr goal) {
    const auto isComputed = [](Expr part) {
        return part.kind() == Kind::Scope || part.kind() == Kind::Substitution ||
               part.kind() == Kind::Application ||
               (!part.sort().empty() && part.kind() == Kind::Operator && contextIn(part));
    };
    return goal.hasUnknown() &&
           (calculus.hasInnerLists || findPart(rule.conclusion, isComputed) ||
            std::ranges::count(formulasOf(goal), Kind::Unknown, &Expr::kind) > 0);
}

} // namespace

Expr numberedUnknown(Symbol sort, int& next) {
    return Expr::unknown(sort, fmt::format("?{}", ++next));
}

Proposals proposeMoves(const Rule& rule, const Task& task, Expr goal, bool alwaysOpen,
                       int& unknowns) {
    Matcher values;
    for (std::size_t side = 0; side < goal.operands().size(); ++side) {
        if (goal[side].kind() != Kind::List &&
            !mayMatch(values, rule.conclusion[side], goal[side])) {
            return {};
        }
    }
    const Calculus& calculus = task.proof.calculus();
    const bool chooses = calculus.hasInnerLists || !principalsOf(rule.conclusion).empty();
    std::vector<Move> moves = withSplits(chooses ? candidateMoves(rule, goal, task.proof.goal())
                                                 : std::vector{Move{rule.id}},
                                         rule, goal);
    bool isAll = moves.size() < mostMoves && !(chooses && hidesWays(rule, calculus, goal));
    for (const Parameter& parameter : rule.parameters) {
        std::vector<Move> longer;
        for (const Move& move : moves) {
            std::vector<Expr> offers = valuesFor(parameter, rule, goal, move, task);
            if (!parameter.fresh && factsOf(rule).use != Use::Suggested &&
                (alwaysOpen || (offers.empty() && rule.suggestions.empty() && !parameter.shape))) {
                offers.push_back(numberedUnknown(parameter.sort, unknowns));
            } else {
                isAll = isAll && parameter.fresh;
            }
            for (const Expr value : offers) {
                longer.emplace_back(move).arguments.push_back({parameter.name, value});
            }
        }
        moves = std::move(longer);
    }
    return {std::move(moves), isAll};
}

} // namespace espalier::automation::generic
