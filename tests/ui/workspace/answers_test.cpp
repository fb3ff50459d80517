// Problems that are answered in text, from the editor to the submission.
#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "tests/ui/workspace/student.hpp"
#include "ui/course/bundle.hpp"
#include "ui/workspace/actions/answering.hpp"

namespace espalier::test::answering {

using Catch::Contains;

struct WithWorksheet {
    Scratch home;
    std::string sheet = addWorksheet(home);
    std::string saved = (home.path() / "mine.proof").string();
};

void sort(Student& student, const std::vector<const char*>& groups) {
    for (std::size_t row = 0; row < groups.size(); ++row) {
        student.fill("Group, row " + std::to_string(row + 1), groups[row]);
    }
    student.settle();
}

TEST_CASE_METHOD(WithWorksheet, "an answer in a form is judged, saved and opened again") {
    {
        Student student(home.path());
        REQUIRE(student.open(sheet));
        sort(student, {"1", "3"});
        CHECK_THAT(student.words(PanelId::Step),
                   Contains("Not finished") && Contains("1 of 3 items"));
        CHECK(student.app.title() == "sheet.yaml* - Espalier");
        student.frontend.answer = saved;
        student.app.run("save");
        CHECK(readTextFile(saved) == "espalier 3\n# assignment: sheet.yaml\n\nanswer kinds\n  "
                                     "valid\n  unsatisfiable\n  ?\n");
        student.app.run("quit");
        REQUIRE(student.frontend.hasQuit);
    }
    Student student(home.path());
    REQUIRE(student.open(saved));
    CHECK(student.control("Group, row 2").second.value == "3");
    sort(student, {"1", "2", "3"});
    CHECK_THAT(student.words(PanelId::Side), Contains("1 of 2 solved, 3 of 4 points"));

    student.app.run("next-proof");
    student.use({"and-l"});
    student.frontend.answer = home.path() / "handed in.proof";
    student.app.run("export-submission");
    CHECK_THAT(readTextFile(student.frontend.answer),
               Contains("lk.and-l") && Contains("answer kinds\n  valid\n  contingent\n"));
    student.app.run("close-assignment");
    CHECK_THAT(student.words(PanelId::Dialog), Contains("mine.proof has changes"));
}

TEST_CASE_METHOD(WithWorksheet, "answers and steps are undone in the order they were made") {
    Student student(home.path());
    REQUIRE(student.open(sheet));
    sort(student, {"1", "3"});
    student.app.run("next-proof");
    student.use({"and-l"});
    student.app.run("undo");
    CHECK(student.proof().isHole(Proof::root));
    student.app.run("undo");
    CHECK(student.control("Group, row 1").second.value == "1");
    CHECK(student.control("Group, row 2").second.value == "0");
    student.app.run("undo");
    CHECK(student.control("Group, row 1").second.value == "0");
    student.app.run("redo");
    student.app.run("redo");
    CHECK(student.control("Group, row 2").second.value == "3");
    student.app.run("redo");
    CHECK_FALSE(student.proof().isHole(Proof::root));
}

TEST_CASE_METHOD(AtHome, "a run of typing is undone at once, and a deleted answer comes back") {
    REQUIRE(student.open(home.write("a.yaml", "problems: [{task: written, text: Explain}]")));
    const course::Problem& problem = *workspace.selectedQuestion();
    const std::string key = problem.inText()->form("").fields.at(0).key;
    for (const char* typed : {"b", "be", "bec", "because", ""}) {
        editAnswer(workspace, problem, key, typed);
    }
    app.run("undo");
    CHECK(answerTo(workspace, problem) == "because");
    app.run("undo");
    CHECK(answerTo(workspace, problem).empty());
    CHECK(workspace.proofs.nextUndo() == nullptr);
    app.run("redo");
    CHECK(answerTo(workspace, problem) == "because");
}

TEST_CASE_METHOD(WithWorksheet, "an answer outlives a crash, and is not taken for another's") {
    {
        Student student(home.path());
        student.open(sheet);
        sort(student, {"2"});
    }
    Student heir(home.path());
    heir.app.start();
    CHECK(heir.control("Group, row 1").second.value == "2");
    heir.open(home.write("next/sheet.yaml", readTextFile(sheet)));
    CHECK(heir.control("Group, row 1").second.value == "0");
    sort(heir, {"3"});
    heir.open(sheet);
    CHECK(heir.control("Group, row 1").second.value == "2");
}

TEST_CASE_METHOD(WithWorksheet, "without its private solution, an answer is marked later") {
    Student student(home.path());
    course::Draft draft =
        course::withoutPrivateKeys(course::readDraft(readTextFile(sheet)),
                                   course::openAssignment(student.workspace.registry(), sheet));
    draft.problems.pop_back();
    CHECK_THAT(course::writeDraft(draft), Contains("groups") && !Contains("solution"));
    student.open(home.write("published.yaml", course::writeDraft(draft)));
    sort(student, {"1", "1", "1"});
    CHECK_THAT(student.words(PanelId::Step),
               Contains("still to be marked") && Contains("handed it in"));
    student.frontend.answer = saved;
    student.app.run("export-submission");
    CHECK_THAT(student.words(), Contains("Every problem is answered"));
}

TEST_CASE_METHOD(WithWorksheet, "the editor asks for an exercise's keys, and vets the problem") {
    Student instructor(home.path());
    instructor.app.run("new-assignment");
    instructor.fill("problems", "1");
    instructor.fill("goal", "p |- p");
    instructor.fill("task", "9");
    CHECK_THAT(instructor.words(PanelId::Dialog), Contains("Problem 1: “items” is missing"));
    instructor.fill("Items", "p\n!p");
    instructor.fill("Groups", "atom\nnegation\n");
    instructor.settle();
    CHECK_THAT(instructor.words(PanelId::Dialog), Contains("needs a group for each item"));
    instructor.fill("Solution", "atom\nnegation");
    instructor.settle();
    CHECK_THAT(instructor.words(PanelId::Dialog), Contains("Ready to hand out"));
    instructor.frontend.answer = home.path() / "new.yaml";
    instructor.press("Save");
    CHECK_THAT(readTextFile(instructor.frontend.answer),
               Contains("task: sort\n    items: [p, '!p']\n") && !Contains("goal"));
    instructor.fill("task", "0");
    CHECK(instructor.control("goal").second.value == "p |- p");
}

TEST_CASE_METHOD(AtHome, "a template becomes the instructor's own, and prints as a sheet") {
    app.run("new-assignment");
    student.fill("template", "1");
    student.fill("problems", "2");
    CHECK_THAT(student.words(PanelId::Dialog), Contains("As students see it"));
    CHECK(student.control("Solution").second.value == "¬(F ∨ B)");
    student.frontend.answer = home.path() / "week.pdf";
    student.press("Save as PDF…");
    student.press("With Solutions");
    student.settle();
    CHECK(platform::readBytes(student.frontend.answer).starts_with("%PDF"));
    student.fill("Solution", "F\nB");
    student.fill("problems", "0");
    student.fill("template", "2");
    CHECK_THAT(student.words(PanelId::Dialog), Contains("will be lost"));
}

TEST_CASE_METHOD(AtHome, "a truth table is filled by typing, down its column") {
    student.open(home.write("week.yaml", "problems: [{task: table, goal: '!p', public: true}]"));
    app.send(PanelId::Step, "answer 1 0 0", Element::Event::Submit, "f");
    CHECK(app.takeFocus().value().key == "answer 1 1 0");
    student.press("answer 1 1 0");
    CHECK_THAT(student.words(PanelId::Step), Contains("✓ Right"));
    student.press("answer 1 1 0");
    CHECK_THAT(student.words(PanelId::Step), Contains("first wrong row"));
}

TEST_CASE_METHOD(AtHome, "a new assignment saves what is ticked, with Solve off") {
    app.run("new-assignment");
    student.fill("problems", "1");
    student.fill("goal", "p |- p");
    CHECK(student.control("auto.search").second.value == "false");
    CHECK(student.control("z3.valid").second.value == "false");
    student.frontend.answer = home.path() / "new.yaml";
    student.fill("points", "2,5 or 3");
    student.press("Save");
    CHECK_THAT(student.words(PanelId::Dialog), Contains("takes a number"));
    student.press("Close");
    student.fill("points", "2,5");
    student.press("Save");
    CHECK_THAT(readTextFile(student.frontend.answer),
               Contains("points: 2.5") && Contains("only: [lk.id,") && Contains("auto.hint") &&
                   !Contains("auto.search") && !Contains("z3"));
}

TEST_CASE_METHOD(AtHome, "work under an old first line is moved to the goal as it was set") {
    const std::string goal = "{true} m := max(a, b) {m >= a}";
    student.open(home.write("old.proof", "espalier 1\ngoal " + goal +
                                             "\nhoare.cons-pre P'=\"max(a, b) >= a\"\nz3.valid\n"
                                             "hoare.assign\n"));
    student.open(home.write("week.yaml", "problems: [{goal: '" + goal + "'}]"));
    student.words(PanelId::Side);
    student.settle();
    CHECK_THAT(student.words(PanelId::Side), Contains("1 of 1 solved"));
}

} // namespace espalier::test::answering
