// Gestures that must not cost the user any work.
#include "tests/ui/workspace/student.hpp"

#include "espalier/text.hpp"

namespace espalier::test {
namespace {

using Catch::Contains;

TEST_CASE_METHOD(AtHome, "a proof that is attached at a hole also stays where it was") {
    const TreeId lemma = student.add("p |- p");
    student.use({"id"});
    student.add("|- p => p");
    student.use({"implies-r"});
    student.press("Attach Untitled 1 (1 step)");
    CHECK(student.summary() == "✓ Complete");
    CHECK(workspace.proofs.has(lemma));
}

TEST_CASE_METHOD(AtHome, "what is typed into a prompt is kept, or undone") {
    const TreeId tree = student.add("forall x. P(x) |- P(a)");
    student.use({"forall-l"});
    const auto typed = [this] {
        canvas.refresh();
        REQUIRE(flow.prompt() != nullptr);
        return flow.prompt()->fields.at(0).text;
    };
    student.fill("value 0", "f(b, ");
    student.fill("value 0", "f(b, c");
    student.fill("value 0", "f(b, cd");
    SECTION("by Undo") {
        app.run("undo");
        CHECK(typed() == "f(b, ");
        app.run("redo");
    }
    SECTION("by a suggestion, which Undo takes back") {
        student.press("value 0 offer a");
        CHECK(typed() == "a");
        app.run("undo");
    }
    SECTION("by a suggestion, beside which it is then offered") {
        student.press("value 0 offer a");
        student.press("value 0 offer f(b, cd");
    }
    SECTION("by a change of mode") {
        workspace.changeSettings([](Settings& settings) { settings.automation = true; });
    }
    SECTION("by a look at another proof") {
        student.add("q |- q");
        selectTree(workspace, tree);
        student.use({"forall-l"});
    }
    CHECK(typed() == "f(b, cd");
}

TEST_CASE("a name gets its extension, whatever dots it has") {
    CHECK(withExtension("Problem 1.2", ".proof") == "Problem 1.2.proof");
    CHECK(withExtension("J. Smith", ".proof") == "J. Smith.proof");
    CHECK(withExtension("mine.PROOF", ".proof") == "mine.PROOF");
    CHECK(withExtension("week.yml", ".yaml") == "week.yml");
}

TEST_CASE_METHOD(AtHome, "opening a file that has been changed here offers the original") {
    const std::string path = home.write("a.proof", "espalier 1\ngoal p |- p\n?\n");
    student.open(path);
    student.use({"id"});
    student.open(path);
    CHECK_THAT(student.words(), Contains("your changed copy"));
    student.press("Open the Original");
    CHECK(student.proof().isHole(Proof::root));
    student.open(path);
    CHECK(student.proof().isHole(Proof::root));
    CHECK(workspace.proofs.trees().size() == 2);
}

TEST_CASE("windows do not overwrite each other's records") {
    Scratch home;
    DiskRecords first(home.path());
    DiskRecords second(home.path());
    const std::uint64_t before = first.version();
    first.change({{"mark/a", "1"}, {"other", "0"}});
    second.change({{"mark/b", "2"}});
    first.change({{"mark/a", std::nullopt}, {"mark/c", "3"}});
    CHECK(first.version() != before);
    CHECK(second.read("mark/") == Records::Entries{{"mark/b", "2"}, {"mark/c", "3"}});

    const std::string damaged = home.write("records.json", "{\"mark/b\": ");
    first.change({{"mark/d", "4"}});
    CHECK_THAT(first.trouble(), Contains("records.json"));
    CHECK(first.find("mark/d") == "4");
    CHECK(readTextFile(damaged) == "{\"mark/b\": ");
}

TEST_CASE("what a window of release 1.0 left behind opens whole") {
    const Scratch home;
    std::filesystem::copy(sourceFolder() / "tests/formats/v1/window", home.path(),
                          std::filesystem::copy_options::recursive);
    Student student(home.path());
    student.app.start();
    CHECK(student.workspace.settings().shortenGoals);
    CHECK(student.workspace.rules.title() == "Week 2");
    student.settle();
    CHECK_THAT(student.words(PanelId::Side), Contains("1 of 2 solved") && Contains("r ∧ s ⊢ s"));
}

TEST_CASE("what a window of release 2.0 left behind opens whole") {
    const Scratch home;
    std::filesystem::copy(sourceFolder() / "tests/formats/v2/window", home.path(),
                          std::filesystem::copy_options::recursive);
    Student student(home.path());
    student.app.start();
    CHECK(student.workspace.settings().automation);
    CHECK(student.workspace.rules.title() == "Week 1");
    CHECK(student.selectedGoal() == "p ⊢ p");
    student.app.run("redo");
    CHECK(student.summary() == "✓ Complete");
}

} // namespace
} // namespace espalier::test
