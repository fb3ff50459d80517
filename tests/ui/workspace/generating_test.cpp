#include "tests/ui/workspace/student.hpp"

namespace espalier::test::generating {

using Catch::Contains;

TEST_CASE_METHOD(AtHome, "a student gets another goal with the same signs") {
    student.add("p => q, q => r |- p => r");
    app.run("another");
    student.settle();
    REQUIRE(workspace.proofs.trees().size() == 2);
    CHECK_THAT(student.selectedGoal(), Contains("⇒") && !Contains("∧") && !Contains("∨"));
}

TEST_CASE_METHOD(AtHome, "the assignment editor adds generated problems") {
    app.run("new-assignment");
    student.press("Generate…");
    student.fill("count", "2");
    student.fill("steps", "3 - 6");
    student.press("Add Them");
    student.settle();
    CHECK_THAT(student.control("problems").second.options.at(2), Contains("⊢"));
}

} // namespace espalier::test::generating
