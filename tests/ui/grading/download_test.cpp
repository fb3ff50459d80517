// Who handed in what, as the platforms' downloads say it.
#include "tests/ui/grading/classroom.hpp"
#include "ui/grading/files/uploads.hpp"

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
