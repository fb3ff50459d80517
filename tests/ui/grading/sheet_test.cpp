// Marks on their way into the platform's sheet.
#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "tests/ui/grading/classroom.hpp"
#include "ui/grading/students/names.hpp"

namespace espalier::test {
namespace {

using Catch::Contains;

const Entries fromCanvas{{"onestudent_101_9001_a.proof", rightA + rightB},
                         {"twostudent_LATE_102_9002_a.proof", rightA}};

/// `sheet` has each expected mark between ‹ and ›, where the download has nothing, and what must
/// not come back between « and ». Returns what is said on the side.
std::string checkFilling(Classroom& room, const std::string& sheet,
                         std::vector<std::string> options = {},
                         const std::function<std::string(std::u32string_view)>& encode = toUtf8) {
    std::u32string before;
    std::u32string after;
    bool inMark = false;
    bool leftOut = false;
    for (const char32_t c : charactersOf(sheet)) {
        if (c == U'‹' || c == U'›') {
            inMark = c == U'‹';
        } else if (c == U'«' || c == U'»') {
            leftOut = c == U'«';
        } else {
            const std::u32string plain = c == U'¶'   ? U"\r\n"
                                         : c == U'→' ? U"\t"
                                                     : std::u32string(1, c);
            before += inMark ? U"" : plain;
            after += leftOut ? U"" : plain;
        }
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
        room, "Student,ID,Section«,Homework 4 Retake (7)»,Homework 4 (8)«,Final Score»¶"
              "  Points Possible,,«,1»,10«,(read only)»¶"
              "\"Three, Student\",103,A«,1»,¶\"One, Student\",101,A«, 0.50 »,‹2.5›«,3»¶");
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
    const auto files = unzipped(platform::readBytes(feedback));
    CHECK(files.size() == 2);
    CHECK(files.contains("Team 1_3_assignsubmission_file/feedback.html"));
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

TEST_CASE("groups with like or numeric names stay apart") {
    Classroom room(twoProblems);
    room.download({{"Lab 1-11_7_assignsubmission_file/a.proof", rightA},
                   {"2_8_assignsubmission_file/a.proof", rightB},
                   {"A+_9_assignsubmission_file/a.proof", rightA + rightB}});
    const std::string header = GENERATE("Identifier,Full name,Group,Grade,Maximum Grade",
                                        "ID,Vollständiger Name,Gruppe,Bewertung,Bestwertung");
    checkFilling(
        room, header + "¶Teil 1,Student One,Lab 1-11,‹2›,2.50¶Teil 2,Student Two,Lab 11-1,2,2.50¶"
                       "Teil 3,Student Three,2,‹0.5›,2.50¶Teil 8,Student 2,12,,2.50¶"
                       "Teil 5,Student Five,A+,‹2.5›,2.50¶Teil 6,Student Six,A-,,2.50¶");

    room.download({{"lab111_101_9001_a.proof", rightA}, {"lab111_103_9003_a.proof", rightB}});
    checkFilling(
        room, "Student,ID,Section,Homework 4 (8)¶One,101,A,‹2›¶Two,102,A,‹2›¶Three,103,A,‹0.5›¶",
        {"--groups", room.file("g.csv", "name,canvas_user_id,group_name\nOne,101,Lab 1-11\n"
                                        "Two,102.0,Lab 1-11\nThree,103,Lab 11-1\n")});
}

TEST_CASE("a mark goes to no row that only has a like cell") {
    Classroom room(twoProblems);
    room.download({{"HW_one_attempt_2026-10-02-21-15-00_a.proof", rightA},
                   {"HW_0102_attempt_2026-10-02-21-15-00_a.proof", rightB}});
    const std::string titles = GENERATE("Last Name,First Name,Username", "Nom,Prénom,Utilisateur");
    checkFilling(room, titles + ",Homework 4 [Total Pts: 2.5] |5¶Other,One,s9,¶Two,B,102.0,‹0.5›¶");

    const std::string header = "OrgDefinedId,Last Name,First Name,Homework 4 Points Grade¶";
    room.download({{"101-77 - Wang Li - Oct 2/a.proof", rightA},
                   {"102-77 - Li Wang - Oct 2/a.proof", rightB}});
    checkFilling(room, header + "#1,Wang,Li,‹0.5›¶#2,Li,Wang,‹2›¶");
    room.download({{"101-77 - Wang Li - Oct 2/a.proof", rightA},
                   {"102-77 - Student Two - Oct 2/a.proof", rightB}});
    checkFilling(room, header + "#1,Wang,Li,¶#2,Two,Student,‹0.5›¶");
    CHECK(room.attempt({"--adjust", room.file("a.csv", "student,problem,score\nLi Wang,a,0\n")})
              .status == 2);
}

TEST_CASE("plain files are found by a name, an id or an address") {
    Classroom room(twoProblems);
    room.download({{"one_student.proof", rightA}, {"s2.proof", rightB}, {"1003.proof", rightB}});
    checkFilling(room, "Name,Student ID,Email,Quiz,Homework 4¶Student One,1001,s1@x.invalid,3,‹2›¶"
                       "Student Two,1002,s2@x.invalid,3,‹0.5›¶Student Three,1003.0,,3,‹0.5›¶");
}

TEST_CASE("Canvas's sheet may have two columns for the name, and ids with decimals") {
    Classroom room("late-penalty: 50%" + twoProblems);
    room.download(fromCanvas);
    CHECK_THAT(checkFilling(room, "LastName,FirstName,ID,Section«,Quiz (7)»,Homework 4 (8)¶"
                                  "  Points Possible,,,«,5»,100.00¶One,Student,101.0,A«,5»,‹2.5›¶"
                                  "Two,Student,102.0,A‹,1›¶Three,Student,103.0,A«,5»,¶"),
               Contains("out of 100") && Contains("as they were: Student Three.") &&
                   Contains("Canvas will take it off again") && !Contains("may be groups"));
    const std::string sheet = room.file("s.csv", "Student,ID,Section,Quiz (7)\nOne,101,A,\n");
    CHECK_THAT(room.attempt({"--sheet", sheet, "--column", "ID"}).err,
               Contains("--column: “Quiz (7)”\n"));
}

TEST_CASE("a mark that could not be decided is left open everywhere, and is never 0") {
    Classroom room(twoProblems);
    room.download({{"one_101_9001_a.pdf", "%PDF-1.7"},
                   {"two_102_9002_a.pdf", "%PDF-1.7"},
                   {"two_102_9003_a.proof", rightA},
                   {"three_103_9004_a.proof", proofFile("p, s |- p", "lk.id")}});
    const std::string feedback = room.file("feedback.zip");
    const std::string sheet =
        "Student,ID,Section,Homework 4 (8)¶Two,102,A,¶Three,103,A,2¶One,101,A,";
    CHECK_THAT(checkFilling(room, sheet + "1.5", {"--feedback", feedback}),
               Contains("reviewed them, so their cells are as they were: Two; Three; One."));
    CHECK_THAT(room.grade("csv").out,
               Contains("\none,101,,,,2.5,") && Contains("\ntwo,102,2,,,2.5,"));
    CHECK(room.marks()["two"]["final"] == false);
    CHECK_THAT(unzipped(platform::readBytes(feedback)).at("two_102_9003_feedback.html"),
               Contains("at least 2") && Contains("not final"));
    checkFilling(room, sheet + "‹0›",
                 {"--adjust", room.file("a.csv", "student,problem,score\n101,a,0\n101,b,0\n")});
    const auto results = nlohmann::json::parse(room.grade("gradescope").out);
    CHECK(results["tests"][0]["score"] == 2);
    CHECK_FALSE(results["tests"][1].contains("score"));
}

TEST_CASE("an id is the same however a spreadsheet has saved it, unless digits were lost") {
    for (const char* saved : {"101.0", "101,00", "00101", "#101", "1.01E+02"}) {
        CHECK(grading::idKey(saved) == "101");
    }
    CHECK(grading::idKey("1.01E+03") != "1010");
    CHECK(grading::idKey("5,000") != "5");
}

TEST_CASE("a draft is flagged") {
    Classroom room(twoProblems);
    room.download({{"Participant_1_assignsubmission_file/a.proof", rightA + rightB}});
    CHECK_THAT(
        checkFilling(room, "Identifier,Status,Grade¶Participant 1,Draft (not submitted),‹2.5›¶"),
        Contains("Review Participant: the work is a draft"));
}

TEST_CASE("an anonymous class gets its feedback, though no sheet can be filled") {
    Classroom room(twoProblems);
    room.download({{"anon_x7Kq2_9001_a.proof", rightA}, {"anon_b3Tt9_9002_a.proof", rightB}});
    const std::string feedback = room.file("feedback.zip");
    const std::string sheet = room.file("s.csv", "Student,ID,Section,Homework 4 (8)\nOne,101,A,\n");
    CHECK_THAT(room.attempt({"--sheet", sheet, "--feedback", feedback}).err, Contains("anonymous"));
    CHECK(unzipped(platform::readBytes(feedback)).contains("anon_x7Kq2_9001_feedback.html"));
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

} // namespace espalier::test
