// The workspace as a browser runs it: tabs that share one database of records.
#include "tests/ui/workspace/student.hpp"

#include "espalier/proof_file.hpp"

#include <random>

namespace espalier::test {
namespace {

using Catch::Contains;
using Texts = std::multiset<std::string>;

constexpr std::string_view twoProblems =
    "title: Week 1\nproblems:\n- goal: '|- p => p'\n- goal: '|- q => q'\n";

/// A tab's changes reach the database at once, and other tabs only when they `hear`.
class TabStore final : public Store, public Records {
public:
    explicit TabStore(Entries& database) : database_(database), seen_(database) {}

    Records& records() override { return *this; }
    std::string readSettings() override { return R"({"tutorialOffered": true})"; }
    void writeSettings(const std::string& /*text*/) override {}
    void change(const Changes& changes) override {
        apply(changes, database_);
        apply(changes, seen_);
    }
    std::uint64_t version() override { return version_; }
    void hear() {
        seen_ = database_;
        ++version_;
    }

private:
    const Entries& entries() override { return seen_; }

    Entries& database_;
    Entries seen_;
    std::uint64_t version_ = 0;
};

struct Browser {
    Scratch home;
    Records::Entries database;
    std::string week1 = home.write("week1.yaml", twoProblems);
};

struct Tab {
    Tab(Browser& browser, const std::string& name)
        : store(browser.database), student(browser.home.path(), store, name) {
        student.app.start();
        student.settle();
    }

    void hear() {
        student.settle();
        store.hear();
        student.settle();
    }

    /// Those with a step.
    Texts proofs() {
        student.settle();
        Texts all;
        for (const TreeId tree : workspace.proofs.trees()) {
            if (!workspace.proof(tree).isHole(Proof::root)) {
                all.insert(writeProofFile({Entry{workspace.proof(tree)}}));
            }
        }
        return all;
    }

    std::string side() {
        student.settle();
        return student.words(PanelId::Side);
    }

