#include "ui/course/generating/generate.hpp"

#include "espalier/text.hpp"
#include "ui/course/generating/derivations.hpp"
#include "ui/course/generating/looks.hpp"
#include "ui/course/generating/variations.hpp"
#include "ui/course/vetting.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <unordered_set>

namespace espalier::course {
namespace {

/// Goals of this size take a hundredth of it, so the choice of problems hardly rests on the clock.
constexpr Deadline::Seconds timeForOneSearch{0.5};
/// Since the last goal that was kept.
constexpr int mostAttempts = 300'000;
constexpr int mostSearchesInVain = 3'000;

class Generator {
public:
    Generator(const Registry& registry, const Calculus& calculus, const RuleSet& rules, Wish wish)
        : registry_(registry), calculus_(calculus), rules_(rules), wish_(wish), chance_(wish.seed),
          derivations_(calculus, rules.policy, [this](Expr part) { return mayUse(part); }),
          variations_(calculus, wish.like) {
        for (const std::string& example : calculus.examples) {
            tried_.insert(calculus.parseGoal(example));
        }
        if (const std::optional<Proof> proof = wish.like ? proved(wish.like) : std::nullopt) {
            const int steps = std::min(static_cast<int>(proof->nodes().size()), mostGeneratedSteps);
            wish_.leastSteps = std::max(steps - steps / 4, 2);
            wish_.mostSteps = steps + steps / 4 + 1;
            tried_.insert(wish.like);
            shapes_.insert(shapeOf(wish.like));
        }
    }

    std::vector<Expr> run(const Deadline& deadline) {
        std::multimap<int, Expr> found;
        for (int attempts = 0; std::ssize(found) < wish_.count && attempts < mostAttempts &&
                               searches_ < mostSearchesInVain && !deadline.passed();
             ++attempts) {
            if (const std::optional<Proof> proof = next()) {
                found.emplace(proof->nodes().size(), proof->goal());
                attempts = searches_ = 0;
            }
        }
        std::vector<Expr> goals(found.size());
        std::ranges::transform(found, goals.begin(), [](const auto& each) { return each.second; });
        return goals;
    }

private:
    [[nodiscard]] bool mayUse(Expr part) const {
        const auto isSame = [part](Expr other) { return other.is(part.head()); };
        const bool binds = std::ranges::count(part.operands(), Kind::Scope, &Expr::kind) > 0;
        // A constant such as ⊥ may be needed on the way, and stands in no goal that is kept.
        return part.operands().empty() ||
               (wish_.like ? findPart(wish_.like, isSame) != Expr() : !binds || wish_.quantifiers);
    }

    const Policy& policyOf(Expr goal) {
        const auto [policy, isNew] =
            policies_.try_emplace(isPureLogic(registry_, {&calculus_, goal}));
        if (isNew) {
            policy->second = policyFor(registry_, rules_, {&calculus_, goal});
        }
        return policy->second;
    }

    Expr proposed() {
        if (!derivations_.suits()) {
            return variations_.attempt(chance_);
        }
        // Solve mostly finds a shorter proof than the one that made the goal.
        const int steps =
            wish_.leastSteps / 2 + 1 + static_cast<int>(chance_.below(wish_.mostSteps));
        const Expr general = derivations_.attempt(chance_, steps);
        const auto isScope = [](Expr part) { return part.kind() == Kind::Scope; };
        const bool needsQuantifier =
            wish_.like ? findPart(wish_.like, isScope) != Expr() : wish_.quantifiers;
        return general && looksLikeExercise(general, wish_.mostSteps) &&
                       (!needsQuantifier || findPart(general, isScope))
                   ? withLetters(general, calculus_.notation.tables())
                   : Expr();
    }

    std::optional<Proof> next() {
        const Expr goal = proposed();
        if (!goal || !tried_.insert(goal).second || !calculus_.objectionTo(goal).empty()) {
            return std::nullopt;
        }
        std::optional<Proof> proof = proved(goal);
        if (proof && goal.hasUnknown()) {
            proof = proof->goal().hasUnknown() ? std::nullopt : proved(proof->goal());
        }
        if (!proof || shapes_.contains(shapeOf(proof->goal())) || hasTrivialPart(proof->goal())) {
            return std::nullopt;
        }
        const auto steps = static_cast<int>(proof->nodes().size());
        if (steps > wish_.mostSteps || proof->goal().size() > 10 * wish_.mostSteps) {
            return std::nullopt;
        }
        variations_.keep(proof->goal());
        if (steps < wish_.leastSteps || !needsAllOf(proof->goal())) {
            return std::nullopt;
        }
        shapes_.insert(shapeOf(proof->goal()));
        return proof;
    }

    std::optional<Proof> proved(Expr goal) {
        Proof proof(calculus_, goal);
        const Outcome outcome = search(proof).first;
        if (outcome.status != Outcome::Status::Proved ||
            proof.graft(Proof::root, outcome.plan, policyOf(goal))) {
            return std::nullopt;
        }
        Entry entry{std::move(proof)};
        Verdicts verdicts;
        return check(registry_, entry, policyOf(goal), verdicts, timeForOneSearch).status ==
                       Status::Complete
                   ? std::optional(std::move(entry.proof))
                   : std::nullopt;
    }

    /// With whether it ended in time.
    std::pair<Outcome, bool> search(const Proof& proof) {
        ++searches_;
        const Deadline deadline = Deadline::ofOwnTime(timeForOneSearch);
        Outcome outcome = searchAt(registry_, proof, Proof::root, policyOf(proof.goal()), deadline);
        return {std::move(outcome), !deadline.passed()};
    }

    bool hasNoProof(Expr goal) {
        if (!calculus_.objectionTo(goal).empty()) {
            return true;
        }
        const auto [outcome, inTime] = search(Proof(calculus_, goal));
        return outcome.status != Outcome::Status::Proved && inTime;
    }

    /// No premise can be left out, and the conclusion cannot be swapped for just anything.
    bool needsAllOf(Expr goal) {
        const std::vector<Expr> sides(goal.children().begin(), goal.children().end());
        const auto withSide = [&](std::size_t side, Expr other) {
            std::vector<Expr> changed = sides;
            changed[side] = other;
            return goal.withChildren(changed);
        };
        const std::size_t last = goal.operands().size() - 1;
        for (std::size_t side = 0; side < std::max<std::size_t>(last, 1); ++side) {
            for (std::size_t i = 0;
                 goal[side].kind() == Kind::List && i < goal[side].operands().size(); ++i) {
                std::vector<Expr> others(goal[side].operands().begin(),
                                         goal[side].operands().end());
                others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
                if (!hasNoProof(withSide(side, goal[side].withChildren(others)))) {
                    return false;
                }
            }
        }
        const bool isList = goal[last].kind() == Kind::List;
        if (last == 0 || (isList && goal[last].operands().size() != 1)) {
            return true;
        }
        const Symbol sort = (isList ? goal[last][0] : goal[last]).sort();
        const Expr anything = Expr::name(sort, freshName("r", {&goal, 1}));
        return hasNoProof(
            withSide(last, isList ? goal[last].withChildren({&anything, 1}) : anything));
    }

    const Registry& registry_;
    const Calculus& calculus_;
    const RuleSet& rules_;
    /// For goals of pure logic, and for the others.
    std::map<bool, Policy> policies_;
    Wish wish_;
    Chance chance_;
    RandomDerivations derivations_;
    Variations variations_;
    std::unordered_set<Expr> tried_;
    std::unordered_set<std::size_t> shapes_;
    int searches_ = 0;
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
