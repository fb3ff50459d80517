#include "tests/plugins/lk/checks.hpp"

namespace espalier::test {

TEST_CASE("each Hoare rule applies where it should and refuses a near miss", "[hoare]") {
    checkRules(
        "hoare",
        {
            {"hoare.skip", "{x > 0} skip {x > 0}", {}, "{x > 1} skip {x > 0}"},
            {"hoare.assign",
             "{x + 1 > y} x := x + 1 {x > y}",
             {},
             "{x > y} x := x + 1 {x + 1 > y}"},
            {"hoare.assign-cell",
             "{a[i ↦ 1][j] = 1} a[i] := 1 {a[j] = 1}",
             {},
             "{⊤} a[a[2]] := 1 {a[a[2]] = 1}"},
            {"hoare.forward-assign y=z",
             "{x > y} x := x + 1 {q}",
             {"z > y ∧ x = z + 1 ⊢ q"},
             "{x > z} x := x + 1 {q}"},
            {"hoare.frame",
             "{p ∧ y = 1} x := y {q ∧ y = 1}",
             {"{p} x := y {q}"},
             "{p ∧ x = 1} x := y {q ∧ x = 1}"},
            {"hoare.havoc",
             "{∀z. z * z ≥ y} havoc x {x * x ≥ y}",
             {},
             "{∃x. x > y} havoc x {x > y}"},
            {"hoare.assign-truth",
             "{x < y ∨ q} p := x < y {p ∨ q}",
             {},
             "{p ∨ q} p := x < y {p ∨ q}"},
            {"hoare.assign-all",
             "{y < x + 1} x, y := y, x + 1 {x < y}",
             {},
             "{y < y + 1} x, y := y, x + 1 {x < y}"},
            {"hoare.assume", "{b ⇒ q} assume b {q}", {}, "{b ⇒ q} assert b {q}"},
            {"hoare.assert", "{b ∧ q} assert b {q}", {}, "{q} assert b {q}"},
            {"hoare.for",
             "{P(1)} for i := 1 to n do x := 0 {P(i) ∧ i = (if 1 ≤ n then n + 1 else 1)}",
             {"{P(i) ∧ 1 ≤ i ∧ i ≤ n} x := 0 {P(i + 1)}"},
             "{P(1)} for i := 1 to n do x := 0 {P(i) ∧ i = n + 1}"},
            {"hoare.repeat",
             "{p} repeat x := 1 until b {q ∧ b}",
             {"{p} x := 1 {q}", "q ∧ ¬b ⊢ p"},
             "{p} repeat x := 1 until b {q ∧ ¬b}"},
            {"hoare.seq M=m",
             "{p} x := 1; y := 2 {q}",
             {"{p} x := 1 {m}", "{m} y := 2 {q}"},
             "{p} while b do x := 1; y := 2 {q}"},
            {"hoare.if",
             "{p} if b then x := 1 else x := 2 {q}",
             {"{p ∧ b} x := 1 {q}", "{p ∧ ¬b} x := 2 {q}"},
             "{p} (if b then x := 1); x := 2 {q}"},
            {"hoare.while",
             "{p} while b do x := 1 {p ∧ ¬b}",
             {"{p ∧ b} x := 1 {p}"},
             "{p} while b do x := 1 {p ∧ b}"},
            {"hoare.cons P'=r Q'=s", "{p} skip {q}", {"p ⊢ r", "{r} skip {s}", "s ⊢ q"}, "p ⊢ q"},
            {"hoare.cons-pre P'=r", "{p} skip {q}", {"p ⊢ r", "{r} skip {q}"}, "p ⊢ q"},
            {"hoare.cons-post Q'=s", "{p} skip {q}", {"{p} skip {s}", "s ⊢ q"}, "p ⊢ q"},
        });
}

TEST_CASE("each rule of total correctness yields its premises, and refuses another goal",
          "[hoare]") {
    checkRules(
        "hoare-total",
        {
            {"hoare-total.skip", "[p] skip [p]", {}, "[p] skip [q]"},
            {"hoare-total.assign", "[y > 0] x := y [x > 0]", {}, "[x > 0] x := y [y > 0]"},
            {"hoare-total.assign-cell",
             "[a[i ↦ 1][j] = 1] a[i] := 1 [a[j] = 1]",
             {},
             "[1 = 1] a[i] := 1 [a[j] = 1]"},
            {"hoare-total.havoc", "[∀z. z > y] havoc x [x > y]", {}, "[∃x. x > y] havoc x [x > y]"},
            {"hoare-total.assign-truth",
             "[x < y ∨ q] p := x < y [p ∨ q]",
             {},
             "[p ∨ q] p := x < y [p ∨ q]"},
            {"hoare-total.assign-all",
             "[y < x + 1] x, y := y, x + 1 [x < y]",
             {},
             "[y < y + 1] x, y := y, x + 1 [x < y]"},
            {"hoare-total.assume", "[b ⇒ q] assume b [q]", {}, "[b ⇒ q] assert b [q]"},
            {"hoare-total.assert", "[b ∧ q] assert b [q]", {}, "[q] assert b [q]"},
            {"hoare-total.for",
             "[P(1)] for i := 1 to n do x := 0 [P(i) ∧ i = (if 1 ≤ n then n + 1 else 1)]",
             {"[P(i) ∧ 1 ≤ i ∧ i ≤ n] x := 0 [P(i + 1)]"},
             "[P(1)] for i := 1 to n do x := 0 [P(i) ∧ i = n + 1]"},
            {"hoare-total.repeat V=x n=u",
             "[p] repeat x := 1 until b [q ∧ b]",
             {"p ⊢ x ≥ 0", "[p ∧ x = u] x := 1 [q ∧ (¬b ⇒ x < u)]", "q ∧ ¬b ⊢ p"},
             "[p] repeat x := u until b [q ∧ b]"},
            {"hoare-total.while-pair V=x n=u W=y m=v",
             "[p] while b do x := 1 [p ∧ ¬b]",
             {"p ∧ b ⊢ x ≥ 0 ∧ y ≥ 0",
              "[p ∧ b ∧ x = u ∧ y = v] x := 1 [p ∧ (x < u ∨ x = u ∧ y < v)]"},
             "[p] while b do x := v [p ∧ ¬b]"},
            {"hoare-total.repeat-pair V=x n=u W=y m=v",
             "[p] repeat x := 1 until b [q ∧ b]",
             {"p ⊢ x ≥ 0 ∧ y ≥ 0",
              "[p ∧ x = u ∧ y = v] x := 1 [q ∧ (¬b ⇒ (x < u ∨ x = u ∧ y < v))]", "q ∧ ¬b ⊢ p"},
             "[p] repeat x := v until b [q ∧ b]"},
            {"hoare-total.while-triple V=x n=u W=y m=v U=z k=w",
             "[p] while b do x := 1 [p ∧ ¬b]",
             {"p ∧ b ⊢ x ≥ 0 ∧ y ≥ 0 ∧ z ≥ 0", "[p ∧ b ∧ x = u ∧ y = v ∧ z = w] x := 1 [p ∧ (x < u "
                                               "∨ x = u ∧ (y < v ∨ y = v ∧ z < w))]"},
             "[p] while b do x := w [p ∧ ¬b]"},
            {"hoare-total.repeat-triple V=x n=u W=y m=v U=z k=w",
             "[p] repeat x := 1 until b [q ∧ b]",
             {"p ⊢ x ≥ 0 ∧ y ≥ 0 ∧ z ≥ 0",
              "[p ∧ x = u ∧ y = v ∧ z = w] x := 1 [q ∧ (¬b ⇒ (x < u ∨ x = u ∧ (y < v ∨ y = v ∧ z < "
              "w)))]",
              "q ∧ ¬b ⊢ p"},
             "[p] repeat x := w until b [q ∧ b]"},
            {"hoare-total.seq M=m",
             "[p] skip; x := 1 [q]",
             {"[p] skip [m]", "[m] x := 1 [q]"},
             "[p] skip [q]"},
            {"hoare-total.if",
             "[p] if b then skip else x := 2 [q]",
             {"[p ∧ b] skip [q]", "[p ∧ ¬b] x := 2 [q]"},
             "[p] skip [q]"},
            {"hoare-total.while V=x n=v",
             "[p] while b do x := 1 [p ∧ ¬b]",
             {"p ∧ b ⊢ x ≥ 0", "[p ∧ b ∧ x = v] x := 1 [p ∧ x < v]"},
             "[p] while b do v := 1 [p ∧ ¬b]"},
            {"hoare-total.cons P'=r Q'=s",
             "[p] skip [q]",
             {"p ⊢ r", "[r] skip [s]", "s ⊢ q"},
             "{p} skip {q}"},
            {"hoare-total.cons-pre P'=r",
             "[p] skip [q]",
             {"p ⊢ r", "[r] skip [q]"},
             "{p} skip {q}"},
            {"hoare-total.cons-post Q'=s",
             "[p] skip [q]",
             {"[p] skip [s]", "s ⊢ q"},
             "{p} skip {q}"},
            {"hoare-total.forward-assign y=z",
             "[x > y] x := x + 1 [q]",
             {"z > y ∧ x = z + 1 ⊢ q"},
             "[x > y] x := x + 1 [z = 1]"},
            {"hoare-total.frame",
             "[p ∧ b[0] = 1] a[0] := 2 [q ∧ b[0] = 1]",
             {"[p] a[0] := 2 [q]"},
             "[p ∧ a[1] = 1] a[0] := 2 [q ∧ a[1] = 1]"},
        });
    checkRefuses("[p] while b do skip [p ∧ ¬b]", "hoare.while");
    checkRefuses("[p] while b do skip [p ∧ ¬b]", R"(hoare-total.while V="v + 1" n=v)", "v + 1");
    checkRefuses("{p ∧ x = 1} (while b do if c then havoc x) {q ∧ x = 1}", "hoare.frame",
                 "assigns to x");
}

TEST_CASE("a run shows its cells, and one that repeats a state refutes only a total triple",
          "[hoare]") {
    const std::string swap = "{a[0] < a[1]} a[0] := a[1]; a[1] := a[0] {a[1] < a[0]}";
    const Evaluation run = evaluated(swap, overIntegers({{"a", "[3, 5]"}}));
    CHECK(run.result == Evaluation::Result::Falsifies);
    CHECK(run.trace.front() == "start: a[0] = 3, a[1] = 5");
    CHECK(run.trace.back() == "end: a[0] = 5, a[1] = 5");
    CHECK(judged(swap, overIntegers({{"a[1]", "2"}})) == "falsifies");
    CHECK(judged(swap, overIntegers({{"a[x]", "2 * x"}})) == "falsifies");
    CHECK_THAT(judged(swap, overIntegers({{"a", "3, 5"}})), failsBecause("[3, 1, 2]"));

    CHECK_THAT(judged("[⊤] while x ≠ 5 do x := 1 − x [⊤]", overIntegers({})),
               Contains("falsifies") && Contains("never ends"));
    CHECK_THAT(judged("{⊤} while x ≠ 5 do x := 1 − x {⊥}", overIntegers({})),
               Contains("undecided"));
    // The same loop twice, or a change in a cell alone, is no repetition.
    CHECK_THAT(judged("[⊤] (while x > 0 do skip); (while x > 0 do skip); while x > 0 do skip [⊤]",
                      overIntegers({})),
               failsBecause("postcondition is true"));
    CHECK_THAT(judged("[⊤] while a[0] < 9 do a[0] := a[0] + 1 [⊤]", overIntegers({})),
               failsBecause("postcondition is true"));
}

TEST_CASE("an assignment replaces every free occurrence, and captures nothing", "[hoare]") {
    checkYields("{∃z. z > y} x := y {∃y. y > x}", "hoare.assign", {});
    checkRefuses("{∃y. y = 2 * y} x := y {∃y. x = 2 * y}", "hoare.assign");
    checkYields("{∀x. x = 0} x := 0 {∀x. x = 0}", "hoare.assign", {});
    checkRefuses("{∀x. 0 = 0} x := 0 {∀x. x = 0}", "hoare.assign");
    checkRefuses("{1 > x} x := 1 {x > x}", "hoare.assign");
    checkYields("{x ∧ x(1) = 1} x := 1 {x ∧ x(x) = x}", "hoare.assign", {});
}

TEST_CASE("havoc quantifies over its own variable", "[hoare]") {
    checkRefuses("{x > 0} havoc x {x > 0}", "hoare.havoc");
    checkRefuses("{∀y. x > 0} havoc x {x > 0}", "hoare.havoc");
    checkRefuses("{∀y. y = y} havoc x {x = y}", "hoare.havoc");
    checkYields("{∀x. y > 0} havoc x {y > 0}", "hoare.havoc", {});
}

TEST_CASE("an if without else skips", "[hoare]") {
    checkYields("{p} if b then x := 1 {q}", "hoare.if",
                {"{p ∧ b} x := 1 {q}", "{p ∧ ¬b} skip {q}"});
}

TEST_CASE("the loop rule needs its exact form, and ignores a stated invariant", "[hoare]") {
    checkRefuses("{p} while b do skip {¬b ∧ p}", "hoare.while");
    checkRefuses("{p} while b do skip {q ∧ ¬b}", "hoare.while");
    checkRefuses("{p} while b invariant q do skip {q ∧ ¬b}", "hoare.while");
    checkYields("{p} while b invariant q do skip {p ∧ ¬b}", "hoare.while", {"{p ∧ b} skip {p}"});
}

TEST_CASE("no rule for sequents closes a triple", "[hoare]") {
    for (const char* step : {"lk.id", "lk.false-l", "lk.true-r", "z3.valid"}) {
        checkRefuses("{⊥} skip {⊤}", step);
    }
}

} // namespace espalier::test
