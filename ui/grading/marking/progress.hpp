// How far an unfinished proof has come, measured by the steps that the proof search still needs.
#pragma once

#include "ui/course/assignment.hpp"

#include <unordered_map>

namespace espalier::grading {

struct Progress {
    /// The steps that the search needs from the problem's start; 0 if it finds no proof.
    int needed = 0;
    /// How many of those the student has saved it. Always fewer than `needed`.
    int saved = 0;
    /// The first step that made a provable goal unprovable.
    std::optional<NodeId> lostAt;
    /// In a proof that has an outline: its first false condition, and what failed there.
    std::optional<NodeId> falseCondition;
    std::vector<std::string> whatFailed;
    bool goalIsFalse = false;
    /// A search ran out of time, so a faster machine might measure more.
    bool timedOut = false;
};

/// For one problem. It remembers its searches, since a class meets the same goals again and again.
class ProgressMeter {
public:
    ProgressMeter(const Registry& registry, const course::Problem& problem)
        : registry_(registry), problem_(problem) {}

    Progress measure(const Proof& proof, const Verdicts& verdicts, const Deadline& deadline);

private:
    struct Search {
        Outcome::Status status = Outcome::Status::Unknown;
        int steps = 0;
        bool timedOut = false;
        std::optional<Countermodel> countermodel;

        [[nodiscard]] bool deadEnd() const {
            return status == Outcome::Status::Refuted || status == Outcome::Status::Unprovable;
        }
    };

    struct Identical {
        bool operator()(Expr a, Expr b) const { return a.identical(b); }
    };

    /// What one measurement has found so far.
    struct Walk {
        const Verdicts& verdicts;
        const Deadline& deadline;
        /// Equal goals share a search, so that shuffling a goal cannot make it seem nearer.
        std::unordered_map<Expr, Search> searches;
        Progress progress;
    };

    Search searchFrom(const Proof& proof, NodeId node, const Deadline& deadline);
    std::unordered_map<NodeId, Search> searchOpenGoals(const Proof& proof, Walk& walk);
    /// None if the search can finish it from no point.
    std::optional<int> stepsLeft(const Proof& proof, Walk& walk);
    void findFalseCondition(const Proof& proof, Walk& walk);

    const Registry& registry_;
    const course::Problem& problem_;
    /// By the very same goal, so that no mark depends on who was marked first.
    std::unordered_map<Expr, Search, std::hash<Expr>, Identical> remembered_;
};

} // namespace espalier::grading
