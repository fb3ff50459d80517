#include "tests/ui/grading/classroom.hpp"

namespace espalier::test {
namespace {

constexpr const char* fitchWeek = R"(
calculus: forallx
notation: forallx
use-earlier: true
labels: {forallx.implies-e: MP}
disable: [forallx.dne]
problems:
  - {id: 1, goal: "A → B, A, C ⊢ B"}
  - {id: 2, points: 2, goal: "Fa → Ga, Fa, C ⊢ Ga ∨ C"}
  - {id: 3, points: 4, goal: "¬¬A ⊢ A"}
)";

TEST_CASE("typed lines are marked from a text file and from a platform's text box") {
    Classroom room(fitchWeek);
    room.handIn("ann.txt", "Problem 1\nA -> B :PR\nA :PR\nB :MP 1, 2\n\nProblem 2\n"
                           "Fa -> Ga :PR\nFa :PR\nC :PR\nGa :problem-1 1, 2, 3\nGa | C :vI 4\n");
    room.handIn("bob.html", "<p>1 | &not;&not;A PR</p><p>2 | | &not;A AS</p>"
                            "<p>3 | | &perp; &not;E 1, 2</p><p>4 | A IP 2-3</p>");
    room.handIn("cat.txt", "1 | ¬¬A   PR\n2 | A   DNE 1\n");
    room.handIn("dan.txt", "1 | A → B   PR\n2 | A   PR\n3 | B   PR\n4 | B   R 3\n");
    room.handIn("eve.txt", "1 | A → B   PR\n2 | A   PR\n3 | C   R 2\n4 | B   MP 1, 2\n");
    const nlohmann::json marks = room.marks();
    CAPTURE(marks.dump());
    CHECK(marks["ann"]["score"] == 3);
    CHECK(marks["bob"]["score"] == 4);
    for (const char* student : {"cat", "dan", "eve"}) {
        CHECK(marks[student]["score"] == 0);
    }
    CHECK_THAT(marks["eve"].dump(), Catch::Contains("line 3: R repeats a line exactly"));
}

} // namespace
} // namespace espalier::test
