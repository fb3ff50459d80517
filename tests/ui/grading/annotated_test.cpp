// Annotated programs as answers, and what an invariant earns.
#include "espalier/platform.hpp"
#include "tests/ui/grading/classroom.hpp"

namespace espalier::test::annotating {
namespace {

using Catch::Contains;
using nlohmann::json;

std::string hint(const std::string& invariant) {
    return invariant.empty() ? "" : "invariant " + invariant;
}

std::string tripling(const std::string& invariant = {}) {
    return "{m >= 0} k := 0; t := 0; (while k < m " + hint(invariant) +
           " do (t := t + 3; k := k + 1)) {t = 3 * m}";
}

std::string sheetWith(const std::string& goal, const std::string& solution) {
    return json{{"extends", "hoare-z3"},
                {"partial", true},
                {"problems", {{{"points", 12}, {"goal", goal}, {"solution", solution}}}}}
        .dump();
}

const std::string right = "t = 3 * k && k <= m";
const std::vector<std::string> unhurried{"--timeout", "300"};

} // namespace

TEST_CASE("an invariant earns the share of the solution's that it implies") {
    const std::map<std::string, std::pair<std::string, double>> tries{
        {"reordered", {"m >= k && 3 * k = t", 12}},
        {"split", {"t >= 3 * k && k <= m && t <= 3 * k", 12}},
        {"sum", {"t = 3 * k", 6}},
        {"bound", {"k < m + 1", 6}},
        {"true", {"true", 0}},
        {"false", {"false", 0}},
        {"idle", {"m >= 0", 0}},
        {"post", {"t = 3 * m", 0}},
        {"lost", {"t = k && k <= m", 0}},
        {"none", {"", 0}}};
    Classroom room(sheetWith(tripling(), tripling(right)));
    for (const auto& [name, attempt] : tries) {
        room.handIn(name + ".txt", tripling(attempt.first));
    }
    json marks = room.marks(unhurried);
    for (const auto& [name, attempt] : tries) {
        INFO(marks[name]);
        CHECK(marks[name]["score"] == attempt.second);
        CHECK(marks[name]["review"] == false);
    }
    const auto told = [&](const char* name) {
        return marks[name]["problems"]["1"]["explanation"].dump();
    };
    CHECK_THAT(told("sum"), Contains("too weak") && Contains("When the loop ends: "));
    CHECK_THAT(told("post"), Contains("When the loop starts: ") && Contains("t = 3 * m is false"));
    CHECK_THAT(told("lost"), Contains("not kept") && Contains("Before the round: "));
}

TEST_CASE("with no solution, an invariant is measured against Solve's") {
    Classroom room(sheetWith(tripling(), ""));
    room.handIn("near.txt", tripling("t = 3 * k"));
    room.handIn("true.txt", tripling("true"));
    json marks = room.marks(unhurried);
    CHECK((marks["near"]["score"] > 0 && marks["near"]["score"] < 12));
    CHECK(marks["true"]["score"] == 0);
}

TEST_CASE("a mistake at one loop costs nothing at another") {
    const auto nested = [](const std::string& outer, const std::string& inner) {
        return "{m >= 0} k := 0; t := 0; (while k < m " + hint(outer) +
               " do (j := 0; (while j < 3 " + hint(inner) +
               " do (t := t + 1; j := j + 1)); k := k + 1)) {t = 3 * m}";
    };
    const std::string inner = "t = 3 * k + j && j <= 3 && k < m";
    Classroom room(sheetWith(nested("", ""), nested(right, inner)));
    room.handIn("outer.txt", nested(right, "j = 5"));
    room.handIn("inner.txt", nested("false", inner));
    room.handIn("neither.txt", nested("false", "false"));
    json marks = room.marks(unhurried);
    CHECK(marks["outer"]["score"] == 4.8);
    CHECK(marks["inner"]["score"] == 7.2);
    CHECK(marks["neither"]["score"] == 0);
}

TEST_CASE("only a finished proof earns all the points") {
    const std::string goal = "[n >= 0] while n > 0 do n := n - 1 [n = 0]";
    const std::string start = "[n >= 0] while n > 0 invariant n >= 0 ";
    const std::string end = " do n := n - 1 [n = 0]";
    Classroom room(sheetWith(goal, start + "variant n" + end));
    room.handIn("right.txt", start + "variant 2 * n" + end);
    room.handIn("rising.txt", start + "variant 0 - n" + end);
    room.handIn("none.txt", start + end);
    json marks = room.marks(unhurried);
    CHECK(marks["right"]["score"] == 12);
    CHECK(marks["rising"]["score"] == 6);
    CHECK(marks["none"]["score"] == 6);
}

TEST_CASE("annotated programs are read as people save and write them") {
    const std::string swap = "{x = 1} y := x; {y = 1} z := y {z = 1}";
    const std::string start = "{m >= 0} k := 0; t := 0; ";
    const std::string body = "t := t + 3; k := k + 1";
    const std::string end = " {t = 3 * m}\n" + swap;
    const std::map<std::string, std::string> files{
        {"windows.txt", "\xEF\xBB\xBF" + tripling(right) + "\r\n" + swap + "\r\n"},
        {"prose.md", "Name: One [s101]\n\n1. " + swap + "\n\nNow {the} loop:\n```\n" +
                         tripling(right + " // hard\n") + "\n```\nThanks!"},
        {"second.txt", tripling("true") + "\n\n" + tripling(right) + swap},
        {"before.txt", start + "{" + right + "} while (k < m) { " + body + "; }" + end},
        {"labelled.txt", start + "{inv: " + right + "} while k < m do " + body + " od" + end},
        {"inside.txt", start + "while k < m do ({" + right + " && k < m} " + body + ")" + end},
        {"gordon.txt", start + "{k = 0 && t = 0 && m >= 0} WHILE k < m DO {" + right + "} BEGIN " +
                           body + " END" + end},
        {"packed.zip", grading::writeZip({{"a/1.imp", tripling(right)}, {"a/2.txt", swap}})}};
    Classroom room("extends: hoare-z3\nproblems:\n- goal: '" + tripling() +
                   "'\n- goal: '{x = 1} y := x; z := y {z = 1}'");
    for (const auto& [name, bytes] : files) {
        room.handIn(name, bytes);
    }
    const json marks = room.marks(unhurried);
    REQUIRE(marks.size() == files.size());
    for (const json& student : marks) {
        INFO(student);
        CHECK(student["score"] == 2);
        CHECK(student["review"] == false);
    }
}

TEST_CASE("a text with another program or a slip is flagged, and a copy earns nothing") {
    Classroom room("extends: hoare-z3\npartial: true\nproblems:\n- goal: '" + tripling(right) +
                   "'");
    room.handIn("copy.txt", tripling(right));
    room.handIn("other.txt", "{m >= 0} t := 3 * m {t = 3 * m}");
    room.handIn("slip.txt", "\n" + tripling("t = && k"));
    json marks = room.marks(unhurried);
    for (const json& student : marks) {
        CHECK(student["score"] == 0);
        CHECK(student["review"] == (student["name"] != "copy"));
    }
    CHECK_THAT(marks["slip"]["notes"].dump(), Contains("line 2"));
}

TEST_CASE("feedback shows the solution only if model answers are asked for") {
    const bool isAsked = GENERATE(false, true);
    json sheet = json::parse(sheetWith(tripling(), tripling("t = 3 * k && k + 417 <= m + 417")));
    sheet["model-answer"] = isAsked;
    Classroom room(sheet.dump());
    room.handIn("a.txt", tripling("true"));
    const std::string feedback = room.file("feedback.zip");
    REQUIRE(room.attempt({"--feedback", feedback, "--timeout", "300"}).status == 0);
    const std::string page = unzipped(platform::readBytes(feedback)).at("a/feedback.html");
    CHECK((page.find("+ 417") != std::string::npos) == isAsked);
    CHECK_THAT(page, Contains(R"(class="tree downwards")"));
    CHECK_THAT(room.grade("gradescope", unhurried).out, !Contains("417"));
}

} // namespace espalier::test::annotating
