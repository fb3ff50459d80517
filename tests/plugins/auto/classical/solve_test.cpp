#include "espalier/platform.hpp"
#include "espalier/proof_file.hpp"
#include "tests/plugins/auto/searching.hpp"

#include <fmt/core.h>

namespace espalier::test::solving {
namespace {

using Catch::Contains;
using Answer = Outcome::Status;

constexpr const char* drinker = "|- exists x. (D(x) => forall y. D(y))";
constexpr const char* group = "(forall x, y, z. m(m(x, y), z) = m(x, m(y, z))), "
                              "(forall x. m(e, x) = x), (forall x. m(i(x), x) = e)";
constexpr const char* sets = "(forall a, b. (Sub(a, b) <-> forall x. (In(x, a) => In(x, b)))), "
                             "(forall a, b. (Same(a, b) <-> Sub(a, b) && Sub(b, a))), "
                             "(forall x, a, b. (In(x, cup(a, b)) <-> In(x, a) || In(x, b))), "
                             "(forall x, a, b. (In(x, cap(a, b)) <-> In(x, a) && In(x, b)))";
constexpr const char* onlyInfiniteModels =
    "(forall x. exists y. R(x, y)), (forall x, y, z. (R(x, y) && R(y, z) => R(x, z))) "
    "|- exists x. R(x, x)";

Searched solved(std::string_view goal, const Policy& policy = {}) {
    return searchWith("auto.search", start(goal), policy);
}

/// p1 ⇔ … ⇔ pn ⇔ p1 ⇔ … ⇔ pn, whose cut-free proofs are exponential.
std::string repeatedEquivalence(int count) {
    std::string goal = "|- p0";
    for (int i = 1; i < 2 * count; ++i) {
        goal += fmt::format(" <-> p{}", i % count);
    }
    return goal;
}

TEST_CASE("Solve proves valid sequents without cut or oracle") {
    const std::string goal = GENERATE(
        as<std::string>(), "|- ((p => q) => p) => p", "|- ((p <-> q) <-> r) <-> (p <-> (q <-> r))",
        drinker, "exists y. forall x. R(x, y) |- forall x. exists y. R(x, y)",
        "forall x. P(x) |- exists x. P(x)", "|- !exists r. forall x. (In(x, r) <-> !In(x, x))",
        "P(a), forall x. (P(x) => P(f(x))) |- P(f(f(f(a))))", "a = b |- b = a",
        "f(f(f(a))) = a, f(f(f(f(f(a))))) = a |- f(a) = a",
        "a = b, exists y. R(a, y) |- exists y. R(b, y)",
        "(forall x. x = a || x = b), P(a), P(b) |- forall x. P(x)",
        "x < 1, P(-x) |- exists y. P(-y)", std::string(group) + " |- forall x. m(x, i(x)) = e",
        std::string(group) + ", (forall x. m(x, x) = e) |- m(a, b) = m(b, a)",
        std::string(sets) + " |- Same(cap(a, cup(b, c)), cup(cap(a, b), cap(a, c)))");
    CAPTURE(goal);
    const Searched found = solved(goal);
    CHECK(found.outcome.status == Answer::Proved);
    CHECK(statusOf(found.proof) == "complete");
    CHECK_FALSE(found.uses("lk.cut"));
    CHECK_FALSE(found.uses("z3.valid"));
}

TEST_CASE("Solve leaves out the steps that contribute nothing") {
    CHECK(solved("a || b, c && d, !e, p, p => q |- q, r && s").outcome.plan.size() == 3);
    CHECK(
        solved("(exists x. Q(x)), (forall x. R(x)), forall x. P(x) |- P(a)").outcome.plan.size() ==
        2);
    CHECK(solved(drinker).outcome.plan.size() == 7);
}

TEST_CASE("Solve uses cut where a cut-free proof is out of reach") {
    const Searched found = solved(repeatedEquivalence(18));
    CHECK(found.uses("lk.cut"));
    CHECK(statusOf(found.proof) == "complete");
}

TEST_CASE("Solve finds a tall proof") {
    constexpr int links = 1'200;
    std::string goal = "p0";
    for (int i = 0; i < links; ++i) {
        goal += fmt::format(", p{} => p{}", i, i + 1);
    }
    CHECK(solved(fmt::format("{} |- p{}", goal, links)).outcome.plan.size() == 2 * links + 1);
}

TEST_CASE("Solve gives a smallest countermodel") {
    const auto [goal, size] = GENERATE(
        table<const char*, int>({{"p => q |- q => p", 1},
                                 {"|-", 1},
                                 {"|- exists x, y. x != y", 1},
                                 {"forall x. exists y. R(x, y) |- exists y. forall x. R(x, y)", 2},
                                 {"(forall x. f(x) != x), (forall x. f(f(x)) != x) |-", 3}}));
    const Outcome outcome = solved(goal).outcome;
    REQUIRE(outcome.status == Answer::Refuted);
    CHECK(outcome.countermodel->domain == size);
}

TEST_CASE("Arithmetic goes to the oracle, if that is enabled") {
    CHECK(solved("x < y, y < z |- x < z").uses("z3.valid"));
    CHECK(solved("x = 5 |- -x < 0").uses("z3.valid"));
    CHECK(solved("x < y |- x <= y", {{"z3.valid"}}).outcome.plan.empty());
    const Outcome refuted = solved("|- x * x > x").outcome;
    REQUIRE(refuted.status == Answer::Refuted);
    CHECK_FALSE(refuted.countermodel->domain);
}

TEST_CASE("The root goal fixes what a hole means") {
    const Searched found =
        searchWith("auto.search", replay("0 < 1 |- exists x, y. x != y", "lk.weaken-l\n?"));
    CHECK(found.outcome.status == Answer::Proved);
}

TEST_CASE("Solve uses only the enabled rules") {
    const Policy noCopies{{"lk.contract-l", "lk.contract-r", "lk.cut"}};
    CHECK(statusOf(solved("forall x. P(x) |- P(a) && P(b)", noCopies).proof, noCopies) ==
          "complete");
    const Policy leftOnly{{"equality.rewrite-r"}};
    CHECK(statusOf(solved("a = b, P(a) |- P(b)", leftOnly).proof, leftOnly) == "complete");

    const Outcome withoutCopies = solved(drinker, noCopies).outcome;
    CHECK(withoutCopies.status == Answer::Unknown);
    CHECK_THAT(withoutCopies.message, Contains("enabled rules"));
    const Outcome withoutAnd = solved("p, q |- p && q", {{"lk.and-r"}}).outcome;
    CHECK(withoutAnd.status == Answer::Unknown);
    CHECK_THAT(withoutAnd.message, Contains("enabled rules"));
}

TEST_CASE("Pure logic needs no Z3") {
    const Registry without({platform::installedPlugins()}, {"z3"});
    const auto outcomeOf = [&without](std::string_view text) {
        const Goal goal = without.parseGoal(text);
        const Proof proof(*goal.calculus, goal.judgement);
        return runTactic(without, "auto.search", {proof, Proof::root, {}, Deadline(ampleTime)});
    };
    CHECK(outcomeOf(std::string(group) + " |- m(a, e) = a").status == Answer::Proved);
    CHECK(outcomeOf("p || q |- p").status == Answer::Refuted);
    CHECK_THAT(outcomeOf("exists x. P(x) |- P(a)").message, Contains("needs the plugin z3"));
}

TEST_CASE("Solve fills unknowns, and never refutes a goal that has one") {
    const auto filled = solved("P(_t) |- P(a)");
    CHECK(filled.proof.holes().empty());
    CHECK(filled.proof.unknowns().empty());
    CHECK(solved("P(_t) |- Q(a)").outcome.status == Answer::Unknown);
    CHECK(solved("_M, p |- p").proof.holes().empty());
}

TEST_CASE("Solve reports progress, and stops when it is cancelled") {
    const Proof proof = start(onlyInfiniteModels);
    const Policy policy;
    Task task{proof, Proof::root, policy, Deadline(ampleTime)};
    task.progress = [&task](const std::string&) { task.deadline.cancel(); };
    CHECK_THAT(runTactic(registry(), "auto.search", task).message, Contains("cancelled"));
}

TEST_CASE("Solve gives up at its deadline") {
    const Deadline soon(Deadline::Seconds(0.2));
    CHECK(searchWith("auto.search", start(onlyInfiniteModels), {}, soon).outcome.status ==
          Answer::Unknown);
}

TEST_CASE("The same goal gets the same answer") {
    const std::string goal = GENERATE(std::string(group) + " |- i(m(a, b)) = m(i(b), i(a))",
                                      std::string(sets) + " |- Same(a, cup(a, b)) <-> Sub(b, a)",
                                      std::string(sets) + " |- Sub(cup(a, b), a)");
    const auto saved = [&goal] {
        const Searched found = solved(goal);
        REQUIRE(found.outcome.status != Answer::Unknown);
        return writeProofFile(Document{{found.proof, found.outcome.countermodel}});
    };
    CHECK(saved() == saved());
}

} // namespace
} // namespace espalier::test::solving
