#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::notation {

using Catch::Contains;

Expr goalOf(const std::string& text) {
    return registry().parseGoal(text).judgement;
}

std::string printed(const std::string& text, Style style = Style::Unicode) {
    const Goal goal = registry().parseGoal(text);
    return goal.calculus->notation.print(goal.judgement, style);
}

TEST_CASE("operators group as the manifests say") {
    const auto [text, expected] = GENERATE(table<std::string, std::string>({
        {"p -> q -> r", "|- (p => (q => r))"},
        {"p & q & r | s <-> t", "|- ((((p && q) && r) || s) <-> t)"},
        {"~p /\\ q", "|- ((!p) && q)"},
        {"forall x. P(x) & q => r", "|- ((forall x. (P(x) && q)) => r)"},
        {"∀x P(x) ∧ q", "|- ((forall x. P(x)) && q)"},
        {"∃x, y z. x ≠ y", "|- (exists x. (exists y. (exists z. (!(x = y)))))"},
        {"(a + 1) * -b - c % 2 <= -3", "|- ((((a + 1) * (-b)) - (c % 2)) <= (-3))"},
        {"--007 = -0", "|- (7 = 0)"},
        {"x < 123456789012345678901234567890", "|- (x < 123456789012345678901234567890)"},
        {R"($\neg \varphi \vdash \left( p \to \bot \right)$)", "(!φ) |- (p => false)"},
        {"{p} while b do x := 1; skip {q}", "|- {p} (while b do ((x := 1) ; skip)) {q}"},
        {"{p} if a then if b then skip else havoc x {q}",
         "|- {p} (if a then (if b then skip else (havoc x)) else skip) {q}"},
    }));
    CHECK(printed(text, Style::Explicit) == expected);
}

TEST_CASE("what is printed for people keeps the parentheses that matter") {
    const std::string text = GENERATE("⊢ a − (b − c) = (a + b) * c", "⊢ a − b − c = a / (b * c)",
                                      "⊢ a − (−1) = −(a + b)", "{p} (while b do skip); x := 1 {q}",
                                      "{p} skip; (skip; skip) {q}", "⊢ (p ⇒ q) ⇒ p ⇒ q",
                                      "⊢ (p ∧ q) ∨ r", "⊢ (∀x. P(x)) ⇒ q", "⊢ ¬(a = b)",
                                      "⊢ ∀x. (P(x) ⇒ Q(x))", "{p} while b invariant p do skip {q}");
    CHECK(printed(text) == text);
}

TEST_CASE("an empty side prints as nothing") {
    CHECK(printed("p |-") == "p ⊢");
    CHECK(printed("p") == "⊢ p");
    CHECK(printed("|-") == "⊢");
    CHECK(printed("p |-", Style::Explicit) == "p |-");
}

TEST_CASE("a name that is no identifier stands in backticks") {
    CHECK(printed("`if`, `a b`, `a``b`, `plain`, größe' |- `true`") ==
          "`if`, `a b`, `a``b`, plain, größe' ⊢ `true`");
    CHECK(goalOf("`true`") != goalOf("true"));
}

TEST_CASE("an accent is the same whether it is one character or two") {
    CHECK(goalOf("caf\u00E9").identical(goalOf("cafe\u0301")));
    CHECK(goalOf("`\u00E9 1`").identical(goalOf("`e\u0301 1`")));
}

TEST_CASE("equality ignores bound names, hints and order, and nothing else") {
    CHECK(goalOf("p, forall x. P(x) |- q") == goalOf("forall y. P(y), p |- q"));
    CHECK(goalOf("{p} while b invariant p do skip {q}") == goalOf("{p} while b do skip {q}"));
    CHECK(goalOf("p, p |- q") != goalOf("p |- q"));
    CHECK(goalOf("p, p, q |-") != goalOf("p, q, q |-"));
    CHECK(goalOf("p |- q") != goalOf("q |- p"));
    CHECK(goalOf("p && q") != goalOf("q && p"));
    CHECK(goalOf("forall x, y. R(x, y)") != goalOf("forall y, x. R(x, y)"));
    CHECK(goalOf("forall x. P(x)") != goalOf("forall y. P(x)"));
}

