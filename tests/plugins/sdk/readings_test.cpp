#include "espalier/domain.hpp"
#include "espalier/forms.hpp"
#include "espalier/readings.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>
#include <random>

namespace espalier::test::readings {

using Catch::Contains;

Expr saved(std::string_view text, Symbol notation = {}) {
    return registry().parseGoal(text, nullptr, notation).judgement;
}

TypedGoal typed(std::string_view text, Symbol notation = {}, Symbol domain = {}) {
    return readTypedGoal(registry(), text, nullptr, notation, domain);
}

TEST_CASE("a goal with two readings is refused, and each is offered in an accepted spelling") {
    // The notation, the text, its other reading, and a notation that reads it so.
    using Text = std::string;
    const auto [notation, text, other, reader] = GENERATE(table<Text, Text, Text, Text>({
        {"", "∃y Gy ⊢ ∀y Gy", "∃y. G(y) ⊢ ∀y. G(y)", "forallx"},
        {"", "∀x∃y Sxy ⊢ Sab", "∀x. ∃y. S(x, y) ⊢ S(a, b)", "forallx"},
        {"", "∀x G(x) ⊢ Ga", "∀x. G(x) ⊢ G(a)", "forallx"},
        {"", "a = b, Ga ⊢ Gb", "a = b, G(a) ⊢ G(b)", "forallx"},
        {"", "⊢ ∃x Happyx", "⊢ ∃x. Happy(x)", ""},
        {"", "⊢ ∀x. fx = gx", "⊢ ∀x. f(x) = g(x)", ""},
        {"", "⊢ ExAyS(x,y)", "⊢ ∃x. ∀y. S(x, y)", "carnap"},
        {"", "⊢ ∀n. n'' ≠ n", "⊢ ∀n. s(s(n)) ≠ n", ""},
        {"", "∀x. G(x) ⇒ H(x) ⊢ q", "∀x. (G(x) ⇒ H(x)) ⊢ q", "logitext"},
        {"", "⊢ q ∧ (∃x, y. S(x, y) ⇔ q)", "⊢ q ∧ (∃x, y. (S(x, y) ⇔ q))", "logitext"},
        {"", "⊢ ¬∀x G(x) ∧ H(x)", "⊢ ¬∀x. (G(x) ∧ H(x))", ""},
        {"", "{p} while p do x := 1; y := 2; {q}", "{p} (while p do x := 1); y := 2 {q}", "gordon"},
        {"", "{p} while p do if q then skip; skip {q}", "{p} (while p do if q then skip); skip {q}",
         "gordon"},
        {"", "{p} while p do skip {q} y := 2 {q}", "{p} (while p do skip); y := 2 {q}", "gordon"},
        {"", "⊢ p ⇔ q ⇔ r", "⊢ (p ⇔ q) ∧ (q ⇔ r)", ""},
        {"", "p → q ⇒ q", "p ⇒ q ⊢ q", "open-logic"},
        {"", "{True} skip {False}", "{⊤} skip {⊥}", "software-foundations"},
        {"", "{T} x := 1 {x = 1}", "{⊤} x := 1 {x = 1}", "gordon"},
        {"", "B ⊢ \u0412", "B ⊢ B", ""},
        {"", "p\uFE00 ⊢ p", "p ⊢ p", ""},
        {"", R"(\exists y.~Q(y))", "∃y. Q(y)", ""},
        {"", "⊢ k(k + 1) > 0", "⊢ k * (k + 1) > 0", ""},
        {"", "{p} y := 2 * y {y > old(y)}", "{y_0 = y ∧ p} y := 2 * y {y > y_0}", ""},
        {"forallx", "⊢ A ∨ B ∧ C", "⊢ (A ∨ B) ∧ C", ""},
        {"forallx", "⊢ A ∧ B → C", "⊢ A ∧ (B → C)", ""},
        {"forallx", "⊢ ∃y Gy ∧ Hy", "⊢ ∃y. (G(y) ∧ H(y))", ""},
        {"forallx", "Gy ⊢ Ga", "∀y. G(y) ⊢ G(a)", ""},
    }));
    INFO(text);
    const TypedGoal refused = typed(text, notation);
    REQUIRE(refused.ambiguous);
    INFO(refused.errorInFull().what());
    CHECK_FALSE(refused.goal.judgement);
    CHECK(refused.others.at(0).goal.judgement == saved(text, notation));
    const auto meant = std::ranges::find(
        refused.others, saved(other), [](const OtherReading& each) { return each.goal.judgement; });
    REQUIRE(meant != refused.others.end());
    CHECK((reader.empty() || std::ranges::count(meant->notations, reader) == 1));
    for (const OtherReading& offer : refused.others) {
        CHECK(typed(offer.text, notation).goal.judgement == offer.goal.judgement);
        CHECK_THAT(refused.errorInFull().what(), Contains(offer.text));
    }

    const StoredGoal stored = readStoredGoal(registry(), text, nullptr, notation);
    CHECK(stored.goal.judgement == saved(text, notation));
    CHECK(stored.ambiguity);
    if (notation.empty()) {
        CHECK(typed(text, "proof-tree-builder").goal.judgement == saved(text));
        CHECK_THAT(refused.errorInFull().what(), Contains("proof-tree-builder"));
    }
}

TEST_CASE("a name in two roles is refused") {
    const auto [calculus, text] =
        GENERATE(table<const char*, const char*>({{"lk", "P(a) ⊢ P(a, a)"},
                                                  {"lk", "⊢ ∀P. P(a)"},
                                                  {"lk", "x ⊢ x > 0"},
                                                  {"g3c", "a[0] = b ⊢ a = b"},
                                                  {"lk-gentzen", "a = b ⊢ a[0] = b[0]"}}));
    const TypedGoal refused = readTypedGoal(registry(), text, &registry().calculus(calculus), {});
    REQUIRE(refused.error);
    CHECK_THAT(refused.error->cause(), Contains(" is used "));
}

TEST_CASE("a goal with one reading is accepted") {
    const auto [notation, text] = GENERATE(table<const char*, const char*>({
        {"", "q ⊢ ∀y. q"},
        {"", "⊢ ∀y. p ⇒ q"},
        {"", "{m = Km} n := m {n = Km}"},
        {"", "⊢ ∀i. (lo ≤ i ∧ i < hi ⇒ a[i] ≤ Max)"},
        {"", "T ⇒ F, ∀x. (Rain(x) ⇒ F), At(t), Eq(p, q) ⊢ F"},
        {"", "∀x G(x) → ∃x H(x), G(x) ⊢ (∀x G(x)) → G(x)"},
        {"", "p → q ⊢ p ⇒ q"},
        {"", "`True`, ∃x `Fx` ⊢ p"},
        {"", "a < b, b ≤ c ⊢ ¬(∃x. ∀y. y ≤ x)"},
        {"", "∀x. G(x), ∃x. x < a ⊢ G(a + b)"},
        {"", "∀x. x < x + 1 ⊢ even(a)"},
        {"", "sum(a, b) = c ⊢ max = c"},
        {"", "{p} if p then skip; skip else while p do skip; skip od {p}"},
        {"", "{p} skip {old(1) = 1} where old(k) = k"},
        {"gordon", "{T} while p do x := 1; y := 2 {F}"},
        {"logitext", "⊢ ∀x. G(x) → H(x)"},
        {"forallx", "A ∧ B ∧ C ⊢ ∀x (Gx ∨ Gf(x) ∨ Ha)"},
    }));
    INFO(text);
    CHECK(typed(text, notation).goal.judgement == saved(text, notation));
}

TEST_CASE("a goal whose signs may or may not be arithmetic must name its domain") {
    const auto [text, usual] = GENERATE(table<const char*, const char*>({
        {"∀x, y. x * y = y * x ⊢ a * b = a", "integers"},
        {"¬∃x. x < x ⊢ ¬(a < a)", "integers"},
        {"⊢ (∀x. x ≤ x) ⇒ a ≤ b", "integers"},
        {"odd(n) ⊢ ¬even(n)", "any"},
        {"⊢ |a| = |b|", "any"},
    }));
    const TypedGoal refused = typed(text);
    REQUIRE(refused.others.size() == 3);
    CHECK(domainOf(refused.others[0].goal.judgement) == Symbol(usual));
    CHECK_THAT(refused.errorInFull().what(), Contains("--domain") && Contains("“any”"));
    for (const Symbol domain : {"any", "integers"}) {
        CHECK(typed(text, {}, domain).goal.judgement == withDomain(saved(text), domain));
    }
    CHECK_THAT(typed(text, {}, "reals").errorInFull().what(), Contains("there is no domain"));
}

TEST_CASE("a sign keeps its meaning whatever the goal defines, and a subscript is a subscript") {
    const std::string squared = "⊢ 2² = pow(2, 2) where pow(a, b) = a";
    CHECK(typed(squared).goal.judgement == saved("⊢ pow(2, 2) = pow'(2, 2) where pow'(a, b) = a"));
    CHECK(readStoredGoal(registry(), squared, nullptr, {}).ambiguity);
    CHECK(typed("B₂ ⊢ B_2").goal.judgement == saved("B_2 ⊢ B_2"));
    CHECK(saved("B₂ ⊢ B_2") != saved("B_2 ⊢ B_2"));
}

TEST_CASE("the mark of an old file cannot be typed into a goal, but stays when one is edited") {
    const std::string text = "⊢ fact(0) = 1 where uninterpreted";
    CHECK(typed(text).error);
    const Calculus& lk = registry().calculus("lk");
    CHECK(readTypedValue(lk, text, {}, saved(text)).goal.judgement == saved(text));
    CHECK(readTypedValue(lk, text, {}, saved("⊢ fact(0) = 1")).error);
}

TEST_CASE("a value is read with the same care, and with the names of its goal") {
    const auto value = [](std::string_view text, std::string_view goal) {
        return readTypedValue(registry().calculus("lk"), text, "formula", saved(goal));
    };
    CHECK(value("∀x. G(x) ⇒ H(x)", "⊢ p").others.size() == 2);
    CHECK(value("∀x. S(x, x')", "⊢ p").ambiguous);
    CHECK(value("∀x. S(x, x')", "⊢ G(x')").goal.judgement);
    CHECK(value("\u0412", "⊢ B").ambiguous);
    CHECK(value("n² > 0", "⊢ p where pow(a, b) = a").ambiguous);
}

TEST_CASE("a slip that leaves one reading is pointed out") {
    CHECK_THAT(typed("⊢ ∀x. G(y)").warnings.at(0).message, Contains("x does not occur"));
    CHECK_THAT(typed("⊢ ∀x. (G(x)) ∧ q").warnings.at(0).message, Contains("goes on after “∧”"));
    CHECK_THAT(typed("⊢ x > 0 ^ y > 0").errorInFull().what(), Contains("for “and”, write ∧"));
    CHECK_THAT(typed("∀ x, G x ∧ H x").errorInFull().what(), Contains("lean"));
}

TEST_CASE("every calculus's examples can be typed") {
    for (const Calculus* calculus : registry().calculi()) {
        for (const std::string& example : calculus->examples) {
            INFO(example);
            CHECK_FALSE(readTypedGoal(registry(), example, calculus, {}).error);
        }
    }
}

std::string randomText(std::mt19937& random, char sort, int depth) {
    static const std::map<char, std::vector<std::string>> forms{
        {'t',
         {"x", "y", "3", "mod", "A", "x'", "Kx", "\u0443", "f(#t)", "x(#t)", "old(#t)", "(#t - #t)",
          "(#t / #t)", "(-#t)"}},
        {'f',
         {"T",
          "A",
          "end",
          "true",
          "False",
          "Gx",
          "Sxy",
          "\u0410",
          "A(#t)",
          "R(#t, #t)",
          "AxG(#t)",
          "(#t = #t)",
          "(#t > #t)",
          "(!#f)",
          "(#f && #f)",
          "(#f || #f)",
          "(#f => #f)",
          "(#f <=> #f)",
          "(#f <=> #f)",
          "(forall x. #f)",
          "(forall x. #f)",
          "(exists y. #f)"}},
        {'c',
         {"skip", "skip", "(havoc x)", "(x := 1)", "(x := 1)", "(T := y)", "(od := 1)", "(y := x)",
          "(x := #t)", "(#c; #c)", "(#c; #c)", "(if #f then #c else #c)", "(while #f do #c)",
          "(while #f invariant #f do #c)"}}};
    constexpr std::size_t atoms = 8;
    const std::vector<std::string>& all = forms.at(sort);
    std::string text =
        all[depth == 0 ? random() % atoms : all.size() - 1 - random() % (all.size() - 5)];
    for (std::size_t at = 0; (at = text.find('#')) != std::string::npos;) {
        text.replace(at, 2, randomText(random, text[at + 1], depth - 1));
    }
    return text;
}

TEST_CASE("what is printed is never refused, and reads back the same") {
    std::mt19937 random(9); // NOLINT(cert-msc51-cpp)
    for (int round = 0; round < 200; ++round) {
        std::string text = round % 2 == 0 ? randomText(random, 'f', 4) + " |- "
                                          : "{p} " + randomText(random, 'c', 3) + " {";
        text += randomText(random, 'f', 3) + (round % 2 == 0 ? "" : "}");
        const Goal goal = registry().parseGoal(text);
        const auto check = [&](const Calculus& reader, Style style) {
            const std::string printed = printForTyping(reader.notation, goal.judgement, style);
            const TypedGoal again = readTypedValue(reader, printed, {}, {}, "integers");
            INFO(reader.notation.tables().dialect.id.str()
                 << ": " << printed << (again.error ? again.error->what() : ""));
            REQUIRE(again.goal.judgement == withDomain(goal.judgement, "integers"));
        };
        for (const Style style : {Style::Unicode, Style::Ascii, Style::Explicit}) {
            check(*goal.calculus, style);
        }
        for (const Dialect* dialect : registry().notations()) {
            check(registry().inNotation(*goal.calculus, dialect->id), Style::Unicode);
        }
    }
}

TEST_CASE("a stored goal that compares terms in Carnap's notation keeps its reading") {
    const StoredGoal stored =
        readStoredGoal(registry(), "Ax(x > 0) :|-: a <> 0", nullptr, "carnap");
    CHECK(stored.goal.judgement == registry().parseGoal("forall x. x > 0 |- a != 0").judgement);
    CHECK(stored.ambiguity);
}

TEST_CASE("a minus sign that arithmetic would cancel is not dropped in the domain any") {
    const std::string text = GENERATE("|- -0 = 0", "|- -(-5) = 5");
    const auto sidesAreEqual = [&text](Symbol domain) {
        const Expr equation = typed(text, {}, domain).goal.judgement[1][0];
        return equation[0] == equation[1];
    };
    CHECK_FALSE(sidesAreEqual("any"));
    CHECK(sidesAreEqual("integers"));
}

TEST_CASE("a comment runs to the end of its line, unless it may be a division") {
    CHECK((typed("{x > 0} // it's positive\n y := x; // x\n z := y // y again\n{z > 0}")
               .goal.judgement == typed("{x > 0} y := x; z := y {z > 0}").goal.judgement));
    for (const char* text : {"{⊤} m := (l + h) // 2\n{m ≤ h}", "{b > 0} q := a // b\n{⊤}"}) {
        CHECK_THAT(typed(text).error.value().cause(), Contains("or divide"));
    }
}

} // namespace espalier::test::readings
