// Search where a goal is a set of formulas, and more formulas never hurt.
//
// Invertible steps are taken at once and never undone. At what is left, each other step is tried in
// turn. The lowest proof of a goal never passes through a part of that goal again, so such a branch
// is cut off; with finitely many formulas the search then ends. Each proof records the formulas
// that it uses. If a premise is proved without what its step added, that proof already proves the
// conclusion: the step is pruned, and its other premises are never looked at.
#include "generic/set_rules.hpp"
#include "generic/strategy.hpp"
#include "generic/tables.hpp"

#include <numeric>

namespace espalier::automation::generic {
namespace {

class SetSearch final : public Strategy {
public:
    SetSearch(Catalogue& catalogue, SetOptions options)
        : catalogue_(catalogue), meter_(catalogue.meter()), options_(options), rules_(catalogue),
          derivations_(meter_), proofs_(meter_) {}

    Routine<Finding> run() override {
        SetGoal goal;
        for (const Item item : catalogue_.goal()) {
            goal.have.insert(item);
        }
        goal.seen = goal.have;
        for (int level = 1;; ++level) {
            reach_ = {.level = level, .lastResorts = options_.lastResorts};
            failures_.emplace(meter_);
            const Result result = co_await prove(goal, catalogue_.goal());
            if (result.proof != nullptr || !reach_.bounded) {
                co_return findingOf(result.proof);
            }
        }
    }

private:
    using Mark = FailureTable::Mark;

    struct Result {
        const Derivation* proof = nullptr;
        Mark restsOn = FailureTable::final;
        /// It failed only by leading straight back, which says nothing against the goal below.
        bool isLoop = false;
        /// No other step can do better.
        bool isHopeless = false;
    };

    /// A step whose premises are all closed by axioms but one, in which the search went on.
    struct Stride {
        const FilledRule* step = nullptr;
        std::size_t premise = 0;
        std::vector<const Derivation*> above;
        /// What was new in that premise.
        std::vector<Item> added;
    };

    /// A goal with the strides taken so far, and the steps that remain open to it.
    struct Position {
        SetGoal goal;
        std::vector<Item> news;
        std::vector<Stride> strides;
        const FilledRule* axiom = nullptr;
        Catalogue::FilledRules forced;
        Catalogue::FilledRules choices;
    };

    [[nodiscard]] Finding findingOf(const Derivation* proof) const {
        const Rulebook& book = catalogue_.book();
        Finding finding{.derivation = proof, .doubt = doubtAfter(reach_, book)};
        if (finding.doubt.empty() && book.repeatsIdle != book.all()) {
            finding.doubt = "the search uses no formula twice, and this calculus may need that";
        }
        return finding;
    }

    const Derivation* leaf(const FilledRule& axiom) {
        const Derivation*& known = leaves_[&axiom];
        if (known == nullptr) {
            known = derivations_.keep(rules_.conclude(axiom, {}, {}));
        }
        return known;
    }

    [[nodiscard]] bool applies(const FilledRule& step, const SetGoal& goal) const {
        return step.level <= reach_.level && goal.have.hasAll(step.principals) &&
               !SetRules::isIdle(step, goal);
    }

    /// Takes `step` if that involves neither a choice nor a branch that stays open.
    bool stride(Position& at, const FilledRule& step) {
        std::optional<std::size_t> open;
        for (std::size_t i = 0; i < step.adds.size(); ++i) {
            if (step.last || step.shape->premises[i].maps) {
                return false;
            }
            if (step.adds.size() > 1 && rules_.closesSoon(step, i, at.goal.have, 0)) {
                continue;
            }
            if (open || !rules_.isInvertible(step, i, at.goal)) {
                return false;
            }
            open = i;
        }
        Stride taken{&step, open.value_or(0), std::vector<const Derivation*>(step.adds.size())};
        for (std::size_t i = 0; i < step.adds.size(); ++i) {
            if (i == taken.premise) {
                continue;
            }
            SetGoal side = at.goal;
            std::vector<Item> added;
            rules_.advance(side, step, i, added);
            const FilledRule* axiom = axiomAmong(added, side.have);
            if (axiom == nullptr) {
                return false;
            }
            taken.above[i] = leaf(*axiom);
        }
        if (!open && !closesAlone(step, at.goal)) {
            return false;
        }
        rules_.advance(at.goal, step, taken.premise, taken.added);
        at.axiom = axiomAmong(taken.added, at.goal.have);
        at.news.insert(at.news.end(), taken.added.begin(), taken.added.end());
        at.strides.push_back(std::move(taken));
        return true;
    }

