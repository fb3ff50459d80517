#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::assessment {

using Catch::Contains;

Assessment checked(const Entry& entry, const Policy& policy = {}) {
    Verdicts verdicts;
    return check(registry(), entry, policy, verdicts);
}

TEST_CASE("the gravest fault gives the status, and its step is named") {
    const std::string goal = "p |- p && (p && q)";
    const Policy noWeakening{{"lk.weaken-l"}, {{"lk.weaken-l", "Drop"}}};
    const Assessment forbidden =
        checked({replay(goal, "lk.and-r\n?\nlk.weaken-l\n?")}, noWeakening);
    CHECK(forbidden.status == Status::Disallowed);
    CHECK_THAT(forbidden.message, Contains("step 2 (line 5)") && Contains("not allow Drop"));

    const Assessment wrong =
        checked({replay(goal, "lk.and-r\nlk.weaken-l\n?\nlk.id")}, noWeakening);
    CHECK(wrong.status == Status::Invalid);
    CHECK_THAT(wrong.message, Contains("step 3 (line 6), lk.id on p ⊢ p ∧ q: Id needs"));
    CHECK(wrong.steps == 3);
    CHECK(wrong.holes == 1);
}

TEST_CASE("an oracle's leaf counts only once the oracle has vouched for it") {
    const Proof valid = replay("x > 1 |- x > 0", "z3.valid");
    CHECK(proofStatus(valid, {}, {}).status == Status::Unverified);
    CHECK(checked({valid}).status == Status::Complete);
    CHECK(checked({valid}).oracles == std::vector<Symbol>{"z3"});
    CHECK(checked({valid}, {{"z3.valid"}}).status == Status::Disallowed);
    CHECK_THAT(checked({replay("x > 0 |- x > 1", "z3.valid")}).message, Contains("when x = 1"));
}

TEST_CASE("an answer under one root is not reused under another") {
    const Proof overIntegers = replay("0 = 0 |- exists x, y. x != y", "lk.weaken-l\nz3.valid");
    const Proof overAnyDomain = replay("|- exists x, y. x != y", "z3.valid");
    Verdicts shared;
    CHECK(check(registry(), {overIntegers}, {}, shared).status == Status::Complete);
    CHECK(check(registry(), {overAnyDomain}, {}, shared).status == Status::Invalid);
}

TEST_CASE("a countermodel is evaluated, never believed") {
    const Countermodel model{1, {{"p", "true"}}};
    CHECK(checked({start("p |- q"), model}).status == Status::Refuted);
    CHECK(checked({start("q |- p"), model}).status == Status::Invalid);
    CHECK(checked({start("p |- _A"), model}).status == Status::Invalid);
    CHECK_THAT(checked({start("p |- q", "single"), model}).message,
               Contains("cannot check countermodels"));
}

} // namespace espalier::test::assessment
