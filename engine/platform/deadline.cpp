#include "espalier/deadline.hpp"

#include <algorithm>

namespace espalier {
namespace {

using Clock = std::chrono::steady_clock;

Clock::time_point timeAfter(Deadline::Seconds limit) {
    // Much longer would overflow the clock.
    constexpr Deadline::Seconds longest = std::chrono::hours(24 * 365);
    return Clock::now() + std::chrono::duration_cast<Clock::duration>(
                              std::clamp(limit, Deadline::Seconds(0), longest));
}

} // namespace

Deadline::Deadline(Seconds limit)
    : end_(timeAfter(limit)), switches_{std::make_shared<std::atomic<bool>>(false)} {}

Deadline Deadline::within(Seconds limit) const {
    Deadline inner(limit);
    inner.end_ = std::min(inner.end_, end_);
    inner.switches_.insert(inner.switches_.end(), switches_.begin(), switches_.end());
    return inner;
}

void Deadline::cancel() const {
    switches_.front()->store(true);
}

bool Deadline::cancelled() const {
    return std::any_of(switches_.begin(), switches_.end(),
                       [](const auto& flag) { return flag->load(); });
}

bool Deadline::passed() const {
    return cancelled() || Clock::now() >= end_;
}

Deadline::Seconds Deadline::remaining() const {
    return cancelled() ? Seconds(0) : std::max<Seconds>(end_ - Clock::now(), Seconds(0));
}

} // namespace espalier
