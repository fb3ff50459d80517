// Makes a lemma's steps over for one of its instances. Formulas that the lemma does not have are
// carried along where its rules allow that, and otherwise weakened away first.
#include "plugins/sdk/lemmas/steps.hpp"

#include "espalier/matching.hpp"
#include "espalier/refusals.hpp"
#include "plugins/sdk/lemmas/instance.hpp"

#include <algorithm>
#include <deque>
#include <fmt/core.h>
#include <unordered_map>

namespace espalier {
namespace {

/// For each place of `part`, that of the same formula in `goal`, or -1.
std::vector<int> placesWithin(Expr part, Expr goal) {
    std::vector<int> places;
    for (std::size_t side = 0; side < part.operands().size() && goal.is(part.head()); ++side) {
        if (part[side].kind() != Kind::List) {
            continue;
        }
        std::vector<Expr> left(goal[side].operands().begin(), goal[side].operands().end());
        for (const Expr formula : part[side].operands()) {
            const auto found = std::ranges::find(left, formula);
            places.push_back(found == left.end()
                                 ? -1
                                 : firstPlace(goal, side) + static_cast<int>(found - left.begin()));
            if (found != left.end()) {
                *found = {};
            }
        }
    }
    return places;
}

bool isWithin(Expr part, Expr goal) {
    return goal.is(part.head()) && std::ranges::count(placesWithin(part, goal), -1) == 0;
}

/// The steps by which `goal` loses or reorders formulas, and keeps all those of `wanted`.
std::vector<Step> structuralSteps(const Calculus& calculus, Expr goal, Expr wanted, Expr root) {
    std::vector<Step> steps;
    for (const Rule* rule : calculus.rules) {
        if (rule->premises.size() != 1 || !rule->parameters.empty()) {
            continue;
        }
        for (const Move& move : candidateMoves(*rule, goal, root)) {
            const Attempt attempt = applyRule(calculus, goal, move, root);
            const Step* step = std::get_if<Step>(&attempt);
            if (step != nullptr && isWithin(step->premises()[0], goal) &&
                isWithin(wanted, step->premises()[0])) {
                steps.push_back(*step);
            }
        }
    }
    return steps;
}

/// Such steps from `goal` to `wanted`, the nearest goals first; none if they are not soon found.
std::vector<Step> wayDownTo(const Calculus& calculus, Expr goal, Expr wanted, Expr root) {
    constexpr std::size_t mostGoals = 2'000;
    const auto distanceOf = [wanted](Expr from) {
        const std::vector<int> places = placesWithin(wanted, from);
        std::ptrdiff_t inversions = 0;
        for (auto place = places.begin(); place != places.end(); ++place) {
            inversions +=
                std::count_if(place, places.end(), [&](int later) { return later < *place; });
        }
        return std::pair(formulasOf(from).size(), inversions);
    };
    std::unordered_map<Expr, Step> reachedBy;
    std::multimap<std::pair<std::size_t, std::ptrdiff_t>, Expr> waiting{{distanceOf(goal), goal}};
    while (!waiting.empty() && !reachedBy.contains(wanted) && reachedBy.size() < mostGoals) {
        const Expr next = waiting.extract(waiting.begin()).mapped();
        for (const Step& step : structuralSteps(calculus, next, wanted, root)) {
            if (const Expr premise = step.premises()[0];
                premise != goal && reachedBy.emplace(premise, step).second) {
                waiting.emplace(distanceOf(premise), premise);
            }
        }
    }
    std::vector<Step> way;
    for (Expr at = wanted; reachedBy.contains(at); at = way.front().conclusion()) {
        way.insert(way.begin(), reachedBy.at(at));
    }
    return way;
}

class StepsMaker {
public:
    StepsMaker(const Lemma& lemma, const Calculus& calculus, Expr root, const LetterValues& values)
        : lemma_(lemma.proof), calculus_(calculus), root_(root), values_{values} {}

    /// Why a step fails; nothing if `plan` has them all.
    std::optional<Refusal> run(Expr goal, bool weakenFirst) {
        names_ = {goal, lemma_.goal()};
        for (const NodeId node : lemma_.nodes()) {
            for (const Argument& argument : lemma_.move(node).arguments) {
                if (argument.value) {
                    names_.push_back(argument.value);
                }
            }
        }
        waiting_ = {{Proof::root, weakenFirst ? weakened(goal) : goal, &values_.front()}};
        while (!waiting_.empty()) {
            const Place place = waiting_.back();
            waiting_.pop_back();
            if (std::optional<Refusal> refusal = makeStep(place)) {
                return refusal;
            }
        }
        return std::nullopt;
    }

    Plan plan;

private:
    struct Place {
        NodeId node;
        Expr goal;
        const LetterValues* values;
    };

