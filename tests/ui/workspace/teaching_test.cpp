#include "tests/ui/workspace/student.hpp"
#include "ui/course/site.hpp"
#include "ui/workspace/actions/assignment_editor.hpp"
#include "ui/workspace/dialogs/adding_plugins.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/dialogs/opening.hpp"

#include "espalier/platform.hpp"

namespace espalier::test::teaching {

using Catch::Contains;

const std::string weekOne = R"(title: Week 1
calculus: lk
late-penalty: 10%
disable: ["kind:quantifier", "kind:cut", auto]
problems: [{goal: '|- p => p', text: Not for week 2}]
)";

const std::string twins = R"(plugin: twins
api: 2
requires: [lk]
rules:
  same: {label: Same, conclusion: 'Γ, A ⊢ A, Δ'}
calculi:
  twins: {goal: Γ ⊢ Δ, notation: [lk.sequent, lk.and], semantics: lk.first-order}
)";

const std::string onTwins = R"(plugin: pairs
api: 2
requires: [twins]
joins: [twins]
rules:
  both: {premises: ['Γ, A, B ⊢ Δ'], conclusion: 'Γ, A ∧ B ⊢ Δ'}
)";

/// The folder of added plugins is shared by all the tests of a process.
struct Instructor : AtHome {
    Instructor() {
        // Vetting asks every tactic, and this plugin's never answers.
        workspace.changeSettings([](Settings& settings) { settings.pluginsOff = {"unruly"}; });
        app.run("reload-plugins");
    }
    Instructor(const Instructor&) = delete;
    Instructor& operator=(const Instructor&) = delete;
    ~Instructor() { std::filesystem::remove_all(platform::userData() / "plugins"); }

    std::string valueOf(std::string_view key) { return student.control(key).second.value; }
    std::string dialog() { return student.words(PanelId::Dialog); }
    void choose(std::string_view key, const std::string& option) {
        const std::vector<std::string> options = student.control(key).second.options;
        REQUIRE(std::ranges::count(options, option) == 1);
        student.fill(key, std::to_string(std::ranges::find(options, option) - options.begin()));
    }
    const Calculus* twinsCalculus() { return workspace.registry().findCalculus("twins"); }

    Session& session = app.session();
};

TEST_CASE_METHOD(Instructor, "last week plus quantifiers") {
    remember(workspace, home.write("course/week1.yaml", weekOne));
    app.run("new-assignment");
    choose("extends", "Week 1 (week1.yaml)");
    CHECK(valueOf("kind quantifier") == "false");
    CHECK(valueOf("group Left connective rules") == "mixed");
    student.fill("kind quantifier", "true");
    CHECK(valueOf("group Left connective rules") == "true");
    student.fill("problems", "1");
    student.fill("goal", "forall x. P(x) |- P(a)");

    student.frontend.answer = home.path() / "course/week1.yaml";
    student.press("Save");
    CHECK_THAT(dialog(), Contains("cannot start from itself"));
    CHECK(readTextFile(student.frontend.answer) == weekOne);
    student.press("Close");
    student.frontend.answer = home.path() / "course/week2.yaml";
    student.press("Save");

    std::filesystem::rename(home.path() / "course", home.path() / "moved");
    const course::Assignment second =
        course::openAssignment(workspace.registry(), home.path() / "moved/week2.yaml");
    REQUIRE(second.problems.size() == 1);
    CHECK(second.problems[0].policy.allows("lk.forall-l"));
    CHECK_FALSE(second.problems[0].policy.allows("lk.cut"));
    CHECK(second.latePenalty == 10);
}

