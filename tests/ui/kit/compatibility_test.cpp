// What was written for release 1.0 gets the answers that release 1.0 gave.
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

TEST_CASE("Files, manifests and a compiled plugin of release 1.0 keep their answers", "[posix]") {
    const test::Scratch scratch;
    std::filesystem::copy(test::sourceFolder() / "tests/formats/v1", scratch.path(),
                          std::filesystem::copy_options::recursive);
    const std::string inside = "cd " + shellWord(scratch.path()) + " && ";
    REQUIRE(test::shell(inside + shellWord(COMPILER) +
                        " -std=c++20 -shared -fPIC -I sdk plugins/total-hoare/plugin.cpp -o "
                        "plugins/total-hoare/libespalier-total-hoare.so")
                .err.empty());

    const std::vector<json> answers = recordsIn(readTextFile(scratch.path() / "answers.jsonl"));
    REQUIRE(answers.size() > 10);
    for (const json& answer : answers) {
        std::string line = inside + shellWord(test::buildFolder() / "bin/espalier");
        for (const std::string word : answer["call"]) {
            line += " " + shellWord(word);
        }
        const test::Reply reply = test::shell(line);
        INFO(line << "\n" << reply.out << reply.err << "\nwas " << answer["records"].dump());
        CHECK(reply.status == answer["exit"].get<int>());
        json expected = answer["records"];
        if (answer["call"][0] == "grade") {
            // A corrected result: release 1.0 said nothing of work on a goal that is no problem's.
            json& student = expected[0]["students"][0];
            student["review"] = student["problems"]["1"]["review"] = true;
            student["problems"]["1"]["file"] = "work.proof";
        }
        CHECK(keeps(expected, recordsIn(reply.out)));
    }
}

} // namespace espalier::kit::compatibility
