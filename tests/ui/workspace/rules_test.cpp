#include "tests/ui/workspace/student.hpp"

namespace espalier::test {
namespace {

using Catch::Contains;

std::vector<std::string> labelsOffered(Student& student, std::string_view typed = "") {
    student.canvas.press(Key::Escape);
    student.canvas.type(typed);
    std::vector<std::string> labels;
    for (const Offer& offer : student.flow.picker()->shown) {
        labels.push_back(offer.label);
    }
    student.canvas.press(Key::Escape);
    return labels;
}

TEST_CASE_METHOD(AtHome, "typing a rule applies it and selects the next hole") {
    student.add("|- p => q => p && q");
    student.use({"implies-r", "=>R", "and-r"});
    CHECK(student.selectedGoal() == "p, q ⊢ p");
    student.use({"id"});
    CHECK(student.selectedGoal() == "p, q ⊢ q");
    student.use({"lk.id"});
    CHECK(student.summary() == "✓ Complete");
    undo(workspace);
    CHECK(student.summary() == "○ Incomplete: 1 hole");
    CHECK(student.selectedGoal() == "p, q ⊢ q");
}

TEST_CASE_METHOD(AtHome, "an exact match comes first, and a name is not found inside a word") {
    student.add("{p} skip {p}");
    CHECK(labelsOffered(student, "cons") ==
          std::vector<std::string>{"Cons", "ConsPre", "ConsPost", "Constancy"});
    CHECK(labelsOffered(student, "if").front() == "If");
    CHECK(labelsOffered(student, "id") == std::vector<std::string>{"Id"});
}

TEST_CASE_METHOD(AtHome, "a typed goal gets the calculus that an assignment would give it") {
    const auto calculusFor = [this](Symbol chosen, std::string_view text) {
        app.run("new-goal " + chosen.str());
        student.fill("goal", std::string(text));
        student.press("Add Goal");
        app.dismiss(PanelId::Dialog);
        return student.proof().calculus().id.str();
    };
    CHECK(calculusFor("hoare", "p |- p") == "lk");
    CHECK(calculusFor("lk", "{p} skip {p}") == "hoare");
    CHECK(calculusFor("lj", "p |- p") == "lj");
}

TEST_CASE_METHOD(AtHome, "learning mode offers every rule and says why one does not apply") {
    student.add("p |- q || r");
    CHECK_THAT(labelsOffered(student), Catch::VectorContains(std::string("∧L")) &&
                                           !Catch::VectorContains(std::string("Solve")));
    student.use({"and-l"});
    CHECK_THAT(flow.picker()->refusal, Contains("∧L needs") && Contains("only p"));
    student.use({"forall-r"});
    CHECK_THAT(flow.picker()->refusal, Contains("∀R needs a formula of the form"));
    student.use({"or-r"});
    CHECK(student.selectedGoal() == "p ⊢ q, r");
}

TEST_CASE_METHOD(AtHome, "automation mode offers what can apply, and the tactics") {
    app.run("automation");
    student.add("p |- q || r");
    const std::vector<std::string> labels = labelsOffered(student);
    for (const std::string wanted : {"∨R", "Cut", "Z3", "Auto", "Hint", "Solve"}) {
        CHECK_THAT(labels, Catch::VectorContains(wanted));
    }
    for (const std::string unwanted : {"Id", "∧L", "∀R"}) {
        CHECK_THAT(labels, !Catch::VectorContains(unwanted));
    }
}

TEST_CASE_METHOD(AtHome, "a formula is picked only where there is a real choice") {
    student.add("a && b, a && b |- a");
    student.use({"and-l"});
    CHECK_FALSE(flow.begun());

    const TreeId tree = student.add("a && b, e, c && d |- a");
    student.use({"and-l"});
    REQUIRE(flow.builder()->options() == std::vector{0, 2});
    student.click(student.partPoint({tree}, 1));
    REQUIRE(flow.begun());
    student.click(student.partPoint({tree}, 2));
    CHECK(student.selectedGoal() == "a ∧ b, e, c, d ⊢ a");
}

TEST_CASE_METHOD(AtHome, "a context is split by clicking or by keys") {
    const TreeId tree = student.add("A, B, C |- (A * C) * B", "linear");
    student.use({"tensor-r"});
    for (const int place : {0, 1, 2, 1}) {
        student.click(student.partPoint({tree}, place));
    }
    CHECK(flow.builder()->marked() == std::vector{0, 2});
    student.press("Done");
    CHECK(student.selectedGoal() == "A, C ⊢ A ⊗ C");
    student.use({"tensor-r", " ", "id", "id", "id"});
    CHECK(student.summary() == "✓ Complete");
}

TEST_CASE_METHOD(AtHome, "a prompt proposes a fresh name and checks it as it is typed") {
    student.add("P(x) |- forall x. P(x)");
    student.use({"forall-r"});
    Prompt prompt = *flow.prompt();
    CHECK(prompt.fields[0].text == "x'");
    prompt.fields[0].text = "x";
    CHECK_THAT(previewOf(prompt, student.proof()).refusal, Contains("already free in P(x)"));
    prompt.fields[0].text = "f(";
    CHECK(previewOf(prompt, student.proof()).readings[0].error->location().column == 3);
    CHECK_FALSE(student.answer({"x"}));
    CHECK(student.answer({"z"}));
    CHECK(student.selectedGoal() == "P(x) ⊢ P(z)");
}

TEST_CASE_METHOD(AtHome, "a prompt offers the goal's terms and keeps a copy in one edit") {
    student.add("forall x. P(x) |- P(f(a))");
    student.use({"forall-l"});
    CHECK(flow.prompt()->fields[0].offers == std::vector<std::string>{"a", "f(a)"});
    student.fill("keep", "true");
    student.answer({"a"});
    CHECK(student.selectedGoal() == "P(a), ∀x. P(x) ⊢ P(f(a))");
    undo(workspace);
    CHECK(student.proof().isHole(Proof::root));
}

TEST_CASE_METHOD(AtHome, "a stated invariant is the default") {
    student.add("{i = 0} while i < 3 invariant i <= 3 do i := i + 1 {i = 3}");
    student.use({"cons"});
    CHECK(flow.prompt()->fields[0].text == "i ≤ 3");
    CHECK(flow.prompt()->fields[1].text == "i ≤ 3 ∧ ¬(i < 3)");
}

TEST_CASE_METHOD(AtHome, "rules fill what was left open") {
    student.add("{x = 1} y := x; z := y {z = 1}");
    student.use({"seq"});
    student.answer({""});
    CHECK(student.selectedGoal() == "{x = 1} y := x {_M}");
    canvas.press(Key::Tab);
    student.use({"assign"});
    CHECK(student.selectedGoal() == "{x = 1} y := x {y = 1}");
    student.use({"assign"});
    CHECK(student.summary() == "✓ Complete");

    student.add("P(a) |- exists x. P(x)");
    student.use({"exists-r", "", "id"});
    CHECK(student.summary() == "✓ Complete");
}

TEST_CASE_METHOD(AtHome, "an unknown is filled everywhere, unless that breaks a step") {
    student.add("forall x. exists y. R(x, y) |- exists y. forall x. R(x, y)");
    student.use({"forall-l", "", "exists-l", "", "exists-r", "", "forall-r", ""});
    REQUIRE(student.selectedGoal() == "R(_t, y) ⊢ R(x, _t2)");
    student.use({"id"});
    CHECK_THAT(student.words(), Contains("would make an earlier step wrong"));
    app.run("fill-unknowns");
    CHECK_FALSE(student.answer({"x", ""}));
    CHECK(student.answer({"", "y"}));
    CHECK(student.selectedGoal() == "R(_t, y) ⊢ R(x, y)");
}

TEST_CASE_METHOD(AtHome, "a rewrite offers the formulas that it can yield") {
    student.add("a = b, q |- P(a)");
    student.use({"rewrite-r"});
    CHECK(flow.prompt()->fields[0].text == "P(b)");
}

TEST_CASE_METHOD(AtHome, "a prompt is dropped when its proof changes under it") {
    student.add("|- p => exists x. P(x)");
    student.use({"implies-r", "exists-r"});
    undo(workspace);
    app.send(PanelId::Step, "Apply", Element::Event::Change);
    CHECK(student.proof().isHole(Proof::root));
}

TEST_CASE_METHOD(AtHome, "undo first backs out of a prompt") {
    student.add("|- p => exists x. P(x)");
    student.use({"implies-r", "exists-r"});
    app.run("undo");
    CHECK_FALSE(flow.begun());
    CHECK(student.selectedGoal() == "p ⊢ ∃x. P(x)");
}

TEST_CASE_METHOD(AtHome, "the oracle closes a valid goal and explains a false one") {
    student.add("x > 1 |- x > 0");
    student.use({"z3"});
    CHECK(student.summary() == "✓ Complete with Z3");

    student.add("x > 0 |- x > 1");
    student.use({"z3"});
    CHECK(student.proof().isHole(Proof::root));
    const Refutation refutation =
        workspace.messages.about(workspace.selection(), student.proof())->refutation.value();
    CHECK(refutation.model.values == decltype(refutation.model.values){{"x", "1"}});
    CHECK(refutation.evaluation.rows.size() == 2);
    student.press("Keep as My Answer");
    CHECK(student.summary() == "✓ Refuted by a countermodel");
}

TEST_CASE_METHOD(AtHome, "work goes on while an oracle runs, and silence closes nothing") {
    const TreeId waiting = student.add("|- p");
    const Rule& rule = *student.proof().calculus().rule("unruly.dither");
    app.session().solvers.askOracle({waiting}, rule, Deadline::Seconds(0.05));
    CHECK(app.session().solvers.activity()->label == "Dither");
    student.add("q |- q");
    canvas.type("id");
    canvas.press(Key::Enter);
    CHECK(student.summary() == "✓ Complete");
    CHECK_THAT(student.words(), !Contains("Dither"));
    student.press("Show It");
    CHECK_THAT(student.words(), Contains("Dither gave no answer"));
    CHECK(workspace.proof(waiting).isHole(Proof::root));
}

TEST_CASE_METHOD(AtHome, "an answer that was cancelled or overtaken changes nothing") {
    const TreeId tree = student.add("|- x = x && y = y");
    const Rule& rule = *student.proof().calculus().rule("z3.valid");
    app.session().solvers.askOracle({tree}, rule);
    canvas.press(Key::Escape);
    CHECK(student.summary() == "○ Incomplete: 1 hole");

    app.session().solvers.askOracle({tree}, rule);
    student.use({"and-r"});
    CHECK(student.summary() == "○ Incomplete: 2 holes");
}

TEST_CASE_METHOD(AtHome, "a tactic is one undo step, and a hint reveals by degrees") {
    app.run("automation");
    student.add("|- ((p => q) => p) => p");
    student.use({"hint"});
    CHECK(workspace.messages.about(workspace.selection(), student.proof())->lines.size() == 1);
    student.press("Tell Me More");
    CHECK(workspace.messages.about(workspace.selection(), student.proof())->lines.size() == 2);
    student.use({"solve"});
    CHECK(student.summary() == "✓ Complete");
    undo(workspace);
    CHECK(student.proof().isHole(Proof::root));
}

TEST_CASE_METHOD(AtHome, "the tutorial can be followed to its end") {
    app.session().tutor.offerOnce();
    workspace.touch();
    student.press("Start the Tutorial");
    const auto follow = [this](std::string_view named, std::string_view rule) {
        CHECK_THAT(app.session().tutor.message()->lines[0], Contains(std::string(named)));
        student.use({rule});
    };
    follow("⇒R", "implies-r");
    follow("implies-r", "implies-r");
    follow("∧R", "and-r");
    follow("Id", "id");
    follow("Id", "id");
    student.press("Next Lesson");
    follow("∃L", "exists-l");
    student.answer({});
    follow("∧L", "and-l");
    follow("∃R", "exists-r");
    student.answer({""});
    student.use({"id"});
    student.press("Next Lesson");
    student.press("Type a Line");
    for (const auto& [formula, reason] :
         {std::pair("B", "&E 1"), std::pair("C", "AS"), std::pair("B & C", "&I 2, 3"),
          std::pair("C -> (B & C)", "->I 3-4")}) {
        CHECK_THAT(app.session().tutor.message()->lines[0], Contains(formula) && Contains(reason));
        student.fill("line formula", formula);
        student.fill("line reason", reason);
        app.send(PanelId::Step, "line reason", Element::Event::Submit);
    }
    student.press("Next Lesson");
    follow("Seq", "seq");
    student.answer({"y + 1 > 1"});
    follow("ConsPre", "cons-pre");
    student.answer({flow.prompt()->fields[0].offers[0]});
    follow("Z3", "z3");
    follow("Choose Assign", "assign");
    follow("Choose Assign", "assign");
    CHECK(app.session().tutor.message()->tone == Tone::Good);

    Student again(home.path());
    again.app.session().tutor.offerOnce();
    CHECK_FALSE(again.app.session().tutor.message());
}

TEST_CASE_METHOD(AtHome, "clicking a formula narrows the rules to its side, and applies none") {
    const TreeId tree = student.add("a && b, c && d |- a || e");
    student.click(student.partPoint({tree}, 1));
    CHECK(student.proof().isHole(Proof::root));
    CHECK_THAT(student.words(PanelId::Step),
               Contains("for\nc ∧ d") && Contains("∨L") && !Contains("∨R"));
    student.press("∨L");
    CHECK_THAT(student.words(), Contains("∨L does not apply here"));
    student.press("∧L");
    CHECK(student.selectedGoal() == "a ∧ b, c, d ⊢ a ∨ e");
}

TEST_CASE_METHOD(AtHome, "a message belongs to its goal") {
    const TreeId tree = student.add("p |- p && q");
    student.use({"and-r"});
    canvas.press(Key::Tab);
    const NodeRef refuted = workspace.selection();
    student.use({"z3"});
    CHECK_THAT(student.words(), Contains("this goal is false") && Contains("not listed"));
    CHECK(canvas.scene().placed(refuted)->isFalse);
    canvas.press(Key::Tab);
    CHECK_THAT(student.words(), !Contains("false"));
    student.add("q |- q");
    CHECK_THAT(student.words(), !Contains("false"));
    workspace.select({tree, refuted.node});
    CHECK_THAT(student.words(), Contains("this goal is false"));
}

} // namespace
} // namespace espalier::test
