// Random sequents, judged by truth tables and by playing the methods off against each other.
#include "plugins/auto/classical/clauses/replay.hpp"
#include "plugins/auto/classical/portfolio.hpp"
#include "tests/plugins/auto/searching.hpp"

#include <random>

namespace espalier::test::properties {
namespace {

namespace classical = automation::classical;

class RandomGoals {
public:
    explicit RandomGoals(bool firstOrder) : firstOrder_(firstOrder) {}

    Expr next(int depth) {
        std::array<std::vector<Expr>, 2> sides;
        for (int count = 2 + below(4); count > 0; --count) {
            const Expr added = formula(depth, 0);
            sides[below(2)].push_back(added);
        }
        return lk::sequent(sides[0], sides[1]);
    }

    /// Clauses of three literals, about as many as make the hardest problems.
    Expr clauses(int propositions) {
        std::vector<Expr> left;
        for (int count = 0; 2 * count < 9 * propositions; ++count) {
            Expr clause;
            for (int i = 0; i < 3; ++i) {
                const Expr atom = proposition(below(propositions));
                const Expr literal = below(2) == 0 ? atom : lk::formula(w_.negation, {atom});
                clause = clause ? lk::formula(w_.disjunction, {clause, literal}) : literal;
            }
            left.push_back(clause);
        }
        return lk::sequent(left, {});
    }

private:
    int below(int limit) { return static_cast<int>(random_() % limit); }

    Expr proposition(int number) { return Expr::name(w_.formula, "p" + std::to_string(number)); }

    Expr term(int scopes) {
        if (below(5) == 0) {
            return Expr::call(w_.term, "f", std::array{term(scopes)});
        }
        return scopes > 0 && below(4) > 0 ? Expr::bound(w_.term, below(scopes))
                                          : lk::variable(below(2) == 0 ? "a" : "b");
    }

    Expr atom(int scopes) {
        if (below(20) == 0) {
            return lk::formula(below(2) == 0 ? w_.truth : w_.falsity);
        }
        if (!firstOrder_) {
            return proposition(below(5));
        }
        const std::array terms{term(scopes), term(scopes)};
        const int kind = below(4);
        return kind == 0   ? Expr::op(w_.formula, w_.equal, terms)
               : kind == 1 ? Expr::call(w_.formula, "R", terms)
                           : Expr::call(w_.formula, "P", std::span(terms).first(1));
    }

    Expr formula(int depth, int scopes) {
        const std::array binary{w_.conjunction, w_.disjunction, w_.implication, w_.equivalence};
        const int kind = below(firstOrder_ ? 10 : 6);
        if (depth == 0 || kind == 4) {
            return atom(scopes);
        }
        if (kind == 5) {
            return lk::formula(w_.negation, {formula(depth - 1, scopes)});
        }
        if (kind > 5) {
            return lk::formula(kind % 2 == 0 ? w_.forall : w_.exists,
                               {Expr::scope(w_.term, "x", formula(depth - 1, scopes + 1))});
        }
        return lk::formula(binary[kind], {formula(depth - 1, scopes), formula(depth - 1, scopes)});
    }

