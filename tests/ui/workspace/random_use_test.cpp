// Random edits, undos and reloads. The workspace must always be what replaying its file gives, and
// what its own history says that it was.
#include "espalier/documents.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "tests/ui/workspace/student.hpp"

#include <array>
#include <random>

namespace espalier::test {
namespace {

class RandomUser {
public:
    RandomUser(Student& student, unsigned seed) : student_(student), random_(seed) {}

    void edit() {
        Workspace& workspace = student_.workspace;
        const NodeRef at = anyNode();
        const std::size_t kind = at ? below(18) : 0;
        if (kind == 0) {
            constexpr std::array goals{
                std::pair("|- (p => q) => (q => r) => p => r && r", "lk"),
                std::pair("exists y. forall x. R(x, y) |- forall x. exists y. R(x, y)", "lk"),
                std::pair("{x = 1} y := x; z := y {z = 1}", "hoare"),
                std::pair("A, B * C |- (A * B) * C", "linear")};
            const auto& [goal, calculus] = goals.at(below(goals.size()));
            student_.add(goal, calculus);
        } else if (kind == 1) {
            unapply(workspace, at);
        } else if (kind == 2) {
            detach(workspace, at);
        } else if (kind == 3) {
            toggleFold(workspace, at);
        } else if (kind == 4) {
            removeTree(workspace, at.tree);
        } else if (kind == 5) {
            attach(workspace, anyNode().tree, at);
        } else if (kind == 6) {
            setCountermodel(workspace, at.tree, Countermodel{1, {{"p", "true"}}});
        } else {
            applySomeRule(at, kind > 13);
        }
        student_.canvas.refresh();
    }

    /// Anything at all with the mouse and the keys.
    void fidget() {
        Canvas& canvas = student_.canvas;
        const NodeRef at = anyNode();
        const Point point = canvas.scene().placed(at) != nullptr && below(4) > 0
                                ? student_.labelPoint(at) - Point{1.0 * below(40), 0}
                                : Point{1.0 * below(1000), 1.0 * below(700)};
        const std::size_t kind = below(9);
        if (kind == 0) {
            canvas.pointerPressed(point);
        } else if (kind == 1) {
            canvas.pointerReleased(point);
        } else if (kind == 2) {
            student_.click(point);
        } else if (kind == 3) {
            canvas.zoomAbout(point, below(2) == 0 ? 0.8 : 1.25);
        } else if (kind < 7) {
            pressSomeButton();
        } else {
            canvas.press(static_cast<Key>(below(static_cast<std::size_t>(Key::Delete) + 1)));
        }
    }

    void pressSomeButton() {
        const PanelId id = student_.app.panel(PanelId::Dialog).serial != 0 ? PanelId::Dialog
                           : below(3) == 0                                 ? PanelId::Messages
                                                                           : PanelId::Step;
        const Element* element =
            below(3) == 0 ? &student_.app.panel(id).footer : &student_.app.panel(id).body;
        while (!element->children.empty()) {
            element = &element->children[below(element->children.size())];
        }
        student_.app.send(id, std::string(element->key), Element::Event::Change);
        student_.canvas.refresh();
    }

    std::size_t below(std::size_t limit) { return random_() % limit; }

    NodeRef anyNode() {
        const std::vector<TreeId> trees = student_.workspace.proofs.trees();
        if (trees.empty()) {
            return {};
        }
        const TreeId tree = trees[below(trees.size())];
        const std::vector<NodeId> nodes = student_.workspace.proof(tree).nodes();
        return {tree, nodes[below(nodes.size())]};
    }

private:
    void applySomeRule(NodeRef at, bool revising) {
        const Proof& proof = student_.workspace.proof(at.tree);
        const std::vector<NodeId> holes = proof.holes();
        at.node = revising || holes.empty() ? at.node : holes[below(holes.size())];
        if (!proof.goal(at.node)) {
            return;
        }
        std::vector<Offer> offers = offersAt(student_.workspace, at);
        std::erase_if(
            offers, [](const Offer& offer) { return offer.rule == nullptr || offer.rule->oracle; });
        if (offers.empty()) {
            return;
        }
        MoveBuilder builder(proof, at, *offers[below(offers.size())].rule, {});
        while (!builder.options().empty()) {
            builder.pick(builder.options()[below(builder.options().size())]);
            builder.confirmSplit();
        }
        Prompt prompt = builder.prompt(registry(), true);
        for (Field& field : prompt.fields) {
            field.text = field.offers.empty() || below(3) == 0
                             ? ""
                             : field.offers[below(field.offers.size())];
        }
        prompt.keepCopy = prompt.keepCopy && below(2) == 0;
        if (!proof.isHole(at.node)) {
            prompt.revision = below(2) == 0 ? Revision::Replace : Revision::Insert;
        }
        if (const Preview preview = previewOf(prompt, proof); preview.accepted) {
            submit(student_.workspace, prompt, preview.values);
        }
    }

