#include "tests/ui/workspace/student.hpp"

#include "espalier/platform.hpp"
#include "espalier/rule_sheet.hpp"
#include "espalier/slides.hpp"

namespace espalier::test::lecturing {

using Catch::Contains;

/// Notes each word and where it stands.
class WordSurface final : public Surface {
public:
    void text(Symbol text, Face /*face*/, double /*size*/, Point baseline, Ink /*ink*/) override {
        all += text.str();
        placed.emplace(text.str(), baseline.x, baseline.y);
    }
    void fill(const Rect& /*box*/, Ink /*ink*/, double /*radius*/) override {}
    void outline(const Rect& /*box*/, Ink /*ink*/, double /*radius*/, double /*width*/) override {}
    void stroke(std::span<const Point> /*points*/, Ink /*ink*/, double /*width*/) override {}

    std::string all;
    std::set<std::tuple<std::string, double, double>> placed;
};

const std::string swapProof =
    "espalier 1\ngoal p && q |- q && p\nlk.and-l\nlk.and-r\nlk.id\nlk.id\n";

TEST_CASE_METHOD(AtHome, "a proof is presented a step at a time, forwards and back") {
    student.open(home.write("swap.proof", swapProof));
    app.run("present");
    const Rect screen{0, 0, 1280, 720};
    const auto goalsShown = [&] {
        WordSurface surface;
        app.panel(PanelId::Dialog).slide(surface, screen);
        std::erase_if(surface.placed, [](const auto& word) { return std::get<0>(word) != "⊢"; });
        return surface.placed;
    };
    auto before = goalsShown();
    CHECK(before.size() == 1);
    for (const std::size_t goals : {2, 4, 4, 4, 4}) {
        app.send(PanelId::Dialog, "slide", Element::Event::Next);
        const auto now = goalsShown();
        CHECK(now.size() == goals);
        CHECK(std::ranges::includes(now, before));
        before = now;
    }
    CHECK_THAT(student.words(PanelId::Dialog), Contains("5 of 5"));
    student.press("First");
    student.press("Back");
    CHECK(goalsShown().size() == 1);
    app.dismiss(PanelId::Dialog);
    CHECK(unsavedFiles(workspace).empty());
}

TEST_CASE_METHOD(AtHome, "in every view, slides show a node after its parent and end with all") {
    const auto [calculus, goal] = GENERATE(Catch::Generators::table<std::string, std::string>(
        {{"nd", "p || q, !p |- q"}, {"tableaux", "p || q, !p |- q"}, {"lk", "p || q |- q || p"}}));
    const std::string file = (home.path() / "found.proof").string();
    REQUIRE(run({"prove", "--calculus", calculus, "-o", file, goal}).status == 0);
    student.open(file);
    const Entry& entry = workspace.proofs[workspace.selection().tree].entry;
    for (const ViewInfo& view : allViews(workspace.registry())) {
        if (!view.isFor(entry.proof.calculus())) {
            continue;
        }
        const Figure figure = figureOf(workspace.registry(), entry, {}, {}, view.name);
        const Slides slides(figure);
        INFO(calculus << " " << view.name.str());
        CHECK(slides.count() > 2);
        for (int node = 1; node < std::ssize(figure.nodes); ++node) {
            CHECK(slides.showsStep(slides.count() - 1, node));
            const int parent = std::max(figure.nodes[node].parent, 0);
            for (std::size_t slide = 0; slide < slides.count(); ++slide) {
                REQUIRE((slides.showsGoal(slide, parent) || !slides.showsGoal(slide, node)));
            }
        }
    }
}

TEST_CASE("Beamer has a slide for the goal and one for each step", "[posix]") {
    Scratch scratch;
    const Reply slides = run({"export", "--to", "beamer", scratch.write("swap.proof", swapProof)});
    scratch.write("out.tex", slides.out);
    const Reply info = shell("cd " + shellWord(scratch.path()) +
                             " && pdflatex -interaction=batchmode -halt-on-error out.tex >/dev/null"
                             " && pdftotext out.pdf -");
    REQUIRE(info.status == 0);
    CHECK(std::ranges::count(info.out, '\f') == 5);
    CHECK_THAT(info.out.substr(0, info.out.find('\f')), !Contains("Id"));
    CHECK_THAT(platform::readBytes(scratch.path() / "out.log"), !Contains("Overfull"));
}

TEST_CASE("rules are stated as books state them") {
    const Calculus& nd = registry().calculus("nd");
    const auto mainPremise = [&nd](const char* id) {
        return nd.notation.print(statedRule(*nd.rule(id)).premises.at(0));
    };
    CHECK(mainPremise("nd.or-e") == "Γ ⊢ A ∨ B");
    CHECK(mainPremise("nd.exists-e") == "Γ ⊢ ∃x. A");
    CHECK(mainPremise("nd.forall-e") == "Γ ⊢ ∀x. A");
    CHECK(mainPremise("nd.equal-e") == "Γ ⊢ s = t");
    CHECK(nd.notation.print(statedRule(*nd.rule("nd.equal-e")).conclusion) == "Γ ⊢ A[t/x]");
    CHECK(statedRule(*nd.rule("nd.exists-e")).conditions.at(0) ==
          "y must not be free in the conclusion or in ∃x. A.");
    for (const Rule* rule : registry().rules()) {
        CHECK(mistakeInShown(*rule).empty());
    }
    Rule misspelt = *nd.rule("nd.equal-e");
    misspelt.viewFacts["shown"] = {"Z as A[t/x]"};
    CHECK_FALSE(mistakeInShown(misspelt).empty());
}

TEST_CASE_METHOD(AtHome, "the rule sheet follows the rules in force, and is handed out") {
    const auto sheet = [this] { return student.words(PanelId::Reference); };
    student.add("p |- p");
    app.run("rule-sheet");
    CHECK_THAT(sheet(), Contains("lk.cut"));
    useRules(workspace, course::findRuleSet("cut-free"));
    CHECK_THAT(sheet(), !Contains("lk.cut") && Contains("lk.id") && Contains("Cut-free"));
    student.add("p |- p", "nd");
    CHECK_THAT(sheet(), Contains("nd.or-e") && !Contains("lk.id"));

    app.send(PanelId::Reference, "Print…", Element::Event::Change);
    WordSurface page;
    student.frontend.printed.value().paint(page, 0);
    CHECK_THAT(page.all, Contains("Introduction"));
    student.frontend.answer = home.path() / "sheet.pdf";
    app.send(PanelId::Reference, "Save as a Handout…", Element::Event::Change);
    student.settle();
    CHECK(platform::readBytes(student.frontend.answer).starts_with("%PDF"));
}

TEST_CASE("a handout has the rules that some problem allows", "[posix]") {
    Scratch scratch;
    const std::string pdf = (scratch.path() / "out.pdf").string();
    REQUIRE(run({"rules", "--to", "pdf", "-o", pdf, "--ruleset",
                 scratch.write("a.yaml", "title: Week 9\nonly: [lk.id]\nproblems: [{goal: p |- p}, "
                                         "{goal: q |- q, enable: [lk.cut]}]")})
                .status == 0);
    CHECK_THAT(shell("pdftotext " + shellWord(pdf) + " -").out,
               Contains("Week 9") && Contains("Cut") && !Contains("connective") && !Contains("Z3"));
    CHECK_THAT(run({"rules", "--to", "png", "--calculus", "lk"}).err, Contains("as pdf"));
    CHECK_THAT(run({"rules", "--to", "pdf"}).err, Contains("--calculus"));
}

TEST_CASE_METHOD(AtHome, "Grade shows a student's comments, and the text of an unreadable file") {
    student.open(home.write("a.yaml", "problems: [{goal: p && q |- q && p}]"));
    const std::string work = home.write(
        "class/ann.proof", "espalier 1\ngoal p && q |- q && p\nlk.and-l\n# I am stuck here\n?\n");
    home.write("class/bob.txt", "Dear grader,\r\nmy dog ate it.\r\n");
    app.run("grade");
    student.frontend.answer = std::filesystem::path(work).parent_path();
    student.press("Choose the Download…");
    student.press("Grade");
    student.settle();
    student.fill("students", "2");
    const Element* text = app.panel(PanelId::Dialog).body.find("unreadable 1");
    REQUIRE(text != nullptr);
    CHECK(text->value == "Dear grader,\nmy dog ate it.\n");
    student.fill("students", "1");
    student.press("Open at Full Size");
    CHECK_THAT(student.words(PanelId::Dialog),
               Contains("At p, q ⊢ q ∧ p:") && Contains("I am stuck here"));
}

TEST_CASE("a handout states the rules as their book does", "[posix]") {
    Scratch scratch;
    const auto handout = [&scratch](const std::string& rules) {
        const std::string pdf = (scratch.path() / "out.pdf").string();
        REQUIRE(
            run({"rules", "--to", "pdf", "-o", pdf, "--ruleset", scratch.write("a.yaml", rules)})
                .status == 0);
        return shell("pdftotext " + shellWord(pdf) + " -").out;
    };
    CHECK_THAT(handout("calculus: forallx"), Contains("j–k") && !Contains("⊢"));
    CHECK_THAT(handout("calculus: tableaux"), Contains("×") && !Contains("⊢"));
    CHECK_THAT(handout("calculus: forallx\nview: tree"), Contains("⊢"));
}

TEST_CASE("exports and the report are in the assignment's view") {
    Scratch scratch;
    const std::string work = scratch.write("me.proof", "espalier 1\ncalculus nd\ngoal p |- p\n?\n");
    const auto inView = [&scratch](const std::string& view) {
        return scratch.write(view + ".yaml",
                             "calculus: nd\nview: " + view + "\nproblems: [{goal: p |- p}]");
    };
    const std::string fitch = inView("fitch");
    CHECK(run({"export", "--to", "text", "--ruleset", fitch, work}).out ==
          run({"export", "--to", "text", "--view", "fitch", work}).out);
    CHECK_THAT(run({"export", "--to", "text", "--ruleset", fitch, "--view", "tree", work}).out,
               Contains("⊢"));
    CHECK(run({"export", "--to", "json", "--ruleset", fitch, work}).status == 0);
    CHECK_THAT(run({"grade", "--to", "html", fitch, work}).out, Contains(">PR<"));
    CHECK_THAT(run({"grade", "--to", "html", inView("tree"), work}).out, !Contains(">PR<"));
}

} // namespace espalier::test::lecturing
