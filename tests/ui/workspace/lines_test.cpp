#include "espalier/text.hpp"
#include "espalier/typed_lines.hpp"
#include "tests/ui/workspace/student.hpp"

#include <random>

namespace espalier::test {
namespace {

using Catch::Contains;

struct Typist : AtHome {
    void begin(std::string_view goal) {
        student.add(goal, "forallx");
        app.run("add-line");
    }
    void send(const char* field, Element::Event event, const std::string& value = {}) {
        app.send(PanelId::Step, field, event, value);
    }
    /// A key at a time, as a student would.
    void fill(const char* field, std::string_view text) {
        const std::u32string keys = charactersOf(text);
        for (std::size_t count = 1; count <= keys.size(); ++count) {
            send(field, Element::Event::Change, toUtf8(keys.substr(0, count)));
        }
    }
    void write(std::string_view formula, std::string_view reason) {
        fill("line formula", formula);
        send("line formula", Element::Event::Submit);
        fill("line reason", reason);
        send("line reason", Element::Event::Submit);
    }
    void paste(const std::string& text) { send("line formula", Element::Event::Paste, text); }
    void select(int number) {
        workspace.select(
            {workspace.selection().tree, nodesOfLines(student.proof()).at(number - 1)});
    }
    std::string lines() { return numberedLines(readStoredLines(student.proof().typed()).lines); }
    Status status() { return workspace.statusOf(workspace.selection().tree).assessment.status; }
};

constexpr const char* swapped = "1 | A ∧ B   PR\n2 | A   ∧E 1\n3 | | C   AS\n4 | | A   R 2\n"
                                "5 | C ⇒ A   →I 3-4\n";

TEST_CASE_METHOD(Typist, "a proof is typed downwards, and subproofs open and close by themselves") {
    begin("A || B |- B || A");
    write("A", "AS");
    write("B | A", "vI 2");
    send("line formula", Element::Event::Submit);
    write("B", "as");
    write("B | A", "|I 3");
    CHECK_THAT(student.words(PanelId::Step), Contains("✗ Line 5: It cannot cite line 3"));
    send("line formula", Element::Event::Previous);
    fill("line reason", "|I 4");
    send("line reason", Element::Event::Submit);
    write("B | A", "vE 1,2-3,4-5");
    CHECK(lines() == "1 | A ∨ B   PR\n2 | | A   AS\n3 | | B | A   ∨I 2\n4 | | B   AS\n"
                     "5 | | B | A   ∨I 4\n6 | B | A   ∨E 1, 2-3, 4-5\n");
    CHECK(status() == Status::Complete);
}

TEST_CASE_METHOD(Typist, "a rule's name completes, and a whole line can go into one field") {
    begin("!!A |- A || B");
    write("A", "dn");
    CHECK(student.control("line reason").second.value == "DNE ");
    fill("line reason", "DNE 1");
    send("line reason", Element::Event::Submit);
    fill("line formula", "A | B :vI 2");
    send("line formula", Element::Event::Submit);
    CHECK(status() == Status::Complete);
}

TEST_CASE_METHOD(Typist, "citations follow lines that are inserted, moved and deleted") {
    begin("A && B |- C => A");
    paste(swapped);
    CHECK(app.outline().size() == 5);
    CHECK_THAT(app.outline().at(3).text, Contains("Line 4, in 1 subproof: A, R 2"));
    select(2);
    app.run("insert-line");
    write("B", "&E 1");
    CHECK_THAT(lines(), Contains("5 | | A   R 3\n6 | C ⇒ A   →I 4-5"));
    app.run("move-line-up");
    CHECK_THAT(lines(), Contains("2 | A   ∧E 1\n3 | B   ∧E 1\n4 | | C   AS\n5 | | A   R 2"));
    select(4);
    app.run("move-line-up");
    CHECK_THAT(lines(), Contains("3 | | C   AS\n4 | | A   R 2\n5 | B   ∧E 1\n6 | C ⇒ A   →I 3-4"));
    CHECK(status() == Status::Complete);
    select(2);
    app.run("delete-line");
    CHECK_THAT(lines(), Contains("3 | | A   R ?\n4 | B   ∧E 1\n5 | C ⇒ A   →I 2-3"));
    CHECK(status() == Status::Invalid);
    app.run("undo");
    CHECK(status() == Status::Complete);
}

TEST_CASE_METHOD(Typist, "the typing in one field is undone as one, and leaves no nodes behind") {
    begin("A && B |- A");
    fill("line formula", "A");
    fill("line formula", "A & (B | C | D | A & B) & A");
    CHECK(std::ranges::max(student.proof().nodes()) < 15);
    app.run("undo");
    CHECK(lines() == "1 | A ∧ B   PR\n2 | \n");
    app.run("undo");
    CHECK(student.proof().isHole(Proof::root));
}

TEST_CASE_METHOD(Typist, "a step backwards and Solve write into the same lines") {
    begin("A && B |- C => B && A");
    write("B", "&E 1");
    write("oops(", "R 1");
    send("line formula", Element::Event::Next);
    app.run("choose-rule");
    student.use({"implies-i", "and-i"});
    CHECK(lines() == "1 | A ∧ B   PR\n2 | B   ∧E 1\n3 | oops(   R 1\n4 | | C   AS\n5 | | A\n"
                     "6 | | B ∧ A   ∧I 2, 5\n7 | C ⇒ B ∧ A   ⇒I 4-6\n");
    workspace.changeSettings([](Settings& settings) { settings.automation = true; });
    app.run("auto.search");
    student.settle();
    CHECK_THAT(lines(), Contains("3 | oops(   R 1\n4 | | C   AS\n5 | | A   ∧E 1\n"));
    CHECK(status() == Status::Invalid);
    select(3);
    app.run("delete-line");
    CHECK(status() == Status::Complete);
    select(4);
    app.run("unapply");
    CHECK_THAT(lines(), Contains("4 | | A\n5 | | B ∧ A   ∧I 2, 4"));
}

TEST_CASE_METHOD(Typist, "a pasted proof of another goal is a new proof") {
    const TreeId first = student.add("p |- p");
    student.frontend.clipboard = swapped;
    app.run("paste-goal");
    CHECK(workspace.selection().tree != first);
    CHECK(status() == Status::Complete);
}

TEST_CASE_METHOD(AtHome, "a forward ∨E takes apart the line that the student chooses") {
    student.add("a || b, c || d |- e", "nd");
    app.run("forward");
    student.use({"or-e"});
    REQUIRE(student.answer({"e", "c || d"}));
    CHECK(student.selectedGoal() == "a ∨ b, c ∨ d, c ⊢ e");
}

TEST_CASE_METHOD(Typist, "a forward ∀I generalises on a derived line") {
    student.add("forall x. forall y. R(x, y) |- forall z. R(z, z)", "forallx");
    for (const char* line : {"forall y. R(a, y)", "R(a, a)"}) {
        app.run("forward");
        student.use({"forall-e"});
        REQUIRE(student.answer({line}));
    }
    app.run("forward");
    student.use({"forall-i"});
    CHECK(student.control("line reason").second.value == "∀I ");
    write("forall z. R(z, z)", "∀I 3");
    CHECK(status() == Status::Complete);
}

TEST_CASE("typed lines and their history outlive the window") {
    Scratch home;
    {
        Student student(home.path());
        student.add("A |- A && A", "forallx");
        student.app.run("add-line");
        student.fill("line formula", "A &");
        student.fill("line reason", "half \"done");
        student.settle();
    }
    Student student(home.path());
    student.app.start();
    CHECK(readStoredLines(student.proof().typed()).lines.at(1) ==
          TypedLine{0, "A &", "half \"done"});
    student.app.run("undo");
    CHECK(readStoredLines(student.proof().typed()).lines.at(1) == TypedLine{0, "A &", ""});
}

TEST_CASE_METHOD(Typist, "no command on lines loses a formula, and Undo brings all back") {
    const std::vector<std::string> commands{"insert-line",   "move-line-up",   "move-line-down",
                                            "open-subproof", "close-subproof", "add-line",
                                            "fold"};
    begin("A && B |- C => A");
    paste(swapped);
    const std::size_t start = workspace.proofs.done();
    std::mt19937 random(3);
    for (int round = 0; round < 60; ++round) {
        select(1 + static_cast<int>(random() % nodesOfLines(student.proof()).size()));
        app.run(commands[random() % commands.size()]);
        for (const char* formula : {"A ∧ B   PR", "A   ∧E", "C   AS", "A   R", "C ⇒ A   →I"}) {
            REQUIRE_THAT(lines(), Contains(formula) && !Contains("?"));
        }
    }
    while (workspace.proofs.done() > start) {
        app.run("undo");
    }
    CHECK(lines() == swapped);
}

} // namespace
} // namespace espalier::test
