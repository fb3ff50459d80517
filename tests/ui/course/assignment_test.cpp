#include "espalier/documents.hpp"
#include "espalier/domain.hpp"
#include "tests/support/support.hpp"
#include "ui/course/marks.hpp"

#include <catch2/catch.hpp>
#include <random>

namespace espalier::course {
namespace {

using Catch::Contains;

Assignment assignmentOf(const std::string& text) {
    return readAssignment(test::registry(), text, "week.yaml");
}

Mark markFor(const Problem& problem, const Entry& entry) {
    Verdicts verdicts;
    return markAnswer(problem, entry, check(test::registry(), entry, problem.policy, verdicts));
}

std::string awkwardText(std::mt19937& random) {
    static const std::vector<std::string> pieces{
        "p",  "|-", " ", "\n", "\n", "'", "\"", "\\/", "\\neg", "#",
        " #", ": ", ",", "{",  "}",  "[", "!",  "&",   "*",     "-",
        "∀",  "\t", "~", ">",  "%",  "1", "@",  "`",   "null",  "goal: "};
    std::string text;
    for (std::size_t count = random() % 7; count > 0; --count) {
        text += pieces[random() % pieces.size()];
    }
    return text;
}

} // namespace

TEST_CASE("a problem has defaults, and its own rules come last") {
    const Assignment assignment = assignmentOf(R"(
title: Week 3
disable: [lk.cut]
problems:
  - goal: p |- p
  - {id: b, points: 2.5, goal: "{p} skip {p}", task: decide, enable: lk.cut, disable: [hoare.seq]}
  - {goal: "|- p => p", calculus: lj, text: Be constructive.}
)");
    const std::vector<Problem>& problems = assignment.problems;
    REQUIRE(problems.size() == 3);
    CHECK(assignment.points() == 4.5);
    CHECK(problems[0].id == "1");
    CHECK(problems[0].task == "prove");
    CHECK_FALSE(problems[0].policy.allows("lk.cut"));
    CHECK(problems[1].calculus().id.str() == "hoare");
    CHECK(problems[1].policy.allows("lk.cut"));
    CHECK(problems[2].policy.allows("hoare.seq"));
    CHECK(problems[2].calculus().id.str() == "lj");
    CHECK(problems[2].text == "Be constructive.");
}

TEST_CASE("a goal without quotes is read as typed") {
    const std::string goal =
        GENERATE("|- p", "| p", "{x = 1} x := 2 {x = 2}", "!p", "! p", "!!p |- p", "~", "p, q |- p",
                 "[]p |- p", "P(x', y), q |- q", "p \\/ q", "-1 < 0", "`a b` |- p", "> p", "true");
    for (const std::string& text : {
             "problems:\n  - goal: " + goal + "\n    points: 2",
             "problems:\n- points: 2\n  goal: " + goal + "  # why",
             "problems:\n  - goal:\n      " + goal + "\n    points: 2",
             "problems:\n  - {goal: " + goal + ", points: 2}",
             "problems: [{points: 2, \"goal\": " + goal + " }]",
         }) {
        INFO(text);
        const Draft draft = readDraft(text);
        CHECK(draft.problems.at(0).goal == goal);
        CHECK(draft.problems.at(0).points == 2);
    }
}

TEST_CASE("quoting leaves the rest of YAML as it is") {
    const Draft draft = readDraft(R"(title: Week 3: it's [logic]
text: |
  goal: ! not a key
  # nor a comment
problems:
  - goal: &same "p |- p"
    text: "two
      goal: lines"
  - goal: *same
  - goal: p,
      q |- p
  - goal: |-
      !p |- q
  - goal: "p \\/ \u00acp"
)");
    CHECK(draft.title == "Week 3: it's [logic]");
    CHECK(draft.text == "goal: ! not a key\n# nor a comment\n");
    CHECK(draft.comments.empty());
    REQUIRE(draft.problems.size() == 5);
    CHECK(draft.problems[0].text == "two goal: lines");
    CHECK(draft.problems[1].goal == "p |- p");
    CHECK(draft.problems[2].goal == "p, q |- p");
    CHECK(draft.problems[3].goal == "!p |- q");
    CHECK(draft.problems[4].goal == "p \\/ ¬p");
}

TEST_CASE("a faulty problem is refused with its line and the cause") {
    const auto [problem, cause] = GENERATE(table<std::string, std::string>({
        {R"({goal: "x = a \/ b"})", "single quotes"},
        {R"({goal: "x = a /\ b"})", "single quotes"},
        {R"({goal: "\top"})", "single quotes"},
        {"{goal: p |- &&}", "cannot be read at its character"},
        {"{goal: p |- _M}", "unknown"},
        {"{id: b}", "no goal"},
        {"p |- p", "a problem is a map"},
        {"{id: a, goal: p}", "line 2 has the id “a” too"},
        {"{goal: p, points: -1}", "points must be"},
        {"{goal: p, points: many}", "number"},
        {"{goal: p, point: 1}", "did you mean points?"},
        {"{goal: p, task: proof}", "did you mean prove?"},
        {"{goal: p, calculus: modal-s44}", "modal-s4"},
        {"{goal: p, enable: [lk.cutt]}", "lk.cut?"},
        {"{id: first this, then that, goal: p}", "a comma needs quotes"},
        {"{goal: p, start: lk.and-r}", "line 1 of the start"},
        {"{goal: p |- p, start: lk.id, disable: lk.id}", "lk.id is not allowed"},
    }));
    CHECK_THROWS_WITH(assignmentOf("problems:\n  - {id: a, goal: q}\n  - " + problem),
                      Contains("week.yaml, line 3") && Contains(cause));
}

TEST_CASE("a key that is indented too far is not swallowed by the text above it") {
    CHECK_THROWS_WITH(assignmentOf("problems:\n  - goal: p\n    text: Easy\n      points: 3"),
                      Contains("line 4"));
}

TEST_CASE("a problem that is indented too far does not vanish into the text above it") {
    const std::string above = GENERATE("text: Easy", "text: |\n      Easy", "text: >-\n      Easy");
    const std::string buried =
        GENERATE("- goal: q", "- {id: b, goal: q}", "- points: 2\n         goal: q");
    CHECK_THROWS_WITH(readDraft("problems:\n  - goal: p\n    " + above + "\n       " + buried),
                      Contains("indented too far"));
    const Draft draft{.text = "A list:\n- points: two\n- goal: none\n"};
    CHECK(readDraft(writeDraft(draft)) == draft);
    CHECK(readDraft("text: |\n  A list:\n  - points: two\n").text == "A list:\n- points: two\n");
}

TEST_CASE("YAML and JSON are read as libraries write them") {
    const auto [text, expected] = GENERATE(table<std::string, std::string>({
        {"problems:\n- goal: \"p \\u2227 q\\\n    \\ \\u22A2\\_q\"", "p ∧ q ⊢\u00A0q"},
        {"%YAML 1.1\n---\nproblems:\n- goal: ! '|- p'\n  only: null\n...", "|- p"},
        {"problems: !!seq\n- !!map\n  goal: !!str p |- p\n  points: !!int '2'", "p |- p"},
        {"problems:\n- goal: see\n    http://p", "see http://p"},
        {"problems:\n- goal: null", ""},
        {"problems:\n- goal: !!null 'null'", ""},
        {R"({"problems":[{"goal":"\ud835\udc5d \/ 2\ne) x\to","points":1e0}]})", "𝑝 / 2\ne) x\to"},
        {"{\n\t\"problems\": [\n\t\t{\"goal\" : \"p\"}\n\t]\n}", "p"},
    }));
    INFO(text);
    CHECK(readDraft(text).problems.at(0).goal == expected);
}

