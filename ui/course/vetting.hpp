// Tries to solve a problem as a student would have to: from its start, by its rules.
#pragma once

#include "ui/course/marks.hpp"

namespace espalier::course {

struct Finding {
    Outcome::Status status = Outcome::Status::Unknown;
    /// `answer` earns the problem's points.
    bool solvable = false;
    /// A proof, a countermodel, or as far as the search came.
    Entry answer;
    std::string message;
    /// What the instructor may not have meant.
    std::vector<std::string> warnings;
};

/// Runs the proof search at `hole`, even where `policy` keeps it from students. Throws InputError
/// if no tactic searches.
Outcome searchAt(const Registry& registry, const Proof& proof, NodeId hole, Policy policy,
                 const Deadline& deadline);

/// Runs up to three searches, each for at most `time`. Throws InputError if no tactic searches.
Finding vetProblem(const Registry& registry, const Problem& problem, Deadline::Seconds time,
                   const Deadline& stop = Deadline(std::chrono::hours(24)));

} // namespace espalier::course