    Student& student_;
    std::mt19937 random_;
};

/// The steps and every computed goal. Positions are left out, as trees make room for each other.
std::string contentsOf(Document document) {
    for (Entry& entry : document) {
        entry.position.reset();
    }
    return writeProofFile(document) + exportDocument(registry(), "json", document, Policy(), {});
}

Document documentOf(const Workspace& workspace) {
    Document document;
    for (const TreeId tree : workspace.proofs.trees()) {
        document.push_back(workspace.proofs[tree].entry);
    }
    return document;
}

/// Files come back from a reload one after another, which may change the order of their trees.
std::string sortedContents(const Workspace& workspace) {
    std::vector<std::string> each;
    for (const Entry& entry : documentOf(workspace)) {
        each.push_back(contentsOf({entry}));
    }
    std::sort(each.begin(), each.end());
    return join(each, "");
}

void requireEqualToReplay(Workspace& workspace, const std::filesystem::path& path) {
    if (!workspace.proofs.trees().empty()) {
        REQUIRE(saveFiles(workspace, workspace.files.files(), path));
        const Document replayed = openDocument(workspace.registry(), path);
        REQUIRE(writeProofFile(replayed) == writeProofFile(documentOf(workspace)));
        REQUIRE(contentsOf(replayed) == contentsOf(documentOf(workspace)));
    }
}

TEST_CASE_METHOD(AtHome, "the workspace always equals its replay and its history") {
    const unsigned seed = GENERATE(range(1U, 9U));
    CAPTURE(seed);
    app.run("automation");
    RandomUser user(student, seed);
    std::vector<std::string> history{""};
    std::size_t now = 0;
    for (int turn = 0; turn < 250; ++turn) {
        const std::size_t kind = user.below(40);
        if (kind < 6) {
            REQUIRE(undo(workspace) == (now > 0));
            now -= now > 0 ? 1 : 0;
        } else if (kind < 10) {
            REQUIRE(redo(workspace) == (now + 1 < history.size()));
            now += now + 1 < history.size() ? 1 : 0;
        } else if (kind < 13) {
            requireEqualToReplay(workspace, home.path() / "all.proof");
        } else if (kind == 13) {
            app.session().recovery.reloadPlugins();

        } else {
            const std::string before = sortedContents(workspace);
            const std::size_t done = workspace.proofs.done();
            user.edit();
            if (std::string after = sortedContents(workspace);
                after != before || workspace.proofs.done() != done) {
                history.resize(++now);
                history.push_back(std::move(after));
            }
        }
        canvas.refresh();
        REQUIRE(sortedContents(workspace) == history[now]);
    }
}

TEST_CASE("whatever is clicked and pressed, all can be undone and the work replays") {
    const unsigned seed = GENERATE(range(1U, 7U));
    CAPTURE(seed);
    Scratch home;
    Student student(home.path());
    Workspace& workspace = student.workspace;
    useRules(workspace,
             home.write("rules.yaml", "mode: automation\ndisable: [unruly, z3, auto]\n"));

    RandomUser user(student, seed);
    for (int turn = 0; turn < 1500; ++turn) {
        if (const std::size_t kind = user.below(12); kind == 0) {
            user.edit();
        } else if (kind == 1 && undo(workspace)) {
            student.canvas.refresh();
        } else {
            user.fidget();
        }
    }
    requireEqualToReplay(workspace, home.path() / "all.proof");
    while (undo(workspace)) {
        student.canvas.refresh();
    }
    CHECK(workspace.proofs.trees().empty());
}

int stepsIn(const Document& document) {
    int steps = 0;
    for (const Entry& entry : document) {
        steps += static_cast<int>(entry.proof.nodes().size() - entry.proof.holes().size());
    }
    return steps;
}

TEST_CASE("no shortcut followed by Enter loses a step, unless it is for taking steps back") {
    const unsigned seed = GENERATE(range(1U, 13U));
    CAPTURE(seed);
    Scratch home;
    const std::string work =
        home.write("a.proof", "espalier 1\ngoal p |- p\nlk.id\ngoal |- q => q\nlk.implies-r\n?\n");
    Student student(home.path());
    student.open(work);
    student.open(home.write("a.yaml", "problems: [{goal: p |- p}, {goal: '|- q => q'}]\n"));
    student.use({"id"});
    student.frontend.answer = work;
    RandomUser user(student, seed);
    for (int turn = 0; turn < 60 && !student.frontend.hasQuit; ++turn) {
        std::vector<std::string> ids;
        for (const Command& command : student.app.commands()) {
            if (!command.keys.empty() &&
                (command.menu == "File" || command.menu == "View" || command.menu == "Edit") &&
                command.id != "undo" && command.id != "export") {
                ids.push_back(command.id);
            }
        }
        student.app.run(ids[user.below(ids.size())]);
        if (const std::optional<Focus> focus = student.app.takeFocus();
            focus && focus->panel == PanelId::Dialog) {
            student.app.send(PanelId::Dialog, focus->key, Element::Event::Change);
            student.app.dismiss(PanelId::Dialog);
        }
        const int onDisk = stepsIn(openDocument(student.workspace.registry(), work));
        REQUIRE(onDisk >= 2);
        REQUIRE(std::max(onDisk,
                         student.frontend.hasQuit ? 0 : stepsIn(documentOf(student.workspace))) >=
                3);
    }
}

TEST_CASE_METHOD(AtHome, "a choice at any node is one Undo or changes nothing") {
    const unsigned seed = GENERATE(range(1U, 5U));
    CAPTURE(seed);
    student.open(home.write(
        "a.proof", "espalier 1\ngoal |- p => q && p\nlk.or-r\nlk.and-r\nlk.id\nlk.id\ngoal |- p => "
                   "p\nlk.or-r\nlk.id\n"));
    RandomUser user(student, seed);
    for (int turn = 0; turn < 25; ++turn) {
        const std::string before = sortedContents(workspace);
        workspace.select(user.anyNode());
        app.run(user.below(2) == 0 ? "change-rule" : "insert-step");
        constexpr std::array names{"z3", "implies-r", "and-r", "id", "weaken-r"};
        student.use({names.at(user.below(names.size()))});
        canvas.press(Key::Escape);
        REQUIRE(workspace.proofs.done() <= 1);
        undo(workspace);
        REQUIRE(sortedContents(workspace) == before);
    }
}

} // namespace
} // namespace espalier::test
