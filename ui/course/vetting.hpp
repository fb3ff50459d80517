// Tries to solve a problem as a student would have to: from its start, by its rules.
#pragma once

#include "espalier/answers.hpp"
#include "ui/course/marks.hpp"

namespace espalier::course {

struct Finding {
    enum class Result : std::uint8_t {
        Proved,
        Refuted,
        Unprovable,
        Unknown,
        /// Its goal has two readings.
        Ambiguous,
        /// It is answered in text.
        Answerable,
        /// Its keys do not fit together, or its solution is wrong.
        Faulty,
    };

    Result result = Result::Unknown;
    /// It can be solved as it is set.
    bool solvable = false;
    /// A proof, a countermodel, a text, or as far as the search came.
    Work answer;
    std::string message;
    /// What the instructor may not have meant.
    std::vector<std::string> warnings;
    /// That one of them which says that the goal holds for no good reason; may be empty.
    std::string vacuity;

    /// It is known to be unfit to hand out.
    [[nodiscard]] bool fails() const { return !solvable && result != Result::Unknown; }
};

/// As JSON and the command line spell it.
std::string_view resultName(Finding::Result result);

/// Runs the proof search at `hole`, even where `policy` keeps it from students. Throws InputError
/// if no tactic searches.
Outcome searchAt(const Registry& registry, const Proof& proof, NodeId hole, Policy policy,
                 const Deadline& deadline);

/// Checks the problem's `solution`, which it must have, under its rules. Each question to an oracle
/// takes at most `time`.
Finding vetSolution(const Registry& registry, const Problem& problem, Deadline::Seconds time,
                    const Deadline& stop);

/// Checks its solution, or else runs up to three searches, each for at most `time`. Throws
/// InputError if no tactic searches.
Finding vetProblem(const Registry& registry, const Problem& problem, Deadline::Seconds time,
                   const Deadline& stop = Deadline(std::chrono::hours(24)));

} // namespace espalier::course
