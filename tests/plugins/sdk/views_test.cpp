#include "espalier/documents.hpp"
#include "espalier/drawing.hpp"
#include "espalier/paths.hpp"
#include "espalier/view.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::views {

using Catch::Contains;
using Change = std::function<void(Figure&)>;

/// The shipped plugins, and one view `own`, which changes a list of the tree's nodes.
class WithOwnView final : public Host {
public:
    explicit WithOwnView(Change change) { view_.change = std::move(change); }

    [[nodiscard]] const Calculus* findCalculus(Symbol id) const override {
        return registry().findCalculus(id);
    }
    [[nodiscard]] const Extension* findExtension(Symbol id) const override {
        return id == "mine.own" ? &view_ : registry().findExtension(id);
    }
    [[nodiscard]] std::vector<Declaration> declared(Symbol section) const override {
        return {{section, "mine.own", "mine", "own", Yaml::parse("for: [l*]", "plugin.yaml")}};
    }
    [[nodiscard]] const OperatorInfo* findOperator(Symbol id) const override {
        return registry().findOperator(id);
    }
    [[nodiscard]] Expr expand(Expr expr) const override { return registry().expand(expr); }

private:
    struct Listing final : View {
        [[nodiscard]] std::optional<Figure> figure(const Figure& tree,
                                                   const Proof& /*proof*/) const override {
            Figure list{.nodes = tree.nodes, .layout = Layout::Lines};
            for (FigureNode& node : list.nodes) {
                node.parent = -1;
                node.premises.clear();
            }
            change(list);
            return list;
        }

        Change change;
    } view_;
};

std::string ownText(const Change& change) {
    const WithOwnView host(change);
    return textOf(figureOf(host, {replay("⊢ p ⇒ p", "lk.implies-r\n?")}, {}, {}, "own"));
}

TEST_CASE("A view is built from margins, indents and bars") {
    CHECK(ownText([](Figure& figure) {
              figure.nodes[0].margin = "a";
              figure.nodes[0].indent = 1;
              figure.nodes[1].indent = 2;
              figure.bars = {{0, 1, 0}, {1, 1, 1}};
          }) == "  a │ ⊢ p ⇒ p   ⇒R\n"
                "    │ ┌ p ⊢ p   ?\n"
                "? marks a goal that is still open.\n");
}

TEST_CASE("A figure that hides a hole, or that cannot be drawn, is refused") {
    const auto [change, said] = GENERATE(table<Change, std::string>({
        {[](Figure& figure) { figure.nodes.pop_back(); }, "hides"},
        {[](Figure& figure) { figure.nodes[1].status = NodeStatus::Step; }, "hides"},
        {[](Figure& figure) { figure.nodes.clear(); }, "not joined"},
        {[](Figure& figure) { figure.layout = Layout::Upwards; }, "not joined"},
        {[](Figure& figure) { figure.nodes[0].premises = {7}; }, "not joined"},
        {[](Figure& figure) { figure.nodes[0].node = 99; }, "not in the proof"},
        {[](Figure& figure) {
             figure.bars.push_back({0, 2});
         },
         "bar"},
        {[](Figure& figure) {
             figure.bars.push_back({0, 0, 0, 1});
         },
         "bar"},
        {[](Figure&) { throw std::runtime_error("out of ink"); }, "out of ink"},
    }));
    CHECK_THROWS_WITH(ownText(change), Contains("“own”") && Contains(said));
}

TEST_CASE("A view is for the calculi that list it, and for those that it names") {
    const WithOwnView host([](Figure&) {});
    CHECK(viewsOf(host, registry().calculus("lj")).size() == 1);
    CHECK_THROWS_WITH(requireView(host, registry().calculus("nd"), "own"),
                      Contains("has no view “own”; it has tree"));
    CHECK_THROWS_WITH(requireView(host, registry().calculus("nd"), "fitch"),
                      Contains("no plugin in use declares it"));
    CHECK(usualView(host, registry().calculus("forallx")) == treeView);
    CHECK(usualView(registry(), registry().calculus("forallx")) == "fitch");
}

TEST_CASE("Manifests that release 2.0 took still open, and say what a view needs") {
    Scratch scratch;
    const auto write = [&scratch](const std::string& role) {
        scratch.write("old/plugin.yaml", R"(plugin: old
api: 1
requires: [lk, hoare]
calculi:
  old: {goal: "Γ ⊢ A", views: [fitch, discharge]}
  programs: {rules: [], includes: [hoare], views: [outline], outliner: hoare.outlines}
rules:
  in: {label: In, premises: ["Γ, A ⊢ B"], conclusion: "Γ ⊢ A ⇒ B"}
  use: {label: Use, conclusion: "Γ, A ⊢ A")" +
                                             role + "}\n");
    };
    const auto show = [&scratch](const char* view, const std::string& proof) {
        const Reply reply = run({"export", "--to", "text", "--view", view, "--plugin-path",
                                 scratch.path(), scratch.write("a.proof", "espalier 2\n" + proof)});
        return reply.out + reply.err;
    };
    const std::string proof = "calculus old\ngoal |- p => p\nold.in\nold.use\n";
    write("");
    CHECK_THAT(show("fitch", proof), Contains("3 │ p ⇒ p   In 1–2"));
    CHECK_THAT(show("outline", "calculus programs\ngoal {p} skip {p}\n?\n"), Contains("{p}\nskip"));
    CHECK_THAT(show("discharge", proof), Contains("must add “view: {role: assumption}”"));
    write(", view: {role: lemma}");
    CHECK_THAT(run({"plugin", "check", scratch.path() / "old"}).out,
               Contains("the role “lemma” is for a rule from"));
    write(", view: {role: assumption}");
    CHECK_THAT(show("discharge", proof), Contains("[p]¹"));
}

struct HalfEms final : Fonts {
    double widthOf(Symbol text, Face /*face*/) override {
        return static_cast<double>(text.str().size()) / 2;
    }
};

TEST_CASE("A hole in a tableau keeps its question mark beside lines that have no label") {
    const Figure figure =
        figureOf(registry(), {replay("p ⊢ q", "tableaux.start\n?", "tableaux")}, {}, {}, "tableau");
    HalfEms fonts;
    Typesetter typesetter(fonts);
    const TreeDrawing drawing(figure, typesetter);
    CHECK(drawing.nodes().front().label->runs.empty());
    REQUIRE(drawing.nodes().back().label->runs.size() == 1);
    CHECK(drawing.nodes().back().label->runs[0].text == "?");
}

TEST_CASE("In SVG, runs that follow each other are one text, and stay text") {
    HalfEms fonts;
    paint::SvgSurface surface(fonts);
    surface.text("1", Face::Roman, 10, {0, 5}, Ink::Muted);
    surface.text("x", Face::Italic, 20, {10, 5}, Ink::Text);
    surface.text("<", Face::Roman, 20, {25, 5}, Ink::Text);
    CHECK(
        surface.take() ==
        "<text class=\"muted\" x=\"0\" y=\"5\" font-size=\"10\" textLength=\"5\">1</text>\n"
        "<text x=\"10\" y=\"5\" font-size=\"20\" textLength=\"25\"><tspan>x</tspan> &lt;</text>\n");
}

} // namespace espalier::test::views