TEST_CASE("an empty “only” is refused") {
    CHECK_THROWS_WITH(readDraft("title: a\nonly: # to do\ntext: b"),
                      Contains("line 2") && Contains("nothing after it"));
    CHECK_THROWS_WITH(readDraft("problems:\n- only:\n  goal: p"), Contains("nothing after it"));
    CHECK_FALSE(readDraft("only: ~").restrictions.only);
}

TEST_CASE("what an editor or a web page leaves behind is named") {
    CHECK_THROWS_WITH(readDraft("problems:\n\t- goal: p"), Contains("line 2") && Contains("a tab"));
    CHECK_THROWS_WITH(readDraft("title:\u00A0Week"), Contains("no-break space"));
    CHECK_THROWS_WITH(readDraft("```yaml\ntitle: Week\n```"), Contains("code fence"));
    CHECK(readDraft("title: Week\u00A0one\nmode: Learning").mode == Mode::Learning);
}

TEST_CASE("an assignment needs problems") {
    CHECK_THROWS_WITH(assignmentOf("title: Empty"), Contains("has none"));
    CHECK_THROWS_WITH(assignmentOf("espalier 1\ngoal p\n?"), Contains("not a rule set"));
}

TEST_CASE("assignments read alike in every ordinary encoding") {
    const std::u16string wide = u"\uFEFFproblems:\r\n  - goal: ¬p ⊢ ¬p\r\n    points: 2\r\n";
    test::Scratch scratch;
    for (const std::string& bytes :
         {std::string(reinterpret_cast<const char*>(wide.data()), 2 * wide.size()),
          std::string("\xEF\xBB\xBFproblems:\r  - goal: !p |- !p\r    points: 2\r")}) {
        const Assignment assignment = openAssignment(test::registry(), scratch.write("a", bytes));
        CHECK(assignment.problems.at(0).answeredBy(test::start("!p |- !p")));
        CHECK(assignment.points() == 2);
    }
}

