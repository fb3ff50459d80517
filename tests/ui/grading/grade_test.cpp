#include "espalier/platform.hpp"
#include "tests/ui/grading/classroom.hpp"
#include "ui/grading/files/spreadsheet.hpp"

namespace espalier::test {
namespace {

using Catch::Contains;

std::vector<std::string> withUnruly(std::vector<std::string> options) {
    options.insert(options.end(), {"--plugin-path", (buildFolder() / "tests" / "unruly").string()});
    return options;
}

std::string unrulyB(const std::string& rule) {
    return proofFile("|- r => r", "unruly." + rule);
}

} // namespace

TEST_CASE("the best answer to each problem scores, whatever its file is called") {
    Classroom room(twoProblems);
    room.handIn("many/1.proof", proofFile("p, q |- p", "lk.true-r"));
    room.handIn("many/deep/b.txt", rightA);
    room.handIn("many/z.proof", proofFile("p, q |- p", "?"));
    room.handIn("one.proof", rightA + "goal |- r => r\nlk.implies-r\nlk.id\n");
    room.handIn("twice/1.proof", rightA);
    room.handIn("twice/2.proof", rightA);
    room.handIn("short/a.proof", proofFile("p, q |- p", "lk.weaken-l @2\nlk.id"));
    room.handIn("short/b.proof", proofFile("|- r => r", "lk.implies-r\n?"));
    auto marks = room.marks();
    CHECK(marks["many"]["score"] == 2);
    CHECK(marks["many"]["problems"]["a"]["file"] == "deep/b.txt");
    CHECK(marks["many"]["problems"]["b"]["status"] == "missing");
    CHECK(marks["one"]["score"] == 2.5);
    CHECK(marks["twice"]["score"] == 2);
    CHECK(marks["short"]["score"] == 0);
    CHECK(marks["short"]["max"] == 2.5);
    CHECK(marks["short"]["problems"]["a"]["status"] == "disallowed");
    CHECK(marks["short"]["problems"]["b"]["status"] == "incomplete");
}

TEST_CASE("a finished proof scores although a failed countermodel was left beside it") {
    Classroom room(twoProblems);
    room.handIn("s.proof", rightA + "countermodel 1\n");
    CHECK(room.marks()["s"]["score"] == 2);
}

TEST_CASE("one proof is judged by the rules of each problem that has its goal") {
    Classroom room("problems:\n- {goal: 'p, q |- p'}\n- {goal: 'q, p |- p', disable: lk.weaken-l}");
    room.handIn("s.proof", proofFile("p, q |- p", "lk.weaken-l @2\nlk.id"));
    auto problems = room.marks()["s"]["problems"];
    CHECK(problems["1"]["status"] == "complete");
    CHECK(problems["2"]["status"] == "disallowed");
}

TEST_CASE("work that answers no problem scores nothing and is listed", "[posix]") {
    Classroom room(twoProblems);
    room.handIn("other.proof", proofFile("p |- p", "lk.id"));
    room.handIn("lj.proof", "espalier 1\ncalculus lj\ngoal p, q |- p\nlj.id\n");
    room.handIn("essay.pdf", "%PDF-1.7");
    room.handIn("honest.proof", rightA);
    std::filesystem::create_directory(room.folder() / "link");
    std::filesystem::create_symlink("../honest.proof", room.folder() / "link" / "a.proof");
    auto marks = room.marks();
    for (const auto& [name, note] : {std::pair{"other", "no problem's goal"},
                                     {"lj", "problem a is set in lk"},
                                     {"essay", "PDF"},
                                     {"link", "a link"}}) {
        CHECK(marks[name]["score"] == 0);
        CHECK_THAT(marks[name]["notes"].dump(), Contains(note));
    }
    CHECK(marks["essay"]["review"] == true);
    CHECK(marks["essay"]["problems"]["a"]["status"] == "unreadable");
    CHECK(marks["other"]["review"] == true);
    CHECK(marks["honest"]["review"] == false);
}

TEST_CASE("students are named as Canvas and Moodle name their downloads") {
    Classroom room(twoProblems);
    room.handIn("studentone_101_9001_a_1_2_.proof", rightA);
    room.handIn("studentone_101_9002_b.proof", rightB);
    room.handIn("student_two_LATE_102_9003_a.proof", rightA);
    room.handIn("studentthree_103_text.html", "<p>Sorry</p>");
    room.handIn("LATE_anon_x7Kq2_9004_a.proof", rightA);
    room.handIn("Student Four_104_assignsubmission_file_/a.proof", rightA);
    room.handIn("Student Four_104_assignsubmission_onlinetext/onlinetext.html", "<p></p>");
    room.handIn("Participant_105_assignsubmission_file/a.proof", rightA);
    room.handIn("Participant_106_assignsubmission_file_b.proof", rightB);
    room.handIn("week_3_2026_five.proof", rightA);
    room.handIn("week_3_2026_six.proof", rightB);
    room.handIn("s.seven", rightA);
    room.handIn("s.eight", rightB);

    room.handIn("__MACOSX/._a.proof", "junk");
    room.handIn(".DS_Store", "junk");
    auto marks = room.marks();
    const std::map<std::string, double> scores{{"studentone", 2.5},
                                               {"student_two", 2},
                                               {"studentthree", 0},
                                               {"anon", 2},
                                               {"Student Four", 2},
                                               {"Participant (105)", 2},
                                               {"Participant (106)", 0.5},
                                               {"week_3_2026_five", 2},
                                               {"week_3_2026_six", 0.5},
                                               {"s.seven", 2},
                                               {"s.eight", 0.5}};
    CHECK(marks.size() == scores.size());
    for (const auto& [name, score] : scores) {
        INFO(name);
        CHECK(marks[name]["score"] == score);
    }
    CHECK(marks["student_two"]["id"] == "102");
    CHECK(marks["student_two"]["late"] == true);
    CHECK(marks["anon"]["id"] == "x7Kq2");
    CHECK(marks["anon"]["late"] == true);
    CHECK(marks["studentone"]["late"] == false);
}

TEST_CASE("a student whose file name is not UTF-8 is marked", "[posix]") {
    Classroom room(twoProblems);
    room.handIn("caf\xE9.proof", rightB);
    CHECK(room.marks()["caf%E9"]["score"] == 0.5);
}

TEST_CASE("a submission that hangs, crashes or hoards costs only itself") {
    const auto [rule, seconds, cause] = GENERATE(table<std::string, std::string, std::string>(
        {{"hang", "2", "more than 2 s"}, {"crash", "100", "crashed"}, {"hoard", "100", "100 MB"}}));
    Classroom room("enable: [unruly]" + twoProblems);
    room.handIn("1/a.proof", rightA);
    room.handIn("2/a.proof", rightA);
    room.handIn("2/b.proof", unrulyB(rule));
    room.handIn("3/b.proof", rightB);
    auto marks = room.marks(withUnruly({"--jobs", "1", "--timeout", seconds, "--memory", "100"}));
    CHECK(marks["1"]["score"] == 2);
    CHECK(marks["3"]["score"] == 0.5);
    CHECK(marks["2"]["score"] == 2);
    CHECK(marks["2"]["review"] == true);
    CHECK(marks["2"]["problems"]["b"]["status"] == "unverified");
    CHECK_THAT(marks["2"]["problems"]["b"]["message"].dump(), Contains(cause));
}

TEST_CASE("an oracle's silence is flagged, and leaves time for the other answers") {
    Classroom room("enable: [unruly]\nproblems:\n- goal: '|- r => r'\n- goal: '|- r => r, s'");
    room.handIn("s/1.proof", unrulyB("dither"));
    room.handIn("s/2.proof", proofFile("|- r => r, s", "lk.implies-r\nlk.id"));
    const Reply reply = room.grade("csv", withUnruly({"--timeout", "1.5"}));
    CHECK_THAT(reply.out, Contains("\ns,,,1,,2,,") && Contains("problem 1 is unverified"));
    CHECK_THAT(reply.err, Contains("Review s:") && Contains("1 to review"));
}

TEST_CASE("a step of a plugin that is broken here is not held against the student") {
    Classroom room(twoProblems);
    room.handIn("s.proof", unrulyB("hang"));
    Scratch plugins;
    plugins.write("unruly/plugin.yaml", "plugin: unruly\napi: 99\n");
    CHECK(room.marks({"--plugin-path", plugins.path().string()})["s"]["problems"]["b"]["status"] ==
          "unverified");
    CHECK(room.marks()["s"]["problems"]["b"]["status"] == "invalid");
}

TEST_CASE("no CSV cell can become a formula") {
    using grading::csvText;
    for (const std::string text : {"=1+1", "+1", "-1", "@A1", " =1", "＝1"}) {
        CHECK(csvText(text) == "'" + text);
    }
    CHECK(csvText("a;=1") == "\"a;'=1\"");
    CHECK(csvText("a, \"b\"") == "\"a, \"\"b\"\"\"");
    CHECK(csvText("de-morgan") == "de-morgan");

    Classroom room("problems: [{id: '=x', goal: 'p, q |- p'}]");
    room.handIn("@é.proof", rightA);
    const std::string table = "student,id,'=x,score,max,late,review,notes\n'@é,,1,1,1,,,\n";
    CHECK(room.grade("csv").out == table);
    const std::string saved = (room.folder() / "marks.csv").string();
    for (int time = 0; time < 2; ++time) {
        CHECK(room.grade("csv", {"-o", saved}).out.empty());
        CHECK(platform::readBytes(saved) == "\xEF\xBB\xBF" + table);
    }
}

TEST_CASE("for Gradescope the folder is one submission") {
    Classroom room(twoProblems);
    room.handIn("first.proof", rightA);
    room.handIn("more/second.proof", proofFile("|- r => r", "?"));
    auto results = nlohmann::json::parse(room.grade("gradescope").out);
    CHECK(results["score"] == 2);
    REQUIRE(results["tests"].size() == 2);
    CHECK(results["tests"][0]["name"] == "a");
    CHECK(results["tests"][0]["status"] == "passed");
    CHECK(results["tests"][1]["score"] == 0);
    CHECK(results["tests"][1]["max_score"] == 0.5);
    CHECK(results["tests"][1]["status"] == "failed");
}

TEST_CASE("a wrong call of grade is refused") {
    const Classroom room(twoProblems);
    const std::string folder = room.folder().string();
    CHECK(run({"grade", "--to", "xls", room.assignment(), folder}).status == 2);
    CHECK(run({"grade", room.assignment(), folder + "/absent"}).status == 2);
    CHECK(run({"grade", "--jobs", "0", room.assignment(), folder}).status == 2);
    CHECK_THAT(room.attempt({"--from", "sakai"}).err, Contains("canvas, moodle"));
    CHECK_THAT(room.attempt({"--to", "sheet"}).err, Contains("--sheet FILE"));
    CHECK_THAT(room.attempt({"-o", folder + "/marks.xlsx"}).err, Contains("no .xlsx file"));
    CHECK_THAT(room.attempt({"--feedback", room.assignment()}).err,
               Contains("will not write over"));
    CHECK(room.marks().empty());
}

TEST_CASE("the output's ending picks the format, and earlier results are no students") {
    Classroom room(twoProblems);
    room.handIn("s.proof", rightA);
    const std::filesystem::path folder = room.folder();
    for (const char* name : {"r.HTM", "marks.csv", "marks.json"}) {
        REQUIRE(room.attempt(
                        {"-o", (folder / name).string(), "--feedback", (folder / "f.zip").string()})
                    .status == 0);
    }
    CHECK(platform::readBytes(folder / "r.HTM").starts_with("<!DOCTYPE html>"));
    CHECK(room.marks().size() == 1);
    CHECK_THAT(room.grade("csv").err,
               Contains("passed over: f.zip; marks.csv; marks.json; r.HTM."));
    CHECK(room.attempt({"--feedback", (folder / "s.proof").string()}).status == 2);
}

TEST_CASE("a line that cannot be read costs only the proof that it stands in") {
    Classroom room(twoProblems);
    room.handIn("cut.proof", proofFile("|- r => r", "lk.cut A=\"p") + rightA);
    room.handIn("goal.proof", proofFile("|- r =>", "lk.id") + rightA);
    room.handIn("remark.proof", rightB + "I hope that this is \"right\n" + rightA);
    auto marks = room.marks();
    for (const char* name : {"cut", "goal"}) {
        CHECK(marks[name]["score"] == 2);
        CHECK(marks[name]["problems"]["b"]["review"] == true);
        CHECK_THAT(marks[name]["problems"]["b"]["message"].dump(), Contains("line "));
    }
    CHECK(marks["remark"]["score"] == 2.5);
    CHECK(marks["remark"]["review"] == false);
}

TEST_CASE("a proof of nearly the goal is flagged with the difference") {
    Classroom room(twoProblems);
    const std::string near = proofFile("p, s |- p", "lk.id");
    room.handIn("1.proof", near + rightB);
    room.handIn("2.proof", rightA + rightB + near);
    auto marks = room.marks();
    CHECK(marks["1"]["score"] == 0.5);
    CHECK(marks["1"]["problems"]["a"]["review"] == true);
    CHECK_THAT(marks["1"]["problems"]["a"]["message"].get<std::string>(),
               Contains("“s” where problem a has “q”"));
    CHECK(marks["2"]["review"] == false);
    CHECK_THAT(room.grade("csv").err, !Contains("may have changed"));
    room.handIn("3.proof", near);
    CHECK_THAT(room.grade("csv").err,
               Contains("2 of the 3 students") && Contains("may have changed"));
}

TEST_CASE("a version 1 proof still scores, but no countermodel that redefines max") {
    Classroom room("problems:\n- {goal: '|- max(1, 2) = 2', task: decide}\n- goal: 'max(x, 0) > 0 "
                   "|- max(x, 0) > 0'");
    room.handIn("s.proof", proofFile("|- max(1, 2) = 2", "?\ncountermodel integers") +
                               proofFile("max(x, 0) > 0 |- max(x, 0) > 0", "lk.id"));
    auto problems = room.marks()["s"]["problems"];
    CHECK(problems["1"]["score"] == 0);
    CHECK(problems["1"]["review"] == true);
    CHECK(problems["2"]["score"] == 1);
}

TEST_CASE("--ruleset takes a shipped name or a file") {
    Scratch scratch;
    const std::string cut =
        scratch.write("cut.proof", proofFile("p |- p", "lk.cut A=\"q\"\nlk.id\nlk.id"));
    CHECK(run({"check", cut}).status == 0);
    for (const std::string& rules :
         {std::string("cut-free"), scratch.write("r.yaml", "disable: lk.cut")}) {
        CHECK_THAT(run({"check", "--json", "--ruleset", rules, cut}).out, Contains("disallowed"));
        CHECK_THAT(run({"rules", "--json", "--ruleset", rules}).out,
                   Contains("lk.id") && !Contains("\"lk.cut\""));
    }
    CHECK_THAT(run({"rules", "--ruleset", "cutfree"}).err, Contains("did you mean cut-free?"));
}

} // namespace espalier::test