    const lk::Vocabulary& w_ = lk::words();
    bool firstOrder_;
    std::mt19937 random_{Catch::rngSeed() + 1};
};

/// The proposition pN is true if bit N of `row` is set.
bool holdsIn(Expr formula, unsigned row) {
    const lk::Vocabulary& w = lk::words();
    if (formula.kind() == Kind::Name) {
        return (row >> std::stoi(formula.head().str().substr(1)) & 1U) != 0;
    }
    if (formula.operands().size() < 2) {
        return formula.is(w.negation) ? !holdsIn(formula[0], row) : formula.is(w.truth);
    }
    const bool a = holdsIn(formula[0], row);
    const bool b = holdsIn(formula[1], row);
    return formula.is(w.conjunction)   ? a && b
           : formula.is(w.disjunction) ? a || b
           : formula.is(w.implication) ? !a || b
                                       : a == b;
}

bool isTautology(Expr goal, unsigned propositions) {
    for (unsigned row = 0; row < 1U << propositions; ++row) {
        const auto holds = [row](Expr formula) { return holdsIn(formula, row); };
        if (std::all_of(goal[0].operands().begin(), goal[0].operands().end(), holds) &&
            std::none_of(goal[1].operands().begin(), goal[1].operands().end(), holds)) {
            return false;
        }
    }
    return true;
}

struct Tally {
    int refuted = 0;
    int exhausted = 0;
};

/// Runs each search of the portfolio alone, and has the kernel check the replay of its refutation.
Tally runEachSearch(Expr goal, std::int64_t work) {
    const Calculus& calculus = registry().calculus("lk");
    const Deadline deadline(ampleTime);
    const Proof start(calculus, goal);
    const Policy policy;
    const Task task{start, Proof::root, policy, deadline};
    classical::Formulas formulas(task, policy);
    Tally tally;
    for (const classical::Search& enter : classical::portfolioFor(formulas, true)) {
        const auto search = enter(deadline);
        const classical::Clause* empty = search->advance(work);
        if (empty == nullptr) {
            tally.exhausted += search->exhausted() ? 1 : 0;
            continue;
        }
        ++tally.refuted;
        classical::Grounding grounding(formulas, search->bank());
        classical::Derivations derivations(formulas);
        const auto clauses = grounding.ground(*empty, 1, 100'000);
        const auto tree = classical::replay(derivations, grounding, clauses, deadline);
        REQUIRE(tree);
        const std::optional<Plan> plan = derivations.write(*tree, deadline);
        REQUIRE(plan);
        CHECK(statusOf(Proof(calculus, goal, *plan)) == "complete");
    }
    return tally;
}

TEST_CASE("Propositional search agrees with truth tables") {
    const Calculus& calculus = registry().calculus("lk");
    RandomGoals goals(false);
    std::set<bool> verdicts;
    for (int i = 0; i < 400; ++i) {
        const Expr goal = goals.next(1 + i % 4);
        CAPTURE(calculus.notation.print(goal));
        const bool valid = isTautology(goal, 5);
        const Searched found = searchWith("auto.search", Proof(calculus, goal));
        CHECK(found.outcome.status == (valid ? Outcome::Status::Proved : Outcome::Status::Refuted));
        CHECK(found.proof.holes().empty() == valid);
        CHECK_FALSE(found.uses("lk.cut"));
        verdicts.insert(valid);
    }
    CHECK(verdicts.size() == 2);
}

TEST_CASE("Each propositional method agrees with truth tables on hard clauses") {
    constexpr int propositions = 10;
    RandomGoals goals(false);
    std::set<bool> verdicts;
    for (int i = 0; i < 30; ++i) {
        const Expr goal = goals.clauses(propositions);
        CAPTURE(registry().calculus("lk").notation.print(goal));
        const bool valid = isTautology(goal, propositions);
        const Tally tally = runEachSearch(goal, 1'000'000'000);
        CHECK((tally.refuted > 0) == valid);
        CHECK((tally.exhausted > 0) != valid);
        verdicts.insert(valid);
    }
    CHECK(verdicts.size() == 2);
}

TEST_CASE("No first-order method runs dry on a goal that another proves") {
    RandomGoals goals(true);
    int proved = 0;
    for (int i = 0; i < 300; ++i) {
        const Expr goal = goals.next(2 + i % 3);
        CAPTURE(registry().calculus("lk").notation.print(goal));
        const Tally tally = runEachSearch(goal, 50'000);
        CHECK((tally.refuted == 0 || tally.exhausted == 0));
        if (tally.refuted > 0) {
            ++proved;
            const Searched found =
                searchWith("auto.search", Proof(registry().calculus("lk"), goal));
            CHECK(statusOf(found.proof) == "complete");
        }
    }
    CHECK(proved > 50);
}

} // namespace
} // namespace espalier::test::properties
