// What holds of partial credit in every calculus, tried on random parts of right proofs.
#include "espalier/proof_file.hpp"
#include "tests/support/support.hpp"
#include "ui/course/vetting.hpp"
#include "ui/grading/marking/marker.hpp"

#include <algorithm>
#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <random>

namespace espalier::test::credit {

class Problem {
public:
    Problem(const std::string& calculus, const std::string& goal)
        : setup_{fmt::format("partial: true\nproblems: [{{points: 100, calculus: {}, goal: '{}'}}]",
                             calculus, goal),
                 {},
                 false,
                 false,
                 600},
          assignment_(course::readAssignment(registry(), setup_.assignmentText)),
          marker_(registry(), setup_) {}

    [[nodiscard]] Proof solution() const {
        const course::Finding found =
            course::vetProblem(registry(), assignment_.problems[0], std::chrono::minutes(5));
        REQUIRE(found.solvable);
        return found.answer.proofs.at(0).proof;
    }

    double scoreOf(const Proof& proof) { return scoreBy(marker_, proof); }
    /// By a marker that has seen nobody else's work.
    [[nodiscard]] double freshScoreOf(const Proof& proof) const {
        grading::Marker fresh(registry(), setup_);
        return scoreBy(fresh, proof);
    }

private:
    static double scoreBy(grading::Marker& marker, const Proof& proof) {
        const std::string text = writeProofFile(Document{{proof}});
        const grading::Answer answer =
            marker.mark({{"work.proof", text}}, [](const grading::Scorecard&) {}).answers.at(0);
        INFO(text << answer.explanation);
        REQUIRE_FALSE(answer.undecided);
        return answer.mark.score;
    }

