// What goes back to each student, in a zip or through Gradescope.
#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "tests/ui/grading/classroom.hpp"

namespace espalier::test {

using Catch::Contains;

TEST_CASE("feedback is private, named for upload, and has a model answer only if asked") {
    const bool models = GENERATE(false, true);
    Classroom room((models ? "model-answer: true" : "") + twoProblems);
    room.download({{"onestudent_101_9001_a.proof", rightA + rightB},
                   {"twostudent_LATE_102_9002_a.proof", proofFile("|- r => r", "lk.and-r\n?\n?")}});
    const std::string feedback = room.file("feedback.zip");
    REQUIRE(room.attempt({"--feedback", feedback, "--adjust",
                          room.file("a.csv", "student,problem,score,comment\n102,b,,<b>See me\n")})
                .status == 0);
    const auto files = unzipped(platform::readBytes(feedback));
    REQUIRE(files.size() == 4);
    const std::string& page = files.at("twostudent_LATE_102_9002_feedback.html");
    CHECK_THAT(page, Contains("Step 1 (line 3)") && Contains("class=\"wrong\"") &&
                         Contains("&lt;b&gt;See me") && !Contains("onestudent"));
    CHECK((page.find("A model answer") != std::string::npos) == models);
    CHECK_THAT(files.at("onestudent_101_9001_feedback.html"),
               !Contains("See me") && !Contains("twostudent"));
    CHECK(run({"check", room.file("renamed.proof", files.at("onestudent_101_9001_feedback.proof"))})
              .status == 0);
}

TEST_CASE("feedback shows a wide proof of a program as an outline, with its fault") {
    const std::string goal = "{n >= 0} i := 0; s := 0; t := 0; while i < n invariant i <= n && s = "
                             "2 * i && t = 3 * i do (s := s + 2; t := t + 3; i := i + 1) {s + t = "
                             "5 * n}";
    Classroom room("problems: [{goal: '" + goal + "'}]");
    const std::string found = room.file("found.proof");
    REQUIRE(run({"prove", "-o", found, goal}).status == 0);
    std::string text = platform::readBytes(found);
    room.handIn("a.proof", text.replace(text.rfind("z3.valid"), 8, "lk.id"));
    const std::string feedback = room.file("feedback.zip");
    REQUIRE(room.attempt({"--feedback", feedback}).status == 0);
    CHECK_THAT(unzipped(platform::readBytes(feedback)).at("a/feedback.html"),
               Contains(R"(class="tree downwards")") && Contains(R"(<g class="wrong" id=)"));
}

TEST_CASE("feedback shows a choice among its options, and a truth table as a table") {
    Classroom room("problems: [{task: choice, options: [one, <two>], solution: 1}, "
                   "{task: table, goal: '!p'}]");
    room.handIn("a.proof", "espalier 3\nanswer 1\n2\nanswer 2\nT | F\nF | F\n");
    const std::string feedback = room.file("feedback.zip");
    REQUIRE(room.attempt({"--feedback", feedback}).status == 0);
    CHECK_THAT(unzipped(platform::readBytes(feedback)).at("a/feedback.html"),
               Contains("☐ 1. one<br>☒ 2. &lt;two&gt;") &&
                   Contains("<tr><td>T</td><td>F</td></tr><tr><td>F</td><td>F</td></tr>"));
}

TEST_CASE("a student's feedback is the same whoever was marked before") {
    const std::vector<std::string> work{proofFile("p, q |- p", "lk.id"),
                                        proofFile("p, q |- p", "lk.contract-l @2\nlk.id"), rightA};
    const auto lastPage = [](const std::vector<std::string>& before, const std::string& own) {
        Classroom room(twoProblems);
        for (std::size_t i = 0; i < before.size(); ++i) {
            room.handIn("a" + std::to_string(i) + ".proof", before[i]);
        }
        room.handIn("z.proof", own);
        const std::string feedback = room.file("feedback.zip");
        REQUIRE(room.attempt({"-j", "1", "--feedback", feedback}).status == 0);
        return unzipped(platform::readBytes(feedback)).at("z/feedback.html");
    };
    CHECK(lastPage(work, work[1]) == lastPage({}, work[1]));
    CHECK(lastPage(work, work[2]) == lastPage({}, work[2]));
}

TEST_CASE("two students never share a feedback file") {
    Classroom room(twoProblems);
    room.download({{"a?.proof", rightA}, {"A*.proof", rightB}});
    const std::string feedback = room.file("feedback.zip");
    REQUIRE(room.attempt({"--feedback", feedback}).status == 0);
    const auto files = unzipped(platform::readBytes(feedback));
    CHECK(files.contains("A-/feedback.html"));
    CHECK(files.contains("a-(2)/feedback.html"));
}

TEST_CASE("an autograder holds the assignment with all that it needs") {
    Classroom room(
        "extends: base.yaml\nvisibility: after_due_date\nproblems: [{goal: 'p, q |- p'}]");
    room.file("base.yaml", "disable: lk.weaken-l");
    const std::string zip = room.file("autograder.zip");
    CHECK_THAT(run({"bundle", "-o", zip, "--program", room.assignment(), room.assignment()}).err,
               Contains("takes the Linux download"));
    const std::string version(splitWords(run({"--version"}).out).at(1));
    const std::string program =
        room.file("espalier-" + version + "-linux-x86_64.tar.gz", "\x1F\x8B");
    REQUIRE(
        run({"bundle", "--to", "gradescope", "-o", zip, "--program", program, room.assignment()})
            .status == 0);
    const auto files = unzipped(platform::readBytes(zip));
    CHECK(files.contains("setup.sh"));
    CHECK(files.contains("espalier.tar.gz"));
    CHECK_THAT(files.at("run_autograder"),
               Contains("--memory 512") && Contains("course/week.yaml"));
    for (const auto& [name, bytes] : files) {
        room.file("source/" + name, bytes);
    }
    room.handIn("a.proof", proofFile("p, q |- p", "lk.weaken-l @2\nlk.id"));
    const auto results = nlohmann::json::parse(
        run({"grade", "--to", "gradescope", room.folder().parent_path() / "source/course/week.yaml",
             room.folder()})
            .out);
    CHECK(results["visibility"] == "after_due_date");
    CHECK_THAT(results["tests"][0]["output"].dump(), Contains("disallowed"));
}

TEST_CASE("Gradescope's dates decide the late penalty") {
    const auto [handedIn, extension, score] = GENERATE(table<std::string, std::string, double>(
        {{"2026-10-02T23:00:00.365935-07:00", "null", 2},
         {"2026-10-02T23:00:01.000000-07:00", "null", 1.5},
         {"2026-10-03T07:59:00.000000+02:00", "null", 2},
         {"2026-10-03T06:01:00Z", "null", 1.5},
         {"2026-10-04T12:00:00.000000-07:00", R"("2026-10-05T23:00:00.000000-07:00")", 2}}));
    Classroom room("late-penalty: 25%" + twoProblems);
    room.handIn("a.proof", rightA);
    room.file("submission_metadata.json",
              R"({"created_at": ")" + handedIn + R"(", "users": [{"assignment": {"due_date": )" +
                  extension +
                  R"(}}], "assignment": {"due_date": "2026-10-02T23:00:00.000000-07:00"}})");
    CHECK(nlohmann::json::parse(room.grade("gradescope").out)["score"] == score);
    room.file("submission_metadata.json", R"({"assignment": {"due_date": "Friday"}})");
    CHECK_THAT(room.attempt({"--to", "gradescope"}).err, Contains("submission_metadata.json"));
}

TEST_CASE("no output replaces a file that grading reads") {
    const std::string option = GENERATE("-o", "--feedback");
    Classroom room("extends: base.yaml" + twoProblems);
    room.handIn("one.txt", rightA);
    const std::vector<std::string> inputs{room.file("base.yaml", "disable: lk.cut"),
                                          room.file("s.txt", "Name,Homework 4\none,\n"),
                                          room.file("a.csv", "student,problem,score\n"),
                                          room.assignment(), (room.folder() / "one.txt").string()};
    for (const std::string& input : inputs) {
        const std::string before = platform::readBytes(input);
        CHECK_THAT(room.attempt({"--sheet", inputs[1], "--adjust", inputs[2], option, input}).err,
                   Contains("will not write over"));
        CHECK(platform::readBytes(input) == before);
    }
}

} // namespace espalier::test
