#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace espalier {

/// When to give up. Copies share one switch, so any thread can cancel them all.
class Deadline {
public:
    using Seconds = std::chrono::duration<double>;

    explicit Deadline(Seconds limit);
    /// Counts only the time for which this process has a processor, and so do the deadlines within
    /// it. A busy or paused machine then does not bring it nearer.
    static Deadline ofOwnTime(Seconds limit);
    /// Its time moves on only when this thread asks whether it has passed, and so does that of the
    /// deadlines within it. So it stops the same work at the same place on every machine.
    static Deadline ofLooks(std::int64_t looks);

    /// Ends after `limit` or with this one. Cancelling it leaves this one running.
    [[nodiscard]] Deadline within(Seconds limit) const;
    /// Ends with this one, and no deadline within it ends sooner. So work that it does not stop has
    /// made no choice by the clock.
    [[nodiscard]] Deadline undivided() const;
    void cancel() const;
    [[nodiscard]] bool cancelled() const;
    /// True once the time is up or the work is cancelled.
    [[nodiscard]] bool passed() const;
    [[nodiscard]] Seconds remaining() const;

private:
    struct Looks;

    [[nodiscard]] std::chrono::steady_clock::time_point now() const;

    /// Null unless they stand in for the clock.
    std::shared_ptr<Looks> looks_;
    std::chrono::steady_clock::time_point end_;
    /// Where it is set, this must have come too.
    std::optional<Seconds> ownEnd_;
    bool divisible_ = true;
    std::vector<std::shared_ptr<std::atomic<bool>>> switches_;
};

} // namespace espalier
