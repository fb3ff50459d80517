#include "tests/ui/grading/classroom.hpp"

namespace espalier::test {
namespace {

nlohmann::json vetted(const std::string& problem, int status) {
    const Classroom room("disable: [auto]\nproblems:\n- " + problem);
    const Reply reply = run({"vet", "--json", "--timeout", "60", room.assignment()});
    INFO(reply.out << reply.err);
    REQUIRE(reply.status == status);
    return nlohmann::json::parse(reply.out);
}

nlohmann::json gradedAnswer(const std::string& problem, const std::string& file) {
    Scratch scratch;
    const Reply reply =
        run({"grade", "--to", "json", scratch.write("week.yaml", "problems:\n- " + problem),
             scratch.write("student.proof", file)});
    INFO(reply.out << reply.err);
    return nlohmann::json::parse(reply.out)["students"][0]["problems"]["1"];
}

} // namespace

TEST_CASE("vet solves a problem although students may not search") {
    CHECK(vetted("{goal: p && q |- q, disable: z3}", 0)["warnings"].empty());
    CHECK(vetted("{goal: p |- q, task: decide}", 0)["status"] == "refuted");
}

TEST_CASE("vet refuses a false goal that is to be proved") {
    auto finding = vetted("{goal: p |- q}", 1);
    CHECK(finding["status"] == "refuted");
    CHECK(finding["solvable"] == false);
    CHECK(finding["countermodel"]["values"]["p"] == true);
}

TEST_CASE("vet says whether the rules or the start are in the way") {
    CHECK_THAT(vetted("{goal: p && q |- q, only: [lk.id]}", 1)["message"].dump(),
               Catch::Contains("under this problem's rules"));
    CHECK_THAT(vetted("{goal: p |- p, start: \"lk.weaken-l\\n?\"}", 1)["message"].dump(),
               Catch::Contains("none from the given start"));
}

TEST_CASE("a goal with two readings fails vet, and is graded as it was read, with a flag") {
    const std::string problem = "{goal: '∃x Fx ⊢ ∀x Fx'}";
    CHECK(vetted(problem, 1)["status"] == "ambiguous");
    const auto answer = gradedAnswer(problem, "espalier 1\ngoal exists x. Fx |- forall x. Fx\n"
                                              "lk.exists-l y=a\nlk.forall-r y=b\nlk.id\n");
    CHECK(answer["score"] == 1);
    CHECK(answer["review"] == true);
}

TEST_CASE("grading checks a student's steps on the goal as it was set") {
    const std::string triple = "{true} m := max(a, b) {m >= a}";
    CHECK(gradedAnswer(
              "{goal: '" + triple + "'}",
              "espalier 1\ngoal " + triple +
                  "\nhoare.cons-pre P'=\"max(a, b) >= a\"\nz3.valid\nhoare.assign\n")["score"] ==
          1);
    CHECK(gradedAnswer(
              "{goal: '|- exists x, y. x != y', enable: z3}",
              "espalier 3\ngoal |- exists x, y. x != y\ndomain integers\nz3.valid\n")["score"] ==
          0);
}

TEST_CASE("vet points out a shortcut") {
    CHECK_THAT(vetted("{goal: p && q |- q, enable: z3}", 0)["warnings"].dump(),
               Catch::Contains("z3.valid"));
}

TEST_CASE("the sample course can be solved, and its model answers earn full marks") {
    const std::string week = GENERATE("week1", "week2", "week3");
    const std::string assignment =
        (sourceFolder() / "examples" / "course" / (week + ".yaml")).string();
    const Scratch scratch;
    const Reply reply =
        run({"vet", "--timeout", "60", "-o", scratch.path() / "model.proof", assignment});
    INFO(reply.out << reply.err);
    REQUIRE(reply.status == 0);
    const Reply marks = run({"grade", "--to", "json", assignment, scratch.path()});
    CHECK(nlohmann::json::parse(marks.out)["students"][0]["score"] == 10);
}

TEST_CASE("the sample submissions get the marks that they were written to get") {
    const auto [week, expected] = GENERATE(table<std::string, std::string>({
        {"week1", "complete complete complete refuted / complete incomplete disallowed invalid / "
                  "complete missing missing missing / invalid complete complete missing / "},
        {"week2", "complete complete refuted complete / complete incomplete invalid missing / "},
        {"week3", "complete complete refuted / disallowed invalid missing / "},
    }));
    const std::string folder = (sourceFolder() / "examples" / "course" / week).string();
    const auto marks =
        nlohmann::ordered_json::parse(run({"grade", "--to", "json", folder + ".yaml", folder}).out);
    std::string statuses;
    for (const auto& student : marks["students"]) {
        for (const auto& problem : student["problems"]) {
            statuses += problem["status"].get<std::string>() + " ";
        }
        statuses += "/ ";
    }
    CHECK(statuses == expected);
}

} // namespace espalier::test
