// What was written for a release gets the answers that that release gave.
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <nlohmann/json.hpp>
#include <sstream>

namespace espalier::kit::compatibility {

using nlohmann::json;
using test::shellWord;

/// A later release may add keys, and calculi that use a rule, and nothing else.
bool keeps(const json& old, const json& now) {
    if (old.is_object()) {
        const auto members = old.items();
        return std::all_of(members.begin(), members.end(), [&now](const auto& member) {
            if (member.key() == "calculi" && now.contains("calculi")) {
                const json& all = now["calculi"];
                return std::all_of(
                    member.value().begin(), member.value().end(),
                    [&all](const json& id) { return std::count(all.begin(), all.end(), id) == 1; });
            }
            return now.contains(member.key()) && keeps(member.value(), now[member.key()]);
        });
    }
    return old.is_array() ? std::equal(old.begin(), old.end(), now.begin(), now.end(), keeps)
                          : old == now;
}

std::vector<json> recordsIn(const std::string& text) {
    std::vector<json> records;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
        records.push_back(json::parse(line));
    }
    return records;
}

TEST_CASE("Files and manifests of each release keep their answers", "[posix]") {
    const std::string version = GENERATE("v1", "v2", "v3");
    const test::Scratch scratch;
    std::filesystem::copy(test::sourceFolder() / "tests/formats" / version, scratch.path(),
                          std::filesystem::copy_options::recursive);
    const std::string inside = "cd " + shellWord(scratch.path()) + " && ";

    const std::vector<json> answers = recordsIn(readTextFile(scratch.path() / "answers.jsonl"));
    REQUIRE(answers.size() > 5);
    for (const json& answer : answers) {
        if (std::count(answer["call"].begin(), answer["call"].end(), "total-hoare.variant") > 0) {
            continue; // It needs a library, and those are built anew for each API.
        }
        std::string line = inside + shellWord(test::buildFolder() / "bin/espalier");
        for (const std::string word : answer["call"]) {
            line += " " + shellWord(word);
        }
        const test::Reply reply = test::shell(line);
        INFO(line << "\n" << reply.out << reply.err << "\nwas " << answer["records"].dump());
        CHECK(reply.status == answer["exit"].get<int>());
        json expected = answer["records"];
        if (version == "v1" && answer["call"][0] == "grade") {
            // A corrected result: release 1.0 said nothing of work on a goal that is no problem's.
            json& student = expected[0]["students"][0];
            student["review"] = student["problems"]["1"]["review"] = true;
            student["problems"]["1"]["file"] = "work.proof";
        }
        CHECK(keeps(expected, recordsIn(reply.out)));
    }
}

TEST_CASE("a library for an earlier API or another standard library is refused", "[posix]") {
    test::Scratch scratch;
    const auto errorOf = [&](const std::string& name, const std::string& source) {
        scratch.write(name + "/plugin.yaml",
                      fmt::format("plugin: {0}\napi: 1\nlibrary: {0}\n", name));
        const test::Reply built =
            test::shell(fmt::format("{} -std=c++20 -shared -fPIC -I {} {} -o {}",
                                    shellWord(COMPILER), shellWord(test::buildFolder() / "include"),
                                    shellWord(scratch.write(name + ".cpp", source)),
                                    shellWord(scratch.path() / name / ("lib" + name + ".so"))));
        REQUIRE(built.err.empty());
        return Registry({scratch.path()}).libraryError(name);
    };
    CHECK_THAT(errorOf("first", R"(extern "C" int espalierApiVersion() { return 1; })"),
               Catch::Contains("this version") && Catch::Contains("CHANGELOG.md"));
    CHECK_THAT(errorOf("checked",
                       "#define _GLIBCXX_DEBUG\n#include "
                       "<espalier/plugin.hpp>\nESPALIER_PLUGIN(host, all) { all.clear(); }"),
               Catch::Contains("debug mode") && Catch::Contains("CHANGELOG.md"));
}

} // namespace espalier::kit::compatibility
