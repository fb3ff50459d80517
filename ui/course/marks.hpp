// What a piece of work earns. The window and `grade` both take it from here.
#pragma once

#include "espalier/assessment.hpp"
#include "ui/course/assignment.hpp"

namespace espalier::course {

struct Mark {
    /// None where nothing was handed in.
    std::optional<Status> status;
    /// The answer does all that the problem asks, even if that is worth no points.
    bool solved = false;
    /// All of the problem's points or none, unless grading adds partial credit.
    double score = 0;
    /// The zero may not be the student's fault, so a person should look.
    bool review = false;
    std::string message;

    /// The status by name, or "missing".
    [[nodiscard]] std::string_view statusWord() const;
    /// Of two answers to one problem, whether this is the one to count.
    [[nodiscard]] bool betterThan(const Mark& other) const;
};

/// `assessment` is that of `entry` under `problem.policy`. An entry with another goal or calculus
/// is no answer, and one that gives the goal another meaning earns nothing until it is `restated`.
Mark markAnswer(const Problem& problem, const Entry& entry, const Assessment& assessment);

/// For a problem that is answered in text. If its plugin fails, the status is Unverified.
Mark markAnswer(const Problem& problem, const std::string& answer, const Deadline& deadline);
/// What the student is told at once in place of that mark, if anything.
std::optional<Mark> previewAnswer(const Problem& problem, const std::string& answer);

} // namespace espalier::course
