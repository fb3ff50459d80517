// Work on a goal that is no problem's: which problem it may be meant for, and how it differs.
#pragma once

#include "ui/course/assignment.hpp"

namespace espalier::grading {

struct Likeness {
    std::size_t problem = 0;
    /// The share of their words and signs that the two goals have in common, from 0 to 1.
    double share = 0;
};

Likeness nearestProblem(const course::Assignment& assignment, const Proof& proof);

/// Words that can follow a file's name.
std::string describeDifference(const course::Problem& problem, const Proof& proof);

} // namespace espalier::grading
