#include "ui/grading/native/pool.hpp"

#include "espalier/deadline.hpp"
#include "ui/jobs/system/process.hpp"

#include <list>

namespace espalier::grading {
namespace {

/// How often the limits are looked at. Memory is watched from outside rather than capped, because
/// a failed allocation can surface as any error, and sanitizers need their address space.
constexpr std::chrono::milliseconds watchInterval{20};
constexpr Deadline::Seconds timeToStart{120};
/// Interned expressions are never freed, so a worker that has grown by this much is replaced.
constexpr std::size_t growthBeforeRetiring = std::size_t{256} << 20U;

class Worker {
public:
    explicit Worker(const Pool& pool) : pool_(pool), process_(pool.program) {
        process_.channel().send(pool.setup);
    }

    platform::Channel& channel() { return process_.channel(); }
    /// None until it is ready.
    [[nodiscard]] std::optional<std::size_t> job() const { return job_; }

    /// False if it should be replaced instead.
    bool begin(std::size_t job, const std::function<std::string(std::size_t)>& message) {
        memoryBeforeJob_ = process_.memory();
        memoryWhenReady_ = job_ ? memoryWhenReady_ : memoryBeforeJob_;
        if (parting_ || memoryBeforeJob_ > memoryWhenReady_ + growthBeforeRetiring) {
            return false;
        }
        job_ = job;
        result_ = {};
        channel().send(message(job));
        deadline_ = Deadline(pool_.timePerJob);
        return true;
    }

    /// The result of the job, or of starting, once there is one.
    std::optional<JobResult> poll() {
        while (const std::optional<std::string> reply = channel().poll()) {
            result_.reply = reply->substr(1);
            parting_ = reply->front() == partingReply;
            if (reply->front() != interimReply) {
                return std::move(result_);
            }
        }
        if (channel().closed()) {
            result_.end = JobResult::End::Crashed;
        } else if (deadline_.passed()) {
            result_.end = JobResult::End::OutOfTime;
        } else if (job_ && outgrewLimit()) {
            result_.end = JobResult::End::OutOfMemory;
        } else {
            return std::nullopt;
        }
        result_.cause = process_.stop();
        return std::move(result_);
    }

private:
    bool outgrewLimit() {
        if (!nextLook_.passed()) {
            return false;
        }
        nextLook_ = Deadline(watchInterval / 2);
        return process_.memory() > memoryBeforeJob_ + pool_.memoryPerJob;
    }

    const Pool& pool_;
    platform::ChildProcess process_;
    std::optional<std::size_t> job_;
    JobResult result_;
    bool parting_ = false;
    Deadline deadline_{timeToStart};
    Deadline nextLook_{watchInterval / 2};
    std::size_t memoryWhenReady_ = 0;
    std::size_t memoryBeforeJob_ = 0;
};

} // namespace

void Pool::run(std::size_t jobs, const std::function<std::string(std::size_t)>& message,
               const std::function<void(std::size_t, const JobResult&)>& finished) const {
    std::list<Worker> running;
    std::size_t begun = 0;
    for (std::size_t done = 0; done < jobs && !stopped();) {
        while (begun < jobs && running.size() < std::min(workers, jobs - done)) {
            running.emplace_back(*this);
        }
        std::vector<const platform::Channel*> channels;
        for (Worker& worker : running) {
            channels.push_back(&worker.channel());
        }
        platform::Channel::waitForAny(channels, watchInterval);

        for (auto worker = running.begin(); worker != running.end();) {
            const std::optional<JobResult> result = worker->poll();
            if (!result) {
                ++worker;
                continue;
            }
            const bool alive = result->end == JobResult::End::Finished;
            const std::optional<std::size_t> job = worker->job();
            if (!job && !alive) {
                throw InputError("did not start: " + result->cause, {program.string()});
            }
            if (alive && begun < jobs && worker->begin(begun, message)) {
                ++begun;
                ++worker;
            } else {
                worker = running.erase(worker);
            }
            if (job) {
                ++done;
                finished(*job, *result);
            }
        }
    }
}

} // namespace espalier::grading
