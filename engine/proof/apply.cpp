#include "espalier/matching.hpp"
#include <algorithm>

namespace espalier {
namespace {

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

} // namespace

class StepMaker {
public:
    StepMaker(const Calculus& calculus, Expr goal, Expr root)
        : calculus_(calculus), goal_(goal), root_(root) {}

    [[nodiscard]] Attempt make(const Move& move) const {
        const Rule* rule = calculus_.rule(move.rule);
        if (rule == nullptr) {
            return refusal(move, {Failure::Cause::NoSuchRule});
        }
        try {
            if (const auto failure = checkValues(*rule, move)) {
                return refusal(move, *failure);
            }
            if (move.principals.empty() && !principalsOf(rule->conclusion).empty()) {
                return makeWithoutChoice(*rule, move);
            }
            const std::vector<int> places = withLonePlaces(*rule, goal_, move.principals);
            return places == move.principals ? derive(move)
                                             : derive({move.rule, places, move.arguments});
        } catch (const kernel::Obstacle& obstacle) {
            return refusal(move, obstacle.failure);
        } catch (const std::exception& error) {
            return Refusal{error.what(), Cause::CannotBeTried, &calculus_, goal_, move};
        } catch (...) {
            return Refusal{"its plugin failed", Cause::CannotBeTried, &calculus_, goal_, move};
        }
    }

private:
    using Cause = Refusal::Cause;
    using Failure = kernel::Failure;

    [[nodiscard]] Refusal refusal(const Move& move, Failure failure) const {
        return {{}, Cause::Kernel, &calculus_, goal_, move, std::move(failure)};
    }

    /// A value that the notation cannot write would be lost on saving.
    [[nodiscard]] std::optional<Failure> checkValues(const Rule& rule, const Move& move) const {
        for (const Parameter& parameter : rule.parameters) {
            const Argument* given = findArgument(move, parameter.name);
            if (given != nullptr && given->value && !calculus_.notation.admits(given->value)) {
                return Failure{Failure::Cause::ForeignValue, parameter.name};
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] Attempt derive(const Move& move) const {
        auto result = kernel::Inference::derive(calculus_, goal_, move, root_);
        if (auto* failure = std::get_if<Failure>(&result)) {
            return refusal(move, std::move(*failure));
        }
        Step step(std::get<kernel::Inference>(std::move(result)));
        for (const Expr premise : step.premises()) {
            const auto fits = [premise](Expr schema) { return matchesSchema(schema, premise); };
            if (!calculus_.premises.empty() && std::ranges::none_of(calculus_.premises, fits)) {
                return Refusal{{}, Cause::IllFormedPremise, &calculus_, goal_, move, {}, premise};
            }
        }
        return step;
    }

    /// For a move that names no principal formulas: only one choice of them may work.
    [[nodiscard]] Attempt makeWithoutChoice(const Rule& rule, const Move& move) const {
        if (const auto failure = kernel::checkArguments(rule, move)) {
            return refusal(move, *failure);
        }
        std::optional<Attempt> result;
        for (Move& candidate : candidateMoves(rule, goal_, root_)) {
            candidate.arguments.insert(candidate.arguments.end(), move.arguments.begin(),
                                       move.arguments.end());
            Attempt next = derive(candidate);
            if (!result || std::holds_alternative<Refusal>(*result)) {
                result = std::move(next);
            } else if (std::holds_alternative<Step>(next)) {
                return Refusal{{}, Cause::SeveralFormulasFit, &calculus_, goal_, move};
            }
        }
        return result ? std::move(*result) : refusal(move, {Failure::Cause::Mismatch});
    }

    const Calculus& calculus_;
    Expr goal_;
    Expr root_;
};

Attempt applyRule(const Calculus& calculus, Expr goal, const Move& move, Expr root) {
    return StepMaker(calculus, goal, root).make(move);
}

std::vector<Expr> formulasOf(Expr goal) {
    std::vector<Expr> formulas;
    for (const Expr operand : goal.operands()) {
        if (operand.kind() == Kind::List) {
            formulas.insert(formulas.end(), operand.operands().begin(), operand.operands().end());
        }
    }
    return formulas;
}

int placeOf(Expr goal, std::size_t side, Expr formula) {
    const auto items = goal[side].operands();
    const auto found = std::find(items.begin(), items.end(), formula);
    return found == items.end()
               ? -1
               : kernel::firstPlace(goal, side) + static_cast<int>(found - items.begin());
}

} // namespace espalier
