// The tasks whose answer is made by clicks, and the text of a problem.
#include "espalier/prose.hpp"
#include "espalier/surface.hpp"
#include "espalier/text.hpp"
#include "tests/plugins/tasks/posed.hpp"

namespace espalier::test::forms {

TEST_CASE("a truth table is read as people write it, and its first wrong row is named") {
    const Posed posed("task: table, goal: 'p10 => !p2'");
    CHECK(posed.verdict("F F | T\nT T | F\nT F | T\nF T | T") == "complete");
    CHECK(posed.verdict("| p2 | p10 | A |\n|--|--|--|\nTT|F\n1 0 | 1\n| F | T | T |\nf f t") ==
          "complete");
    CHECK_THAT(posed.verdict("T T | F\nT F | F\nF T | F"),
               Contains("first wrong row is the one where p2 is true and p10 is false"));
    CHECK_THAT(posed.verdict("T T | T | T"), Contains("working goes wrong at ¬p2"));
    CHECK_THAT(posed.verdict("T T | F"), Contains("incomplete") && Contains("3 rows"));
    CHECK_THAT(posed.verdict("p10 p2 | A\nT T | F"), Contains("unreadable") && Contains("line 1"));
    CHECK_THAT(posed.verdict("T T | F F T"), Contains("unreadable") && Contains("several values"));
    CHECK_THAT(Posed("task: table, goal: 'a && b && c && d && e && f && g'").fault(),
               Contains("too large"));
    CHECK_THAT(Posed("task: table, goal: 'P(a)'").fault(), Contains("sentence letters"));
}

TEST_CASE("a truth table earns nothing by guessing") {
    const Posed posed("task: table, goal: 'p => q'");
    const std::string right = "T T | T\nT F | F\nF T | T\nF F | T";
    const std::string allTrue = "T T | T\nT F | T\nF T | T\nF F | T";
    CHECK(posed.mark(allTrue).score == 0);
    CHECK(posed.mark(right + "\nT T | F\nT F | T\nF T | F\nF F | F").score == 0);
    CHECK(posed.mark("T T | T\nT F | F\nF T | T\nF F | F").score == Approx(2.0 / 3));
    CHECK(posed.mark("T T | T\nT F | F").score == Approx(1.0 / 3));
    for (const char* blind :
         {"T T | T\nT F | T\nF T | F\nF F | F", "T T | T\nT F | F\nF T | T\nF F | F"}) {
        CHECK(Posed("task: table, goal: 'p <=> q'").mark(blind).score == 0);
        CHECK(Posed("task: table, goal: 'p || q || !p'").mark(blind).score == 0);
    }
    CHECK(posed.verdictOnSite(right) == posed.verdictOnSite(allTrue));
    CHECK(Posed("task: table, goal: 'p => q', public: true").verdictOnSite(right) == "complete");
}

TEST_CASE("vetting warns where true or false is a right answer") {
    const auto warnings = [](const char* keys) { return join(Posed(keys).vet().warnings, "\n"); };
    CHECK_THAT(warnings("task: formula, solution: 'p && !p'"), Contains("⊥ earns full marks"));
    CHECK_THAT(warnings("task: precondition, goal: '{_P} x := 2 {x > 1}'"), Contains("⊤ earns"));
    CHECK_THAT(warnings("task: precondition, goal: '{_P} x := 0 {x > 1}'"), Contains("⊥ earns"));
    CHECK(warnings("task: precondition, goal: '{_P} x := x + 1 {x > 1}'").empty());
}

TEST_CASE("a table's form keeps hidden working, and any text that it cannot show") {
    const Posed posed("task: table, goal: '!p && p'");
    const TextQuestion& table = posed.question();
    std::string answer = table.edit("", "working", "true");
    answer = table.edit(answer, table.form(answer).fields.at(1).rows.at(0).at(1).key, "F");
    answer = table.edit(answer, "working", "false");
    CHECK(table.form(answer).fields.at(1).columns.size() == 2);
    CHECK(table.edit(answer, "working", "true") == "p | ¬p | ¬p ∧ p\nT | F | ?\nF | ? | ?");
    for (const std::string text : {"no idea", "T | T\nT | F"}) {
        CHECK(table.form(text).fields.at(0).value == text);
    }
}

TEST_CASE("a sentence is evaluated in a drawn model, step by step") {
    const std::string model = R"(, model: "countermodel 2\nvalue a 1\nvalue R(0,1) true")";
    const Posed posed("task: evaluate, goal: 'forall x. exists y. (R(x, y) || R(a, a))'" + model);
    CHECK(posed.verdict("False.") == "complete");
    CHECK_THAT(posed.verdict("true"), Contains("with the counterexample 1") &&
                                          Contains("no witness") && Contains("R(1, 0) is false"));
    CHECK(posed.mark("true false").status == Status::Unreadable);
    CHECK(posed.verdictOnSite("true") == posed.verdictOnSite("false"));
    CHECK_THAT(posed.question().prompt(), Contains("$R$: true of (0, 1)") && Contains("$a$: 1"));
    CHECK(posed.question().sketch()->frames.size() == 2);
    CHECK_THAT(Posed("task: evaluate, goal: 'exists x. R(x, a)'" + model).verdict("false"),
               Contains("with the witness 0"));
    CHECK_THAT(Posed(R"(task: evaluate, goal: 'F(a)', model: "countermodel 2\nvalue a 5")").fault(),
               Contains("5 is not in the domain"));
    CHECK_THAT(Posed("task: evaluate, goal: p, model: countermodel 99").fault(),
               Contains("too large"));
    CHECK_THROWS_WITH(Posed("task: evaluate, goal: p, model: '?'"), Contains("countermodel 3"));
}

TEST_CASE("a choice gives the instructor's reason, which stays private") {
    const std::string keys = "task: choice, options: [a, '$p&&q$', c], reasons: [Why1, Why2, '-']";
    const Posed posed(keys + ", solution: [1, 3]");
    CHECK(posed.mark("3 and 1").solved);
    CHECK(posed.verdict("2") == "invalid: Option 2 is not right: Why2");
    CHECK(posed.mark("1").score == 0.5);
    CHECK(posed.mark("1, 2, 3").score == 0);
    CHECK(posed.mark("4").status == Status::Unreadable);
    CHECK(posed.question().form("").fields.at(1).label == "2. p ∧ q");
    CHECK(posed.published() == Posed(keys + ", solution: 2").published());
    CHECK_THAT(posed.published(), !Contains("Why"));
    const Posed one(keys + ", solution: 1, single: true, public: true");
    CHECK(one.question().edit("1", "2", "true") == "2");
    CHECK(one.mark("1, 2").score == 0);
    CHECK_THAT(one.verdictOnSite("2"), Contains("Why2"));
    CHECK_THAT(Posed(keys).fault(), Contains("needs a solution"));
    CHECK_THROWS_WITH(Posed("task: choice, options: [{text: a, right: true}, b]"),
                      Contains("line of text"));
}

TEST_CASE("words are left to a person, even if they are the solution") {
    const Posed posed("task: written, text: 'Why?', solution: Secret");
    const course::Mark mark = posed.mark("Secret");
    CHECK((mark.status == Status::Unverified && mark.review && mark.score == 0));
    CHECK(posed.vet().solvable);
    CHECK_THAT(posed.published(), !Contains("Secret"));
}

TEST_CASE("a problem's text has formulas, lists and a key, and all else stays as it is") {
    const Posed posed(R"(task: written, text: "<b>$not (read$</b> Is $A->B$ worth $5 or $6?")",
                      "notation: forallx");
    CHECK(plainProse(posed.problem().text) == "<b>not (read</b> Is A → B worth $5 or $6?");
    using Type = ProseBlock::Type;
    std::vector<Type> types;
    for (const ProseBlock& block : readProse(
             "Note: read\n\n- one\n2. two\n$p$\ndomain: frogs\n F(x, y): x eats y\nE₁: rain")) {
        types.push_back(block.type);
    }
    CHECK(types == std::vector{Type::Paragraph, Type::Item, Type::Item, Type::Display, Type::Entry,
                               Type::Entry, Type::Entry});
}

} // namespace espalier::test::forms
