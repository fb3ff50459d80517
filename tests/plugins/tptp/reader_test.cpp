#include "espalier/documents.hpp"
#include "espalier/proof_file.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>
#include <cstdlib>

namespace espalier::test {
namespace {

using Catch::Contains;

Expr problem(const std::string& text) {
    return readDocument(registry(), {text}).at(0).proof.goal();
}

Expr problemAt(const std::string& path) {
    return openDocument(registry(), path).at(0).proof.goal();
}

Expr sequent(std::string_view text) {
    return start(text).goal();
}

std::string conjecture(const std::string& formula) {
    return "fof(c, conjecture, " + formula + ").";
}

TEST_CASE("Axioms go on the left and the conjecture on the right") {
    CHECK(problem("% a remark\nfof(1, axiom, p). /* another */ fof(c, conjecture, q).\n"
                  "fof('h 2', hypothesis, r, file('x.p', [a, b(c)])).") == sequent("p, r |- q"));
    CHECK(problem(conjecture("p") + conjecture("q")) == sequent("|- p && q"));
    CHECK(problem("cnf(a, axiom, p(X) | ~q(X, Y)). cnf(b, negated_conjecture, a != b).") ==
          sequent("(forall x, y. p(x) || !q(x, y)), a != b |-"));
}

TEST_CASE("Each connective keeps its meaning") {
    const auto [written, meant] = GENERATE(table<const char*, const char*>(
        {{"p <= q", "q => p"},
         {"p <=> q", "p <-> q"},
         {"p <~> q", "!(p <-> q)"},
         {"p ~| q", "!(p || q)"},
         {"p ~& q", "!(p && q)"},
         {"~p & q & $true", "!p && q && true"},
         {"~ a = b | $false", "a != b || false"},
         {"![X]: p(X) & q", "(forall x. p(x)) && q"},
         {"?[X, Y]: ![X]: r(X, Y)", "exists x, y. forall z. r(z, y)"},
         {"![X]: p(X, 'X')", "forall x. p(x, X')"}}));
    CHECK(problem(conjecture(written)) == sequent(meant));
}

TEST_CASE("Numbers and distinct objects differ, and bring no arithmetic") {
    CHECK(problem(conjecture("p(1, 2)")) == sequent("`1` != `2` |- p(`1`, `2`)"));
    CHECK(problem(conjecture("p(\"a\", a)"))[0].operands().empty());
    CHECK(problem(conjecture("p(\"a\", \"b\")"))[0].operands().size() == 1);
}

TEST_CASE("Odd names survive a proof file") {
    const std::string text =
        conjecture("'if'('a b', 'it\\'s', 'x`y', \"o\", '_M', -3) | '+'(skip)");
    const Document document = readDocument(registry(), {text});
    CHECK_FALSE(document[0].proof.goal().hasUnknown());
    CHECK(problem(writeProofFile(document)) == document[0].proof.goal());
}

TEST_CASE("A problem can be read as intuitionistic") {
    const Calculus* lj = registry().findCalculus("lj");
    const auto read = [lj](const std::string& text) {
        return readDocument(registry(), {text, {}, lj}).at(0).proof;
    };
    CHECK(&read(conjecture("p | ~p")).calculus() == lj);
    CHECK(read(conjecture("p | ~p")).goal() == start("|- p || !p", "lj").goal());
    CHECK(read("fof(a, axiom, p).").goal()[0].operands().size() == 1);
    CHECK_THROWS_WITH(
        readDocument(registry(), {conjecture("p | ~p"), {}, registry().findCalculus("linear")}),
        Contains("cannot state"));
}

TEST_CASE("A bad problem is refused with its place and cause") {
    const auto [text, cause] = GENERATE(
        table<const char*, const char*>({{"tff(t, type, a: $i).", "only the untyped dialects"},
                                         {"thf(t, axiom, p @ a).", "only the untyped dialects"},
                                         {"fof(a, axiom, ![X: $i]: p(X)).", "no type"},
                                         {"fof(a, axiom, p & q | r).", "needs parentheses"},
                                         {"fof(a, axiom, $less(1, 2)).", "$less"},
                                         {"fof(a, axiom, p(1.5)).", "only integers"},
                                         {"fof(a, wish, p).", "the role “wish”"},
                                         {"fof(a, unknown, p).", "the role “unknown”"},
                                         {"cnf(a, plain, p).", "the role “plain”"},
                                         {"fof(a, interpretation, p).", "the role"},
                                         {"fof(a, axiom, X).", "expected a formula"},
                                         {"fof(a, axiom, p", "the file ends"},
                                         {"fof(a, axiom, 'p).", "not closed"},
                                         {"/* fof(a, axiom, p).", "never closed"}}));
    try {
        problem(std::string("fof(first, axiom, p).\n") + text);
        FAIL("it was read");
    } catch (const InputError& error) {
        CHECK_THAT(error.cause(), Contains(cause));
        CHECK(error.location().line == 2);
    }
}

TEST_CASE("A formula that is nested too deep is refused") {
    CHECK_THROWS_WITH(problem(conjecture(std::string(50'000, '~') + "p")), Contains("nested"));
}

TEST_CASE("Includes are found in the problem's folder and in $TPTP") {
    Scratch scratch;
    scratch.write("here/Axioms/near.ax", "fof(a, axiom, p). fof(b, axiom, q).");
    scratch.write("library/Axioms/far.ax", "fof(d, axiom, r).");
    CHECK(problemAt(scratch.write("here/all.p", "include('Axioms/near.ax').")) ==
          sequent("p, q |-"));
    CHECK(problemAt(scratch.write("here/some.p", "include('Axioms/near.ax', [b]).")) ==
          sequent("q |-"));
    CHECK_THROWS_WITH(problemAt(scratch.write("here/none.p", "include('Axioms/near.ax', [z]).")),
                      Contains("no formula “z”"));

    const std::string far = scratch.write("here/far.p", "include('Axioms/far.ax').");
    CHECK_THROWS_WITH(problemAt(far), Contains("$TPTP"));
    test::setVariable("TPTP", (scratch.path() / "library").string());
    CHECK(problemAt(far) == sequent("r |-"));
    test::setVariable("TPTP", "");
}

TEST_CASE("An include neither leaves the folder nor goes round in circles", "[posix]") {
    Scratch scratch;
    const std::string outside = scratch.write("outside.ax", "fof(a, axiom, p).");
    scratch.write("here/one.ax", "include('two.ax').");
    scratch.write("here/two.ax", "include('one.ax').");
    std::filesystem::create_symlink(outside, scratch.path() / "here" / "link.ax");
    const auto including = [&](const std::string& name) {
        return problemAt(scratch.write("here/problem.p", "include('" + name + "')."));
    };
    CHECK_THROWS_WITH(including("../outside.ax"), Contains("no file"));
    CHECK_THROWS_WITH(including(outside), Contains("no file"));
    CHECK_THROWS_WITH(including("link.ax"), Contains("no file"));
    CHECK_THROWS_WITH(including("one.ax"), Contains("includes itself"));
}

} // namespace
} // namespace espalier::test
