#include "espalier/documents.hpp"
#include "espalier/drawing.hpp"
#include "espalier/fitting.hpp"
#include "espalier/platform.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "espalier/view.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <random>

namespace espalier {
namespace {

class HalfEmFonts final : public Fonts {
public:
    double widthOf(Symbol text, Face /*face*/) override {
        return 0.5 * static_cast<double>(countCharacters(text.str()));
    }
};

struct Fitting {
    HalfEmFonts fonts;
    Typesetter typesetter{fonts};
    Measure measure = measureOf(typesetter);
};

Entry exampleEntry(const std::string& name) {
    return openDocument(test::registry(), test::sourceFolder() / "examples" / (name + ".proof"))
        .at(0);
}

Figure plainFigure(const Entry& entry, Symbol view = treeView) {
    return figureOf(test::registry(), entry, {}, {}, view);
}

std::vector<std::string> brokenGoal(std::string_view goal, double wanted, double most) {
    const Proof proof = test::start(goal);
    const Figure figure = treeOf(proof, {}, {}, Folds::Open);
    const WidthOf length = [](const std::vector<Piece>& some) {
        return static_cast<double>(countCharacters(textOf(some)));
    };
    std::vector<std::string> lines;
    for (const auto& line :
         breakLines(figure.typeset(figure.nodes[0]), figure.notation, length, wanted, most)) {
        lines.push_back(textOf(line));
    }
    return lines;
}

/// With each name replaced by what the legend says, and with no brackets, which a name makes
/// needless.
std::string spelledOut(const std::vector<Piece>& pieces, const Figure& figure) {
    std::string text;
    for (const Piece& piece : pieces) {
        const auto name = std::ranges::find(figure.legend, Symbol(piece.text), &Abbreviation::name);
        text += name != figure.legend.end()              ? spelledOut(name->meaning, figure)
                : piece.text == "(" || piece.text == ")" ? ""
                                                         : piece.text;
    }
    return text;
}

/// Of a conjunction of `leaves` formulas, each one of the assumptions.
Proof randomConjunction(std::mt19937& random, int leaves) {
    const std::vector<std::string> assumed{"P(alpha, beta)", "(q || r => s || t)", "u",
                                           "(forall x. R(x, f(x)))"};
    std::string steps;
    const std::function<std::string(int)> grow = [&](int count) {
        steps += count == 1 ? "lk.id\n" : "lk.and-r\n";
        if (count == 1) {
            return assumed[random() % assumed.size()];
        }
        const int left = 1 + static_cast<int>(random() % (count - 1));
        const std::string first = grow(left);
        return fmt::format("({} && {})", first, grow(count - left));
    };
    const std::string goal = grow(leaves);
    return test::replay(join(assumed, ", ") + " |- " + goal, steps);
}

TEST_CASE("A line breaks at the loosest sign") {
    using Lines = std::vector<std::string>;
    CHECK(brokenGoal("a && b => c && d |- e", 17, 17) == Lines{"a ∧ b ⇒ c ∧ d ⊢ e"});
    CHECK(brokenGoal("a && b => c && d |- e", 15, 15) == Lines{"a ∧ b ⇒ c ∧ d", "⊢ e"});
    CHECK(brokenGoal("a && b => c && d |- e", 11, 11) == Lines{"a ∧ b", "⇒ c ∧ d", "⊢ e"});
    CHECK(brokenGoal("{x > 0} y := x; z := y {z > 0}", 24, 24) ==
          Lines{"{x > 0} y := x; z := y", "{z > 0}"});
    CHECK(brokenGoal("{x > 0} y := x; z := y {z > 0}", 10, 10) ==
          Lines{"{x > 0}", "y := x;", "z := y", "{z > 0}"});
}

TEST_CASE("An atom is broken only if no line could hold it") {
    using Lines = std::vector<std::string>;
    CHECK(brokenGoal("R(a, b, c), x + y = z + 1 |- p", 5, 20) ==
          Lines{"R(a, b, c),", "x + y = z + 1", "⊢ p"});
    CHECK(brokenGoal("x + y = z + 1 |- p", 5, 8) == Lines{"x + y", "= z + 1", "⊢ p"});
}

TEST_CASE("Digits or an index after an underscore are a subscript") {
    const auto split = [](std::string_view name) {
        const SplitName parts = splitName(name);
        return fmt::format("{}|{}|{}", parts.stem, parts.subscript, parts.primes);
    };
    CHECK(split("p_12'") == "p|12|'");
    CHECK(split("x_i") == "x|i|");
    CHECK(split("Γ₂") == "Γ|2|");
    for (const char* plain : {"p1", "is_a", "much_smaller", "_1", "p_", "`a_1`"}) {
        CHECK(split(plain) == std::string(plain) + "||");
    }
}

TEST_CASE("A quantifier step shows its term in a tree, and a cut does not show its formula") {
    const Figure figure =
        plainFigure({test::replay("forall x. P(x) |- forall y. P(f(y))",
                                  "lk.forall-r y=a\nlk.forall-l t=\"f(a)\"\nlk.cut A=q\n?\n?")});
    CHECK(figure.nodes[0].caption() == "∀R [a]");
    CHECK(figure.nodes[1].caption() == "∀L [f(a)]");
    CHECK(figure.nodes[2].caption() == "Cut");
}

TEST_CASE_METHOD(Fitting,
                 "Names come only when a tree would not fit, and as the manifest suggests") {
    Figure figure = plainFigure(exampleEntry("hoare/multiplication"));
    CHECK(Fitter(figure, measure).named(1000).legend.empty());
    std::map<std::string, std::string> legend;
    Fitter fitter(figure, measure);
    for (const Abbreviation& name : fitter.named(40).legend) {
        legend[name.name.str()] = textOf(name.meaning);
    }
    CHECK(legend["I"] == "p = i * m ∧ i ≤ n");
    CHECK(legend["body"] == "p := p + m; i := i + 1");
    Figure earlier = figure;
    const Expr invariant = figure.suggestedNames.at(0).first;
    offerNames(earlier, exampleEntry("hoare/multiplication"),
               std::vector<Abbreviation>{{"A₁", {invariant}, true}});
    CHECK(earlier.names.empty());
    figure.page.automaticNames = false;
    CHECK(Fitter(figure, measure).named(40).legend.empty());
}

TEST_CASE_METHOD(Fitting, "Names change no goal, and parts fit and lose no step") {
    std::mt19937 random(GENERATE(range(1, 9)));
    const Figure whole =
        plainFigure({randomConjunction(random, 4 + static_cast<int>(random() % 12))});
    const Room room{30.0 + static_cast<double>(random() % 30), 20};
    const std::vector<Figure> parts = Fitter(whole, measure).parts(room);
    std::size_t steps = 0;
    std::map<std::string, NodeId> references;
    for (const Figure& part : parts) {
        CHECK(TreeDrawing(part, typesetter, {room.width}).bounds().width() <=
              room.width * TreeDrawing::goalSize * 1.01);
        // Each part is used before it is given, over its own conclusion.
        CHECK((&part == parts.data() || references.at(part.part.str()) == part.nodes[0].node));
        for (const FigureNode& node : part.nodes) {
            steps += node.hasLine ? 1 : 0;
            if (!node.goal) {
                references[textOf(node.pieces)] = node.node;
                continue;
            }
            CHECK(spelledOut(part.typeset(node), parts.back()) ==
                  spelledOut(whole.notation.typeset(node.goal), whole));
        }
    }
    CHECK(steps == whole.nodes.size());
    CHECK_FALSE(parts.back().legend.empty());
}

TEST_CASE_METHOD(
    Fitting, "A name hides no formula from the step that takes it apart, and is no variable's") {
    const Figure whole = plainFigure(
        {test::replay("P(A_1, beta) && Q(gamma, delta), r |- r",
                      "lk.contract-l @2\nlk.contract-l @2\nlk.contract-l @2\nlk.and-l\n?")});
    const Figure named = withNames(whole, partsWorthNaming(whole));
    CHECK(textOf(named.typeset(named.nodes[0])) == "A₂, r ⊢ r");
    CHECK_THAT(textOf(named.typeset(named.nodes[3])),
               Catch::StartsWith("P(A_1, beta) ∧ Q(gamma, delta)"));
}

TEST_CASE("The user's names are read, shown and saved") {
    const std::string text =
        platform::readBytes(test::sourceFolder() / "tests" / "formats" / "v3" / "names.proof");
    Document document = readDocument(test::registry(), {text});
    CHECK(writeProofFile(document) == text);
    const Figure figure = withNames(plainFigure(document[0]));
    const std::vector<Piece> root = figure.typeset(figure.nodes[0]);
    CHECK(textOf(root) == "G_1, s ⊢ goal");
    CHECK(std::ranges::find(root, "s", &Piece::text)->place == 2);
    CHECK(textOf(figure.legend.at(0).meaning) == "p ∧ q, q ⇒ r");
    document[0].names.clear();
    CHECK(writeProofFile(document).starts_with("espalier 1"));

    const auto read = [](const std::string& line) {
        readDocument(test::registry(), {"espalier 3\ngoal p |- p\n" + line});
    };
    CHECK_THROWS_WITH(read("name 1x formula p"), Catch::Contains("starts with a letter"));
    CHECK_THROWS_WITH(read("name A thing p"), Catch::Contains("expected a sort"));
    CHECK_THROWS_WITH(read("expand formula \"p &&\""), Catch::Contains("cannot be read"));
}

TEST_CASE("In a view, a name stands only for a whole formula") {
    Entry entry{test::replay("p && q |- r => q", "nd.implies-i\n?", "nd")};
    entry.names = {{"A", {entry.proof.goal()[0][0]}}};
    const Figure lines = withNames(plainFigure(entry, "fitch"));
    CHECK(textOf(lines.typeset(lines.nodes[0])) == "A");

    Entry program{test::start("{x > y} skip {x > y + 1}")};
    program.names = {{"A", {program.proof.goal()[0]}}};
    const Figure outline = withNames(plainFigure(program, "outline"));
    CHECK_THAT(textOf(outline), Catch::Contains("A") && Catch::Contains("x > y + 1"));
}

TEST_CASE_METHOD(Fitting, "A shared subtree has a name, and on paper is a part") {
    const Figure figure = plainFigure(
        {test::replay("p |- (p || q) && (p || q)", "lk.and-r\nlk.or-r [1]\nlk.id\nsee [1]")});
    CHECK(figure.nodes[1].caption() == "∨R (𝒟₁)");
    CHECK(figure.nodes[3].caption() == "𝒟₁");
    const std::vector<Figure> parts = cutToFit(figure, measure, {});
    REQUIRE(parts.size() == 2);
    CHECK(std::ranges::count_if(parts[0].nodes, [](const FigureNode& node) {
              return textOf(node.pieces) == "𝒟₁";
          }) == 2);
    CHECK(parts[1].nodes.size() == 2);
}

TEST_CASE("The indented view has each conclusion above its premises") {
    CHECK(textOf(plainFigure(
              {test::replay("p |- p && (q => q)", "lk.and-r\nlk.id\nlk.implies-r\nlk.id")},
              "indented")) == "p ⊢ p ∧ (q ⇒ q)  by ∧R\n"
                              "  p ⊢ p  by Id\n"
                              "  p ⊢ q ⇒ q  by ⇒R\n"
                              "    p, q ⊢ q  by Id\n");
}

} // namespace
} // namespace espalier
