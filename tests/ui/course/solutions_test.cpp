// The instructor's own solution: how it is read, vetted and kept from students.
#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "tests/ui/grading/classroom.hpp"
#include "ui/course/bundle.hpp"
#include "ui/course/solutions.hpp"
#include "ui/course/vetting.hpp"

namespace espalier::test::solving {
namespace {

using Catch::Contains;
using nlohmann::json;

std::string countdown(const std::string& hints) {
    return "{n >= 0} while n > 0 " + hints + " do n := n - 1 {n = 0}";
}

std::string totalCountdown(const std::string& hints) {
    return "[n >= 0] while n > 0 " + hints + " do n := n - 1 [n = 0]";
}

json findingFor(const std::string& assignment, int status) {
    const Classroom room(assignment);
    const Reply reply = run({"vet", "--json", "--timeout", "60", room.assignment()});
    INFO(reply.out << reply.err);
    REQUIRE(reply.status == status);
    return json::parse(reply.out.substr(reply.out.rfind('\n', reply.out.size() - 2) + 1));
}

std::string sheetOf(const json& problem) {
    return json{{"disable", "auto"}, {"problems", json::array({problem})}}.dump();
}

json setAs(const std::string& goal, const json& solution, json more = json::object()) {
    more["goal"] = goal;
    more["solution"] = solution;
    return more;
}

const json inForallx{{"calculus", "forallx"}};

} // namespace

TEST_CASE("vet takes a solution in each of its forms") {
    const json problem = GENERATE(values<json>({
        setAs("p && q |- q", "lk.and-l\nlk.id"),
        setAs("p && q |- q", json::array({"lk.and-l", "lk.id"})),
        setAs("p && q |- q", "espalier 1\ngoal p && q |- q\nlk.and-l\nlk.id"),
        setAs("p |- q", "countermodel 1\nvalue p true\nvalue q false", {{"task", "decide"}}),
        setAs("A -> B, A |- B", "1 | A -> B  PR\n2 | A  PR\n3 | B  ->E 1, 2", inForallx),
        setAs("B |- A -> B", "B :PR\n  A :AS\n  B :R 1\nA -> B :->I 2-3", inForallx),
        setAs(countdown(""), countdown("invariant n >= 0")),
        setAs(totalCountdown(""), totalCountdown("invariant n >= 0 variant n")),
        setAs("{x = 1} y := x; z := y {z = 1}", "{x = 1} y := x; {y = 1} z := y {z = 1}"),
    }));
    CHECK_THAT(findingFor(sheetOf(problem), 0)["message"].dump(), Contains("by its solution"));
}

TEST_CASE("vet fails a solution that is no answer, although Solve would find one") {
    const auto [problem, why] = GENERATE(table<json, std::string>({
        {setAs("p && q |- q", "lk.id"), "is wrong: step 1"},
        {setAs("p && q |- q", "lk.and-l\n?"), "is not finished"},
        {setAs("p && q |- q", "z3.valid"), "breaks the problem's rules"},
        {setAs("p && q |- q", "It is obvious."), "cannot be used"},
        {setAs("p && q |- q", "espalier 1\ngoal p |- p\nlk.id"), "not the problem's goal"},
        {setAs("p |- p", "lk.id", {{"start", "lk.weaken-l\n?"}}), "none from the given start"},
        {setAs("A -> B, A |- B", "1 | A -> B  PR\n2 | A  PR\n3 | B  &E 1", inForallx), "line 3"},
        {setAs("A & B |- B", "1 | B & A  PR\n2 | B  &E 1", inForallx), "not the problem's goal"},
        {setAs(countdown(""), countdown("invariant true")), "too weak"},
        {setAs(countdown(""), countdown("")), "may lack an invariant"},
        {setAs(countdown(""), "{n >= 0} n := 0 {n = 0}"), "not the problem's goal"},
        {setAs(totalCountdown(""), totalCountdown("invariant n >= 0")), "is not finished"},
        {setAs(countdown(""), countdown("invariant n >= 0"), {{"disable", "hoare.while"}}),
         "breaks the problem's rules"},
    }));
    CHECK_THAT(findingFor(sheetOf(problem), 1)["message"].dump(), Contains(why));
}

TEST_CASE("a solution needs no quotes") {
    const auto program = GENERATE(&countdown, &totalCountdown);
    CHECK(findingFor("problems:\n- goal: " + program("") +
                         "\n  solution: " + program("invariant n >= 0 variant n") + "\n",
                     0)["status"] == "proved");
}

TEST_CASE("vet reports a precondition that can never hold") {
    const auto warningsFor = [](const std::string& goal) {
        return findingFor(sheetOf({{"goal", goal}}), 0)["warnings"].dump();
    };
    CHECK_THAT(warningsFor("{x > 0 && x < 1} x := 1 {x = 2}"), Contains("can never hold"));
    CHECK_THAT(warningsFor("[false] x := 1 [x = 2]"), Contains("can never hold"));
    CHECK_THAT(warningsFor("{x > 0 && x < 2} x := x + 1 {x = 2}"), !Contains("can never hold"));
}

TEST_CASE("a solution reaches students only if it is public") {
    const bool isPublic = GENERATE(false, true);
    Classroom room(
        sheetOf(setAs(countdown(""), countdown("invariant n + 7 >= 7"), {{"public", isPublic}})));
    const auto holdsIt = [](const std::string& text) {
        return text.find("n + 7") != std::string::npos;
    };
    const auto oneFile = [&room](std::vector<std::string> words) {
        words.insert(words.begin(),
                     {"publish", room.assignment(), "--one-file", "-o", room.file("one.yaml")});
        REQUIRE(run(words).status == 0);
        return platform::readBytes(words[4]);
    };
    CHECK(holdsIt(oneFile({})) == isPublic);
    CHECK(holdsIt(oneFile({"--private"})));
    CHECK(holdsIt(course::writeBundle(course::bundleOf(registry(), {room.assignment()},
                                                       course::Recipient::Students))) == isPublic);
}

TEST_CASE("a variant keeps the solution for its instructor alone") {
    const Classroom room("variants: true\nproblems:\n- goal: p && q |- q # and-l does it\n"
                         "  solution: [lk.and-l, lk.id]\n");
    const std::string own = run({"variant", "--seed", "5", room.assignment()}).out;
    CHECK_THAT(findingFor(own, 0)["message"].dump(), Contains("by its solution"));
    CHECK_THAT(run({"variant", "--seed", "5", "--for-student", room.assignment()}).out,
               Contains("goal") && !Contains("and-l"));
}

TEST_CASE("what Solve finds can be kept as a solution, in any calculus") {
    const auto [calculus, goal] = GENERATE(table<std::string, std::string>({
        {"lk", "forall x. P(x) |- exists x. P(x)"},
        {"lj", "p && q |- q && p"},
        {"nd", "p || q |- q || p"},
        {"forallx", "A -> B, ~B |- ~A"},
        {"tableaux", "p && q |- q && p"},
        {"modal-k", "[](p && q) |- []p"},
        {"hoare", countdown("")},
        {"hoare-total", totalCountdown("")},
    }));
    json problem{{"calculus", calculus}, {"goal", goal}};
    const course::Assignment set = course::readAssignment(registry(), sheetOf(problem), {});
    const course::Finding found =
        course::vetProblem(registry(), set.problems[0], std::chrono::seconds(60));
    REQUIRE(found.solvable);
    problem["solution"] =
        course::solutionText(registry(), set, set.problems[0], found.answer.proofs.at(0));
    CHECK_THAT(findingFor(sheetOf(problem), 0)["message"].dump(), Contains("by its solution"));
}

} // namespace espalier::test::solving
