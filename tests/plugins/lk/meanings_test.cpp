// What a plugin's own operators and judgements mean to Z3, to countermodels and to the kit.
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::meanings {

using Catch::Contains;

constexpr std::string_view manifest = R"(plugin: own
api: 1
requires: [lk, hoare]
judgements:
  theorem: {form: theorem formula}
  entails: {form: formula* ⊩ formula*}
  counts: {form: counts formula, domain: integers}
notation:
  compose: {form: term ∘ term, sort: term, level: 90, groups: left}
  before: {form: term ≺ term, level: 70}
  square: {form: sq term, sort: term, level: 95}
  xor: {form: formula ⊕ formula, level: 35}
  unique: {form: one bound:term . formula, level: 30}
  box: {form: "⟦ command ⟧ formula", level: 60}
  always: {form: □ formula, level: 60}
  old: {form: old name:term, sort: term, level: 95}
meanings:
  sq t: t * t
  A ⊕ B: ¬(A ⇔ B)
  one x. A: ∃x. (A ∧ ∀y. (A[y/x] ⇒ y = x))
  Γ ⊩ Δ: Γ ⊢ Δ
rules:
  start: {premises: [⊢ A], conclusion: theorem A}
  count: {premises: [⊢ A], conclusion: counts A}
  name: {premises: ["⊢ ⟦x := t⟧A"], conclusion: "x = t ⊢ A"}
calculi:
  own: {includes: [lk], semantics: lk.first-order}
)";

std::string checked(const std::string& goal, const std::string& lines,
                    std::string_view plugin = manifest) {
    Scratch scratch;
    scratch.write("own/plugin.yaml", plugin);
    const Reply reply = run(
        {"check", "--plugin-path", scratch.path().string(),
         scratch.write("a.proof", "espalier 1\ncalculus own\ngoal " + goal + "\n" + lines + "\n")});
    return reply.out + reply.err;
}

TEST_CASE("an operator or judgement that declares nothing is uninterpreted") {
    const std::string group = "∀x. x ∘ e = x ⊢ ∃x. x ≠ e";
    CHECK_THAT(checked(group, "z3.valid"), Contains(": invalid") && Contains("∘(0, 0) = 0"));
    CHECK_THAT(checked(group, "?\ncountermodel 1"), Contains(": refuted"));
    CHECK_THAT(checked("⊢ a ∘ b = b ∘ a", "?\ncountermodel 2\nvalue b 1\nvalue \"∘(0, 1)\" 1"),
               Contains(": refuted"));
    CHECK_THAT(checked("⊢ a ∘ b = b ∘ a", "?\ncountermodel 2\nvalue b 1"), Contains(": invalid"));
    CHECK_THAT(checked("∀x. x ∘ e = x ⊢ (a ∘ e) ∘ e = a", "z3.valid"), Contains(": complete"));
    CHECK_THAT(checked("a = b, a ≺ c ⊢ b ≺ c", "z3.valid"), Contains(": complete"));
    CHECK_THAT(checked("⊢ ∃y. a ≺ y", "z3.valid"), Contains(": invalid"));
    CHECK_THAT(checked("theorem ∃x, y. x ≠ y", "own.start\nz3.valid"), Contains(": invalid"));
    CHECK_THAT(checked("x > 0 ⊢ x ∘ x > 0", "z3.valid"), Contains(": invalid"));
}

TEST_CASE("a connective or a name slot that declares nothing is opaque") {
    CHECK_THAT(checked("□p ∧ q ⊢ □p", "z3.valid"), Contains(": complete"));
    CHECK_THAT(checked("p ⇔ q, □p ⊢ □q", "z3.valid"),
               Contains(": unverified") && Contains("own.always"));
    CHECK_THAT(checked("x = y ⊢ old x = old y", "z3.valid"), Contains(": unverified"));
    CHECK_THAT(checked("□p ⊢ p", "?\ncountermodel 1"), Contains(": unverified"));
}

TEST_CASE("a manifest can say what its operators and judgements mean") {
    CHECK_THAT(checked("counts ∃x, y. x ≠ y", "own.count\nz3.valid"), Contains(": complete"));
    CHECK_THAT(checked("⊢ sq a ≠ b ∨ ∃x, y. x ≠ y", "z3.valid"), Contains(": complete"));
    CHECK_THAT(checked("p ⊕ q, p ⊢ ¬q", "z3.valid"), Contains(": complete"));
    CHECK_THAT(checked("⊢ p ⊕ q", "?\ncountermodel 1"), Contains(": refuted"));
    CHECK_THAT(checked("∀y. one x. R(x, y), R(a, c), R(b, c) ⊢ a = b", "z3.valid"),
               Contains(": complete"));
    CHECK_THAT(checked("P(y) ⊢ one x. P(x)", "z3.valid"), Contains(": invalid"));
    CHECK_THAT(checked("p ⊩ q", "?\ncountermodel 1\nvalue p true"), Contains(": refuted"));
}

TEST_CASE("a meaning that is circular, partial or another plugin's is refused") {
    const auto with = [](const std::string& line) {
        std::string text(manifest);
        return checked("⊢ p", "?", text.insert(text.find("  sq t:"), "  " + line + "\n"));
    };
    CHECK_THAT(with("□A: □A ∧ A"), Contains("only the meanings above it"));
    CHECK_THAT(with("□A: A ⊕ A"), Contains("only the meanings above it"));
    CHECK_THAT(with("□A: B"), Contains("B is not an operand"));
    CHECK_THAT(with("s ≺ s: ⊥"), Contains("a different variable for each operand"));
    CHECK_THAT(with("A ∧ B: A"), Contains("this plugin's own"));
}

TEST_CASE("no step puts a term where only a name may stand") {
    const std::string goal = "∀x. ⟦x := 1⟧ x = 1 ⊢ ⊥";
    CHECK_THAT(checked(goal, "lk.forall-l t=5\n?"),
               Contains(": invalid") && Contains("cannot substitute under"));
    CHECK_THAT(checked(goal, "lk.forall-l t=_t\n?"), Contains(": invalid"));
    CHECK_THAT(checked(goal, "lk.forall-l t=y\n?"), Contains(": incomplete"));
    CHECK_THAT(checked("5 = y ⊢ p", "own.name\n?"), Contains(": invalid"));

    Scratch scratch;
    scratch.write("plugin.yaml", manifest);
    CHECK_THAT(run({"plugin", "check", scratch.path().string()}).out,
               Contains("warning: lk.forall-l substitutes") &&
                   !Contains("lk.forall-r substitutes"));
}

TEST_CASE("the soundness test takes an operator for what its manifest says") {
    const std::string start = "plugin: own\napi: 1\nrequires: [lk]\njoins: []\nnotation:\n  both: "
                              "{form: term ∘ term, sort: term, level: 90}\n"
                              "rules:\n  swap: {conclusion: 'Γ ⊢ s ∘ t = t ∘ s, Δ'}\ncalculi:\n  "
                              "own: {semantics: lk.first-order}\n";
    Scratch scratch;
    scratch.write("plugin.yaml", start);
    CHECK_THAT(run({"plugin", "check", scratch.path().string()}).out,
               Contains("own.swap is unsound") && Contains("meanings"));
    scratch.write("plugin.yaml", start + "meanings:\n  s ∘ t: s + t\n");
    CHECK_THAT(run({"plugin", "check", scratch.path().string()}).out, Contains("0 errors"));
}

} // namespace espalier::test::meanings
