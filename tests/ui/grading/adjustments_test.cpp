// Marks and comments that the instructor gives in a table.
#include "tests/ui/grading/classroom.hpp"
#include "ui/grading/marks/adjustments.hpp"

namespace espalier::test {

using Catch::Contains;

TEST_CASE("an adjusted mark replaces the computed one and settles its review") {
    Classroom room(twoProblems);
    room.handIn("Student One.proof", rightB + proofFile("p, s |- p", "lk.id"));
    const auto adjusting = [&room](const std::string& rows) {
        return std::vector<std::string>{
            "--adjust", room.file("a.csv", "Student;Problem;Score;Comment\n" + rows)};
    };
    auto marks = room.marks(adjusting("one, student;a;1,5;Nearly\n"))["Student One"];
    CHECK(marks["score"] == 2);
    CHECK(marks["review"] == false);
    CHECK(marks["problems"]["a"]["comment"] == "Nearly");
    CHECK(room.marks(adjusting(
              "Student One;;1;a, b, c, d, e, f, g, h, i, j\n"))["Student One"]["score"] == 1);
    CHECK_THAT(room.grade("csv", adjusting("Student One;b;0;\n")).err,
               Contains("below the computed"));
    for (const auto& [rows, cause] : {std::pair{"Student Ona;a;1;", "did you mean Student One?"},
                                      {"Student One;c;1;", "no problem “c”"},
                                      {"Student One;a;20;", "from 0 to 2"},
                                      {"Student One;late-penalty;20;", "percentage"},
                                      {"Student One;a;1;\nStudent One;a;2;", "line 2 already"}}) {
        const Reply reply = room.attempt(adjusting(rows));
        CHECK(reply.status == 2);
        CHECK_THAT(reply.err, Contains("a.csv") && Contains(cause));
    }
}

TEST_CASE("a decimal comma is never taken for the start of a comment") {
    Classroom room(twoProblems);
    room.handIn("one.proof", rightB);
    const auto adjusting = [&room](const std::string& table) {
        return std::vector<std::string>{"--adjust", room.file("a.csv", "student,problem," + table)};
    };
    for (const char* table :
         {"score,comment\none,a,1,5", "score,comment\none,a,1,5,", "score,comment\none,a,1,5,Good",
          "score\none,a,1,5", "score,,\none,a,1,5,", "comment,score\none,a,1,5",
          "score,comment\none,late-penalty,0,5%"}) {
        const Reply reply = room.attempt(adjusting(table));
        CHECK(reply.status == 2);
        CHECK_THAT(reply.err, Contains("a.csv") && Contains("quotation marks"));
    }
    CHECK(room.marks(adjusting("score,comment\none,a,\"1,5\","))["one"]["score"] == 2);
    CHECK(room.marks(adjusting("score,comment\none,a,1,\"5\""))["one"]["score"] == 1.5);
    const std::string saved = grading::writeAdjustments({{"one", "a", "1", "5"}});
    CHECK(grading::readAdjustments({saved, ""}).at(0).comment == "5");
}

TEST_CASE("an adjustment does not outlive a resubmission, but an extension does") {
    Classroom room("late-penalty: 50%" + twoProblems);
    room.handIn("one_LATE_101_9001_a.proof", rightB);
    const std::string attempt = room.marks()["one"]["attempt"];
    const std::vector<std::string> options{
        "--adjust", room.file("a.csv", "student,problem,score,attempt\n101.0,a,1," + attempt +
                                           "\n101,late-penalty,0%," + attempt)};
    room.download({{"one_LATE_101_9001_a.proof", rightB}});
    CHECK(room.marks(options)["one"]["score"] == 1.5);
    room.download({{"one_LATE_101_9002_a.proof", rightA + rightB}});
    CHECK(room.marks(options)["one"]["score"] == 2.5);
    CHECK_THAT(room.grade("csv", options).err, Contains("not used: one, problem a: 1."));
}

} // namespace espalier::test
