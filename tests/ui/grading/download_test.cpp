// Who handed in what, as the platforms' downloads say it.
#include "espalier/error.hpp"
#include "tests/ui/grading/classroom.hpp"
#include "ui/grading/files/tar.hpp"
#include "ui/grading/files/typed_text.hpp"
#include "ui/grading/students/roster.hpp"

#include <random>

namespace espalier::test {
namespace {

/// Each student as "name/id", in one line.
std::string studentsIn(const std::vector<std::string>& names,
                       const std::vector<std::string>& options = {}) {
    Classroom room(twoProblems);
    Entries entries;
    for (const std::string& name : names) {
        entries.push_back({name, name.ends_with("-00.txt") ? "Name: Student One (s_1)\n" : rightA});
    }
    room.download(entries);
    std::string line;
    for (const nlohmann::json& student : room.marks(options)) {
        line += student["name"].get<std::string>() + "/" + student["id"].get<std::string>() + " ";
    }
    return line;
}

} // namespace

TEST_CASE("each platform's names give the right students, in a wrapper folder too") {
    using Names = std::vector<std::string>;
    auto [names, expected] = GENERATE(table<Names, std::string>(
        {{{"team_1_5100_9001_f.proof", "team_2_5200_9002_f.proof"}, "team_1/5100 team_2/5200 "},
         {{"one_101_9001_4_f.proof", "two_102_9002_f.proof"}, "one/101 two/102 "},
         {{"one_student101_question_7_9001_f.proof", "two_student102_question_7_9002_f.proof"},
          "one_student/101 two_student/102 "},
         {{"101_question_7_9001_f.proof", "_102_question_7_9002_f.proof", "_103_9003_f.proof"},
          "101/101 102/102 103/103 "},
         {{"Group A_7_assignsubmission_file/f.proof",
           "Default group_assignsubmission_file/f.proof"},
          "Default group/ Group A/7 "},
         {{"HW_4_s_1_attempt_2026-10-02-21-15-00.txt",
           "HW_4_s_1_attempt_2026-10-02-21-15-00_a_b.proof",
           "HW_4_s_2_attempt_2026-10-02-21-15-01_a.proof"},
          "Student One/s_1 s_2/s_2 "},
         {{"index.html", "101-77 - Student One - Oct 2, 2026 915 PM/f.proof",
           "101-77 - Student One - Oct 3, 2026 915 PM/f.proof"},
          "Student One/101 "},
         {{"one/f.proof", "one/g.proof", "two.proof"}, "one/ two/ "}}));
    CHECK(studentsIn(names) == expected);
    for (std::string& name : names) {
        name.insert(0, "Homework 4/");
    }
    CHECK(studentsIn(names) == expected);
}

TEST_CASE("what a student calls a file changes nobody's work") {
    const std::string file =
        GENERATE("4-1 - swap.proof", "104-77 - Student Four - Oct 2, 2026 915 PM - a.proof",
                 "second_attempt_2026-10-02.proof", "hw_s4_attempt_2026-10-02-21-15-00_a.proof",
                 "Student Four_104_assignsubmission_file_a.proof", "four_104_9004_a.proof",
                 "9004_a.proof", "text.html", "four104_question_7_9004_a.proof");
    using Names = std::vector<std::string>;
    const Names prefixes = GENERATE(
        Names{"one/", "two/", "three/"}, Names{"one_101_9001_", "two_102_9002_", "three_103_9003_"},
        Names{"One_101_assignsubmission_file/", "Two_102_assignsubmission_file/",
              "Three_103_assignsubmission_file/"},
        Names{"One_101_assignsubmission_file_", "Two_102_assignsubmission_file_",
              "Three_103_assignsubmission_file_"},
        Names{"HW_s1_attempt_2026-10-02-21-15-00_", "HW_s2_attempt_2026-10-02-21-15-00_",
              "HW_s3_attempt_2026-10-02-21-15-00_"},
        Names{"101-77 - One - Oct 2, 2026 - ", "102-77 - Two - Oct 2, 2026 - ",
              "103-77 - Three - Oct 2, 2026 - "});
    const auto rosterOf = [&prefixes](const Names& files) {
        Scratch scratch;
        Entries entries;
        for (std::size_t i = 0; i < files.size(); ++i) {
            entries.push_back({prefixes[i] + files[i], rightA});
        }
        const grading::Download download(scratch.write("d.zip", grading::writeZip(entries)));
        std::string line;
        for (const grading::Student& student : readRoster(download, std::nullopt).students) {
            line += student.name + "/" + student.id + " ";
        }
        return line;
    };
    CAPTURE(file, prefixes[0]);
    const std::string expected = rosterOf({"a.proof", "a.proof", "a.proof"});
    CHECK(rosterOf({"a.proof", "a.proof", file}) == expected);
    CHECK(rosterOf({file, "a.proof", file}) == expected);
}

TEST_CASE("a wrapper or a title that looks like a platform's name hides nobody") {
    CHECK(studentsIn({"2026-10 - HW/one_101_9001_f.proof", "2026-10 - HW/two_102_9002_f.proof"}) ==
          "one/101 two/102 ");
    CHECK(studentsIn({"4-1 - HW_s1_attempt_2026-10-02-21-15-00_a.proof",
                      "4-1 - HW_s2_attempt_2026-10-02-21-15-00_a.proof"}) == "s1/s1 s2/s2 ");
    CHECK(studentsIn(
              {"one_second_attempt_2026-10-02.proof", "two_second_attempt_2026-10-02.proof"}) ==
          "one_second_attempt_2026-10-02/ two_second_attempt_2026-10-02/ ");
}

TEST_CASE("names in a zip that are not UTF-8 stay apart") {
    const auto namesOf = [](const std::vector<std::string>& raw) {
        Entries entries;
        for (const std::string& name : raw) {
            entries.push_back({std::string(name.size(), static_cast<char>('Q' + entries.size()))});
        }
        std::string bytes = grading::writeZip(entries);
        for (std::size_t i = 0; i < raw.size(); ++i) {
            for (std::size_t at = 0; (at = bytes.find(entries[i].name)) != std::string::npos;) {
                bytes.replace(at, raw[i].size(), raw[i]);
            }
        }
        std::string line;
        for (const auto& [name, contents] : unzipped(bytes)) {
            line += name + " ";
        }
        return line;
    };
    // In Big5, the first character of these ends in the byte of a backslash.
    CHECK(namesOf({"\xB3\x5C\xA7\xD3.proof", "\xB3\x5C\xAC\xFC\\a.proof"}) ==
          "%B3\\%A7%D3.proof %B3\\%AC%FC/a.proof ");
    CHECK(namesOf({"Zo\x89\\a.proof", "one\\a.proof"}) == "Zoë/a.proof one/a.proof ");
}

TEST_CASE("tar archives are read, as a student's and as the class's", "[posix]") {
    const std::string flags = GENERATE("-c", "-cz", "--format=pax -cz");
    Scratch scratch;
    scratch.write("class/Zoë/a.proof", rightA);
    scratch.write("class/two/" + std::string(120, 'b') + ".proof", rightB);
    const std::string packed =
        shell("tar -C " + shellWord(scratch.path()) + " " + flags + " class").out;
    Classroom room(twoProblems);
    room.handIn("whole.tar.gz", packed);
    room.handIn("short.tgz", packed.substr(0, flags == "-c" ? 700 : 60));
    auto marks = room.marks();
    CHECK(marks["whole"]["score"] == 2.5);
    CHECK_THAT(marks["short"]["notes"].dump(), Catch::Contains("damaged"));
    CHECK_THAT(run({"grade", room.assignment(), room.file("class.tgz", packed)}).out,
               Catch::Contains("\nZoë,,2,0,2,") && Catch::Contains("\ntwo,,0,0.5,0.5,"));
    CHECK_THROWS_AS(grading::readTar(packed, 100, 10), LimitError);
    CHECK_THROWS_AS(grading::readTar(packed, 2, 1'000), LimitError);
}

TEST_CASE("text that was typed into a platform is read as its file would be") {
    const std::string typed = "<p>espalier 1</p>\n<p>goal&nbsp;&#8866; r =&gt; <b>r</b><br />\n"
                              "lk.implies-r</p><!-- <p>x</p> --><pre>lk.id\n</pre>";
    const std::string receipt =
        "Name: One (s1)\n\nSubmission Field:\n" + typed + "\n\nComments:\nNone.\n\nFiles:\nNone.\n";
    const Entries entries = GENERATE_COPY(
        Entries{{"one_101_text.html", "<!DOCTYPE html><html><head><title>HW: One</title></head>"
                                      "<body><h1>HW: One</h1><div>" +
                                          typed + "</div></body>"}},
        Entries{{"One_101_assignsubmission_onlinetext/onlinetext.html", typed}},
        Entries{{"One_101_assignsubmission_onlinetext/onlinetext.html", "<body><p></p></body>"},
                {"One_101_assignsubmission_file/b.proof", rightB}},
        Entries{{"HW_s1_attempt_2026-10-02-21-15-00.txt", receipt}});
    Classroom room(twoProblems);
    room.download(entries);
    const nlohmann::json student = room.marks().front();
    CHECK(student["score"] == 0.5);
    CHECK(student["notes"].empty());
    CHECK(grading::textOfHtml("a < b &amp;&amp; c&d;\n  e<br>&nbsp; f") ==
          "a < b && c&d; e\n  f\n");
}

TEST_CASE("several attempts are flagged, until the instructor gives a mark") {
    using Names = std::vector<std::string>;
    const Names names = GENERATE(
        Names{"HW_101_attempt_2026-10-02-21-15-00_a", "HW_101_attempt_2026-10-03-21-15-00_b",
              "HW_102_attempt_2026-10-02-21-15-00_a", "HW_102_attempt_2026-10-02-21-15-00_b"},
        Names{"101-77 - 101 - Oct 2, 2026 915 PM/a", "101-77 - 101 - Oct 3, 2026 915 PM/b",
              "102-77 - 102 - Oct 2, 2026 915 PM/a", "102-77 - 102 - Oct 2, 2026 915 PM/b"});
    Classroom room(twoProblems);
    room.download({{names[0], rightA}, {names[1], rightB}, {names[2], rightA}, {names[3], rightB}});
    auto marks = room.marks();
    CHECK(marks["101"]["score"] == 2.5);
    CHECK_THAT(marks["101"]["reasons"].dump(), Catch::Contains("2 attempts"));
    CHECK(marks["102"]["review"] == false);
    marks = room.marks({"--adjust", room.file("a.csv", "student,problem,score\n101,a,2\n")});
    CHECK(marks["101"]["review"] == false);
}

TEST_CASE("names that can be read in two ways are not guessed at") {
    const std::vector<std::string> names{"hw_4_1001_one.proof", "hw_4_1002_two.proof"};
    Classroom room(twoProblems);
    room.download({{names[0], rightA}, {names[1], rightB}});
    const Reply reply = room.attempt({});
    CHECK(reply.status == 2);
    CHECK_THAT(reply.err, Catch::Contains("--from canvas or --from plain"));
    CHECK(studentsIn(names, {"--from", "plain"}) == "hw_4_1001_one/ hw_4_1002_two/ ");
    CHECK(studentsIn(names, {"--from", "canvas"}) == "hw/4 ");
    CHECK_THAT(room.attempt({"--from", "moodle"}).err, Catch::Contains("as Moodle names"));

    room.download({{names[0], rightA}, {names[1], rightB}, {"lab_3_1003_three.proof", rightB}});
    CHECK_THAT(room.attempt({}).err, Catch::Contains("--from canvas or --from plain"));
}

TEST_CASE("a folder for each section of a Canvas class is nobody's") {
    CHECK(studentsIn({"A/one_101_9001_f.proof", "A/two_102_9002_f.proof",
                      "B/Monday/six_106_9006_f.proof", "B/Monday/ten_110_9010_f.proof"}) ==
          "one/101 six/106 ten/110 two/102 ");
    // These only look alike.
    CHECK(studentsIn({"one.proof", "two/x_101_2_a.proof", "two/y_102_3_a.proof"}) == "one/ two/ ");
    CHECK(studentsIn({"101-77 - One - Oct 2, 2026/x_101_9001_a.proof",
                      "101-77 - One - Oct 2, 2026/y_102_9002_a.proof"}) == "One/101 ");
    CHECK(studentsIn({"one/ex_1_2_a.proof", "one/lab_2_3_b.proof", "one/c.proof", "two/f.proof"}) ==
          "one/ two/ ");
}

TEST_CASE("the zip of a whole class is never one student") {
    const Entries files =
        GENERATE(Entries{{"one_101_9001_f.proof", rightA}, {"two_102_9002_f.proof", rightB}},
                 Entries{{"One_101_assignsubmission_file/f.proof", rightA},
                         {"Two_102_assignsubmission_file/f.proof", rightB}});
    Classroom room(twoProblems);
    room.handIn("all.zip", grading::writeZip(files));
    const Reply alone = room.attempt({});
    CHECK(alone.status == 2);
    CHECK_THAT(alone.err, Catch::Contains("all.zip in it is itself the download of a class"));
    CHECK(room.marks({"--from", "plain"}).contains("all"));

    for (const grading::ZipEntry& file : files) {
        room.handIn(file.name, file.bytes);
    }
    CHECK(room.marks().size() == 2);
    CHECK_THAT(room.grade("csv").err, Catch::Contains("was passed over: all.zip."));
}

TEST_CASE("many files on one problem may be many students, and draw a warning") {
    Classroom room(twoProblems);
    room.download({{"A/one.proof", rightA},
                   {"A/two.proof", rightA},
                   {"A/three.proof", rightA},
                   {"four/draft.proof", rightA},
                   {"four/final.proof", rightA + rightA},
                   {"four/other.proof", rightB}});
    CHECK_THAT(room.grade("csv").err, Catch::Contains("and not several: A (3 files)."));
}

TEST_CASE("an archive past a limit costs only its own student") {
    using grading::Allowance;
    using grading::writeZip;
    std::string nested = rightA;
    for (int depth = 0; depth < Allowance::deepestArchive; ++depth) {
        nested = writeZip({{"inner", nested}});
    }
    Entries many;
    for (std::size_t i = 0; i <= Allowance::mostFiles; ++i) {
        many.push_back({std::to_string(i), rightB});
    }
    Classroom room(twoProblems);
    room.download(
        {{"nested.zip", nested},
         {"deep.zip", writeZip({{"inner", nested}})},
         {"many.zip", writeZip(many)},
         {"large.zip", writeZip({{"a", std::string((Allowance::mostMegabytes << 20U) + 1, '\n')},
                                 {"b", rightB}})},
         {"short.zip", nested.substr(0, 60)}});
    auto marks = room.marks();
    CHECK(marks["nested"]["score"] == 2);
    CHECK(marks["large"]["score"] == 0.5);
    for (const auto& [name, cause] : {std::pair{"deep", "inside 3 other"},
                                      {"many", "1000 files"},
                                      {"large", "64 MB"},
                                      {"short", "damaged"}}) {
        CHECK(marks[name]["review"] == true);
        CHECK_THAT(marks[name]["notes"].dump(), Catch::Contains(cause));
    }
}

TEST_CASE("a damaged archive gives its files unchanged, or says that it cannot") {
    std::mt19937 random(16);
    const std::string whole = grading::writeZip({{"a.proof", rightA}, {"b.proof", rightB}});
    for (int i = 0; i < 500; ++i) {
        std::string damaged = whole;
        damaged[4 + random() % (whole.size() - 4)] = static_cast<char>(random());
        for (const grading::Upload& upload : grading::unpackArchives({{"own.zip", damaged}})) {
            CHECK((upload.bytes == rightA || upload.bytes == rightB || !upload.fault.empty()));
        }
    }
}

} // namespace espalier::test