TEST_CASE_METHOD(Instructor, "the editor's search, groups and figure follow the calculus") {
    app.run("new-assignment");
    student.fill("search", "quantifiers left");
    student.fill("all rules", "false");
    student.fill("search", "");
    CHECK(valueOf("lk.forall-l") == "false");
    CHECK(valueOf("lk.forall-r") == "true");
    CHECK(valueOf("lk.and-l") == "true");
    app.send(PanelId::Dialog, "lk.cut", Element::Event::Point);
    CHECK_THAT(dialog(), Contains("The rule Cut proves"));

    choose("calculus", "Hoare logic");
    student.fill("all rules", "true");
    CHECK(valueOf("hoare.frame") == "false");
    student.fill("group Optional rules", "true");
    student.fill("problems", "1");
    student.fill("goal", "{x = 1} skip {x = 1}");
    student.frontend.answer = home.path() / "frames.yaml";
    student.press("Save and Try It");
    CHECK(workspace.rules.assignment()->problems.at(0).policy.allows("hoare.frame"));
}

TEST_CASE_METHOD(Instructor, "a file of one's own does not pass for a shipped set") {
    student.open(home.write("mine.yaml", "title: Cut-free\ndisable: [lk.id]\n"));
    CHECK(workspace.rules.title() == "Cut-free (your file mine.yaml)");
    for (const Command& command : app.commands()) {
        CHECK_FALSE((command.id.starts_with("rules ") && command.checked == true));
    }
}

TEST_CASE_METHOD(Instructor, "an assignment's view is shown until the student chooses") {
    home.write("base.yaml", "view: fitch\n");
    student.open(
        home.write("a.yaml", "extends: base.yaml\ncalculus: nd\nproblems: [{goal: p |- p}]"));
    CHECK(workspace.viewOf(workspace.selection().tree) == "fitch");
    app.run("view tree");
    CHECK(workspace.viewOf(workspace.selection().tree) == "tree");
    CHECK_FALSE(student.open(home.write("b.yaml", "title: B\nview: fich\n")));
    CHECK_THAT(student.words(), Contains("line 2") && Contains("did you mean fitch"));
}

TEST_CASE_METHOD(Instructor, "two manifests are checked, installed together and reloaded") {
    const std::string file = home.write("one/plugin.yaml", twins);
    openFiles(session, {home.write("two/plugin.yaml", onTwins), file});
    student.settle();
    CHECK_THAT(dialog(), Contains("twins: no mistake") && Contains("pairs: no mistake"));
    CHECK(twinsCalculus() == nullptr);
    student.press("Install All");
    REQUIRE(twinsCalculus()->rule("pairs.both") != nullptr);
    student.add("p |- p", "twins");
    student.use({"same"});

    std::string renamed = twins;
    home.write("one/plugin.yaml", renamed.replace(renamed.find("Same"), 4, "Twin"));
    watchPlugins(session);
    CHECK(twinsCalculus()->rule("twins.same")->label == "Twin");
    CHECK(student.proof().holes().empty());

    home.write("one/plugin.yaml", twins + "rulez: {}\n");
    watchPlugins(session);
    CHECK_THAT(student.words(), Contains("was not reloaded") && Contains("line 8"));
    CHECK(twinsCalculus()->rule("twins.same")->label == "Twin");
}

TEST_CASE_METHOD(Instructor,
                 "an unsound rule is shown with its line, and installed only on request") {
    std::string unsound = twins;
    unsound.replace(unsound.find("Γ, A ⊢ A"), std::string("Γ, A ⊢ A").size(), "Γ ⊢ A");
    openFiles(session, {home.write("plugin.yaml", unsound)});
    student.settle();
    CHECK_THAT(dialog(), Contains("twins: 1 error") && Contains("Line 5"));
    student.press("Install");
    CHECK(twinsCalculus() == nullptr);
    student.press("Install Anyway");
    CHECK(twinsCalculus() != nullptr);
}

TEST_CASE_METHOD(Instructor, "a new plugin passes its checks") {
    remember(workspace, home.write("a.proof", ""));
    app.run("new-plugin");
    student.fill("name", "lk");
    student.press("Create");
    CHECK_THAT(dialog(), Contains("named lk already"));
    student.fill("name", "mine");
    student.press("Create");
    student.settle();
    CHECK_THAT(dialog(), Contains("mine: no mistake"));
    CHECK(std::filesystem::exists(home.path() / "mine/plugin.yaml"));
}

