// A user's own commands: what they assign to, and Solve beside the shipped searches.
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::test {
namespace {

constexpr const char* ownCommands = R"(
plugin: own
api: 2
requires: [hoare]
notation:
  reset: {form: reset name:term, sort: command, level: 7, assigns: 1}
  box: {form: "[ command ] formula", level: 60}
rules:
  reset: {conclusion: "{Q[0/x]} reset x {Q}"}
  reset-r: {premises: ["Γ ⊢ A[0/x], Δ"], conclusion: "Γ ⊢ [reset x] A, Δ", invertible: true}
calculi:
  own: {includes: [hoare]}
)";

struct OwnCommands {
    Scratch scratch;
    std::string folder =
        std::filesystem::path(scratch.write("own/plugin.yaml", ownCommands)).parent_path().string();

    std::string check(const std::string& goal, const std::string& step) {
        const std::string file = scratch.write("step.proof", "espalier 2\ncalculus own\ngoal " +
                                                                 goal + "\n" + step + "\n?\n");
        return run({"check", "--plugin-path", folder, file}).out;
    }
    [[nodiscard]] std::string prove(const std::string& goal) const {
        return run({"prove", "--plugin-path", folder, "--calculus", "own", "--timeout", "120",
                    goal})
            .out;
    }
};

} // namespace

TEST_CASE_METHOD(OwnCommands, "nothing is substituted under a command that interferes") {
    using Catch::Contains;
    const auto isRight = Contains("incomplete");
    CHECK_THAT(check("forall x. [reset y] x = 0 |-", "lk.forall-l t=y"),
               Contains("cannot substitute under reset y, which assigns to y"));
    CHECK_THAT(check("forall x. [reset x] y = 0 |-", "lk.forall-l t=y"),
               Contains("which assigns to the bound variable"));
    CHECK_THAT(check("forall x. p && !([reset y] x = 0) |-", "lk.forall-l t=\"y + 1\""),
               Contains("cannot substitute"));
    CHECK_THAT(check("forall x. [reset y] x = 0 |-", "lk.forall-l t=\"z + 1\""), isRight);
    CHECK_THAT(check("forall x. x = 0 && ([reset y] y = 0) |-", "lk.forall-l t=y"), isRight);
    CHECK_THAT(check("|- forall x. [reset x] x = 0", "lk.forall-r y=z"), isRight);

    CHECK_THAT(check("x = 1 |- [reset x] x = 1", "equality.rewrite-r B=\"[reset x] 1 = 1\""),
               Contains("need not hold after reset x"));
    CHECK_THAT(check("x = 1 |- [reset y] x = 1", "equality.rewrite-r B=\"[reset y] 1 = 1\""),
               isRight);
    CHECK_THAT(check("x = 1 |- x = 1 && ([reset x] x = 0)",
                     "equality.rewrite-r B=\"1 = 1 && ([reset x] x = 0)\""),
               isRight);
}

TEST_CASE_METHOD(OwnCommands, "Solve uses a user's rules beside Hoare's and beside Z3") {
    const char* goal =
        GENERATE("{y > 0} reset x {x < y}", "{y > 0} z := y; reset x; y := x + z {y > x}",
                 "{true} if y > 0 then reset x else x := 1 {x >= 0}",
                 "y > 0 |- y >= 1 && ([reset x] x < y)");
    CHECK_THAT(prove(goal), Catch::StartsWith("proved"));
}

} // namespace espalier::test
