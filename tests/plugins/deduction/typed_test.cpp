#include "espalier/documents.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "espalier/typed_lines.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <random>

namespace espalier::test {
namespace {

using Catch::Contains;
using Catch::StartsWith;

Proof typedProof(std::string_view text, Symbol calculus = "forallx", const Policy& policy = {}) {
    Proof proof =
        readTypedLines(registry(), text, &registry().calculus(calculus), "forallx", policy)
            .at(0)
            .proof;
    proof.showAs(registry().inNotation(proof.calculus(), "forallx"));
    return proof;
}

/// "complete", or the status and the message.
std::string verdictOn(const Proof& proof, const Policy& policy = {}) {
    const Assessment found = assess(registry(), proof, policy, Verdicts());
    return std::string(trim(fmt::format("{} {}", statusName(found.status), found.message)));
}

std::string asLines(const Proof& proof) {
    return exportDocument(registry(), "text", {{proof}}, Policy(), Verdicts(), "fitch");
}

constexpr const char* chain = "1 | ∀x (F(x) → G(x))   PR\n"
                              "2 | F(b) → G(b)   ∀E 1\n"
                              "3 | | F(b) ∧ H   AS\n"
                              "4 | | F(b)   ∧E 3\n"
                              "5 | | H   ∧E 3\n"
                              "6 | | G(b)   →E 4, 2\n"
                              "7 | (F(b) ∧ H) → G(b)   →I 3-6\n"
                              "8 | ∀y ((F(y) ∧ H) → G(y))   ∀I 7\n";

TEST_CASE("a saved proof has the lines that were typed, used or not") {
    const Proof proof = typedProof(chain);
    CHECK(verdictOn(proof) == "complete");
    Proof opened = readDocument(registry(), {writeProofFile(Document{{proof}})}).at(0).proof;
    opened.showAs(proof.calculus());
    CHECK(asLines(opened) == "  1 │ ∀x (F(x) → G(x))         PR\n"
                             "  2 │ F(b) → G(b)              ∀E 1\n"
                             "  3 │ ┌ F(b) ∧ H               AS\n"
                             "  4 │ │ F(b)                   ∧E 3\n"
                             "  5 │ │ H                      ∧E 3\n"
                             "  6 │ │ G(b)                   →E 4, 2\n"
                             "  7 │ (F(b) ∧ H) → G(b)        →I 3–6\n"
                             "  8 │ ∀y ((F(y) ∧ H) → G(y))   ∀I 7\n");
    CHECK(asLines(typedProof(asLines(opened))) == asLines(opened));
}

TEST_CASE("every way of writing a proof down gives the same lines") {
    const std::string text = GENERATE(
        "A -> B :PR\n  A :AS\n  B :->E 1,2\nA -> B :->I 2-3\n",
        "A → B:PR\r\n\tA:AS\r\n\tB:→E 1, 2\r\nA → B:→I 2–3",
        "My name: Kim\n\n1. A → B PR\n2. | A AS\n3. | B →E 1, 2\n4. A → B →I 2 - 3\n\nThanks!\n",
        "1\u00A0|\u00A0A → B\u00A0\u00A0premise\n  |---\n2 | | A\tas\n3 | | B  =>e1,2\n4 | A → B   "
        "2-3  →I",
        "(10) A → B  PR\n(20)     A  AS\n(30)     B  →E  10,  20\n(40) A → B  →I 20-30\n");
    CAPTURE(text);
    CHECK(isTypedLines(text));
    CHECK(asLines(typedProof(text)) == "  1 │ A → B   PR\n  2 │ ┌ A     AS\n"
                                       "  3 │ │ B     →E 1, 2\n  4 │ A → B   →I 2–3\n");
}

TEST_CASE("Carnap's line between two subproofs has a number") {
    CHECK(verdictOn(typedProof("A ∨ A :PR\n  A :AS\n--\n  A :AS\nA :vE 1, 2-2, 4-4")) ==
          "complete");
}

TEST_CASE("an abbreviation is the formula that it stands for") {
    CHECK(verdictOn(typedProof(
              "¬a = b :PR\n  a = b :AS\n  ⊥ :¬E 1, 2\na ≠ b :¬I 2-3\n¬a = b :R 4")) == "complete");
}

TEST_CASE("other books have boxes for new names, or no boxes") {
    const auto verdict = [](const std::string& text, Symbol calculus) {
        return verdictOn(
            readTypedLines(registry(), text, &registry().calculus(calculus)).at(0).proof);
    };
    const std::string all = "1 ∀x P(x)   premise\n2 | [x0]\n3 | P(x0)   ∀e 1\n4 ∀y P(y)   ∀i ";
    CHECK(verdict(all + "2-3", "huth-ryan") == "complete");
    CHECK_THAT(verdict(all + "3", "huth-ryan"), StartsWith("invalid line 4:"));
    CHECK_THAT(
        verdict("1 P(a)   premise\n2 | [a]\n3 | P(a)   copy 1\n4 ∀y P(y)   ∀i 2-3", "huth-ryan"),
        StartsWith("invalid line 2:") && Contains("Line 4:"));
    CHECK(verdict("1. p -> (q -> p) Ax7\n2. p Hyp\n3. q -> p 1, 2, MP", "hilbert") == "complete");
    CHECK_THAT(verdict("1 | | p   AS\n2 | p -> p   Ax", "hilbert"), Contains("no subproofs"));
}

TEST_CASE("a text may hold several proofs, and other texts hold none") {
    CHECK(splitTypedLines("Problem 1\nA :PR\nProblem 2\n  B :AS\nB → B :→I 1-1\n\nC :PR").size() ==
          3);
    CHECK(splitTypedLines("1 | A   PR\n2 | A   R 1\n1 | B   PR").size() == 2);
    CHECK_FALSE(isTypedLines("{x = 1} x := x - 1; y:=x - 2 {true}"));
    CHECK_FALSE(isTypedLines("Dear Dr Lee,\nI could not do 3, sorry."));
}

TEST_CASE("a wrong line is named, with its cause") {
    const auto [text, line, cause] = GENERATE(table<const char*, int, const char*>(
        {{"F(a) :PR\n∀x F(x) :∀I 1", 2, "the premise on line 1"},
         {"  F(a) :AS\n  ∀x F(x) :∀I 1\nF(a) → ∀x F(x) :→I 1-2", 2, "the assumption on line 1"},
         {"a = a :=I\n∀x x = a :∀I 1", 2, "does not occur in ∀x x = a"},
         {"∃x F(x) :PR\n  F(a) :AS\nF(a) :∃E 1, 2-2", 3, "does not occur in F(a)"},
         {"∃x R(x, a) :PR\n  R(a, a) :AS\n  ∃x R(x, x) :∃I 2\n∃x R(x, x) :∃E 1, 2-3", 4, "line 1"},
         {"∀y ∃x R(x, y) :PR\n∃x R(x, a) :∀E 1\n  R(a, a) :AS\n  ∃x R(x, x) :∃I 3\n"
          "∃x R(x, x) :∃E 2, 3-4",
          5, "does not occur in ∃x R(x, a)"},
         {"∀x R(x, x) :PR\nR(a, b) :∀E 1", 2, "one and the same name"},
         {"∀x F(x) :PR\n∀y F(y) :R 1", 2, "exactly"},
         {"∀x F(x) ∧ A :PR\n∀y F(y) :∧E 1", 2, "bound variable"},
         {"A → B :PR\nA :PR\nC :→E 1, 2", 3, "gives B, not C"},
         {"A → B :PR\nB :PR\nA :→E 1, 2", 3, "pattern of →E"},
         {"A :PR\nA ∧ A :∧I 1", 2, "must cite 2 lines"},
         {"A :PR\nA ∧ A :∧I 1, 2", 2, "only the lines above it"},
         {"A :PR\nA :R 99999999999", 2, "names no line"},
         {"  A :AS\nA :R 1", 2, "subproof that has ended"},
         {"  A :AS\n  A → A :→I 1-1\nA → (A → A) :→I 1-2", 2, "still inside"},
         {"  A :AS\n    B :AS\nA → B :→I 1-2", 3, "ends inside"},
         {"  A :AS\n  A :R 1\n  A :R 1\nA → A :→I 1-2", 4, "that subproof is 1-3"},
         {"  A :AS\n    B :AS\n    A :R 1\nB → A :→I 2-3", 4, "subproof that has ended"},
         {"A :PR\n  B :AS\n  A :R 1", 3, "ends inside a subproof"},
         {"A :AS\nA → A :→I 1-1", 1, "one step further in"},
         {"A :PR\n  A :R 1\nA → A :→I 2-2", 2, "must be an assumption"},
         {"A :PR\nA :R 1\nB :PR", 3, "must come first"},
         {"A :PR\nB :Magic 1\nA :R 1", 2, "no rule “Magic”"},
         {"A :PR\nA ∨ A :forallx.weaken 1", 2, "no rule"},
         {"A :PR\nA ∧ B ∨ C :∨I 1\nA :R 1", 2, "cannot be read at character"}}));
    CAPTURE(text);
    CHECK_THAT(verdictOn(typedProof(text)),
               StartsWith(fmt::format("invalid line {}:", line)) && Contains(cause));
}

TEST_CASE("the lines after a faulty one are still checked") {
    const std::string verdict =
        verdictOn(typedProof("A :PR\nB :R 1\nB ∨ C :∨I 2\n(A :R 1\nA :R 4\nC :∧E 3"));
    CHECK_THAT(verdict, Contains("line 2:") && !Contains("Line 3:") && Contains("Line 4:") &&
                            Contains("Line 5: It cannot be checked") && Contains("Line 6:"));
}

TEST_CASE("a line with no reason is a hole, whose goal has the lines in sight") {
    const Proof proof = typedProof("A ∧ B :PR\nB :∧E 1\n  C :AS\nB ∨ D :?\nA :∧E 1");
    CHECK(verdictOn(proof) == "incomplete line 4: B ∨ D is still to be proved.");
    CHECK(proof.calculus().notation.print(proof.goal(proof.holes().at(0))) == "A ∧ B, B ⊢ B ∨ D");
}

TEST_CASE("a rule set's labels are read, and its rules count for lines that nothing cites") {
    const Policy policy{{"forallx.dne", "forallx.line"}, {{"forallx.implies-e", "MP"}}};
    const auto verdict = [&policy](const char* text) {
        return verdictOn(typedProof(text, "forallx", policy), policy);
    };
    CHECK(verdict("A → B :PR\nA :PR\nB :MP 1, 2") == "complete");
    CHECK_THAT(verdict("¬¬A :PR\nA :DNE 1\n¬¬A :R 1"), StartsWith("disallowed line 2:"));
    CHECK_THAT(verdict("A ∧ B :PR\nA :∧E 1\nB :?"), StartsWith("incomplete"));
}

TEST_CASE("a line cites a lemma by its name, with the lines that are its premises") {
    const auto verdict = [](std::string_view reason) {
        const std::string file = fmt::format(
            "espalier 3\nlemma swap\ncalculus nd\ngoal p && q |- q && p\ntyped standard\n"
            "line \"p & q\" PR\nline p \"&E 1\"\nline q \"&E 1\"\nline \"q & p\" \"&I 3, 2\"\n"
            "calculus nd\ngoal !a && b, c |- c && !a\ntyped standard\n"
            "line \"!a & b\" PR\nline c PR\nline !a \"&E 1\"\nline \"!a & c\" \"&I 3, 2\"\n"
            "line \"c & !a\" \"{}\"\n",
            reason);
        return verdictOn(readDocument(registry(), {file}).at(1).proof);
    };
    CHECK(verdict("swap 4") == "complete");
    CHECK_THAT(verdict("swap 1"), StartsWith("invalid line 5:"));
    CHECK_THAT(verdict("swap"), StartsWith("invalid line 5:"));
}

TEST_CASE("a file's verdict rests on its lines and its goal alone") {
    const std::string head = "espalier 3\ncalculus forallx\ngoal A |- B\ntyped standard\n";
    const auto verdict = [&head](const std::string& rest) {
        return verdictOn(readDocument(registry(), {head + rest}).at(0).proof);
    };
    CHECK_THAT(verdict("line B PR"), StartsWith("invalid line 1:"));
    CHECK_THAT(verdict("line A PR"), StartsWith("incomplete line 2:"));
    CHECK_THROWS_WITH(verdict("line A PR\nforallx.reiterate"), Contains("has both"));
    CHECK_THROWS_WITH(verdict("line A PR\n\nline \"A"), Contains("line 7"));

    const Document stored =
        openDocument(registry(), sourceFolder() / "tests/formats/v3/typed.proof");
    CHECK(verdictOn(stored.at(0).proof) == "complete");
    CHECK_THAT(verdictOn(stored.at(1).proof), StartsWith("invalid line 3:"));
    CHECK(writeProofFile(stored) == readTextFile(sourceFolder() / "tests/formats/v3/typed.proof"));
}

TEST_CASE("a line that is cited many times is one node, and there are limits") {
    const auto doubling = [](int count) {
        std::string text = "A :PR\n";
        for (int line = 2; line < count; line += 2) {
            text += fmt::format("A ∧ A :∧I {0}, {0}\nA :∧E {1}\n", line - 1, line);
        }
        return text;
    };
    const Proof proof = typedProof(doubling(601));
    CHECK(verdictOn(proof) == "complete");
    CHECK(proof.nodes().size() == 901);
    CHECK_THAT(asLines(proof), Contains("601 │ A"));
    CHECK(verdictOn(typedProof(numberedLines(splitTypedLines(doubling(101)).at(0)))) == "complete");
    CHECK_THROWS_AS(typedProof(doubling(mostTypedLines + 1)), LimitError);
    CHECK_THROWS_AS(typedProof(fmt::format("1 {} A   AS", std::string(60, '|'))), LimitError);
}

TEST_CASE("what Solve finds is laid out as lines that check, with the book's names") {
    const std::string calculus = GENERATE("forallx", "nd");
    const std::string goal = GENERATE("A || B, !A |- B", "|- (A => B) || (B => A)", "A |- B => A",
                                      "exists x. forall y. R(x, y) |- forall y. exists x. R(x, y)",
                                      "a = b, F(a) |- F(b)");
    Proof proof = start(goal, calculus);
    const Outcome found = runTactic(registry(), "auto.search",
                                    {proof, Proof::root, {}, Deadline(std::chrono::minutes(1))});
    REQUIRE_FALSE(proof.graft(Proof::root, found.plan));
    const std::string text = asLines(proof);
    CAPTURE(text);
    const Proof typed =
        readTypedLines(registry(), text, &proof.calculus(), calculus == "nd" ? "" : "forallx")
            .at(0)
            .proof;
    CHECK(verdictOn(typed) == "complete");
    CHECK(typed.goal() == proof.goal());
}

TEST_CASE("whatever is typed, each line has one node, and no false goal is proved") {
    const std::vector<std::string> formulas{"A",     "B",     "¬A", "⊥", "A ∧ B",
                                            "A → B", "B → A", "(",  ""};
    const std::vector<std::string> rules{"PR", "AS", "AS", "R",  "∧I", "∧E",
                                         "→I", "→E", "¬E", "IP", ""};
    std::mt19937 random(7);
    const Proof start = test::start("A |- B", "forallx");
    for (int round = 0; round < 150; ++round) {
        TypedLines typed;
        for (std::size_t line = 0, count = 1 + random() % 7; line < count; ++line) {
            std::string reason = rules[random() % rules.size()];
            for (auto cited = reason == "AS" || reason == "PR" ? 0 : random() % 3; cited > 0;
                 --cited) {
                reason += fmt::format(" {}{}", 1 + random() % count,
                                      random() % 3 == 0 ? fmt::format("-{}", line) : "");
            }
            typed.lines.push_back(
                {static_cast<int>(random() % 3), formulas[random() % formulas.size()], reason});
        }
        CAPTURE(storedLines(typed));
        const Proof proof = proofOfLines(registry(), start.calculus(), typed, start.goal());
        CHECK(verdictOn(proof) != "complete");
        const std::vector<NodeId> nodes = nodesOfLines(proof);
        CHECK(std::set(nodes.begin(), nodes.end()).size() == nodes.size());
        CHECK(nodes.size() - typed.lines.size() <= 1);
        CHECK(readStoredLines(proof.typed()).lines == typed.lines);
        CHECK_NOTHROW(asLines(proof));
        CHECK(std::ranges::all_of(proof.nodes(), [&proof](NodeId node) {
            return proof.fault(node) == nullptr || faultOfLine(proof.move(node));
        }));
    }
}

} // namespace
} // namespace espalier::test
