#include "engine/syntax/grammar.hpp"
#include "espalier/readings.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>
#include <random>

namespace espalier::test::dialects {

using Catch::Contains;

Expr goalIn(Symbol notation, std::string_view text) {
    return registry().parseGoal(text, nullptr, nullptr, notation).judgement;
}

std::string warningsOn(std::string_view text) {
    std::string all;
    const TypedGoal typed = readTypedGoal(registry(), text, nullptr, {});
    for (const Warning& warning : typed.warningsInFull()) {
        all += warning.message + "\n";
    }
    return typed.error ? typed.errorInFull().what() : all;
}

TEST_CASE("each notation reads and prints its book's way") {
    const auto [notation, typed, meant] = GENERATE(table<const char*, const char*, const char*>(
        {{"open-logic", "p → q, ∀x P(x) ⇒ q", "p => q, forall x. P(x) |- q"},
         {"buss", "(∀x) P(x) ⊃ q → q", "(forall x. P(x)) => q |- q"},
         {"forallx", "∀x (Fx → Rxa) ⊢ G(f(a))", "forall x. (F(x) => R(x, a)) |- G(f(a))"},
         {"carnap", "Ax Ey R(x, y) ⊢ -P", "forall x. exists y. R(x, y) |- !P"},
         {"logitext", "⊢ ∃x. (P(x) → q)", "|- exists x. (P(x) => q)"},
         {"lean", "⊢ ∀x, (R (f x) x → False)", "|- forall x. (R(f(x), x) => false)"},
         {"software-foundations", "{{ True }} while x < 3 do y := 1; x := 3 end {{ False }}",
          "{true} while x < 3 do (y := 1; x := 3) {false}"},
         {"gordon", "{T} WHILE x < 3 DO BEGIN y := 1; x := 3 END {F}",
          "{true} while x < 3 do (y := 1; x := 3) {false}"},
         {"huth-ryan", "(| ⊤ |) while (x < 3) {y = 1; x = 3;} (| x = 3 |)",
          "{true} while x < 3 do (y := 1; x := 3) {x = 3}"}}));
    const Goal goal = registry().parseGoal(typed, nullptr, nullptr, notation);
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

TEST_CASE("a goal that may mean something else says why, and names the notation") {
    CHECK_THAT(warningsOn("∃x Gx ⊢ ∀x Gx"), Contains("does not occur") && Contains("forallx"));
    CHECK_THAT(warningsOn("a = b, Ga ⊢ Gb"), Contains("forallx"));
    CHECK_THAT(warningsOn("a → b ⇒ b"), Contains("two arrows") && Contains("open-logic"));
    CHECK_THAT(warningsOn("{p} if p then x := 1 else skip; y := 1 {p}"),
               Contains("runs on") && Contains("gordon"));
    CHECK_THAT(warningsOn("{True} skip {x > 0}"),
               Contains("“True”") && Contains("software-foundations"));
    CHECK_THAT(warningsOn("⊢ k(k + 1) > 0"), Contains("For a product"));
    CHECK_THAT(warningsOn(R"(\exists y.~Q(y))"), Contains("is a space"));
    CHECK(warningsOn("⊢ 0 ≤ n^2 < a[i]").empty());
    CHECK_THAT(warningsOn("⊢ x > 0 ^ y > 0"), Contains("for “and”, write ∧"));
    CHECK(warningsOn("T ⇒ F, ∀x. (Rain(x) ⇒ F) ⊢ F").empty());
}

std::string randomText(std::mt19937& random, char sort, int depth) {
    static const std::map<char, std::vector<std::string>> forms{
        {'t', {"x", "y", "3", "mod", "A", "f(#t)", "(#t - #t)", "(#t / #t)", "(-#t)"}},
        {'f',
         {"T", "A", "end", "true", "False", "A(#t)", "R(#t, #t)", "(#t = #t)", "(!#f)",
          "(#f && #f)", "(#f => #f)", "(forall x. #f)", "(exists y. #f)"}},
        {'c',
         {"skip", "(havoc x)", "(x := 1)", "(T := y)", "(od := 1)", "(x := #t)", "(#c; #c)",
          "(if #f then #c else #c)", "(while #f do #c)", "(while #f invariant #f do #c)"}}};
    const std::vector<std::string>& all = forms.at(sort);
    std::string text = all[random() % (depth == 0 ? 5 : all.size())];
    for (std::size_t at = 0; (at = text.find('#')) != std::string::npos;) {
        text.replace(at, 2, randomText(random, text[at + 1], depth - 1));
    }
    return text;
}

TEST_CASE("what a notation prints it reads back the same") {
    std::mt19937 random(9); // NOLINT(cert-msc51-cpp)
    for (int round = 0; round < 400; ++round) {
        std::string text = round % 2 == 0 ? randomText(random, 'f', 4) + " |- "
                                          : "{p} " + randomText(random, 'c', 3) + " {";
        text += randomText(random, 'f', 3) + (round % 2 == 0 ? "" : "}");
        const Goal goal = registry().parseGoal(text);
        for (const Dialect* dialect : registry().notations()) {
            const Notation& notation = registry().inNotation(*goal.calculus, dialect->id).notation;
            const std::string printed = notation.print(goal.judgement);
            INFO(dialect->id.str() << ": " << text << " as " << printed);
            REQUIRE(notation.parseJudgement(printed) == goal.judgement);
        }
    }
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
