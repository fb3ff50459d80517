// Each lane has a queue and threads of its own. A thread of the isolated lane does no work itself:
// it owns one worker process, and watches it.
#include "ui/jobs/native/local_runner.hpp"

#include "ui/jobs/native/worker_process.hpp"

#include <algorithm>
#include <thread>
#include <utility>

namespace espalier::jobs {
namespace {

constexpr double bytesPerMegabyte = 1U << 20U;
/// A worker process gives back its memory when it has had nothing to do for this long.
constexpr std::chrono::seconds longestIdle{5};

} // namespace

LocalRunner::LocalRunner(Serve serve, ProcessLimits limits) : serve_(serve), limits_(limits) {
    // More workers would only repeat each other's searches.
    const std::size_t cores = std::max(1U, std::thread::hardware_concurrency());
    limits_.count = limits.count == 0 ? cores : std::min(limits.count, cores);
}

LocalRunner::~LocalRunner() {
    const std::lock_guard lock(mutex_);
    closing_ = true;
    for (const auto& [job, stop] : stops_) {
        stop.cancel();
    }
    hasWork_.notify_all();
}

void LocalRunner::launch(int number, Job& job) {
    const bool isolated = job.lane == Lane::Isolated;
    const auto keepNews = [this, number](const std::string& news) {
        const std::lock_guard lock(mutex_);
        news_[number] = news;
    };
    Work work{number, isolated ? takeRemoteRequest(job) : std::move(job.request), job.limit,
              Context{job.registry, keepNews}};

    const std::lock_guard lock(mutex_);
    Queue& queue = queues_[job.lane];
    if (queue.threads.size() < (isolated ? limits_.count : 1)) {
        queue.threads.emplace_back([this, lane = job.lane, &queue] { serveLane(lane, queue); });
    }
    stops_.emplace(number, work.context.stop);
    queue.waiting.push_back(std::move(work));
    hasWork_.notify_all();
}

void LocalRunner::abandon(int job) {
    const std::lock_guard lock(mutex_);
    if (const auto stop = stops_.extract(job)) {
        stop.mapped().cancel();
    }
}

void LocalRunner::serveLane(Lane lane, Queue& queue) {
    std::optional<WorkerProcess> process;
    const auto canGoOn = [&] { return closing_ || !queue.waiting.empty(); };
    std::unique_lock lock(mutex_);
    while (true) {
        if (!hasWork_.wait_for(lock, longestIdle, canGoOn)) {
            process.reset();
            hasWork_.wait(lock, canGoOn);
        }
        if (closing_) {
            return;
        }
        Work work = std::move(queue.waiting.front());
        queue.waiting.pop_front();
        if (work.context.stop.cancelled()) {
            continue;
        }
        lock.unlock();
        if (lane == Lane::Isolated && !process) {
            process.emplace(platform::installedWorker("espalier-grader"),
                            static_cast<std::size_t>(limits_.megabytes * bytesPerMegabyte));
        }
        Message message = process ? process->ask(work.request, work.limit, work.context)
                                  : answer(serve_, work.context, std::move(work.request));
        lock.lock();
        stops_.erase(work.number);
        replies_.emplace(work.number, std::move(message));
        hasReply_.notify_all();
    }
}

void LocalRunner::deliver() {
    std::unique_lock lock(mutex_);
    const std::map<int, std::string> news = std::exchange(news_, {});
    std::map<int, Message> replies = std::exchange(replies_, {});
    lock.unlock();
    for (const auto& [job, latest] : news) {
        progress(job, latest);
    }
    for (auto& [job, message] : replies) {
        reply(job, std::move(message));
    }
}

void LocalRunner::finish() {
    for (; busy(); deliver()) {
        std::unique_lock lock(mutex_);
        hasReply_.wait(lock, [this] { return !replies_.empty(); });
    }
}

} // namespace espalier::jobs
