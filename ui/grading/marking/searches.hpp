// What Solve finds out about the goals that a class meets in one problem.
#pragma once

#include "ui/course/assignment.hpp"
#include "ui/course/variants/renaming.hpp"

#include <unordered_map>

namespace espalier::grading {

struct Search {
    enum class Result : std::uint8_t { Provable, DeadEnd, GaveUp, OutOfTime };

    Result result = Result::GaveUp;
    /// Of the proof that was found. Only for a goal that has no commands is this the same in every
    /// run.
    int steps = 0;
    std::optional<Countermodel> countermodel;

    [[nodiscard]] bool provable() const { return result == Result::Provable; }
    [[nodiscard]] bool deadEnd() const { return result == Result::DeadEnd; }
};

/// The parts of `goal` that have the sort which its calculus names under `search: {measure: …}`.
int countCommands(const Calculus& calculus, Expr goal);

/// It remembers its searches, since a class meets the same goals again and again.
class Searches {
public:
    /// Each search may take `time` of the process's own.
    Searches(const Registry& registry, const course::Problem& problem, Deadline::Seconds time)
        : registry_(registry), problem_(problem), time_(time) {}
    /// For a variant. Its goals are renamed and searched in `written`, so the class still shares
    /// each search, and the same steps earn the same in every variant.
    Searches(Searches& written, const course::Problem& variant, course::Renaming renaming)
        : registry_(written.registry_), problem_(variant), time_(written.time_), written_(&written),
          renaming_(std::move(renaming)) {}

    [[nodiscard]] const Registry& registry() const { return registry_; }
    [[nodiscard]] const course::Problem& problem() const { return problem_; }
    /// What stands above `node` plays no part. It gives up on a goal that has an unknown.
    Search at(const Proof& proof, NodeId node, const Deadline& deadline);
    /// A right proof of the problem: its solution, or else Solve's. Null if none is found.
    const Proof* reference(const Deadline& deadline);

private:
    struct Identical {
        bool operator()(Expr a, Expr b) const { return a.identical(b); }
    };
    /// By the very same goal, so that no mark depends on who was marked first.
    using Found = std::unordered_map<Expr, Search, std::hash<Expr>, Identical>;

    /// A proof in a variant, renamed. Each of its nodes has the goal that it had, and its new
    /// number.
    struct Renamed {
        const Proof* from = nullptr;
        std::optional<Proof> proof;
        std::unordered_map<NodeId, std::pair<Expr, NodeId>> nodes;
    };

    Search asWritten(const Proof& proof, NodeId node, const Deadline& deadline);
    /// False if it is still not known whether the problem's solution is right.
    bool checkSolution(const Deadline& deadline);
    Search run(const Proof& proof, NodeId node, const Deadline& deadline) const;
    [[nodiscard]] Outcome solveAsSolutionDoes(const Proof& proof, NodeId node,
                                              const Deadline& deadline) const;

    const Registry& registry_;
    const course::Problem& problem_;
    Deadline::Seconds time_;
    // Solve reads a program's hints in one way at the root, and in another above it.
    Found atRoot_;
    Found aboveRoot_;
    bool solutionChecked_ = false;
    /// It took longer than one search may, so there is no use in trying again.
    bool solutionInDoubt_ = false;
    /// Absent unless it is right.
    std::optional<Proof> solution_;
    /// The steps that it takes for each of its goals.
    std::unordered_map<Expr, int> stepsOfSolution_;
    bool solveTried_ = false;
    std::optional<Proof> ofSolve_;
    /// Null unless the problem is a variant.
    Searches* written_ = nullptr;
    course::Renaming renaming_;
    Renamed last_;
    std::optional<Proof> renamedReference_;
};

} // namespace espalier::grading
