// Solve, Hint and outlines on programs with arrays, functions, variants and assertions.
#include "espalier/documents.hpp"
#include "espalier/outline.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "tests/plugins/auto/searching.hpp"

#include <fmt/core.h>

namespace espalier::test::programs {
namespace {

using Catch::Contains;

Searched proved(const std::string& goal) {
    Searched found = searchWith("auto.search", start(goal));
    INFO(goal << ": " << found.outcome.message);
    REQUIRE(found.outcome.status == Outcome::Status::Proved);
    CHECK(statusOf(found.proof) == "complete");
    return found;
}

std::string branches(int count, const std::string& each, const std::string& pre,
                     const std::string& post) {
    std::vector<std::string> commands;
    commands.reserve(count);
    for (int i = 0; i < count; ++i) {
        commands.push_back(fmt::format(fmt::runtime(each), i));
    }
    return fmt::format("{{{}}} {} {{{}}}", pre, join(commands, "; "), post);
}

/// The rules and the goals of the steps on triples.
std::string shapeOf(const Proof& proof) {
    std::string text;
    for (const NodeId node : proof.nodes()) {
        const Expr goal = proof.goal(node);
        text +=
            fmt::format("{} {}\n", goal.operands().size() == 3 ? proof.move(node).rule.str() : "",
                        withDefinitions(goal, {}).hash());
    }
    return text;
}

const std::string zeroing =
    "[n ≥ 0] i := n; while i > 0 do (i := i − 1; a[i] := 0) [∀k. (0 ≤ k ∧ k < n ⇒ a[k] = 0)]";
const std::string nested =
    "[m ≥ 0 ∧ n ≥ 0] i := 0; s := 0; while i < m do (j := 0; (while j < n do (j := j + 1; if j > i "
    "then s := s + 1 else skip)); i := i + 1) [s ≥ 0]";

} // namespace

TEST_CASE("Solve infers quantified invariants and variants, as a teacher would write them",
          "[programs]") {
    CHECK(proved(zeroing).outcome.message ==
          "The loop on i > 0 has the invariant ∀k. (i ≤ k ∧ k < n ⇒ a[k] = 0) and the variant i.");
    CHECK_THAT(proved(nested).outcome.message,
               Contains("the variant m − i") && Contains("the variant n − j"));
    proved("[n ≥ 0] k := n; p := 1; while k > 0 do (p := 2 * p; k := k − 1) [p = 2^n]");
    proved("{n ≥ 0} i := 0; s := 0; while i < n do (s := s + 2 * i + 1; i := i + 1) {s = sq(n)} "
           "where sq(k) = if k ≤ 0 then 0 else sq(k − 1) + 2 * k − 1");
}

TEST_CASE("Solve infers what holds of cells that are written, set beforehand or not yet reached",
          "[programs]") {
    const auto found = [](const std::string& goal) { return proved(goal).outcome.message; };
    CHECK_THAT(found("{n ≥ 0 ∧ (∀k. a[k] = b[k])} i := 0; while i < n do (a[i] := 2 * a[i]; i := i "
                     "+ 1) {∀k. (0 ≤ k ∧ k < n ⇒ a[k] = 2 * b[k])}"),
               Contains("∀k. (i ≤ k ⇒ a[k] = b[k])"));
    CHECK_THAT(found("[n ≥ 0] a[n] := 0; i := 0; while a[i] > 0 do i := i + 1 [i ≤ n]"),
               Contains("a[n] = 0"));
    CHECK_THAT(found("{n ≥ 1} i := 0; while i < n do (a[i] := 3 * i; i := i + 1) {rises(a, n)} "
                     "where rises(a, n) ⇔ (∀k. (0 < k ∧ k < n ⇒ a[k − 1] < a[k]))"),
               Contains("a[k] = 3 * k"));
}

TEST_CASE("Solve carries an outer invariant through an inner loop", "[programs]") {
    CHECK_THAT(proved("{n ≥ 0} i := 0; while i < n do (m := i; j := i + 1; (while j < n do ((if "
                      "a[j] < a[m] then m := j); j := j + 1)); t := a[i]; a[i] := a[m]; a[m] := t; "
                      "i := i + 1) {∀p. ∀q. (0 ≤ p ∧ p < q ∧ q < n ⇒ a[p] ≤ a[q])}")
                   .outcome.message,
               Contains("q < n ∧ p < i ⇒ a[p] ≤ a[q]"));
}

TEST_CASE("two values that meet from either side have their distance as the variant",
          "[programs]") {
    CHECK_THAT(proved("[⊤] while x ≠ y do (if x < y then x := x + 1 else y := y + 1) [x = y]")
                   .outcome.message,
               Contains("the variant abs(x − y)"));
}

TEST_CASE("the test's own variables give the variant, however many others there are",
          "[programs]") {
    CHECK_THAT(
        proved("[x > 0 ∧ y > 0 ∧ p + q + r + s = m + n] while x ≠ y do (if x > y then (x := x "
               "− y; p := p + r; r := 0) else (y := y − x; q := q + s; s := 0)) [p + q + r + "
               "s = m + n]")
            .outcome.message,
        Contains("the variant x + y"));
}

TEST_CASE("Solve adds to an invariant just the unchanged facts that it needs", "[programs]") {
    const Proof proof =
        proved("{c > 0 ∧ d = 7} s := 1; while b invariant s > 0 do s := s + c {s > 0}").proof;
    CHECK(proof.calculus().notation.print(proof.move(Proof::root).arguments[0].value) ==
          "s > 0 ∧ c > 0");
}

TEST_CASE("a wrong program is refuted by a short run, and an endless one by a repeated state",
          "[programs]") {
    const Outcome wrong =
        searchWith("auto.search", start("{n > 0} i := 1; while i < n do (a[i] := 0; i := i + 1) "
                                        "{∀k. (0 ≤ k ∧ k < n ⇒ a[k] = 0)}"))
            .outcome;
    CHECK(wrong.countermodel.value().values.size() == 2);
    CHECK_THAT(wrong.message, Contains("n = 1, a[0] = "));
    CHECK_THAT(searchWith("auto.search", start("[x ≥ 0] while x > 0 do x := x % 7 [x = 0]"))
                   .outcome.message,
               Contains("never ends"));
    const Searched endless = searchWith(
        "auto.search", start("[⊤] while x < 9 invariant ⊤ variant 9 + x * x do x := x + 1 [⊤]"));
    CHECK_THAT(endless.outcome.message, Catch::StartsWith("The variant does not get smaller"));
    CHECK(endless.proof.holes().size() == 1);
}

TEST_CASE("a proof grows in step with the number of branches", "[programs]") {
    // In all but the first, the proof needs the tests.
    const auto [each, post] = GENERATE(table<std::string, std::string>(
        {{"(if x{0} > 0 then t := t + 3 else t := t − 1)", "t ≤ 300"},
         {"(if x{0} > 0 then t := t + x{0} else t := t − x{0})", "t ≥ 0"},
         {"(if a[{0}] > 0 then t := t + 2 * a[{0}] else t := t + 1)", "t ≥ 20"},
         {"(if x{0} > t then t := x{0} else skip)", "t ≥ x0 ∧ t ≥ x19"},
         {"(if x{0} > 0 then (if t ≥ x{0} then t := t − x{0}) else t := t − x{0})", "t ≥ 0"},
         {"(if even(x{0}) then t := t + x{0} else t := t + x{0} + 1)", "even(t)"},
         {"(if t ≥ 0 then t := t + 1 else t := t − {0})", "t ≥ 20"},
         {"(if t % 2 = 0 then t := t + 2 else t := t + 1)", "t % 2 = 0"}}));
    const auto length = [each = each, post = post](int count) {
        const Proof proof = proved(branches(count, each, "t = 0", post)).proof;
        // Without the indentation, which grows with the depth.
        std::string text = writeProofFile(Document{{proof}});
        return text.size() - std::count(text.begin(), text.end(), ' ');
    };
    CHECK(length(100) < 6 * length(20));
}

TEST_CASE("a branch that is never taken starts from ⊥", "[programs]") {
    const Proof proof =
        proved(branches(40, "(if t < 10 then t := t + 1 else t := t + 2)", "t = 0", "t = 70"))
            .proof;
    CHECK_THAT(writeProofFile(Document{{proof}}), Contains("false") && !Contains("forall"));
}

TEST_CASE("a branch that chance never takes may still make a triple false", "[programs]") {
    const std::string each = "(if 7 * x ≠ 864192 + {0} then t := t + 1 else t := t − 1)";
    CHECK(searchWith("auto.search", start(branches(12, each, "t = 0", "t = 12")))
              .outcome.countermodel);
}

TEST_CASE("many branches are proved exactly where no short assertion will do", "[programs]") {
    const Proof proof =
        proved(branches(12, "(if x = {0} then t := t + 1 else skip)", "t = 0", "t ≤ 1")).proof;
    CHECK_THAT(writeProofFile(Document{{proof}}), Contains("forall"));
}

TEST_CASE("a hint names the condition, then the state, then what the invariant lacks",
          "[programs]") {
    const std::string goal = "{n ≥ 0} i := 0; s := 0; while i < n invariant s = 2 * i do (i := i + "
                             "1; s := s + 2) {s = 2 * n}";
    const Proof proof = start(goal);
    const std::vector<std::string> advice =
        runTactic(registry(), "auto.hint", {proof, Proof::root, {}, Deadline(ampleTime)}).advice;
    REQUIRE(advice.size() == 3);
    CHECK_THAT(advice[0], Contains("too weak"));
    CHECK_THAT(advice[1], Catch::StartsWith("When the loop ends: "));
    CHECK(advice[2] == "The invariant lacks i ≤ n.");

    const Proof stuck = searchWith("auto.search", proof).proof;
    CHECK(runTactic(registry(), "auto.hint", {stuck, stuck.holes().at(0), {}, Deadline(ampleTime)})
              .advice.at(2) == advice[2]);
}

TEST_CASE("an outline reads back as the same proof, in every notation", "[programs]") {
    const std::string goal = GENERATE(
        std::string(zeroing), std::string(nested),
        std::string(
            "[n ≥ 0] s := 0; (for i := 1 to n do s += 2); assert s ≥ 0; x, y := s, n [x = 2 * y]"),
        std::string("[x > 0] repeat x := x − 1; p := x > 3 until x = 0; y := x [y = 0]"),
        std::string("{⊤} havoc y; (if x < y then (t := x; x := y; y := t) else skip); z := f(x) {z "
                    "> y} where f(k) = k + 1"),
        std::string(
            "{n ≥ 0} i := 0; (while i < n do i := i + 1); while i > 0 do i := i − 1 {i = 0}"));
    const Symbol notation =
        GENERATE(as<std::string>(), "standard", "software-foundations", "gordon", "huth-ryan");
    Proof proof = proved(goal).proof;
    const Calculus& calculus = registry().inNotation(proof.calculus(), notation);
    proof.showAs(calculus);
    std::string text;
    for (const OutlineLine& line : outlinerOf(registry()).lines(proof)) {
        for (const Piece& piece : line.pieces) {
            text += piece.text;
        }
        text += '\n';
    }
    INFO(text);
    const Expr pasted = calculus.parseGoal(text);
    CHECK(pasted == proof.goal());
    const Expr reread = calculus.parseGoal(calculus.notation.print(pasted));
    for (const bool worksBack : {true, false}) {
        CHECK(shapeOf(Proof(calculus, reread,
                            outlinerOf(registry()).build(calculus, reread, {}, worksBack))) ==
              shapeOf(proof));
    }
}

TEST_CASE("an outline hides nothing that is open or wrong", "[programs]") {
    const auto outline = [](const std::string& steps, const Policy& policy = {}) {
        return exportDocument(registry(), "text",
                              {{replay("{x > 0} y := x; z := y {z > 0}", steps)}}, policy, {},
                              "outline");
    };
    const std::string right = "hoare.seq M=\"y > 0\"\nhoare.assign\nhoare.assign";
    CHECK(outline(right) == "{x > 0}\ny := x;\n{y > 0}\nz := y\n{z > 0}\n");
    CHECK_THAT(outline(right, {{"hoare.seq"}}), Contains("not allowed"));
    CHECK_THAT(outline("hoare.seq M=\"y > 0\"\nhoare.assign\n?"), Contains("z := y   ← open"));
    CHECK_THAT(outline("hoare.seq M=\"y > 1\"\nhoare.assign\n?"),
               Contains("y := x;   ← Assign ✗ wrong"));
    CHECK_THAT(outline("hoare.cons-pre P'=\"x > 0\"\nlk.weaken-l\n?\n" + right),
               Contains("{x > 0}   ← open"));
}

} // namespace espalier::test::programs
