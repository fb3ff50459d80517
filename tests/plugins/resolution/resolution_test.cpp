#include "espalier/documents.hpp"
#include "espalier/proof_file.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <random>

namespace espalier::test::resolution {

using Catch::Contains;
using Catch::StartsWith;

std::string after(const std::string& clauses, const std::string& step) {
    return premisesOf(clauses + " |- {}", "resolution." + step, "resolution");
}

Outcome solved(const Proof& proof) {
    const Policy anyRule;
    return runTactic(registry(), "auto.search",
                     {proof, Proof::root, anyRule, Deadline(Deadline::Seconds(120))});
}

TEST_CASE("a resolvent has the other literals of both clauses, in any order and under any names") {
    CHECK(after("{p, q}, {!p, q, r}", R"(resolve @1 @2 L=p R="{r, q}")") ==
          "{p, q}, {¬p, q, r}, {r, q} ⊢ {}");
    CHECK_THAT(after("{P(x), Q(x)}, {!P(f(x))}", R"-(resolve @1 @2 L=P(x) R="{Q(f(z))}")-"),
               Contains("{Q(f(z))} ⊢"));
    CHECK_THAT(after("{!P(x), P(f(x))}", R"-(resolve-copy L=P(x) R="{!P(x), P(f(f(x)))}")-"),
               Contains("P(f(f(x)))} ⊢"));
    CHECK_THAT(after("{P(x), P(a), Q(x)}", R"-(factor R="{P(a), Q(a)}")-"),
               Contains("{P(a), Q(a)} ⊢"));
}

TEST_CASE("each rule of resolution refuses what does not follow by it") {
    const auto [clauses, step, why] = GENERATE(table<std::string, std::string, std::string>({
        {"{p, q}, {!p, !q}", "resolve @1 @2 L=p R={}", "lacks q"},
        {"{p}, {p}", "resolve @1 @2 L=p R={}", "no literal of {p} unifies"},
        {"{p, q}, {!p}", "resolve @1 @2 L=q R={p}", "q is not a literal"},
        {"{p}, {!p}", "resolve @1 @2 L=p R={q}", "q does not belong"},
        {"{P(a)}, {!P(b)}", "resolve @1 @2 L=P(a) R={}", "unifies"},
        {"{R(x, x)}, {!R(y, g(y))}", "resolve @1 @2 L=R(x,x) R={}", "unifies"},
        {"{P(x), Q(x)}, {!P(a)}", "resolve @1 @2 L=P(x) R={Q(x)}", "lacks Q(a)"},
        {"{p, Q(x)}, {!p, S(x)}", "resolve @1 @2 L=p R={Q(x),S(x)}", "share their variables"},
        {"{P(x), P(y)}, {!P(a)}", "resolve @1 @2 L=P(x) R={}", "lacks P(y)"},
        {"{p, !p}", "resolve-copy L=p R={}", "lacks"},
        {"{P(a), P(b)}", "factor R={P(a)}", "no two literals"},
        {"{P(x), !P(y)}", "factor R={P(x)}", "no two literals"},
        {"{P(x), P(a), Q(x)}", "factor R={P(a),Q(x)}", "lacks Q(a)"},
        {"{p}, {!p}", "done", "Done"},
    }));
    CAPTURE(clauses, step);
    CHECK_THAT(after(clauses, step), StartsWith("refused: ") && Contains(why));
}

TEST_CASE("Solve refutes just those random clause sets that no row of the truth table satisfies") {
    constexpr int letters = 5;
    std::mt19937 random(7);
    for (int round = 0; round < 25; ++round) {
        std::string goal;
        std::vector<bool> satisfies(1U << letters, true);
        for (int clause = 0; clause < 14; ++clause) {
            std::vector<bool> holds(satisfies.size());
            goal += clause == 0 ? "{" : ", {";
            for (unsigned i = 0, size = 2 + random() % 2; i < size; ++i) {
                const unsigned letter = random() % letters;
                const bool negated = random() % 2 == 0;
                goal += fmt::format("{}{}p{}", i == 0 ? "" : ", ", negated ? "!" : "", letter);
                for (unsigned row = 0; row < holds.size(); ++row) {
                    holds[row] = holds[row] || ((row >> letter) % 2 == 1) != negated;
                }
            }
            goal += "}";
            std::transform(holds.begin(), holds.end(), satisfies.begin(), satisfies.begin(),
                           std::logical_and());
        }
        CAPTURE(goal);
        Proof proof = start(goal + " |- {}", "resolution");
        const Outcome outcome = solved(proof);
        if (std::count(satisfies.begin(), satisfies.end(), true) > 0) {
            CHECK(outcome.status == Outcome::Status::Refuted);
        } else {
            REQUIRE(!proof.graft(Proof::root, outcome.plan));
            CHECK(statusOf(proof) == "complete");
        }
    }
}

TEST_CASE("where there is no refutation, Solve gives a model and any saturated set") {
    const Outcome saturated = solved(start("{p, q}, {!p} |- {}", "resolution"));
    CHECK(saturated.status == Outcome::Status::Refuted);
    CHECK_THAT(saturated.message, Contains("{¬p}, {q}."));
    CHECK(solved(start("{N(a)}, {!N(x), N(s(x))}, {!N(b)} |- {}", "resolution")).status ==
          Outcome::Status::Refuted);
}

TEST_CASE("the numbered clauses show each step's literal and unifier") {
    const Document document{
        {replay("{P(x), Q(x)}, {!P(f(x))}, {!Q(y)} |- {}",
                "resolution.resolve @1 @2 L=P(x) R={Q(f(x))}\n", "resolution")}};
    const auto shown = [&document](Symbol view) {
        return exportDocument(registry(), "text", document, Policy(), Verdicts(), view);
    };
    CHECK_THAT(shown("clauses"), Contains("Resolve 1, 2 on P(x) (x as x' in 2) with x ↦ f(x')"));
    CHECK_THAT(shown("refutation"), Contains("4. {Q(f(x))}") && Contains("3. {¬Q(y)}"));
}

} // namespace espalier::test::resolution
