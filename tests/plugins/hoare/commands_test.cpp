// The commands beyond assignment, if and while; the naturals; lengths; and loops that never end.
#include "espalier/documents.hpp"
#include "espalier/domain.hpp"
#include "espalier/outline.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/readings.hpp"
#include "espalier/text.hpp"
#include "tests/plugins/auto/searching.hpp"
#include "tests/plugins/lk/checks.hpp"

namespace espalier::test::commands {
namespace {

Proof typedProof(const std::string& text, Symbol domain = {}, Symbol notation = {}) {
    const TypedGoal typed = readTypedGoal(registry(), text, nullptr, notation, domain);
    if (typed.error) {
        throw typed.errorInFull();
    }
    return {*typed.goal.calculus, typed.goal.judgement};
}

/// What Solve finds, once its proof has been saved, opened and checked.
std::string verdictOn(const Proof& goal) {
    const Searched found = searchWith("auto.search", goal);
    if (found.outcome.status != Outcome::Status::Proved) {
        return found.outcome.countermodel ? "refuted" : found.outcome.message;
    }
    const Proof opened =
        readDocument(registry(), {writeProofFile(Document{{found.proof}})}).at(0).proof;
    CHECK((opened.goal() == goal.goal()));
    return statusOf(opened);
}

std::string verdictOn(const std::string& text, Symbol domain = {}) {
    return verdictOn(typedProof(text, domain));
}

std::string times(std::size_t count, const std::string& command) {
    return join(std::vector(count, command), "; ");
}

} // namespace

TEST_CASE("short forms are read as the assignments that they stand for", "[commands]") {
    CHECK((start("{p} x++; y -= 2; a[i] *= x; a[0]--; z += y {q}").goal() ==
           start("{p} x := x + 1; y := y − 2; a[i] := a[i] * x; a[0] := a[0] − 1; z := z + y {q}")
               .goal()));
    CHECK((start("{x--1 > 0} skip {q}").goal() == start("{x − (−1) > 0} skip {q}").goal()));
    // The new words stay names.
    CHECK(start("{for > to} repeat := assume - 1; assert := until {q}")
              .goal()[1][0]
              .is("hoare.assign"));
    CHECK(start("{assert(x)} y := repeat(x) + for(1) {!assume(y)}").goal()[1].is("hoare.assign"));
    CHECK(start("{p} skip; assert !p {q}").goal()[1][1].is("hoare.assert"));
    CHECK(start("{p} skip; assert(p) {q}").goal()[1][1].is("hoare.assert"));
}

TEST_CASE("a name that is a formula elsewhere is assigned a truth value, and saved so",
          "[commands]") {
    CHECK(verdictOn("{c} b := c {b}") == "complete");
    CHECK(verdictOn("{b} b := c {b}") == "refuted");
    CHECK(verdictOn("{x = 2} b := even(x); if b then y := 1 else y := 0 {y = 1}") == "complete");
}

TEST_CASE("commands that languages read in different ways are refused", "[commands]") {
    for (const auto& [goal, cause] :
         Values{{"{p} for i := 1 to n do n := 0 {q}", "assigns to n"},
                {"{p} for i := 1 to n do havoc i {q}", "assigns to i"},
                {"{p} for i := 1 to i do skip {q}", "own counter"},
                {"{p} for i := 1 to a[0] do a[i] := 0 {q}", "assigns to a"},
                {"{p} for i := 1 to len(a) do a[i] := 0 {q} where len(a) = a[1]", "assigns to a"},
                {"{p} x, x := 1, 2 {q}", "different variables"},
                {"{p} x, y := 1, 2, 3 {q}", "as many terms"},
                {"{p} x := (1, 2) {q}", "commas"},
                {"[p] while b variant (w, x, y, z) do skip [q]", "three terms"}}) {
        CHECK_THROWS_WITH(start(goal), Contains(cause));
    }
}

TEST_CASE("a run shows each of the commands", "[commands]") {
    const std::string program = "x, y := y, x; p := x < y; (for i := 1 to 1 do repeat x++ until x "
                                "> 1); assume p; assert x > y";
    const Evaluation run = evaluated("{⊤} " + program + " {⊤}", overIntegers({{"x", "5"}}));
    CHECK(run.result == Evaluation::Result::Falsifies);
    CHECK(join(run.trace, " | ") ==
          "start: x = 5, y = 0, i = 0, p = false | x, y := y, x gives x = 0, y = 5 | p := x < y "
          "gives p = true | "
          "for starts a round with i = 1 | x := x + 1 gives x = 1 | until x > 1 is false | "
          "x := x + 1 gives x = 2 | until x > 1 is true | for ends with i = 2 | assume p is true | "
          "assert x > y is false | the assertion fails: x = 2, y = 5, i = 2, p = true");
    CHECK_THAT(judged("[⊤] " + program + " [⊥]", {}), failsBecause("does not count"));
}

TEST_CASE("a loop is endless only by a formula that is reached and keeps it going", "[commands]") {
    const auto given = [](const std::string& goal, const std::string& kept) {
        return judged(goal, overIntegers({{"x", "1"}, {hoare::endlessKey, kept}}));
    };
    CHECK_THAT(given("[⊤] while x > 0 do x++ [⊤]", "x > 5"), Catch::StartsWith("falsifies"));
    for (const auto& [goal, kept] :
         Values{{"[⊤] while x < 9 do x++ [⊤]", "x > 0"},
                {"[⊤] while x ≠ 9 do x++ [⊤]", "x > 9"},
                {"[⊤] while x > 0 do (x++; assume x < 9) [⊤]", "x > 0"},
                {"[⊤] while x > 0 do (x++; while x > 0 do x--) [⊤]", "x > 0"},
                {"[⊤] for i := 1 to x do skip [⊤]", "⊥ ∨ i > 0"}}) {
        CHECK_THAT(given(goal, kept), Catch::StartsWith("fails"));
    }
    for (const char* goal : {"[⊤] while x > 0 do x++ [⊤]", "[x < y] while x ≠ y do (x++; y--) [⊤]",
                             "[⊤] y := 1; repeat y *= 2; z := z + y until y = 0 [⊤]",
                             "[⊤] i := 0; while a[i] ≠ 7 do i++ [⊤]"}) {
        INFO(goal);
        CHECK(verdictOn(goal) == "refuted");
    }
}

TEST_CASE("over the naturals, subtraction stops at 0 and nothing is negative", "[commands]") {
    const std::string down = " where f(k) = if k = 0 then 0 else f(k − 1) + 2";
    for (const std::string& goal :
         std::vector<std::string>{"⊢ 2 − 3 = 0", "⊢ a[i] + g(x) + x / y ≥ 0", "⊢ ¬(∃k. k + 1 = 0)",
                                  "⊢ ∀k. a[k] ≥ 0", "{⊤} havoc x {x ≥ 0}",
                                  "[⊤] while x ≠ 0 do x-- [x = 0]", "⊢ ∀n. f(n) = 2 * n" + down}) {
        INFO(goal);
        CHECK(verdictOn(goal, "naturals") == "complete");
    }
    for (const char* goal : {"⊢ x − y + y = x", "⊢ ∀x. ∃y. y < x", "{⊤} z := x − y {z + y = x}"}) {
        INFO(goal);
        CHECK(verdictOn(goal, "naturals") == "refuted");
        CHECK(verdictOn(goal, "integers") == "complete");
    }
    const Proof proof = typedProof("⊢ x ≥ 0", "naturals");
    CHECK_THAT(
        evaluate(registry(), proof, Proof::root, overIntegers({{"x", "-1"}}), ample()).message,
        Contains("natural numbers"));
    CHECK_THROWS_WITH(typedProof("⊢ x > −1", "naturals"), Contains("no negative"));
    // No term is negative, so no instance of a true formula is false.
    CHECK(statusOf(replay("⊢ 1 = 0", "domain naturals\nlk.cut A=\"forall x. x + 1 > 0\"\nz3.valid\n"
                                     "lk.forall-l t=\"-1\"\nz3.valid")) == "invalid");
}

TEST_CASE("Software Foundations speaks of the naturals, but its stored goals have two readings",
          "[commands]") {
    const std::string text = "{{ True }} Z := X - Y {{ Z + Y = X }}";
    CHECK(verdictOn(typedProof(text, {}, "software-foundations")) == "refuted");
    CHECK(verdictOn(typedProof(text, "integers", "software-foundations")) == "complete");
    const StoredGoal stored = readStoredGoal(registry(), text, nullptr, "software-foundations");
    CHECK(domainOf(stored.goal.judgement).empty());
    CHECK_THAT(stored.ambiguity.value().cause(), Contains("integers") && Contains("naturals"));
    CHECK_FALSE(
        readStoredGoal(registry(), text, nullptr, "software-foundations", "naturals").ambiguity);
}

TEST_CASE("in the domain any, a minus sign before one term is a plain symbol", "[commands]") {
    CHECK(verdictOn("∀x. x + −x = 0, ∀x. 0 + x = x ⊢ −0 = 0", "any") == "complete");
    CHECK(verdictOn("∀x. P(−x) ⊢ P(0)", "any") == "refuted");
    CHECK(verdictOn("⊢ −(−1) = 1", "any") == "refuted");
}

TEST_CASE("a length is a natural number that assignments to cells leave alone", "[commands]") {
    const std::string last = " where last(a) = a[len(a) − 1]";
    CHECK(verdictOn("{len(a) = n} a[i], a[j] := 1, 2 {len(a) = n ∧ n ≥ 0}") == "complete");
    CHECK(
        verdictOn(
            "{⊤} for i := 0 to len(a) − 1 do a[i] := 0 od {∀k. (0 ≤ k ∧ k < len(a) ⇒ a[k] = 0)}") ==
        "complete");
    CHECK(verdictOn("{len(a) = 3} a[2] := 7 {last(a) = 7}" + last) == "complete");
    CHECK(verdictOn("{len(a) > 2} a[2] := 7 {last(a) = 7}" + last) == "refuted");
    CHECK(verdictOn("a[0] = 1 ⊢ len(a) = len(b)") == "refuted");
    CHECK_THAT(judged("⊢ len(a) ≥ 0", overIntegers({{"len(a)", "-1"}})),
               failsBecause("natural number"));
    // Of a number it stays a function like any other.
    CHECK(verdictOn("∀l. len(cons(l)) = len(l) + 1 ⊢ len(cons(x)) > len(x)") == "complete");
}

TEST_CASE("Solve uses induction for facts about defined functions", "[commands]") {
    const std::string tri = " where tri(k) = if k ≤ 0 then 0 else tri(k − 1) + k";
    const Searched found =
        searchWith("auto.search", start("n > 2 ⊢ 2 * tri(n) = n * (n + 1)" + tri), {},
                   Deadline(std::chrono::seconds(20)));
    CHECK(found.uses("functions.induction"));
    CHECK(statusOf(found.proof) == "complete");
}

TEST_CASE("the proof of a straight-line program grows with the program", "[commands]") {
    const auto [command, last] =
        GENERATE(table<std::string, std::string>({{"a[0] := a[0] + 1", "a[0] > 0"},
                                                  {"x := x + x", "x > 0"},
                                                  {"x, y := y, x + y", "x + y > 0"}}));
    const auto size = [command = command, last = last](std::size_t count) {
        const Searched found =
            searchWith("auto.search", start("{x = 1 ∧ y = 1 ∧ a[0] = 0} " + times(count, command) +
                                            " {" + last + "}"));
        REQUIRE(found.outcome.status == Outcome::Status::Proved);
        const std::string text = writeProofFile(Document{{found.proof}});
        return text.size() - std::ranges::count(text, ' ');
    };
    CHECK(size(80) < 6 * size(20));
}

TEST_CASE("a false condition blames a wrong program, and not its invariant", "[commands]") {
    const auto explained = [](const std::string& goal) {
        const Proof proof = start(goal);
        Proof built(proof.calculus(), proof.goal(),
                    outlinerOf(registry()).build(proof.calculus(), proof.goal(), {}, true));
        for (const NodeId hole : built.holes()) {
            const Verdict verdict = registry()
                                        .require<Oracle>("z3.valid")
                                        .decide(built.goal(hole), built.goal(), ample());
            if (verdict.countermodel) {
                return join(outlinerOf(registry()).explain(built, hole, &*verdict.countermodel),
                            " ");
            }
        }
        return std::string();
    };
    CHECK_THAT(explained("{n ≥ 0} i := 0; while i < n invariant i ≤ n do i += 2 {i = n}"),
               Contains("no invariant can help"));
    CHECK_THAT(explained("{c > 0} s := 1; while s < 9 invariant s > 0 do s += c {s > 0}"),
               Contains("The precondition says c > 0"));
    CHECK_THAT(explained("{x > 0} repeat x-- until x = 0 invariant x > 0 ∧ x ≠ 3 {x = 0}"),
               Contains("The invariant does not hold"));
}

} // namespace espalier::test::commands
