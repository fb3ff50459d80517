#include "ui/jobs/runner.hpp"

#include "ui/jobs/server.hpp"

namespace espalier::jobs {

int JobRunner::start(Job job) {
    const int number = ++started_;
    launch(number, job);
    running_.emplace(number, std::move(job));
    return number;
}

void JobRunner::cancel(int job) {
    if (running_.erase(job) > 0) {
        abandon(job);
    }
}

void JobRunner::cancelAll() {
    while (busy()) {
        cancel(running_.begin()->first);
    }
}

void JobRunner::progress(int job, const std::string& news) {
    if (const auto found = running_.find(job); found != running_.end()) {
        found->second.onProgress(news);
    }
}

void JobRunner::reply(int job, Message message) {
    if (const std::optional<Failure> failure = failureIn(message)) {
        fail(job, *failure);
    } else if (const auto found = running_.extract(job)) {
        found.mapped().onReply(std::move(message));
    }
}

void JobRunner::fail(int job, const Failure& failure) {
    if (const auto found = running_.extract(job)) {
        found.mapped().onFailure(failure);
    }
}

} // namespace espalier::jobs
