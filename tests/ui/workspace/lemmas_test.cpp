#include "espalier/proof_file.hpp"
#include "tests/ui/workspace/student.hpp"
#include "ui/workspace/actions/lemma_edits.hpp"

namespace espalier::test::lemmas {

using Catch::Contains;

TEST_CASE_METHOD(AtHome, "a finished proof is named, used from the picker and expanded") {
    const TreeId lemma = student.add("|- p => p");
    app.run("name-lemma");
    CHECK(app.session().dialogs.empty());
    student.use({"implies-r", "id"});
    app.run("name-lemma");
    student.fill("name", "the same");
    student.press("Name It");
    CHECK(workspace.nameOf(lemma) == "Lemma the-same");

    student.add("q |- (a && b => a && b) && (a => b)");
    student.use({"and-r", "the-same", "the-same"});
    CHECK_THAT(student.words(), Contains("not an instance"));
    const NodeRef use{workspace.selection().tree, student.proof().premises(Proof::root).front()};
    REQUIRE(student.proof().lemma(use.node));

    removeTree(workspace, lemma);
    workspace.select(use);
    CHECK_THAT(writeProofFile(Document{{student.proof()}}), Contains("lemma the-same copied"));
    student.press("Expand Lemma");
    CHECK(student.proof().nodes(use.node).size() == 2);
    undo(workspace);
    CHECK(student.proof().lemma(use.node));
}

TEST_CASE_METHOD(AtHome, "a lemma's use is labelled by its name, also once it is a typed line") {
    REQUIRE(
        student.open(home.write("a.proof", "espalier 3\ncalculus forallx\nlemma part-1\ngoal p && "
                                           "q |- p\nforallx.and-e1 B=q\nforallx.reiterate\n"
                                           "calculus forallx\ngoal a && b |- a\nlemma.part-1\n")));
    workspace.select({workspace.proofs.trees().back(), Proof::root});
    CHECK_THAT(run({"export", "--to", "text", "--view", "fitch", home.path() / "a.proof"}).out,
               Contains("Lemma part-1 1"));
    app.run("add-line");
    CHECK(student.summary() == "✓ Complete");
}

const std::string week = R"(use-earlier: true
partial: true
lemmas: |
  lemma swap
  goal p && q |- q && p
  lk.and-l
  lk.and-r
  lk.id
  lk.id
problems:
  - goal: "|- p => p"
  - goal: 'a && b |- (b && a) && (c => c)'
)";

TEST_CASE_METHOD(AtHome,
                 "an assignment offers its lemmas and earlier answers, and they are marked") {
    const std::string path = home.write("week.yaml", week);
    REQUIRE(student.open(path));
    CHECK_THAT(student.words(PanelId::Step), Contains("swap") && !Contains("problem-1"));
    student.use({"implies-r", "id"});
    selectNextTree(workspace, true);
    student.use({"and-r", "swap", "problem-1"});
    CHECK(student.summary() == "✓ Complete");
    REQUIRE(exportSubmission(workspace, home.path() / "me.proof"));
    CHECK_THAT(run({"grade", path, home.path() / "me.proof"}).out, Contains(",2,"));
}

TEST_CASE_METHOD(AtHome, "an assignment that forbids a student's own lemmas offers only its own") {
    REQUIRE(student.open(
        home.write("week.yaml", "own-lemmas: false\n" + week.substr(week.find('\n')))));
    student.use({"implies-r", "id"});
    nameLemma(workspace, workspace.selection().tree, "mine");
    selectNextTree(workspace, true);
    student.use({"and-r"});
    CHECK_THAT(student.words(PanelId::Step), Contains("swap") && !Contains("mine"));
}

TEST_CASE("sharing an unfinished proof earns no more than leaving both goals open") {
    Scratch folder;
    const std::string path =
        folder.write("a.yaml", "partial: true\nproblems:\n- goal: '|- (p => p) && (p => p)'\n");
    const auto marks = [&](const std::string& second) {
        return run({"grade", path,
                    folder.write("me.proof",
                                 "espalier 3\ngoal |- (p => p) && (p => p)\nlk.and-r\n? [1]\n" +
                                     second)})
            .out;
    };
    CHECK(marks("see [1]\n") == marks("?\n"));
}

TEST_CASE("an assignment's lemma must be named and finished") {
    Scratch folder;
    const auto vetted = [&folder](const std::string& lemma) {
        return run({"vet", folder.write("a.yaml",
                                        "lemmas: \"" + lemma + "\"\nproblems:\n- goal: p |- p\n")})
            .err;
    };
    CHECK_THAT(vetted("goal p |- p\\nlk.id"), Contains("lemma NAME"));
    CHECK_THAT(vetted("lemma a\\ngoal p |- q\\n?"), Contains("not finished"));
    CHECK_THAT(vetted("lemma a\\ngoal p |- q\\nlk.id"), Contains("wrong step"));
}

TEST_CASE_METHOD(AtHome, "in resolution, the resolvent follows the literal that is picked") {
    student.add("{p, q}, {!p, !q} |- {}", "resolution");
    student.use({"resolve"});
    while (flow.builder() != nullptr) {
        flow.accept();
    }
    REQUIRE(flow.prompt() != nullptr);
    CHECK(flow.prompt()->fields.at(1).text == "{q, ¬q}");
    flow.suggest(0, "q");
    CHECK(flow.prompt()->fields.at(1).text == "{p, ¬p}");
    flow.accept();
    CHECK_THAT(student.selectedGoal(), Contains("{p, ¬p}"));
}

TEST_CASE_METHOD(AtHome, "resolution's prompt shows the unifier, and the empty clause ends it") {
    student.add("{P(x)}, {!P(f(a))} |- {}", "resolution");
    student.use({"resolve"});
    while (flow.builder() != nullptr) {
        flow.accept();
    }
    REQUIRE(flow.prompt() != nullptr);
    CHECK_THAT(student.words(), Contains("most general unifier") && Contains("x ↦ f(a)"));
    flow.accept();
    CHECK(student.summary() == "✓ Complete");
    undo(workspace);
    CHECK(student.proof().isHole(Proof::root));
}

} // namespace espalier::test::lemmas
