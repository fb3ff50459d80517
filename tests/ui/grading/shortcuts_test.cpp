// Ways to earn marks without doing the work, each beside honest work that keeps its marks.
#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "tests/ui/grading/classroom.hpp"
#include "ui/course/draft.hpp"

#include <fmt/core.h>

namespace espalier::test {
namespace {

std::string workIn(const std::string& calculus, const std::string& goal, const std::string& steps) {
    return fmt::format("espalier 3\ncalculus {}\ngoal {}\n{}\n", calculus, goal, steps);
}

using Tries = std::vector<std::pair<std::string, double>>;

/// Each try is a whole file, with the score that it must get.
void checkScores(const std::string& assignment, const Tries& tries) {
    Classroom room(assignment);
    for (std::size_t i = 0; i < tries.size(); ++i) {
        room.handIn(std::to_string(i), tries[i].first);
    }
    auto marks = room.marks();
    for (std::size_t i = 0; i < tries.size(); ++i) {
        INFO(tries[i].first << marks[std::to_string(i)].dump());
        CHECK(marks[std::to_string(i)]["score"] == tries[i].second);
        CHECK(marks[std::to_string(i)]["final"] == true);
    }
}

std::string sheetOf(const std::string& calculus, const std::string& goal, int points,
                    const std::string& more = {}) {
    return fmt::format("partial: true\nproblems: [{{calculus: {}, goal: '{}', points: {}, {}}}]",
                       calculus, goal, points, more);
}

} // namespace

TEST_CASE(
    "handing in every valuation earns nothing, and a corrected countermodel keeps its marks") {
    const std::string goal = "p => q |- q => p";
    const auto model = [&goal](bool p, bool q, int size = 1) {
        return proofFile(goal,
                         fmt::format("?\ncountermodel {}\nvalue p {}\nvalue q {}", size, p, q));
    };
    Classroom room("problems: [{task: decide, goal: '" + goal + "'}]");
    room.handIn("one.proof", model(false, true) + model(true, true) + model(true, false));
    room.handIn("files/1.proof", model(false, false));
    room.handIn("files/2.proof", model(true, true));
    room.handIn("files/3.proof", model(false, true));
    room.handIn("corrected.proof", model(true, true) + model(true, true) + model(false, true));
    room.handIn("right.proof", model(false, true) + model(false, true, 2) + model(false, true, 3));
    auto marks = room.marks();
    for (const std::string name : {"one", "files", "corrected", "right"}) {
        INFO(marks[name].dump());
        CHECK(marks[name]["score"] == (name == "corrected" || name == "right" ? 1 : 0));
        CHECK(marks[name]["review"] == (name != "right"));
    }
}

TEST_CASE("a right step in ML earns its share while its results are unknown") {
    const std::string goal = "|- (1 + 2) * 3 evalto _V";
    const auto work = [&goal](const std::string& steps) { return workIn("ml-eval", goal, steps); };
    const std::string times = "ml-eval.times i₁=_a i₂=_b\n";
    const std::string sum = "ml-eval.plus i₁=_c i₂=_d\nml-eval.int\nml-eval.int\nml-eval.b-plus\n";
    checkScores(sheetOf("ml-eval", goal, 7),
                {{workIn("ml-eval", "|- (1 + 2) * 3 evalto 9", "?"), 0},
                 {work("ml-eval.plus i₁=_a i₂=_b"), 0},
                 {work(times), 1},
                 {work(times + "ml-eval.int\nml-eval.int\n?"), 2},
                 {work(times + sum), 5},
                 {work(times + sum + "ml-eval.int\nml-eval.b-times"), 6}});
    checkScores(sheetOf("ml-eval", goal, 6, "start: 'ml-eval.times i₁=_a i₂=_b'"),
                {{work(times), 0}, {work(times + sum), 4}});
    const std::string typing = "|- fun x -> x + 1 : _a -> _b";
    checkScores(sheetOf("ml-types", typing, 4), {{workIn("ml-types", typing, "ml-types.abs"), 1}});
}

TEST_CASE("a tree whose unknowns can have no values is not one step from a proof") {
    const std::string goal = "|- (if 1 < 2 then 7 else 8) + 0 evalto 7";
    const std::string wrongBranch = "ml-eval.plus i₁=_x i₂=_y\nml-eval.if-false\n"
                                    "ml-eval.lt i₁=_a i₂=_b\nml-eval.int\nml-eval.int\n"
                                    "ml-eval.b-lt\nml-eval.int\nml-eval.int\nml-eval.b-plus";
    checkScores(sheetOf("ml-eval", goal, 9), {{workIn("ml-eval", goal, wrongBranch), 3}});
}

TEST_CASE("steps that only lead back to the goal earn nothing") {
    const std::string goal = "p => q, q => r |- p => r";
    const std::map<std::string, std::vector<std::string>> detours{
        {"lk", {"lk.cut A=true\nlk.true-r", "lk.cut A=\"p => r\"\n?\nlk.id", "lk.cut A=_A"}},
        {"nd",
         {"nd.and-e1 B=true\nnd.and-i\n?\nnd.true-i", "nd.line A=\"p => r\"\n?\nnd.assumption",
          "nd.implies-e A=true\nnd.implies-i\n?\nnd.true-i",
          "nd.raa\nnd.not-e A=\"p => r\"\nnd.assumption", "typed standard\nline \"p -> r\" \"PR\"",
          "typed standard\nline \"p -> r\" \"\"\nline \"p -> r\" \"R 1\"",
          "typed standard\nline | \"p -> r\" \"AS\""}},
        {"forallx", {"forallx.dne", "forallx.lem A=\"p => r\"\nforallx.reiterate"}},
        {"hilbert", {"hilbert.mp A=\"!!(p => r)\"\n?\nhilbert.not-not"}},
        {"tableaux", {"tableaux.start"}}};
    for (const auto& [calculus, all] : detours) {
        Tries tries;
        for (const std::string& steps : all) {
            tries.emplace_back(workIn(calculus, goal, steps), 0);
        }
        checkScores(sheetOf(calculus, goal, 100), tries);
    }
}

TEST_CASE("own-lemmas: false leaves the lemmas that the assignment offers, by their goals") {
    const std::string goal = "a |- (b => b) && (a || c)";
    const std::string same = "goal |- p => p\nlk.implies-r\nlk.id\n";
    const auto with = [&goal](const std::string& lemma) {
        return fmt::format("espalier 3\nlemma given copied\n{}goal {}\nlk.and-r\nlemma.given\n"
                           "lk.or-r\nlk.id\n",
                           lemma, goal);
    };
    const std::string own = with("goal q |- r => r\nlk.implies-r\nlk.id\n");
    const std::string problem = "{points: 5, goal: '" + goal + "'}";
    const std::string strict = "own-lemmas: false\npartial: true\n";
    const std::string given =
        "lemmas: |\n  lemma given\n  goal |- p => p\n  lk.implies-r\n  lk.id\n";
    const std::string two = "problems: [{points: 0, goal: '|- p => p'}, " + problem + "]";
    checkScores("problems: [" + problem + "]", {{own, 5}});
    checkScores(strict + given + "problems: [" + problem + "]", {{own, 3}, {with(same), 5}});
    checkScores(strict + two, {{with(same), 3}});
    checkScores(strict + "use-earlier: true\n" + two, {{own, 3}, {with(same), 5}});

    Scratch folder;
    const Reply checked =
        run({"check", "--ruleset", folder.write("a.yaml", strict + two), folder.write("b", own)});
    CHECK(checked.status == 1);
    CHECK_THAT(checked.out, Catch::Contains("disallowed") && Catch::Contains("Expand Lemma"));
    CHECK_FALSE(course::readDraft(course::writeDraft(course::readDraft(strict))).ownLemmas);
}

TEST_CASE("an annotated text that says the problem's assertions again earns nothing") {
    const std::string add = "x := x + 1 {x > 1}";
    const std::string choose = "if x < 0 then y := -x else y := x {y >= 0}";
    const auto count = [](const std::string& invariant, const std::string& assertion) {
        return fmt::format(
            "{{0 <= n}} i := 0; (while i < n invariant {} do ({} i := i + 1)) {{i = n}}", invariant,
            assertion);
    };
    const auto [goal, lazy, honest] = GENERATE_REF(table<std::string, std::string, std::string>(
        {{"{x > 0} " + add, "{x > 0} {x > 0 && true} " + add, "{x > 0} {x + 1 > 1} " + add},
         {"{true} " + choose, "{true} {true} " + choose,
          "{true} if x < 0 then ({x < 0} y := -x) else ({x >= 0} y := x) {y >= 0}"},
         {count("i <= n", ""), count("n >= i", ""), count("i <= n", "{i + 1 <= n}")}}));
    Classroom room("extends: hoare-z3\n" + sheetOf("hoare", goal, 1));
    room.handIn("lazy.txt", lazy);
    room.handIn("honest.txt", honest);
    auto marks = room.marks();
    INFO(marks.dump());
    CHECK(marks["lazy"]["score"] == 0);
    CHECK(marks["lazy"]["review"] == true);
    CHECK(marks["honest"]["score"] == 1);
    CHECK(marks["honest"]["review"] == false);
}

TEST_CASE("vet notes what earns full marks as it is handed out") {
    Scratch folder;
    const auto notes = [&folder](const std::string& problem) {
        const std::string given =
            "lemmas: |\n  lemma same\n  goal |- p => p\n  lk.implies-r\n  lk.id\n";
        return run({"vet",
                    folder.write("a.yaml", given + "disable: [auto]\nproblems: [" + problem + "]")})
            .out;
    };
    using Catch::Contains;
    CHECK_THAT(notes("{goal: '|- a && b => a && b'}"), Contains("instance of the lemma same"));
    CHECK_THAT(notes("{goal: 'a |- a', start: lk.id}"), Contains("the start is a whole proof"));
    CHECK_THAT(notes("{task: decide, goal: 'p => q |- q'}"), Contains("blank countermodel"));
    CHECK_THAT(notes("{goal: 'a |- a', start: lk.id, points: 0}, {goal: '|- a && b => a'}, "
                     "{task: decide, goal: 'p => q |- q => p'}"),
               Contains("refuted") && !Contains("note"));
}

TEST_CASE("an autograder marks every task in text, and keeps its verdicts until the due date") {
    Classroom room(R"(problems:
  - {task: formula, solution: 'forall x. (F(x) => G(x))'}
  - {task: precondition, goal: '{_P} x := x + 1 {x > 1}'}
  - {task: postcondition, goal: '{x > 0} x := x + 1 {_Q}'}
  - {task: table, goal: '!p'}
  - {task: evaluate, goal: 'exists x. P(x)', model: 'countermodel 1'}
  - {task: choice, options: [a, b, c], solution: 2}
  - {task: written, text: Why}
)");
    const std::string version(splitWords(run({"--version"}).out).at(1));
    const std::string program =
        room.file("espalier-" + version + "-linux-x86_64.tar.gz", "\x1F\x8B");
    const std::string zip = room.file("autograder.zip");
    CHECK_THAT(run({"bundle", "-o", zip, "--program", program, room.assignment()}).err,
               Catch::Contains("after_due_date"));
    const std::string bundled =
        room.file("source/week.yaml", unzipped(platform::readBytes(zip)).at("course/week.yaml"));
    room.handIn("a.proof", "espalier 3\nanswer 1\n!exists x. (F(x) && !G(x))\nanswer 2\nx > 0\n"
                           "answer 3\nx >= 2\nanswer 4\nT | F\nF | T\nanswer 5\nfalse\n"
                           "answer 6\n2\nanswer 7\nSo it is.\n");
    const auto results =
        nlohmann::json::parse(run({"grade", "--to", "gradescope", bundled, room.folder()}).out);
    INFO(results.dump());
    CHECK(results["score"] == 6);
    CHECK(results["visibility"] == "after_due_date");
    CHECK_FALSE(results["tests"][6].contains("score"));
}

} // namespace espalier::test
