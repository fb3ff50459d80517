// A step is right if the rule's conclusion matches the goal under some values for its variables,
// those values meet its conditions, and its premises are the schemas with the same values put in.
#include "espalier/kernel/inference.hpp"

#include "espalier/kernel/conditions.hpp"
#include "espalier/kernel/judgement_match.hpp"

#include <algorithm>

namespace espalier::kernel {
namespace {

using Cause = Failure::Cause;

/// Whether it has its own meaning in a match: a part of a schema, or a name that a binder gets.
bool isReserved(Expr part) {
    return part.kind() == Kind::Context || part.kind() == Kind::Substitution ||
           part.kind() == Kind::Application || part.head().str().starts_with(placeholderMark);
}

std::optional<Failure> checkValue(const Parameter& parameter, const Argument* argument) {
    if (argument == nullptr || !argument->value) {
        return Failure{Cause::MissingValue, parameter.name};
    }
    const Expr value = argument->value;
    if (value.sort() != parameter.sort || value.looseScopes() > 0 || findPart(value, isReserved)) {
        return Failure{Cause::ForeignValue, parameter.name};
    }
    if (parameter.variable && !mayBeVariable(value)) {
        return Failure{Cause::ValueIsNoVariable, parameter.name, value};
    }
    return std::nullopt;
}

/// Whether filling in `schema` could put something else where only a name may stand.
bool mayFillNameSlot(Expr schema, const Calculus& calculus) {
    return findPart(schema, [&calculus](Expr part) {
               return part.kind() == Kind::Substitution || calculus.nameSlots.contains(part.head());
           }) != Expr();
}

bool hasTermInNameSlot(Expr premise, const Calculus& calculus) {
    const auto isAtFault = [&calculus](Expr part) {
        return std::ranges::any_of(calculus.nameSlots, [part](const auto& slot) {
            const Kind kind = part.is(slot.first) ? part[slot.second].kind() : Kind::Name;
            return kind != Kind::Name && kind != Kind::Bound && kind != Kind::Unknown;
        });
    };
    return findPart(premise, isAtFault) != Expr();
}

/// Throws Obstacle.
std::vector<Expr> premisesOf(const Rule& rule, const JudgementMatch& match,
                             const Calculus& calculus) {
    std::vector<Expr> premises;
    premises.reserve(rule.premises.size());
    for (const Expr schema : rule.premises) {
        const Expr premise = premises.emplace_back(match.buildJudgement(schema));
        if (!premise || match.matcher().leaks(premise)) {
            throw Obstacle({Cause::PremiseCannotBeBuilt, {}, schema});
        }
        if (!calculus.nameSlots.empty() && mayFillNameSlot(schema, calculus) &&
            hasTermInNameSlot(premise, calculus)) {
            throw Obstacle({Cause::TermInNameSlot, {}, premise});
        }
    }
    return premises;
}

} // namespace

std::optional<Failure> checkArguments(const Rule& rule, const Move& move) {
    for (const Parameter& parameter : rule.parameters) {
        if (auto failure = checkValue(parameter, findArgument(move, parameter.name))) {
            return failure;
        }
    }
    for (const Symbol split : rule.splits) {
        const Argument* argument = findArgument(move, split);
        if (argument == nullptr || argument->value || !argument->unread.empty()) {
            return Failure{Cause::MissingSplit, split};
        }
    }
    if (move.arguments.size() != rule.parameters.size() + rule.splits.size() +
                                     (findArgument(move, innerPlaces()) != nullptr ? 1 : 0)) {
        return Failure{Cause::WrongArgumentCount};
    }
    return std::nullopt;
}

std::variant<Inference, Failure> Inference::derive(const Calculus& calculus, Expr goal, Move move,
                                                   Expr root) {
    const Rule* rule = calculus.rule(move.rule);
    if (rule == nullptr) {
        return Failure{Cause::NoSuchRule};
    }
    if (auto failure = checkArguments(*rule, move)) {
        return *failure;
    }
    try {
        JudgementMatch match;
        match.matcher().heedCommands(calculus);
        if (!bindArguments(*rule, move, match.matcher()) ||
            !match.matchPrincipals(rule->conclusion, goal, move) || !match.matcher().finish() ||
            !match.matchContexts(rule->conclusion, goal, move) ||
            (calculus.hasInnerLists && !match.shareContexts())) {
            return Failure{Cause::Mismatch};
        }
        if (!rule->conditions.empty()) {
            match.matcher().bind(rootVariable(), root);
        }
        for (const Condition& condition : rule->conditions) {
            if (auto failure = checkCondition(condition, match.matcher(), goal, move, calculus)) {
                return *failure;
            }
        }
        if (rule->oracle && goal.hasUnknown()) {
            return Failure{Cause::UnknownInOracleGoal};
        }
        std::vector<Expr> premises = premisesOf(*rule, match, calculus);
        return Inference(*rule, std::move(move), std::move(premises), goal, root);
    } catch (const Obstacle& obstacle) {
        return obstacle.failure;
    }
}

} // namespace espalier::kernel
