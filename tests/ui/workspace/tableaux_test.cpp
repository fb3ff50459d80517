#include "espalier/documents.hpp"
#include "tests/ui/workspace/student.hpp"

namespace espalier::test::tableaux {

using Catch::Contains;

/// The middle of the line with that number.
Point pointOfLine(Student& student, int number) {
    student.canvas.refresh();
    const TreeId tree = student.workspace.selection().tree;
    for (const PlacedNode& node : student.canvas.scene().trees().at(tree).drawing.nodes()) {
        if (const std::vector<Rect> boxes = node.partBoxes(number); !boxes.empty()) {
            return student.canvas.scene().onScreen(tree, boxes.front()).centre();
        }
    }
    FAIL("there is no line " << number);
    return {};
}

TEST_CASE_METHOD(AtHome, "a tableau needs no Start step, and its file still has one") {
    student.add("p ∧ q ⊢ q", "tableaux");
    CHECK(student.selectedGoal() == "p ∧ q, ¬q ⊢");
    CHECK_THAT(student.words(PanelId::Step), !Contains("Start\n"));
    student.use({"and", "close"});
    CHECK(student.summary() == "✓ Complete");
    CHECK_THAT(exportDocument(workspace.registry(), "proof", {{student.proof()}}, Policy(), {}),
               Contains("tableaux.start"));
}

TEST_CASE_METHOD(AtHome, "stored tableaux open, begun or not") {
    REQUIRE(student.open(sourceFolder() / "examples/tableaux/distribution.proof"));
    CHECK(student.summary() == "✓ Complete");
    REQUIRE(student.open(home.write("a.proof", "espalier 1\ncalculus tableaux\ngoal p |- q\n?\n")));
    CHECK(student.selectedGoal() == "p, ¬q ⊢");
}

TEST_CASE_METHOD(AtHome, "a typed number or a click means the line that is shown") {
    student.add("r, a ∧ b, p ∧ q, s ∧ t ⊢ u", "signed-tableaux");
    student.use({"and-t"});
    CHECK_THAT(student.words(PanelId::Step), Contains("3.  p ∧ q"));
    canvas.type("1");
    REQUIRE(flow.builder() != nullptr);
    canvas.type("3");
    CHECK_THAT(student.selectedGoal(), Contains("a ∧ b") && !Contains("p ∧ q"));

    student.use({"and-t"});
    student.click(pointOfLine(student, 3));
    REQUIRE(flow.builder() != nullptr);
    student.click(pointOfLine(student, 4));
    CHECK_THAT(student.selectedGoal(), Contains("a ∧ b") && !Contains("s ∧ t"));
}

TEST_CASE_METHOD(AtHome, "a click on a line begins a step with it, on a branch that has it") {
    student.add("(a ∧ b) ∨ (p ∧ q), s ∧ t ⊢ u", "signed-tableaux");
    student.use({"or-t"});
    student.click(pointOfLine(student, 5));
    CHECK_THAT(student.words(PanelId::Step), Contains("Choose a rule for\np ∧ q"));
    student.click(pointOfLine(student, 2));
    student.use({"and-t"});
    CHECK_THAT(student.selectedGoal(), Contains("p ∧ q") && !Contains("s ∧ t"));
}

TEST_CASE_METHOD(AtHome, "a line number may have two digits") {
    student.add("a ∧ b, c, d, e, f, g, h, i, j, k, l, p ∧ q ⊢ u", "tableaux");
    student.use({"and"});
    canvas.type("1");
    REQUIRE(flow.builder() != nullptr);
    canvas.type("2");
    CHECK_THAT(student.selectedGoal(), Contains("a ∧ b") && !Contains("p ∧ q"));
}

} // namespace espalier::test::tableaux
