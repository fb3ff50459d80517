#include "tests/ui/workspace/student.hpp"
#include "ui/workspace/actions/assignment_editor.hpp"

namespace espalier::test {
namespace {

using Catch::Contains;

constexpr std::string_view homework = R"(title: Homework
mode: automation
disable: [lk.cut, lk.contract-*, z3, auto]
labels: {lk.id: Ax}
problems:
  - {id: one, points: 2, goal: "|- p => p"}
  - {id: sums, points: 3, goal: "|- x + 0 = x", enable: [z3]}
  - {id: open, points: 4, goal: "p |- q", task: decide}
)";

TEST_CASE_METHOD(AtHome, "an assignment's rules hold for the picker, the tactics and attaching") {
    const TreeId cheat = student.add("p |- p");
    student.use({"cut"});
    student.answer({"p"});
    student.use({"id", "id"});
    REQUIRE(student.open(home.write("homework.yaml", homework)));
    CHECK(workspace.automation());
    CHECK(workspace.statusOf(cheat).summary() == "⊘ Uses a rule that is off");

    student.use({"implies-r"});
    const std::vector<Offer> offers = offersAt(workspace, workspace.selection());
    for (const std::string_view name : {"cut", "z3", "solve", "attach"}) {
        CHECK(matching(offers, name).empty());
    }
    CHECK(matching(offers, "ax").front().id == "lk.id");
    CHECK_FALSE(attach(workspace, cheat, workspace.selection()));
    CHECK_THAT(student.words(), Contains("does not allow Cut"));
    app.session().solvers.runTactic(workspace.selection(), workspace.registry().tactics().back());
    CHECK_FALSE(app.session().solvers.activity());

    student.add("forall x. P(x) |- P(a)");
    student.use({"forall-l"});
    CHECK_FALSE(flow.prompt()->keepCopy);
}

TEST_CASE_METHOD(AtHome,
                 "a submission says what is unfinished, and is graded as the window shows") {
    const std::string assignment = home.write("homework.yaml", homework);
    student.open(assignment);
    CHECK(unsavedFiles(workspace).empty());
    student.use({"implies-r", "id"});
    selectNextTree(workspace, true);
    student.use({"z3"});
    const std::filesystem::path submission = home.write("class/me.proof", "");
    REQUIRE(exportSubmission(workspace, submission));
    CHECK_THAT(student.words(), Contains("1 of 3") && Contains("Problem open: not started"));
    CHECK_THAT(run({"grade", "--to", "json", assignment, submission.parent_path().string()}).out,
               Contains("\"score\":5") || Contains("\"score\": 5"));

    Student nextDay(home.path());
    nextDay.open(submission);
    nextDay.settle();
    const std::vector<ProblemProgress> progress = progressOf(nextDay.workspace);
    REQUIRE(progress.size() == 3);
    CHECK(progress[0].mark.score + progress[1].mark.score == 5);
    CHECK_FALSE(progress[2].mark.solved);
}

TEST_CASE_METHOD(AtHome, "opening an assignment again resumes the saved work") {
    const std::string assignment = home.write("homework.yaml", homework);
    student.open(assignment);
    student.use({"implies-r"});
    saveFiles(workspace, unsavedFiles(workspace), home.write("elsewhere/mine.proof", ""));

    Student nextDay(home.path());
    nextDay.open(assignment);
    CHECK(nextDay.selectedGoal() == "p ⊢ p");
    CHECK(nextDay.workspace.proofs.trees().size() == 1);
}

TEST_CASE_METHOD(AtHome, "of two unfinished attempts, the longer is handed in") {
    student.open(home.write("homework.yaml", homework));
    student.open(home.write("old.proof", "espalier 1\ngoal |- p => p\nlk.implies-r\n?\n"));
    exportSubmission(workspace, home.path() / "out.proof");
    CHECK_THAT(readTextFile(home.path() / "out.proof"), Contains("lk.implies-r"));
}

TEST_CASE("an assignment is recovered with its work, even if its file has gone") {
    Scratch home;
    {
        Student student(home.path());
        student.open(home.write("homework.yaml", homework));
        student.use({"implies-r", "id"});
        student.settle();
    }
    std::filesystem::remove(home.path() / "homework.yaml");
    Student heir(home.path());
    heir.app.session().recovery.recover();
    CHECK(progressOf(heir.workspace).at(0).mark.solved);
}

TEST_CASE_METHOD(AtHome, "a bad rule set is refused, and the old one stays") {
    REQUIRE(useRules(workspace, course::findRuleSet("cut-free")));
    CHECK_FALSE(student.open(home.write("bad.yaml", "title: x\ndisable: [lk.cutt]\n")));
    CHECK_THAT(student.words(), Contains("bad.yaml, line 2") && Contains("lk.cut"));
    CHECK_FALSE(workspace.rules.policyOf(-1).allows("lk.cut"));
}

TEST_CASE_METHOD(AtHome, "choosing Everything brings back the rules that the window started with") {
    for (const course::ShippedRuleSet& offered : ruleSetsOnOffer()) {
        REQUIRE(useRules(workspace, offered.path));
        CHECK(workspace.rules.title() == offered.title);
        CHECK(workspace.rules.policyOf(-1).allows("hoare.frame") ==
              (offered.title == "Everything"));
    }
}

TEST_CASE_METHOD(AtHome, "the assignment editor writes what the window then enforces") {
    AssignmentEditor editor(workspace.registry(), std::filesystem::path());
    CHECK_THAT(editor.verdict().objection, Contains("Problem 1 has no goal"));
    editor.draft().problems[0].goal = "{x = 1} skip {x = 1}";
    editor.draft().problems[editor.addProblem()].goal = "|- !!p => p";
    CHECK(editor.readGoal(0).first->id == "hoare");
    const course::Switch cut{"lk.cut", "lk", workspace.registry().calculus("lk").rule("lk.cut")};
    editor.ticks().set(std::nullopt, {cut}, false);
    editor.ticks().set(1, {cut}, true);
    editor.relabel(std::nullopt, "lk.id", "Axiom");
    CHECK(editor.ticks().policy(1).labels.at("lk.id") == "Axiom");
    CHECK(editor.verdict().objection.empty());
    CHECK(editor.unsaved());
    editor.save(home.path() / "new.yaml");
    CHECK_FALSE(editor.unsaved());

    REQUIRE(student.open(editor.path()));
    const std::vector<course::Problem>& problems = workspace.rules.assignment()->problems;
    CHECK_FALSE(problems.at(0).policy.allows("lk.cut"));
    CHECK(problems.at(1).policy.allows("lk.cut"));
}

TEST_CASE_METHOD(AtHome, "Hint is offered in learning mode, and what is unavailable says why") {
    student.add("|- p => p");
    student.use({"hint"});
    CHECK_THAT(student.words(), Contains("Tell Me More"));
    app.run("auto.search");
    CHECK_THAT(student.words(), Contains("only in automation mode"));

    student.open(home.write("fixed.yaml", "title: Exam\nmode: learning\n"));
    app.run("auto.hint");
    CHECK_THAT(student.words(), Contains("“Exam” is set in learning mode"));
    student.open(home.write("off.yaml", "title: Quiz\ndisable: [auto.hint]\n"));
    app.run("auto.hint");
    CHECK_THAT(student.words(), Contains("“Quiz” turns Hint off"));
    student.canvas.type("hint");
    CHECK_THAT(student.words(PanelId::Step), Contains("“Quiz” turns Hint off"));
}

/// Vetting asks every tactic, and this plugin's never answers.
void switchUnrulyOff(Student& student) {
    student.workspace.changeSettings([](Settings& settings) { settings.pluginsOff = {"unruly"}; });
    student.app.run("reload-plugins");
}

TEST_CASE_METHOD(AtHome, "the assignment editor vets its problems") {
    switchUnrulyOff(student);
    app.run("new-assignment");
    student.fill("problems", "1");
    const auto verdictOn = [this](const std::string& goal) {
        student.fill("goal", goal);
        student.settle();
        return student.words(PanelId::Dialog);
    };
    CHECK_THAT(verdictOn("p |- q"), Contains("Not ready") && Contains("Problem 1: "));
    CHECK_THAT(verdictOn("|- p => p"), Contains("Ready to hand out"));
    student.fill("lk.implies-r", "false");
    student.fill("z3.valid", "false");
    CHECK_THAT(verdictOn("|- p => p"), !Contains("Ready to hand out"));
}

TEST_CASE("the assignment editor is autosaved, and asks before it writes over a change") {
    Scratch home;
    const std::string path = home.write("homework.yaml", homework);
    {
        Student student(home.path());
        switchUnrulyOff(student);
        student.frontend.answer = path;
        student.app.run("edit-assignment");
        student.fill("title", "Mine");
        student.settle();
    }
    home.write("homework.yaml", std::string(homework) + "# by a colleague\n");
    Student heir(home.path());
    heir.app.start();
    CHECK(heir.control("title").second.value == "Mine");
    heir.press("Save");
    CHECK_THAT(readTextFile(path), Contains("by a colleague"));
    heir.press("Replace It");
    CHECK_THAT(readTextFile(path), Contains("title: Mine"));
}

} // namespace
} // namespace espalier::test