    TabStore store;
    Student student;
    Workspace& workspace = student.workspace;
};

TEST_CASE_METHOD(Browser,
                 "answers in text are shared by tabs, and put away with their assignment") {
    const std::string sheet = addWorksheet(home);
    const auto chosen = [](Tab& tab) { return tab.student.control("Group, row 1").second.value; };
    {
        Tab first(*this, "1");
        first.student.open(sheet);
        first.student.fill("Group, row 1", "2");
        first.student.settle();
        Tab second(*this, "2");
        CHECK(chosen(second) == "2");
        second.student.fill("Group, row 1", "3");
        second.student.settle();
        first.hear();
        CHECK(chosen(first) == "3");
        first.student.fill("Group, row 1", "1");
        first.student.app.run("close-assignment");
        first.student.settle();
        CHECK(first.workspace.files.files().empty());
    }
    Tab later(*this, "1");
    later.student.open(sheet);
    later.student.settle();
    CHECK(chosen(later) == "1");
}

TEST_CASE_METHOD(Browser, "tabs that are restored together have each proof once") {
    {
        Tab first(*this, "1");
        Tab second(*this, "2");
        first.student.add("a |- a");
        second.student.add("b |- b");
        first.student.use({"id"});
        second.student.use({"id"});
        first.student.settle();
        second.student.settle();
    }
    for (int restart = 0; restart < 2; ++restart) {
        Tab first(*this, "1");
        Tab second(*this, "2");
        first.hear();
        CHECK(first.proofs().size() == 2);
        CHECK(second.proofs() == first.proofs());
        CHECK(first.student.selectedGoal() == "a ⊢ a");
        CHECK(second.student.selectedGoal() == "b ⊢ b");
    }
    Tab second(*this, "2");
    second.student.app.run("undo");
    CHECK(second.student.proof().isHole(Proof::root));
}

TEST_CASE_METHOD(Browser, "two tabs work on one assignment, in one file") {
    Tab first(*this, "1");
    first.student.open(week1);
    first.student.settle();
    Tab second(*this, "2");
    first.student.use({"implies-r", "id"});
    first.student.settle();
    second.hear();
    CHECK_THAT(second.side(), Contains("1 of 2 solved"));
    CHECK(second.workspace.proofs.trees().size() == 1);
    second.student.app.run("next-proof");
    second.student.use({"implies-r", "id"});
    second.student.settle();
    first.hear();
    CHECK_THAT(first.side(), Contains("2 of 2 solved"));
    CHECK(first.workspace.files.files().size() == 1);
}

TEST_CASE_METHOD(Browser, "two edits of one proof at the same moment are both kept") {
    Tab first(*this, "1");
    first.student.add("p && q |- p || q");
    first.student.settle();
    Tab second(*this, "2");
    first.student.use({"and-l"});
    second.student.use({"or-r"});
    second.student.settle();
    first.hear();
    second.hear();
    CHECK(first.proofs().size() == 2);
    CHECK(second.proofs() == first.proofs());
}

TEST_CASE_METHOD(Browser, "the answers to a closed assignment come back with it") {
    {
        Tab tab(*this, "1");
        tab.student.open(week1);
        tab.student.use({"implies-r", "id"});
        tab.student.settle();
        tab.student.app.run("close-assignment");
        CHECK(tab.proofs().empty());
        CHECK_THAT(tab.student.words(), Contains("stay in this browser"));
    }
    Tab tab(*this, "1");
    CHECK(tab.proofs().empty());
    SECTION("from its file") {
        tab.student.open(week1);
    }
    SECTION("from a copy of its file") {
        tab.student.open(home.write("week1 (1).yaml", twoProblems));
    }
    SECTION("from the menu") {
        tab.student.app.session().recovery.waysToReopen().at(0).run();
    }
    CHECK_THAT(tab.side(), Contains("1 of 2 solved"));
    CHECK(tab.student.selectedGoal() == "⊢ q ⇒ q");
    CHECK(tab.workspace.files.files().size() == 1);
}

TEST_CASE_METHOD(Browser, "answers can be had even when their assignment cannot") {
    Tab tab(*this, "1");
    tab.student.open(week1);
    tab.student.use({"implies-r"});
    tab.student.settle();
    tab.student.open(home.write("week2.yaml", "problems:\n- goal: '|- p => p'\n"));
    CHECK(tab.proofs().empty());
    std::filesystem::remove(week1);
    tab.student.app.session().recovery.waysToReopen().at(0).run();
    CHECK(tab.proofs().size() == 1);
}

TEST_CASE_METHOD(Browser, "a changed assignment is announced until the student has seen that") {
    {
        Tab tab(*this, "1");
        tab.student.open(week1);
        tab.student.use({"implies-r", "id"});
        tab.student.settle();
    }
    home.write("week1.yaml",
               "title: Week 1\nproblems:\n- goal: '|- r => r'\n- goal: '|- q => q'\n");
    for (const bool seen : {false, true}) {
        Tab tab(*this, "1");
        tab.student.open(week1);
        tab.student.open(week1);
        CHECK(tab.proofs().size() == 1);
        CHECK_THAT(tab.student.words(),
                   Contains("Problem 1 has a new goal.") && !Contains("Problem 2"));
        if (seen) {
            tab.student.press("I Have Seen This");
        }
    }
    CHECK_THAT(Tab(*this, "1").student.words(), !Contains("has changed"));
}

TEST_CASE_METHOD(Browser, "a proof is not closed on the strength of a download") {
    {
        Tab tab(*this, "1");
        tab.student.add("p |- p");
        tab.student.use({"id"});
        tab.student.frontend.answer = home.path() / "mine.proof";
        tab.student.app.run("close");
        tab.student.press("Save");
        CHECK(tab.student.app.takeFocus()->key == "Cancel");
        tab.student.press("Cancel");
        CHECK(tab.proofs().size() == 1);
    }
    Tab tab(*this, "1");
    tab.student.app.run("close");
    CHECK(tab.proofs().size() == 1);
    tab.student.press("I Have the File");
    CHECK(tab.proofs().empty());
    CHECK(Tab(*this, "2").proofs().empty());
}

TEST_CASE_METHOD(Browser, "a kept proof waits for its plugin, in every tab") {
    const std::string manifest = readTextFile(sourceFolder() / "tests/manifests/toy/plugin.yaml");
    const std::string path = home.write("plugins/toy/plugin.yaml", manifest);
    Tab first(*this, "1");
    first.student.add("a plus none makes a", "toy");
    std::filesystem::remove_all(home.path() / "plugins");
    first.student.app.run("reload-plugins");
    first.student.settle();
    CHECK(first.workspace.files.waiting().size() == 1);
    Tab second(*this, "2");
    CHECK(second.workspace.files.waiting().size() == 1);
    home.write(path, manifest);
    second.student.app.run("reload-plugins");
    CHECK(second.student.selectedGoal() == "a ⊞ ○ ⇝ a");
}

TEST_CASE_METHOD(Browser, "tabs that convert one snapshot at once leave each proof once") {
    database["snapshot/1"] = readTextFile(
        sourceFolder() / "tests/formats/v2/window/recovery/1798890586-21c3e258/workspace.json");
    TabStore late(database);
    Tab first(*this, "1");
    Student second(home.path(), late, "2");
    second.app.start();
    second.settle();
    first.hear();
    CHECK(first.proofs().size() == 1);
    CHECK_FALSE(database.contains("snapshot/1"));
}

TEST_CASE_METHOD(Browser, "whatever two tabs do, they come to agree, and no last edit is lost") {
    std::mt19937 random(GENERATE(range(1U, 6U)));
    std::array<std::optional<Tab>, 2> tabs;
    tabs[0].emplace(*this, "0").student.open(week1);
    tabs[0]->student.settle();
    tabs[1].emplace(*this, "1");
    for (int turn = 0; turn < 40; ++turn) {
        const std::size_t own = random() % 2;
        Student& student = tabs.at(own)->student;
        const std::vector<std::function<void()>> moves{
            [&] { student.add("|- a => b => c" + std::to_string(turn)); },
            [&] { student.use({"implies-r"}); },
            [&] { student.use({"implies-r"}); },
            [&] { student.app.run("undo"); },
            [&] { student.app.run("next-proof"); },
            [&] {
                student.frontend.answer = home.path() / "saved.proof";
                student.app.run("save");
            },
            [&] { tabs.at(own)->hear(); },
            [&] { tabs.at(own).emplace(*this, std::to_string(own)); }};
        const Texts before = tabs.at(own)->proofs();
        moves[random() % moves.size()]();
        tabs.at(own)->student.flow.cancel();
        for (const std::string& proof : tabs.at(own)->proofs()) {
            if (!before.contains(proof)) {
                tabs.at(1 - own)->student.settle();
                tabs.at(own)->hear();
                CHECK(tabs.at(own)->proofs().contains(proof));
            }
        }
    }
    tabs[0]->hear();
    tabs[1]->hear();
    tabs[0]->hear();
    const Records::Entries settled = tabs[0]->store.read("proof/");
    tabs[1]->hear();
    CHECK(tabs[1]->store.read("proof/") == settled);
    CHECK(tabs[0]->proofs() == tabs[1]->proofs());
    CHECK(Tab(*this, "new").proofs() == tabs[0]->proofs());
}

} // namespace
} // namespace espalier::test
