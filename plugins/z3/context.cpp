#include "worker.hpp"

#include <fmt/core.h>

#include <cstdlib>
#include <mutex>
#include <thread>

namespace espalier::smt {
namespace {

constexpr const char* outOfMemory = "it ran out of memory";

} // namespace

void Context::checkpoint() const {
    if (abandoned) {
        throw std::runtime_error("abandoned");
    }
}

std::shared_ptr<Context> Context::make() {
    // Z3 crashes when it cannot make a context, so see first that there is room for one.
    constexpr std::size_t room = std::size_t{64} << 20U;
    void* volatile probe = std::malloc(room);
    if (probe == nullptr) {
        throw std::bad_alloc();
    }
    std::free(probe);
    // Z3's tables of parameters are global and filled on first use, without a lock.
    static std::mutex creation;
    const std::lock_guard lock(creation);
    Z3_toggle_warning_messages(false);
    return std::make_shared<Context>();
}

void awaitAbandonedJobs() {
    constexpr std::chrono::milliseconds pause{4};
    // For the whole process, so that one job that never ends holds it up only once.
    static std::atomic<int> pausesLeft = 1'250;
    while (abandonedJobs > 0 && pausesLeft-- > 0) {
        std::this_thread::sleep_for(pause);
    }
}

Failure Failure::ofCurrentException() {
    try {
        throw;
    } catch (const std::bad_alloc&) {
        return {outOfMemory};
    } catch (const z3::exception& error) {
        const std::string_view cause = error.msg();
        return {cause.find("memory") == std::string_view::npos
                    ? fmt::format("it failed with “{}”", cause)
                    : outOfMemory};
    } catch (const std::exception& error) {
        return {fmt::format("it failed with “{}”", error.what())};
    } catch (...) {
        // Z3's own exceptions escape from the calls that do not expect to run out of memory.
        return {outOfMemory};
    }
}

Failure Failure::late(const Deadline& deadline) {
    return {deadline.cancelled() ? "it was cancelled" : "the time ran out"};
}

Failure Failure::atMemoryLimit(std::size_t limit) {
    return {fmt::format("{} at its limit of {} MB", outOfMemory, limit >> 20U)};
}

} // namespace espalier::smt
