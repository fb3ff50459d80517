#include "tests/plugins/auto/searching.hpp"

namespace espalier::test::commands {
namespace {

using Catch::Contains;

TEST_CASE("prove saves a proof that check accepts") {
    const Scratch scratch;
    const std::string file = (scratch.path() / "found.proof").string();
    const Reply reply = run({"prove", "--json", "--timeout", "120", "-o", file, "p && q |- q"});
    CHECK(reply.status == 0);
    CHECK_THAT(reply.out, Contains(R"("status": "proved")") && Contains(R"("steps": 2)"));
    CHECK_THAT(run({"check", file}).out, Contains("complete"));
}

TEST_CASE("prove shows and saves a countermodel") {
    const Scratch scratch;
    const std::string file = (scratch.path() / "false.proof").string();
    const Reply reply = run({"prove", "--timeout", "120", "-o", file, "p => q |- q => p"});
    CHECK(reply.status == 1);
    CHECK_THAT(reply.out, Contains("refuted") && Contains("p = false") && Contains("q = true"));
    CHECK_THAT(run({"check", file}).out, Contains("refuted"));
}

TEST_CASE("prove lists where Auto got stuck, and hint and prove go on from there") {
    const Scratch scratch;
    const std::string file = (scratch.path() / "partial.proof").string();
    const Reply stuck = run({"prove", "--json", "--tactic", "auto.simple", "-o", file,
                             "p => q, p => r |- p => q && r"});
    CHECK(stuck.status == 1);
    CHECK_THAT(stuck.out, Contains(R"("status": "unknown")") && Contains("|- (q && r)"));

    const Reply hint = run({"hint", "--json", "--timeout", "120", file});
    CHECK(hint.status == 0);
    CHECK_THAT(hint.out, Contains(R"("rule": "lk.)"));

    CHECK(run({"prove", "--timeout", "120", "--file", file, "-o", file}).status == 0);
    CHECK_THAT(run({"hint", file}).out, Contains("no hole"));
}

TEST_CASE("prove works on every goal of a file, and fails if one is not proved") {
    Scratch scratch;
    const std::string file = scratch.write(
        "three.proof",
        "espalier 1\ngoal p |- p\n?\ngoal p |- q\n?\ngoal q |- q && q\nlk.and-r\n?\n?\n");
    const Reply reply = run({"prove", "--json", "--timeout", "120", "--file", file, "-o", file});
    CHECK(reply.status == 1);
    CHECK_THAT(reply.out, Catch::Matches(R"((.*"proved".*\n)(.*"refuted".*\n)(.*"proved".*\n))"));
    CHECK(run({"check", file}).status == 0);
}

TEST_CASE("prove searches at no hole once its time is up") {
    Scratch scratch;
    const std::string file =
        scratch.write("late.proof", "espalier 1\ngoal q |- q && q\nlk.and-r\n?\n?\n");
    const Reply reply = run({"prove", "--json", "--timeout", "0.000000001", "--file", file});
    CHECK_THAT(reply.out, Contains("The search ran out of time.") && Contains(R"("steps": 1,)"));
}

TEST_CASE("prove follows the goal's domain") {
    const char* goal = GENERATE("forall x. !(x < x) |- a < b || b < a || a = b", "|- 0 != 1");
    CHECK(run({"prove", "--timeout", "120", "--domain", "integers", goal}).status == 0);
    CHECK_THAT(run({"prove", "--timeout", "120", "--domain", "any", goal}).out,
               Catch::StartsWith("refuted") && Contains("element"));
}

TEST_CASE("prove reads a TPTP problem, classically or not") {
    Scratch scratch;
    const std::string file = scratch.write("middle.p", "fof(c, conjecture, p | ~p).");
    CHECK(run({"prove", "--timeout", "120", "--file", file}).status == 0);
    CHECK_THAT(run({"prove", "--timeout", "120", "--calculus", "lj", "--file", file}).out,
               Contains("unprovable"));
}

TEST_CASE("hint says why there is no next step") {
    Scratch scratch;
    const Reply dead =
        run({"hint", "--json", scratch.write("dead.proof", "espalier 1\ngoal p |- q\n?\n")});
    CHECK(dead.status == 1);
    CHECK_THAT(dead.out, Contains(R"("rule": null)") && Contains(R"("p": true)"));
    CHECK_THAT(run({"hint", scratch.write("wrong.proof", "espalier 1\ngoal p |- q\nlk.id\n")}).out,
               Contains("wrong step"));
}

TEST_CASE("A wrong call to prove is refused") {
    using Words = std::vector<std::string>;
    const auto [words, cause] = GENERATE(table<Words, const char*>(
        {{{"prove"}, "either a goal or --file"},
         {{"prove", "p &&"}, "column 5"},
         {{"prove", "--tactic", "auto.serch", "p"}, "auto.search"},
         {{"prove", "--timeout", "0", "p"}, "--timeout"},
         {{"prove", "--ruleset", "no-automation", "p"}, "does not allow"}}));
    const Reply reply = run(words);
    CHECK(reply.status == 2);
    CHECK_THAT(reply.err, Contains(cause));
}

} // namespace
} // namespace espalier::test::commands