TEST_CASE("a proof becomes a start and comes back the same") {
    const Proof begun = test::replay("p && q |- q && p", "lk.and-l\nlk.and-r\nlk.id\n?");
    const Draft draft{.problems = {{.goal = "p && q |- q && p", .start = stepsOf(begun)}}};
    const Proof start = assignmentOf(writeDraft(draft)).problems.at(0).start.value();
    CHECK(start.nodes().size() == 4);
    CHECK(stepsOf(start) == stepsOf(begun));
    CHECK(stepsOf(test::start("p")).empty());
}

TEST_CASE("comments stay with their problem") {
    const Draft draft = readDraft("# top\nproblems:\n  # first\n  - goal: p # same\n"
                                  "  # second\n  - goal: q\n# rules\ndisable: lk.cut\n");
    CHECK(draft.comments == std::vector<std::string>{" top", " rules"});
    CHECK(draft.problems.at(0).comments == std::vector<std::string>{" first", " same"});
    CHECK(draft.problems.at(1).comments == std::vector<std::string>{" second"});
    CHECK(readDraft(writeDraft(draft)) == draft);
}

TEST_CASE("any draft is written without loss") {
    std::mt19937 random(7);
    for (int round = 0; round < 2000; ++round) {
        const auto text = [&random] { return awkwardText(random); };
        const Restrictions restrictions{std::vector<std::string>(random() % 2, "*.cut"),
                                        {"lk.weaken-*"},
                                        {"z3"},
                                        {{"lk.id", text() + "x"}}};
        const DraftValue word{{}, Yaml::Type::Text, text()};
        const DraftValue reasons{"reasons", Yaml::Type::Map, {}, {{"1", Yaml::Type::Text, text()}}};
        const ProblemDraft problem{.id = text(),
                                   .text = text(),
                                   .goal = text(),
                                   .calculus = text(),
                                   .domain = text(),
                                   .points = 0.1 * round,
                                   .task = "x" + text(),
                                   .keys = {{"solution", Yaml::Type::Text, text()},
                                            {"options", Yaml::Type::List, {}, {word, word}},
                                            reasons},
                                   .start = text(),
                                   .partial = round % 2 == 0,
                                   .restrictions = restrictions,
                                   .comments = {" why"}};
        const Draft draft{.title = text(),
                          .text = text(),
                          .extends = text(),
                          .mode = Mode::Automation,
                          .calculus = text(),
                          .notation = text(),
                          .domain = text(),
                          .restrictions = restrictions,
                          .partial = round % 3 == 0,
                          .modelAnswer = round % 5 == 0,
                          .problems = {problem, {.goal = text()}}};
        const std::string yaml = writeDraft(draft);
        INFO(yaml);
        REQUIRE(readDraft(yaml) == draft);
    }
}

