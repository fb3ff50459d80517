// Proving in the window: the prompt, the view, the menus and the messages.
#include "espalier/models.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "tests/ui/workspace/student.hpp"

#include <fmt/core.h>

namespace espalier::test::proving {
namespace {

using Catch::Contains;

std::vector<std::string> contextMenu(Student& student, Point at) {
    student.canvas.selectAt(at);
    std::vector<std::string> ids;
    for (const Command& command : student.app.commands()) {
        if (command.inContextMenu) {
            ids.push_back(command.id);
        }
    }
    return ids;
}

bool isOnScreen(Student& student, NodeRef at) {
    return student.canvas.scene().view().screen.contains(student.goalPoint(at));
}

TEST_CASE_METHOD(AtHome, "a run of quantifiers takes its terms in one prompt and one edit") {
    student.add("q, forall x, y, z. R(x, y, z) |- R(a, b, c)");
    student.use({"forall-l"});
    CHECK_THAT(student.words(PanelId::Step),
               Contains("a term for x") && Contains("a term for y") && Contains("a term for z"));
    CHECK(flow.prompt()->marked == std::vector{1});

    SECTION("all of them") {
        student.fill("value 0", "a");
        app.takeFocus();
        app.send(PanelId::Step, "value 0", Element::Event::Submit);
        CHECK(app.takeFocus().value().key == "value 1");
        REQUIRE(student.answer({"a", "b", "c"}));
        CHECK(student.selectedGoal() == "q, R(a, b, c) ⊢ R(a, b, c)");
        undo(workspace);
        CHECK(student.proof().isHole(Proof::root));
    }
    SECTION("blank fields at the end leave their quantifiers") {
        REQUIRE(student.answer({"a"}));
        CHECK(student.selectedGoal() == "q, ∀y. ∀z. R(a, y, z) ⊢ R(a, b, c)");
    }
    SECTION("a blank field before another is an unknown") {
        REQUIRE(student.answer({"a", "", "c"}));
        CHECK(student.proof().unknowns().size() == 1);
        student.use({"id"});
        CHECK(student.summary() == "✓ Complete");
    }
    SECTION("a copy is of the whole formula") {
        student.fill("keep", "true");
        REQUIRE(student.answer({"a", "b", "c"}));
        CHECK_THAT(student.selectedGoal(),
                   Contains("∀x. ∀y. ∀z. R(x, y, z)") && !Contains("R(a, y"));
        student.use({"id"});
        CHECK(student.summary() == "✓ Complete");
    }
}

TEST_CASE_METHOD(AtHome, "a run of fresh names is refused whole if one is not fresh") {
    student.add("|- forall x, y. R(x, y)");
    student.use({"forall-r"});
    CHECK_FALSE(student.answer({"a", "a"}));
    CHECK(student.proof().isHole(Proof::root));
    REQUIRE(student.answer({"a", "b"}));
    CHECK(student.selectedGoal() == "⊢ R(a, b)");
}

TEST_CASE_METHOD(AtHome, "both Lambek left rules ask for the types that make the argument") {
    const auto [goal, rule, clicked] =
        GENERATE(Catch::Generators::table<std::string, std::string, int>(
            {{"c, a, b, (a · b) \\ d, e ⊢ f", "under-l", 1},
             {"c, d / (a · b), a, b, e ⊢ f", "over-l", 3}}));
    student.add(goal, "lambek");
    student.use({rule});
    CHECK_THAT(student.words(PanelId::Step), Contains("go to the first premise, as Γ"));
    CHECK(flow.builder()->marked().empty());
    flow.pick(clicked);
    CHECK(flow.builder()->marked().size() == 2);
    flow.pick(clicked);
    CHECK(flow.builder()->marked().size() == 1);
    flow.pick(clicked);
    canvas.press(Key::Enter);
    CHECK(student.selectedGoal() == "a, b ⊢ a · b");
}

TEST_CASE_METHOD(AtHome, "the context menu holds what applies where it is opened") {
    const TreeId tree = student.add("|- p => q => p");
    student.use({"implies-r", "implies-r"});
    const std::vector<NodeId> nodes = student.proof().nodes();
    using Ids = std::vector<std::string>;
    CHECK_THAT(contextMenu(student, student.goalPoint({tree, nodes[2]})),
               Catch::Contains(Ids{"copy-goal", "choose-rule", "auto.hint"}) &&
                   !Catch::VectorContains<std::string>("unapply") &&
                   !Catch::VectorContains<std::string>("auto.search"));
    CHECK_THAT(contextMenu(student, student.goalPoint({tree, nodes[1]})),
               Catch::Contains(Ids{"change-rule", "unapply", "detach", "fold"}) &&
                   !Catch::VectorContains<std::string>("edit-step") &&
                   !Catch::VectorContains<std::string>("choose-rule"));
    CHECK_THAT(contextMenu(student, {3, 3}), Catch::VectorContains<std::string>("fit") &&
                                                 !Catch::VectorContains<std::string>("unapply"));
}

TEST_CASE_METHOD(AtHome, "a tree stays a tree after Undo") {
    const TreeId tree =
        student.add("{x + 1 + 1 + 1 > 0} x := x + 1; x := x + 1; x := x + 1 {x > 0}");
    const Symbol view = workspace.viewOf(tree);
    for (int i = 0; i < 2; ++i) {
        student.use({"seq"});
        student.answer({""});
        workspace.select({tree, student.proof().holes().back()});
        if (student.selectedGoal().find(';') == std::string::npos) {
            workspace.select({tree, student.proof().holes().front()});
        }
    }
    REQUIRE(student.proof().nodes().size() == 5);
    unapply(workspace, {tree});
    canvas.refresh();
    undo(workspace);
    canvas.refresh();
    CHECK(workspace.viewOf(tree) == view);
}

TEST_CASE_METHOD(AtHome, "the view stays where the user put it") {
    const TreeId tree = student.add("|- a => b => c => d => e => a");
    student.use({"implies-r", "implies-r", "implies-r", "implies-r", "implies-r", "id"});
    const NodeRef top{tree, student.proof().nodes().back()};
    workspace.select({tree});
    canvas.refresh();
    canvas.pan({0, 680 - student.goalPoint(top).y});
    REQUIRE_FALSE(isOnScreen(student, {tree}));
    const Point origin = canvas.scene().view().origin;
    SECTION("after a drag") {
        student.drag(student.goalPoint(top), student.goalPoint(top) + Point{30, 0});
    }
    SECTION("when the panel under it grows") {
        canvas.resize(1000, 600);
    }
    SECTION("after a look at another proof") {
        student.add("p |- p");
        app.run("next-proof");
        canvas.refresh();
        REQUIRE(workspace.selection().tree == tree);
    }
    CHECK(canvas.scene().view().origin == origin);
}

TEST_CASE_METHOD(AtHome, "a detached part is in sight, with the goal that it came from") {
    const std::string wide = "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa";
    const TreeId tree = student.add(fmt::format("{0} |- ({0} && {0}) && {0}", wide));
    student.use({"and-r", "and-r", "id"});
    canvas.zoom(1 / canvas.scene().view().zoom);
    const NodeRef from{tree, student.proof().premises(Proof::root).front()};
    detach(workspace, from);
    canvas.refresh();
    const TreeId part = workspace.proofs.trees().back();
    CHECK(isOnScreen(student, {part}));
    CHECK(isOnScreen(student, from));
    CHECK_FALSE(
        canvas.scene().trees().at(part).bounds().meets(canvas.scene().trees().at(tree).bounds()));
}

TEST_CASE_METHOD(AtHome, "proofs shown side by side each have a place of their own") {
    for (const char* goal : {"p |- p", "q |- q", "r |- r", "s |- s"}) {
        student.add(goal);
    }
    app.run("show-all");
    canvas.refresh();
    REQUIRE(canvas.scene().trees().size() == 4);
    for (const auto& [id, one] : canvas.scene().trees()) {
        CHECK(isOnScreen(student, {id}));
        for (const auto& [other, shown] : canvas.scene().trees()) {
            CHECK((id == other || !one.bounds().meets(shown.bounds())));
        }
    }
}

TEST_CASE_METHOD(AtHome, "no goal inside a fold is selected") {
    const TreeId tree = student.add("c |- (a && b) && c");
    student.use({"and-r", "and-r"});
    const NodeRef fold{tree, student.proof().premises(Proof::root).front()};
    toggleFold(workspace, fold);
    for (const Key key : {Key::Tab, Key::Tab, Key::BackTab}) {
        canvas.press(key);
        CHECK(student.selectedGoal() == "c ⊢ c");
    }
    student.use({"id"});
    CHECK(workspace.selection() == fold);
}

TEST_CASE_METHOD(AtHome, "a message goes when it stops being true") {
    const std::string good = home.write("good.proof", "espalier 1\ngoal p |- p\n?\n");
    const std::string bad = home.write("bad.proof", "espalier 1\ngoal p |- (\n");
    SECTION("the file has opened") {
        CHECK_FALSE(student.open(bad));
        CHECK_THAT(student.words(), Contains("cannot be opened"));
        home.write("bad.proof", readTextFile(good));
        CHECK(student.open(bad));
        CHECK_THAT(student.words(), !Contains("cannot be opened"));
    }
    SECTION("but not because another file was chosen with it") {
        CHECK_FALSE(openTogether(workspace, {bad, good}));
        CHECK_THAT(student.words(), Contains("bad.proof cannot be opened"));
    }
    SECTION("the mode has changed") {
        student.open(good);
        app.run("auto.search");
        CHECK_THAT(student.words(), Contains("cannot be used now"));
        app.run("automation");
        CHECK_THAT(student.words(), !Contains("cannot be used now"));
    }
}

TEST_CASE_METHOD(AtHome, "a countermodel goes with its goal, and comes back with it") {
    const TreeId tree = student.add("p |- q");
    setCountermodel(workspace, tree, Countermodel{1, {{"p", "true"}}});
    CHECK_THAT(student.summary(), Contains("Refuted"));
    app.run("edit-goal");
    student.answer({"p |- p"});
    CHECK(student.summary() == "○ Incomplete: 1 hole");
    undo(workspace);
    CHECK_THAT(student.summary(), Contains("Refuted"));
}

TEST_CASE_METHOD(AtHome, "a countermodel names every wrong formula, in the user's own letters") {
    student.add("rain, snow, a1, a2, a3, a4, a5, a6, a7, a8, a9, last |- q");
    app.run("countermodel");
    student.settle();
    CHECK_THAT(student.words(PanelId::Dialog), Contains("In this model, rain is false") &&
                                                   Contains("snow is false") &&
                                                   Contains("last is false") && !Contains("more"));
    CHECK(student.control("value rain").second.label == "rain");
    CHECK(asSentence("p is odd") == "p is odd.");
    CHECK(asSentence("hw.proof:3: no goal") == "hw.proof:3: no goal.");
    CHECK(asSentence("a goal is missing") == "A goal is missing.");
}

TEST_CASE_METHOD(AtHome, "an inequation is shown and saved as it was typed") {
    student.add("z != x, !(z = y) |- forall u. u != x");
    student.use({"forall-r"});
    student.answer({"a"});
    CHECK(student.selectedGoal() == "z ≠ x, ¬(z = y) ⊢ a ≠ x");
    CHECK_THAT(writeProofFile(Document{{student.proof()}}), Contains("goal z != x, !(z = y) |-"));
    student.use({"not-r"});
    CHECK_THAT(student.selectedGoal(), Contains("a = x"));
}

TEST_CASE_METHOD(AtHome, "a message shows no number for a bound variable") {
    student.add("|- forall x. P(x)");
    const Expr body = formulasOf(student.proof().goal()).front()[0][0];
    CHECK(student.proof().calculus().notation.brief(body) == "P(…)");
}

TEST_CASE_METHOD(AtHome, "a Kripke model keeps its ticks, its loops and its picture") {
    student.add("p |- []p", "modal-t");
    app.run("countermodel");
    for (const char* tick : {"value 0 sees 1", "value p at 0"}) {
        student.fill(tick, "true");
    }
    student.fill("Worlds", "1");
    student.fill("Worlds", "2");
    CHECK(student.control("value 0 sees 1").second.value == "true");
    student.press("Keep as My Answer");
    CHECK_THAT(student.summary(), Contains("Refuted"));
    const Element* card = app.panel(PanelId::Messages).body.find("model");
    REQUIRE(card != nullptr);
    CHECK(card->children.at(1).children.at(1).picture != nullptr);
    CHECK(canvas.scene().trees().at(workspace.selection().tree).sketch.has_value());
    const Entry& entry = workspace.proofs[workspace.selection().tree].entry;
    // Two loops and an arrow, each with its head.
    CHECK(modelFormat(workspace.registry(), entry.proof.calculus())
              .describe(*entry.countermodel)
              .sketch.strokes.size() == 6);
}

TEST_CASE_METHOD(AtHome, "a list that is cut short says so") {
    student.add("P(a, b, c, d, e, f, g, h, i, j, k, l) |- exists x. Q(x)");
    student.use({"exists-r"});
    CHECK_THAT(student.words(PanelId::Step), Contains("and more"));
    student.add("P(_a, _b, _c, _d, _e) |- q");
    app.run("fill-unknowns");
    CHECK_THAT(student.words(PanelId::Step), Contains("first 4 of 5 unknowns"));
}

TEST_CASE_METHOD(AtHome, "panels carry their formulas as the tree's pieces") {
    student.add("p_1 && q, r && q |- q");
    student.use({"and-l"});
    const Element option = student.control("formula 0").second;
    CHECK(textOf(option.pieces) == option.label);
    CHECK(option.pieces.front().role == Piece::Role::Name);
    CHECK(student.control("work").second.optionPieces.size() == 1);
}

TEST_CASE_METHOD(AtHome, "a problem opens together with the file that it includes") {
    const std::string problem =
        home.write("SET001.p", "include('Axioms/SET001+0.ax').\nfof(c, conjecture, q).\n");
    const std::string axioms = home.write("SET001+0.ax", "fof(a, axiom, p & q).\n");
    CHECK(openTogether(workspace, {axioms, problem}));
    REQUIRE(workspace.proofs.trees().size() == 1);
    CHECK(student.selectedGoal() == "p ∧ q ⊢ q");
}

TEST_CASE_METHOD(AtHome, "the second lesson's advice is true") {
    Tutor& tutor = app.session().tutor;
    tutor.begin(1);
    SECTION("after an example that was left open") {
        student.use({"exists-l"});
        student.answer({});
        student.use({"and-l", "exists-r"});
        student.answer({""});
        CHECK_THAT(tutor.message()->lines[0], Contains("Choose Id"));
    }
    SECTION("after an example that came too early") {
        student.use({"exists-r"});
        student.answer({""});
        CHECK_THAT(tutor.message()->lines[0], Contains("too early"));
    }
}

TEST_CASE("the tutorial goes on after a restart") {
    const Scratch home;
    {
        Student first(home.path());
        first.app.start();
        first.app.session().tutor.begin(1);
        first.settle();
    }
    Student second(home.path());
    second.app.start();
    CHECK_THAT(second.words(), Contains("2 of") && Contains("Choose ∃L"));
}

} // namespace
} // namespace espalier::test::proving
