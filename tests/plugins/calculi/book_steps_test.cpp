// Steps that would be sound, but that the books do not allow.
#include "espalier/refusals.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::book_steps {

using Catch::Contains;

Move naming(const char* rule, const char* parameter, Expr value) {
    return {rule, {}, {{parameter, value}}};
}

TEST_CASE("a tableau's new name is new to the whole branch") {
    const Expr a = Expr::name("term", "a");
    const Expr b = Expr::name("term", "b");
    Proof proof = replay("P(a) || q, exists x. R(x) |-", "tableaux.or\n?\n?", "tableaux");
    const NodeId withoutA = proof.holes()[1];
    CHECK_THAT(explain(proof.apply(withoutA, naming("tableaux.exists", "y", a)).value()),
               Contains("new to the branch"));
    CHECK(statusOf(replay("P(a) || q, exists x. R(x) |-", "tableaux.or\n?\ntableaux.exists y=a\n?",
                          "tableaux")) == "invalid");

    SECTION("filling an unknown cannot bring an old name back") {
        const Expr unknown = Expr::unknown("term", "_Y");
        REQUIRE_FALSE(proof.apply(withoutA, naming("tableaux.exists", "y", unknown)));
        CHECK(proof.fill({{unknown, a}}));
        CHECK_FALSE(proof.fill({{unknown, b}}));
    }
    SECTION("another branch may have it") {
        CHECK(statusOf(replay("p || q, exists x. R(x) |-",
                              "tableaux.or\ntableaux.exists y=a\n?\ntableaux.exists y=a\n?",
                              "tableaux")) == "incomplete");
    }
}

TEST_CASE("the search gives a tableau names that are new to the branch") {
    const Symbol tactic = GENERATE("auto.search", "auto.simple");
    Proof proof =
        replay("(P(x) && false) || q, exists x. R(x) && !R(x) |-", "tableaux.or\n?\n?", "tableaux");
    const NodeId hole = proof.holes()[1];
    const Policy all;
    const Outcome outcome =
        runTactic(registry(), tactic, {proof, hole, all, Deadline(std::chrono::minutes(1))});
    REQUIRE(outcome.plan.size() > 1);
    CHECK_FALSE(proof.graft(hole, outcome.plan));
}

TEST_CASE("=E uses its equation in either direction, one at a time") {
    const std::string calculus = GENERATE("nd", "forallx");
    const auto from = [&](const std::string& goal, const std::string& line) {
        return premisesOf("a = b |- " + goal, calculus + R"(.equal-e E="a = b" A=")" + line + '"',
                          calculus);
    };
    CHECK(from("R(a, b)", "R(a, a)") == "a = b ⊢ a = b | a = b ⊢ R(a, a)");
    CHECK(from("R(a, b)", "R(b, b)") == "a = b ⊢ a = b | a = b ⊢ R(b, b)");
    CHECK_THAT(from("R(a, b)", "R(b, a)"), Contains("does both"));
}

TEST_CASE("no step of Lambek's calculus leaves a left side empty") {
    CHECK_THAT(premisesOf("a |- a * b", "lambek.product-r Γ=@", "lambek"),
               Contains("would make the premise ⊢ a"));
    CHECK_THAT(premisesOf("a |- a * b", "lambek.product-r Γ=@1", "lambek"),
               Contains("would make the premise ⊢ b"));
    CHECK_THAT(premisesOf("b / a |- b", "lambek.over-l @1 Γ=@", "lambek"),
               Contains("would make the premise ⊢ a"));
    CHECK(premisesOf("b / a, a |- b", "lambek.over-l @1 Γ=@2", "lambek") == "a ⊢ a | b ⊢ b");
}

} // namespace espalier::test::book_steps
