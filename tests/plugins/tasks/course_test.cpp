#include "tests/plugins/tasks/posed.hpp"
#include "ui/course/course_folder.hpp"

namespace espalier::test::first_course {

TEST_CASE("the first course uses every task, and each problem can be answered as it is set") {
    const std::vector<std::filesystem::path> weeks =
        course::assignmentsIn(sourceFolder() / "examples" / "first-course");
    REQUIRE(weeks.size() == 10);
    CHECK(weeks[1].filename() == "week2.yaml");
    std::set<std::string> tasks;
    for (const std::filesystem::path& week : weeks) {
        for (const course::Problem& problem : course::openAssignment(registry(), week).problems) {
            const course::Finding finding =
                course::vetProblem(registry(), problem, std::chrono::minutes(1));
            INFO(week.filename().string() << ", " << problem.id << ": " << finding.message);
            CHECK(finding.solvable);
            CHECK(finding.warnings.empty());
            tasks.insert(problem.task);
        }
    }
    CHECK(tasks.size() == exercisesOf(registry()).size());
    CHECK_THAT(course::writeBundle(course::bundleOf(registry(), weeks)),
               Contains("Neither the ferry") && !Contains("¬(F ∨ B)") &&
                   !Contains("rules are sound"));
}

} // namespace espalier::test::first_course
