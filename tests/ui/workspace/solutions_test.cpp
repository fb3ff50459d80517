#include "espalier/text.hpp"
#include "tests/ui/workspace/student.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"

namespace espalier::test::solving {

using Catch::Contains;

TEST_CASE_METHOD(AtHome, "an instructor solves a problem and keeps that as its solution") {
    // Vetting asks every tactic, and this plugin's never answers.
    workspace.changeSettings([](Settings& settings) { settings.pluginsOff = {"unruly"}; });
    app.run("reload-plugins");
    const std::string variants = GENERATE("", "variants: true\n");
    const std::string path =
        home.write("week.yaml", variants + "problems:\n- goal: p |- p\n- goal: p && q |- q\n");
    editAssignment(app.session(), path);
    student.fill("problems", "2");
    student.press("Save and Solve It as a Student");
    CHECK(student.selectedGoal() == "p ∧ q ⊢ q");
    student.use({"and-l"});
    CHECK_THAT(student.words(PanelId::Side), !Contains("Keep as the Solution"));
    student.use({"id"});
    student.settle();
    student.press("Keep as the Solution");
    student.press("Save");
    const course::Assignment saved = course::openAssignment(workspace.registry(), path);
    CHECK((saved.variants == nullptr) == variants.empty());
    CHECK(saved.problems.at(0).solution == nullptr);
    REQUIRE(saved.problems.at(1).solution != nullptr);
    CHECK(saved.problems[1].solution->proof.nodes().size() == 2);
}

TEST_CASE_METHOD(AtHome, "the window shows a solution only if it is public") {
    const bool isPublic = GENERATE(false, true);
    student.open(home.write("week.yaml", std::string("problems:\n- goal: p |- p\n"
                                                     "  solution: lk.id\n  public: ") +
                                             (isPublic ? "true" : "false")));
    std::string words;
    for (const PanelId id : allPanels) {
        words += student.words(id);
    }
    CHECK((words.find("Show the Solution") != std::string::npos) == isPublic);
}

TEST_CASE_METHOD(AtHome, "an annotated program in a text file opens as an answer") {
    student.open(home.write("week.yaml", "extends: hoare-z3\nproblems:\n"
                                         "- goal: '{n >= 0} while n > 0 do n := n - 1 {n = 0}'"));
    REQUIRE(
        student.open(home.write("mine.txt", "My answer\n{n >= 0}\nwhile n > 0 invariant n >= 0 do\n"
                                            "  n := n - 1\n{n = 0}\n")));
    student.settle();
    CHECK(progressOf(workspace).at(0).mark.solved);
    CHECK(workspace.proofs.trees().size() == 1);
}

} // namespace espalier::test::solving
