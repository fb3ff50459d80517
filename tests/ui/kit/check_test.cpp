#include "espalier/platform.hpp"
#include "tests/support/support.hpp"

#include <algorithm>
#include <catch2/catch.hpp>

namespace espalier::kit {
namespace {

using Catch::Contains;

/// Checks a plugin named `mine` whose manifest goes on, from its line 4, with `rest`.
test::Reply checkManifest(const std::string& rest, const std::string& proof = {},
                          const std::string& required = "lk") {
    test::Scratch scratch;
    scratch.write("mine/plugin.yaml",
                  "plugin: mine\napi: 1\nrequires: [" + required + "]\n" + rest + "\n");
    if (!proof.empty()) {
        scratch.write("mine/examples/one.proof", proof);
    }
    return test::run({"plugin", "check", scratch.path() / "mine"});
}

/// The rule stands on line 6.
test::Reply checkRule(const std::string& rule, const std::string& joins = "lk") {
    return checkManifest("joins: [" + joins + "]\nrules:\n  it: {label: It, " + rule + "}", {},
                         joins);
}

TEST_CASE("A misspelt fact for the search is named") {
    const test::Reply reply = checkManifest(
        "calculi:\n  mine: {name: Mine, goal: Γ ⊢ A, search: {compleet: true}, examples: [p ⊢ p]}\n"
        "rules:\n  id: {label: Id, conclusion: A ⊢ A, explain: Closes.}");
    CHECK_THAT(reply.out, Contains("compleet"));
}

TEST_CASE("A new plugin passes its own check") {
    const test::Scratch scratch;
    const std::string folder = (scratch.path() / "my-logic").string();
    REQUIRE(test::run({"plugin", "new", folder}).status == 0);
    const test::Reply reply = test::run({"plugin", "check", folder});
    CHECK(reply.status == 0);
    CHECK_THAT(reply.out, Contains("no counterexample found") && Contains("3 of 3 as expected") &&
                              Contains("1 of 1 check") &&
                              Contains("my-logic: 0 errors, 0 warnings"));

    CHECK_THAT(test::run({"plugin", "new", folder}).err, Contains("exists already"));
    CHECK_THAT(test::run({"plugin", "new", scratch.path() / "My Logic"}).err,
               Contains("small letters"));
    CHECK_THAT(test::run({"plugin", "new", scratch.path() / "lk"}).err,
               Contains("named lk already"));
    CHECK_FALSE(std::filesystem::exists(scratch.path() / "lk"));
}

TEST_CASE("Unsound rules are caught") {
    const std::string rule =
        GENERATE(R"(premises: ["Γ ⊢ A, Δ"], conclusion: "Γ ⊢ A ∧ B, Δ")",
                 R"(premises: ["⊢ A"], conclusion: "⊢ A ∧ B")",
                 R"(premises: ["Γ ⊢ A[y/x], Δ"], conclusion: "Γ ⊢ ∀x. A, Δ", ask: {y: a variable})",
                 R"(premises: ["Γ, A[y/x] ⊢ Δ"], conclusion: "Γ, ∃x. A ⊢ Δ", ask: {y: a variable})",
                 R"(premises: ["Γ, A ⊢ Δ", "Γ ⊢ B, Δ"], conclusion: "Γ, A ⇒ B ⊢ Δ")",
                 R"(premises: ["Γ ⊢ ∀x. ∃y. A"], conclusion: "Γ ⊢ ∃y. ∀x. A")",
                 R"(premises: ["Γ ⊢ A ⇒ B", "Γ ⊢ B"], conclusion: "Γ ⊢ A", ask: {B: a formula})",
                 R"(conclusion: "Γ ⊢ s = t, Δ")", R"(conclusion: "Γ ⊢ s < s + t, Δ")");
    const test::Reply reply = checkRule(rule);
    INFO(rule);
    CHECK(reply.status == 1);
    CHECK_THAT(reply.out, Contains("plugin.yaml:6: error: mine.it is unsound") &&
                              Contains("which is false") && !Contains("no counterexample"));
}

TEST_CASE("A false claim of invertibility is caught") {
    const std::string rule =
        GENERATE(R"(premises: ["Γ ⊢ A, Δ"], conclusion: "Γ ⊢ A ∨ B, Δ")",
                 R"(premises: ["Γ ⊢ Δ"], conclusion: "Γ, A ⊢ Δ")",
                 R"(premises: ["Γ, A[t/x] ⊢ Δ"], conclusion: "Γ, ∀x. A ⊢ Δ", ask: {t: a term})");
    INFO(rule);
    CHECK(checkRule(rule).status == 0);
    CHECK_THAT(checkRule(rule + ", invertible: true").out,
               Contains("plugin.yaml:6: error: mine.it is not invertible") && !Contains("unsound"));
}

TEST_CASE("Rules about programs are tried too") {
    const std::string rule = GENERATE(
        R"(conclusion: "{Q} x := t {Q}")", R"(conclusion: "{Q} x := t {Q[t/x]}")",
        R"(conclusion: "{∃x. Q} havoc x {Q}")", R"(conclusion: "{P} while b do c {P ∧ ¬b}")",
        R"(premises: ["{P ∧ b} c {Q}"], conclusion: "{P} if b then c else d {Q}")",
        R"(premises: ["R ⊢ P", "{R} c {Q}"], conclusion: "{P} c {Q}", ask: {R: a formula})");
    INFO(rule);
    CHECK_THAT(checkRule(rule, "hoare").out, Contains("mine.it is unsound"));
}

TEST_CASE("Sound rules raise no alarm") {
    const std::string rule =
        GENERATE(R"(premises: ["Γ ⊢ A", "Δ ⊢ B"], conclusion: "Γ, Δ ⊢ A ∧ B")",
                 R"(premises: ["Γ ⊢ ∃y. ∀x. A"], conclusion: "Γ ⊢ ∀x. ∃y. A")",
                 R"(premises: ["Γ ⊢ s < t"], conclusion: "Γ ⊢ s + 1 ≤ t", invertible: true)");
    INFO(rule);
    CHECK_THAT(checkRule(rule).out, Contains("no counterexample found") && Contains("0 errors"));
}

TEST_CASE("A rule that the semantics cannot judge is not passed in silence") {
    const test::Reply reply = checkManifest(R"(notation: {xor: {form: formula ⊕ formula, level: 33}}
calculi: {mine: {name: Mine, goal: "Γ ⊢ Δ", semantics: lk.first-order}}
rules: {it: {label: It, conclusion: "⊢ A ⊕ B"}})");
    CHECK_THAT(reply.out, Contains("plugin.yaml:6: warning: mine.it was not tested") &&
                              !Contains("no counterexample"));
}

TEST_CASE("Mistakes in a manifest come with file and line") {
    CHECK_THAT(checkRule(R"(premises: ["Γ ⊢ Missing"], conclusion: "Γ ⊢ A")").out,
               Contains("plugin.yaml:6: error:") && Contains("Missing"));
    const std::string calculus = "\ncalculi: {mine: {name: Mine, goal: \"Γ ⊢ Δ\"}}";
    CHECK_THAT(
        checkManifest("notation: {also: {form: formula && formula, level: 40}}" + calculus).out,
        Contains("plugin.yaml:4: error:") && Contains("clashes"));
    CHECK_THAT(
        checkManifest("notation: {pair: {form: 'formula , formula', level: 5}}" + calculus).out,
        Contains("plugin.yaml:4: error: the notation of mine.pair is ambiguous"));

    test::Scratch scratch;
    const auto checkText = [&scratch](const std::string& text) {
        scratch.write("mine/plugin.yaml", text);
        const test::Reply reply = test::run({"plugin", "check", "--json", scratch.path() / "mine"});
        CHECK(reply.status == 1);
        return reply.out;
    };
    CHECK_THAT(checkText("plugin: mine\napi: 7\n"), Contains("\"line\"") && Contains("7"));
    CHECK_THAT(checkText("plugin: mine\napi: 1\nrequires: [nowhere]\n"), Contains("nowhere"));
    CHECK_THAT(checkText("plugin: mine\napi: [1\n"), Contains("\"error\""));
    CHECK(test::run({"plugin", "check", scratch.path() / "mine/plugin.yaml"}).status == 1);
    CHECK(test::run({"plugin", "check", scratch.path()}).status == 2);
}

TEST_CASE("Examples, tests and proof files are run") {
    const test::Reply reply = checkManifest(R"(calculi:
  mine:
    name: Mine
    goal: Γ ⊢ Δ
    includes: [lk]
    semantics: lk.first-order
    examples: [p ⊢ p]
    tests:
      provable: [p ⊢ q]
      unprovable: [p ∧ q ⊢ q])",
                                            "espalier 1\ncalculus mine\ngoal p |- q\nlk.id\n");
    CHECK(reply.status == 1);
    CHECK_THAT(reply.out,
               Contains("plugin.yaml:12: error: “p ⊢ q” in mine should be provable") &&
                   Contains("plugin.yaml:13: error: “p ∧ q ⊢ q” in mine should be unprovable") &&
                   Contains("1 of 3 as expected") && Contains("one.proof:4: error: invalid"));
}

TEST_CASE("Every shipped plugin passes, with each of its rules tested") {
    for (const auto& entry : std::filesystem::directory_iterator(platform::installedPlugins())) {
        const test::Reply reply = test::run({"plugin", "check", "--timeout", "120", entry.path()});
        INFO(reply.out << reply.err);
        CHECK(reply.status == 0);
        CHECK_THAT(reply.out, Contains("0 errors, 0 warnings"));
        const std::string name = entry.path().filename().string();
        if (name == "lk" || name == "hoare" || name == "equality") {
            CHECK_THAT(reply.out, Contains("no counterexample found"));
        }
    }
}

TEST_CASE("The intuitionistic and natural deduction rules hold classically") {
    const std::string name = GENERATE("lj", "nd");
    std::string manifest = readTextFile(platform::installedPlugins() / name / "plugin.yaml");
    const std::size_t semantics = manifest.find("semantics:");
    manifest.replace(semantics, manifest.find('\n', semantics) - semantics,
                     "semantics: lk.first-order");
    test::Scratch scratch;
    scratch.write(name + "/plugin.yaml", manifest);
    CHECK_THAT(test::run({"plugin", "check", "--timeout", "120", scratch.path() / name}).out,
               Contains("no counterexample found") && !Contains("unsound") &&
                   !Contains("not invertible") && !Contains("not tested"));
}

TEST_CASE("The rule pages in docs/rules are those of today's manifests") {
    const Registry shipped({platform::installedPlugins()});
    REQUIRE_FALSE(shipped.calculi().empty());
    for (const Calculus* calculus : shipped.calculi()) {
        const std::string id = calculus->id.str();
        INFO("Run scripts/rule-pages");
        CHECK(test::run({"plugin", "page", id}).out ==
              readTextFile(test::sourceFolder() / "docs" / "rules" / (id + ".md")));
    }
    CHECK_THAT(test::run({"plugin", "page", "lk"}).out,
               Contains("Γ ⊢ A[y/x], Δ\n───────────── ∀R\n") && Contains("`fresh y`"));
}

} // namespace
} // namespace espalier::kit
