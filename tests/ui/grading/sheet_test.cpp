// Marks and feedback on their way back to the platform.
#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "tests/ui/grading/classroom.hpp"

namespace espalier::test {
namespace {

using Catch::Contains;

const Entries fromCanvas{{"onestudent_101_9001_a.proof", rightA + rightB},
                         {"twostudent_LATE_102_9002_a.proof", rightA}};

/// `sheet` has each expected mark between ‹ and ›, where the download has nothing. Returns what is
/// said on the side.
std::string checkFilling(Classroom& room, const std::string& sheet,
                         std::vector<std::string> options = {},
                         const std::function<std::string(std::u32string_view)>& encode = toUtf8) {
    std::u32string before;
    std::u32string after;
    bool inMark = false;
    for (const char32_t c : charactersOf(sheet)) {
        inMark = c == U'‹' || (inMark && c != U'›');
        const std::u32string plain = c == U'¶'                ? U"\r\n"
                                     : c == U'→'              ? U"\t"
                                     : c == U'‹' || c == U'›' ? U""
                                                              : std::u32string(1, c);
        before += inMark ? U"" : plain;
        after += plain;
    }
    options.insert(options.end(), {"--sheet", room.file("sheet.csv", encode(before))});
    const Reply reply = room.grade("sheet", options);
    CHECK(reply.out == encode(after));
    return reply.err;
}

std::string inUtf16(std::u32string_view text) {
    std::string bytes = "\xFF\xFE";
    for (const char32_t c : text) {
        bytes += {static_cast<char>(c), static_cast<char>(c >> 8U)};
    }
    return bytes;
}

std::string inLatin1(std::u32string_view text) {
    return {text.begin(), text.end()};
}

} // namespace

TEST_CASE("Canvas's sheet is filled by id, and everyone who is left out is named") {
    Classroom room(twoProblems);
    room.download(fromCanvas);
    const std::string said = checkFilling(
        room, "Student,ID,Section,Homework 4 Retake (7),Homework 4 (8)¶  Points Possible,,,1,10¶"
              "\"Three, Student\",103,A,1,¶\"One, Student\",101,A, 0.50 ,‹2.5›¶");
    CHECK_THAT(said, Contains("1 mark into the column “Homework 4 (8)”") &&
                         Contains("not in it: twostudent.") &&
                         Contains("as they were: Three, Student.") &&
                         Contains("out of 10, but the assignment is out of 2.5"));
    CHECK_THAT(checkFilling(
                   room, "Student,ID,Section,Quiz (7)¶One Student,101,A,‹2.5›¶Two Student,102,A,EX",
                   {"--column", "quiz"}),
               Contains("stay so: Two Student."));
    const std::string sheet = room.file("other.csv", "Student,ID,Section,Quiz (7)\nNine,109,A,\n");
    CHECK_THAT(room.attempt({"--sheet", sheet}).err,
               Contains("--column") && Contains("“Quiz (7)”"));
    CHECK_THAT(room.attempt({"--sheet", sheet, "--column", "Quiz"}).err,
               Contains("nobody who handed in"));
}

TEST_CASE("a sheet keeps its separator, encoding and language") {
    Classroom room(twoProblems);
    room.download({{"Zoë Eins_101_assignsubmission_file/a.proof", rightA + rightB}});
    checkFilling(room,
                 "ID;Vollständiger Name;Status;Bewertung;Bestwertung;Zuletzt geändert (Bewertung)¶"
                 "Teilnehmer/in101;Zoë Eins;Abgegeben;‹2,5›;2,50;-¶Teilnehmer/in102;Zwei;\"Keine; "
                 "Abgabe\";;2,50;-¶",
                 {}, inLatin1);
    room.download({{"HW_s1_attempt_2026-10-02-21-15-00_a.proof", rightA}});
    checkFilling(room,
                 "Nachname→Vorname→Benutzername→Homework 4 [Gesamtpunktzahl: 2,5] "
                 "|44¶Eins→Zoë→s1→‹2›¶Zwei→Zoë→s11→¶",
                 {}, inUtf16);
}

TEST_CASE("marks that Moodle would skip draw a warning") {
    Classroom room(twoProblems);
    room.download({{"Student One_1_assignsubmission_file/a.proof", rightA},
                   {"Student Two_2_assignsubmission_file/a.proof", rightA}});
    CHECK_THAT(checkFilling(room, "Identifier,Full name,Grade,Grade can be changed¶Participant "
                                  "1,Student One,‹2›,Yes¶Participant 2,Student Two,‹2›,No¶"),
               Contains("unlock them: Student Two.") && !Contains("scale"));
    CHECK_THAT(checkFilling(room, "Identifier,Full name,Grade,Scale¶Participant 1,Student "
                                  "One,‹2›,Pass¶"),
               Contains("a scale of words"));
}

TEST_CASE("Brightspace's students are found by name, and namesakes are left to the instructor") {
    Classroom room(twoProblems);
    room.download({{"101-77 - Student One - Oct 2/a.proof", rightA},
                   {"102-77 - Student Two - Oct 2/a.proof", rightB}});
    CHECK_THAT(checkFilling(room, "OrgDefinedId,Last Name,First Name,Homework 4 Points Grade "
                                  "<Numeric MaxPoints:2.5>,End-of-Line Indicator¶"
                                  "#102,One,Student,‹2›,#¶#101,Two,Student,,#¶#7,Two,Student,,#¶"),
               Contains("yourself: Student Two."));
}

TEST_CASE("a group's mark goes to each member, and never to whoever has the group's number") {
    Classroom room(twoProblems);
    room.download({{"Team 1_3_assignsubmission_file/a.proof", rightA},
                   {"Student Four_4_assignsubmission_file/a.proof", rightB}});
    const std::string feedback = room.file("feedback.zip");
    checkFilling(room,
                 "Identifier,Full name,Group,Grade¶Participant 1,Student One,Team "
                 "1,‹2›¶Participant 2,Student Two,Team 1,‹2›¶"
                 "Participant 3,Student Three,Team 2,¶Participant 4,Student Four,,‹0.5›¶",
                 {"--feedback", feedback});
    CHECK(unzipped(platform::readBytes(feedback))
              .contains("Student Two_2_assignsubmission_file/feedback.html"));
    CHECK_THAT(checkFilling(room, "Identifier,Full name,Grade¶Participant 3,Student "
                                  "Three,¶Participant 4,Student Four,‹0.5›¶"),
               Contains("not in it: Team 1."));

    room.download({{"team_1_5100_9001_a.proof", rightA}});
    const std::string sheet =
        "Student,ID,Section,Homework 4 (8)¶Student One,5100,A,‹2›¶Student Two,5101,A,";
    CHECK_THAT(checkFilling(room, sheet), Contains("may be groups"));
    checkFilling(
        room, sheet + "‹2›",
        {"--groups", room.file("groups.csv", "name,canvas_user_id,group_name\nStudent "
                                             "One,5100,Team_1\nStudent Two,5101,Team_1\n")});
}

TEST_CASE("late work loses its share, unless the instructor says otherwise") {
    Classroom room("late-penalty: 25%" + twoProblems);
    room.download(fromCanvas);
    CHECK(room.marks()["onestudent"]["score"] == 2.5);
    CHECK(room.marks()["twostudent"]["score"] == 1.5);
    auto marks = room.marks(
        {"--adjust",
         room.file("a.csv", "student,problem,score\n102,late-penalty,0%\n101,late-penalty,50%\n")});
    CHECK(marks["onestudent"]["score"] == 1.25);
    CHECK(marks["twostudent"]["score"] == 2);
    room.download({{"Student One_1_assignsubmission_file/a.proof", rightA}});
    checkFilling(room, "Identifier,Full name,Status,Grade¶Participant 1,Student One,Submitted - 2 "
                       "hours late,‹1.5›¶");
    CHECK_THAT(room.grade("csv").err, Contains("does not say who was late"));
}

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

TEST_CASE("feedback is private, named for upload, and has a model answer only if asked") {
    const bool models = GENERATE(false, true);
    Classroom room((models ? "model-answer: true" : "") + twoProblems);
    room.download({fromCanvas[0], {fromCanvas[1].name, proofFile("|- r => r", "lk.and-r\n?\n?")}});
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
               Contains(R"(class="tree outline")") && Contains(R"(<g class="wrong" id=)"));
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

} // namespace espalier::test
