#include "tests/plugins/tasks/posed.hpp"

namespace espalier::test::assertions {

TEST_CASE("a precondition is too weak or too strong, with a state that shows it") {
    const Posed posed("task: precondition, goal: '{_P} x := x + 1; y := 2 * x {y > 4}'");
    CHECK(posed.verdictOnSite("x >= 2") == "complete");
    CHECK_THAT(posed.verdict("x > 0"), Contains("too weak") && Contains("x = 1") &&
                                           Contains("y = 4") && !Contains("strong"));
    CHECK_THAT(posed.verdict("x > 2"),
               Contains("too strong") && Contains("x = 2") && !Contains("weak"));
    CHECK_THAT(posed.verdict("y > 4"), Contains("too weak") && Contains("too strong"));
    CHECK(posed.mark("_P").status == Status::Unreadable);
    CHECK(Posed("task: precondition, goal: '{_P} a[i] := 3 {a[j] = 3}'")
              .mark("i = j || a[j] = 3")
              .solved);
    CHECK(Posed("task: precondition, goal: '{_P} x := x + 1 {x > 1}'",
                "calculus: forallx\nnotation: forallx")
              .mark("x > 0")
              .solved);
    CHECK_THROWS_WITH(Posed("task: precondition, goal: '{true} skip {_Q}'"), Contains("one gap"));
}

TEST_CASE("a postcondition must say all that is known, and no more") {
    const auto posed = [](const std::string& triple) {
        return Posed("task: postcondition, goal: '" + triple + "'");
    };
    const Posed twice = posed("{x > 0} x := 2 * x {_Q}");
    CHECK(twice.verdict("x > 0 && even(x)") == "complete");
    CHECK_THAT(twice.verdict("x > 1"), Contains("too weak") && Contains("x = 3"));
    CHECK_THAT(twice.verdict("false"), Contains("too strong"));
    CHECK(posed("{x = y} havoc x {_Q}").mark("true").solved);
    const Posed cells = posed("{a[0] = 1 && a[1] = 2} a[0] := a[1] {_Q}");
    CHECK(cells.mark("a[0] = 2 && a[1] = 2").solved);
    CHECK_THAT(cells.verdict("a[0] = 2"), Contains("too weak"));
    CHECK(posed("{x = 1} if x > y then y := x else skip {_Q}").vet().solvable);
}

TEST_CASE("the assertions know every command and domain of Hoare logic") {
    const auto posed = [](const std::string& task, const std::string& triple) {
        return Posed("task: " + task + ", goal: '" + triple + "'");
    };
    CHECK(posed("precondition", "{_P} x, y := y, x; assert x > 0; assume y > 0 {y > 1}")
              .verdict("y > 0 && x != 1") == "complete");
    CHECK(posed("postcondition", "{x = 1 && y = 2} x, y := y, x; assume z > x {_Q}")
              .verdict("x = 2 && y = 1 && z > 2") == "complete");
    const Posed flag = posed("postcondition", "{p} p := x > 0; x++ {_Q}");
    CHECK(flag.verdict("p <=> x > 1") == "complete");
    CHECK_THAT(flag.verdict("true"), Contains("too weak"));
    CHECK_THAT(posed("postcondition", "{true} assert x > 0 {_Q}").fault(), Contains("can fail"));
    for (const std::string loop :
         {"for i := 1 to n do s := s + 1", "repeat s := s + 1 until s > n"}) {
        CHECK_THAT(posed("precondition", "{_P} " + loop + " {s > 0}").fault(), Contains("loop"));
    }
    const Posed naturals("task: postcondition, domain: naturals, goal: '{x < 3} x := x - 1 {_Q}'");
    CHECK(naturals.verdict("x <= 1") == "complete");
    CHECK_THAT(naturals.verdict("x = 1"), Contains("too strong"));
    CHECK(naturals.mark("x > -1 && x <= 1").status == Status::Unreadable);
    CHECK(Posed("task: formula, domain: naturals, solution: 'x > 0'").mark("x != 0").solved);
}

TEST_CASE("a loop needs a solution, and its stated invariant is not taken for one") {
    const std::string loop = "task: precondition, goal: '{_P} while x > 0 invariant x >= 5 do "
                             "x := x - 1 {x = 0}'";
    CHECK_THAT(Posed(loop).fault(), Contains("give it as the solution"));
    CHECK(Posed(loop).mark("x >= 5").status == Status::Unverified);
    const Posed solved(loop + ", solution: 'x + 77 >= 77'");
    CHECK(solved.vet().solvable);
    CHECK(solved.verdict("x > -1") == "complete");
    CHECK_THAT(solved.verdict("x >= 5"), Contains("too strong"));
    CHECK_THAT(solved.published(), !Contains("77"));
    CHECK_THAT(solved.verdictOnSite("x > -1"), Contains("unverified"));
    CHECK_THAT(Posed("task: postcondition, solution: 'x = 1', goal: '{x >= 0} while x > 0 do "
                     "x := x - 1 {_Q}'")
                   .fault(),
               Contains("the triple is false"));
}

} // namespace espalier::test::assertions
