#include "espalier/platform.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "tests/plugins/auto/searching.hpp"

namespace espalier::test::triples {
namespace {

using Catch::Contains;

Searched solved(const std::string& goal, const Policy& policy = {}) {
    return searchWith("auto.search", start(goal), policy);
}

Searched requireProved(const std::string& goal, const Policy& policy = {}) {
    Searched found = solved(goal, policy);
    INFO(goal << ": " << found.outcome.message);
    REQUIRE(found.outcome.status == Outcome::Status::Proved);
    CHECK(statusOf(found.proof, policy) == "complete");
    return found;
}

/// The invariants that the tree uses, in order.
std::string invariantsIn(const Proof& proof) {
    std::string text;
    for (const NodeId node : proof.nodes()) {
        if (proof.move(node).rule == "hoare.while") {
            text +=
                (text.empty() ? "" : "; ") + proof.calculus().notation.print(proof.goal(node)[0]);
        }
    }
    return text;
}

/// `runTactic` keeps only a countermodel that the interpreter confirms.
Countermodel failingStart(const std::string& goal) {
    const Outcome outcome = solved(goal).outcome;
    INFO(goal << ": " << outcome.message);
    REQUIRE(outcome.status == Outcome::Status::Refuted);
    return outcome.countermodel.value();
}

std::string counting(const std::string& invariant) {
    return "{n ≥ 0} i := 0; (while i < n invariant " + invariant + " do i := i + 1) {i = n}";
}

const std::string factorial = "fact(0) = 1 ∧ (∀k. (k > 0 ⇒ fact(k) = k * fact(k − 1)))";

} // namespace

TEST_CASE("Solve proves triples without loops", "[triples]") {
    requireProved("{a ≠ b} if a < b then d := b − a else d := a − b {d > 0}");
    requireProved("{⊤} havoc x; y := x + x {∃x. y = 2 * x}");
    CHECK(!requireProved("{y = 1} x := y; skip {x = 1}").uses("z3.valid"));
}

TEST_CASE("assignments that each double an assertion give a short proof", "[triples]") {
    const auto repeated = [](const std::string& command, std::size_t count) {
        return join(std::vector(count, command), "; ");
    };
    for (const std::string& goal :
         {"{a[0] = 0} " + repeated("a[0] := a[0] + 1", 19) + " {a[0] = 19}",
          "{x = 1} " + repeated("x := x + x", 40) + " {x > 0}",
          "{x > 1} " + repeated("x := x * x", 30) + " {x > 1}"}) {
        const Proof proof = requireProved(goal).proof;
        for (const NodeId node : proof.nodes()) {
            CHECK(proof.goal(node).size() < 50'000);
        }
    }
    failingStart("{a[0] = 0} " + repeated("a[0] := a[0] + 1", 19) + " {a[0] = 18}");
    failingStart("{x ≥ 0 ∧ x < 2} " + repeated("x := x * x", 30) + " {x > 0}");
}

TEST_CASE("a stated invariant is used as written", "[triples]") {
    CHECK(invariantsIn(requireProved(counting("n + 1 > i ∧ 7 = 7")).proof) == "n + 1 > i ∧ 7 = 7");
    const std::string mixed = "{n ≥ 0} i := 0; (while i < n do i := i + 1);"
                              "(while i > 0 invariant i + 0 ≥ 0 do i := i − 1) {i = 0}";
    CHECK_THAT(invariantsIn(requireProved(mixed).proof), Catch::EndsWith("; i + 0 ≥ 0"));
}

TEST_CASE("a weak invariant leaves the tree, and the failing condition with values", "[triples]") {
    const std::vector<std::array<std::string, 3>> cases{
        {"i ≤ n ∧ n > 0", "The invariant does not hold when", "When the loop starts: n = 0, i = 0"},
        {"i ≤ n ∧ i < 2", "The invariant is not kept",
         "Before the round: i = 1, n = 2. After the round: i = 2, n = 2. Then i < 2 is false."},
        {"i ≥ 0", "The invariant is too weak", "When the loop ends: i = 1, n = 0"}};
    for (const auto& [invariant, condition, values] : cases) {
        const Searched found = solved(counting(invariant));
        CHECK(found.outcome.status == Outcome::Status::Unknown);
        CHECK_THAT(found.outcome.message, Catch::StartsWith(condition) && Contains(values));
        CHECK(invariantsIn(found.proof) == invariant);
        CHECK(found.proof.holes().size() == 1);
    }
}

TEST_CASE("an inferred invariant is one that a person would write", "[triples]") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"{n ≥ 0} i := 0; while i < n do i := i + 1 {i = n}", "i ≤ n"},
        {"{n ≥ 0} i := 0; s := 0; while i < n do (i := i + 1; s := s + i) {s = n * (n + 1) / 2}",
         "i ≤ n ∧ s = i * (i + 1) / 2"},
        {"{n ≥ 0} l := 0; h := n + 1; while l + 1 ≠ h do (m := (l + h) / 2;"
         "if m * m ≤ n then l := m else h := m) {l * l ≤ n ∧ n < (l + 1) * (l + 1)}",
         "l * l ≤ n ∧ n < h * h"},
        {"{a ≥ 0 ∧ b > 0} r := a; while r ≥ b do r := r − b {r = a % b}", "r ≥ 0 ∧ r % b = a % b"}};
    for (const auto& [goal, invariant] : cases) {
        const Searched found = requireProved(goal);
        CHECK(invariantsIn(found.proof) == invariant);
        CHECK_THAT(found.outcome.message, Contains("has the invariant " + invariant));
    }
}

