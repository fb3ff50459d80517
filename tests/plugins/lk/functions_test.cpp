#include "espalier/documents.hpp"
#include "espalier/lk_signature.hpp"
#include "espalier/lk_structure.hpp"
#include "espalier/lk_theory.hpp"
#include "espalier/proof_file.hpp"
#include "tests/plugins/lk/checks.hpp"

#include <numeric>
#include <random>

namespace espalier::test::functions {
namespace {

std::string byZ3(const std::string& goal) {
    return statusOf(replay(goal, "z3.valid"));
}

std::unique_ptr<lk::Structure> structureFor(Expr formula, const Values& values = {}) {
    return registry()
        .require<lk::FirstOrderSemantics>(lk::semanticsId)
        .read(overIntegers(values), lk::sequent({}, {formula}), ample());
}

Expr parsed(const std::string& text, Symbol sort) {
    return registry().calculus("lk").notation.parse(text, sort);
}

} // namespace

TEST_CASE("the usual functions have their usual values", "[functions]") {
    const auto numbers = structureFor(parsed("a[0] = 0", "formula"), {{"a", "[3, 1, 3, 7]"}});
    const auto value = [&](const std::string& term) {
        return numbers->valueOf(parsed(term, "term")).str();
    };
    for (int x = -7; x <= 7; ++x) {
        for (int y = -7; y <= 7; ++y) {
            const std::string both = "(" + std::to_string(x) + ", " + std::to_string(y) + ")";
            CHECK(value("gcd" + both) + value("min" + both) + value("max" + both) ==
                  std::to_string(std::gcd(x, y)) + std::to_string(std::min(x, y)) +
                      std::to_string(std::max(x, y)));
        }
    }
    for (const auto& [term, expected] : Values{{"|−4|", "4"},
                                               {"5!", "120"},
                                               {"fact(−2)", "1"},
                                               {"2^10", "1024"},
                                               {"−3^2", "-9"},
                                               {"2^3^2", "512"},
                                               {"pow(7, −1)", "1"},
                                               {"4² + 2³", "24"},
                                               {"fib(−1)", "0"},
                                               {"fib(90)", "2880067194370816120"},
                                               {"sum(a, 1, 4)", "11"},
                                               {"sum(a, 3, 1)", "0"},
                                               {"count(a, 0, 4, 3)", "2"},
                                               {"sum(a[1 ↦ 10], 0, 2)", "13"},
                                               {"sum(a, 0, 20000)", "14"},
                                               {"if even(−2) ∧ odd(−3) then 1 else 0", "1"}}) {
        INFO(term);
        CHECK(value(term) == expected);
    }
}

TEST_CASE("every lemma is in the docs, and is true wherever it is evaluated", "[functions]") {
    std::mt19937 random(1);
    int lemmas = 0;
    for (const Function& function : registry().calculus("lk").notation.functions()) {
        // Each definition would be accepted from a user too.
        CHECK_NOTHROW(start("⊢ 0 = 0 where " + function.definition));
        for (const std::string& text : function.lemmas) {
            const Expr lemma = parsed(text, "formula");
            const auto state = structureFor(lemma, {{"a[x]", "(x * x + 2 * x) % 5 − 1"}});
            int failures = 0;
            for (int trial = 0; trial < 3'000; ++trial) {
                for (const Expr name : collect(lemma, [](Expr part) {
                         return part.kind() == Kind::Name && part.head() != "a";
                     })) {
                    state->assign(name, static_cast<int>(random() % 16) - 6);
                }
                failures += state->truthOf(lemma) ? 0 : 1;
            }
            INFO(text);
            CHECK(failures == 0);
            CHECK_THAT(readTextFile(sourceFolder() / "docs" / "programs.md"),
                       Contains("`" + text + "`"));
            ++lemmas;
        }
    }
    CHECK(lemmas > 30);
}

TEST_CASE("a definition is accepted only if it is shown to end", "[functions]") {
    for (const char* good :
         {"f(k) = if k ≤ 0 then 0 else f(k − 1) + k", "f(k, n) = if k ≥ n then 0 else f(k + 2, n)",
          "f(k) = if k ≤ 1 then 0 else 1 + f(k / 2)",
          "f(k) = if k = 0 then 0 else if k > 0 then f(k − 1) else f(k + 1)",
          "f(m, n) = if m ≤ 0 then n + 1 else if n ≤ 0 then f(m − 1, 1) else f(m − 1, f(m, n − 1))",
          "P(a, n) ⇔ n ≤ 1 ∨ a[n − 2] ≤ a[n − 1] ∧ P(a, n − 1)",
          "g(k) = f(k) + 1; f(k) = max(k, 0)", "N() = 7"}) {
        CHECK_NOTHROW(start(std::string("⊢ 0 = 0 where ") + good));
    }
    for (const auto& [bad, cause] :
         Values{{"f(k) = f(k) + 1", "not shown to end"},
                {"f(k) = if k = 0 then 0 else f(k − 1)", "negative"},
                {"f(k) = if k < 0 then 0 else f(k / 2) + 1", "not shown to end"},
                {"f(x, y) = if x ≤ 0 then 0 else f(x % y, y) + 1", "not shown to end"},
                {"f(x, y) = if x ≤ 0 ∨ y ≤ 0 then 0 else f(x − 1, y + 1) + f(x + 1, y − 1)",
                 "not shown to end"},
                {"P(k) ⇔ ¬P(k)", "not shown to end"},
                {"P(k) ⇔ (∀j. (j ≤ k ⇒ ¬P(j)))", "not shown to end"},
                {"f(k) = n", "not one of its parameters"},
                {"f(k) = g(k)", "not defined"},
                {"f(k) = _t", "not one of its parameters"},
                {"f(k) = g(k) + 1; g(k) = f(k)", "each other"},
                {"f(k) = 0; f(k) = 1", "twice"},
                {"f(0) = 1", "different names"},
                {"f(k, k) = k", "different names"},
                {"N = 7", "no definition"},
                {"f(a) = a + a[0]", "both as an array and as a number"}}) {
        CHECK_THROWS_WITH(start("⊢ 0 = 0 where " + bad), Contains(cause));
    }
    CHECK_THROWS_WITH(start("⊢ f(1, 2) = 0 where f(k) = k"), Contains("not used as it is defined"));
    CHECK_THROWS_WITH(start("{⊤} a[0] := 1; a := b {⊤}"),
                      Contains("both as an array and as a number"));
    CHECK_THROWS_WITH(start("⊢ f(1) = 1 where f(k) = k", "lj"),
                      Contains("no rule that uses definitions"));
    CHECK_THROWS_WITH(start("⊢ ∀a. a[0] = 0"), Contains("range over the integers"));
}

TEST_CASE("the error for a refused definition gives the place where it starts", "[functions]") {
    for (const auto& [goal, place] :
         Values{{"|- 0 = 0 where f(k) = f(k)", "line 1, column 16:"},
                {"|- 0 = 0 where f(k) = k; g(k) = n", "line 1, column 26:"},
                {"|- 0 = 0 where f(k) = k; f(k) = k", "line 1, column 26:"},
                {"|- 0 = 0 where f(k) = k; N = 7", "line 1, column 26:"},
                {"|- 0 = 0 where f(k) = g(k); g(k) = g(k)", "line 1, column 29:"},
                {"|- 0 = 0 where f(k) = g(k) + n; g(k) = k", "line 1, column 16:"},
                {"{x = 0 and ⊤} skip {⊤} where f(k) = f(k)", "line 1, column 30:"},
                {"[true] skip [true] where f(k) = f(k)", "line 1, column 26:"},
                {"{true} skip {true}\nwhere f(k) = k;\n  g(k) = g(k)", "line 3, column 3:"}}) {
        CHECK_THROWS_WITH(registry().parseGoal(goal), Contains(place));
    }
    // In a file, the goal follows the word "goal" on line 2.
    CHECK_THROWS_WITH(start("|- 0 = 0 where f(k) = f(k)"), Contains("line 2, column 21:"));
}

TEST_CASE("Z3 knows arrays and functions, and refutes only by their true values", "[functions]") {
    for (const char* valid :
         {"⊢ gcd(12, 18) = 6", "x = 5 ⊢ x! = 120", "n ≥ 0 ⊢ fact(n + 1) = (n + 1) * fact(n)",
          "y > 0 ⊢ gcd(x, y) = gcd(y, x % y)", "⊢ max(x, 0) ≥ x", "i ≠ j ⊢ a[i ↦ 1][j] = a[j]",
          "⊢ sum(a, 0, 2) = a[0] + a[1]", "i ≥ n ⊢ count(a[i ↦ 0], 0, n, v) = count(a, 0, n, v)",
          "⊢ f(3) = 6 where f(k) = if k ≤ 0 then 0 else f(k − 1) + k"}) {
        INFO(valid);
        CHECK(byZ3(valid) == "complete");
    }
    for (const char* invalid :
         {"⊢ gcd(x, 6) = 1", "⊢ ∀k. fact(k) < 100", "⊢ a[i ↦ 1][j] = a[j]",
          "n > 0 ⊢ sum(a, 0, n) = a[0]", "⊢ max(3, 1) = 3 where max(x, y) = x + y"}) {
        INFO(invalid);
        const Proof proof = start(invalid);
        const Verdict verdict =
            registry().require<Oracle>("z3.valid").decide(proof.goal(), proof.goal(), ample());
        REQUIRE(verdict.countermodel);
        CHECK(judged(invalid, *verdict.countermodel) == "falsifies");
    }
    CHECK_THAT(judged("⊢ gcd(1, 1) = 1", overIntegers({{"gcd(1, 1)", "5"}})),
               failsBecause("names nothing"));
    // Away from the integers, the names are anyone's.
    CHECK(byZ3("⊢ max(x, y) = max(y, x)") == "invalid");
}

TEST_CASE("a countermodel says so if it rests on a name that only looks defined", "[functions]") {
    const Countermodel zeros = overIntegers({});
    CHECK_THAT(judged("{⊤} x := factorial(3) {x = 6}", zeros),
               Catch::StartsWith("falsifies: the name factorial has no definition") &&
                   Contains("fact, pow"));
    CHECK_THAT(judged("⊢ max(1, 2, 3) = 3", zeros), Contains("only as the term max(x, y)"));
    CHECK_THAT(judged("⊢ max(x, x) = x", {2, {{"x", "1"}}}),
               Contains("does not speak of the integers"));
    CHECK(judged("⊢ f(1) = 3", zeros) == "falsifies");
    CHECK(judged("⊢ max(1, 2) = three(0) where three(k) = 3", zeros) == "falsifies");
}

TEST_CASE("unfolding assumes one case of a definition, and nothing else", "[functions]") {
    const std::string f = " where f(k) = if k ≤ 0 then 0 else f(k − 1) + k";
    checkRules("functions",
               {{"functions.induction n=n t=1 k=k",
                 "q ⊢ P(n, 0)",
                 {"q ⊢ P(1, 0)", "q, 1 ≤ k, k < n, P(k, 0) ⊢ P(k + 1, 0)", "q, n < 1 ⊢ P(n, 0)"},
                 "q ⊢ P(n)"},
                {R"x(functions.unfold-r E="¬(n ≤ 0) ⇒ f(n) = f(n − 1) + n")x",
                 "⊢ f(n) ≥ 0" + f,
                 {"¬(n ≤ 0) ⇒ f(n) = f(n − 1) + n ⊢ f(n) ≥ 0"},
                 "⊢ f(n) ≥ 0"},
                {R"x(functions.unfold-l E="i = 0 ⇒ a[0 ↦ 5][i] = 5")x",
                 "a[0 ↦ 5][i] = 1 ⊢",
                 {"a[0 ↦ 5][i] = 1, i = 0 ⇒ a[0 ↦ 5][i] = 5 ⊢"},
                 "a[1 ↦ 5][i] = 1 ⊢"}});
    checkRefuses("⊢ f(n) ≥ 0" + f, R"x(functions.unfold-r E="f(n) = f(n − 1) + n")x", "not a case");
    checkRefuses("⊢ ∀n. f(n) ≥ 0" + f, R"x(functions.unfold-r E="n ≤ 0 ⇒ f(n) = 0")x",
                 "nothing to unfold");
    checkRefuses("k > 0 ⊢ P(n)", "functions.induction n=n t=0 k=k");
    checkRefuses("⊢ P(max(x, y))", R"x(functions.unfold-r E="x ≥ y ⇒ max(x, y) = x")x");
}

TEST_CASE("a file of version 1 keeps its verdicts, and its version", "[functions]") {
    Scratch scratch;
    const auto reread = [&scratch](const std::string& text) {
        const Document document = openDocument(registry(), scratch.write("f.proof", text));
        CHECK(writeProofFile(document) == text);
        Verdicts verdicts;
        return statusName(
            check(registry(), document[0], {}, verdicts, std::chrono::minutes(2)).status);
    };
    const std::string leaf = "\ncalculus lk\ngoal |- max(1, 2) = 2\nz3.valid (0)\n";
    CHECK(reread("espalier 1" + leaf) == "invalid");
    CHECK(reread("espalier 2" + leaf) == "complete");
    CHECK_THAT(writeProofFile(Document{{start("{x > 0} x := x + 1 {x > 1}")}}),
               Catch::StartsWith("espalier 1"));
    CHECK_THAT(writeProofFile(Document{{start("{⊤} a[0] := 1 {⊤}")}}),
               Catch::StartsWith("espalier 2"));
    // The new words are still names wherever they were.
    CHECK_NOTHROW(start("{where > variant} while variant > 0 do where := variant {where = 0}"));
}

TEST_CASE("brackets in a definition are not taken for the postcondition", "[functions]") {
    const Expr plain = start("[⊤] x := f(a) [x = a[0]] where f(b) = b[0]").goal();
    CHECK(start("[⊤] x := f(a) [x = a[0]] where (f(b) = b[0])").goal() == plain);
    CHECK_NOTHROW(start("[⊤] where := a[0] [where = a[0]]"));
    CHECK_NOTHROW(start("[⊤] where[0] := 1 [where[0] = 1]"));
}

} // namespace espalier::test::functions
