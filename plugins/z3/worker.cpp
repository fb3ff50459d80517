// Z3 looks for interrupts only now and then, forgets one that arrives just before a query, and in
// some procedures never looks. So the caller never enters Z3's search itself. It waits for a thread
// that does, and when the time or the memory is up it walks away. A second thread then keeps
// interrupting the first until that has ended.
#include "worker.hpp"
#include "espalier/thread.hpp"

#include <condition_variable>
#include <cstdlib>
#include <mutex>
#include <utility>

namespace espalier::smt {
namespace {

constexpr std::chrono::milliseconds pollInterval{4};

/// What a worker's thread shares with those who wait for it.
struct Handover {
    std::mutex mutex;
    std::condition_variable changed;
    /// The next job, until the thread takes it.
    std::function<void(Context&)> job;
    std::shared_ptr<Context> context;
    std::optional<Failure> failure;
    bool done = false;
    /// No further job will come.
    bool closed = false;
    bool abandoned = false;

    ~Handover() {
        context.reset();
        if (abandoned) {
            --abandonedJobs;
        }
    }
};

std::optional<Failure> work(Handover& handover, std::shared_ptr<Context> context,
                            const std::function<void(Context&)>& job) {
    try {
        if (!context) {
            context = Context::make();
        }
        {
            const std::lock_guard lock(handover.mutex);
            handover.context = context;
            context->abandoned = handover.abandoned;
        }
        context->checkpoint();
        job(*context);
    } catch (...) {
        return Failure::ofCurrentException();
    }
    return std::nullopt;
}

void workUntilClosed(Handover& handover) {
    for (;;) {
        std::unique_lock lock(handover.mutex);
        handover.changed.wait(lock, [&handover] { return handover.job || handover.closed; });
        std::function<void(Context&)> job = std::exchange(handover.job, nullptr);
        if (!job) {
            return;
        }
        std::shared_ptr<Context> context = std::move(handover.context);
        lock.unlock();
        std::optional<Failure> failure = work(handover, std::move(context), job);
        job = nullptr;
        lock.lock();
        handover.failure = std::move(failure);
        handover.done = true;
        lock.unlock();
        handover.changed.notify_all();
    }
}

void interruptUntilDone(Handover& handover) {
    std::unique_lock lock(handover.mutex);
    while (!handover.done) {
        if (handover.context) {
            handover.context->abandoned = true;
            Z3_interrupt(handover.context->z3);
        }
        handover.changed.wait_for(lock, pollInterval);
    }
}

} // namespace

class Worker::Runner {
public:
    Runner() : thread([shared = handover] { workUntilClosed(*shared); }) {}
    Runner(const Runner&) = delete;
    Runner& operator=(const Runner&) = delete;
    ~Runner() {
        const std::lock_guard lock(handover->mutex);
        handover->closed = true;
        handover->changed.notify_all();
    }

    std::shared_ptr<Handover> handover = std::make_shared<Handover>();
    Thread thread;
};

std::optional<Failure> Worker::execute(std::function<void(Context&)> job,
                                       const Deadline& deadline) {
    if (deadline.passed()) {
        return Failure::late(deadline);
    }
    std::shared_ptr<Runner> runner;
    try {
        runner = runner_ ? std::move(runner_) : std::make_shared<Runner>();
    } catch (const std::system_error&) {
        return Failure{"there is not enough memory to start it"};
    }
    const std::shared_ptr<Handover> handover = runner->handover;
    std::unique_lock lock(handover->mutex);
    handover->job = std::move(job);
    handover->context = std::move(context_);
    handover->done = false;
    handover->changed.notify_all();
    while (!handover->changed.wait_for(lock, pollInterval, [&] { return handover->done; })) {
        const bool full = handover->context && Z3_get_estimated_alloc_size() > memoryLimit_;
        if (!full && !deadline.passed()) {
            continue;
        }
        handover->abandoned = true;
        ++abandonedJobs;
        [[maybe_unused]] static const int registered = std::atexit(awaitAbandonedJobs);
        runner->thread.detach();
        try {
            Thread([handover] { interruptUntilDone(*handover); }).detach();
        } catch (const std::system_error&) {
            if (handover->context) {
                handover->context->abandoned = true;
                Z3_interrupt(handover->context->z3);
            }
        }
        return full ? Failure::atMemoryLimit(memoryLimit_) : Failure::late(deadline);
    }
    if (!handover->failure) {
        context_ = std::move(handover->context);
        runner_ = std::move(runner);
    }
    return handover->failure;
}

} // namespace espalier::smt