TEST_CASE("an error gives its place and what was expected, and helps with habits") {
    const auto [text, place, help] = GENERATE(table<std::string, std::string, std::string>({
        {"p and q", "column 3", "write ∧"},
        {"p v q", "column 3", "write ∨"},
        {"not p", "column 5", "write ¬"},
        {"2x > 0", "column 2", "2 * x"},
        {"x > 1.5", "column 6", "integers"},

        {"p |= q", "column 4", "⊢"},
        {"{p} x = 1 {q}", "column 5", "x := 1"},
        {"{x := 1} skip {q}", "column 2", "x = 1"},
        {"¬¬(p ∧ q", "column 9", "“(” in column 3"},
        {"p ∧\n∧ q", "line 2, column 1", "expected a formula"},
        {"P(if)", "column 5", "write it `if`"},
        {"p ∧ skip", "column 5", "write it `skip`"},
        {"do ∨ p", "column 1", "write it `do`"},
        {"`open", "column 1", "closing backtick"},
        {"x + 1", "column 1", "expected a formula, found a term"},
        {"", "column 1", "found the end"},
    }));
    CHECK_THROWS_WITH(goalOf(text), Contains(place) && Contains(help));
}

TEST_CASE("an unfinished comparison is not taken for a chain") {
    CHECK_THROWS_WITH(goalOf("x >"), Contains("expected a term") && !Contains("join"));
}

TEST_CASE("other spellings of a sign or a name are that sign or name") {
    const auto [text, meant] = GENERATE(table<std::string, std::string>({
        {"p ⊨ q", "p |- q"},
        {R"(p \models q \Longrightarrow \lvert x \rvert \leqslant 1)", "p |- q => abs(x) <= 1"},
        {R"(\lbrace p \rbrace\ x \coloneqq a\lbrack 1 \rbrack \lbrace q \rbrace)",
         "{p} x := a[1] {q}"},
        {"⊨ {p} skip {q}", "{p} skip {q}"},
        {"⊨ [p] skip [q]", "[p] skip [q]"},
        {"∀x₁P(x₁, y₁₂')", "forall z. P(z, y_12')"},
    }));
    CHECK(goalOf(text) == goalOf(meant));
}

TEST_CASE("an assertion between commands needs no semicolon") {
    CHECK(goalOf("{p} x := 1; y := 2 {q} {r} while b do skip od {s} skip {t}")
              .identical(goalOf("{p} x := 1; y := 2 {q} {r}; (while b do skip) {s}; skip {t}")));
    CHECK_THROWS_AS(goalOf("{p} x := 1 y := 2 {q}"), InputError);
}

TEST_CASE("more assertions in a row than can be nested are refused") {
    std::string assertions;
    for (int i = 0; i < 30'000; ++i) {
        assertions += "{p} ";
    }
    CHECK_THROWS_AS(goalOf(assertions + "skip {p}"), LimitError);
    CHECK_THROWS_AS(goalOf("{p} skip " + assertions), LimitError);
}

TEST_CASE("notation belongs to a calculus") {
    const Calculus& toy = registry().calculus("toy");
    const Expr sum = toy.parseGoal("n^ plus <none> makes none^^");
    CHECK(toy.notation.print(sum) == "n↑ ⊞ ⟨○⟩ ⇝ ○↑↑");
    CHECK(toy.parseGoal(toy.notation.print(sum, Style::Explicit)) == sum);
    CHECK_THROWS_WITH(toy.parseGoal("a + b makes c"), Contains("written with ⊞"));
    CHECK_THROWS_AS(toy.parseGoal("p |- p"), InputError);
    CHECK_THROWS_AS(goalOf("■p"), InputError);
    CHECK_FALSE(registry().calculus("lk").notation.admits(sum));
}

TEST_CASE("typeset pieces know their role and their formula") {
    std::string roles;
    for (const Piece& piece : registry().calculus("lk").notation.typeset(goalOf("p |- _M && q"))) {
        if (piece.role != Piece::Role::Space) {
            roles += piece.text + piece.latex + std::to_string(piece.place) +
                     (piece.role == Piece::Role::Unknown ? "? " : " ");
        }
    }
    CHECK(roles == "p0 ⊢\\vdash-1 _M1? ∧\\land1 q1 ");
}

} // namespace espalier::test::notation
