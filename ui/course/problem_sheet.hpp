// An assignment on paper.
#pragma once

#include "ui/course/assignment.hpp"

namespace espalier::course {

struct SheetOptions {
    Symbol paper = "a4";
    bool solutions = false;
    /// For each search for a solution.
    Deadline::Seconds time = defaultOracleTime;
};

/// The bytes of a PDF file. Throws InputError.
std::string writeProblemSheet(const Registry& registry, const Assignment& assignment,
                              const SheetOptions& options,
                              const Deadline& stop = Deadline(std::chrono::hours(24)));

} // namespace espalier::course
