// Unknowns that fill themselves in, by hand and by Solve.
#include "espalier/documents.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/working_out.hpp"
#include "tests/plugins/auto/searching.hpp"

#include <fmt/core.h>
#include <random>

namespace espalier::test {
namespace {

using Catch::Contains;

/// Applies a rule at a hole as the window does, and returns any refusal.
std::string take(Proof& proof, const std::string& name, std::size_t hole = 0) {
    const Rule& rule = *proof.calculus().rule(proof.calculus().id.str() + "." + name);
    const Supply supply = supplyFor(proof);
    Move move{rule.id};
    for (const Parameter& parameter : rule.parameters) {
        move.arguments.push_back({parameter.name, supply.unknown(parameter.sort, parameter.name)});
    }
    return explain(applyAndWorkOut(proof, proof.holes().at(hole), move, {}).value_or(Refusal()));
}

void takeAll(Proof& proof, std::initializer_list<const char*> names, std::size_t hole = 0) {
    for (const char* name : names) {
        const std::string refusal = take(proof, name, hole);
        INFO(name << ": " << refusal);
        REQUIRE(refusal.empty());
    }
}

std::string resultOf(const Proof& proof) {
    return proof.calculus().notation.print(proof.goal().operands().back());
}

Searched solved(Symbol calculus, const std::string& goal) {
    return searchWith("auto.search", start(goal, calculus));
}

/// An expression over x and y, with its value.
std::pair<std::string, long> randomProgram(std::mt19937& random, int depth, long x, long y) {
    const auto part = [&](long first, long second) {
        return randomProgram(random, depth - 1, first, second);
    };
    const unsigned choice = depth == 0 ? random() % 3 : 3 + random() % 5;
    if (choice < 3) {
        const long value = choice == 0 ? x : choice == 1 ? y : static_cast<long>(random() % 9);
        return {choice == 0 ? "x" : choice == 1 ? "y" : std::to_string(value), value};
    }
    const auto [a, m] = part(x, y);
    const auto [b, n] = choice == 5 ? part(m, y) : choice == 6 ? part(x, m) : part(x, y);
    switch (choice) {
    case 3:
        return {fmt::format("({} - {})", a, b), m - n};
    case 4:
        return {fmt::format("(if {} < {} then x else y)", a, b), m < n ? x : y};
    case 5:
        return {fmt::format("(let x = {} in {})", a, b), n};
    case 6:
        return {fmt::format("(let f = fun y -> {} in let z = {} in let x = 99 in f z)", b, a), n};
    default:
        return {fmt::format("(match {} :: [] with [] -> 0 | z :: l -> z * {})", a, b), m * n};
    }
}

} // namespace

TEST_CASE("a value fills itself in as the tree grows") {
    Proof proof = start("⊢ let f = fun x -> x + 1 in f 4 evalto _V", "ml-eval");
    takeAll(proof, {"let", "fun", "app", "var", "int", "plus", "var", "int"});
    CHECK(resultOf(proof) == "_V");
    CHECK(proof.calculus().notation.print(proof.goal(proof.holes().at(0))) == "4 plus 1 is _V");
    takeAll(proof, {"b-plus"});
    CHECK(resultOf(proof) == "5");
    CHECK(statusOf(proof) == "complete");
}

TEST_CASE("the premises may be done in any order, and saved on the way") {
    Proof proof = start("⊢ let id = fun x -> x in id id : _T", "ml-types");
    takeAll(proof, {"let"});
    takeAll(proof, {"app", "var", "var"}, 1);
    proof = readDocument(registry(), {writeProofFile(Document{{proof}})}).at(0).proof;
    takeAll(proof, {"abs", "var"});
    CHECK(resultOf(proof) == "'a -> 'a");
    CHECK(statusOf(proof) == "complete");
}

TEST_CASE("a step that contradicts what was worked out is refused, and changes nothing") {
    Proof proof = start("⊢ fun x -> let y = x in if y then y + 1 else 0 : _T", "ml-types");
    takeAll(proof, {"abs", "let", "var", "if", "var", "plus"});
    const std::string before = writeProofFile(Document{{proof}});
    CHECK_THAT(take(proof, "var"), Contains("has the type bool, not int"));
    CHECK(writeProofFile(Document{{proof}}) == before);

    Proof early = start("⊢ 1 + 2 evalto 4", "ml-eval");
    takeAll(early, {"plus", "int"});
    takeAll(early, {"b-plus"}, 1);
    CHECK_THAT(take(early, "int"), Contains("1 + 2 is 3, not 4"));
}

TEST_CASE("Solve works out values and the most general types") {
    const auto [calculus, goal, result] = GENERATE(table<const char*, const char*, const char*>({
        {"ml-eval", "⊢ let rec f = fun n -> if n < 2 then 1 else n * f (n - 1) in f 10 evalto _V",
         "3628800"},
        // Both rules for `if` need the test, which must not be solved twice at each level.
        {"ml-eval",
         "⊢ let rec odd = fun n -> if n < 1 then false else if odd (n - 1) then false else true in "
         "odd 61 evalto _V",
         "true"},
        {"ml-eval", "⊢ (fun x -> fun y -> x) (1 :: []) evalto _V", "(x = 1 :: [])[fun y -> x]"},
        {"ml-types", "⊢ fun f -> fun g -> fun x -> g (f x) : _T",
         "('a -> 'b) -> ('b -> 'c) -> 'a -> 'c"},
        {"ml-types", "⊢ fun x -> let k = fun y -> x in k 1 :: k true :: [] : _T", "'b -> 'b list"},
        {"ml-types", "⊢ (fun l -> 0) [] : _T", "int"},
    }));
    const Searched found = solved(calculus, goal);
    CHECK(statusOf(found.proof) == "complete");
    CHECK(resultOf(found.proof) == result);
}

TEST_CASE("Solve agrees with an evaluator on random programs") {
    std::mt19937 random(GENERATE(range(0, 12)));
    const auto [program, value] = randomProgram(random, 3, 2, 5);
    INFO(program);
    CHECK(resultOf(solved("ml-eval", "x = 2, y = 5 ⊢ " + program + " evalto _V").proof) ==
          std::to_string(value));
    CHECK(solved("ml-eval", fmt::format("x = 2, y = 5 ⊢ {} evalto {}", program, value + 1))
              .outcome.status == Outcome::Status::Unprovable);
    CHECK(resultOf(solved("ml-types", "x : int, y : int ⊢ " + program + " : _T").proof) == "int");
}

TEST_CASE("Solve says which premise fails") {
    const auto [calculus, goal, reason] = GENERATE(table<const char*, const char*, const char*>({
        {"ml-eval", "⊢ 2 * (1 + true) evalto _V", "Premise 3 of E-Plus fails: 1 plus true is ?1"},
        {"ml-eval", "⊢ (fun x -> x * x) 4 5 evalto _V", "Premise 1 of E-App fails"},
        {"ml-eval", "⊢ let rec f = fun x -> f x in f 0 evalto _V", "never end"},
        {"ml-types", "⊢ if true then 1 else false : _T", "Premise 3 of T-If fails: ⊢ false : int"},
        {"ml-types", "⊢ fun x -> x : 'a -> 'b", "has the type 'a, not 'b"},
    }));
    const Outcome outcome = solved(calculus, goal).outcome;
    CHECK(outcome.status == Outcome::Status::Unprovable);
    CHECK_THAT(outcome.message, Contains(reason));
}

TEST_CASE("a program that never ends gets no verdict") {
    const Outcome outcome =
        searchWith("auto.search",
                   start("⊢ let rec f = fun n -> f (n + 1) in f 0 evalto _V", "ml-eval"), {},
                   Deadline(Deadline::Seconds(0.2)))
            .outcome;
    CHECK(outcome.status == Outcome::Status::Unknown);
    CHECK_THAT(outcome.message, Contains("may have no end"));
}

TEST_CASE("a problem that leaves its result unknown is answered by a derivation with the result") {
    Scratch scratch;
    const std::string week = scratch.write(
        "week.yaml",
        "title: Week\ncalculus: ml-eval\nproblems:\n  - {id: a, goal: '|- 1 + 2 evalto _V'}\n");
    scratch.write("class/right.proof",
                  writeProofFile(Document{{solved("ml-eval", "⊢ 1 + 2 evalto _V").proof}}));
    scratch.write("class/other.proof",
                  writeProofFile(Document{{solved("ml-eval", "⊢ 2 + 1 evalto _V").proof}}));
    CHECK(run({"vet", week}).status == 0);
    const std::string marks = run({"grade", "--to", "csv", week, scratch.path() / "class"}).out;
    CHECK_THAT(marks, Contains("right,,1,1") && Contains("other,,0,0"));
}

TEST_CASE("Solve does not guess what an earlier premise will work out") {
    Proof proof = start("⊢ let id = fun x -> x in if id true then id 1 else 0 : _T", "ml-types");
    takeAll(proof, {"let"});
    const Outcome outcome =
        runTactic(registry(), "auto.search", {proof, proof.holes().at(1), {}, Deadline(ampleTime)});
    CHECK(outcome.status == Outcome::Status::Unknown);
    CHECK_THAT(outcome.message, Contains("finish that one first"));

    proof = searchWith("auto.search", proof).proof;
    CHECK_FALSE(workOut(proof));
    CHECK(statusOf(searchWith("auto.search", proof).proof) == "complete");
}

} // namespace espalier::test
