// The shipped examples, and with them the parts of the program that know no calculus.
#include "espalier/documents.hpp"
#include "tests/ui/grading/classroom.hpp"

namespace espalier::test {
namespace {

using Catch::Contains;

struct Showcase {
    std::string calculus;
    std::string file;
    /// A rule that the example cannot do without, and its label.
    std::string rule;
    std::string label;
    /// A sign of its goal in LaTeX.
    std::string latex;

    [[nodiscard]] std::filesystem::path folder() const {
        return sourceFolder() / "examples" / calculus;
    }
    [[nodiscard]] std::string path() const { return (folder() / (file + ".proof")).string(); }
};

const std::vector<Showcase> showcases{
    {"lj", "excluded-middle-irrefutable", "lj.contract-l", "CL", "\\lor"},
    {"nd", "drinker", "nd.raa", "RAA", "\\exists"},
    {"modal-k", "distribution", "modal.box-k", "□K", "\\Box"},
    {"modal-t", "used-twice", "modal.diamond-t", "◇T", "\\Diamond"},
    {"modal-s4", "transitivity", "modal.box-4", "□4", "\\Box"},
    {"linear", "vending-machine", "linear.contract", "!C", "\\multimap"},
    {"lk-gentzen", "quantifiers", "gentzen.exchange-l", "XL", "\\exists"},
    {"g3c", "excluded-middle", "g3.c-or-r", "R∨", "\\lor"},
    {"g3i", "excluded-middle-irrefutable", "g3.i-not-l", "L¬", "\\lor"},
    {"forallx", "syllogism", "forallx.implies-e", "⇒E", "\\Rightarrow"},
    {"tableaux", "distribution", "tableaux.not-and", "¬∧", "\\land"},
    {"huth-ryan", "cases", "huth-ryan.lem", "LEM", "\\lor"},
    {"hilbert", "chain", "hilbert.mp", "MP", "\\Rightarrow"},
    {"signed-tableaux", "only-one", "signed-tableaux.forall-t", "∀T", "\\forall"},
    {"hoare-total", "euclid", "hoare-total.while", "WhileTotal", "\\land"},
    {"ml-eval", "factorial", "ml-eval.app-rec", "E-AppRec", "\\vdash"},
    {"ml-types", "polymorphism", "ml-types.let", "T-Let", "\\vdash"},
    {"lambek", "john-likes-jane", "lambek.over-l", "/L", "\\backslash"},
    {"modal-s5", "symmetry", "euclidean.cut", "Cut", "\\Box"},
    {"modal-kd45", "introspection", "euclidean.box-45", "□45", "\\Box"},
};

} // namespace

TEST_CASE("each example is a complete proof in the calculus of its folder") {
    const Showcase shown = GENERATE(from_range(showcases));
    for (const auto& file : std::filesystem::directory_iterator(shown.folder())) {
        INFO(file.path());
        const Proof proof = openDocument(registry(), file.path()).at(0).proof;
        CHECK(proof.calculus().id.str() == shown.calculus);
        CHECK(statusOf(proof) == "complete");
    }
}

TEST_CASE("proofs of each calculus are exported with its signs and labels") {
    const Showcase shown = GENERATE(from_range(showcases));
    const auto exported = [&shown](const char* format) {
        const Reply reply = run({"export", "--to", format, shown.path()});
        INFO(shown.path() << " as " << format << ": " << reply.err);
        CHECK(reply.status == 0);
        return reply.out;
    };
    CHECK_THAT(exported("text"), Contains(shown.label));
    CHECK_THAT(exported("dot"), Contains(shown.label));
    CHECK_THAT(exported("json"), Contains(shown.rule));
    CHECK_THAT(exported("latex"), Contains(shown.latex) && !Contains("[U+"));
    CHECK_THAT(exported("svg"), Contains("</svg>"));
    const std::string saved = exported("proof");
    CHECK(statusOf(readDocument(registry(), {saved}).at(0).proof) == "complete");
}

TEST_CASE("rule sets and grading work in each calculus") {
    const Showcase shown = GENERATE(from_range(showcases));
    const Proof proof = openDocument(registry(), shown.path()).at(0).proof;
    const std::string goal = proof.calculus().notation.print(proof.goal());
    Classroom room("calculus: " + shown.calculus + "\nproblems:\n- {id: free, goal: '" + goal +
                   "'}\n- {id: strict, goal: '" + goal + "', disable: " + shown.rule + "}\n");
    room.handIn("done.proof", readTextFile(shown.path()));
    room.handIn("begun.proof",
                "espalier 1\ncalculus " + shown.calculus + "\ngoal " + goal + "\n?\n");
    auto marks = room.marks();
    CHECK(marks["done"]["problems"]["free"]["status"] == "complete");
    CHECK(marks["done"]["problems"]["strict"]["status"] == "disallowed");
    CHECK(marks["done"]["score"] == 1);
    CHECK(marks["begun"]["problems"]["free"]["status"] == "incomplete");
}

TEST_CASE("a proof in a stronger calculus earns nothing") {
    Classroom room("problems:\n- {calculus: lj, goal: '|- p || !p'}\n"
                   "- {calculus: modal-t, goal: '[]p |- [][]p'}\n");
    room.handIn("s/1.proof", readTextFile(sourceFolder() / "examples/nd/excluded-middle.proof"));
    room.handIn("s/2.proof", readTextFile(sourceFolder() / "examples/modal-s4/transitivity.proof"));
    CHECK(room.marks()["s"]["score"] == 0);
}

} // namespace espalier::test
