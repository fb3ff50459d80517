#include "espalier/deadline.hpp"

#include <algorithm>
#include <ctime>
#include <thread>

namespace espalier {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::milliseconds timeOfOneLook{1};

Clock::time_point timeAfter(Clock::time_point start, Deadline::Seconds limit) {
    // Much longer would overflow the clock.
    constexpr Deadline::Seconds longest = std::chrono::hours(24 * 365);
    return start + std::chrono::duration_cast<Clock::duration>(
                       std::clamp(limit, Deadline::Seconds(0), longest));
}

/// A browser does not tell, and the clock stands in for it.
Deadline::Seconds ownTime() {
#ifdef __EMSCRIPTEN__
    return Clock::now().time_since_epoch();
#else
    timespec used{};
    ::clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
    return std::chrono::seconds(used.tv_sec) + std::chrono::nanoseconds(used.tv_nsec);
#endif
}

} // namespace

struct Deadline::Looks {
    std::thread::id counted = std::this_thread::get_id();
    std::atomic<std::int64_t> taken = 0;
};

Deadline::Deadline(Seconds limit)
    : end_(timeAfter(Clock::now(), limit)), switches_{std::make_shared<std::atomic<bool>>(false)} {}

Deadline Deadline::ofOwnTime(Seconds limit) {
    Deadline deadline(limit);
    deadline.ownEnd_ = ownTime() + limit;
    return deadline;
}

Deadline Deadline::ofLooks(std::int64_t looks) {
    Deadline deadline(Seconds(0));
    deadline.looks_ = std::make_shared<Looks>();
    deadline.end_ = Clock::time_point() + looks * timeOfOneLook;
    return deadline;
}

Clock::time_point Deadline::now() const {
    return looks_ ? Clock::time_point() + looks_->taken.load() * timeOfOneLook : Clock::now();
}

Deadline Deadline::within(Seconds limit) const {
    Deadline inner = *this;
    inner.switches_.push_back(std::make_shared<std::atomic<bool>>(false));
    if (divisible_) {
        inner.end_ = std::min(end_, timeAfter(now(), limit));
        if (ownEnd_) {
            inner.ownEnd_ = std::min(*ownEnd_, ownTime() + limit);
        }
    }
    return inner;
}

Deadline Deadline::undivided() const {
    Deadline whole = *this;
    whole.divisible_ = false;
    return whole;
}

void Deadline::cancel() const {
    switches_.back()->store(true);
}

bool Deadline::cancelled() const {
    return std::any_of(switches_.begin(), switches_.end(),
                       [](const auto& flag) { return flag->load(); });
}

bool Deadline::passed() const {
    if (looks_ && looks_->counted == std::this_thread::get_id()) {
        ++looks_->taken;
    }
    return cancelled() || (now() >= end_ && (!ownEnd_ || ownTime() >= *ownEnd_));
}

Deadline::Seconds Deadline::remaining() const {
    if (cancelled()) {
        return Seconds(0);
    }
    const Seconds ofOwn = ownEnd_ ? *ownEnd_ - ownTime() : Seconds(0);
    return std::max<Seconds>({end_ - now(), ofOwn, Seconds(0)});
}

} // namespace espalier
