#include "tests/support/support.hpp"

#include "espalier/refusals.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::kernel {

using Catch::Contains;

auto refusedFor(const std::string& reason) {
    return Catch::Predicate<std::string>(
        [reason](const std::string& text) {
            return text.starts_with("refused: ") && text.find(reason) != std::string::npos;
        },
        "is refused for “" + reason + "”");
}

std::string refusalOf(const std::string& goal, const Move& move) {
    const Proof proof = start(goal);
    const Attempt attempt = applyRule(proof.calculus(), proof.goal(), move, proof.goal());
    return attempt.index() == 0 ? "" : explain(std::get<Refusal>(attempt));
}

TEST_CASE("a calculus needs nothing but its manifest") {
    CHECK(statusOf(replay("n plus none^^ makes n^^", "toy.step\ntoy.step\ntoy.base", "toy")) ==
          "complete");
    CHECK(statusOf(replay("n plus none^ makes n^^", "toy.step\ntoy.base", "toy")) == "invalid");
    CHECK_THAT(premisesOf("n plus none makes n", "toy.step", "toy"), refusedFor("One more needs"));
}

TEST_CASE("side conditions are enforced") {
    CHECK(premisesOf("a plus b makes <a>", "toy.double", "toy").empty());
    CHECK_THAT(premisesOf("a plus a makes <a>", "toy.double", "toy"), refusedFor("different"));
    CHECK_THAT(premisesOf("a^ plus b makes <a^>", "toy.double", "toy"), refusedFor("an atom"));
}

TEST_CASE("a split context sends each formula to exactly one premise") {
    const auto join = [](const std::string& arguments) {
        return premisesOf("a, b, a ||- a >< (a >< b)", "split.join " + arguments, "split");
    };
    CHECK(join("Γ=@3") == "a ⊩ a | a, b ⊩ a ⋈ b");
    CHECK(join("Γ=@") == "⊩ a | a, b, a ⊩ a ⋈ b");
    CHECK(join("Γ=@1,2,3") == "a, b, a ⊩ a | ⊩ a ⋈ b");
    CHECK_THAT(join(""), refusedFor("which formulas go into Γ"));
    CHECK_THAT(join("Γ=\"a\""), refusedFor("which formulas go into Γ"));
    CHECK_THAT(join("Γ=@1 Δ=@1,2,3"), refusedFor("takes 1 argument"));
    for (const char* places : {"Γ=@1,1", "Γ=@4", "Γ=@0"}) {
        CHECK_THAT(join(places), refusedFor("each formula of its context to one premise"));
    }
    CHECK_THAT(premisesOf("a, b ||- a", "split.use", "split"), refusedFor("allows only A"));
}

TEST_CASE("a single succedent stays single") {
    CHECK(statusOf(replay("p |- q || p", "single.second\nsingle.id", "single")) == "complete");
    CHECK(statusOf(replay("p |- q || p", "single.first\nsingle.id", "single")) == "invalid");
    CHECK(premisesOf("q, p |- p", "single.id @2", "single").empty());
    CHECK_THAT(premisesOf("q, p |- p", "single.id @1", "single"), refusedFor("Id needs"));
    CHECK_THROWS_WITH(start("p |- p, q", "single"), Contains("has the form Γ ⊢ A"));
    CHECK_THROWS_AS(start("p |-", "single"), InputError);
}

TEST_CASE("a boxed context takes only formulas of its form") {
    CHECK(premisesOf("box p, box box q |- box r", "boxed.keep", "boxed") == "■p, ■■q ⊢ r");
    CHECK(premisesOf("|- box r", "boxed.keep", "boxed") == "⊢ r");
    CHECK_THAT(premisesOf("box p, q |- box r", "boxed.keep", "boxed"), refusedFor("only ■Γ"));
    CHECK(premisesOf("box p, q, box box q |- s, box r", "boxed.open", "boxed") == "p, ■q ⊢ r");
}

TEST_CASE("a proof has only the rules of its calculus") {
    CHECK_THAT(premisesOf("|- p || !p", "lk.or-r", "single"), refusedFor("has no rule lk.or-r"));
    CHECK_THAT(premisesOf("|- p || !p", "z3.valid", "boxed"), refusedFor("has no rule z3.valid"));
    CHECK_THAT(premisesOf("|- p", "lk.and-rr"), refusedFor("did you mean lk.and-r?"));
}

TEST_CASE("a move must say which formula only where there is a real choice") {
    CHECK(premisesOf("a && b, c, a && b |-", "lk.and-l") == "a, b, c, a ∧ b ⊢");
    CHECK_THAT(premisesOf("a && b, c && d |-", "lk.and-l"), refusedFor("told which"));
    CHECK(premisesOf("a && b, c && d, e |-", "lk.and-l @2") == "a ∧ b, c, d, e ⊢");
    const Proof proof = start("a && b, c && d, a && b, e |- a && b");
    CHECK(candidateMoves(*proof.calculus().rule("lk.and-l"), proof.goal(), proof.goal()).size() ==
          2);
}

