#include "engine/moves/apply.hpp"

#include "engine/moves/fitting.hpp"
#include "engine/moves/mismatch.hpp"
#include "engine/moves/refusals.hpp"

namespace espalier {
namespace {

using kernel::Failure;
using kernel::Inference;
using Inferred = std::variant<Inference, Refusal>;

/// Adds the place of each formula that is alone on its side, if those are what `given` leaves out.
std::vector<int> withLonePlaces(const Rule& rule, Expr goal, const std::vector<int>& given) {
    const std::vector<kernel::Principal> principals = principalsOf(rule.conclusion);
    if (given.empty() || given.size() >= principals.size() || !goal.is(rule.conclusion.head())) {
        return given;
    }
    std::vector<int> places;
    auto next = given.begin();
    for (const auto& [item, side] : principals) {
        if (rule.conclusion[side].operands().size() == 1 && side < goal.operands().size()) {
            places.push_back(firstPlace(goal, side));
        } else if (next != given.end()) {
            places.push_back(*next++);
        }
    }
    return next == given.end() && places.size() == principals.size() ? places : given;
}

Refusal refusalBy(const Rule& rule, const std::string& why) {
    return {rule.label + " " + why + "."};
}

Inferred inferWhole(const Calculus& calculus, const Rule& rule, Expr goal, const Move& move,
                    Expr root) {
    auto result = Inference::derive(calculus, goal, move, root);
    if (const auto* failure = std::get_if<Failure>(&result)) {
        return refusalBy(rule, explainFailure(*failure, rule, goal, move, calculus.notation));
    }
    return std::get<Inference>(std::move(result));
}

/// For a move that names no principal formulas: only one choice of them may work.
Inferred inferWithoutChoice(const Calculus& calculus, const Rule& rule, Expr goal, Move move,
                            Expr root) {
    const auto refuse = [&](const Failure& failure) {
        return refusalBy(rule, explainFailure(failure, rule, goal, move, calculus.notation));
    };
    if (const auto failure = kernel::checkArguments(rule, move, calculus.notation)) {
        return refuse(*failure);
    }
    std::optional<Inferred> result;
    const std::vector<Argument> given = move.arguments;
    for (Move& candidate : candidateMoves(rule, goal, root)) {
        move.principals = std::move(candidate.principals);
        move.arguments = std::move(candidate.arguments);
        move.arguments.insert(move.arguments.end(), given.begin(), given.end());
        Inferred next = inferWhole(calculus, rule, goal, move, root);
        if (!result || std::holds_alternative<Refusal>(*result)) {
            result = std::move(next);
        } else if (std::holds_alternative<Inference>(next)) {
            return refusalBy(rule, "fits more than one formula here, and needs to be told which");
        }
    }
    return result ? std::move(*result) : refuse({Failure::Cause::Mismatch});
}

} // namespace

Inferred infer(const Calculus& calculus, Expr goal, const Move& move, Expr root) {
    const Rule* rule = calculus.rule(move.rule);
    if (rule == nullptr) {
        return Refusal{noSuchRule(calculus, move.rule)};
    }
    try {
        if (move.principals.empty() && !principalsOf(rule->conclusion).empty()) {
            return inferWithoutChoice(calculus, *rule, goal, move, root);
        }
        const std::vector<int> places = withLonePlaces(*rule, goal, move.principals);
        return places == move.principals
                   ? inferWhole(calculus, *rule, goal, move, root)
                   : inferWhole(calculus, *rule, goal, {move.rule, places, move.arguments}, root);
    } catch (const kernel::Obstacle& obstacle) {
        return refusalBy(*rule,
                         explainFailure(obstacle.failure, *rule, goal, move, calculus.notation));
    } catch (const std::exception& error) {
        return refusalBy(*rule, std::string("cannot be applied: ") + error.what());
    } catch (...) {
        return refusalBy(*rule, "cannot be applied: its plugin failed");
    }
}

Attempt applyRule(const Calculus& calculus, Expr goal, const Move& move) {
    return applyRule(calculus, goal, move, goal);
}

Attempt applyRule(const Calculus& calculus, Expr goal, const Move& move, Expr root) {
    Inferred inferred = infer(calculus, goal, move, root);
    if (auto* refusal = std::get_if<Refusal>(&inferred)) {
        return std::move(*refusal);
    }
    return std::get<Inference>(std::move(inferred)).step();
}

} // namespace espalier