    /// Whether the first premise really closes: its partner may be what the step uses up.
    bool closesAlone(const FilledRule& step, SetGoal goal) {
        std::vector<Item> added;
        rules_.advance(goal, step, 0, added);
        return axiomAmong(added, goal.have) != nullptr;
    }

    const FilledRule* axiomAmong(const std::vector<Item>& items, const ItemSet& have) {
        for (const Item item : items) {
            if (const FilledRule* axiom = rules_.axiomWith(item, have, catalogue_.book().all())) {
                return axiom;
            }
        }
        return nullptr;
    }

    /// Takes strides until an axiom closes the goal or none is left.
    void saturate(Position& at) {
        at.axiom = axiomAmong(at.news, at.goal.have);
        for (bool moved = true; moved && at.axiom == nullptr;) {
            // New formulas first, which saves listing all the steps again after each.
            for (std::size_t i = 0; i < at.news.size() && at.axiom == nullptr; ++i) {
                for (const FilledRule* step : catalogue_.rulesAt(at.news[i])) {
                    if (at.axiom == nullptr && applies(*step, at.goal)) {
                        stride(at, *step);
                    }
                }
            }
            at.news.clear();
            moved = at.axiom == nullptr && survey(at);
        }
    }

    /// Sorts the steps that apply, and returns whether it took any.
    bool survey(Position& at) {
        const std::size_t before = at.strides.size();
        at.forced.clear();
        at.choices.clear();
        for (const FilledRule* step : catalogue_.instancesIn(at.goal.seen.list(), reach_)) {
            if (at.axiom != nullptr || !applies(*step, at.goal)) {
                continue;
            }
            if (step->adds.empty()) {
                at.axiom = step;
            } else if (!stride(at, *step)) {
                bool invertible = !step->last;
                for (std::size_t i = 0; invertible && i < step->adds.size(); ++i) {
                    invertible = rules_.isInvertible(*step, i, at.goal);
                }
                (invertible ? at.forced : at.choices).push_back(step);
            }
        }
        return at.strides.size() != before;
    }

    /// The forced step that leaves the fewest branches open.
    const FilledRule& bestForced(const Position& at) {
        constexpr int lookahead = 3;
        const FilledRule* best = nullptr;
        std::tuple<int, int, bool> bestRank;
        for (const FilledRule* step : at.forced) {
            int open = 0;
            for (std::size_t i = 0; i < step->adds.size(); ++i) {
                open += rules_.closesSoon(*step, i, at.goal.have, lookahead) ? 0 : 1;
            }
            const std::tuple rank(-step->shape->facts.priority, open, !worksOnTheGoal(*step));
            if (best == nullptr || rank < bestRank) {
                best = step;
                bestRank = rank;
            }
        }
        return *best;
    }

    [[nodiscard]] bool worksOnTheGoal(const FilledRule& step) const {
        return (catalogue_.book().single & ~step.shape->open) != 0;
    }

    void sortChoices(Position& at) {
        constexpr int lookahead = 3;
        std::vector<std::tuple<bool, int, int, bool, std::size_t>> ranks;
        for (std::size_t index = 0; index < at.choices.size(); ++index) {
            const FilledRule& step = *at.choices[index];
            int closed = 0;
            for (std::size_t i = 0; i < step.adds.size(); ++i) {
                closed += rules_.closesSoon(step, i, at.goal.have, lookahead) ? 1 : 0;
            }
            const int promise =
                closed == static_cast<int>(step.adds.size()) ? 2 : std::min(closed, 1);
            ranks.emplace_back(step.last, -step.shape->facts.priority, -promise,
                               !worksOnTheGoal(step), index);
        }
        std::sort(ranks.begin(), ranks.end());
        Catalogue::FilledRules sorted;
        for (const auto& rank : ranks) {
            sorted.push_back(at.choices[std::get<4>(rank)]);
        }
        at.choices = std::move(sorted);
    }

