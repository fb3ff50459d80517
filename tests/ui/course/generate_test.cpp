#include "tests/support/support.hpp"
#include "ui/course/generating/generate.hpp"
#include "ui/course/generating/trials.hpp"
#include "ui/course/vetting.hpp"

#include <catch2/catch.hpp>
#include <thread>

namespace espalier::test::generate {

using Catch::Contains;

TEST_CASE("generated problems have proofs of the length wished, and need every premise") {
    const std::string calculus = GENERATE("lk", "nd", "linear", "lambek", "resolution", "ml-eval");
    CAPTURE(calculus);
    const std::vector<std::string> call{"generate", "--calculus", calculus,    "--count", "3",
                                        "--steps",  "4-8",        "--timeout", "600"};
    const Reply reply = run(call);
    REQUIRE(reply.status == 0);
    CHECK(run(call).out == reply.out);
    const course::Assignment assignment = course::readAssignment(registry(), reply.out);
    REQUIRE(assignment.problems.size() == 3);
    const Deadline::Seconds time(60);
    for (const course::Problem& problem : assignment.problems) {
        CAPTURE(problem.statement());
        const course::Finding found = course::vetProblem(registry(), problem, time);
        REQUIRE(found.solvable);
        const std::size_t steps = found.answer.proofs.at(0).proof.nodes().size();
        CHECK((steps >= 4 && steps <= 8));
        const Expr goal = problem.goal();
        for (std::size_t i = 0; goal[0].kind() == Kind::List && i < goal[0].operands().size();
             ++i) {
            std::vector<Expr> others(goal[0].operands().begin(), goal[0].operands().end());
            others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
            const Expr weaker =
                goal.withChildren(std::vector{goal[0].withChildren(others), goal[1]});
            CHECK((!problem.calculus().objectionTo(weaker).empty() ||
                   course::searchAt(registry(), Proof(problem.calculus(), weaker), Proof::root,
                                    problem.policy, Deadline(time))
                           .status != Outcome::Status::Proved));
        }
    }
}

TEST_CASE("a user's own manifest gives problems, with letters or without") {
    Scratch scratch;
    scratch.write("peano/plugin.yaml", R"(plugin: peano
api: 2
version: "1.0"
summary: Addition
sorts: {nat: {names: true}}
judgements: {plus: {form: nat plus nat is nat}}
notation:
  zero: {form: Z}
  next: {form: S nat, level: 50}
calculi:
  peano: {name: Peano, goal: a plus b is c, examples: [S S Z plus S Z is S S S Z]}
rules:
  zero: {label: Zero, conclusion: Z plus a is a}
  next: {label: Next, premises: [a plus b is c], conclusion: S a plus b is S c}
)");
    const std::string calculus = GENERATE("split", "peano");
    const Reply reply = run({"generate", "--plugin-path", scratch.path(), "--plugin-path",
                             sourceFolder() / "tests/manifests", "--calculus", calculus, "--count",
                             "2", "--steps", "4-8", "--timeout", "600"});
    INFO(reply.err);
    CHECK(reply.status == 0);
    CHECK_THAT(reply.out, Contains(calculus == "peano" ? "S S S Z" : "⋈"));
}

TEST_CASE("a deadline of looks passes by work alone") {
    const Deadline deadline = Deadline::ofLooks(10);
    const Deadline half = deadline.within(deadline.remaining() / 2);
    int looks = 1;
    for (; !half.passed(); ++looks) {
        std::this_thread::sleep_for(std::chrono::milliseconds(3));
    }
    CHECK(looks == 5);
    CHECK_FALSE(deadline.passed());
}

TEST_CASE("a part that does no work is found") {
    const course::RuleSet rules;
    const Calculus& lk = registry().calculus("lk");
    course::Trials trials(registry(), lk, rules);
    CHECK(trials.hasIdleFormula(lk.parseGoal("p, q |- p || q")));
    CHECK(trials.hasIdleFormula(lk.parseGoal("p |- p && (q => q)")));
    CHECK_FALSE(trials.hasIdleFormula(lk.parseGoal("p || (q && r) |- (p || q) && (p || r)")));
    CHECK(trials.withoutIdlePremise(lk.parseGoal("p, q |- p")) == lk.parseGoal("p |- p"));
    CHECK_FALSE(trials.needsConclusion(lk.parseGoal("p, !p |- q")));

    const Calculus& hoare = registry().calculus("hoare");
    course::Trials programs(registry(), hoare, rules);
    CHECK(programs.withoutIdlePart(hoare.parseGoal("{x > 0} z := 1; y := x {y > 0}")) ==
          hoare.parseGoal("{x > 0} y := x {y > 0}"));
    const Expr tight = hoare.parseGoal("{x > 0} z := x; y := z {y > 0}");
    CHECK(programs.withoutIdlePart(tight) == tight);
    CHECK_FALSE(programs.withoutIdlePremise(hoare.parseGoal("{x > 0} y := 1 {y > 0}")));

    const Calculus& types = registry().calculus("ml-types");
    CHECK(course::Trials(registry(), types, rules)
              .withoutIdlePart(types.parseGoal("y : bool, x : int |- x + 1 : int")) ==
          types.parseGoal("x : int |- x + 1 : int"));
}

TEST_CASE("a modal problem has a modal sign, and more problems begin with the same ones") {
    const auto goalsOf = [](int count) {
        return course::generateGoals(registry(), registry().calculus("modal-k"), {},
                                     {.count = count, .leastSteps = 4, .mostSteps = 7},
                                     Deadline(std::chrono::hours(1)));
    };
    const std::vector<Expr> goals = goalsOf(3);
    REQUIRE(goals.size() == 3);
    CHECK(std::ranges::count(goals, goalsOf(1).at(0)) == 1);
    for (const Expr goal : goals) {
        CHECK_THAT(registry().calculus("modal-k").notation.print(goal),
                   Contains("□") || Contains("◇"));
    }
}

TEST_CASE("generate refuses a count or a range that it cannot give") {
    CHECK_THAT(run({"generate", "--count", "0"}).err, Contains("1 to 100"));
    CHECK_THAT(run({"generate", "--steps", "9-3"}).err, Contains("such as 6-12"));
    CHECK_THAT(run({"generate", "--seed", "x"}).err, Contains("whole number"));
}

} // namespace espalier::test::generate
