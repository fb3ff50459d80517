#include "espalier/domain.hpp"
#include "espalier/roles.hpp"
#include "tests/ui/workspace/student.hpp"

namespace espalier::test {
namespace {

using Catch::Contains;

TEST_CASE_METHOD(AtHome, "a mistake in a new goal is marked at its place") {
    app.run("new-goal");
    student.fill("goal", "α ∧ β and γ");
    student.press("Add Goal");
    CHECK_THAT(student.words(PanelId::Dialog), Contains("α ∧ β ▸and γ"));
    student.fill("goal", "forall x. P(x) => Q(x)");
    student.press("Add Goal");
    CHECK(workspace.proofs.trees().empty());
    student.press("goal reading 2");
    student.press("Add Goal");
    CHECK(app.panel(PanelId::Dialog).serial == 0);
    CHECK(student.selectedGoal() == "⊢ ∀x. (P(x) ⇒ Q(x))");
}

TEST_CASE_METHOD(AtHome, "a goal about an order gets its domain in one click, and keeps it") {
    app.run("new-goal");
    student.fill("goal", "∀x. x ≤ x ⊢ a ≤ b");
    CHECK_THAT(student.words(PanelId::Dialog), Contains("assumes a law of “≤”"));
    student.press("goal reading 2");
    student.press("Add Goal");
    CHECK(domainOf(student.proof().goal()) == Symbol("any"));
    CHECK_THAT(student.words(PanelId::Messages), Contains("speaks of any non-empty domain"));
    app.run("edit-goal");
    student.fill("value 0", "∀x. x ≤ x ⊢ a ≤ a");
    student.press("Apply");
    CHECK(student.selectedGoal() == "∀x. x ≤ x ⊢ a ≤ a");
    CHECK(domainOf(student.proof().goal()) == Symbol("any"));
}

TEST_CASE_METHOD(AtHome, "a value with two readings is refused, and each is one click away") {
    student.add("⊢ p");
    student.use({"cut"});
    student.fill("value 0", "∃x Fx");
    student.press("Apply");
    CHECK(student.proof().isHole(Proof::root));
    student.press("value 0 reading 2");
    student.press("Apply");
    CHECK(student.selectedGoal() == "⊢ ∃x. F(x), p");
}

TEST_CASE_METHOD(AtHome, "the side panel gives the status, and leads to an export") {
    student.add("p |- p");
    student.use({"id"});
    CHECK_THAT(student.words(PanelId::Side), Contains("not saved") && Contains("✓ Complete"));
    student.press("Export…");
    const std::vector<std::string> formats = student.control("format").second.options;
    const auto latex = std::find_if(formats.begin(), formats.end(), [](const std::string& label) {
        return label.find("bussproofs") != std::string::npos;
    });
    student.fill("format", std::to_string(latex - formats.begin()));
    student.press("Copy");
    student.settle();
    CHECK_THAT(student.frontend.clipboard, Contains("\\UnaryInf"));
    student.frontend.answer = home.path() / "p.tex";
    student.press("Save…");
    CHECK(readTextFile(student.frontend.answer) == student.frontend.clipboard);
}

TEST_CASE_METHOD(AtHome, "the rule sheet of every calculus shows each rule that is on") {
    useRules(workspace, course::findRuleSet("cut-free"));
    app.run("rule-sheet");
    const std::vector<const Calculus*>& calculi = workspace.registry().calculi();
    for (std::size_t i = 0; i < calculi.size(); ++i) {
        app.send(PanelId::Reference, "calculus", Element::Event::Change, std::to_string(i));
        const std::string sheet = student.words(PanelId::Reference);
        for (const Rule* rule : calculi[i]->rules) {
            INFO(rule->id.str());
            CHECK((sheet.find(rule->id.str() + ".") != std::string::npos) ==
                  (workspace.rules.policyOf(-1).allows(rule->id) && !joinsLines(*rule)));
        }
    }
}

TEST_CASE_METHOD(AtHome, "the countermodel editor evaluates each kind of model") {
    const auto falsifiesWith = [this](std::string_view field, const std::string& value) {
        student.fill(field, value);
        student.settle();
        return student.words(PanelId::Dialog).find("This makes the goal false") !=
               std::string::npos;
    };
    const auto begin = [this](std::string_view goal, Symbol calculus = {}) {
        app.dismiss(PanelId::Dialog);
        student.add(goal, calculus);
        app.run("countermodel");
    };
    begin("p |- q");
    CHECK(falsifiesWith("value p", "true"));
    CHECK_FALSE(falsifiesWith("value q", "true"));
    student.press("Keep as My Answer");
    CHECK(student.summary() == "✗ Wrong countermodel");

    begin("exists x. P(x) |- forall x. P(x)");
    CHECK(falsifiesWith("value P(0)", "true"));
    CHECK_FALSE(falsifiesWith("Elements", "1"));

    begin("{true} havoc x {x < 5}");
    CHECK(falsifiesWith("values that havoc picks", "7,"));
    CHECK_FALSE(falsifiesWith("value x", "1 +"));

    begin("|- p", "linear");
    CHECK_THAT(student.words(), Contains("cannot check countermodels for"));
}

} // namespace
} // namespace espalier::test
