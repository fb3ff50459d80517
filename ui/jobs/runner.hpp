// Slow work as a request and a reply, so that a thread, a process or a web worker can do it.
#pragma once

#include "espalier/plugin.hpp"
#include "espalier/registry.hpp"
#include "ui/jobs/message.hpp"

#include <map>

namespace espalier::jobs {

/// Why a job has no reply.
struct Failure {
    enum class Cause : std::uint8_t {
        OutOfTime,
        OutOfMemory,
        /// The worker died, or the work threw an exception.
        Crashed,
        /// No worker could be started or fetched.
        NoWorker,
    };

    Cause cause = Cause::Crashed;
    std::string message;
};

enum class Lane : std::uint8_t {
    Background,
    /// The user is waiting for it, so it does not queue behind the others.
    Urgent,
    /// Work on other people's files, whose hanging or crashing must cost nothing else.
    Isolated,
};

struct Job {
    std::shared_ptr<const Registry> registry;
    Message request;
    /// The work keeps to this by itself. A runner that can end it does so soon after.
    Deadline::Seconds limit{};
    Lane lane = Lane::Background;
    std::function<void(Message)> onReply;
    std::function<void(const Failure&)> onFailure;
    /// It may miss some of the news, but hears the latest before a failure.
    std::function<void(const std::string&)> onProgress = [](const std::string&) {};
};

/// Calls a job's handlers on the thread that started it, never from inside `start`, and never after
/// `cancel`. Every other job gets one reply or one failure.
class JobRunner {
public:
    JobRunner() = default;
    JobRunner(const JobRunner&) = delete;
    JobRunner& operator=(const JobRunner&) = delete;
    virtual ~JobRunner() = default;

    /// Returns a number above 0.
    int start(Job job);
    /// Does nothing if that job is not running.
    void cancel(int job);
    void cancelAll();
    [[nodiscard]] bool busy() const { return !running_.empty(); }
    /// Calls the handlers of what has happened meanwhile. A front end calls it at every tick.
    virtual void deliver() {}

    // Where a runner hands in what it hears. All three pass over a job that is not running.
    void progress(int job, const std::string& news);
    void reply(int job, Message message);
    void fail(int job, const Failure& failure);

private:
    /// It may take the job's request.
    virtual void launch(int number, Job& job) = 0;
    virtual void abandon(int job) = 0;

    std::map<int, Job> running_;
    int started_ = 0;
};

} // namespace espalier::jobs
