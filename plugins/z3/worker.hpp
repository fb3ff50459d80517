#pragma once

#include "espalier/deadline.hpp"
#include "espalier/moves.hpp"

#include <z3++.h>

#include <atomic>

namespace espalier::smt {

/// What a job works with.
struct Context {
    z3::context z3;
    /// A solver that is kept, empty, from one job to the next.
    std::optional<z3::solver> kept;
    std::atomic<bool> abandoned = false;

    /// Throws std::bad_alloc.
    static std::shared_ptr<Context> make();
    /// Ends the job, by an exception, if nobody waits for it any more.
    void checkpoint() const;
};

/// Why a job gave no result, in words that can follow "Z3 gave no answer:".
struct Failure {
    std::string reason;

    static Failure ofCurrentException();
    static Failure late(const Deadline& deadline);
    static Failure atMemoryLimit(std::size_t limit);
};

/// For all of Z3's work in this process together.
inline constexpr std::size_t defaultMemoryLimit = std::size_t{1} << 30U;

/// The jobs that were left behind and have not yet ended.
inline std::atomic<int> abandonedJobs = 0;
/// Such a job reads the host and static objects until it notices, so this must be called before
/// those go. One that takes longer than this waits is inside Z3, and will read neither again.
void awaitAbandonedJobs();

/// Runs one job after another in a Z3 context, on a thread that can be left behind. The
/// browser has no threads, and replaces worker.cpp with ui/web/native/z3_worker.cpp.
class Worker {
public:
    explicit Worker(std::size_t memoryLimit) : memoryLimit_(memoryLimit) {}

    /// Returns by the deadline, whatever the job does. The job may outlive the call, so it must own
    /// all that it uses. After a failure the next job gets a new context.
    template <class Job> auto run(Job job, const Deadline& deadline) {
        using Result = std::invoke_result_t<Job, Context&>;
        const auto result = std::make_shared<Result>();
        std::optional<Failure> failure = execute(
            [result, job = std::move(job)](Context& context) { *result = job(context); }, deadline);
        using Either = std::variant<Result, Failure>;
        return failure ? Either(std::move(*failure)) : Either(std::move(*result));
    }

private:
    class Runner;

    std::optional<Failure> execute(std::function<void(Context&)> job, const Deadline& deadline);

    std::size_t memoryLimit_;
    std::shared_ptr<Context> context_;
    /// It is kept, since starting a thread takes as long as a usual question.
    std::shared_ptr<Runner> runner_;
};

} // namespace espalier::smt