    /// Puts the strides that `proof` has any use for back under it.
    const Derivation* retrace(Position& at, const Derivation* proof) {
        for (auto stride = at.strides.rbegin(); stride != at.strides.rend(); ++stride) {
            const auto isUsed = [proof](Item item) { return has(proof->needs, item); };
            if (std::any_of(stride->added.begin(), stride->added.end(), isUsed)) {
                stride->above[stride->premise] = proof;
                proof = derivations_.keep(rules_.conclude(*stride->step, stride->above, {}));
            }
        }
        return proof;
    }

    Routine<Result> prove(SetGoal goal, std::vector<Item> news) {
        Position at;
        at.goal = std::move(goal);
        at.news = std::move(news);
        saturate(at);
        Result result;
        result.proof = at.axiom != nullptr ? leaf(*at.axiom) : proofs_.find(at.goal.have);
        if (result.proof == nullptr) {
            if (const auto hit = failures_->find(at.goal.have.list())) {
                co_return Result{nullptr, hit->restsOn, hit->isLoop};
            }
            const std::size_t frameBytes = 1'000 + 32 * at.goal.seen.wordCount();
            meter_.hold(frameBytes);
            if (at.forced.empty()) {
                result = co_await choose(at);
            } else {
                result = co_await attempt(bestForced(at), at.goal);
            }
            meter_.release(frameBytes);
            if (result.proof == nullptr) {
                co_return result;
            }
            // A proof found on the way may serve this goal directly.
            proofs_.add(*result.proof);
            result.proof = proofs_.find(at.goal.have);
        }
        result.proof = retrace(at, result.proof);
        co_return result;
    }

    Routine<Result> choose(Position& at) {
        const Mark mark = failures_->open(at.goal.seen.list());
        Mark restsOn = FailureTable::final;
        sortChoices(at);
        for (const FilledRule* step : at.choices) {
            const Result result = co_await attempt(*step, at.goal);
            if (result.proof != nullptr) {
                failures_->proved(mark);
                co_return result;
            }
            restsOn = std::min(restsOn, result.restsOn);
            if (result.isHopeless) {
                break;
            }
        }
        co_return Result{nullptr, failures_->failed(mark, restsOn)};
    }

    Routine<Result> attempt(const FilledRule& step, const SetGoal& goal) {
        std::vector<std::size_t> order(step.adds.size());
        std::iota(order.begin(), order.end(), 0);
        std::stable_partition(order.begin(), order.end(), [&](std::size_t i) {
            return rules_.isInvertible(step, i, goal) == options_.invertibleFirst;
        });
        std::vector<const Derivation*> above(order.size());
        for (const std::size_t i : order) {
            SetGoal premise = goal;
            std::vector<Item> added;
            rules_.advance(premise, step, i, added);
            Result result = co_await prove(std::move(premise), std::move(added));
            if (result.proof == nullptr) {
                result.isHopeless = !result.isLoop && rules_.isInvertible(step, i, goal);
                co_return result;
            }
            if (goal.have.hasAll(result.proof->needs)) {
                co_return result;
            }
            above[i] = result.proof;
        }
        co_return Result{derivations_.keep(rules_.conclude(step, above, goal.have))};
    }

    Catalogue& catalogue_;
    Meter& meter_;
    SetOptions options_;
    SetRules rules_;
    Reach reach_;
    Derivations derivations_;
    std::unordered_map<const FilledRule*, const Derivation*> leaves_;
    ProofTable proofs_;
    std::optional<FailureTable> failures_;
};

} // namespace

std::unique_ptr<Strategy> setSearch(Catalogue& catalogue, SetOptions options) {
    return std::make_unique<SetSearch>(catalogue, options);
}

} // namespace espalier::automation::generic
