// Names, Fit, and what goes from the window onto paper.
#include "espalier/proof_file.hpp"
#include "tests/ui/workspace/student.hpp"

#include <fmt/core.h>

namespace espalier::test {
namespace {

class WordRecorder final : public Surface {
public:
    void text(Symbol word, Face, double, Point, Ink) override { words += word.str(); }
    void fill(const Rect&, Ink, double) override {}
    void outline(const Rect&, Ink, double, double) override {}
    void stroke(std::span<const Point>, Ink, double) override {}

    std::string words;
};

struct WithHomework : AtHome {
    WithHomework() {
        workspace.changeSettings([](Settings& settings) { settings.views["hoare"] = "tree"; });
        student.open(sourceFolder() / "examples" / "hoare" / "multiplication.proof");
        student.settle();
        canvas.refresh();
    }

    [[nodiscard]] const ShownTree& shown() const { return canvas.scene().trees().begin()->second; }
    [[nodiscard]] bool shows(Symbol name) const {
        canvas.refresh();
        return std::ranges::count(shown().legend, name, &Abbreviation::name) > 0;
    }

    /// Of the name in the root's goal.
    [[nodiscard]] Point pointOf(Symbol name) const {
        const PlacedNode& root = shown().drawing.nodes()[0];
        const auto index =
            std::ranges::find(shown().legend, name, &Abbreviation::name) - shown().legend.begin();
        for (std::size_t line = 0; line < root.lines.size(); ++line) {
            for (const Run& run : root.lines[line]->runs) {
                if (run.name == index) {
                    return canvas.scene().view().toScreen(
                        shown().position + root.baseline(line) +
                        Point{(run.left + run.width / 2) * TreeDrawing::goalSize, -5});
                }
            }
        }
        FAIL("the root does not show " << name.str());
        return {};
    }
};

TEST_CASE_METHOD(WithHomework, "pointing at a name shows what it stands for") {
    const auto painted = [this] {
        WordRecorder recorder;
        canvas.paint(recorder);
        return recorder.words;
    };
    const std::string before = painted();
    canvas.pointerMoved(pointOf("body"));
    CHECK(painted() == before + "p:=p+m;i:=i+1");
}

TEST_CASE_METHOD(WithHomework, "a name is written out or changed as one edit, and saved") {
    const std::string summary = student.summary();
    canvas.selectAt(pointOf("body"));
    app.run("write-out");
    CHECK_FALSE(shows("body"));
    app.run("undo");
    REQUIRE(shows("body"));

    canvas.selectAt(pointOf("body"));
    app.run("name-part");
    student.fill("name", "m");
    student.press("Name It");
    CHECK_THAT(student.words(PanelId::Dialog), Catch::Contains("already uses m"));
    student.fill("name", "round");
    student.press("Name It");
    CHECK((shows("round") && !shows("body")));
    CHECK(student.summary() == summary);
    CHECK_THAT(writeProofFile({&workspace.proofs[workspace.selection().tree].entry}),
               Catch::Contains("name round command \"p := p + m; i := i + 1\""));
    app.run("automatic-names");
    CHECK((shows("round") && !shows("I")));
}

TEST_CASE_METHOD(WithHomework, "Print and Export give the window's names, with the student's") {
    app.run("print");
    student.fill("student", "Kim");
    student.press("Print…");
    REQUIRE(student.frontend.printed);
    const PrintJob& job = *student.frontend.printed;
    CHECK(job.pages == 1);
    CHECK(job.width * job.height == Approx(595 * 842));
    WordRecorder page;
    job.paint(page, 0);
    CHECK_THAT(page.words, Catch::StartsWith("Kim") && Catch::Contains("body"));

    app.session().exportFormat = "dot";
    app.run("export");
    student.press("Copy");
    student.settle();
    CHECK_THAT(student.frontend.clipboard, Catch::Contains("body is p := p + m"));
}

TEST_CASE_METHOD(AtHome, "Fit folds a large proof until it can be read, as one edit") {
    std::string formula = "p";
    std::string steps = "lk.id\n";
    for (int i = 0; i < 6; ++i) {
        formula = fmt::format("({0} && {0})", formula);
        steps = fmt::format("lk.and-r\n{0}{0}", steps);
    }
    student.open(
        home.write("wide.proof", fmt::format("espalier 1\ngoal p |- {}\n{}", formula, steps)));
    const auto shownNodes = [this] {
        canvas.refresh();
        return canvas.scene().trees().begin()->second.drawing.nodes().size();
    };
    app.run("fit");
    const Viewport& view = canvas.scene().view();
    const Rect whole = view.toScreen(canvas.scene().trees().begin()->second.bounds());
    CHECK(view.zoom > 0.6);
    CHECK((view.screen.contains(whole.corner()) &&
           view.screen.contains({whole.right, whole.bottom})));
    CHECK((shownNodes() > 5 && shownNodes() < 127));
    app.run("undo");
    CHECK(shownNodes() == 127);
    app.run("redo");
    app.run("unfold-all");
    CHECK(shownNodes() == 127);
}

} // namespace
} // namespace espalier::test