TEST_CASE_METHOD(Instructor, "nothing replaces a shipped plugin in silence") {
    const std::string other = "plugin: lambek\napi: 2\n";
    const std::string file = home.write("mine/plugin.yaml", other);
    openFiles(session, {file, home.write("a.yaml", weekOne)});
    student.press("Install");
    CHECK_THAT(dialog(), Contains("takes the place of the shipped plugin"));
    student.press("Cancel");
    student.press("Close");
    CHECK_THAT(run({"parse", "--plugin-path", (home.path() / "mine").string(), "p |- p"}).err,
               Contains("takes the place of the shipped plugin"));

    course::Draft carrier = course::readDraft(weekOne);
    carrier.plugins = {{"lambek", other}};
    const std::string path = home.write("carrier.yaml", course::writeDraft(carrier));
    openFiles(session, {path});
    CHECK_THAT(dialog(), Contains("would replace Espalier's own plugin lambek"));
    CHECK(run({"vet", path}).status == 2);
    CHECK_THROWS_AS(course::requireCarriable({{"../up", twins}}), InputError);
    CHECK_THROWS_AS(course::requireCarriable({{"twins", twins + "library: x\n"}}), InputError);
    CHECK(course::replacementsBy("mine", "plugin: mine\ncalculi: {nd: {}}").size() == 1);
}

TEST_CASE_METHOD(Instructor, "one file carries an assignment with the plugins that it needs") {
    home.write("own/twins/plugin.yaml", twins + "# A secret remark\n");
    home.write("own/pairs/plugin.yaml", onTwins);
    home.write("own/idle/plugin.yaml", "plugin: idle\napi: 2\n");
    home.write("own/week1.yaml", weekOne);
    const std::string packed = (home.path() / "handed-out.yaml").string();
    REQUIRE(
        run({"publish", "--one-file", "-o", packed, "--plugin-path", (home.path() / "own").string(),
             home.write("own/week2.yaml", "extends: week1.yaml\ncalculus: twins\nproblems: "
                                          "[{goal: 'p && q |- p'}]")})
            .status == 0);
    CHECK_THAT(readTextFile(packed),
               !Contains("secret") && !Contains("idle") && !Contains("Not for"));
    std::filesystem::remove_all(home.path() / "own");

    CHECK_FALSE(student.open(packed));
    CHECK_THAT(student.words(), Contains("carries the plugin"));
    openFiles(session, {packed});
    CHECK_THAT(dialog(), Contains("brings the plugins pairs, twins"));
    student.press("Add and Open");
    CHECK_FALSE(workspace.rules.policyOf(workspace.selection().tree).allows("lk.cut"));
    student.use({"both", "same"});
    REQUIRE(exportSubmission(workspace, home.write("class/me.proof", "")));
    openFiles(session, {packed});
    CHECK(app.panel(PanelId::Dialog).serial == 0);

    std::filesystem::remove_all(platform::userData() / "plugins");
    CHECK_THAT(run({"grade", "--to", "json", packed, (home.path() / "class").string()}).out,
               Contains("\"score\":1") || Contains("\"score\": 1"));
}

TEST_CASE_METHOD(Instructor, "the window publishes only what is fit to hand out") {
    const std::string path = home.write("week1.yaml", "problems: [{goal: 'p |- q'}]");
    student.frontend.answer = home.path() / "out.yaml";
    publishAssignments(session, path);
    student.settle();
    student.press("Publish to the Site");
    CHECK_THAT(dialog(), Contains("Mend week1.yaml first"));
    student.press("Save for Students…");
    CHECK_FALSE(std::filesystem::exists(home.path() / "site"));
    CHECK_FALSE(std::filesystem::exists(student.frontend.answer));

    home.write("week1.yaml", weekOne);
    session.dialogs.back()->lookAtDisk();
    student.settle();
    student.press("Save for Students…");
    CHECK(course::readDraft(readTextFile(student.frontend.answer)).title == "Week 1");
}

} // namespace espalier::test::teaching
