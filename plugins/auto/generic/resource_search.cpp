// Search where it matters how often a formula stands in a goal.
//
// Contexts are split lazily, so a goal has a list of answers, one for each part of its optional
// formulas that a proof can use. Answers are remembered. A goal that meets itself again takes the
// answers it has so far, and is searched again until they stop growing. Steps that do not make the
// goal smaller, such as using a reusable formula, are rationed along each branch, and the ration
// rises round by round. A round that never ran short has tried everything.
#include "generic/focus.hpp"
#include "generic/resources.hpp"
#include "generic/strategy.hpp"

#include <limits>
#include <numeric>

namespace espalier::automation::generic {
namespace {

class ResourceSearch final : public Strategy {
public:
    ResourceSearch(Catalogue& catalogue, ResourceOptions options)
        : catalogue_(catalogue), book_(catalogue.book()), meter_(catalogue.meter()),
          options_(options), derivations_(meter_) {
        for (const Shape& shape : book_.shapes) {
            divisible_ |= shape.split;
        }
    }

    Routine<Finding> run() override {
        ResourceGoal goal;
        for (const Item item : catalogue_.goal()) {
            goal.add(item, catalogue_);
        }
        reach_.lastResorts = options_.lastResorts;
        for (int ration = 1;; ration += 1 + ration / 4) {
            reach_.level = ration;
            const Result result = co_await prove(goal, ration);
            if (!result.answers.list().empty()) {
                co_return findingOf(result.answers.list().front().proof);
            }
            if (!result.ranShort) {
                co_return findingOf(nullptr);
            }
        }
    }

private:
    static constexpr std::size_t final = std::numeric_limits<std::size_t>::max();

    struct Result {
        Answers answers;
        /// The lowest goal on the trail whose answers so far it has used.
        std::size_t restsOn = final;
        bool ranShort = false;

        void restOn(const Result& part) {
            restsOn = std::min(restsOn, part.restsOn);
            ranShort |= part.ranShort;
        }
    };

    struct Record {
        Result result;
        /// What it was searched with; negative if it must be searched again.
        int ration = -1;
        int level = 0;
        bool isOpen = false;
        bool metItself = false;
    };

    [[nodiscard]] Finding findingOf(const Derivation* proof) const {
        Finding finding{.derivation = proof, .doubt = doubtAfter(reach_, book_)};
        if (finding.doubt.empty() && options_.bias && !book_.facts.focus) {
            finding.doubt =
                "the search tries the rules in one order, and this calculus may need another";
        }
        return finding;
    }

    /// Whether `step` can be taken at once, whatever else the goal holds.
    [[nodiscard]] bool isForced(const FilledRule& step) const {
        const Shape& shape = *step.shape;
        const auto isPlain = [](const PremiseShape& p) { return p.invertible && !p.maps; };
        return !step.last && step.shrinks && step.principals.size() == 1 && shape.split == 0 &&
               !catalogue_.reusable(step.principals.front()) &&
               (shape.open | book_.single) == book_.all() &&
               std::all_of(shape.premises.begin(), shape.premises.end(), isPlain) &&
               std::all_of(shape.rule->parameters.begin(), shape.rule->parameters.end(),
                           [](const Parameter& parameter) { return parameter.fresh; });
    }

    [[nodiscard]] int costOf(const FilledRule& step) const {
        const auto isReusable = [this](Item item) { return catalogue_.reusable(item); };
        const bool reuses = std::any_of(step.principals.begin(), step.principals.end(), isReusable);
        return !step.adds.empty() && (reuses || !step.shrinks) ? 1 : 0;
    }

