// Runs jobs on this machine: isolated ones in worker processes, and the others on threads.
#pragma once

#include "espalier/thread.hpp"
#include "ui/jobs/server.hpp"

#include <condition_variable>
#include <deque>
#include <list>
#include <mutex>

namespace espalier::jobs {

struct ProcessLimits {
    /// There is at most one on each core, which 0 asks for.
    std::size_t count = 0;
    /// By how much one job may make its worker grow.
    double megabytes = 1024;
};

class LocalRunner final : public JobRunner {
public:
    /// `serve` does the jobs that are not isolated.
    explicit LocalRunner(Serve serve, ProcessLimits limits = {});
    /// Waits for the threads, whose jobs are cancelled.
    ~LocalRunner() override;

    void deliver() override;
    /// Delivers until no job is left.
    void finish();

private:
    /// What a job shares with its thread.
    struct Work {
        int number = 0;
        Message request;
        Deadline::Seconds limit{};
        Context context;
    };

    struct Queue {
        std::deque<Work> waiting;
        std::list<Thread> threads;
    };

    void launch(int number, Job& job) override;
    void abandon(int job) override;
    void serveLane(Lane lane, Queue& queue);

    Serve serve_;
    ProcessLimits limits_;

    /// Guards all that follows.
    std::mutex mutex_;
    std::condition_variable hasWork_;
    std::condition_variable hasReply_;
    bool closing_ = false;
    // By the numbers of their jobs.
    std::map<int, Deadline> stops_;
    std::map<int, std::string> news_;
    std::map<int, Message> replies_;
    /// Last, so that the threads have ended before the rest goes.
    std::map<Lane, Queue> queues_;
};

} // namespace espalier::jobs
