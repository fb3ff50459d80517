#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "espalier/variant_line.hpp"
#include "tests/support/support.hpp"
#include "ui/course/bundle.hpp"
#include "ui/course/variants/variants.hpp"
#include "ui/course/vetting.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::variants {

using Catch::Contains;
using namespace course;

Assignment varied(const std::string& text) {
    return readAssignment(registry(), "variants: true\n" + text);
}

ProblemDraft problemOf(const std::string& keys, const std::string& seed = "1") {
    return varied("problems: [{" + keys + "}]").variants->draftFor(seed).problems.at(0);
}

TEST_CASE("a seed is the same however it is typed") {
    CHECK(seedFrom(" 00123-45 ") == "12345");
    CHECK(seedFrom("１２３") == "123");
    CHECK(seedFrom("Ada  O'Neil") == seedFrom("adaoneil"));
    CHECK(seedFrom("000") == "0");
    CHECK(seedFrom("?!").empty());
    CHECK(seedFrom(std::string(longestSeed + 1, '7')).empty());
    CHECK(seedsNamedIn("espalier 3\r\nvariant 7\r\nanswer 1\r\n  variant 8\r\n") ==
          std::vector<std::string>{"7"});
    // This one is a loop's.
    CHECK(seedsNamedIn("{n > 0} while n > 0\nvariant n\ndo n := n - 1 {n = 0}").empty());
}

TEST_CASE("a seed keeps its problems from release to release") {
    CHECK(problemOf("goal: 'p => q, q => r, !r |- !p'", "17").goal == "g ⇒ a, ¬s, a ⇒ s ⊢ ¬g");
    CHECK(problemOf("goal: '{_P} if x < 0 then y := -x else y := x {y > 0}', task: precondition",
                    "17")
              .goal == "{_P} if q < 0 then s := −q else s := q {s > 0}");
}

TEST_CASE("most seeds give different goals, even of one letter") {
    const Assignment assignment = varied("problems: [{goal: '|- p => p'}]");
    std::set<std::string> goals;
    for (int seed = 1; seed <= 20; ++seed) {
        goals.insert(assignment.variants->draftFor(std::to_string(seed)).problems[0].goal);
    }
    CHECK(goals.size() >= 16);
    CHECK_FALSE(goals.contains("⊢ p ⇒ p"));
}

TEST_CASE("a solution in any calculus is carried over to each variant") {
    int carried = 0;
    for (const auto& file :
         std::filesystem::recursive_directory_iterator(sourceFolder() / "examples")) {
        const std::string folder = file.path().parent_path().filename().string();
        if (file.path().extension() != ".proof" ||
            file.path().parent_path().parent_path() != sourceFolder() / "examples" ||
            file.path().filename().string().starts_with("unfinished") || folder == "hoare-total") {
            continue;
        }
        CAPTURE(file.path());
        const std::string text = readTextFile(file.path());
        const Proof proof = readWork(registry(), {text}).proofs.back().proof;
        Draft draft{.calculus = proof.calculus().id.str()};
        draft.variants = true;
        draft.restrictions.enable = {"z3"};
        ProblemDraft& problem = draft.problems.emplace_back();
        problem.task = "decide";
        problem.goal = proof.calculus().notation.print(proof.goal());
        problem.keys.push_back({"solution", Yaml::Type::Text, text});
        const Assignment written = readAssignment(registry(), writeDraft(draft));
        const std::string seed = std::to_string(++carried);
        const Problem own = readAssignment(registry(), writeVariant(written, seed)).problems[0];
        CAPTURE(own.statement());
        CHECK(own.goal() != written.problems[0].goal());
        CHECK(
            own.goal().identical(written.variants->variantFor(seed).assignment.problems[0].goal()));
        REQUIRE(own.solutionFault.empty());
        CHECK(own.solution->proof.nodes().size() == proof.nodes().size());
        const Finding found = vetProblem(registry(), own, std::chrono::minutes(1));
        CAPTURE(found.message);
        CHECK(found.solvable);
    }
    CHECK(carried > 40);
}

TEST_CASE("a site gives a seed the problems that it is graded on, and no private key") {
    const int week = GENERATE(range(1, 11));
    CAPTURE(week);
    const std::filesystem::path path =
        sourceFolder() / "examples/first-course" / ("week" + std::to_string(week) + ".yaml");
    const std::string text = "variants: true\n" + readTextFile(path);
    const Assignment whole = readAssignment(registry(), text, path);
    const Assignment site =
        readAssignment(registry(), writeDraft(withoutPrivateKeys(readDraft(text), whole)), path);
    const std::string seed = std::to_string(1000 + week);
    CHECK(writeDraft(withoutPrivateKeys(whole.variants->draftFor(seed), whole)) ==
          writeVariant(site, seed));
}

TEST_CASE("names that have a meaning, or that the words mention, stay") {
    CHECK_THAT(problemOf("goal: '{n >= 0} y := max(n, 1) {y <= fact(n) + n}'").goal,
               Contains("max(") && Contains("fact("));
    const std::string keys = "goal: 'p => q, p |- q', text: 'Assume p, and use $p => q$.'";
    const ProblemDraft own = problemOf(keys);
    CHECK_THAT(own.goal, Contains("p ⇒ ") && !Contains("⊢ q"));
    CHECK_THAT(own.text,
               Contains("Assume p, and use $p ⇒ " + own.goal.substr(own.goal.rfind(' ') + 1)));
    CHECK_THAT(join(varied("problems: [{" + keys + "}]").problems[0].warnings, ""),
               Contains("keeps p"));
    CHECK_THAT(join(varied("problems: [{task: choice, options: [x, y, None of the above], "
                           "solution: 3}]")
                        .problems[0]
                        .warnings,
                    ""),
               Contains("the same in every variant"));
}

TEST_CASE("variant refuses what it cannot vary") {
    Scratch scratch;
    const std::string fixed = scratch.write("fixed.yaml", "problems: [{goal: p |- p}]");
    const std::string set = scratch.write("set.yaml", "variants: true\n" + readTextFile(fixed));
    CHECK_THAT(run({"variant", "--seed", "1", fixed}).err, Contains("has no variants"));
    CHECK_THAT(run({"variant", "--seed", "?", set}).err, Contains("a number or a name"));
    const std::string own = scratch.write("own.yaml", run({"variant", "--seed", "1", set}).out);
    CHECK_THAT(run({"variant", "--seed", "2", own}).err, Contains("a variant already"));
    CHECK_THROWS_WITH(readDraft("variant: true\nproblems: [{goal: p |- p}]"),
                      Contains("variants: true"));
}

} // namespace espalier::test::variants
