// Stands in for plugins/z3/worker.cpp. With no second thread to watch the clock, the job runs on
// the caller's, and z3/load.ts calls watchZ3 from inside Z3's work many times a second. A procedure
// of Z3 that ignores the interrupt is ended with its whole web worker.
#include "../worker.hpp"

namespace espalier::smt {
namespace {

struct RunningJob {
    Context& context;
    const Deadline& deadline;
    std::size_t memoryLimit;
    std::optional<Failure> stopped;
};

RunningJob* runningJob = nullptr;

} // namespace

/// `available` is the memory that the browser could give to Z3.
extern "C" [[gnu::used]] void watchZ3(std::size_t available) {
    if (runningJob == nullptr) {
        return;
    }
    RunningJob& job = *runningJob;
    const std::size_t limit = std::min(job.memoryLimit, available / 2);
    if (!job.stopped && job.deadline.passed()) {
        job.stopped = Failure::late(job.deadline);
    } else if (!job.stopped && Z3_get_estimated_alloc_size() > limit) {
        job.stopped = Failure::atMemoryLimit(limit);
    }
    if (job.stopped) {
        job.context.abandoned = true;
        Z3_interrupt(job.context.z3);
    }
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the version with threads keeps the job.
std::optional<Failure> Worker::execute(std::function<void(Context&)> job,
                                       const Deadline& deadline) {
    if (deadline.passed()) {
        return Failure::late(deadline);
    }
    std::shared_ptr<Context> context = context_ ? std::move(context_) : Context::make();
    RunningJob running{*context, deadline, memoryLimit_};
    std::optional<Failure> failure;
    runningJob = &running;
    try {
        job(*context);
    } catch (...) {
        failure = Failure::ofCurrentException();
    }
    runningJob = nullptr;
    if (running.stopped || failure) {
        return running.stopped ? running.stopped : failure;
    }
    context_ = std::move(context);
    return {};
}

} // namespace espalier::smt