TEST_CASE("only a complete, allowed proof of the same goal in the same calculus scores") {
    const std::string goal = "q, forall x. P(x) |- forall x. P(x)";
    const Problem problem =
        assignmentOf("disable: lk.weaken-l\nproblems: [{points: 3, goal: " + goal + "}]")
            .problems[0];
    const Mark right =
        markFor(problem, {test::replay("forall y. P(y), q |- forall z. P(z)", "lk.id")});
    CHECK(right.score == 3);

    const std::vector<std::pair<Proof, std::string>> others{
        {test::start(goal), "incomplete"},
        {test::replay(goal, "lk.true-r"), "invalid"},
        {test::replay(goal, "lk.weaken-l @1\nlk.id"), "disallowed"},
        {test::replay(goal, "lj.id", "lj"), "missing"},
        {test::replay("q |- q", "lk.id"), "missing"}};
    for (const auto& [proof, status] : others) {
        const Mark mark = markFor(problem, {proof});
        CHECK(mark.statusWord() == status);
        CHECK(mark.score == 0);
        CHECK(right.betterThan(mark));
    }
}

TEST_CASE("work that gives the goal another meaning earns nothing until it is restated") {
    const auto [keys, own] = GENERATE(table<std::string, std::string>({
        {"goal: '|- exists x, y. x != y'",
         "goal |- exists x, y. x != y where uninterpreted; uninterpreted"},
        {"goal: '|- exists x, y. x != y'", "goal |- exists x, y. x != y\ndomain integers"},
        {"goal: '|- 0 < 1', domain: any", "goal |- 0 < 1"},
    }));
    const Problem problem = assignmentOf("problems: [{enable: z3, " + keys + "}]").problems[0];
    const Entry entry =
        readDocument(test::registry(), {"espalier 3\n" + own + "\nz3.valid\n"}).at(0);
    CHECK(markFor(problem, entry).score == 0);
    CHECK(markFor(problem, problem.restated(entry).value()).statusWord() == "invalid");
}

TEST_CASE("a problem takes its own domain, or else the assignment's") {
    const Assignment assignment =
        assignmentOf("domain: any\nproblems: [{goal: 'p'}, {goal: 'p', domain: integers}]");
    CHECK(domainOf(assignment.problems[0].goal()).str() == "any");
    CHECK(domainOf(assignment.problems[1].goal()).str() == "integers");
    CHECK_THROWS_WITH(assignmentOf("problems: [{goal: p, domain: reels}]"), Contains("reels"));
}

TEST_CASE("an oracle answers a problem of pure logic only where it is named") {
    const auto allowsZ3 = [](const std::string& rules, const std::string& problem) {
        return assignmentOf(rules + "\nproblems: [{" + problem + "}]")
            .problems[0]
            .policy.allows("z3.valid");
    };
    const std::string logic = "goal: 'forall x. P(x) |- P(f(a))'";
    for (const char* rules : {"", "enable: ['*']", "extends: cut-free", "domain: integers"}) {
        CHECK_FALSE(allowsZ3(rules, logic));
    }
    for (const char* rules : {"enable: z3", "only: [lk, z3.valid]", "extends: hoare-z3"}) {
        CHECK(allowsZ3(rules, logic));
    }
    CHECK(allowsZ3("", logic + ", enable: z3"));
    CHECK(allowsZ3("", "goal: 'x < y |- x <= y'"));
    CHECK(allowsZ3("", "goal: '{p} skip {p}'"));
    CHECK_FALSE(allowsZ3("domain: any", "goal: 'x < y |- x <= y'"));
}

TEST_CASE("an entry of “enable” that no problem's calculus has is reported") {
    const Assignment assignment = assignmentOf(
        "calculus: nd\nenable: [forallx.mt, nd.raa, auto]\nproblems: [{goal: p, enable: lk.cut}]");
    REQUIRE(assignment.warnings.size() == 1);
    CHECK_THAT(assignment.warnings[0], Contains("forallx.mt"));
    CHECK_THAT(assignment.problems[0].warnings.at(0), Contains("lk.cut"));
}

TEST_CASE("a countermodel scores only if it holds up and the task is to decide") {
    const Assignment assignment =
        assignmentOf("problems: [{goal: p |- q, task: decide}, {goal: p |- q}]");
    const Entry good{test::start("p |- q"), Countermodel{1, {{"p", "true"}}}};
    const Entry bad{test::start("p |- q"), Countermodel{1, {{"q", "true"}}}};
    CHECK(markFor(assignment.problems[0], good).score == 1);
    CHECK(markFor(assignment.problems[0], bad).statusWord() == "invalid");
    CHECK(markFor(assignment.problems[0], bad).score == 0);
    CHECK(markFor(assignment.problems[1], good).score == 0);
    CHECK(markFor(assignment.problems[1], good).review);
}

} // namespace espalier::course
