#include "tests/support/support.hpp"
#include "ui/course/assignment.hpp"
#include "ui/course/ticks.hpp"

#include <catch2/catch.hpp>
#include <random>

namespace espalier::course::ticking {

struct Sheet {
    explicit Sheet(const std::string& text) : draft(readDraft(text)) {
        for (const Problem& problem : readAssignment(test::registry(), text).problems) {
            goals.push_back({&problem.calculus(), problem.goal()});
        }
    }

    Ticks ticks() {
        return {test::registry(),
                readRuleSet(test::registry(), writeDraft({.extends = draft.extends})), goals,
                draft};
    }

    /// For each problem, what its students may use once the draft is saved.
    [[nodiscard]] std::vector<std::set<Symbol>> allowed(const Registry& registry) const {
        std::vector<std::set<Symbol>> all;
        for (const Problem& problem : readAssignment(registry, writeDraft(draft)).problems) {
            std::set<Symbol>& own = all.emplace_back();
            for (const Switch& box : switchesOf(registry, {{&problem.calculus()}})) {
                if (problem.policy.allows(box.id)) {
                    own.insert(box.id);
                }
            }
        }
        return all;
    }

    Draft draft;
    std::vector<Goal> goals;
};

const std::string problems = "problems: [{goal: 'p |- p'}, {goal: '{x = 1} skip {x = 1}'}]";

TEST_CASE("ticking a box changes that box alone, and saving and opening change none") {
    Sheet sheet("extends: cut-free\ndisable: [lk.*-l]\nenable: [lk.and-*]\n" + problems);
    std::mt19937 random(5);
    for (int round = 0; round < 25; ++round) {
        const Ticks::Scope scope = round % 3 == 2 ? Ticks::Scope() : round % 3;
        const std::vector<Switch> boxes = sheet.ticks().boxes(scope);
        const Switch box = random() % 3 == 0 ? *std::ranges::find_if(boxes, &Switch::isOracle)
                                             : boxes[random() % boxes.size()];
        const Policy before = sheet.ticks().policy(scope);
        sheet.ticks().set(scope, {box}, !before.allows(box.id));
        const Policy after = sheet.ticks().policy(scope);
        for (const Switch& each : boxes) {
            REQUIRE((after.allows(each.id) != before.allows(each.id)) == (each.id == box.id));
        }
        const auto allowed = sheet.allowed(test::registry());
        sheet.ticks().pin();
        INFO(writeDraft(sheet.draft));
        REQUIRE(sheet.allowed(test::registry()) == allowed);
        sheet.ticks().unpin();
        REQUIRE_FALSE(sheet.draft.restrictions.only);
        REQUIRE(sheet.allowed(test::registry()) == allowed);
    }
}

TEST_CASE("a plugin that is added later does not widen what was ticked") {
    test::Scratch scratch;
    scratch.write("later/plugin.yaml", "plugin: later\napi: " + std::to_string(apiVersion) +
                                           "\nrequires: [lk]\njoins: [lk]\n"
                                           "rules: {magic: {conclusion: Γ ⊢ Δ}}\n");
    const Registry later(Registry::searchPath({scratch.path()}));
    Sheet sheet(problems);
    CHECK(sheet.allowed(later).at(0).contains("later.magic"));
    sheet.ticks().pin();
    const auto allowed = sheet.allowed(later);
    CHECK_FALSE(allowed.at(0).contains("later.magic"));
    CHECK_FALSE(allowed.at(0).contains("z3.valid"));
    CHECK(allowed.at(1).contains("z3.valid"));
}

} // namespace espalier::course::ticking
