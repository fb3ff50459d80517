#include "ui/course/generating/generate.hpp"

#include "espalier/text.hpp"
#include "ui/course/generating/derivations.hpp"
#include "ui/course/generating/looks.hpp"
#include "ui/course/generating/trials.hpp"
#include "ui/course/generating/variations.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <unordered_set>
#include <utility>

namespace espalier::course {
namespace {

/// What may be spent on one problem.
struct Effort {
    int attempts = 0;
    int searches = 0;
};
/// After the first a goal with a blemish will do, and after the second there is taken to be none.
constexpr Effort effortForBest{4'000, 200};
constexpr Effort effortForAny{40'000, 8'000};
constexpr int attemptsWithSameOperators = 100;

class Generator {
public:
    Generator(const Registry& registry, const Calculus& calculus, const RuleSet& rules, Wish wish)
        : calculus_(calculus), wish_(wish), chance_(wish.seed), trials_(registry, calculus, rules),
          derivations_(calculus, rules.policy, [this](Expr part) { return mayUse(part); }),
          variations_(calculus, wish.like, wish.quantifiers) {
        for (const std::string& example : calculus.examples) {
            noteAsKnown(calculus.parseGoal(example));
        }
        if (!wish.like) {
            return;
        }
        wish_.quantifiers = hasQuantifier(wish.like);
        noteAsKnown(wish.like);
        if (const std::optional<Proof> proof = trials_.proofOf(wish.like)) {
            const int steps = std::min(static_cast<int>(proof->nodes().size()), mostGeneratedSteps);
            wish_.leastSteps = std::max(steps - steps / 4, 2);
            wish_.mostSteps = steps + steps / 4 + 1;
        }
    }

    std::vector<Expr> run(const Deadline& deadline) {
        std::multimap<int, Expr> found;
        while (std::ssize(found) < wish_.count) {
            const std::optional<Candidate> best = next(deadline);
            if (!best) {
                break;
            }
            found.emplace(best->steps, best->goal);
        }
        std::vector<Expr> goals(found.size());
        std::ranges::transform(found, goals.begin(), [](const auto& each) { return each.second; });
        return goals;
    }

private:
    /// Two triples of one program are one problem, and so are two judgements on one expression.
    static std::size_t keyOf(Expr goal) {
        return shapeOf(goal.operands().size() == 3 && goal[1].sort() != goal[0].sort() ? goal[1]
                                                                                       : goal);
    }

    void noteAsKnown(Expr goal) {
        tried_.insert(goal);
        (derivations_.suits() ? shapes_ : familiar_).insert(keyOf(goal));
    }

    [[nodiscard]] bool mayUse(Expr part) const {
        const auto isSame = [part](Expr other) { return other.is(part.head()); };
        const bool binds = std::ranges::count(part.operands(), Kind::Scope, &Expr::kind) > 0;
        // A constant such as ⊥ may be needed on the way, and stands in no goal that is kept.
        return part.operands().empty() ||
               (wish_.like ? findPart(wish_.like, isSame) != Expr() : !binds || wish_.quantifiers);
    }

    /// Absent if time is up, so that those found are the first that the seed gives.
    std::optional<Candidate> next(const Deadline& deadline) {
        const int before = trials_.searches();
        for (int attempts = 0; !deadline.passed(); ++attempts) {
            const auto spent = [&](Effort effort) {
                return attempts >= effort.attempts ||
                       trials_.searches() - before >= effort.searches;
            };
            if (!spare_.empty() && (spare_.begin()->first == 0 || spent(effortForBest))) {
                return takeBest();
            }
            if (spent(effortForAny)) {
                break;
            }
            if (attempts % attemptsWithSameOperators == 0) {
                derivations_.chooseOperators(chance_);
            }
            if (const std::optional<Candidate> found =
                    derivations_.suits() ? derived() : varied()) {
                addSpare(*found);
            }
        }
        return std::nullopt;
    }

    void addSpare(const Candidate& found) {
        spare_.emplace(found.blemishes + variations_.repeatsOf(found), found);
    }

    Candidate takeBest() {
        const Candidate best = spare_.begin()->second;
        shapes_.insert(keyOf(best.goal));
        if (!derivations_.suits()) {
            variations_.noteChosen(best);
        }
        for (const auto& [blemishes, other] : std::exchange(spare_, {})) {
            if (!shapes_.contains(keyOf(other.goal))) {
                addSpare(other);
            }
        }
        return best;
    }

    bool isNew(Expr goal) {
        return goal && tried_.insert(goal).second && calculus_.objectionTo(goal).empty();
    }

    [[nodiscard]] bool fits(Expr goal, int steps) const {
        return steps >= wish_.leastSteps && steps <= wish_.mostSteps &&
               !shapes_.contains(keyOf(goal));
    }

    std::optional<Candidate> derived() {
        // Solve mostly finds a shorter proof than the one that made the goal.
        const int wanted =
            wish_.leastSteps / 2 + 1 + static_cast<int>(chance_.below(wish_.mostSteps));
        const Expr general = derivations_.attempt(chance_, wanted, [this](Expr each) {
            return looksLikeExercise(each, wish_.mostSteps);
        });
        if (!general || countLoneLetters(general) > 1 ||
            (wish_.quantifiers && !hasQuantifier(general))) {
            return std::nullopt;
        }
        const std::vector<Expr> formulas = formulasIn(general);
        const bool isBare = std::ranges::count(formulas, Kind::Unknown, &Expr::kind) > 1;
        const int lone = countLoneLetters(general);
        const int blemishes = lone + (isBare ? 1 : 0) + (repeatsCompound(general, 1) ? 1 : 0) +
                              (derivations_.isTypical(general) ? 0 : 4);
        const Expr goal = withLetters(general, calculus_.notation.tables());
        if ((!spare_.empty() && spare_.begin()->first <= blemishes) || !isNew(goal)) {
            return std::nullopt;
        }
        const std::optional<Proof> proof = trials_.proofOf(goal);
        const int steps = proof ? static_cast<int>(proof->nodes().size()) : 0;
        if (!fits(goal, steps) || trials_.withoutIdlePremise(goal) != goal ||
            !trials_.needsConclusion(goal)) {
            return std::nullopt;
        }
        return Candidate{goal, steps,
                         blemishes + (lone == 0 && trials_.hasIdleFormula(goal) ? 2 : 0)};
    }

    std::optional<Candidate> varied() {
        const int range = wish_.mostSteps - wish_.leastSteps + 1;
        Candidate found =
            variations_.attempt(chance_, wish_.leastSteps + static_cast<int>(chance_.below(range)));
        Expr& goal = found.goal;
        if (!goal || shapes_.contains(keyOf(goal)) ||
            countLoneLetters(goal) > (goal.hasUnknown() ? 2 : 1)) {
            return std::nullopt;
        }
        std::optional<Proof> proof;
        // Each round fills in the result, or takes something idle away.
        for (Expr simpler = goal; !proof || simpler != goal;) {
            goal = simpler;
            proof = isNew(goal) && variations_.looksRight(goal, wish_.mostSteps)
                        ? trials_.proofOf(goal)
                        : std::nullopt;
            if (!proof || proof->goal().hasUnknown()) {
                return std::nullopt;
            }
            simpler = goal.hasUnknown() ? proof->goal() : trials_.withoutIdlePart(goal);
            simpler = simpler == goal ? trials_.withoutIdlePremise(goal) : simpler;
        }
        if (!trials_.needsConclusion(goal)) {
            return std::nullopt;
        }
        found.steps = static_cast<int>(proof->nodes().size());
        found.blemishes = 2 * countLoneLetters(goal) + (repeatsCompound(goal, 2) ? 2 : 0) +
                          2 * variations_.addedBrackets(found);
        variations_.keep(found);
        found.blemishes += familiar_.contains(keyOf(goal)) ? 1 : 0;
        return fits(goal, found.steps) ? std::optional(found) : std::nullopt;
    }

    const Calculus& calculus_;
    Wish wish_;
    Chance chance_;
    Trials trials_;
    RandomDerivations derivations_;
    Variations variations_;
    std::unordered_set<Expr> tried_;
    std::unordered_set<std::size_t> shapes_;
    std::unordered_set<std::size_t> familiar_;
    /// Those that would do, by their blemishes.
    std::multimap<int, Candidate> spare_;
};

} // namespace

void readSteps(std::string_view text, Wish& wish) {
    const std::size_t dash = std::min(text.find('-'), text.find("–"));
    const std::size_t second = text.find_first_of("0123456789", dash);
    const std::optional<double> least = toNumber(trim(text.substr(0, dash)));
    const std::optional<double> most =
        dash == std::string_view::npos ? least
                                       : toNumber(trim(text.substr(std::min(second, text.size()))));
    if (!least || !most || *least < 1 || *most < *least || *most > mostGeneratedSteps) {
        throw InputError(fmt::format("the steps are a number or a range from 1 to {}, such as 6-12",
                                     mostGeneratedSteps));
    }
    wish.leastSteps = static_cast<int>(*least);
    wish.mostSteps = static_cast<int>(*most);
}

std::vector<Expr> generateGoals(const Registry& registry, const Calculus& calculus,
                                const RuleSet& rules, Wish wish, const Deadline& deadline) {
    return Generator(registry, calculus, rules, wish).run(deadline);
}

} // namespace espalier::course
