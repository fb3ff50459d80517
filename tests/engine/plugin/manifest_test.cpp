#include "espalier/platform.hpp"
#include "espalier/yaml.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::manifest {

using Catch::Contains;

/// Six lines that make a usable plugin.
std::string heading(const std::string& id) {
    return "plugin: " + id +
           "\napi: 1\nsorts: {thing: {names: true}}\njudgements: {has: {form: thing* ⊢ thing*}}\n"
           "notation:\n  pair: {form: thing ∘ thing, level: 10}\n";
}

std::string errorsOf(const Registry& plugins, Symbol id) {
    std::string all;
    for (const PluginInfo& plugin : plugins.plugins()) {
        for (const InputError& error : plugin.errors) {
            all += plugin.id == id ? error.what() + std::string("\n") : "";
        }
    }
    return all;
}

TEST_CASE("the shipped manifests and those of the tests load") {
    for (const PluginInfo& plugin : registry().plugins()) {
        CHECK(errorsOf(registry(), plugin.id).empty());
    }
    CHECK(registry().findCalculus("toy") != nullptr);
}

TEST_CASE("a mistake in a manifest has its file, its line and its cause") {
    const auto [line, cause] = GENERATE(table<std::string, std::string>({
        {"rulez: {}", "did you mean rules?"},
        {"api: 1", "given twice"},
        {"  twin: {form: thing ∘ thing, level: 10}", "clashes with that of mine.pair"},
        {"  loose: {form: thing • thing}", "“level” is missing"},
        {"  odd: {form: • thing, level: 5, sort: think}", "did you mean thing?"},
        {"  tight: {form: • thing thing, level: 5}", "between them"},
        {"requires: [absent]", "absent, which is not installed"},
        {"rules: {r: {label: R}}", "“conclusion” is missing"},
        {"rules: {r: {conclusion: A ∘ ⊢}}", "expected a thing"},
        {"rules: {r: {conclusion: A ⊢, premises: [B ⊢]}}", "nothing supplies B"},
        {"rules: {r: {conclusion: A ⊢, premises: [Γ ⊢]}}", "nothing supplies Γ"},
        {"rules: {r: {conclusion: A ⊢, ask: {B: more}}}", "no schema of the rule uses it"},
        {"rules: {r: {conclusion: A ⊢, where: [fersh A]}}", "no condition “fersh”"},
        {"rules: {r: {conclusion: A ⊢, where: [fresh A]}}", "listed under “ask”"},
        {"rules: {r: {conclusion: _A ⊢}}", "cannot hold an unknown"},
        {"rules: {r: {conclusion: A ⊢, premises: [A ⊢], oracle: true}}", "has no premises"},
        {"rules: {a b: {conclusion: A ⊢}}", "will not do as an id"},
        {"library: ../elsewhere", "will not do as an id"},
        {"calculi: {c: {rules: [none]}}", "names nothing"},
        {"summary: a: b", "not valid YAML"},
    }));
    Scratch scratch;
    const std::string file = scratch.write("mine/plugin.yaml", heading("mine") + line + "\n");
    CHECK_THAT(errorsOf(Registry({scratch.path()}), "mine"),
               Contains(file) && Contains("line 7") && Contains(cause));
}

TEST_CASE("a broken plugin takes only those that require it along") {
    Scratch scratch;
    scratch.write("old/plugin.yaml", "plugin: old\napi: 99");
    scratch.write("user/plugin.yaml", "plugin: user\napi: 1\nrequires: [old]");
    scratch.write("hen/plugin.yaml", "plugin: hen\napi: 1\nrequires: [egg]");
    scratch.write("egg/plugin.yaml", "plugin: egg\napi: 1\nrequires: [hen]");
    scratch.write("junk/plugin.yaml", "%PDF-1.4");
    scratch.write("well/plugin.yaml", heading("well") + "calculi: {well: {}}");
    const Registry plugins({scratch.path()});
    CHECK_THAT(errorsOf(plugins, "old"), Contains("API version 99"));
    CHECK_THAT(errorsOf(plugins, "user"), Contains("old, which is broken"));
    CHECK_THAT(errorsOf(plugins, "hen"), Contains("requires the plugin egg"));
    CHECK_THAT(errorsOf(plugins, "egg"), Contains("requires the plugin hen"));
    CHECK_THAT(errorsOf(plugins, "junk"), Contains("a PDF document"));
    CHECK(plugins.findCalculus("well") != nullptr);
    CHECK(Registry({scratch.path()}, {"well"}).calculi().empty());
}

TEST_CASE("of two plugins with one name, the later on the path is used") {
    Scratch scratch;
    scratch.write("a/mine/plugin.yaml", heading("mine") + "calculi: {first: {}}");
    scratch.write("b/plugin.yaml", heading("mine") + "calculi: {second: {}}");
    const Registry plugins({scratch.path() / "a", scratch.path() / "absent", scratch.path() / "b"});
    REQUIRE(plugins.calculi().size() == 1);
    CHECK(plugins.calculi()[0]->id == Symbol("second"));
}

TEST_CASE("a rule whose library is missing proves nothing") {
    Scratch scratch;
    scratch.write("plugin.yaml", heading("mine") + R"(library: absent
conditions: [test]
calculi: {mine: {}}
rules:
  trust: {conclusion: A ⊢, oracle: true}
  guarded: {conclusion: A ⊢, where: [test A]})");
    const Registry plugins({scratch.path()});
    const Calculus& calculus = plugins.calculus("mine");
    for (const auto& [rule, status] :
         {std::pair{"mine.trust", Status::Unverified}, {"mine.guarded", Status::Invalid}}) {
        Verdicts verdicts;
        const Assessment result =
            check(plugins, {Proof(calculus, calculus.parseGoal("a ⊢"), {{{rule}}})}, {}, verdicts);
        CHECK(result.status == status);
        CHECK_THAT(result.message, Contains("the library is missing"));
    }
}

TEST_CASE("the members of a missing key outlive the look-up") {
    const Yaml file = Yaml::parse("a: 1", "f");
    const Yaml first = file["missing"];
    const Yaml second = Yaml::parse("b:", "f")["b"];
    // Both are alive, so they can share a list only if neither owns it.
    CHECK(&first.members() == &second.members());
    CHECK(first.members().empty());
}

TEST_CASE("YAML that expands without bound is refused") {
    std::string bomb = "a0: &a0 [x, x]\n";
    for (int i = 1; i < 80; ++i) {
        const std::string before = "*a" + std::to_string(i - 1);
        bomb.append("a").append(std::to_string(i)).append(": &a").append(std::to_string(i));
        bomb.append(" [").append(before).append(", ").append(before).append("]\n");
    }
    CHECK_THROWS_WITH(Yaml::parse(bomb, "f"), Contains("with its aliases written out"));
    CHECK_THROWS_WITH(Yaml::parse("&a [*a]", "f"), Contains("inside what it names"));
    CHECK_THROWS_WITH(Yaml::parse(std::string(5'000, '['), "f"), Contains("nested more than 64"));
    CHECK_THROWS_AS(Yaml::parse(std::string(5'000'000, ' '), "f"), LimitError);
    CHECK(Yaml::parse("a: &x [1, 2]\nb: *x", "f")["b"].items().size() == 2);

    Scratch scratch;
    const Reply reply = run({"rules", "--ruleset", scratch.write("bomb.yaml", bomb)});
    CHECK(reply.status == 2);
    CHECK_THAT(reply.err, Contains("bomb.yaml") && Contains("aliases"));
}

} // namespace espalier::test::manifest
