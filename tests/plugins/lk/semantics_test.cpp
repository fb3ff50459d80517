#include "espalier/platform.hpp"
#include "tests/plugins/lk/checks.hpp"

namespace espalier::test {

TEST_CASE("each connective has its truth table", "[lk]") {
    // The digits are the values for p q = 00, 01, 10, 11.
    const Values tables{{"p ∧ q", "0001"}, {"p ∨ q", "0111"}, {"p ⇒ q", "1101"}, {"p ⇔ q", "1001"},
                        {"¬p", "1100"},    {"⊤", "1111"},     {"⊥", "0000"}};
    for (const auto& [formula, expected] : tables) {
        for (const std::optional<int> domain : {std::optional(1), std::optional<int>()}) {
            std::string actual;
            for (const char* p : {"false", "true"}) {
                for (const char* q : {"false", "true"}) {
                    const Evaluation result =
                        evaluated(formula + " ⊢", {domain, {{"p", p}, {"q", q}}});
                    actual += result.rows.at(0).actual.value() ? '1' : '0';
                }
            }
            CHECK(actual == expected);
        }
    }
}

TEST_CASE("a countermodel makes the left true and the right false", "[lk]") {
    CHECK(judged("p ⇒ q ⊢ q ⇒ p", {1, {{"q", "true"}}}) == "falsifies");
    CHECK_THAT(judged("p ⇒ q ⊢ q ⇒ p", {1, {{"p", "true"}}}), failsBecause("p ⇒ q is false"));
    CHECK_THAT(judged("p ⇒ q ⊢ q ⇒ p", {1, {}}), failsBecause("q ⇒ p is true"));
    CHECK_THAT(judged("p ⊢", {1, {{"P", "true"}}}), failsBecause("P names nothing"));
    CHECK(judged("⊢", {1, {}}) == "falsifies");
}

TEST_CASE("quantifiers range over the elements of a finite model", "[lk]") {
    const std::string swap = "∀x. ∃y. R(x, y) ⊢ ∃y. ∀x. R(x, y)";
    CHECK(judged(swap, {2, {{"R(0, 1)", "true"}, {"R(1,0)", "true"}}}) == "falsifies");
    CHECK_THAT(judged(swap, {3, {{"R(0, 1)", "true"}, {"R(1, 0)", "true"}}}), failsBecause("∀x"));
    CHECK_THAT(judged(swap, {2, {{"R(x, y)", "y = 1"}}}), failsBecause("∃y"));
    CHECK(judged(swap, {50, {{"R(x, y)", "x = y"}}}) == "falsifies");
    CHECK(judged("⊢ ∃x. f(x) = x", {3, {{"f(x)", "(x + 1) % 3"}}}) == "falsifies");
    CHECK(judged("⊢ ∃x, y. x ≠ y", {1, {}}) == "falsifies");
}

TEST_CASE("one name can be a proposition, a term and a function", "[lk]") {
    CHECK(judged("p, Q(p) ⊢ Q(p(p))",
                 {2, {{"p?", "true"}, {"p", "1"}, {"Q(1)", "true"}, {"p(1)", "0"}}}) ==
          "falsifies");
    CHECK_THAT(judged("p, Q(p) ⊢", {2, {{"p", "true"}}}), failsBecause("ends in ?"));
}

TEST_CASE("a malformed model fails, and says which entry is at fault", "[lk]") {
    const std::string goal = "P(a) ⊢ P(f(a))";
    CHECK_THAT(judged(goal, {0, {}}), failsBecause("elements"));
    CHECK_THAT(judged(goal, {2, {{"a", "2"}}}), failsBecause("for a: 2 is not in the domain"));
    CHECK_THAT(judged(goal, {2, {{"a", "-1"}}}), failsBecause("not in the domain"));
    CHECK_THAT(judged(goal, {2, {{"a", "4294967296"}}}), failsBecause("not in the domain"));
    CHECK_THAT(judged(goal, {2, {{"P(5)", "true"}}}), failsBecause("not in the domain"));
    CHECK_THAT(judged(goal, {2, {{"P(0)", "1"}}}), failsBecause("true or false"));
    CHECK_THAT(judged(goal, {2, {{"a", "0"}, {"a", "1"}}}), failsBecause("two different"));
    CHECK_THAT(judged(goal, {2, {{"f(x)", "x + 1"}}}), failsBecause("yields 2"));
    CHECK_THAT(judged(goal, {2, {{"f(x)", "f(x)"}}}), failsBecause("only the key's variables"));
    CHECK_THAT(judged(goal, {2, {{"f(x)", "1 / x"}}}), failsBecause("divides by zero"));
    CHECK_THAT(judged(goal, {2, {{"((", "1"}}}), failsBecause("the entry for (("));
}

TEST_CASE("a goal about the integers takes no finite model", "[lk]") {
    CHECK_THAT(judged("⊢ 0 < 1", {1, {}}), failsBecause("integers"));
    CHECK_THAT(judged("⊢ ∃x, y. x < y", {1, {}}), failsBecause("integers"));
    const Proof proof = replay("0 = 0 ⊢ ∃x, y. x ≠ y", "lk.weaken-l");
    CHECK(evaluate(registry(), proof, proof.holes().at(0), {1, {}}, ample()).result ==
          Evaluation::Result::Fails);
}

TEST_CASE("arithmetic is exact, and a remainder is never negative", "[lk]") {
    for (const std::string fact :
         {"7 / 2 = 3", "-7 / 2 = -4", "7 / -2 = -3", "-7 / -2 = 4", "7 % 2 = 1", "-7 % 2 = 1",
          "7 % -2 = 1", "-7 % -2 = 1", "-6 % 3 = 0", "1 - (2 - 3) = 2", "-(1 + 1) < -1", "010 = 10",
          "1 ≤ 1 ∧ 1 ≥ 1 ∧ ¬(1 < 1) ∧ ¬(1 > 1)",
          "4294967296 * 4294967296 * 4294967296 = 79228162514264337593543950336"}) {
        INFO(fact);
        CHECK(judged(fact + " ⊢", overIntegers({})) == "falsifies");
        CHECK(statusOf(replay("⊢ " + fact, "z3.valid")) == "complete");
    }
}

TEST_CASE("over the integers a symbol is given by points, then by a formula", "[lk]") {
    const Countermodel model =
        overIntegers({{"f(0)", "5"}, {"f(x)", "if x < 0 then -x else x + 1"}});
    CHECK(judged("f(0) = 5, f(1) = 2, f(-3) = 3, g(4) = 0 ⊢", model) == "falsifies");
    CHECK(evaluated("f(0) = 5 ⊢", model).oracles.empty());
    CHECK(judged("∀x. f(x) > x ⊢ ∃x. f(x) < 1", model) == "falsifies");
    CHECK(evaluated("∀x. f(x) > x ⊢", model).oracles == std::vector<Symbol>{"z3"});
    CHECK_THAT(judged("∀x. f(x) > x ⊢", overIntegers({{"f(0)", "5"}})), failsBecause("is false"));
}

TEST_CASE("without Z3 a quantifier over the integers is undecided", "[lk]") {
    const Registry without({platform::installedPlugins()}, {"z3"});
    const Goal goal = without.parseGoal("⊢ ∀x. x > 0");
    const Evaluation result =
        evaluate(without, Proof(*goal.calculus, goal.judgement), Proof::root, {}, ample());
    CHECK(result.result == Evaluation::Result::Undecided);
    CHECK_THAT(result.message, Contains("z3 plugin"));
}

TEST_CASE("division by zero yields some integer, the same one throughout", "[lk]") {
    CHECK_THAT(judged("⊢ 1 / x = 0", overIntegers({})),
               Contains("falsifies") && Contains("division by zero"));
    CHECK_THAT(judged("⊢ 1 / x = 1 / x", overIntegers({})), failsBecause("whatever"));
    CHECK_THAT(judged("1 / 0 = 3 ⊢ 1 / x > 2", overIntegers({})), failsBecause("whatever"));
    CHECK(judged("⊢ x ≠ 0 ∧ 1 / x = 1", overIntegers({})) == "falsifies");
}

TEST_CASE("evaluating a huge model stops when it is cancelled", "[lk]") {
    const Deadline cancelled = ample();
    cancelled.cancel();
    const Evaluation result = evaluate(registry(), start("⊢ ∀x, y. (R(x, y) ⇒ R(y, x))"),
                                       Proof::root, {1'000'000, {}}, cancelled);
    CHECK(result.result == Evaluation::Result::Undecided);
    CHECK_THAT(result.message, Contains("cancelled"));
}

TEST_CASE("a blank model has a key for each value that the goal needs", "[lk]") {
    const auto& semantics = registry().require<Semantics>("lk.first-order");
    const Expr pure = start("P(a) ⊢ q").goal();
    CHECK(semantics.blank(pure, pure, 2).values ==
          Values{{"P(0)", "false"}, {"P(1)", "false"}, {"a", "0"}, {"q", "false"}});
    const Expr arithmetic = start("⊢ f(a) > 0").goal();
    CHECK(
        (semantics.blank(arithmetic, arithmetic, 2) == overIntegers({{"f(x)", "0"}, {"a", "0"}})));
}

} // namespace espalier::test
