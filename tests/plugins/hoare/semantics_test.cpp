#include "espalier/hoare.hpp"
#include "tests/plugins/lk/checks.hpp"

namespace espalier::test {

using Lines = std::vector<std::string>;

TEST_CASE("a countermodel of a triple starts in the precondition and ends outside the "
          "postcondition",
          "[hoare]") {
    const std::string goal = "{x ≥ 0} y := 2 * x {y > x}";
    CHECK(judged(goal, overIntegers({{"x", "0"}})) == "falsifies");
    CHECK_THAT(judged(goal, overIntegers({{"x", "-1"}})), failsBecause("precondition is false"));
    CHECK_THAT(judged(goal, overIntegers({{"x", "1"}})), failsBecause("postcondition is true"));
    CHECK_THAT(judged(goal, {2, {{"x", "0"}}}), failsBecause("integers"));
}

TEST_CASE("the trace shows what the program computes, not what the model lists", "[hoare]") {
    const Evaluation run =
        evaluated("{m > 0} u := m - y {u > 0}", overIntegers({{"m", "1"}, {"y", "4"}, {"u", "9"}}));
    CHECK(run.result == Evaluation::Result::Falsifies);
    CHECK(run.trace == Lines{"start: m = 1, u = 9, y = 4", "u := m − y gives u = -3",
                             "end: m = 1, u = -3, y = 4"});
}

TEST_CASE("the interpreter follows tests and loops", "[hoare]") {
    CHECK(evaluated("{⊤} while i < 2 do (if i = 0 then s := 5 else skip); i := i + 1 {⊥}", {})
              .trace == Lines{"start: i = 0, s = 0", "while i < 2 is true", "if i = 0 is true",
                              "s := 5 gives s = 5", "i := i + 1 gives i = 1", "while i < 2 is true",
                              "if i = 0 is false", "i := i + 1 gives i = 2", "while i < 2 is false",
                              "end: i = 2, s = 5"});
}

TEST_CASE("havoc takes the listed draws in order, and then 0", "[hoare]") {
    const std::string goal = "{z = 1} havoc x; havoc y; havoc z {¬(x = 3 ∧ y = -4 ∧ z = 0)}";
    CHECK(judged(goal, overIntegers({{"z", "1"}}, {"3", "-4"})) == "falsifies");
    CHECK_THAT(judged(goal, overIntegers({{"z", "1"}}, {"-4", "3"})),
               failsBecause("postcondition"));
    CHECK_THAT(judged(goal, overIntegers({{"z", "1"}}, {"y"})), failsBecause("must be an integer"));
}

TEST_CASE("a run that does not end refutes nothing", "[hoare]") {
    CHECK_THAT(judged("{⊤} while ⊤ do skip {⊥}", {}),
               Contains("undecided") && Contains("has not ended"));
    CHECK_THAT(judged("{⊤} x := 2; while x > 0 do x := x * x {⊥}", {}),
               Contains("undecided") && Contains("digits"));
}

TEST_CASE("a long trace keeps its two ends", "[hoare]") {
    const Lines trace = evaluated("{⊤} while i < 5000 do i := i + 1 {i = 0}", {}).trace;
    REQUIRE(trace.size() == 503);
    CHECK(trace[251] == "… 9501 more steps …");
    CHECK(trace.back() == "end: i = 5000");
}

TEST_CASE("Z3 decides a quantified assertion in the state at hand", "[hoare]") {
    const std::string goal = "{⊤} x := y + 1 {∃y. x % 10 = 2 * (y % 5)}";
    CHECK(judged(goal, overIntegers({{"y", "2"}})) == "falsifies");
    CHECK(evaluated(goal, overIntegers({{"y", "2"}})).oracles == std::vector<Symbol>{"z3"});
    CHECK_THAT(judged(goal, overIntegers({{"y", "1"}})), failsBecause("postcondition is true"));
}

TEST_CASE("a run that divides by zero says so, and refutes no provable triple", "[hoare]") {
    CHECK_THAT(judged("{⊤} y := 1 / x {y = 0}", {}),
               Contains("falsifies") && Contains("division by zero"));
    CHECK_THAT(judged("{⊤} y := 1 / x {y = 1 / x}", {}), Contains("undecided"));
    CHECK_THAT(judged("{⊤} y := 1 / x {∃z. (z = 1 / x ∧ z = y)}", {}), Contains("undecided"));
}

TEST_CASE("a side goal of a triple speaks of the integers", "[hoare]") {
    const Proof proof = replay("{⊤} skip {∃x, y. x ≠ y}", "hoare.cons-post Q'=⊤\nhoare.skip\n?");
    const NodeId side = proof.holes().at(0);
    for (const Countermodel& model : {Countermodel{1}, Countermodel{}}) {
        CHECK(evaluate(registry(), proof, side, model, ample()).result ==
              Evaluation::Result::Fails);
    }
}

TEST_CASE("weakest preconditions", "[hoare]") {
    const auto& programs = registry().require<hoare::Programs>(hoare::programsId);
    for (const std::string triple :
         {"{x > 0} skip {x > 0}", "{(x + 1) * 2 > y} x := x + 1; x := x * 2 {x > y}",
          "{∀z. z > y} havoc x {x > y}", "{(b ⇒ 1 > 0) ∧ (¬b ⇒ x > 0)} if b then x := 1 {x > 0}",
          "{y > 0} if b then x := 1 {y > 0}",
          "{0 ≤ n} i := 0; while b invariant i ≤ n do skip {q}"}) {
        const Expr goal = start(triple).goal();
        INFO(triple);
        CHECK((programs.weakestPrecondition(goal[1], goal[2]) == goal[0]));
    }
    const Expr bare = start("{p} x := 1; while b do skip {q}").goal();
    CHECK(!programs.weakestPrecondition(bare[1], bare[2]));
}

} // namespace espalier::test
