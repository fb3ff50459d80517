// Marking as jobs, so that a submission which hangs or crashes costs only itself.
#pragma once

#include "ui/grading/marking/marker.hpp"
#include "ui/jobs/server.hpp"

#include <map>

namespace espalier::grading {

jobs::Message submissionJob(std::vector<Upload> uploads);
jobs::Message modelAnswerJob(std::size_t problem);

/// The worker's end. A worker has one thread, and keeps its Marker from one job to the next.
jobs::Message serveMarking(jobs::Context& context, jobs::Message request);
bool isMarking(const jobs::Message& request);

struct JobList {
    std::size_t count = 0;
    /// Called only shortly before its turn, so that a class is never in memory all at once.
    std::function<jobs::Message(std::size_t)> job;
    /// Called once for each job, in any order.
    std::function<void(std::size_t, Scorecard)> done;
};

/// Has `runner` work through a list. What is left of it is cancelled when this is destroyed.
class Marking {
public:
    /// `problems` is their number in the assignment of `setup`.
    Marking(jobs::JobRunner& runner, std::shared_ptr<const Registry> registry, Setup setup,
            std::size_t problems, JobList list);
    Marking(const Marking&) = delete;
    Marking& operator=(const Marking&) = delete;
    ~Marking();

    [[nodiscard]] std::size_t done() const { return begun_ - running_.size(); }
    [[nodiscard]] bool finished() const { return done() == list_.count; }

private:
    struct Running {
        int number = 0;
        std::size_t bytes = 0;
        /// The marks so far, packed.
        std::string report;
    };

    void beginMore();
    void takeCard(std::size_t job, Scorecard card);
    void takeFailure(std::size_t job, const jobs::Failure& failure);

    jobs::JobRunner& runner_;
    std::shared_ptr<const Registry> registry_;
    Setup setup_;
    std::size_t problems_;
    JobList list_;
    /// Differs from one grading to the next, between which a rule set's file may have changed.
    int grading_;
    /// By their places in the list.
    std::map<std::size_t, Running> running_;
    std::size_t begun_ = 0;
    std::size_t bytes_ = 0;
};

} // namespace espalier::grading
