#include "espalier/domain.hpp"
#include "espalier/lk_structure.hpp"
#include "plugins/z3/trusted/problem.hpp"
#include "tests/plugins/lk/checks.hpp"

#include <fmt/core.h>

namespace espalier::test::trusted {
namespace {

std::string byZ3(const std::string& goal) {
    return statusOf(replay(goal, "z3.valid"));
}

Expr read(const std::string& text, Symbol sort = "formula") {
    return registry().calculus("lk").notation.parse(text, sort);
}

smt::Language integers() {
    return {&registry(), lk::theoryOf(registry(), start("⊢ 0 = 0").goal()).shared_from_this()};
}

Verdict decidedIn(Symbol domain, const std::string& text) {
    const Expr goal = withDomain(start(text).goal(), domain);
    return registry().require<Oracle>("z3.valid").decide(goal, goal, ample());
}

} // namespace

TEST_CASE("a division stays under its own quantifier", "[z3]") {
    const std::string nested = "(if (∃y. y % 2 = 5) then 1 else 0) = 0";
    CHECK(statusOf(replay("⊢ 0 = 1", "lk.cut A=\"∀x. " + nested + "\"\nz3.valid\nz3.valid")) ==
          "invalid");
    CHECK(byZ3("⊢ ∃x. " + nested) == "complete");
    CHECK(byZ3("⊢ ∀x. ∃y. half(y) = x where half(k) = k / 2") == "complete");
}

TEST_CASE("a function of the goal is not given a value of our own", "[z3]") {
    const std::string tot = " where tot(a, n) = if n ≤ 0 then 0 else tot(a, n − 1) + a[n − 1]";
    CHECK(byZ3("⊢ tot(a[0 ↦ g(0)], 1) = 0" + tot) == "invalid");
    CHECK(byZ3("g(0) = 5 ⊢ tot(a[0 ↦ g(0)], 1) = 5" + tot) == "complete");
}

TEST_CASE("a call on numerals is worked out from the definition", "[z3]") {
    for (const char* goal :
         {"⊢ fib(90) = 2880067194370816120", "⊢ 3^4 = 81", "⊢ 2³ = 8",
          "⊢ f(300) = 45150 where f(k) = if k ≤ 0 then 0 else f(k − 1) + k",
          ("⊢ f(2, 2) = 7 where f(m, n) = if m ≤ 0 then n + 1 else if n ≤ 0 then f(m − 1, 1) "
           "else f(m − 1, f(m, n − 1))"),
          "⊢ ∀k. (0 ≤ k ∧ k < 5 ⇒ fact(k) < 100)", "⊢ gcd(1, 1) = 1 where abs(x) = 7"}) {
        INFO(goal);
        CHECK(byZ3(goal) == "complete");
    }
}

TEST_CASE("nested calls take no more room than they do in the goal", "[z3]") {
    std::string nested = "0";
    for (int i = 0; i < 40; ++i) {
        nested = fmt::format("max({}, x{})", nested, i % 3);
    }
    CHECK(byZ3("⊢ " + nested + " ≥ 0") == "complete");
    CHECK(byZ3("⊢ " + nested + " > 0") == "invalid");
}

TEST_CASE("the remainder of a product is found case by case", "[z3]") {
    for (const char* goal :
         {"⊢ (x * (x + 1)) % 2 = 0", "⊢ x² % 4 < 2", "⊢ even(n * n + n)",
          "⊢ (x * (x + 1) * (x + 2)) % 6 = 0", "odd(x), odd(y) ⊢ odd(x * y)",
          "c = i * (i − 1) ⊢ c % 2 = 0", "⊢ n * (n + 1) / 2 * 2 = n * (n + 1)"}) {
        INFO(goal);
        CHECK(byZ3(goal) == "complete");
    }
    CHECK(byZ3("⊢ (x * (x + 1)) % 4 = 0") == "invalid");
}

TEST_CASE("the laws of division are true wherever they are evaluated", "[z3]") {
    using enum smt::DivisionLaw;
    for (const smt::DivisionLaw law : {Quotient, NextQuotient, Product, Definition}) {
        const Expr formula = smt::formulaOf(law, registry());
        const auto state = registry()
                               .require<lk::FirstOrderSemantics>(lk::semanticsId)
                               .read(overIntegers({}), lk::sequent({}, {formula}), ample());
        const std::vector<Expr> names =
            collect(formula, [](Expr part) { return part.kind() == Kind::Name; });
        constexpr int size = 9;
        int failures = 0;
        std::vector<int> tuple(names.size());
        do {
            for (std::size_t i = 0; i < names.size(); ++i) {
                state->assign(names[i], tuple[i] - size / 2);
            }
            failures += state->truthOf(formula) ? 0 : 1;
        } while (lk::advance(tuple, size));
        CHECK(failures == 0);
    }
}

TEST_CASE("a wrong step on the way to Z3 is refused", "[z3]") {
    const Expr call = read("fact(n)", "term");
    const Expr all = read("∀x. x / 2 < x");
    const Expr loose = Expr::bound("term", 0);
    const Expr two = lk::numeral("2");
    const Expr named = lk::formula(lk::words().less, {smt::Premises::quotient(), loose});
    smt::Premises premises(integers(), {all});

    CHECK_THROWS_AS(premises.addLaw({read("f(n)", "term"), 0}), std::logic_error);
    CHECK_THROWS_AS(premises.addLaw({call, 99}), std::logic_error);
    CHECK_THROWS_AS(premises.addLaw({call, 0, {{call, two}}}), std::logic_error);
    CHECK_THROWS_AS(premises.addLaw({call, 0, {{call[0], loose}}}), std::logic_error);
    CHECK_THROWS_AS(premises.addInstance(all, loose), std::logic_error);
    CHECK_THROWS_AS(premises.addInstance(read("p"), two), std::logic_error);
    CHECK_THROWS_AS(premises.nameDivision(all, named, loose, lk::numeral("3")), std::logic_error);
    CHECK_THROWS_AS(premises.nameDivision(all, named, two, two), std::logic_error);
    CHECK(premises.facts().size() == 1);
    CHECK_NOTHROW(premises.nameDivision(all, named, loose, two));

    premises.addInstance(all, lk::reservedName("witness", 0));
    CHECK_THROWS_AS(premises.addWitness(all), std::logic_error);
    CHECK_THROWS_AS(smt::Premises({&registry()}, {}).addLaw(smt::DivisionLaw::Product, {}),
                    std::logic_error);
}

TEST_CASE("a contradiction proves only the sequent that it came from", "[z3]") {
    const Expr goal = start("⊢ 0 < 1").goal();
    const auto context = smt::Context::make();
    const smt::Finding finding =
        smt::Problem(*context, smt::Premises(integers(), smt::denialOf(goal))).check({});
    REQUIRE(finding.contradiction);
    CHECK(finding.contradiction->proves(goal, integers()));
    CHECK(!finding.contradiction->proves(goal, {&registry()}));
    CHECK(!finding.contradiction->proves(start("⊢ 1 < 0").goal(), integers()));
}

TEST_CASE("results of division by zero are chosen, and then evaluated", "[z3]") {
    for (const char* goal : {"⊢ 1 / 0 = 2 / 0", "⊢ x / 0 = x % 0", "∀x. x / 0 = 5 ⊢"}) {
        INFO(goal);
        CHECK_THAT(judged(goal, overIntegers({})), Catch::StartsWith("falsifies: this rests on"));
    }
    CHECK_THAT(judged("⊢ (∀k. f(k) = 0), ¬(∀k. f(k) = 0) where f(k) = k / 0", overIntegers({})),
               !Catch::StartsWith("falsifies"));
}

TEST_CASE("in the domain any, numerals, orders and arithmetic are plain symbols", "[z3]") {
    for (const char* goal : {"⊢ 0 ≠ 1", "x < y, y < z ⊢ x < z", "x ≤ y ⊢ y ≥ x", "⊢ x + y = y + x",
                             "⊢ max(x, 0) ≥ 0", "⊢ a[i ↦ 1][i] = 1", "⊢ x / 1 = x % 1 + x − 0"}) {
        INFO(goal);
        CHECK(decidedIn("integers", goal).answer == Verdict::Answer::Valid);
        const Verdict verdict = decidedIn("any", goal);
        INFO(verdict.note);
        REQUIRE(verdict.answer == Verdict::Answer::Refuted);
        CHECK(verdict.countermodel->domain);
    }
    CHECK(decidedIn("any", "1 < 2, x = 1 ⊢ (if p then x else 1) < 2").answer ==
          Verdict::Answer::Valid);
    CHECK(decidedIn("integers", "⊢ ∃x, y. x ≠ y").answer == Verdict::Answer::Valid);
}

TEST_CASE("what only the integers give a meaning is refused in the domain any", "[z3]") {
    for (const auto& [goal, cause] : Values{{"∀x. x + −x = 0 ⊢ 0 + 0 = 0", "minus sign"},
                                            {"⊢ P(−1)", "minus sign"},
                                            {"⊢ f(0) = 0 where f(k) = k", "a definition"},
                                            {"{⊤} skip {0 < 1}", "a triple"}}) {
        const Proof proof = start(goal);
        CHECK_THROWS_WITH(proof.calculus().inDomain(proof.goal(), "any"), Contains(cause));
    }
}

} // namespace espalier::test::trusted