    grading::Setup setup_;
    course::Assignment assignment_;
    grading::Marker marker_;
};

template <class Items> auto oneOf(const Items& items, std::mt19937& random) {
    return items[random() % items.size()];
}

/// From the bare goal to `proof`, one step at a time in a random order.
std::vector<Proof> stagesOf(Proof proof, std::mt19937& random) {
    std::vector<Proof> stages{proof};
    while (!proof.isHole(Proof::root)) {
        std::vector<NodeId> last = proof.nodes();
        std::erase_if(last, [&proof](NodeId node) {
            return proof.isHole(node) || proof.holes(node).size() + 1 != proof.nodes(node).size();
        });
        proof.unapply(oneOf(last, random));
        stages.insert(stages.begin(), proof);
    }
    return stages;
}

TEST_CASE("credit never falls as a right proof grows, whoever was marked before") {
    const auto [calculus, goal] = GENERATE(table<std::string, std::string>(
        {{"lk", "p || (q && r) |- (p || q) && (p || r)"},
         {"lk", "exists x. forall y. R(x, y) |- forall y. exists x. R(x, y)"},
         {"lk-gentzen", "p && q |- q && p"},
         {"lj", "p => q, q => r |- !r => !p"},
         {"nd", "p || q, p => r, q => r |- r && (q || p)"},
         {"tableaux", "p => q, !q |- !p && (r => r)"},
         {"hoare", "{x > 0} y := x; if y > 5 then z := y else z := 1 {z > 0}"}}));
    INFO(calculus << ": " << goal);
    Problem problem(calculus, goal);
    const Proof solution = problem.solution();
    std::mt19937 random(20);
    for (int round = 0; round < 4; ++round) {
        const std::vector<Proof> stages = stagesOf(solution, random);
        std::vector<double> scores;
        scores.reserve(stages.size());
        for (const Proof& stage : stages) {
            scores.push_back(problem.scoreOf(stage));
        }
        CAPTURE(scores);
        CHECK(std::is_sorted(scores.begin(), scores.end()));
        CHECK(scores.front() == 0);
        CHECK(scores.back() == 100);
        CHECK(scores.end()[-2] >= 60);
        CHECK(scores.end()[-2] < 100);
        const std::size_t any = random() % stages.size();
        CHECK(problem.freshScoreOf(stages[any]) == scores[any]);
    }
}

/// Puts the lines of `junk` in the place of a random hole. In them, GOAL is the hole's conclusion.
Proof padded(const Proof& proof, const std::string& junk, std::mt19937& random) {
    const NodeId hole = oneOf(proof.holes(), random);
    const Notation& notation = proof.calculus().notation;
    std::string steps = junk;
    if (const std::size_t at = steps.find("GOAL"); at != std::string::npos) {
        steps.replace(at, 4, notation.print(formulasOf(proof.goal(hole)).back()));
    }
    Proof longer = proof;
    const Plan plan = replay(notation.print(proof.goal(hole)), steps, proof.calculus().id).plan();
    REQUIRE_FALSE(longer.graft(hole, plan));
    return longer;
}

TEST_CASE("padding, idle cuts and unknowns earn nothing, and cost nothing") {
    struct Case {
        std::string calculus;
        std::string goal;
        std::vector<std::string> junk;
    };
    const Case each =
        GENERATE(Case{"lk",
                      "p || (q && r) |- (p || q) && (p || r)",
                      {"lk.contract-l @1\n?", "lk.contract-l @1\nlk.weaken-l @1\n?",
                       "lk.cut A=\"GOAL\"\n?\nlk.id", "lk.cut A=\"s\"\n?\n?",
                       "lk.cut A=\"true\"\nlk.true-r\n?", "lk.cut A=\"false\"\n?\nlk.false-l"}},
                 Case{"nd",
                      "p || q, p => r, q => r |- r && (q || p)",
                      {"nd.and-e1 B=\"s => s\"\nnd.and-i\n?\n?", "nd.implies-e A=\"GOAL\"\n?\n?",
                       "nd.iff-e1 A=\"s\"\n?\n?"}});
    Problem problem(each.calculus, each.goal);
    std::mt19937 random(21);
    std::vector<Proof> stages = stagesOf(problem.solution(), random);
    stages.pop_back();
    for (int round = 0; round < 30; ++round) {
        Proof proof = oneOf(stages, random);
        const double plain = problem.scoreOf(proof);
        for (auto left = 1 + random() % 3; left > 0; --left) {
            proof = padded(proof, oneOf(each.junk, random), random);
        }
        INFO(writeProofFile(Document{{proof}}));
        CHECK(problem.scoreOf(proof) == plain);
    }
}

TEST_CASE("a step that brings in an unknown earns nothing until all above it is finished") {
    const std::string hard = "(p <=> q) <=> r |- p <=> (q <=> r)";
    CHECK(Problem("nd", hard).scoreOf(replay(hard, "nd.iff-e1 A=_M", "nd")) == 0);
    CHECK(Problem("lk", hard).scoreOf(replay(hard, "lk.cut A=_M", "lk")) == 0);

    const std::string goal = "|- exists x. (P(x) => P(x))";
    Problem problem("lk", goal);
    CHECK(problem.scoreOf(replay(goal, "lk.exists-r t=_t\nlk.implies-r\n?")) == 0);
    CHECK(problem.scoreOf(replay(goal, "lk.exists-r t=_t\nlk.implies-r\nlk.id")) == 66.66);
}

TEST_CASE("a program's proof earns by its commands, and only for assertions that hold") {
    const std::string goal = "{x = 1} y := x; z := y {z = 1}";
    Problem problem("hoare", goal);
    const auto score = [&](const std::string& steps) {
        return problem.scoreOf(replay(goal, steps));
    };
    CHECK(score("hoare.cons-pre P'=\"x = 1\"\nz3.valid\n?") == 0);
    CHECK(score("hoare.seq M=\"y = 1\"\n?\n?") == 33.33);
    CHECK(score("hoare.seq M=\"y = 1\"\n?\nhoare.assign") == 66.66);
    CHECK(
        score(
            "hoare.seq M=\"y = 1\"\nhoare.cons-pre P'=\"x = 1\"\n?\nhoare.assign\nhoare.assign") ==
        83.33);
    CHECK(score("hoare.seq M=\"false\"\n?\nhoare.cons-pre P'=\"y = 1\"\nz3.valid\nhoare.assign") ==
          0);
}

} // namespace espalier::test::credit
