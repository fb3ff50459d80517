#include "espalier/drawing.hpp"
#include "tests/ui/workspace/student.hpp"

#include <fmt/core.h>

namespace espalier::test {
namespace {

class Recorder final : public Surface {
public:
    void text(Symbol text, Face /*face*/, double /*size*/, Point /*at*/, Ink /*ink*/) override {
        words += text.str();
    }
    void fill(const Rect& /*box*/, Ink ink, double /*radius*/) override { ++fills[ink]; }
    void outline(const Rect& /*box*/, Ink /*ink*/, double /*radius*/, double /*width*/) override {}
    void stroke(std::span<const Point> /*points*/, Ink /*ink*/, double /*width*/) override {}

    std::string words;
    std::map<Ink, int> fills;
};

std::string wordsOf(const Line& line) {
    Recorder recorder;
    paintLine(recorder, line, {}, 1, Ink::Text);
    return recorder.words;
}

std::string balancedGoal(int first, int count) {
    return count == 1 ? fmt::format("(p{0} => p{0})", first)
                      : fmt::format("({} && {})", balancedGoal(first, count / 3 + 1),
                                    balancedGoal(first + count, count - count / 3 - 1));
}

TEST_CASE_METHOD(AtHome, "the goal that gets a rule stays still") {
    const TreeId tree = student.add("|- (a => b) && ((c1 && c2) && (c3 && c4))");
    student.use({"and-r"});
    const NodeRef right{tree, student.proof().holes().back()};
    const Point before = student.goalPoint(right);
    student.click(student.labelPoint(right));
    student.press("∧R");
    CHECK(student.proof().holes().size() == 3);
    CHECK(student.goalPoint(right).x == Approx(before.x));
    CHECK(student.goalPoint(right).y == Approx(before.y));
}

TEST_CASE_METHOD(AtHome, "a step has buttons that unapply, detach and fold it") {
    const TreeId tree = student.add("|- p => q => p && q");
    student.use({"implies-r", "implies-r", "and-r", "id"});
    const NodeRef second{tree, student.proof().premises(Proof::root)[0]};
    const auto pressButton = [&](std::string_view label) {
        student.click(student.goalPoint(second));
        student.press(label);
    };
    pressButton("Fold");
    Recorder folded;
    canvas.paint(folded);
    CHECK_THAT(folded.words, Catch::Contains("2steps,1hole"));
    CHECK(student.summary() == "○ Incomplete: 1 hole");
    pressButton("Detach");
    CHECK(workspace.proofs.trees().size() == 2);
    undo(workspace);
    canvas.refresh();
    pressButton("Unapply");
    CHECK(student.proof().nodes().size() == 2);
}

TEST_CASE_METHOD(AtHome, "typing at a fold opens it at its hole") {
    const TreeId tree = student.add("|- p => p");
    student.use({"implies-r"});
    toggleFold(workspace, {tree});
    student.use({"id"});
    CHECK(student.summary() == "✓ Complete");
}

TEST_CASE_METHOD(AtHome, "a dragged tree lights the holes that fit, and a mismatch says why") {
    app.run("show-all");
    const TreeId whole = student.add("p, q |- p && q");
    student.use({"and-r"});
    const std::vector<NodeId> holes = student.proof().holes();
    const TreeId part = student.add("q, p |- q");
    student.use({"id"});
    canvas.pan({300, 0});

    canvas.pointerPressed(student.goalPoint({part}));
    canvas.pointerMoved(student.goalPoint({part}) + Point{0, 50});
    CHECK(canvas.litHoles() == std::vector<NodeRef>{{whole, holes[1]}});
    const Point position = workspace.proofs[part].entry.position.value();
    canvas.pointerReleased(student.goalPoint({whole, holes[0]}) - Point{20, 0});
    CHECK_THAT(student.words(), Catch::Contains("The goals differ"));
    CHECK(workspace.proofs[part].entry.position == position);

    student.drag(student.goalPoint({part}), student.goalPoint({whole, holes[1]}));
    CHECK(workspace.proofs.trees() == std::vector{whole, part});
    CHECK(student.summary() == "○ Incomplete: 1 hole");
    undo(workspace);
    CHECK(workspace.proof(whole).holes() == holes);
}

TEST_CASE_METHOD(AtHome, "a tree that fits can be attached from the picker") {
    const TreeId tree = student.add("|- p => p");
    student.use({"implies-r", "id"});
    detach(workspace, {tree, student.proof().nodes().back()});
    student.use({"attach"});
    CHECK(student.summary() == "✓ Complete");
    CHECK(workspace.proofs.trees().size() == 1);
}

TEST_CASE_METHOD(AtHome, "zooming keeps the point under the pointer, and dragging follows it") {
    const TreeId tree = student.add("p |- p");
    const Point pivot = student.goalPoint({tree});
    canvas.zoomAbout(pivot, 2);
    CHECK(student.goalPoint({tree}).x == Approx(pivot.x));
    student.drag(pivot, pivot + Point{100, -40});
    CHECK(workspace.proofs[tree].entry.position == Point{50, -20});
    student.drag({5, 5}, {25, 5});
    CHECK(student.goalPoint({tree}).x == Approx(pivot.x + 120));
    undo(workspace);
    CHECK(workspace.proofs[tree].entry.position == Point{0, 0});
}

TEST_CASE_METHOD(AtHome, "a drawing finds only the nodes that it has") {
    const TreeId tree = student.add("p |- p");
    const TreeDrawing& drawing = canvas.scene().trees().at(tree).drawing;
    CHECK(drawing.find(Proof::root) == &drawing.nodes().front());
    CHECK(drawing.find(1) == nullptr);
    // An edit in a restored history has no node.
    CHECK(drawing.find(-1) == nullptr);
}

TEST_CASE_METHOD(AtHome, "nothing overlaps, within a tree or between trees") {
    app.run("automation");
    app.run("show-all");
    const TreeId tree = student.add(balancedGoal(0, 40));
    const TreeId neighbour = student.add("p |- q");
    selectTree(workspace, tree);
    student.use({"auto"});
    const auto& trees = canvas.scene().trees();
    CHECK_FALSE(trees.at(tree).bounds().meets(trees.at(neighbour).bounds()));
    const std::vector<PlacedNode>& items = trees.at(tree).drawing.nodes();
    REQUIRE(items.size() == 119);
    int overlaps = 0;
    for (const PlacedNode& one : items) {
        for (const PlacedNode& other : items) {
            overlaps += &one != &other && (one.goalBox().meets(other.goalBox()) ||
                                           one.labelBox().meets(other.goalBox()) ||
                                           one.labelBox().meets(other.labelBox()));
        }
    }
    CHECK(overlaps == 0);
}

TEST_CASE_METHOD(AtHome, "a low tree seen from afar keeps all its rows") {
    const TreeId tree = student.add("|- a && (b && c)");
    student.use({"and-r"});
    canvas.zoomAbout(student.goalPoint({tree}), 0.001);
    Recorder recorder;
    canvas.paint(recorder);
    CHECK(recorder.fills[Ink::Muted] == 2);
}

TEST_CASE_METHOD(AtHome, "only what is visible is drawn") {
    student.add("farAway |- farAway");
    Recorder near;
    canvas.paint(near);
    CHECK_THAT(near.words, Catch::Contains("farAway"));
    canvas.pan({5000, 0});
    Recorder far;
    canvas.paint(far);
    CHECK(far.words.empty());
}

TEST_CASE_METHOD(AtHome, "pointing at a step lights its principal formula and what that became") {
    const TreeId tree = student.add("r, p && q |- p");
    student.use({"and-l"});
    const Changes changes = changesAt(student.proof(), Proof::root);
    CHECK(changes.used == std::vector{1});
    CHECK(changes.made == std::vector<std::vector<int>>{{1, 2}});
    canvas.pointerMoved(student.labelPoint({tree}));
    Recorder recorder;
    canvas.paint(recorder);
    CHECK(recorder.fills[Ink::Principal] == 3);
    student.click(student.labelPoint({tree}));
    CHECK_THAT(student.words(), Catch::Contains("To assume a conjunction"));
}

TEST_CASE_METHOD(AtHome, "long goals are shortened on request, but never at a hole") {
    const TreeId tree = student.add("alpha, beta, gamma, p && q, delta |- r => s");
    student.use({"implies-r", "and-l"});
    workspace.changeSettings([](Settings& settings) { settings.shortenGoals = true; });
    canvas.refresh();
    const std::vector<PlacedNode>& items = canvas.scene().trees().at(tree).drawing.nodes();
    CHECK(wordsOf(*items[1].lines.at(0)) == "…,p∧q,…,r⊢s");
    CHECK(wordsOf(*items[2].lines.at(0)) == "alpha,beta,gamma,p,q,delta,r⊢s");
}

TEST_CASE_METHOD(AtHome, "the arrows walk the tree") {
    student.add("|- a && b");
    student.use({"and-r"});
    const std::vector<std::pair<Key, std::string>> walk{
        {Key::Right, "⊢ b"}, {Key::Right, "⊢ b"}, {Key::Down, "⊢ a ∧ b"}, {Key::Up, "⊢ a"}};
    for (const auto& [key, goal] : walk) {
        canvas.press(key);
        CHECK(student.selectedGoal() == goal);
    }
}

TEST_CASE_METHOD(AtHome, "only the selected proof is shown and fitted") {
    app.run("automation");
    const TreeId large = student.add(balancedGoal(0, 40));
    student.use({"auto"});
    CHECK(canvas.scene().view().zoom >= 0.7);
    CHECK(canvas.scene().view().screen.contains(student.goalPoint(workspace.selection())));
    CHECK(canvas.scrollRanges().first.length > 2 * canvas.scrollRanges().first.page);
    app.run("fit");
    CHECK(canvas.scrollRanges().first.length == Approx(canvas.scrollRanges().first.page));

    student.add("p |- q");
    app.run("fit");
    CHECK(canvas.scene().view().zoom == 1);
    CHECK_FALSE(canvas.scene().trees().contains(large));
}

TEST_CASE_METHOD(AtHome,
                 "the selected goal stays in sight in a small window, and a long one is broken") {
    canvas.resize(760, 300);
    const TreeId tree = student.add(balancedGoal(0, 12));
    CHECK(canvas.scene().placed({tree})->lines.size() > 1);
    for (int step = 0; step < 4; ++step) {
        student.use({"and-r"});
        const NodeRef at = workspace.selection();
        const Rect box = canvas.scene().onScreen(tree, canvas.scene().placed(at)->goalBox());
        CHECK((canvas.scene().view().screen.contains(box.corner()) &&
               canvas.scene().view().screen.contains({box.right, box.bottom})));
        canvas.press(Key::Tab);
    }
}

TEST_CASE_METHOD(AtHome, "the outline says each goal, rule and status, in step with the canvas") {
    student.add("p && q |- q && r");
    student.use({"and-r", "andL", "id"});
    std::vector<std::string> rows;
    for (const OutlineRow& row : app.outline()) {
        rows.push_back(fmt::format("{} {}{}", row.level, row.text, row.selected ? " *" : ""));
    }
    CHECK(rows == std::vector<std::string>{
                      "1 p and q entails q and r, by and R", "2 p and q entails q, by and L",
                      "3 p, q entails q, by Id", "2 p and q entails r, open *"});
    CHECK(app.announcement() == "p and q entails r, open. Incomplete: 1 hole.");
    app.selectRow(app.outline()[1].node);
    CHECK(student.selectedGoal() == "p ∧ q ⊢ q");
}

} // namespace
} // namespace espalier::test
