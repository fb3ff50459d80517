#include "tests/plugins/calculi/rule_cases.hpp"

namespace espalier::test {

TEST_CASE("each rule of ML's evaluation applies, and refuses") {
    const std::vector<RuleCase> cases{
        {"⊢ -3 evalto -3", "ml-eval.int (0)", ""},
        {"⊢ 3 evalto 4", "ml-eval.int (0)", "refused: the value of 3 is 3, not 4"},
        {"⊢ 1 + 2 evalto 3", "ml-eval.int (0)", "refused: 1 + 2 is not an integer"},
        {"⊢ true evalto true", "ml-eval.bool (0)", ""},
        {"⊢ true evalto false", "ml-eval.bool (0)", "refused: is true, not false"},
        {"x = 1, y = 3, x = 2 ⊢ x evalto 2", "ml-eval.var (0)", ""},
        {"x = 1, x = 2 ⊢ x evalto 1", "ml-eval.var (0)", "refused: has 2, not 1"},
        {"f = (y = 1)[fun x -> y] ⊢ y evalto 1", "ml-eval.var (0)", "refused: y is not bound"},
        {"⊢ 1 + 2 evalto 3", "ml-eval.plus i₁=1 i₂=2 (3)",
         "⊢ 1 evalto 1 | ⊢ 2 evalto 2 | 1 plus 2 is 3"},
        {"⊢ 1 - 2 evalto 3", "ml-eval.plus i₁=1 i₂=2 (3)", "refused: "},
        {"⊢ 1 - 2 evalto -1", "ml-eval.minus i₁=1 i₂=2 (3)",
         "⊢ 1 evalto 1 | ⊢ 2 evalto 2 | 1 minus 2 is -1"},
        {"⊢ 1 * 2 evalto -1", "ml-eval.minus i₁=1 i₂=2 (3)", "refused: "},
        {"⊢ 1 * 2 evalto 2", "ml-eval.times i₁=1 i₂=2 (3)",
         "⊢ 1 evalto 1 | ⊢ 2 evalto 2 | 1 times 2 is 2"},
        {"⊢ 1 * 2 + 3 evalto 5", "ml-eval.times i₁=1 i₂=5 (3)", "refused: "},
        {"⊢ 1 < 2 evalto true", "ml-eval.lt i₁=1 i₂=2 (3)",
         "⊢ 1 evalto 1 | ⊢ 2 evalto 2 | 1 less than 2 is true"},
        {"⊢ 1 + 2 evalto true", "ml-eval.lt i₁=1 i₂=2 (3)", "refused: "},
        {"⊢ if a then b else c evalto 1", "ml-eval.if-true (2)", "⊢ a evalto true | ⊢ b evalto 1"},
        {"⊢ 1 + (if a then b else c) evalto 1", "ml-eval.if-true (2)", "refused: "},
        {"⊢ if a then b else c evalto 1", "ml-eval.if-false (2)",
         "⊢ a evalto false | ⊢ c evalto 1"},
        {"⊢ false evalto 1", "ml-eval.if-false (2)", "refused: "},
        {"x = 0 ⊢ let x = a in b evalto 1", "ml-eval.let v₁=2 (2)",
         "x = 0 ⊢ a evalto 2 | x = 0, x = 2 ⊢ b evalto 1"},
        {"⊢ let rec f = fun x -> x in b evalto 1", "ml-eval.let v₁=2 (2)", "refused: "},
        {"y = 1 ⊢ fun x -> y evalto (y = 1)[fun x -> y]", "ml-eval.fun (0)", ""},
        {"y = 1 ⊢ fun x -> x evalto ()[fun x -> x]", "ml-eval.fun (0)", "refused: "},
        {"⊢ fun x -> x evalto ()[fun y -> y]", "ml-eval.fun (0)", "refused: "},
        {"y = 1 ⊢ f a evalto 0", "ml-eval.app E₂=\"y = 2\" x=x e₀=y v₂=3 (3)",
         "y = 1 ⊢ f evalto (y = 2)[fun x -> y] | y = 1 ⊢ a evalto 3 | y = 2, x = 3 ⊢ y evalto 0"},
        {"⊢ f a evalto 0", "ml-eval.app E₂={} x=1 e₀=y v₂=3 (3)", "refused: needs a variable"},
        {"⊢ let rec f = fun x -> a in b evalto 0", "ml-eval.let-rec",
         "f = ()[rec f = fun x -> a] ⊢ b evalto 0"},
        {"⊢ let f = fun x -> a in b evalto 0", "ml-eval.let-rec", "refused: "},
        {"⊢ g a evalto 0", "ml-eval.app-rec E₂={} x=f y=n e₀=b v₂=3 (3)",
         "⊢ g evalto ()[rec f = fun n -> b] | ⊢ a evalto 3 | f = ()[rec f = fun n -> b], n = 3 ⊢ b "
         "evalto 0"},
        {"⊢ g evalto 0", "ml-eval.app-rec E₂={} x=f y=n e₀=b v₂=3 (3)", "refused: "},
        {"⊢ [] evalto []", "ml-eval.nil (0)", ""},
        {"⊢ [] evalto 0", "ml-eval.nil (0)", "refused: "},
        {"⊢ a :: b evalto 1 :: []", "ml-eval.cons (2)", "⊢ a evalto 1 | ⊢ b evalto []"},
        {"⊢ a :: b evalto []", "ml-eval.cons (2)", "refused: "},
        {"⊢ match l with [] -> a | x :: y -> b evalto 0", "ml-eval.match-nil (2)",
         "⊢ l evalto [] | ⊢ a evalto 0"},
        {"⊢ [] evalto []", "ml-eval.match-nil (2)", "refused: "},
        {"⊢ match l with [] -> a | x :: y -> b evalto 0", "ml-eval.match-cons v₁=1 v₂=[] (2)",
         "⊢ l evalto 1 :: [] | x = 1, y = [] ⊢ b evalto 0"},
        {"⊢ a :: b evalto 0", "ml-eval.match-cons v₁=1 v₂=[] (2)", "refused: "},
        {"-2 plus 5 is 3", "ml-eval.b-plus (0)", ""},
        {"1 plus true is 1", "ml-eval.b-plus (0)", "refused: true is not a numeral"},
        {"2 minus 5 is -3", "ml-eval.b-minus (0)", ""},
        {"2 minus 5 is 3", "ml-eval.b-minus (0)", "refused: is -3, not 3"},
        {"4294967296 times 4294967296 is 18446744073709551616", "ml-eval.b-times (0)", ""},
        {"2 times 5 is 7", "ml-eval.b-times (0)", "refused: is 10, not 7"},
        {"-10 less than -9 is true", "ml-eval.b-lt (0)", ""},
        {"9 less than 10 is true", "ml-eval.b-lt (0)", ""},
        {"0 less than -1 is false", "ml-eval.b-lt (0)", ""},
        {"2 less than 2 is true", "ml-eval.b-lt (0)", "refused: 2 < 2 is false"},
        {"[] less than 2 is false", "ml-eval.b-lt (0)", "refused: [] is not an integer"},
    };
    checkRules("ml-eval", {{"ml-eval", cases}});
}

TEST_CASE("each rule of ML's typing applies, and refuses") {
    const std::string both = "⊢ a : int | ⊢ b : int";
    const std::string identity = "⊢ let f = a in b : int";
    const std::vector<RuleCase> cases{
        {"⊢ 3 : int", "ml-types.int (0)", ""},
        {"⊢ true : int", "ml-types.int (0)", "refused: true is not an integer"},
        {"⊢ false : bool", "ml-types.bool (0)", ""},
        {"⊢ 0 : bool", "ml-types.bool (0)", "refused: 0 is neither true nor false"},
        {"f : 'a. 'a -> 'a ⊢ f : int -> int", "ml-types.var σ=\"'b. 'b -> 'b\" (0)", ""},
        {"f : 'a. 'a -> 'a ⊢ f : int -> bool", "ml-types.var σ=\"'a. 'a -> 'a\" (0)",
         "refused: is no instance"},
        {"f : 'a. 'a -> 'b ⊢ f : int -> int", "ml-types.var σ=\"'a. 'a -> 'b\" (0)",
         "refused: is no instance"},
        {"f : 'a. 'a ⊢ f : 'b. 'b", "ml-types.var σ=\"'a. 'a\" (0)", "refused: is a scheme"},
        {"x : int, x : bool ⊢ x : int", "ml-types.var σ=int (0)", "refused: has bool, not int"},
        {"x : 'a ⊢ x : int", "ml-types.var σ='a (0)", "refused: has the type 'a, not int"},
        {"⊢ a + b : int", "ml-types.plus (2)", both},
        {"⊢ a + b : bool", "ml-types.plus (2)", "refused: "},
        {"⊢ a - b : int", "ml-types.minus (2)", both},
        {"⊢ a - b : 'a", "ml-types.minus (2)", "refused: "},
        {"⊢ a * b : int", "ml-types.times (2)", both},
        {"⊢ a * b : int list", "ml-types.times (2)", "refused: "},
        {"⊢ a < b : bool", "ml-types.lt (2)", both},
        {"⊢ a < b : int", "ml-types.lt (2)", "refused: "},
        {"⊢ if c then a else b : int", "ml-types.if (3)", "⊢ c : bool | " + both},
        {"⊢ c : int", "ml-types.if (3)", "refused: "},
        {identity, "ml-types.let τ₁=\"'a -> 'b\" σ=\"'c. 'c -> 'b\" (2)",
         "⊢ a : 'a -> 'b | f : 'c. 'c -> 'b ⊢ b : int"},
        {"x : 'a " + identity, "ml-types.let τ₁='a σ=\"'a. 'a\" (2)",
         "refused: 'a is free in the context"},
        {identity, "ml-types.let τ₁=\"'a -> 'a\" σ=\"'a 'b. 'a -> 'b\" (2)",
         "refused: with some of its type variables bound"},
        {identity, "ml-types.let τ₁=\"'a -> 'a\" σ=\"'b. 'a -> 'b\" (2)",
         "refused: with some of its type variables bound"},
        {identity, "ml-types.let τ₁=int σ=\"'a. 'a\" (2)",
         "refused: with some of its type variables bound"},
        {"⊢ fun x -> a : int -> bool", "ml-types.abs", "x : int ⊢ a : bool"},
        {"⊢ fun x -> x x : ('a. 'a) -> int", "ml-types.abs", "refused: is a scheme"},
        {"⊢ f a : bool", "ml-types.app τ₁=int (2)", "⊢ f : int -> bool | ⊢ a : int"},
        {"⊢ f : bool", "ml-types.app τ₁=int (2)", "refused: "},
        {"⊢ let rec f = fun x -> a in b : int",
         "ml-types.let-rec τ₁='a τ₂=int σ=\"'a. 'a -> int\" (2)",
         "f : 'a -> int, x : 'a ⊢ a : int | f : 'a. 'a -> int ⊢ b : int"},
        {"y : 'a list ⊢ let rec f = fun x -> a in b : int",
         "ml-types.let-rec τ₁='a τ₂=int σ=\"'a. 'a -> int\" (2)",
         "refused: 'a is free in the context"},
        {"⊢ [] : 'a list", "ml-types.nil (0)", ""},
        {"⊢ [] : ('a. 'a) list", "ml-types.nil (0)", "refused: is a scheme"},
        {"⊢ a :: b : int list", "ml-types.cons (2)", "⊢ a : int | ⊢ b : int list"},
        {"⊢ a :: b : int", "ml-types.cons (2)", "refused: "},
        {"⊢ match l with [] -> a | x :: y -> b : int", "ml-types.match τ₁=bool (3)",
         "⊢ l : bool list | ⊢ a : int | x : bool, y : bool list ⊢ b : int"},
        {"⊢ l : int", "ml-types.match τ₁=bool (3)", "refused: "},
    };
    checkRules("ml-types", {{"ml-types", cases}});
}

TEST_CASE("ML's judgements are printed as the course writes them") {
    const auto [calculus, text] = GENERATE(table<const char*, const char*>({
        {"ml-eval", "⊢ let f = fun x -> x in f (f 1) evalto 1"},
        {"ml-eval", "f = ()[rec f = fun x -> x], l = -1 :: [] ⊢ l evalto (x = 1, g = (y = 2)[fun z "
                    "-> y])[fun x -> x]"},
        {"ml-eval", "_E, _x = _v ⊢ _e evalto _V"},
        {"ml-types", "k : 'a 'b. 'a -> 'b -> 'a, x : int ⊢ k : (int -> 'c) list list"},
    }));
    const Notation& notation = registry().calculus(calculus).notation;
    const Expr goal = notation.parseJudgement(text);
    CHECK(notation.print(goal) == text);
    for (const Style style : {Style::Ascii, Style::Explicit}) {
        CHECK(notation.parseJudgement(notation.print(goal, style)).identical(goal));
    }
}

TEST_CASE("what is no value or no type is refused where it stands") {
    CHECK_THROWS_WITH(start("x = 1 + 2 ⊢ x evalto 3", "ml-eval"),
                      Catch::Contains("expected a value"));
    CHECK_THROWS_WITH(start("⊢ 1 : integer", "ml-types"), Catch::Contains("expected a type"));
}

} // namespace espalier::test
