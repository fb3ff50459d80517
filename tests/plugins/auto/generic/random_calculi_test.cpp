// Draws calculi at random, and holds each “unprovable” against a search that only asks the kernel.
#include "tests/plugins/auto/generic/formulas.hpp"
#include "tests/plugins/auto/generic/harness.hpp"

#include <unordered_map>

namespace espalier::test::generic {
namespace {

/// Tries every rule in every way, to a given height and for a given number of tries.
class BruteForce {
public:
    explicit BruteForce(const Calculus& calculus) : calculus_(calculus) {}

    bool proves(Expr goal) {
        constexpr int tallest = 7;
        for (int height = 1; height <= tallest && triesLeft_ > 0; ++height) {
            if (proves(goal, height)) {
                return true;
            }
        }
        return false;
    }

private:
    bool proves(Expr goal, int height) {
        constexpr std::size_t mostFormulas = 6;
        if (height <= failedAt_[goal] || formulasOf(goal).size() > mostFormulas) {
            return false;
        }
        for (const std::vector<Expr>& premises : stepsAt(goal)) {
            const auto follows = [&](Expr premise) { return proves(premise, height - 1); };
            if (std::all_of(premises.begin(), premises.end(), follows)) {
                return true;
            }
        }
        failedAt_[goal] = height;
        return false;
    }

    const std::vector<std::vector<Expr>>& stepsAt(Expr goal) {
        const auto [known, isNew] = steps_.try_emplace(goal);
        for (std::size_t i = 0; isNew && i < calculus_.rules.size() && triesLeft_ > 0; ++i) {
            const Rule& rule = *calculus_.rules[i];
            const std::size_t choices = rule.splits.empty() ? 1 : 1U << formulasOf(goal).size();
            for (const Move& move : candidateMoves(rule, goal, goal)) {
                for (std::size_t picked = 0; picked < choices; ++picked) {
                    --triesLeft_;
                    const Attempt attempt =
                        applyRule(calculus_, goal, split(rule, move, goal, picked), goal);
                    if (const auto* step = std::get_if<Step>(&attempt)) {
                        known->second.push_back(step->premises());
                    }
                }
            }
        }
        return known->second;
    }

    /// The first split of a rule is on the left, and the second on the right.
    static Move split(const Rule& rule, Move move, Expr goal, std::size_t picked) {
        int place = 0;
        for (std::size_t side = 0; side < rule.splits.size(); ++side) {
            move.arguments.push_back({rule.splits[side]});
            for (std::size_t i = 0; i < goal[side].operands().size(); ++i, ++place) {
                if ((picked >> place & 1U) != 0) {
                    move.arguments.back().places.push_back(place);
                }
            }
        }
        return move;
    }

    const Calculus& calculus_;
    int triesLeft_ = 1'500;
    std::unordered_map<Expr, int> failedAt_;
    std::unordered_map<Expr, std::vector<std::vector<Expr>>> steps_;
};

bool hasOneConclusion(const Rule* rule) {
    const auto isSingle = [](Expr schema) {
        return schema[1].operands().size() == 1 && schema[1][0].kind() != Kind::Context;
    };
    return isSingle(rule->conclusion) &&
           std::all_of(rule->premises.begin(), rule->premises.end(), isSingle);
}

Calculus drawCalculus(std::mt19937& random) {
    Calculus calculus = withStrangers().calculus("pool");
    const bool single = random() % 3 == 0;
    std::map<std::string, std::vector<const Rule*>> alternatives;
    for (const Rule* rule : std::exchange(calculus.rules, {})) {
        if (!single || hasOneConclusion(rule)) {
            alternatives[rule->id.str().substr(0, rule->id.str().size() - 1)].push_back(rule);
        }
    }
    for (const auto& [family, rules] : alternatives) {
        const bool isStructural =
            family.starts_with("pool.weaken") || family.starts_with("pool.contract");
        const unsigned odds = family == "pool.mix" ? 10 : isStructural ? 2 : 1;
        if (random() % odds == 0) {
            calculus.rules.push_back(rules[random() % 2 == 0 ? 0 : random() % rules.size()]);
        }
    }
    return calculus;
}

/// Returns whether the search called the goal unprovable.
bool crossCheck(const Calculus& calculus, const std::string& goal) {
    const Searched searched =
        searchIn(calculus, goal, {.deadline = Deadline(Deadline::Seconds(0.005))});
    if (searched.status == "unprovable") {
        INFO(goal);
        CHECK_FALSE(BruteForce(calculus).proves(searched.proof.goal()));
    }
    return searched.status == "unprovable";
}

} // namespace

TEST_CASE("what is called unprovable in a random calculus has no short proof", "[generic]") {
    std::mt19937 random(Catch::rngSeed());
    Formulas formulas({"p", "p", "p", "q", "⊤"}, {"□", "□"}, {"∧", "⇒"});
    int unprovable = 0;
    for (unsigned i = 0; i < 150; ++i) {
        const Calculus calculus = drawCalculus(random);
        std::string ids;
        for (const Rule* rule : calculus.rules) {
            ids += rule->id.str().substr(std::size("pool")) + " ";
        }
        INFO(ids);
        for (unsigned k = 0; k < 10; ++k) {
            std::string goal = formulas.next(random() % 3);
            goal += k % 2 == 0 ? "" : ", " + formulas.next(random() % 2);
            goal += " ⊢ " + formulas.next(random() % 4);
            goal += k % 5 != 0 ? "" : ", " + formulas.next(random() % 2);
            unprovable += crossCheck(calculus, goal) ? 1 : 0;
        }
    }
    CHECK(unprovable > 10);
}

TEST_CASE("focusing loses no short proof with exponentials", "[generic]") {
    Formulas formulas({"a", "a", "a", "b", "1", "⊤", "0"}, {"!", "!", "!"},
                      {"⊗", "⊸", "⊸", "&", "⊕"});
    int unprovable = 0;
    for (unsigned i = 0; i < 300; ++i) {
        std::string goal = formulas.next(1 + i % 3);
        goal += ", " + formulas.next(i % 4);
        goal += " ⊢ " + formulas.next(i % 5 % 3);
        unprovable += crossCheck(withStrangers().calculus("linear"), goal) ? 1 : 0;
    }
    CHECK(unprovable > 10);
}

} // namespace espalier::test::generic