    /// The steps to try, axioms first. `forced` says that the last is invertible.
    Catalogue::FilledRules stepsFor(const ResourceGoal& goal, bool& forced, bool& ranShort) {
        Bag items = sum(goal.reusable, sum(goal.must, goal.may));
        items.erase(std::unique(items.begin(), items.end()), items.end());
        reach_.bounded = false;
        Catalogue::FilledRules steps = catalogue_.instancesIn(items, reach_);
        ranShort |= reach_.bounded;
        if (goal.focus) {
            std::erase_if(steps, [&goal](const FilledRule* step) {
                return std::count(step->principals.begin(), step->principals.end(), *goal.focus) ==
                       0;
            });
        }
        const auto rank = [&](const FilledRule* step) {
            const bool isSafe =
                !goal.focus && isForced(*step) && has(goal.must, step->principals.front());
            return std::tuple(!step->adds.empty(), !isSafe, step->last,
                              -step->shape->facts.priority, costOf(*step), step->adds.size());
        };
        std::stable_sort(
            steps.begin(), steps.end(),
            [&rank](const FilledRule* a, const FilledRule* b) { return rank(a) < rank(b); });
        const auto rule = std::find_if(steps.begin(), steps.end(),
                                       [](const FilledRule* step) { return !step->adds.empty(); });
        forced = rule != steps.end() && !std::get<1>(rank(*rule));
        if (forced) {
            steps.erase(rule + 1, steps.end());
        }
        return steps;
    }

    Routine<Result> prove(ResourceGoal goal, int ration) {
        bool forced = false;
        Result result;
        const Catalogue::FilledRules steps = stepsFor(goal, forced, result.ranShort);
        // Under a focus or a forced step formulas only shrink, so no loop can close here.
        const bool isPassing = forced || goal.focus;
        if (isPassing) {
            co_await tryAll(steps, goal, ration, result);
            co_return result;
        }
        const auto [entry, isNew] = records_.try_emplace(goal);
        Record& record = entry->second;
        if (isNew) {
            meter_.hold(400 +
                        sizeof(Item) * (goal.reusable.size() + goal.must.size() + goal.may.size()));
        }
        record.metItself |= record.isOpen;
        if (record.isOpen || (record.ration >= 0 && !record.result.ranShort) ||
            (record.ration >= ration && !isOutgrown(record))) {
            co_return record.result;
        }
        const std::size_t mark = trail_.size();
        trail_.push_back(&record);
        result.answers = record.result.answers;
        for (bool again = true; again;) {
            record = {{result.answers, mark}, ration, reach_.level, true};
            const bool grew = co_await tryAll(steps, goal, ration, result);
            again = grew && record.metItself;
            if (again) {
                forgetAbove(mark);
            }
            if (result.answers.settle(goal, catalogue_)) {
                again = false;
            }
        }
        co_return close(record, mark, std::move(result), goal);
    }

    [[nodiscard]] bool isOutgrown(const Record& record) const {
        return catalogue_.inventsNames() && record.level < reach_.level;
    }

    void forgetAbove(std::size_t mark) {
        for (; trail_.size() > mark + 1; trail_.pop_back()) {
            trail_.back()->ration = -1;
        }
    }

    Result close(Record& record, std::size_t mark, Result result, const ResourceGoal& goal) {
        record.isOpen = false;
        if (result.answers.settle(goal, catalogue_)) {
            forgetAbove(mark);
            result.restsOn = final;
            result.ranShort = false;
        }
        record.result = result;
        if (result.restsOn < mark) {
            record.result.restsOn = mark;
            return result;
        }
        for (; trail_.size() > mark; trail_.pop_back()) {
            trail_.back()->result.restsOn = final;
            trail_.back()->result.ranShort |= result.ranShort;
        }
        return record.result;
    }

    /// Adds to `result`, and returns whether it found a new answer.
    Routine<bool> tryAll(const Catalogue::FilledRules& steps, const ResourceGoal& goal, int ration,
                         Result& result) {
        bool grew = false;
        for (const FilledRule* step : steps) {
            if (result.answers.settle(goal, catalogue_)) {
                break;
            }
            if (costOf(*step) > ration) {
                result.ranShort = true;
                continue;
            }
            const bool found = co_await attempt(*step, goal, ration - costOf(*step), result);
            grew = grew || found;
        }
        if (result.answers.settle(goal, catalogue_)) {
            result.ranShort = false;
        }
        co_return grew;
    }

