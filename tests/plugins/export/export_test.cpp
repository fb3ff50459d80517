#include "espalier/documents.hpp"
#include "espalier/platform.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>

namespace espalier::exports {
namespace {

using Catch::Contains;
using Catch::StartsWith;

std::string exported(const std::string& format, const Document& document, const Policy& policy = {},
                     const Registry& registry = test::registry()) {
    Verdicts verdicts;
    for (const Entry& entry : document) {
        check(registry, entry, policy, verdicts);
    }
    return exportDocument(registry, format, document, policy, verdicts);
}

Document alone(const Proof& proof) {
    return {{proof}};
}

Proof walkThrough() {
    return test::replay("|- p => q => p && q", "lk.implies-r\nlk.implies-r\nlk.and-r\nlk.id\n?");
}

/// Every kind of line, a countermodel, and names that mean something to one format or another.
Document everything() {
    return {
        {walkThrough()},
        {test::replay("x > 1 |- x > 0 && x > 5", "lk.and-r\nz3.valid\nz3.valid")},
        {test::replay("p |- p || q", "lk.and-r (2)\nlk.id\n?")},
        {test::start("{x % 2 = 0} while x > -1 do (havoc y; x := x - (y - 1)) {_M}")},
        {test::start("`a}\\b$ #&^~%_{ \"<b>]]>`, größe'', Жук(α_1), `数` |- `\\input{x}`")},
        {test::start("P(a) |- P(b)"), Countermodel{2, {{"b", "1"}, {"P(0)", "true"}}}},
    };
}

/// Compiles, insists on a clean log, and returns the text on the pages.
std::string compiled(const std::string& latex) {
    test::Scratch scratch;
    scratch.write("out.tex", latex);
    const test::Reply reply =
        test::shell("cd " + test::shellWord(scratch.path()) +
                    " && pdflatex -interaction=batchmode -halt-on-error -no-shell-escape out.tex"
                    " >/dev/null && pdftotext out.pdf -");
    const std::string log = platform::readBytes(scratch.path() / "out.log");
    INFO(log.substr(log.size() - std::min<std::size_t>(log.size(), 1500)));
    REQUIRE(reply.status == 0);
    CHECK(log.find("Overfull") == std::string::npos);
    CHECK(log.find("Missing character") == std::string::npos);
    return reply.out;
}

std::string throughTool(const std::string& bytes, const std::string& tool) {
    test::Scratch scratch;
    const test::Reply reply =
        test::shell(tool + " <" + test::shellWord(scratch.write("in", bytes)));
    INFO(reply.err);
    REQUIRE(reply.status == 0);
    return reply.out;
}

std::size_t countOf(const std::string& text, const std::string& part) {
    std::size_t count = 0;
    for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) {
        ++count;
    }
    return count;
}

/// A balanced conjunction of 2^height copies of `atom`, proved from the atom.
Proof wideProof(int height, const std::string& atom) {
    std::string formula = atom;
    std::string steps = "lk.id\n";
    for (int i = 0; i < height; ++i) {
        formula = fmt::format("({0} && {0})", formula);
        steps = fmt::format("lk.and-r\n{0}{0}", steps);
    }
    return test::replay(atom + " |- " + formula, steps);
}

Proof tallProof(int pairs) {
    std::string steps;
    for (int i = 0; i < pairs; ++i) {
        steps += "lk.contract-l\nlk.weaken-l @1\n";
    }
    return test::replay("p |- p", steps + "lk.id");
}

TEST_CASE("each view compiles as a document, and as a fragment that fits the text", "[posix]") {
    const auto [view, file] =
        GENERATE(table<const char*, const char*>({{"fitch", "nd/drinker"},
                                                  {"fitch", "nd/disjunctive-syllogism"},
                                                  {"discharge", "nd/drinker"},
                                                  {"tableau", "tableaux/distribution"},
                                                  {"indented", "hoare/multiplication"},
                                                  {"tree", "hoare/multiplication"},
                                                  {"tree", "nd/drinker"}}));
    const Document document = openDocument(test::registry(), test::sourceFolder() / "examples" /
                                                                 (std::string(file) + ".proof"));
    const auto as = [&, shown = view](const char* format) {
        return exportDocument(test::registry(), format, document, Policy(), {}, shown);
    };
    CHECK_THAT(compiled(as("latex")), Contains("p") || Contains("D"));
    compiled("\\documentclass{article}\\usepackage{amsmath,amssymb,color,bussproofs,lplfitch}"
             "\\begin{document}\n" +
             as("latex-fragment") + "\\end{document}\n");
}

TEST_CASE("a tableau compiles with forest, and no other figure is given to it", "[posix]") {
    const Document document = openDocument(
        test::registry(), test::sourceFolder() / "examples/signed-tableaux/distribution.proof");
    const auto as = [&](const char* format, const char* view) {
        return exportDocument(test::registry(), format, document, Policy(), {}, view);
    };
    CHECK_THAT(compiled(as("forest", "tableau")), Contains("×"));
    compiled("\\documentclass{article}\\usepackage{amsmath,amssymb,color,forest}"
             "\\begin{document}\n" +
             as("forest-fragment", "tableau") + "\\end{document}\n");
    CHECK_THROWS_WITH(as("forest", "tree"), Contains("for tableaux only"));
}

TEST_CASE("A fragment is the tree that one would write by hand") {
    const Document document = alone(test::replay("p |- p && p", "lk.and-r\nlk.id\nlk.id"));
    CHECK(exported("latex-fragment", document) ==
          R"(% Needs \usepackage{amsmath,amssymb,color,bussproofs}
\begin{prooftree}
\AxiomC{}
\RightLabel{\footnotesize Id}\UnaryInfC{$p \vdash p$}
\AxiomC{}
\RightLabel{\footnotesize Id}\UnaryInfC{$p \vdash p$}
\RightLabel{\footnotesize $\land$R}\BinaryInfC{$p \vdash p \land p$}
\end{prooftree}
)");
    CHECK_THAT(exported("ebproof-fragment", document),
               Contains(R"(\infer{2}[{\footnotesize $\land$R}]{p \vdash p \land p})"));
}

std::string onPaper(const std::string& format, const Document& document, Symbol view,
                    const PageSetup& page) {
    const Policy policy;
    return exportDocument(
        test::registry(), format, document,
        [&policy](const Proof&) -> const Policy& { return policy; }, {}, ExportOptions{view, page});
}

TEST_CASE("A homework takes one page of the paper, with the student's name", "[posix]") {
    const Document document = openDocument(
        test::registry(), test::sourceFolder() / "examples/hoare/multiplication.proof");
    const auto infoOn = [&](const PageSetup& page) {
        return throughTool(onPaper("pdf", document, treeView, page), "(pdfinfo - | tr -s ' ')");
    };
    CHECK_THAT(infoOn({"a4"}), Contains("Pages: 1\n") && Contains("842 x 595"));
    CHECK_THAT(infoOn({"letter", Orientation::Portrait}),
               Contains("Pages: 1\n") && Contains("612 x 792"));
    CHECK_THROWS_WITH(infoOn({"a7"}), Contains("there are a4, letter"));

    const PageSetup page{.paper = "a4", .student = "Kim 100% \\bye"};
    for (const std::string& text :
         {throughTool(onPaper("pdf", document, treeView, page), "pdftotext - -"),
          compiled(onPaper("latex", document, treeView, page))}) {
        CHECK_THAT(text, Contains("Kim 100% \\bye") && Contains("body"));
        CHECK(countOf(text, "\f") == 1);
    }
}

TEST_CASE("Lines go on over pages, and each stands once", "[posix]") {
    std::string assumed = "p0";
    for (int i = 1; i < 70; ++i) {
        assumed += fmt::format(", p{}", i);
    }
    const Document document = alone(test::start(assumed + " |- q", "nd"));
    for (const std::string& text :
         {throughTool(onPaper("pdf", document, "fitch", {"a4"}), "pdftotext - -"),
          compiled(onPaper("latex", document, "fitch", {"a4"}))}) {
        CHECK(countOf(text, "\f") == 2);
        CHECK(countOf(text, "PR") == 70);
    }
}

TEST_CASE("A PNG records its resolution") {
    // 8,504 pixels a metre, and then the chunk's checksum.
    const std::string chunk("pHYs\0\0\x21\x38\0\0\x21\x38\x01\x45\x96\x31\x60", 17);
    CHECK(exported("png", alone(walkThrough())).find(chunk) == 37);
}

TEST_CASE("Keywords are upright, and parentheses are kept") {
    const std::string latex = exported(
        "latex-fragment", alone(test::start("{p} (while b do skip); x := a - (b - c) {done}")));
    CHECK_THAT(latex, Contains(R"((\mathbf{while}\ b\ \mathbf{do}\ \mathbf{skip});)"));
    CHECK_THAT(latex, Contains("a - (b - c)"));
    CHECK_THAT(exported("latex-fragment", alone(test::start("p_12' |- p"))), Contains("p_{12}'"));
    CHECK_THAT(latex, Contains(R"(\{\mathit{done}\})"));
}

TEST_CASE("LaTeX compiles, with every mark explained and every name as text", "[posix]") {
    const std::string format = GENERATE("latex", "ebproof");
    const Document document = everything();
    const std::string text = compiled(exported(format, document));
    CHECK_THAT(text, Contains("marks a goal that is still open"));
    CHECK_THAT(text, Contains("not a rule of the calculus"));
    CHECK_THAT(text, Contains("refutes this goal"));
    CHECK_THAT(text, Contains("(goal unknown)"));
    CHECK_THAT(text, Contains("Refuted by a countermodel with 2 elements"));
    CHECK_THAT(text, Contains("input"));

    const std::string fragment = exported(format + "-fragment", document);
    const std::string packages = fragment.substr(fragment.find('\\'), fragment.find('\n') - 7);
    compiled("\\documentclass{article}\\setlength\\textwidth{900pt}" + packages +
             "\\begin{document}\n" + fragment + fragment + "\\end{document}\n");
}

TEST_CASE("A calculus that the exporter has never seen compiles too", "[posix]") {
    test::Scratch scratch;
    scratch.write("odd/plugin.yaml", R"(
plugin: odd
api: 1
sorts: {thing: {names: true}}
judgements: {claim: {form: "⊩ thing", also: ["||-"]}}
notation:
  par: {form: thing ⅋ thing, also: ["#"], sort: thing, level: 10, groups: left, latex: '\parr'}
  snow: {form: ☃ thing, also: ["^"], sort: thing, level: 20}
calculi: {odd: {name: Odd, goal: "⊩ A"}}
rules:
  many: {label: "⅋☃ 50% [a_b]", conclusion: "⊩ A ⅋ B",
         premises: ["⊩ A", "⊩ B", "⊩ A", "⊩ B", "⊩ A", "⊩ B", "⊩ ☃A"]}
)");
    const Registry registry({platform::installedPlugins(), scratch.path()});
    const Calculus& odd = registry.calculus("odd");
    Proof proof(odd, odd.parseGoal("||- a # b"));
    REQUIRE_FALSE(proof.apply(Proof::root, {"odd.many"}));
    const std::string latex = exported(GENERATE("latex", "ebproof"), alone(proof), {}, registry);
    CHECK_THAT(latex, Contains(R"($\parr$)"));
    const std::string text = compiled(latex);
    CHECK_THAT(text, Contains("50%"));
    CHECK(countOf(text, "?") == 7 + 1);
}

TEST_CASE("A tree beyond TeX's limits is cut into named parts, and no step is lost", "[posix]") {
    const std::string format = GENERATE("latex", "ebproof");
    const std::string wide = exported(format, alone(wideProof(6, std::string(20, 'W'))));
    CHECK_THAT(wide, Contains(R"(where $\mathcal{D}_{1}$ is)"));
    CHECK(countOf(compiled(wide), "Id") == 64);

    const std::string tall = exported(format, alone(tallProof(300)));
    CHECK_THAT(tall, Contains(R"(where $\mathcal{D}_{1}$ is)"));
    CHECK(countOf(compiled(tall), "CL") == 300);
}

TEST_CASE("A judgement wider than any page is broken into lines", "[posix]") {
    const std::string text =
        compiled(exported("latex", alone(test::start(std::string(4'000, 'm')))));
    CHECK(countOf(text, "mmmm") > 3'000);
}

TEST_CASE("A rule set's labels are used, and what it forbids is marked") {
    const Policy policy{{"lk.and-r"}, {{"lk.id", "Axiom"}}};
    const std::string dot = exported("dot", alone(walkThrough()), policy);
    CHECK_THAT(dot, Contains("(Axiom)") && Contains("(∧R ⊘ not allowed (1))") &&
                        Contains("does not allow ∧R"));
}

TEST_CASE("Nothing that is unchecked or wrong passes for a result") {
    const Document leaf = alone(test::replay("x > 1 |- x > 0", "z3.valid"));
    CHECK_THAT(exportDocument(test::registry(), "dot", leaf, Policy(), {}), Contains("unverified"));
    CHECK_THAT(exported("dot", leaf), !Contains("unverified") && Contains("peripheries=2"));
    CHECK_THAT(exported("dot", {{test::start("p |- p"), Countermodel{1}}}),
               Contains("is no countermodel") && Contains("still open"));

    Proof folded = walkThrough();
    folded.setFolded(Proof::root, true);
    CHECK(exported("dot", alone(folded)) == exported("dot", alone(walkThrough())));
}

TEST_CASE("A countermodel comes with its reasons") {
    CHECK_THAT(exported("dot", {everything().back()}),
               Contains("True: P(a)") && Contains("False: P(b)"));
    const std::string run =
        exported("dot", {{test::start("{n > 0} while i < n do i := i + 2 {i = n}"),
                          Countermodel{{}, {{"n", "99"}}}}});
    CHECK_THAT(run, Contains("gives i = 2") && Contains("…") && !Contains("gives i = 50") &&
                        Contains("gives i = 100") && Contains("False: i = n"));
    CHECK_THAT(exported("dot", alone(test::replay("x > 1 |- x > 2", "z3.valid"))),
               Contains("refutes this goal. It is false when x = 2"));
}

TEST_CASE("Graphviz reads the graph, names and all", "[posix]") {
    const std::string svg = throughTool(exported("dot", everything()), "dot -Tsvg");
    CHECK_THAT(svg, Contains("a}\\b$ #&amp;^~%_{ &quot;&lt;b&gt;]]&gt;"));
    CHECK(countOf(svg, "class=\"node\"") == 14);
}

TEST_CASE("A PDF has a page for each proof, and its text is text", "[posix]") {
    const std::string pdf = exported("pdf", everything());
    const std::string text = throughTool(pdf, "pdftotext - -");
    CHECK(countOf(text, "\f") == everything().size());
    CHECK_THAT(text, Contains("größe") && Contains("<b>") && Contains("still open"));
}

TEST_CASE("An SVG is titled with its goal, and shares no id with another") {
    const std::string svg = exported("svg", alone(test::start("`<a&b>` |- p")));
    CHECK_THAT(svg, Contains("<title>`&lt;a&amp;b&gt;` ⊢ p</title>"));
    CHECK(svg == exported("svg", alone(test::start("`<a&b>` |- p"))));
    const std::size_t id = svg.find("id=\"");
    const std::string first = svg.substr(id, svg.find('"', id + 4) - id);
    CHECK_THAT(exported("svg", alone(walkThrough())), !Contains(first));
}

TEST_CASE("A PNG grows with its tree") {
    const auto heightOf = [](const Proof& proof) {
        const std::string png = exported("png", alone(proof));
        REQUIRE_THAT(png, StartsWith("\x89PNG"));
        return static_cast<unsigned char>(png[22]) * 256 + static_cast<unsigned char>(png[23]);
    };
    CHECK(heightOf(tallProof(2)) == heightOf(tallProof(1)) + 2 * 63);
}

TEST_CASE("What is too large is refused, with a way out") {
    CHECK_THROWS_WITH(exported("png", alone(tallProof(1'000))),
                      Contains("too large for PNG") && Contains("latex"));
    CHECK_THROWS_WITH(exported("svg", Document(400, {tallProof(200)})),
                      Contains("too much text for a picture"));
    CHECK_THROWS_AS(exported("latex", alone(wideProof(10, std::string(1'000, 'm')))), LimitError);
    CHECK_THROWS_AS(exported("svg", {}), InputError);
}

} // namespace
} // namespace espalier::exports
