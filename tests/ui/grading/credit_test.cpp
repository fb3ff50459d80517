// Partial credit, and what the class got wrong.
#include "tests/ui/grading/classroom.hpp"
#include "ui/course/draft.hpp"

#include <fmt/core.h>
#include <random>

namespace espalier::test {
namespace {

const std::string collecting = "p && q, r |- (q && p) && (r || s)";
const std::string sevenSteps =
    "partial: true\ndisable: [z3, auto, lk.cut]\nproblems:\n- {points: 7, goal: '" + collecting +
    "'}\n";
const std::string leftBranch = "lk.and-l\nlk.and-r\nlk.and-r\nlk.id\nlk.id\n";

} // namespace

TEST_CASE("partial credit is the share of the search's steps that the student has saved it") {
    const std::vector<std::pair<std::string, double>> cases{
        {"?", 0},
        {"lk.and-l\n?", 1},
        {leftBranch + "?", 5},
        {leftBranch + "lk.or-r\n?", 6},
        {leftBranch + "lk.or-r\nlk.id", 7},
        {leftBranch + "lk.true-r", 5},
        {leftBranch + "lk.weaken-l @3\nlk.or-r\n?", 5},
        {"lk.weaken-l @2\n" + leftBranch + "?", 0},
        {"lk.cut A=\"r\"\nlk.id\n" + leftBranch + "lk.or-r\nlk.id", 0}};
    Classroom room(sevenSteps);
    for (std::size_t i = 0; i < cases.size(); ++i) {
        room.handIn(std::to_string(i), proofFile(collecting, cases[i].first));
    }
    auto marks = room.marks();
    for (std::size_t i = 0; i < cases.size(); ++i) {
        INFO(cases[i].first);
        CHECK(marks[std::to_string(i)]["score"] == cases[i].second);
        CHECK(marks[std::to_string(i)]["review"] == false);
    }
    CHECK_THAT(marks["2"]["problems"]["1"]["explanation"].dump(), Catch::Contains("71%"));
    CHECK(room.marks({"--jobs", "1"}) == marks);
}

TEST_CASE("copying formulas neither earns nor costs anything") {
    std::mt19937 random(16);
    Classroom room(sevenSteps);
    for (int i = 0; i < 30; ++i) {
        std::string padding;
        for (auto left = 1 + random() % 6; left > 0; --left) {
            padding += random() % 2 == 0 ? fmt::format("lk.contract-l @{}\n", 1 + random() % 2)
                                         : "lk.contract-l @1\nlk.weaken-l @1\n";
        }
        room.handIn(fmt::format("early{}", i), proofFile(collecting, padding + "?"));
        room.handIn(fmt::format("late{}", i), proofFile(collecting, leftBranch + padding + "?"));
    }
    const nlohmann::json marks = room.marks();
    for (const auto& [name, student] : marks.items()) {
        INFO(student.dump());
        CHECK(student["problems"]["1"]["status"] == "incomplete");
        CHECK(student["score"] == (name.starts_with("late") ? 5 : 0));
    }
}

TEST_CASE("the steps that were given earn nothing, and the furthest attempt counts") {
    Classroom room("problems:\n- {points: 6, partial: true, goal: '" + collecting +
                   "', start: lk.and-l}\n- goal: '|- r => r'");
    room.handIn("given.proof",
                proofFile(collecting, "lk.and-l\n?") + proofFile("|- r => r", "lk.implies-r\n?"));
    room.handIn("two/1.proof", proofFile(collecting, leftBranch + "?"));
    room.handIn("two/2.proof", proofFile(collecting, "lk.true-r"));
    auto marks = room.marks();
    CHECK(marks["given"]["score"] == 0);
    CHECK(marks["two"]["score"] == 4);
}

TEST_CASE("steps toward a false goal earn nothing, and no hint that it is false") {
    Classroom room("partial: true\nproblems: [{goal: 'p |- p && q', task: decide}]");
    room.handIn("s.proof", proofFile("p |- p && q", "lk.and-r\nlk.id\n?"));
    auto answer = room.marks()["s"]["problems"]["1"];
    CHECK(answer["score"] == 0);
    CHECK(answer["review"] == false);
    CHECK(answer["explanation"].get<std::string>().empty());
}

TEST_CASE("credit that the search cannot measure is left to the instructor") {
    // It is false only in infinite domains.
    const std::string goal = "forall x. exists y. R(x, y), forall x, y, z. (R(x, y) && R(y, z) => "
                             "R(x, z)) |- exists x. R(x, x)";
    Classroom room("partial: true\nproblems: [{goal: '" + goal + "'}]");
    room.handIn("s.proof", proofFile(goal, "lk.exists-r t=a\n?"));
    room.handIn("idle.proof", proofFile(goal, "lk.contract-l @1\nlk.cut A=p\n?\n?"));
    auto marks = room.marks({"--timeout", "2"});
    CHECK(marks["s"]["problems"]["1"]["review"] == true);
    CHECK(marks["s"]["final"] == false);
    CHECK_THAT(marks["s"]["problems"]["1"]["explanation"].dump(),
               Catch::Contains("ran out of time"));
    CHECK(marks["idle"]["final"] == true);
    CHECK(marks["idle"]["score"] == 0);
}

TEST_CASE("a problem that was only opened stays open beside a file that cannot be read") {
    Classroom room(sevenSteps);
    room.handIn("s/opened.proof", proofFile(collecting, "?"));
    room.handIn("s/work.proof", "espalier 2\ngoal p &&\n");
    CHECK(room.marks()["s"]["final"] == false);
}

TEST_CASE("a student's hints change no mark, and a false condition is explained") {
    const auto goal = [](const std::string& hints) {
        return "[n >= 0] i := 0; while i < n " + hints + " do i := i + 1 [i = n]";
    };
    Classroom room("partial: true\nproblems: [{points: 10, goal: '" + goal("") + "'}]");
    const std::string found = room.file("found.proof");
    const std::string rising = goal("invariant 0 <= i && i <= n variant i");
    REQUIRE(run({"prove", "-o", found, rising}).status == 1);
    const std::string text = readTextFile(found);
    const std::string steps = text.substr(text.find('\n', text.find("goal ")));
    room.handIn("hinted.proof", text);
    room.handIn("plain.proof", "espalier 2\ngoal " + goal("") + steps);

    auto marks = room.marks();
    CHECK(marks["plain"]["score"] > 0);
    CHECK(marks["hinted"]["score"] == marks["plain"]["score"]);
    CHECK_THAT(marks["hinted"]["problems"]["1"]["explanation"].get<std::string>(),
               Catch::StartsWith("The variant does not get smaller") &&
                   Catch::Contains("After the round: i = 1"));
    CHECK_THAT(room.grade("csv").err,
               Catch::Contains("2 students reached a dead end, because the variant does not get "
                               "smaller in a round of the loop on i < n.\n"));
}

TEST_CASE("the keys on grading survive the editor, and doubtful values are refused") {
    const course::Draft draft =
        course::readDraft("partial: true\nmodel-answer: true\nlate-penalty: 12.5%\nvisibility: "
                          "hidden\nproblems: [{goal: p |- p, partial: false}]",
                          "");
    const course::Draft again = course::readDraft(course::writeDraft(draft), "");
    CHECK((again.partial && again.modelAnswer && again.latePenalty == 12.5 &&
           again.visibility == "hidden"));
    CHECK(again.problems.at(0).partial == false);
    CHECK_THROWS_WITH(course::readDraft("late-penalty: 2", ""), Catch::Contains("such as 20%"));
    CHECK_THROWS_WITH(course::readDraft("visibility: hiden", ""),
                      Catch::Contains("did you mean hidden?"));
}

TEST_CASE("the commonest dead end is counted, however each student went on from it") {
    Classroom room(sevenSteps);
    room.handIn("1.proof", proofFile(collecting, "lk.true-r"));
    room.handIn("2.proof", proofFile(collecting, "lk.weaken-l @2\n?"));
    room.handIn("3.proof", proofFile("r, p && q |- (q && p) && (r || s)",
                                     "lk.weaken-l @1\n" + leftBranch + "?"));
    const Reply reply = room.grade("json");
    const nlohmann::json mistakes = nlohmann::json::parse(reply.out)["mistakes"]["1"];
    REQUIRE(mistakes.size() == 2);
    CHECK(mistakes[0]["count"] == 2);
    CHECK_THAT(mistakes[1]["mistake"].dump(), Catch::Contains("wrongly used"));
    CHECK_THAT(reply.err, Catch::Contains("In problem 1, 2 students reached a dead end"));
    CHECK_THAT(room.grade("html").out,
               Catch::Contains("What the class got wrong") && Catch::Contains("class=\"lost\""));
}

} // namespace espalier::test
