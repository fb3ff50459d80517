#pragma once

#include "ui/workspace/frontend/frontend.hpp"
#include "ui/workspace/native/worker.hpp"

namespace espalier::workspace {

/// Runs jobs on two threads: one for those that the user waits for, and one for the rest.
class ThreadRunner final : public JobRunner {
public:
    ~ThreadRunner() override;

    int start(Job job) override;
    void cancel(int job) override;
    void deliver() override;

private:
    /// What a job shares with its thread.
    struct Shared {
        Deadline stop{std::chrono::hours(24)};
        std::mutex mutex;
        std::string progress;
    };

    std::map<int, std::pair<Job, std::shared_ptr<Shared>>> running_;
    int started_ = 0;
    Worker urgent_;
    Worker background_;
};

} // namespace espalier::workspace
