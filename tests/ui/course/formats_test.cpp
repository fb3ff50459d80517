#include "espalier/answers.hpp"
#include "espalier/documents.hpp"
#include "espalier/proof_file.hpp"
#include "tests/support/support.hpp"
#include "ui/course/assignment.hpp"

#include <catch2/catch.hpp>

namespace espalier::test::formats {

std::filesystem::path versionOne(const std::string& name) {
    return sourceFolder() / "tests" / "formats" / "v1" / name;
}

std::string summaryOf(const Document& document) {
    std::string summary;
    for (const Entry& entry : document) {
        Verdicts verdicts;
        const Assessment result = check(registry(), entry, {}, verdicts, std::chrono::minutes(2));
        summary +=
            std::string(statusName(result.status)) + " " + std::to_string(result.steps) + ", ";
    }
    return summary;
}

TEST_CASE("a proof file of version 3 opens whole") {
    const auto [name, summary] = GENERATE(table<std::string, std::string>(
        {{"domains.proof", "refuted 0, complete 1, invalid 1, "},
         {"commands.proof", "complete 9, refuted 0, complete 1, complete 2, "}}));
    const std::filesystem::path path = sourceFolder() / "tests" / "formats" / "v3" / name;
    const Document document = openDocument(registry(), path);
    CHECK(summaryOf(document) == summary);
    CHECK(writeProofFile(document) == readTextFile(path));
}

TEST_CASE("a proof file of version 2 opens whole") {
    const std::filesystem::path path = sourceFolder() / "tests" / "formats" / "v2" / "work.proof";
    const Document document = openDocument(registry(), path);
    CHECK(summaryOf(document) == "incomplete 0, complete 1, complete 2, refuted 0, invalid 1, ");
    CHECK(writeProofFile(document) == readTextFile(path));
}

TEST_CASE("a proof file of version 1 opens whole") {
    const Document document = openDocument(registry(), versionOne("work.proof"));
    CHECK(summaryOf(document) ==
          "complete 7, complete 7, complete 5, incomplete 3, invalid 2, refuted 0, "
          "refuted 0, ");
    CHECK(document[0].position == Point{120, -40.5});
    CHECK(writeProofFile(document) == readTextFile(versionOne("work.proof")));
}

TEST_CASE("answers in text open whole, and a command that saves their file keeps them") {
    const std::filesystem::path path =
        sourceFolder() / "tests" / "formats" / "v3" / "answers.proof";
    CHECK(readWork(registry(), {readTextFile(path)}).answers.at(0).text ==
          "valid\n\ngoal is a word here");
    CHECK(run({"export", "--to", "proof", path}).out == readTextFile(path));
}

TEST_CASE("a rule set of version 1 opens whole") {
    const course::RuleSet rules = course::openRuleSet(registry(), versionOne("rules.yaml"));
    CHECK(rules.title == "Lecture rules");
    CHECK(rules.text == "As on the slides.");
    CHECK(rules.mode == course::Mode::Learning);
    CHECK(rules.policy.labels.at("lk.id") == "Ax");
    for (const char* id : {"lk.and-r", "lk.weaken-r", "hoare.seq", "auto.hint"}) {
        CHECK(rules.policy.allows(id));
    }
    for (const char* id : {"lk.cut", "lk.weaken-l", "z3.valid", "lj.id", "auto.search"}) {
        CHECK_FALSE(rules.policy.allows(id));
    }
}

TEST_CASE("an assignment of version 1 opens whole") {
    const auto sheet = course::openAssignment(registry(), versionOne("assignment.yaml"));
    CHECK(sheet.rules.title == "Sheet 4");
    CHECK(sheet.rules.mode == course::Mode::Automation);
    CHECK(sheet.points() == 3.5);
    CHECK(sheet.problems.at(0).id == "1");
    CHECK_FALSE(sheet.problems.at(0).policy.allows("z3.valid"));

    const course::Problem& count = sheet.problems.at(1);
    CHECK(count.id == "count");
    CHECK(count.text == "Mind the invariant.");
    CHECK(count.calculus().id == Symbol("hoare"));
    CHECK(count.task == "decide");
    CHECK(count.start->holes().size() == 2);
    CHECK(count.policy.allows("z3.valid"));
    CHECK_FALSE(count.policy.allows("hoare.cons"));
    CHECK_FALSE(count.policy.allows("auto.hint"));
    CHECK(count.policy.labels ==
          std::map<Symbol, std::string>{{"hoare.while", "Loop"}, {"lk.id", "Ax"}});
}

} // namespace espalier::test::formats
