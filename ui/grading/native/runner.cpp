// Runs the jobs in worker processes. The other end of the conversation is in main.cpp.
#include "ui/course/plugin_sources.hpp"
#include "ui/grading/marking/jobs.hpp"
#include "ui/grading/native/pool.hpp"
#include "ui/jobs/system/system.hpp"

#include <fmt/core.h>
#include <thread>

namespace espalier::grading {
namespace {

constexpr double bytesPerMegabyte = 1U << 20U;

std::string whyUnfinished(const JobResult& result, const Setup& setup) {
    switch (result.end) {
    case JobResult::End::OutOfTime:
        return fmt::format("this submission took more than {:g} s (--timeout)", setup.seconds);
    case JobResult::End::OutOfMemory:
        return fmt::format("this submission needed more than {:g} MB (--memory)", setup.megabytes);
    default:
        return fmt::format("the checker crashed on this submission ({})", result.cause);
    }
}

} // namespace

void runJobs(const Registry& registry, const Setup& setup, const JobList& jobs,
             const Deadline& stop) {
    const std::size_t problems =
        course::readAssignment(registry, setup.assignmentText, setup.assignmentPath)
            .problems.size();
    const course::PluginSources plugins = course::sourcesOf(registry);
    const Pool pool{.program = platform::installedWorker("espalier-grader"),
                    .setup = packFields({packSetup(setup), packFields(plugins.folders),
                                         packFields(plugins.switchedOff)}),
                    .workers = setup.workers > 0
                                   ? setup.workers
                                   : std::max(1U, std::thread::hardware_concurrency()),
                    .timePerJob = Deadline::Seconds(setup.seconds),
                    .memoryPerJob = static_cast<std::size_t>(setup.megabytes * bytesPerMegabyte),
                    .stopped = [&stop] { return stop.passed(); }};
    pool.run(jobs.count, jobs.job, [&](std::size_t job, const JobResult& result) {
        Scorecard card = result.reply.empty() ? Scorecard{std::vector<Answer>(problems)}
                                              : unpackScorecard(result.reply);
        if (result.end != JobResult::End::Finished) {
            card.breakOff(result.end == JobResult::End::OutOfTime     ? Undecided::OutOfTime
                          : result.end == JobResult::End::OutOfMemory ? Undecided::OutOfMemory
                                                                      : Undecided::Crashed,
                          whyUnfinished(result, setup));
        }
        jobs.done(job, std::move(card));
    });
}

} // namespace espalier::grading