    /// Premises under a focus go first, since they fail soonest or fix most.
    std::vector<std::size_t> orderOf(const FilledRule& step) {
        std::vector<std::size_t> order(step.adds.size());
        std::iota(order.begin(), order.end(), 0);
        const auto rank = [&](std::size_t i) {
            const bool keepsGoal = (step.shape->premises[i].keeps & book_.single) != 0;
            return !focus_.after(step, i) ? 2 : keepsGoal ? 0 : 1;
        };
        std::stable_sort(order.begin(), order.end(),
                         [&rank](std::size_t a, std::size_t b) { return rank(a) < rank(b); });
        return order;
    }

    Routine<bool> attempt(const FilledRule& step, const ResourceGoal& goal, int ration,
                          Result& result) {
        Sharing sharing(catalogue_, step, goal, divisible_);
        std::vector<Progress> ways = sharing.starts();
        if (sharing.lostCount()) {
            reach_.partial =
                "the search cannot count the copies that " + step.shape->rule->id.str() + " needs";
        }
        const std::vector<std::size_t> order =
            ways.empty() ? std::vector<std::size_t>() : orderOf(step);
        bool grew = false;
        for (std::size_t done = 0; done < order.size(); ++done) {
            Sides later = 0;
            for (std::size_t i = done + 1; i < order.size(); ++i) {
                later |= step.shape->premises[order[i]].keeps;
            }
            std::vector<Progress> next;
            for (const Progress& way : ways) {
                ResourceGoal premise = sharing.goalOf(order[done], way, later);
                premise.focus = focus_.after(step, order[done]);
                const Result part = co_await prove(std::move(premise), ration);
                result.restOn(part);
                for (const Answer& answer : part.answers.list()) {
                    next.push_back(sharing.after(order[done], way, later, answer));
                }
                if (done + 1 == order.size()) {
                    grew = collect(sharing, std::exchange(next, {}), goal, result) || grew;
                    if (result.answers.settle(goal, catalogue_)) {
                        break;
                    }
                }
            }
            ways = std::move(next);
        }
        co_return collect(sharing, ways, goal, result) || grew;
    }

    bool collect(const Sharing& sharing, const std::vector<Progress>& ways,
                 const ResourceGoal& goal, Result& result) {
        bool grew = false;
        for (const Progress& way : ways) {
            if (std::optional<Derivation> derivation = sharing.finish(way)) {
                const Derivation* proof = derivations_.keep(std::move(*derivation));
                grew =
                    result.answers.add({way.taken, withoutDetour(proof, goal)}, catalogue_) || grew;
            }
        }
        return grew;
    }

    /// A derivation higher up that needs nothing more than `proof` does, if there is one.
    [[nodiscard]] static const Derivation* withoutDetour(const Derivation* proof,
                                                         const ResourceGoal& goal) {
        constexpr int horizon = 16;
        const Bag counted = difference(proof->needs, goal.reusable);
        const Derivation* best = proof;
        const Derivation* above = proof;
        for (int i = 0; i < horizon && !above->branches.empty(); ++i) {
            above = above->branches.back().proof;
            if ((proof->slack & ~above->slack) == 0 &&
                difference(above->needs, goal.reusable) == counted) {
                best = above;
            }
        }
        return best;
    }

    Catalogue& catalogue_;
    const Rulebook& book_;
    Meter& meter_;
    ResourceOptions options_;
    Sides divisible_ = 0;
    Reach reach_;
    Derivations derivations_;
    Focus focus_{catalogue_, options_.bias};
    std::unordered_map<ResourceGoal, Record, ResourceGoalHash> records_;
    /// The goals whose answers may still grow, lowest first.
    std::vector<Record*> trail_;
};

} // namespace

std::unique_ptr<Strategy> resourceSearch(Catalogue& catalogue, ResourceOptions options) {
    return std::make_unique<ResourceSearch>(catalogue, options);
}

} // namespace espalier::automation::generic
