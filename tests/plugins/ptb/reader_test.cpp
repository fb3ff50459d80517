#include "espalier/documents.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::ptb {
namespace {

using Catch::Contains;
using Texts = std::vector<std::string>;

std::string make(const std::string& name, const Texts& arguments = {}) {
    return "new " + name + "(" + join(arguments, ", ") + ")";
}

std::string items(const Texts& texts) {
    return "[" + join(texts, ", ") + "]";
}

std::string sequent(const Texts& left, const Texts& right) {
    return make("Sequent", {items(left), items(right)});
}

std::string hole(const Texts& left, const Texts& right) {
    return make("LKIncomplete", {sequent(left, right)});
}

std::string triple(const std::string& pre, const std::string& program, const std::string& post) {
    return make("HoareTriple", {pre, program, post});
}

std::string holeAt(const std::string& goal) {
    return make("HoareIncomplete", {goal});
}

std::string predicate(const std::string& argument) {
    return make("Relation", {"\"P\"", items({argument})});
}

std::string repeated(const std::string& text, int times) {
    std::string result;
    for (int i = 0; i < times; ++i) {
        result += text;
    }
    return result;
}

Proof open(const std::string& text) {
    return readDocument(test::registry(), {text}).at(0).proof;
}

std::string goalOf(const std::string& text) {
    const Proof proof = open(text);
    return proof.calculus().notation.print(proof.goal(), Style::Explicit);
}

std::string errorOf(const std::string& text) {
    try {
        open(text);
    } catch (const InputError& error) {
        return std::to_string(error.location().line) + ":" +
               std::to_string(error.location().column) + " " + error.cause();
    }
    return "no error";
}

const std::string p = R"(new Var("p"))";
const std::string q = R"(new Var("q"))";
const std::string r = R"(new Var("r"))";
const std::string x = R"(new TermVar("x"))";
const std::string y = R"(new TermVar("y"))";

TEST_CASE("Every class of term and formula is read") {
    const auto term = [](const std::string& text) { return goalOf(hole({}, {predicate(text)})); };
    CHECK(term(make("AddTerms", {x, make("SubtractTerms", {y, x})})) == "|- P((x + (y - x)))");
    CHECK(term(make("MultiplyTerms", {x, make("DivideTerms", {y, x})})) == "|- P((x * (y / x)))");
    CHECK(term(make("TermFun", {"\"c\"", "[]"})) == "|- P(c())");
    CHECK(term(make("TermInt", {"-7"})) == "|- P((-7))");
    CHECK(term(make("TermInt", {"1.25e+22"})) == "|- P(12500000000000000000000)");
    CHECK(goalOf(hole({make("Truth"), make("Falsity")}, {R"(new Var("true"))"})) ==
          "true, false |- `true`");
    CHECK(goalOf(hole({make("LessThan", {x, y}), make("GreaterThan", {x, y})},
                      {make("LeqThan", {x, y}), make("GeqThan", {x, y}), make("Equal", {x, y})})) ==
          "(x < y), (x > y) |- (x <= y), (x >= y), (x = y)");
    CHECK(goalOf(hole({predicate(x)}, {make("Forall", {x, make("Exists", {y, predicate(x)})})})) ==
          "P(x) |- (forall x. (exists y. P(x)))");
}

TEST_CASE("Every LK rule is replayed, and refused when a premise is changed") {
    const std::string all = make("Forall", {x, predicate(x)});
    const std::string some = make("Exists", {x, predicate(x)});
    const std::string py = predicate(y);
    const auto both = [](const char* name) { return make(name, {p, q}); };
    const std::string notP = make("Not", {p});
    const auto [name, arguments] = GENERATE_COPY(table<std::string, Texts>({
        {"AndLeft", {hole({r, p, q}, {}), sequent({r, both("And")}, {}), "1, 2, 1"}},
        {"AndRight", {hole({r}, {p}), hole({r}, {q}), sequent({r}, {both("And")}), "0, 0, 0"}},
        {"OrLeft", {hole({p}, {r}), hole({q}, {r}), sequent({both("Or")}, {r}), "0, 0, 0"}},
        {"OrRight", {hole({r}, {p, q}), sequent({r}, {both("Or")}), "0, 1, 0"}},
        {"ImpliesLeft",
         {hole({}, {p, r}), hole({q}, {r}), sequent({both("Implies")}, {r}), "0, 0, 0"}},
        {"ImpliesRight", {hole({r, p}, {q}), sequent({r}, {both("Implies")}), "1, 0, 0"}},
        {"NotLeft", {hole({}, {p, r}), sequent({notP}, {r}), "0, 0"}},
        {"NotRight", {hole({r, p}, {}), sequent({r}, {notP}), "1, 0"}},
        {"ForallLeft", {hole({py}, {r}), sequent({all}, {r}), "0, 0", y}},
        {"ForallRight", {hole({r}, {py}), sequent({r}, {all}), "0, 0", y}},
        {"ExistsLeft", {hole({py}, {r}), sequent({some}, {r}), "0, 0", y}},
        {"ExistsRight", {hole({r}, {py}), sequent({r}, {some}), "0, 0", y}},
        {"WeakeningLeft", {hole({r}, {}), sequent({r, p}, {}), "1"}},
        {"WeakeningRight", {hole({r}, {}), sequent({r}, {p}), "0"}},
        {"ContractionLeft", {hole({p, p}, {r}), sequent({p}, {r}), "0"}},
        {"ContractionRight", {hole({r}, {p, p}), sequent({r}, {p}), "0"}},
        {"Cut", {hole({}, {q, r}), hole({q}, {r}), sequent({}, {r})}},
        {"Cut", {hole({}, {r, q}), hole({q}, {r}), sequent({}, {r})}},
    }));
    std::string text = make(name, arguments);
    INFO(text);
    CHECK(test::statusOf(open(text)) == "incomplete");
    text.replace(text.find("\"r\""), 3, "\"s\"");
    CHECK(test::statusOf(open(text)) == "invalid");
}

TEST_CASE("Every Hoare rule is replayed, and refused when a premise is changed") {
    const std::string c = make("CmdAssign", {x, y});
    const std::string holds = make("And", {r, q});
    const std::string fails = make("And", {r, make("Not", {q})});
    const auto [name, arguments] = GENERATE_COPY(table<std::string, Texts>({
        {"Sequencing",
         {holeAt(triple(r, c, q)), holeAt(triple(q, c, p)), triple(r, make("CmdSeq", {c, c}), p)}},
        {"Conditional",
         {holeAt(triple(holds, c, p)), holeAt(triple(fails, c, p)),
          triple(r, make("CmdIf", {q, c, c}), p)}},
        {"Loop", {holeAt(triple(holds, c, r)), triple(r, make("CmdWhile", {q, c}), fails)}},
        {"Consequence", {hole({r}, {p}), holeAt(triple(p, c, q)), hole({q}, {p}), triple(r, c, p)}},
        {"ConsequenceNoPre", {holeAt(triple(r, c, q)), hole({q}, {p}), triple(r, c, p)}},
        {"ConsequenceNoPost", {hole({r}, {q}), holeAt(triple(q, c, p)), triple(r, c, p)}},
    }));
    std::string text = make(name, arguments);
    INFO(text);
    CHECK(open(text).calculus().id == Symbol("hoare"));
    CHECK(test::statusOf(open(text)) == "incomplete");
    text.replace(text.find("\"r\""), 3, "\"s\"");
    CHECK(test::statusOf(open(text)) == "invalid");
}

TEST_CASE("Leaves close only what they may") {
    const auto status = [](const char* name, const Texts& arguments) {
        return test::statusOf(open(make(name, arguments)));
    };
    CHECK(status("Identity", {sequent({q, p}, {r, p}), "1, 1"}) == "complete");
    for (const char* indices : {"0, 1", "1, 2", "3, 1", "-1, 1", "1, -1", "1e+21, 1"}) {
        CHECK(status("Identity", {sequent({q, p}, {r, p}), indices}) == "invalid");
    }
    CHECK(status("TruthRight", {sequent({p}, {make("Truth")}), "0"}) == "complete");
    CHECK(status("TruthRight", {sequent({make("Truth")}, {}), "0"}) == "invalid");
    CHECK(status("FalsityLeft", {sequent({make("Falsity")}, {}), "0"}) == "complete");
    CHECK(status("FalsityLeft", {sequent({}, {make("Falsity")}), "0"}) == "invalid");
    const std::string c = make("CmdAssign", {x, y});
    CHECK(status("Assignment", {triple(predicate(y), c, predicate(x))}) == "complete");
    CHECK(status("Assignment", {triple(predicate(x), c, predicate(y))}) == "invalid");
    CHECK(status("Identity", {triple(p, c, p), "0, 0"}) == "invalid");
    CHECK(status("Sequencing", {hole({}, {}), hole({}, {}), triple(p, c, p)}) == "invalid");
    CHECK(status("Cut", {holeAt(triple(p, c, p)), hole({}, {}), sequent({}, {})}) == "invalid");
}

TEST_CASE("Indices count in the order of the file, whatever order the kernel has") {
    const std::string leaf = make("Identity", {sequent({q, r, p}, {p}), "2, 0"});
    const std::string text =
        make("AndLeft", {leaf, sequent({make("And", {p, q}), r}, {p}), "2, 0, 0"});
    CHECK(test::statusOf(open(text)) == "complete");
    CHECK(test::statusOf(open(writeProofFile(Document{{open(text)}}))) == "complete");
}

TEST_CASE("A wrong step is kept with its line, and so is the work above it") {
    const std::string leaf = make("Identity", {sequent({p}, {p}), "0, 0"});
    const Proof proof =
        open("/* Proof for ⊢ p */\n\n" + make("WeakeningLeft", {leaf, sequent({q}, {p}), "0"}));
    CHECK(proof.fault(Proof::root) != nullptr);
    CHECK(proof.line(Proof::root) == 3);
    CHECK(proof.nodes().size() == 2);
}

TEST_CASE("Errors give their place and cause") {
    const std::string good = hole({}, {p});
    CHECK_THAT(errorOf(good + ";\nalert(1)"), Contains("1:50 expected the end of the file"));
    CHECK_THAT(errorOf("/* ⊢ */ new Magic()"), Contains("1:13") && Contains("Magic"));
    CHECK_THAT(errorOf("/* Proof for p"), Contains("never closed"));
    CHECK_THAT(errorOf(hole({}, {x})), Contains("expected a formula, but found TermVar"));
    CHECK_THAT(errorOf(hole({}, {R"(new Var("_M"))"})), Contains("the letter that starts a name"));
    CHECK_THAT(errorOf(hole({}, {make("Forall", {p, p})})), Contains("expected a variable"));
    const auto number = [](const char* text) {
        return errorOf(hole({}, {predicate(make("TermInt", {text}))}));
    };
    CHECK_THAT(number("1.5"), Contains("not an integer"));
    CHECK_THAT(number("1e+99999999999999999999"), Contains("larger than"));
    CHECK_THAT(number("010"), Contains("octal"));
    for (std::size_t length = good.find('(') + 1; length < good.size(); ++length) {
        CHECK_THAT(errorOf(good.substr(0, length)), Contains("cut short"));
    }
}

TEST_CASE("A remembered text does not pass for another sort") {
    CHECK_THAT(errorOf(hole({p, predicate(p), q, q, q}, {})), Contains("expected a term"));
}

TEST_CASE("Nesting and lists are limited, and height is not") {
    const auto negations = [](int count) {
        return hole({}, {repeated("new Not(", count) + p + repeated(")", count)});
    };
    CHECK(errorOf(negations(1'500)) == "no error");
    CHECK_THROWS_AS(open(negations(100'000)), LimitError);
    CHECK_THAT(errorOf(negations(100'000)), Contains("1:"));
    CHECK_THROWS_AS(open(hole(Texts(maxListLength + 1, p), {})), LimitError);

    const int pairs = 15'000;
    const std::string one = sequent({p}, {p});
    const Proof tall = open(repeated("new ContractionRight(new WeakeningRight(", pairs) +
                            make("Identity", {one, "0, 0"}) +
                            repeated(", " + sequent({p}, {p, p}) + ", 1), " + one + ", 0)", pairs));
    CHECK(tall.nodes().size() == 2 * pairs + 1);
    CHECK(test::statusOf(tall) == "complete");
}

} // namespace
} // namespace espalier::ptb
