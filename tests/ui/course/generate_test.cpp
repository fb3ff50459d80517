#include "tests/support/support.hpp"
#include "ui/course/generating/generate.hpp"
#include "ui/course/vetting.hpp"

#include <catch2/catch.hpp>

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

TEST_CASE("generate refuses a count or a range that it cannot give") {
    CHECK_THAT(run({"generate", "--count", "0"}).err, Contains("1 to 100"));
    CHECK_THAT(run({"generate", "--steps", "9-3"}).err, Contains("such as 6-12"));
    CHECK_THAT(run({"generate", "--seed", "x"}).err, Contains("whole number"));
}

} // namespace espalier::test::generate
