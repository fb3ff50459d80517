// What a newcomer writes in a first manifest must either work or be put right.
#include "espalier/documents.hpp"
#include "espalier/refusals.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::test {
namespace {

/// The premises of `step` at `goal` by the one rule `r`, or why there are none.
std::string byOwnRule(const std::string& rule, const std::string& goal = "p",
                      const std::string& step = "") {
    Scratch scratch;
    scratch.write("own/plugin.yaml",
                  "plugin: own\napi: 1\nrequires: [lk]\ncalculi: {own: {}}\nrules:\n  r: " + rule);
    const Registry plugins(Registry::searchPath({scratch.path()}));
    for (const PluginInfo& plugin : plugins.plugins()) {
        if (plugin.id.str() == "own" && !plugin.usable()) {
            return plugin.errors.front().cause();
        }
    }
    const std::string file = "espalier 1\ncalculus own\ngoal " + goal + "\nown.r " + step;
    const Proof proof = readDocument(plugins, {file}).at(0).proof;
    std::string result = explainFault(proof, Proof::root);
    for (const NodeId premise : proof.premises(Proof::root)) {
        result +=
            proof.goal(premise) ? proof.calculus().notation.print(proof.goal(premise)) + "; " : "";
    }
    return result;
}

} // namespace

TEST_CASE("a schema can substitute a compound term") {
    const std::string induction = R"({premises: ["Γ ⊢ A[0/x]", "Γ, A[n/x] ⊢ A[n / 1 + 1/x]"],
      conclusion: Γ ⊢ ∀x. A, ask: {n: a name}, where: [fresh n]})";
    CHECK(byOwnRule(induction, "⊢ ∀x. ∃k. x < k", "n=k") ==
          "⊢ ∃k. 0 < k; ∃k'. k < k' ⊢ ∃k'. k / 1 + 1 < k'; ");
    CHECK_THAT(byOwnRule(R"({premises: ["⊢ A[s(n)/x]"], conclusion: ⊢ ∀x. A})"),
               Catch::Contains("nothing supplies n"));
}

TEST_CASE("a context can be spelt out") {
    CHECK(byOwnRule(R"({premises: ["Gamma, A |- Delta1"], conclusion: "Gamma |- !A, Delta1"})",
                    "a, b ⊢ ¬c") == "a, b, c ⊢; ");
}

TEST_CASE("a habit from textbooks that would mean something else is put right") {
    const auto [rule, advice] = GENERATE(table<std::string, std::string>({
        {"{premises: [Γ, A ⊢ B], conclusion: Γ ⊢ A ⇒ B}", "needs quotes"},
        {"{premises: [⊢ A(t)], conclusion: ⊢ ∃x. A(x), ask: {t: it}}", "A[t/x] for an instance"},
        {"{premises: ['⊢ A[x/t]'], conclusion: ⊢ ∃x. A, ask: {t: it}}", "after the slash"},
        {"{premises: ['⊢ A[x := t]'], conclusion: ⊢ ∃x. A, ask: {t: it}}", "written A[t/x]"},
        {"{premises: [P(x) ⊢ A], conclusion: ⊢ ∀x. A}", "x is bound in the conclusion"},
        {"{premises: ['⊢ A[y/x]'], conclusion: ⊢ ∀x. A, ask: {y: it}, where: [y fresh]}",
         "“fresh y”"},
    }));
    CHECK_THAT(byOwnRule(rule), Catch::Contains(advice));
}

} // namespace espalier::test
