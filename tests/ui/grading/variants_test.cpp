#include "espalier/text.hpp"
#include "tests/ui/grading/classroom.hpp"
#include "ui/course/variants/variants.hpp"

#include <boost/algorithm/string/replace.hpp>
#include <fmt/core.h>

namespace espalier::test::variants {

using Catch::Contains;

const std::string sequents = R"(variants: true
problems:
  - {goal: 'p => q, q => r, !r |- !p'}
  - {task: decide, goal: 'p || q, r |- p && r'}
)";

/// What vetting makes of that seed's problems.
std::string workOf(Classroom& room, const std::string& seed) {
    const std::string own =
        room.file("own.yaml", run({"variant", "--seed", seed, room.assignment()}).out);
    const std::string solved = room.file("solved" + seed + ".proof");
    const Reply reply = run({"vet", "-o", solved, own});
    INFO(reply.out << reply.err);
    REQUIRE(reply.status == 0);
    return readTextFile(solved);
}

TEST_CASE("each student is marked on their own variant, and a shared one is flagged") {
    Classroom room(sequents);
    const std::string third = workOf(room, "3");
    room.handIn("alone.proof", workOf(room, "1"));
    room.handIn("giver.proof", workOf(room, "2"));
    room.handIn("taker.proof",
                boost::replace_first_copy(workOf(room, "2"), "variant 2", "variant 02"));
    room.handIn("renumbered.proof", boost::replace_first_copy(third, "variant 3", "variant 4"));
    room.handIn("unnamed.proof", boost::replace_first_copy(third, "variant 3", ""));
    run({"vet", "-o", room.folder() / "aswritten.proof", room.assignment()});
    const nlohmann::json marks = room.marks();
    for (const auto& [name, score, review] : {std::tuple("alone", 2, false),
                                              {"giver", 2, true},
                                              {"taker", 2, true},
                                              {"renumbered", 0, true},
                                              {"unnamed", 0, true},
                                              {"aswritten", 0, true}}) {
        CAPTURE(name);
        CHECK(marks[name]["score"] == score);
        CHECK(marks[name]["review"] == review);
    }
    CHECK(marks["taker"]["variant"] == "2");
    CHECK_THAT(marks["giver"]["reasons"].dump(), Contains("taker"));
    CHECK(marks["unnamed"]["reasons"].size() == 1);
    CHECK_THAT(marks["unnamed"]["reasons"].dump(), Contains("names no variant"));
}

TEST_CASE("two students of one name are flagged for one seed") {
    Classroom room(sequents);
    const std::string work = workOf(room, "liwei");
    room.download({{"liwei_101_9001_a.proof", work}, {"liwei_102_9002_a.proof", work}});
    const nlohmann::json all = nlohmann::json::parse(room.grade("json").out)["students"];
    REQUIRE(all.size() == 2);
    CHECK(all[0]["review"] == true);
    CHECK(all[1]["review"] == true);
}

TEST_CASE("a second seed is no second guess") {
    Classroom room("variants: true\nproblems: [{task: choice, options: [a, b, c], solution: 2}]");
    for (const std::string seed : {"1", "2", "3", "4", "5", "6"}) {
        room.handIn("eve/" + seed + ".proof", "espalier 3\nvariant " + seed + "\nanswer 1\n  1\n");
    }
    room.handIn("ada.proof", "espalier 3\nvariant 1\nanswer 1\n  1\n");
    const nlohmann::json marks = room.marks();
    CHECK(marks["eve"]["score"] == marks["ada"]["score"]);
    CHECK_THAT(marks["eve"]["reasons"].dump(), Contains("marked by the first"));
}

TEST_CASE("every task is answered by its own variant's answers, and by no other's") {
    Classroom room(R"(variants: true
model-answer: true
problems:
  - {task: formula, text: "Every frog is green.\nF(x): x is a frog\nG(x): x is green", solution: 'forall x. (F(x) => G(x))'}
  - {task: formula, goal: 'p <=> q', shape: cnf}
  - {task: table, goal: 'p => q && r'}
  - {task: choice, options: [a, b, c, d, e, f], solution: [2, 3]}
  - {task: precondition, goal: '{_P} x := x + 1; y := 2 * x {y > 4}'}
  - {task: postcondition, goal: '{x > 0} x := x + 1 {_Q}'}
  - {task: decide, calculus: modal-k, goal: '[]p |- p'}
  - {task: decide, goal: 'forall x. exists y. R(x, y) |- exists y. forall x. R(x, y)'}
)");
    room.handIn("own.proof", workOf(room, "11"));
    room.handIn("copy.proof",
                boost::replace_first_copy(workOf(room, "12"), "variant 12", "variant 13"));
    const nlohmann::json marks = room.marks({"--timeout", "600"});
    CHECK(marks["own"]["score"] == 8);
    for (const nlohmann::json& answer : marks["copy"]["problems"]) {
        CAPTURE(answer);
        CHECK(answer["status"] != "complete");
    }
}

