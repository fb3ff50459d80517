#include "espalier/documents.hpp"
#include "espalier/lemmas.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/refusals.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>

namespace espalier::test::lemmas {

using Catch::Contains;

Document read(const std::string& text) {
    return readDocument(registry(), {"espalier 3\n" + text, "work.proof"});
}

/// The goal closed by a lemma that Solve has proved.
Proof used(Symbol calculus, const std::string& lemma, const std::string& goal) {
    Proof proved = start(lemma, calculus);
    const Policy noOracle{{"z3.valid"}};
    const Outcome found =
        runTactic(registry(), "auto.search",
                  {proved, Proof::root, noOracle, Deadline(Deadline::Seconds(60))});
    REQUIRE(!proved.graft(Proof::root, found.plan));
    return {proved.calculus(),
            proved.calculus().parseGoal(goal),
            {{.move = {"lemma.mine"}}},
            {makeLemma("mine", proved)}};
}

using Case = std::tuple<const char*, const char*, const char*>;

TEST_CASE("a lemma closes its instances, and can be expanded in place") {
    const auto [calculus, lemma, goal] = GENERATE(
        Case{"lk", "p && q |- q && p", "r, (a => b) && c |- d, c && (a => b)"},
        Case{"lk", "p, q |- p && q", "b, a, b |- b && b"},
        Case{"lk", "forall x. P(x) |- P(a)", "forall y. R(y, a) |- R(g(b), a)"},
        Case{"lk", "P(a) |- exists x. P(x)", "R(c, c) && q |- exists y. (R(c, y) && q)"},
        Case{"lk", "forall x. (P(x) && Q(x)) |- forall x. P(x)",
             "S(x), forall z. ((exists w. R(w, z, x)) && r) |- forall z. exists w. R(w, z, x)"},
        Case{"nd", "exists x. (P(x) && q) |- q", "S(x), exists y. (S(y) && S(x)) |- S(x)"},
        Case{"lk-gentzen", "p => q, p |- q", "r, a, a => !b |- !b, r"},
        Case{"modal-k", "□(p && q) |- □p", "□r, □(□a && b) |- □□a"},
        Case{"linear", "a, a -o b |- b", "(c * d) -o e, c * d |- e"});
    CAPTURE(lemma, goal);
    Proof proof = used(calculus, lemma, goal);
    CAPTURE(explainFault(proof, Proof::root));
    REQUIRE(statusOf(proof) == "complete");
    CHECK(proof.nodes().size() == 1);
    CHECK(statusOf(readDocument(registry(), {writeProofFile(Document{{proof}})}).at(0).proof) ==
          "complete");
    REQUIRE(!expandLemma(proof, Proof::root));
    CHECK(lemmasUsedBy(proof).empty());
    CHECK(statusOf(proof) == "complete");
}

TEST_CASE("a lemma closes nothing else") {
    const auto [calculus, lemma, goal] = GENERATE(
        Case{"lk", "p && q |- p", "a && b |- b"}, Case{"lk", "p, p => q |- q", "a => b |- b"},
        Case{"lk", "exists x. p |- p", "exists x. P(x) |- P(x)"},
        Case{"lk", "P(a) |- exists x. P(x)", "P(a) |- forall x. P(x)"},
        Case{"linear", "a |- a", "a, b |- a"});
    CAPTURE(lemma, goal);
    const Proof proof = used(calculus, lemma, goal);
    CHECK(statusOf(proof) == "invalid");
    CHECK_THAT(explainFault(proof, Proof::root), Contains("lemma mine"));
}

TEST_CASE("a use has the faults of the lemma's steps") {
    const auto assessed = [](const std::string& steps, const Policy& policy = {}) {
        const Document document =
            read("lemma a\ngoal |- p => p\n" + steps + "\ngoal |- q => q\nlemma.a\n");
        const Assessment result = assess(registry(), document.at(1).proof, policy, {});
        return fmt::format("{}: {}", statusName(result.status), result.message);
    };
    CHECK(assessed("lk.implies-r\nlk.id") == "complete: ");
    CHECK_THAT(assessed("lk.implies-r"), Contains("incomplete") && Contains("not finished"));
    CHECK_THAT(assessed("lk.and-r"), Contains("invalid"));
    CHECK_THAT(assessed("lemma.a"), Contains("invalid") && Contains("No earlier lemma"));
    CHECK_THAT(assessed("lk.implies-r\nlk.id", {{"lk.id"}}), Contains("disallowed"));
    CHECK(statusOf(read("lemma a\ngoal |- p || !p\nlk.or-r\nlk.not-r\nlk.id\n"
                        "calculus lj\ngoal |- p || !p\nlemma.a\n")
                       .at(1)
                       .proof) == "invalid");
}

/// Each lemma uses the one before it twice, on the same goal or on two others.
std::string doubling(int count, bool distinct) {
    std::string text = "lemma l0\ngoal p |- p\nlk.id\n";
    for (int i = 1; i <= count; ++i) {
        text += fmt::format("lemma l{0}\ngoal p |- p\nlk.cut A=q{0}\n", i);
        for (const char* weakening : {"lk.weaken-r @2\n", "lk.weaken-l @2\n"}) {
            text += fmt::format("{}lemma.l{}\n", distinct ? "" : weakening, i - 1);
        }
    }
    return text;
}

TEST_CASE("an instance is replayed once, and too many instances are refused") {
    const Proof last = read(doubling(40, false)).back().proof;
    CHECK(statusOf(last) == "complete");
    CHECK(last.nodesWithLemmas().size() < 400);
    CHECK_THROWS_AS(read(doubling(40, true)), LimitError);
}

TEST_CASE("a file has the lemmas that its proofs use, and no more entries than were saved") {
    const std::string first = "lemma a\ngoal p |- p\nlk.id\n";
    const Document one = read(first + "goal q |- q\nlemma.a\n");
    const Document other = read("lemma a\ngoal |- true\nlk.true-r\ngoal r |- true\nlemma.a\n");
    CHECK_THAT(writeProofFile(one), !Contains("copied") && Contains("espalier 3"));
    const Entry again{one[1].proof};
    const Document mixed = readDocument(registry(), {writeProofFile({&one[1], &other[1], &again})});
    REQUIRE(mixed.size() == 3);
    for (const Entry& entry : mixed) {
        CHECK(statusOf(entry.proof) == "complete");
    }
}

TEST_CASE("the sample of version 3 with lemmas opens, and is written as it was") {
    const std::string text = readTextFile(sourceFolder() / "tests/formats/v3/lemmas.proof");
    const Document document = readDocument(registry(), {text});
    REQUIRE(document.size() == 2);
    CHECK(statusOf(document[1].proof) == "complete");
    CHECK(writeProofFile(document) == text);
}

const std::string shared = "goal p |- (p || q) && (p || q)\nlk.and-r\nlk.or-r [1]\n{}\nsee [1]\n";

TEST_CASE("a shared node is one proof, which files keep") {
    const Proof proof = read(fmt::format(fmt::runtime(shared), "lk.id")).at(0).proof;
    CHECK(statusOf(proof) == "complete");
    CHECK(proof.cited(proof.premises(Proof::root)[1]) == proof.premises(Proof::root)[0]);
    CHECK_THAT(writeSteps(proof), Contains("lk.or-r @2 [1]") && Contains("see [1]"));
    CHECK(statusOf(read(fmt::format(fmt::runtime(shared), "?")).at(0).proof) == "incomplete");
}

TEST_CASE("a step shares only an earlier, finished proof of its own goal") {
    CHECK(statusOf(read("goal p |- p && q\nlk.and-r\nlk.id [1]\nsee [1]\n").at(0).proof) ==
          "invalid");
    CHECK_THROWS_WITH(read("goal |- p\nlk.contract-r [1]\nlk.weaken-r @1\nsee [1]\n"),
                      Contains("ends before it"));
    CHECK_THROWS_WITH(read("goal |- p\nsee [1]\n"), Contains("no earlier step"));
}

TEST_CASE("steps that are still cited outlive the removal of the step below them") {
    Proof proof = read("goal p |- ((p || q) && p) && (p || q)\nlk.and-r\nlk.and-r\nlk.or-r [1]\n"
                       "lk.id\nlk.id\nsee [1]\n")
                      .at(0)
                      .proof;
    const std::size_t before = proof.revision();
    proof.unapply(proof.premises(Proof::root)[0]);
    CHECK(writeSteps(proof) == "lk.and-r @2 (2)\n  ?\n  lk.or-r @2\n  lk.id @1 @2 (0)\n");
    proof.travelTo(before);
    CHECK(statusOf(proof) == "complete");
}

} // namespace espalier::test::lemmas
