#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::dialects {

Expr goalIn(Symbol notation, std::string_view text) {
    return registry().parseGoal(text, nullptr, notation).judgement;
}

TEST_CASE("each notation reads and prints its book's way") {
    const auto [notation, typed, meant] = GENERATE(table<const char*, const char*, const char*>(
        {{"open-logic", "p → q, ∀x P(x) ⇒ q", "p => q, forall x. P(x) |- q"},
         {"buss", "(∀x) P(x) ⊃ q → q", "(forall x. P(x)) => q |- q"},
         {"forallx", "∀x (F(x) → R(x, a)) ⊢ G(f(a))", "forall x. (F(x) => R(x, a)) |- G(f(a))"},
         {"forallx", "(A ∧ B) ∧ C ⊢ ∃x ¬x = a", "A && B && C |- exists x. x != a"},
         {"carnap", "Ax Ey R(x, y) ⊢ -P", "forall x. exists y. R(x, y) |- !P"},
         {"logitext", "⊢ ∃x. (P(x) → q)", "|- exists x. (P(x) => q)"},
         {"lean", "⊢ ∀x, (R (f x) x → False)", "|- forall x. (R(f(x), x) => false)"},
         {"software-foundations", "{{ True }} while x < 3 do y := 1; x := 3 end {{ False }}",
          "{true} while x < 3 do (y := 1; x := 3) {false}"},
         {"gordon", "{T} WHILE x < 3 DO BEGIN y := 1; x := 3 END {F}",
          "{true} while x < 3 do (y := 1; x := 3) {false}"},
         {"huth-ryan", "(| ⊤ |) while (x < 3) {y = 1; x = 3;} (| x = 3 |)",
          "{true} while x < 3 do (y := 1; x := 3) {x = 3}"}}));
    const Goal goal = registry().parseGoal(typed, nullptr, notation);
    CHECK(goal.judgement == goalIn({}, meant));
    CHECK(goal.calculus->notation.print(goal.judgement) == typed);
    CHECK(goalIn({}, goal.calculus->notation.print(goal.judgement, Style::Ascii)) ==
          goal.judgement);
}

TEST_CASE("the standard notation takes what is unambiguous, and old text keeps its meaning") {
    const auto [typed, meant] = GENERATE(table<const char*, const char*>(
        {{"(∃x)Q(x) ∴ ∀yQ(y) ≡ ∼p", "exists x. Q(x) |- (forall y. Q(y)) <=> !p"},
         {"⊢ ∀xP Q(xP)", "|- forall y. Q(y)"},
         {"∀x, y R(x, y’) ├ １＜２", "forall x. forall y. R(x, `y'`) |- 1 < 2"},
         {R"(\text{p} \vdash {Q(x_{12})})", "p |- Q(x_12)"},
         {"{0 ≤ r < y ≤ 9 and od > 0} while mod <> 0 do end := mod mod 2; od {true}",
          "{0 <= r && r < y && y <= 9 && od > 0} while mod != 0 do end := mod % 2 {true}"},
         {"{p} skip; {while p do {x := 1}; if p then begin skip end; y := 1} {p}",
          "{p} skip; ((while p do x := 1); (if p then skip); y := 1) {p}"},
         {"{true} while p do begin := 1; end := 2 {true}",
          "{true} while p do (begin := 1; end := 2) {true}"}}));
    CHECK(goalIn({}, typed) == goalIn({}, meant));
}

TEST_CASE("Carnap's other arrows and its signs for absurdity are read") {
    CHECK(goalIn("carnap", "P > Q, P <> !? :|-: _|_") ==
          goalIn({}, "P => Q, P <=> false |- false"));
}

TEST_CASE("a user's sign and calculus win over the shipped ones") {
    Scratch scratch;
    scratch.write("mine/plugin.yaml",
                  "plugin: mine\napi: 1\nrequires: [lk]\nnotation: {same: {form: term ≡ term, "
                  "level: 70}}\ncalculi: {g3c: {name: Mine}}\n");
    const Registry plugins(Registry::searchPath({scratch.path()}));
    const Calculus& mine = plugins.calculus("g3c");
    CHECK(mine.name == "Mine");
    CHECK(mine.parseGoal("∴ a ≡ b")[1][0].is("mine.same"));
    CHECK(plugins.findCalculus("g3i") != nullptr);
}

} // namespace espalier::test::dialects
