// The JSON Schema and docs/manifest.md must name the very keys that the loader takes.
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

namespace espalier::test {
namespace {

/// The names in a message, from `lead` to the end of the line.
std::set<std::string> namesAfter(const std::string& message, const std::string& lead) {
    INFO(message);
    const std::size_t start = message.find(lead);
    REQUIRE(start != std::string::npos);
    std::string line = message.substr(start + lead.size());
    line.resize(std::min(line.find('\n'), line.size()));
    std::replace(line.begin(), line.end(), ',', ' ');
    std::istringstream words(line);
    std::set<std::string> names{std::istream_iterator<std::string>(words), {}};
    names.erase("and");
    return names;
}

/// A key that is like no other makes the loader, or for a fact the search, list those it knows.
std::set<std::string> keysTakenAt(std::string section) {
    section.replace(section.find('@'), 1, "qqqqqqqqqqqq: 1");
    Scratch scratch;
    scratch.write("probe/plugin.yaml", "plugin: probe\napi: 1\nrequires: [lk]\n" + section);
    const Registry probed(Registry::searchPath({scratch.path()}));
    for (const PluginInfo& plugin : probed.plugins()) {
        if (plugin.id.str() == "probe" && !plugin.errors.empty()) {
            return namesAfter(plugin.errors.front().cause(), "the keys here are ");
        }
    }
    return namesAfter(
        run({"prove", "--plugin-path", scratch.path().string(), "--calculus", "c", "p"}).out,
        "is none of ");
}

} // namespace

TEST_CASE("the schema and the reference have the keys that the loader takes") {
    const std::map<std::string, std::string> sections{
        {"", "@"},
        {"sort", "sorts: {s: {@}}"},
        {"judgement", "judgements: {j: {@}}"},
        {"operator", "notation: {o: {@}}"},
        {"accepts", "accepts: {@}"},
        {"dialect", "notations: {n: {@}}"},
        {"habit", "habits: [{@}]"},
        {"rule", "rules: {r: {@}}"},
        {"question", "rules: {r: {conclusion: ⊢ A, ask: {A: {@}}}}"},
        {"rule-facts", "rules: {r: {conclusion: ⊢ A, search: {@}}}\ncalculi: {c: {}}"},
        {"calculus", "calculi: {c: {@}}"},
        {"tests", "calculi: {c: {tests: {@}}}"},
        {"calculus-facts", "calculi: {c: {search: {@}}}"},
        {"tactic", "tactics: {t: {@}}"},
        {"format", "writers: {w: {@}}"},
    };
    const std::string reference = readTextFile(sourceFolder() / "docs/manifest.md");
    const auto schema =
        nlohmann::json::parse(readTextFile(sourceFolder() / "schemas/plugin.schema.json"));
    for (const auto& definition : schema.at("definitions").items()) {
        CHECK(definition.value().contains("properties") == sections.contains(definition.key()));
    }
    for (const auto& [name, section] : sections) {
        INFO(section);
        const auto& object = name.empty() ? schema : schema.at("definitions").at(name);
        std::set<std::string> keys;
        for (const auto& property : object.at("properties").items()) {
            keys.insert(property.key());
            CHECK_THAT(reference, Catch::Contains("`" + property.key() + "`"));
        }
        std::set<std::string> taken = keysTakenAt(section);
        if (name.empty()) {
            // The engine passes these on to the SDK.
            taken.insert({"views", "exercises"});
        }
        CHECK(keys == taken);
    }
}

} // namespace espalier::test
