#include "espalier/platform.hpp"
#include "tests/ui/grading/classroom.hpp"
#include "ui/grading/marking/text_answers.hpp"

namespace espalier::test::typed_answers {

using Catch::Contains;

const std::string mixedSheet = R"(
model-answer: true
problems:
  - {id: a, task: formula, text: <i>Frogs</i>, solution: p => q}
  - {id: b, task: written, text: Explain, solution: A guide}
  - {id: c, task: choice, options: [x, y], solution: 1}
)";

TEST_CASE("a class's answers in text are marked, left open or flagged, and all are kept") {
    Classroom room(mixedSheet);
    room.handIn("ada.proof", "espalier 3\nanswer a\n!p || q\nanswer b\n<b>So</b>\nanswer c\n1\n");
    room.handIn("bo.proof", "espalier 3\nanswer a\np =>\nanswer c\n1\nanswer c\n2\n");
    const std::string feedback = room.file("feedback.zip");
    const nlohmann::json marks = room.marks(
        {"--feedback", feedback, "--adjust",
         room.file("adjust.csv", "student,problem,score,comment\nada,b,0.5,Say more\n")});
    CHECK(marks["ada"]["score"] == 2.5);
    CHECK(marks["ada"]["review"] == false);
    CHECK(marks["bo"]["problems"]["a"]["status"] == "unreadable");
    CHECK(marks["bo"]["problems"]["c"]["score"] == 0);
    CHECK_THAT(room.grade("csv").err, Contains("Review bo: problem a is unreadable"));
    std::string pages;
    for (const auto& [name, page] : unzipped(platform::readBytes(feedback))) {
        pages += page;
    }
    CHECK_THAT(pages, Contains("Say more") && Contains("A guide") && Contains("p =&gt;") &&
                          Contains("&lt;b&gt;So") && Contains("&lt;i&gt;Frogs"));
}

TEST_CASE("Gradescope keeps back a verdict that the student's page does") {
    const auto visibility = [](const std::string& sheet) {
        Classroom room(sheet);
        room.handIn("work.proof", "espalier 3\nanswer 1\nT | F\nF | F\n");
        return nlohmann::json::parse(room.grade("gradescope").out).value("visibility", "");
    };
    CHECK(visibility("problems: [{task: table, goal: '!p'}]") == "after_due_date");
    CHECK(visibility("problems: [{task: table, goal: '!p', public: true}]").empty());
    CHECK(visibility("visibility: visible\nproblems: [{task: table, goal: '!p'}]") == "visible");
}

TEST_CASE("like answers are decided once") {
    const course::Assignment assignment = course::readAssignment(registry(), mixedSheet);
    grading::TextMarks marks(assignment.problems[0], std::chrono::minutes(1));
    int decided = 0;
    for (const char* answer : {"p", "!p || q", "p", "!p || q"}) {
        const grading::Answer given =
            marks.of(answer, Deadline(std::chrono::minutes(1)), [&decided] { ++decided; });
        CHECK(given.mark.solved == (answer[0] == '!'));
    }
    CHECK(decided == 2);
}

} // namespace espalier::test::typed_answers
