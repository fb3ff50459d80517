// Marking as jobs in bytes, so that another process or a web worker can do it.
#pragma once

#include "ui/grading/marking/marker.hpp"

namespace espalier::grading {

std::string packSetup(const Setup& setup);
Setup unpackSetup(std::string_view packed);

std::string submissionJob(const std::vector<Upload>& uploads);
std::string modelAnswerJob(std::size_t problem);
Scorecard serveJob(Marker& marker, std::string_view job, const Marker::Report& report);

struct JobList {
    std::size_t count = 0;
    /// Called only when its turn comes, so that a class is never in memory all at once.
    std::function<std::string(std::size_t)> job;
    /// Called once for each job, in any order.
    std::function<void(std::size_t, Scorecard)> done;
};

/// In worker processes, or in a browser right here. Returns early once `stop` has passed. Throws
/// InputError.
void runJobs(const Registry& registry, const Setup& setup, const JobList& jobs,
             const Deadline& stop = Deadline(std::chrono::hours(24 * 365)));

} // namespace espalier::grading