    Expr weakened(Expr goal) {
        for (const Step& step :
             wayDownTo(calculus_, goal, values_.front().in(lemma_.goal()), root_)) {
            plan.push_back({step.move(), 1});
            goal = step.premises()[0];
        }
        return goal;
    }

    std::optional<Refusal> makeStep(Place place) {
        const NodeId node =
            lemma_.lemma(place.node) ? place.node : lemma_.cited(place.node).value_or(place.node);
        if (const Refusal* fault = lemma_.fault(node)) {
            return *fault;
        }
        const auto [made, isNew] =
            made_[node].try_emplace(place.goal, static_cast<int>(plan.size()));
        if (!isNew) {
            plan.push_back({.cites = made->second});
            return std::nullopt;
        }
        if (lemma_.step(node) == nullptr) {
            plan.push_back({.move = lemma_.move(node), .lemma = lemma_.lemma(node)});
            return std::nullopt;
        }
        place.node = node;
        Attempt attempt = applyRule(calculus_, place.goal, moveAt(place), root_);
        const Step* step = std::get_if<Step>(&attempt);
        if (step == nullptr) {
            return std::get<Refusal>(std::move(attempt));
        }
        const std::vector<NodeId> premises = lemma_.premises(node);
        if (plan.size() > mostCopies * lemmaSize_) {
            return Refusal{"Its shared steps would have to be made too many times over."};
        }
        plan.push_back({step->move(), static_cast<int>(premises.size())});
        for (std::size_t i = premises.size(); i-- > 0;) {
            waiting_.push_back({premises[i], step->premises()[i], place.values});
        }
        return std::nullopt;
    }

    /// A name that the step makes new gets another, where the instance has it or gives it a value.
    Move moveAt(Place& place) {
        const Step& step = *lemma_.step(place.node);
        const std::vector<int> places =
            placesWithin(place.values->in(lemma_.goal(place.node)), place.goal);
        const auto renumber = [&places](std::vector<int>& chosen) {
            for (int& each : chosen) {
                each = each >= 0 && each < std::ssize(places) ? places[each] : -1;
            }
        };
        Move move = step.move();
        renumber(move.principals);
        for (const Parameter& parameter : step.rule().parameters) {
            const Expr name = findArgument(move, parameter.name)->value;
            const bool isNew =
                parameter.fresh || std::ranges::count(step.rule().newNames, parameter.name) > 0;
            if (isNew && (place.values->find(name) != nullptr || occurs(name, names_.front()))) {
                names_.push_back(Expr::name(name.sort(), freshName(name.head(), names_)));
                values_.push_back(*place.values);
                values_.back().set(name, {{}, names_.back()});
                place.values = &values_.back();
            }
        }
        for (Argument& argument : move.arguments) {
            if (argument.value) {
                argument.value = place.values->in(argument.value);
            } else if (argument.name != kernel::innerPlaces()) {
                renumber(argument.places);
            }
        }
        return move;
    }

    /// A shared step is made again where further formulas give it another goal.
    static constexpr std::size_t mostCopies = 8;

    const Proof& lemma_;
    const Calculus& calculus_;
    Expr root_;
    std::size_t lemmaSize_ = lemma_.nodes().size() + 100;
    std::deque<LetterValues> values_;
    /// The instance's goal, and then all else whose names are taken.
    std::vector<Expr> names_;
    std::vector<Place> waiting_;
    std::unordered_map<NodeId, std::unordered_map<Expr, int>> made_;
};

} // namespace

Plan stepsOfLemma(const Lemma& lemma, const Calculus& calculus, Expr goal, Expr root) {
    const std::string& name = lemma.name.str();
    if (lemma.proof.calculus().id != calculus.id) {
        throw InputError(fmt::format("The lemma {} is proved in {}, and this proof is in {}.", name,
                                     lemma.proof.calculus().name, calculus.name));
    }
    if (goal.hasUnknown()) {
        throw InputError("A lemma needs the goal's unknowns to be filled first.");
    }
    // Another choice of values seldom helps where the first few fail.
    int triesLeft = 4;
    Plan plan;
    std::optional<Refusal> first;
    findInstance(lemma.proof.goal(), goal, [&](const LetterValues& values) {
        for (const bool weakenFirst : {false, true}) {
            StepsMaker maker(lemma, calculus, root, values);
            std::optional<Refusal> refusal = maker.run(goal, weakenFirst);
            if (!refusal) {
                plan = std::move(maker.plan);
                return true;
            }
            first = first ? first : refusal;
        }
        return --triesLeft == 0;
    });
    if (!plan.empty()) {
        return plan;
    }
    throw InputError(
        first ? fmt::format("The steps of the lemma {} do not hold for this goal. {}", name,
                            explain(*first))
              : fmt::format("The lemma {} proves {}, and this goal is not an instance of that.",
                            name, calculus.notation.brief(lemma.proof.goal())));
}

} // namespace espalier
