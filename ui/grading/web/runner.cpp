// A web worker is itself ended when it hangs, so it marks in its own process.
#include "ui/grading/marking/jobs.hpp"

namespace espalier::grading {

void runJobs(const Registry& registry, const Setup& setup, const JobList& jobs,
             const Deadline& stop) {
    // The marker stays from one call to the next, with the searches that it remembers.
    static std::unique_ptr<Marker> marker;
    static std::pair<const Registry*, std::string> madeFor;
    if (std::pair wanted(&registry, packSetup(setup)); wanted != madeFor) {
        marker = std::make_unique<Marker>(registry, setup);
        madeFor = std::move(wanted);
    }
    for (std::size_t i = 0; i < jobs.count && !stop.passed(); ++i) {
        jobs.done(i, serveJob(*marker, jobs.job(i), [](const Scorecard&) {}));
    }
}

} // namespace espalier::grading