TEST_CASE("a judgement that variants share is worded in each student's own names") {
    Classroom room(R"(variants: true
problems:
  - {task: evaluate, goal: 'forall x. exists y. R(x, y)', model: "countermodel 2\nvalue R(0,1) true"}
  - {task: formula, goal: 'p <=> q', shape: cnf}
)");
    const course::Assignment assignment = course::openAssignment(registry(), room.assignment());
    for (const std::string seed : {"1", "2", "3"}) {
        room.handIn("s" + seed + ".proof",
                    "espalier 3\nvariant " + seed + "\nanswer 1\n  true\nanswer 2\n  " +
                        assignment.variants->variantFor(seed).renamings[1].inWords("!p || q"));
    }
    const nlohmann::json marks = room.marks({"--jobs", "1"});
    for (const std::string seed : {"1", "2", "3"}) {
        const std::string own =
            room.file("own.yaml", run({"variant", "--seed", seed, room.assignment()}).out);
        const Reply alone =
            run({"grade", "--to", "json", own, room.folder() / ("s" + seed + ".proof")});
        CHECK(nlohmann::json::parse(alone.out)["students"][0]["problems"] ==
              marks["s" + seed]["problems"]);
    }
}

TEST_CASE("the same steps earn the same credit in every variant") {
    const std::string sheet =
        "partial: true\nproblems: [{points: 10, goal: 'p && q, r |- q && (r && p)'}]";
    const std::string steps = "lk.and-l\nlk.and-r\nlk.id";
    Classroom fixed(sheet);
    fixed.handIn("a.proof", proofFile("p && q, r |- q && (r && p)", steps));
    const double credit = fixed.marks()["a"]["score"];
    REQUIRE((credit > 0 && credit < 10));

    Classroom room("variants: true\n" + sheet);
    const course::Assignment assignment = course::openAssignment(registry(), room.assignment());
    for (int i = 1; i <= 8; ++i) {
        const std::string seed = std::to_string(i);
        room.handIn("s" + seed + ".proof",
                    fmt::format("espalier 3\nvariant {}\ngoal {}\n{}", seed,
                                assignment.variants->draftFor(seed).problems[0].goal, steps));
    }
    for (const nlohmann::json& student : room.marks()) {
        CHECK(student["score"] == credit);
    }
}

TEST_CASE("an annotated program answers a variant, and its invariant earns its credit") {
    const auto loop = [](const std::string& invariant) {
        return "{n >= 0} i := 0; s := 0; (while i < n " + invariant +
               " do (s := s + 2; i := i + 1)) {s = 2 * n}";
    };
    Classroom room("variants: true\npartial: true\nproblems: [{points: 10, goal: '" + loop("") +
                   "', solution: '" + loop("invariant s = 2 * i && i <= n") + "'}]");
    const course::Assignment assignment = course::openAssignment(registry(), room.assignment());
    for (const auto& [seed, invariant] :
         {std::pair("right", "s = 2 * i && i <= n"), {"near", "s = 2 * i"}, {"junk", "s = 77"}}) {
        const course::Renaming renaming = assignment.variants->variantFor(seed).renamings[0];
        room.handIn(std::string(seed) + ".txt",
                    std::string("Homework 3\r\n\r\n Variant: ") + seed + "\r\n" +
                        renaming.inWords(loop(std::string("invariant ") + invariant)));
    }
    const nlohmann::json marks = room.marks({"--timeout", "600"});
    CHECK(marks["right"]["score"] == 10);
    CHECK(marks["near"]["score"] == 5);
    CHECK(marks["junk"]["score"] == 0);
}

TEST_CASE("Gradescope is told of work on a variant that is not the student's") {
    Classroom room(sequents);
    room.handIn("a.proof", workOf(room, "4711"));
    const std::string number = GENERATE("004711", "815");
    room.file("submission_metadata.json",
              R"({"users": [{"name": "A B", "sid": ")" + number + R"("}]})");
    const nlohmann::json results = nlohmann::json::parse(room.grade("gradescope").out);
    CHECK(results["score"] == 2);
    CHECK(results["tests"][0]["tags"].size() == (number == "815" ? 1 : 0));
}

} // namespace espalier::test::variants
