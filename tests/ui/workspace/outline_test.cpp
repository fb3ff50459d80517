#include "espalier/outline.hpp"
#include "tests/ui/workspace/student.hpp"

namespace espalier::test::outlines {
namespace {

using Catch::Contains;

/// The middle of the first line of the selected tree's outline that has this text.
Point linePoint(Student& student, const std::string& text) {
    student.canvas.refresh();
    const TreeId tree = student.workspace.selection().tree;
    const std::vector<OutlineLine> lines =
        outlinerOf(student.workspace.registry()).lines(student.proof());
    const auto line = std::find_if(lines.begin(), lines.end(), [&](const OutlineLine& each) {
        return textOf(each.pieces).find(text) != std::string::npos;
    });
    REQUIRE(line != lines.end());
    const Scene& scene = student.canvas.scene();
    return scene
        .onScreen(tree, scene.trees().at(tree).drawing.nodes().at(line - lines.begin()).goalBox())
        .centre();
}

const std::string doubling =
    "{n ≥ 0} i := 0; s := 0; while i < n do (i := i + 1; s := s + 2) {s = 2 * n}";

} // namespace

TEST_CASE_METHOD(AtHome,
                 "typing an invariant into an outline rebuilds the tree and says what fails") {
    student.add(doubling);
    app.run("view outline");
    student.click(linePoint(student, "invariant ?"));
    REQUIRE(student.answer({"s = i ∧ i ≤ n"}));
    student.settle();
    CHECK(student.summary() == "✗ A goal is false");
    CHECK(student.proof().move(workspace.selection().node).rule == "hoare.while");
    CHECK_THAT(student.words(), Contains("The invariant is not kept") &&
                                    Contains("Before the round: s = 0, i = 0, n = 1") &&
                                    Contains("After the round: s = 2, i = 1"));

    student.click(linePoint(student, "invariant s"));
    CHECK(flow.prompt()->fields.at(0).text == "s = i ∧ i ≤ n");
    REQUIRE(student.answer({"s = 2 * i ∧ i ≤ n"}));
    student.settle();
    CHECK(student.summary() == "✓ Complete with Z3");
    CHECK(student.proof().goal() == start(doubling).goal());
    undo(workspace);
    student.settle();
    CHECK(student.summary() == "✗ A goal is false");
}

TEST_CASE_METHOD(AtHome, "Hint and Solve on a false condition say that the program is wrong") {
    workspace.changeSettings([](Settings& settings) { settings.pluginsOff = {"unruly"}; });
    app.run("reload-plugins");
    student.add("{n ≥ 0} i := 0; while i < n do i := i + 2 {i = n}");
    app.run("view outline");
    student.click(linePoint(student, "invariant ?"));
    REQUIRE(student.answer({"i ≤ n"}));
    student.settle();
    CHECK_THAT(student.words(), Contains("no invariant can help"));
    app.run("automation");
    for (const char* tactic : {"auto.search", "auto.hint"}) {
        app.run(tactic);
        student.settle();
        CHECK_THAT(student.words(), Contains("The triple is false: the run from n = 1") &&
                                        !Contains("cannot be used here"));
    }
}

TEST_CASE_METHOD(AtHome, "Z3 is asked about a goal in that goal's domain") {
    const auto [domain, goal, summary] =
        GENERATE(Catch::Generators::table<std::string, std::string, std::string>(
            {{"naturals", "|- x - y + y = x", "✗ A goal is false"},
             {"naturals", "|- x >= 0", "✓ Complete with Z3"},
             {"any", "|- -0 = 0", "✗ A goal is false"}}));
    REQUIRE(student.open(home.write("leaf.proof", "espalier 3\ngoal " + goal + "\ndomain " +
                                                      domain + "\nz3.valid\n")));
    student.settle();
    CHECK(student.summary() == summary);
}

TEST_CASE_METHOD(AtHome, "a pasted program with assertions becomes its proof") {
    const TreeId tree =
        student.add("{x > 0}\n y := x;\n{y > 0}\n{y + 1 > 1}\n z := y + 1\n{z > 1}");
    student.settle();
    CHECK(workspace.viewOf(tree) == "outline");
    CHECK(student.summary() == "✓ Complete with Z3");

    // By hand, the prompt has what is stated.
    undo(workspace);
    student.use({"seq"});
    CHECK(flow.prompt()->fields.at(0).text == "y > 0");
}

TEST_CASE_METHOD(
    AtHome, "without Solve, an outline works out no assertion, and keeps what was proved by hand") {
    REQUIRE(student.open(home.write("rules.yaml", "only: [hoare, lk]")));
    const TreeId tree = student.add("{p ∧ x = 1} y := x; z := y {z = 1}");
    app.run("view outline");
    student.press("Build from the Outline");
    CHECK(student.proof().isHole(Proof::root));
    student.click(linePoint(student, "{?}"));
    REQUIRE(student.answer({"y = 1"}));
    CHECK(student.summary() == "○ Incomplete: 1 hole");
    workspace.select({tree, student.proof().holes().at(0)});
    student.use({"and-l", "id"});
    CHECK(student.summary() == "✓ Complete");

    // The first condition stays as it is, and so does its proof.
    student.click(linePoint(student, "z := y"));
    student.canvas.doubleClicked(linePoint(student, "z := y"));
    REQUIRE(student.answer({"y = 1 ∨ q"}));
    CHECK(student.summary() == "○ Incomplete: 2 holes");
    CHECK(workspace.proofs.trees().size() == 1);

    // It changes, so its proof is set aside.
    student.click(linePoint(student, "{y = 1}"));
    REQUIRE(student.answer({"y > 0"}));
    CHECK(workspace.proofs.trees().size() == 2);
}

TEST_CASE_METHOD(AtHome, "a wide Hoare proof is shown as an outline until another view is chosen") {
    const TreeId tree = student.add(doubling);
    CHECK(workspace.viewOf(tree) == "tree");
    app.run("automation");
    app.run("auto.search");
    student.settle();
    CHECK(workspace.viewOf(tree) == "outline");
    app.run("view tree");
    CHECK(workspace.viewOf(tree) == "tree");
}

} // namespace espalier::test::outlines
