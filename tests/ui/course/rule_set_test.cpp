#include "tests/support/support.hpp"
#include "ui/course/rule_set.hpp"

#include <catch2/catch.hpp>

namespace espalier::course {
namespace {

const std::set<Symbol> optionalRules{"hoare.forward-assign", "hoare.frame",
                                     "hoare-total.forward-assign", "hoare-total.frame"};

using Catch::Contains;

Policy policyOf(const std::string& text) {
    return readRuleSet(test::registry(), text, "rules.yaml").policy;
}

Policy shippedPolicy(const std::string& name) {
    return openRuleSet(test::registry(), findRuleSet(name)).policy;
}

} // namespace

TEST_CASE("an entry names a rule, a pattern, a plugin or a tactic") {
    const Policy policy = policyOf("disable: [lk.cut, lk.weaken-*, hoare, auto.search]");
    for (const char* id : {"lk.cut", "lk.weaken-l", "lk.weaken-r", "hoare.seq", "auto.search"}) {
        CHECK_FALSE(policy.allows(id));
    }
    for (const char* id : {"lk.contract-l", "lj.cut", "auto.hint"}) {
        CHECK(policy.allows(id));
    }
}

TEST_CASE("lists may be written loosely") {
    const Policy expected = policyOf("disable: ['*.cut', hoare]");
    CHECK_FALSE(expected.allows("lj.cut"));
    for (const char* text :
         {"disable: [*.cut, hoare]", "disable: hoare, *.cut", "disable:\n- *.cut\n- hoare"}) {
        CHECK(policyOf(text).disabled == expected.disabled);
    }
}

TEST_CASE("only, disable and enable apply in that order wherever they stand") {
    const Policy policy = policyOf("enable: [lk.and-l, hoare.skip]\ndisable: lk.and-*\nonly: lk");
    CHECK(policy.allows("lk.and-l"));
    CHECK(policy.allows("hoare.skip"));
    CHECK(policy.allows("lk.id"));
    CHECK_FALSE(policy.allows("lk.and-r"));
    CHECK_FALSE(policy.allows("hoare.seq"));
    CHECK_FALSE(policyOf("only: []").allows("lk.id"));
    CHECK(policyOf("").disabled == optionalRules);
}

TEST_CASE("an optional rule is on only where a rule set names it") {
    for (const char* text :
         {"only: [hoare, lk]", "only: [hoare.*]", "enable: [hoare]", "disable: [z3]"}) {
        CHECK_FALSE(policyOf(text).allows("hoare.frame"));
    }
    for (const char* text : {"enable: [hoare.frame]", "only: [hoare.frame, lk]"}) {
        CHECK(policyOf(text).allows("hoare.frame"));
        CHECK_FALSE(policyOf(text).allows("hoare.forward-assign"));
    }
}

TEST_CASE("extends takes a shipped name or a path from the file's own folder") {
    test::Scratch scratch;
    scratch.write("common/base.yaml", "extends: cut-free\nmode: learning\n"
                                      "labels: {lk.id: Ax, lk.and-l: L∧}");
    scratch.write("common/term.yaml", "extends: base.yaml\ndisable: lk.or-l");
    const RuleSet week = openRuleSet(
        test::registry(),
        scratch.write("week/1.yaml", "extends: ../common/term.yaml\nonly: [lk]\nenable: lk.or-l\n"
                                     "labels: {lk.id: Axiom}"));
    CHECK_FALSE(week.policy.allows("lk.cut"));
    CHECK(week.policy.allows("lk.or-l"));
    CHECK(week.mode == Mode::Learning);
    CHECK(week.policy.labels.at("lk.id") == "Axiom");
    CHECK(week.policy.labels.at("lk.and-l") == "L∧");
}

TEST_CASE("a rule set cannot extend itself") {
    test::Scratch scratch;
    const std::string self = scratch.write("self.yaml", "title: Self\nextends: ./self.yaml");
    CHECK_THROWS_WITH(openRuleSet(test::registry(), self),
                      Contains("line 2") && Contains("self.yaml → self.yaml"));
    scratch.write("a.yaml", "extends: b.yaml");
    scratch.write("b.yaml", "extends: a.yaml");
    CHECK_THROWS_WITH(openRuleSet(test::registry(), scratch.write("c.yaml", "extends: a.yaml")),
                      Contains("itself: a.yaml → b.yaml → a.yaml"));
}

TEST_CASE("an unknown name or key gives its line and the nearest match") {
    const auto [text, nearest] = GENERATE(table<std::string, std::string>({
        {"disable: [lk.cutt]", "lk.cut?"},
        {"only: [hoar]", "hoare?"},
        {"enable: [lk.waeken-*]", "lk.weaken-"},
        {"disable: [kind:cutt]", "kind:cut?"},
        {"disabled: [lk.cut]", "disable?"},
        {"labels: {lk.idd: Ax}", "lk.id?"},
        {"mode: learnign", "learning?"},
        {"extends: cutfree", "cut-free?"},
    }));
    CHECK_THROWS_WITH(policyOf("title: T\n" + text),
                      Contains("rules.yaml, line 2") && Contains("did you mean " + nearest));
}

TEST_CASE("a rule set still reads when a plugin that it names is switched off") {
    const Registry withoutHoare(Registry::searchPath(), {"hoare"});
    CHECK_FALSE(
        readRuleSet(withoutHoare, "disable: [hoare, hoare.seq, lk.cut]").policy.allows("lk.cut"));
}

TEST_CASE("the shipped rule sets allow what their titles say") {
    REQUIRE(shippedRuleSets().size() == 6);
    CHECK(shippedPolicy("everything").disabled == optionalRules);
    const auto [name, on,
                off] = GENERATE(table<std::string, std::vector<Symbol>, std::vector<Symbol>>({
        {"cut-free", {"lk.forall-l", "z3.valid"}, {"lk.cut", "lj.cut", "nd.line", "forallx.line"}},
        {"propositional",
         {"lk.cut", "nd.or-e", "nd.line", "modal.box-k", "lk.true-r"},
         {"lk.forall-l", "nd.exists-e", "z3.valid", "tableaux.forall", "forallx.cq1", "nd.equal-e",
          "gentzen.refl", "functions.unfold-l", "hoare-total.while", "hoare.cons"}},
        {"no-automation", {"lk.cut"}, {"z3.valid", "auto.simple", "auto.hint", "auto.search"}},
        {"hoare-z3", {"hoare.while", "lk.id", "z3.valid"}, {"auto.simple", "auto.search"}},
        {"proof-tree-builder",
         {"lk.cut", "hoare.cons-pre", "z3.valid", "auto.simple"},
         {"lk.iff-l", "hoare.skip", "hoare.havoc", "equality.refl", "auto.hint", "lj.id"}},
    }));
    const Policy policy = shippedPolicy(name);
    for (const Symbol id : on) {
        CHECK(policy.allows(id));
    }
    for (const Symbol id : off) {
        CHECK_FALSE(policy.allows(id));
    }
}

TEST_CASE("a kind holds for a plugin that no rule set has heard of") {
    test::Scratch scratch;
    scratch.write("own/plugin.yaml", R"(
plugin: own
api: )" + std::to_string(apiVersion) + R"(
requires: [lk]
joins: [lk]
rules:
  lemma: {premises: ["Γ, A ⊢ Δ", "Γ ⊢ A, Δ"], conclusion: Γ ⊢ Δ, ask: {A: a lemma}}
  vacuous: {premises: ["Γ ⊢ Δ"], conclusion: "Γ, ∀x. A ⊢ Δ"}
  flip: {premises: ["Γ ⊢ t = s, Δ"], conclusion: "Γ ⊢ s = t, Δ"}
  thin: {premises: ["Γ ⊢ Δ"], conclusion: "Γ, A, B ⊢ Δ"}
  ponens: {premises: ["Γ ⊢ A ⇒ B", "Γ ⊢ A"], conclusion: "Γ ⊢ B", ask: {A: a premise}, kind: derived}
)");
    const Registry registry(Registry::searchPath({scratch.path()}));
    const auto offUnder = [&registry](const std::string& text) {
        std::set<Symbol> off = readRuleSet(registry, text).policy.disabled;
        std::erase_if(off, [](Symbol id) { return !id.str().starts_with("own."); });
        return off;
    };
    CHECK(offUnder("extends: cut-free") == std::set<Symbol>{"own.lemma"});
    CHECK(offUnder("extends: propositional") == std::set<Symbol>{"own.vacuous", "own.flip"});
    CHECK(offUnder("disable: [kind: structural]") == std::set<Symbol>{"own.thin"});
    CHECK(offUnder("disable: kind:derived") == std::set<Symbol>{"own.ponens"});
}

} // namespace espalier::course
