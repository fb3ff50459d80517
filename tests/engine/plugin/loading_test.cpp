#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::loading {

constexpr const char* base = R"(plugin: base
api: 2
sorts: {item: {names: true}}
judgements: {holds: {form: ⊢ item}}
calculi: {base: {default: true}}
)";

std::vector<std::string> brokenSoFar(const Registry& plugins) {
    std::vector<std::string> ids;
    for (const PluginInfo& plugin : plugins.pluginsSoFar()) {
        if (!plugin.errors.empty()) {
            ids.push_back(plugin.id.str());
        }
    }
    return ids;
}

TEST_CASE("a manifest is read only when it is needed") {
    Scratch scratch;
    scratch.write("base/plugin.yaml", base);
    scratch.write("other/plugin.yaml", "plugin: other\napi: 2\ncalculi: {other: [}\n");
    const Registry plugins({scratch.path()});
    CHECK(plugins.parseGoal("⊢ p").calculus->id.str() == "base");
    CHECK(brokenSoFar(plugins).empty());
    CHECK(plugins.findCalculus("other") == nullptr);
    CHECK(brokenSoFar(plugins) == std::vector<std::string>{"other"});
}

TEST_CASE("a plugin joins a calculus however its manifest is laid out") {
    const std::string manifest = GENERATE(
        "plugin: more\napi: 2\nrequires: [base]\njoins: [base]\nrules: {all: {conclusion: ⊢ A}}",
        "# More\n---\nplugin: more\napi: 2\nrequires: base\njoins: base\nrules: {all: {conclusion: "
        "⊢ A}}",
        "rules:\n  all: {conclusion: ⊢ A}\njoins:\n- base\nrequires: [\n  base\n]\napi: 2\nplugin: "
        "more",
        "plugin: more\napi: 2\nsummary: &it base\nrequires: *it\njoins: *it\nrules: {all: "
        "{conclusion: ⊢ A}}",
        R"({"plugin": "more", "api": 2, "requires": ["base"], "joins": ["base"], "rules": {"all": {"conclusion": "⊢ A"}}})");
    Scratch scratch;
    scratch.write("base/plugin.yaml", base);
    scratch.write("named otherwise/plugin.yaml", manifest);
    const Registry plugins({scratch.path()});
    INFO(manifest);
    CHECK(plugins.calculus("base").rule("more.all") != nullptr);
}

TEST_CASE("a calculus has the same rules whatever was loaded before it") {
    const auto idsOf = [](const Calculus& calculus) {
        std::vector<std::string> ids;
        std::ranges::transform(calculus.rules, std::back_inserter(ids),
                               [](const Rule* rule) { return rule->id.str(); });
        return ids;
    };
    const std::vector folders{buildFolder() / "lib/espalier/plugins"};
    const Registry all(folders);
    for (const Calculus* calculus : all.calculi()) {
        CHECK(idsOf(Registry(folders).calculus(calculus->id)) == idsOf(*calculus));
    }
}

} // namespace espalier::test::loading