TEST_CASE("Solve infers invariants of each kind", "[triples]") {
    SECTION("a polynomial that the triple does not mention") {
        requireProved(
            "{⊤} k := 0; c := 0; d := 1; e := 6;"
            "while k ≠ n do (k := k + 1; c := c + d; d := d + e; e := e + 6) {c = n * n * n}");
    }
    SECTION("cases") {
        requireProved("{⊤} t := 0; h := 0; while t < 60 do (t := t + 1;"
                      "if t ≤ 30 then h := h + 1 else h := h − 1) {h = 0}");
    }
    SECTION("nested loops") {
        requireProved("{n ≥ 0} c := 0; i := 0; while i < n do (j := 0;"
                      "(while j < i do (c := c + 2; j := j + 1)); i := i + 1) {c = n * (n − 1)}");
    }
    SECTION("a list of states") {
        requireProved("{⊤} f := 1; i := 1; while i ≤ 5 do (f := f * i; i := i + 1) {f = 120}");
    }
    SECTION("a function defined by recursion") {
        requireProved("{n ≥ 0 ∧ " + factorial +
                      "} x := n; y := 1; while x > 0 do (y := y * x; x := x − 1) {y = fact(n)}");
    }
    SECTION("a quantifier over an array") {
        requireProved("{⊤} i := 0; while i < n do ((if a(i) < m then m := a(i)); i := i + 1)"
                      "{∀k. (0 ≤ k ∧ k < n ⇒ m ≤ a(k))}");
    }
    SECTION("one that takes Spacer") {
        requireProved("{x ≤ 100} c := 1; while c > 0 do if x > 100 then (x := x − 10; c := c − 1)"
                      "else (x := x + 11; c := c + 1) {x = 91}");
    }
}

TEST_CASE("a false triple gets a failing start", "[triples]") {
    using Values = decltype(Countermodel::values);
    CHECK(failingStart("{x ≥ 0} y := 2 * x {y > x}").values == Values{{"x", "0"}});
    CHECK(
        failingStart("{n ≥ 0} i := 0; while i ≤ n invariant i ≤ n do i := i + 1 {i = n}").values ==
        Values{{"n", "0"}});
    CHECK(failingStart("{⊤} i := 0; s := 0; while i < n do (s := s + i; i := i + 1) {s ≠ 19900}")
              .values == Values{{"n", "200"}});
    CHECK(failingStart("{⊤} s := 0; i := 0; while i < 2 do (havoc x;"
                       "(if 3 * x = 3000 + 3 * i then s := s + 1); i := i + 1) {s < 2}")
              .draws == std::vector<std::string>{"1000", "1001"});
    failingStart("{⊤} i := 0; while i < 20000 do i := i + 3 {i = 20000}");
    failingStart("{⊤} x := y + 1 {∃y. x = 2 * y}");
    failingStart("{⊤} y := 10 / x {y ≤ 10}");
}