TEST_CASE("a move that points at the wrong places is refused") {
    const std::string places = GENERATE("@1 @1", "@3 @3", "@3 @1", "@2 @3", "@1", "@1 @3 @4",
                                        "@0 @3", "@-5 @3", "@1 @5", "@1 @1999999999");
    CHECK_THAT(premisesOf("p, q |- p, r", "lk.id " + places), refusedFor("Id "));
    CHECK(premisesOf("p, q |- p, r", "lk.id @1 @3").empty());
}

TEST_CASE("an argument cannot stand in for a part of the goal") {
    CHECK_THAT(premisesOf("p |- q", "lk.id A=\"p\""), refusedFor("takes 0 arguments"));
    CHECK_THAT(premisesOf("p |- q", "lk.cut A=\"p\" Δ=@"), refusedFor("takes 1 argument"));
    CHECK_THAT(premisesOf("p |- q", "lk.cut A=\"p\" A=\"q\""), refusedFor("takes 1 argument"));
    CHECK_THAT(premisesOf("p |- q", "lk.cut"), refusedFor("needs a value for A"));
    CHECK_THAT(premisesOf("p |- q", "lk.cut A=\"1 +\""), refusedFor("cannot be read"));
}

TEST_CASE("a value that no user could have typed is refused") {
    const auto witness = [](Expr value) {
        return refusalOf("|- exists x. P(x)", {"lk.exists-r", {}, {{"t", value}}});
    };
    CHECK(witness(Expr::name("term", "a")).empty());
    for (const Expr value :
         {Expr::bound("term", 0), Expr::name("formula", "a"), Expr::name("term", "\x01x"),
          Expr::context("term", "Γ"), Expr::op("term", "lk.plus", {Expr::name("term", "a")}),
          Expr::op("term", "toy.none", {})}) {
        CHECK_THAT(witness(value), Contains("needs a term of this calculus"));
    }
}

TEST_CASE("a fresh variable is free nowhere in the goal") {
    CHECK_THAT(premisesOf("exists x. P(x) |- P(a)", "lk.exists-l y=a"), refusedFor("free in P(a)"));
    CHECK_THAT(premisesOf("P(y, y) |- forall x. P(x, y)", "lk.forall-r y=y"), refusedFor("fresh"));
    CHECK_THAT(premisesOf("|- forall x. x = y", "lk.forall-r y=y"), refusedFor("fresh"));
    for (const char* term : {"y=f(z)", "y=1", "y=f(_t)", "y=z()"}) {
        CHECK_THAT(premisesOf("|- forall x. P(x)", std::string("lk.forall-r ") + term),
                   refusedFor("needs a variable"));
    }
    const std::string both = "exists x. P(x) |- exists x. P(x)";
    CHECK(premisesOf(both, "lk.exists-l y=x") == "P(x) ⊢ ∃x. P(x)");
    CHECK(premisesOf(both, "lk.exists-l y=z") == "P(z) ⊢ ∃x. P(x)");
}

TEST_CASE("a name and a call of that name are not taken for one another") {
    CHECK(statusOf(replay("P(a()) |- forall x. P(x)", "lk.forall-r y=a\nz3.valid")) == "invalid");
    CHECK(statusOf(
              replay("{x() = 1} x := 2 {x = 1}",
                     "hoare.cons P'=\"x() = 1\" Q'=\"x() = 1\"\nlk.id\nhoare.assign\nz3.valid")) ==
          "invalid");
}

TEST_CASE("substitution never captures, and two variables never print alike") {
    CHECK(premisesOf("forall y. forall x. P(y, x) |-", "lk.forall-l t=x") == "∀x'. P(x, x') ⊢");
    CHECK(premisesOf("forall y, x, x'. P(y, x, x') |-", "lk.forall-l t=x") ==
          "∀x'. ∀x''. P(x, x', x'') ⊢");
    CHECK(premisesOf("forall x. (P(x) && forall x. Q(x)) |-", "lk.forall-l t=a") ==
          "P(a) ∧ (∀x. Q(x)) ⊢");
    CHECK(statusOf(replay("forall x. -x < 0 |- -3 < 0", "lk.forall-l t=3\nlk.id")) == "complete");
}

TEST_CASE("a refusal says which rule, what it needs and what the goal has") {
    CHECK(premisesOf("p && q |- r", "lk.and-r") ==
          "refused: ∧R needs a formula of the form A ∧ B on the right, but there is only r; the "
          "one that you see is on the left.");
    CHECK_THAT(premisesOf("{x = 1} x := 2 {x = 1}", "hoare.assign"),
               refusedFor("which here is 2 = 1, but the goal has x = 1"));
}

TEST_CASE("a deadline ends with the one around it, but not the other way") {
    const Deadline outer(std::chrono::hours(1));
    const Deadline inner = outer.within(std::chrono::hours(2));
    CHECK(inner.remaining() <= std::chrono::hours(1));
    outer.within(std::chrono::hours(1)).cancel();
    CHECK_FALSE(inner.passed());
    outer.cancel();
    CHECK(inner.passed());
    CHECK(Deadline(Deadline::Seconds(0)).passed());
    CHECK_FALSE(Deadline(Deadline::Seconds(1e300)).passed());
}

} // namespace espalier::test::kernel
