// Z3 looks for interrupts only now and then, forgets one that arrives just before a query, and in
// some procedures never looks. So the caller never enters Z3's search itself. It waits for a thread
// that does, and when the time or the memory is up it walks away. A second thread then keeps
// interrupting the first until that has ended.
#include "worker.hpp"
#include "espalier/thread.hpp"

#include <condition_variable>
#include <cstdlib>
#include <mutex>

namespace espalier::smt {
namespace {

constexpr std::chrono::milliseconds pollInterval{4};

/// What a job's thread shares with those who wait for it.
struct Handover {
    std::mutex mutex;
    std::condition_variable changed;
    std::shared_ptr<Context> context;
    std::optional<Failure> failure;
    bool done = false;
    bool abandoned = false;

    ~Handover() {
        context.reset();
        if (abandoned) {
            --abandonedJobs;
        }
    }
};

void work(Handover& handover, std::shared_ptr<Context> context,
          const std::function<void(Context&)>& job) {
    std::optional<Failure> failure;
    try {
        context = context ? context : Context::make();
        {
            const std::lock_guard lock(handover.mutex);
            handover.context = context;
            context->abandoned = handover.abandoned;
        }
        context->checkpoint();
        job(*context);
    } catch (...) {
        failure = Failure::ofCurrentException();
    }
    context.reset();
    const std::lock_guard lock(handover.mutex);
    handover.failure = std::move(failure);
    handover.done = true;
    handover.changed.notify_all();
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

std::optional<Failure> Worker::execute(std::function<void(Context&)> job,
                                       const Deadline& deadline) {
    if (deadline.passed()) {
        return Failure::late(deadline);
    }
    const auto handover = std::make_shared<Handover>();
    std::optional<Thread> thread;
    try {
        thread.emplace([handover, context = std::move(context_), job = std::move(job)]() mutable {
            work(*handover, std::move(context), job);
        });
    } catch (const std::system_error&) {
        return Failure{"there is not enough memory to start it"};
    }
    std::unique_lock lock(handover->mutex);
    while (!handover->changed.wait_for(lock, pollInterval, [&] { return handover->done; })) {
        const bool full = handover->context && Z3_get_estimated_alloc_size() > memoryLimit_;
        if (!full && !deadline.passed()) {
            continue;
        }
        handover->abandoned = true;
        ++abandonedJobs;
        [[maybe_unused]] static const int registered = std::atexit(awaitAbandonedJobs);
        thread->detach();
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
    lock.unlock();
    thread.reset();
    if (!handover->failure) {
        context_ = std::move(handover->context);
    }
    return handover->failure;
}

} // namespace espalier::smt
