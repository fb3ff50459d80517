#include "espalier/documents.hpp"
#include "espalier/figure.hpp"
#include "espalier/view.hpp"
#include "tests/ui/workspace/student.hpp"

#include <random>

namespace espalier::test::textbooks {

using Catch::Contains;

std::string textIn(const Proof& proof, Symbol view) {
    return textOf(inView(registry(), treeOf(proof, {}, {}, Folds::Open), proof, view));
}

TEST_CASE_METHOD(AtHome,
                 "another reading is one click away, and the file keeps the standard spelling") {
    app.run("new-goal");
    student.fill("goal", "∃x[Fx] → G ⊢ ∀x Fx");
    CHECK_THAT(student.words(PanelId::Dialog), Contains("As in the notation forallx"));
    student.press("goal reading 1");
    student.press("Add Goal");
    CHECK(student.selectedGoal() == "∃x F(x) → G ⊢ ∀x F(x)");
    CHECK_THAT(student.words(PanelId::Step), Contains("→L") && !Contains("⇒L"));
    CHECK_THAT(exportDocument(workspace.registry(), "proof", {{student.proof()}}, Policy(), {}),
               Contains("forall x. F(x)"));
    app.run("notation ");
    canvas.refresh();
    CHECK(student.selectedGoal() == "(∃x. F(x)) ⇒ G ⊢ ∀x. F(x)");
}

TEST_CASE_METHOD(AtHome, "an assignment is written and shown in its notation") {
    const std::string path =
        home.write("a.yaml", "notation: open-logic\nproblems:\n- goal: p ⇒ p → p\n");
    REQUIRE(student.open(path));
    student.use({"implies-r"});
    CHECK(student.selectedGoal() == "p, p ⇒ p");
    student.use({"id"});
    CHECK(student.summary() == "✓ Complete");
    CHECK_THAT(run({"grade", path,
                    home.write("me.proof", "espalier 1\ngoal p |- p => p\nlk.implies-r\nlk.id\n")})
                   .out,
               Contains("1,1"));
}

TEST_CASE_METHOD(AtHome, "forward steps make an ordinary tree, and Fitch lines show each once") {
    student.add("p ∧ q, p ⇒ r ⊢ r ∧ p", "forallx");
    const auto forward = [this](std::string_view rule, const std::string& line) {
        app.run("forward");
        student.use({rule});
        return student.answer({line});
    };
    CHECK_FALSE(forward("and-e1", "q"));
    CHECK_THAT(student.words(), Contains("does not give q"));
    CHECK(flow.prompt()->fields.at(0).offers == std::vector<std::string>{"p"});
    REQUIRE(student.answer({"p"}));
    REQUIRE(forward("implies-e", "r"));
    REQUIRE(forward("and-i", "r ∧ p"));
    CHECK(student.summary() == "✓ Complete");
    CHECK(textIn(student.proof(), "fitch") == "  1 │ p ∧ q   PR\n"
                                              "  2 │ p ⇒ r   PR\n"
                                              "  3 │ p       ∧E 1\n"
                                              "  4 │ r       ⇒E 2, 3\n"
                                              "  5 │ r ∧ p   ∧I 4, 3\n");
}

TEST_CASE("the discharge view brackets assumptions, and a tableau shows only what is new") {
    CHECK(textIn(
              replay("q ⊢ p ⇒ p ∧ q", "nd.implies-i\nnd.and-i\nnd.assumption\nnd.assumption", "nd"),
              "discharge") == "p ⇒ p ∧ q   ⇒I¹\np ∧ q       ∧I\n- [p]¹\n- q\n");
    CHECK(textIn(replay("p ∨ q ⊢ p", "tableaux.start\ntableaux.or\ntableaux.close\n?", "tableaux"),
                 "tableau") == "1.  p ∨ q\n2.  ¬p\n- 3.  p     ∨ 1\n  ×         3, 2\n- "
                               "4.  q     ∨ 1\n  ⋮         ?\n");
    CHECK_THAT(run({"export", "--view", "fitch", "--to", "text",
                    sourceFolder() / "examples/lk/drinker.proof"})
                   .err,
               Contains("has no view"));
}

TEST_CASE("no view hides a hole or a wrong step") {
    std::mt19937 random(4); // NOLINT(cert-msc51-cpp)
    for (const auto& [file, view] : {std::pair{"nd/drinker", "fitch"},
                                     {"nd/drinker", "discharge"},
                                     {"forallx/syllogism", "fitch"},
                                     {"tableaux/distribution", "tableau"}}) {
        const Proof whole =
            openDocument(registry(), sourceFolder() / "examples" / (std::string(file) + ".proof"))
                .at(0)
                .proof;
        for (int round = 0; round < 30; ++round) {
            Plan plan = whole.plan();
            plan[random() % plan.size()].move.rule =
                round % 2 == 0 ? plan.back().move.rule : "no.rule";
            Proof proof(whole.calculus(), whole.goal(), plan);
            proof.unapply(proof.nodes()[random() % proof.nodes().size()]);
            const Figure shown =
                inView(registry(), treeOf(proof, {}, {}, Folds::Open), proof, view);
            for (const NodeId node : proof.nodes()) {
                const NodeStatus status = nodeStatus(proof, node, {}, {});
                CHECK((status == NodeStatus::Step ||
                       std::any_of(shown.nodes.begin(), shown.nodes.end(),
                                   [&](const FigureNode& each) {
                                       return each.node == node && each.status == status;
                                   })));
            }
        }
    }
}

TEST_CASE_METHOD(AtHome, "a student makes a Kripke model, and a click ends a share of a sequence") {
    student.add("◇p ⊢ □p", "modal-k");
    app.run("countermodel");
    for (const char* fact : {"value 0 sees 0", "value 0 sees 1", "value p at 1"}) {
        student.fill(fact, "true");
    }
    student.press("Keep as My Answer");
    CHECK_THAT(student.summary(), Contains("Refuted"));

    student.add("a, b, c ⊢ (a · b) · c", "lambek");
    student.use({"product-r"});
    flow.pick(1);
    student.press("Done");
    CHECK(student.selectedGoal() == "a, b ⊢ a · b");
}

} // namespace espalier::test::textbooks
