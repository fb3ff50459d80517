#include "espalier/answers.hpp"
#include "espalier/platform.hpp"
#include "tests/ui/workspace/student.hpp"
#include "ui/grading/files/zip.hpp"

namespace espalier::test {
namespace {

const std::filesystem::path exampleCourse = sourceFolder() / "examples" / "course";

void chooseFile(Student& instructor, std::string_view button, const std::filesystem::path& file) {
    instructor.frontend.answer = file;
    instructor.press(button);
}

void gradeExample(Student& instructor) {
    // The search for a model answer would wait for its oracles.
    instructor.workspace.changeSettings(
        [](Settings& settings) { settings.pluginsOff = {"unruly"}; });
    instructor.app.session().recovery.reloadPlugins();
    instructor.app.run("grade");
    chooseFile(instructor, "Choose the Sheet…", exampleCourse / "week4-gradebook.csv");
    chooseFile(instructor, "Choose the Assignment…", exampleCourse / "week4.yaml");
    chooseFile(instructor, "Choose the Download…", exampleCourse / "week4");
    instructor.press("Grade");
    instructor.settle();
}

} // namespace

TEST_CASE("a class is graded, reviewed and returned, and adjustments outlive the window") {
    using Catch::Contains;
    Scratch home;
    const std::filesystem::path saved = home.path() / "saved";
    {
        Student instructor(home.path());
        gradeExample(instructor);
        CHECK_THAT(instructor.words(PanelId::Dialog),
                   Contains("5 submissions from Canvas") && Contains("Six, Student"));
        instructor.press("Next to Review");
        CHECK_THAT(instructor.words(PanelId::Dialog),
                   Contains("fivestudent: 6 of 10") &&
                       Contains("“t” where problem collect has “s”") &&
                       Contains("The student's answer"));
        instructor.fill("mark", "35");
        CHECK_THAT(instructor.words(PanelId::Dialog),
                   Contains("from 0 to 4") && Contains("fivestudent: 6 of 10"));
        instructor.fill("mark", "3.5");
        instructor.fill("comment", "Mind the letters, please");
        instructor.press("Next to Review");
        CHECK_THAT(instructor.words(PanelId::Dialog), Contains("Nothing is left"));
    }
    Student instructor(home.path());
    gradeExample(instructor);
    chooseFile(instructor, "Save Sheet…", saved);
    const std::string sheet = platform::readBytes(saved);
    CHECK_THAT(sheet, Contains("\"Five, Student\",105,A,9.5\n"));
    chooseFile(instructor, "Save Feedback…", saved);
    CHECK_THAT(grading::ZipReader(platform::readBytes(saved)).read(0),
               Contains("Mind the letters, please") && Contains("A model answer"));
    chooseFile(instructor, "Save Adjustments…", saved);
    CHECK(run({"grade", "--adjust", saved, "--sheet", exampleCourse / "week4-gradebook.csv",
               exampleCourse / "week4.yaml", exampleCourse / "week4"})
              .out == sheet);

    instructor.press("Remove All…");
    instructor.press("Remove Them");
    CHECK(instructor.store.records().read("adjustment/").empty());
    chooseFile(instructor, "Open Adjustments…", saved);
    CHECK_THAT(instructor.words(PanelId::Dialog), Contains("include 1 adjustment"));
}

TEST_CASE("an adjustment follows the work, and not the assignment's name") {
    using Catch::Contains;
    Scratch home;
    const auto grade = [&home](Student& instructor, const std::string& name,
                               const std::string& steps) {
        instructor.app.run("grade");
        chooseFile(instructor, "Choose the Assignment…",
                   home.write(name + ".yaml", "title: " + name +
                                                  "\nextends: base.yaml\nproblems:\n"
                                                  "- {id: a, points: 4, goal: 'p |- p'}"));
        chooseFile(instructor, "Choose the Download…",
                   home.write("one.proof", "espalier 1\ngoal p |- p\n" + steps));
        instructor.press("Grade");
        instructor.settle();
    };
    const std::string rules = home.write("base.yaml", "disable: lk.cut");
    Student first(home.path());
    grade(first, "Week 1", "?");
    first.fill("students", "1");
    first.fill("mark", "1,5");
    first.settle();

    Student second(home.path());
    grade(second, "Renamed", "?");
    second.fill("students", "1");
    CHECK(second.control("mark").second.value == "1.5");
    second.fill("mark", "0");
    second.settle();
    first.settle();
    CHECK_THAT(first.words(PanelId::Dialog), Contains("one: 0 of 4"));
    CHECK(first.control("mark").second.value == "0");

    second.press("Close");
    grade(second, "Renamed", "lk.id");
    CHECK_THAT(second.words(PanelId::Dialog), Contains("earlier attempt"));
    second.fill("students", "1");
    CHECK_THAT(second.words(PanelId::Dialog), Contains("one: 4 of 4"));

    chooseFile(second, "Save Report…", rules);
    CHECK_THAT(second.words(PanelId::Dialog), Contains("base.yaml was not saved"));
    CHECK(platform::readBytes(rules) == "disable: lk.cut");
}

TEST_CASE_METHOD(AtHome,
                 "the adjustments of release 2.0 still count, and a total follows an edit") {
    using Catch::Contains;
    const Settings old = readSettings(
        platform::readBytes(sourceFolder() / "tests/formats/v2/adjusted-settings.json"));
    workspace.changeSettings([&old](Settings& settings) { settings = old; });
    gradeExample(student);
    CHECK(workspace.settings().adjustments.empty());
    student.press("Back");
    CHECK(student.control("column").second.options ==
          std::vector<std::string>{"Choose the column for the marks", "Homework 3 (8811)",
                                   "Homework 4 (8812)"});
    student.press("Grade");
    student.settle();
    CHECK_THAT(student.words(PanelId::Dialog),
               Contains("include 2 adjustments") && Contains("not used: 199, collect."));
    student.fill("students", "1");
    CHECK_THAT(student.words(PanelId::Dialog), Contains("fivestudent: 8 of 10"));
    student.press("problem collect");
    CHECK(student.control("comment").second.value == "5");
    student.fill("mark", "3");
    CHECK_THAT(student.words(PanelId::Dialog), Contains("fivestudent: 9 of 10"));
    CHECK(student.control("total").second.value.empty());
}

TEST_CASE("an answer in text is shown on its page, in the report and in the feedback") {
    using Catch::Contains;
    Scratch home;
    const std::string sheet = addWorksheet(home);
    const std::filesystem::path saved = home.path() / "saved";
    Student instructor(home.path());
    instructor.app.run("grade");
    chooseFile(instructor, "Choose the Assignment…", sheet);
    chooseFile(instructor, "Choose the Download…",
               home.write("one_101_9001_a.proof", "espalier 3\nanswer kinds\n  valid\n  <b>\n"));
    instructor.press("Grade");
    instructor.settle();
    instructor.fill("students", "1");
    CHECK_THAT(instructor.words(PanelId::Dialog), Contains("\nvalid\n") && Contains("\n<b>\n"));
    chooseFile(instructor, "Save Report…", saved);
    CHECK_THAT(platform::readBytes(saved),
               Contains("<td>valid</td>") && Contains("<td>&lt;b&gt;</td>"));
    chooseFile(instructor, "Save Feedback…", saved);
    const grading::ZipReader feedback(platform::readBytes(saved));
    CHECK_THAT(feedback.read(0), Contains("<td>valid</td>") && Contains("<td>&lt;b&gt;</td>"));
    CHECK(separateAnswers(feedback.read(1)).answers.at(0).text == "valid\n<b>");
}

TEST_CASE_METHOD(AtHome, "grading asks about doubtful names, and can be stopped") {
    app.run("grade");
    chooseFile(student, "Choose the Assignment…", exampleCourse / "week4.yaml");
    chooseFile(student, "Choose the Download…",
               home.write("class.zip", grading::writeZip({{"hw_4_1001_one.proof", ""},
                                                          {"hw_4_1002_two.proof", ""}})));
    CHECK_THAT(student.words(PanelId::Dialog), Catch::Contains("two students' files"));
    student.press("Close");
    student.fill("platform", "5");
    CHECK_THAT(student.words(PanelId::Dialog), Catch::Contains("Found 2 submissions"));
    student.press("Grade");
    student.press("Stop");
    CHECK_FALSE(workspace.jobs.busy());
    student.press("Grade");
    student.settle();
    CHECK_THAT(student.words(PanelId::Dialog), Catch::Contains("Only those to review (2)"));
}

} // namespace espalier::test