TEST_CASE("a program whose assertions grow too large is still run", "[triples]") {
    // At 999 the assertion can be made, but no goal that holds it. At 1,000 neither can.
    const std::size_t depth = GENERATE(999, 1'000);
    const std::string assignment = "x := x / " + join(std::vector<std::string>(depth, "1"), " / ");
    const std::string program = "{x = 1} " + assignment + "; " + assignment;
    CHECK_THAT(solved(program + " {x > 0}").outcome.message, Contains("nested more than"));
    failingStart(program + " {x < 0}");
}

TEST_CASE("Solve uses only the rules that are enabled", "[triples]") {
    CHECK(requireProved(counting("i ≤ n"), {{"hoare.cons-pre", "hoare.cons-post"}})
              .uses("hoare.cons"));
    requireProved(counting("i ≤ n ∧ ⊤"), {{"hoare.cons"}});
    requireProved("{p ∧ q} while b do skip {q ∧ ¬b}", {{"z3.valid"}});

    const Searched noLoop = solved(counting("i ≤ n"), {{"hoare.while"}});
    CHECK(noLoop.outcome.status == Outcome::Status::Unknown);
    CHECK_THAT(noLoop.outcome.message, Contains("hoare.while"));
    const Searched noOracle = solved("{x > 0} x := x + 1 {x > 1}", {{"z3.valid"}});
    CHECK(noOracle.proof.holes().size() == 1);
    CHECK_THAT(noOracle.outcome.message, Contains("is valid, but"));
}

TEST_CASE("without Z3, Solve still builds trees and finds failing runs", "[triples]") {
    const Registry without({platform::installedPlugins()}, {"z3"});
    const auto outcomeOf = [&without](const std::string& text) {
        const Goal goal = without.parseGoal(text);
        return runTactic(
            without, "auto.search",
            {Proof(*goal.calculus, goal.judgement), Proof::root, {}, Deadline(ampleTime)});
    };
    CHECK(outcomeOf("{P(y) ∧ q} x := y {P(x)}").status == Outcome::Status::Proved);
    CHECK(outcomeOf("{x ≥ 0} y := 2 * x {y > x}").status == Outcome::Status::Refuted);
    CHECK_THAT(outcomeOf("{i ≤ n} while i < n do i := i + 1 {i = n}").message,
               Contains("z3 plugin"));
}

TEST_CASE("Solve on a triple reports progress, can be cancelled, and repeats itself", "[triples]") {
    const std::string goal =
        "{x = n ∧ n ≥ 0} y := 0; while x > 0 do (x := x − 1; y := y + 3) {y = 3 * n}";
    CHECK(writeProofFile(Document{{solved(goal).proof}}) ==
          writeProofFile(Document{{solved(goal).proof}}));

    const Proof proof = start(goal);
    const Policy policy;
    const Deadline deadline(ampleTime);
    std::vector<std::string> lines;
    const Outcome outcome =
        runTactic(registry(), "auto.search",
                  {proof, Proof::root, policy, deadline, [&](const std::string& line) {
                       lines.push_back(line);
                       deadline.cancel();
                   }});
    CHECK(outcome.status == Outcome::Status::Unknown);
    CHECK_THAT(outcome.message, Contains("cancelled"));
    CHECK(lines == std::vector<std::string>{"Running the program"});
}

TEST_CASE("Auto on a triple stops where an assertion must be chosen", "[triples]") {
    const Searched closed = searchWith("auto.simple", start("{y > 0} x := y {x > 0}"));
    CHECK(statusOf(closed.proof) == "complete");
    const Searched stopped = searchWith("auto.simple", start("{p} if b then (x := 1; y := 2) {q}"));
    CHECK(stopped.outcome.status == Outcome::Status::Unknown);
    CHECK(stopped.proof.move(Proof::root).rule == "hoare.if");
    CHECK(stopped.proof.holes().size() == 2);
}

TEST_CASE("Hint on a triple gives the assertion last, and blames a bad one", "[triples]") {
    const Outcome hint =
        searchWith("auto.hint", start("{x > 0} y := x; z := y + 1 {z > 1}")).outcome;
    REQUIRE(hint.advice.size() == 3);
    CHECK_THAT(hint.advice[1], Contains("just before z := y + 1") && !Contains("> 1"));
    CHECK_THAT(hint.advice[2], Contains("y + 1 > 1"));

    const Outcome deadEnd =
        searchWith("auto.hint", replay("{x > 0} y := x; z := y {z > 0}", "hoare.seq M=\"y > 5\""))
            .outcome;
    CHECK(deadEnd.countermodel);
    CHECK(deadEnd.lostAt == Proof::root);
}

} // namespace espalier::test::triples
