#include "espalier/deadline.hpp"

#include <algorithm>
#include <ctime>

namespace espalier {
namespace {

using Clock = std::chrono::steady_clock;

Clock::time_point timeAfter(Deadline::Seconds limit) {
    // Much longer would overflow the clock.
    constexpr Deadline::Seconds longest = std::chrono::hours(24 * 365);
    return Clock::now() + std::chrono::duration_cast<Clock::duration>(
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

Deadline::Deadline(Seconds limit)
    : end_(timeAfter(limit)), switches_{std::make_shared<std::atomic<bool>>(false)} {}

Deadline Deadline::ofOwnTime(Seconds limit) {
    Deadline deadline(limit);
    deadline.ownEnd_ = ownTime() + limit;
    return deadline;
}

Deadline Deadline::within(Seconds limit) const {
    Deadline inner = *this;
    inner.switches_.push_back(std::make_shared<std::atomic<bool>>(false));
    if (divisible_) {
        inner.end_ = std::min(end_, timeAfter(limit));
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
    return cancelled() || (Clock::now() >= end_ && (!ownEnd_ || ownTime() >= *ownEnd_));
}

Deadline::Seconds Deadline::remaining() const {
    if (cancelled()) {
        return Seconds(0);
    }
    const Seconds ofOwn = ownEnd_ ? *ownEnd_ - ownTime() : Seconds(0);
    return std::max<Seconds>({end_ - Clock::now(), ofOwn, Seconds(0)});
}

} // namespace espalier
