#include "espalier/text.hpp"
#include "tests/ui/workspace/student.hpp"
#include "ui/workspace/dialogs/own_solution.hpp"

namespace espalier::test::variants {

using Catch::Contains;

constexpr std::string_view ownSheet = R"(title: Homework
variants: true
problems:
  - {id: one, goal: "p, q |- p && q"}
  - {id: two, goal: "|- r => r"}
)";

void giveNumber(Student& student, const std::string& number) {
    student.fill("seed", number);
    student.press("Get My Problems");
    student.settle();
}

/// Proves the first problem, and returns its goal.
std::string solveFirst(Student& student, const std::string& assignment, const std::string& number) {
    REQUIRE(student.open(assignment));
    student.settle();
    giveNumber(student, number);
    std::string goal = student.selectedGoal();
    student.use({"and-r", "id", "id"});
    return goal;
}

TEST_CASE_METHOD(AtHome, "a student works on their own variant, and is graded on it") {
    const std::string assignment = home.write("homework.yaml", ownSheet);
    const std::string goal = solveFirst(student, assignment, "4711");
    CHECK_THAT(run({"variant", "--seed", "4711", assignment}).out, Contains(goal));
    CHECK_THAT(student.words(PanelId::Side), Contains("Variant 4711"));
    const std::filesystem::path submission = home.write("class/me.proof", "");
    REQUIRE(exportSubmission(workspace, submission));
    CHECK_THAT(readTextFile(submission), Contains("\nvariant 4711\n"));
    CHECK_THAT(run({"grade", "--to", "json", assignment, submission.parent_path()}).out,
               Contains(R"("score":1,"max":2)") || Contains(R"("score": 1, "max": 2)"));
}

TEST_CASE_METHOD(AtHome, "on a second device, the number or the saved work brings the variant") {
    const std::string goal = solveFirst(student, home.write("homework.yaml", ownSheet), "4711");
    const std::filesystem::path saved = home.write("mine.proof", "");
    REQUIRE(exportSubmission(workspace, saved));

    AtHome second;
    const std::string assignment = second.home.write("homework.yaml", ownSheet);
    const std::string work = second.home.write("stick/mine.proof", readTextFile(saved));
    SECTION("the number") {
        CHECK(solveFirst(second.student, assignment, "0 47-11") == goal);
    }
    SECTION("the work, and then the assignment") {
        second.student.open(work);
        second.student.open(assignment);
    }
    SECTION("the assignment, and then the work") {
        second.student.open(assignment);
        second.student.settle();
        second.student.frontend.answer = work;
        second.student.press("Open My Saved Work…");
    }
    second.student.settle();
    CHECK(second.workspace.rules.seed() == "4711");
    CHECK(progressOf(second.workspace).at(0).mark.solved);
}

TEST_CASE_METHOD(AtHome, "another number keeps the work, which comes back with the first") {
    const std::string assignment = home.write("homework.yaml", ownSheet);
    solveFirst(student, assignment, "1");
    student.press("change-variant");
    giveNumber(student, "2");
    CHECK_FALSE(progressOf(workspace).at(0).mark.solved);
    student.press("Go Back to 1");
    student.settle();
    CHECK(progressOf(workspace).at(0).mark.solved);

    Student nextDay(home.path());
    nextDay.open(assignment);
    CHECK(nextDay.workspace.rules.seed() == "1");
}

TEST_CASE_METHOD(AtHome, "an instructor solves a problem as it is written") {
    solveAsStudent(app.session(), home.write("homework.yaml", ownSheet), 1);
    CHECK(student.selectedGoal() == "⊢ r ⇒ r");
}

} // namespace espalier::test::variants
