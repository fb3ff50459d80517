#pragma once

#include <atomic>
#include <chrono>
#include <memory>
#include <vector>

namespace espalier {

/// When to give up. Copies share one switch, so any thread can cancel them all.
class Deadline {
public:
    using Seconds = std::chrono::duration<double>;

    explicit Deadline(Seconds limit);

    /// Ends after `limit` or with this one. Cancelling it leaves this one running.
    [[nodiscard]] Deadline within(Seconds limit) const;
    void cancel() const;
    [[nodiscard]] bool cancelled() const;
    /// True once the time is up or the work is cancelled.
    [[nodiscard]] bool passed() const;
    [[nodiscard]] Seconds remaining() const;

private:
    std::chrono::steady_clock::time_point end_;
    std::vector<std::shared_ptr<std::atomic<bool>>> switches_;
};

} // namespace espalier
