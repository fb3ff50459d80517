#include "ui/jobs/native/worker_process.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <mutex>

namespace espalier::jobs {
namespace {

// The first byte of all that a worker sends.
constexpr char progressTag = '+';
constexpr char replyTag = '.';
/// A reply from a worker that is to be replaced.
constexpr char partingTag = '!';

/// How often the limits are looked at. Memory is watched from outside rather than capped, because
/// a failed allocation can surface as any error, and sanitizers need their address space.
constexpr std::chrono::milliseconds watchInterval{50};
/// Interned expressions are never freed, so a worker that has grown to this is replaced.
constexpr std::size_t bytesBeforeRetiring = std::size_t{320} << 20U;

/// What one interval costs a worker that used the processor for this long in it. One that only
/// waits, or only wakes to look round, must also come to an end.
Deadline::Seconds costOfInterval(Deadline::Seconds used) {
    constexpr int greatestSlowdown = 20;
    const Deadline::Seconds interval = watchInterval;
    return used.count() > 0 ? std::max(used, interval / greatestSlowdown) : interval;
}

} // namespace

Message WorkerProcess::ask(const Message& request, Deadline::Seconds limit,
                           const Context& context) {
    try {
        if (!process_) {
            process_.emplace(program_);
        }
    } catch (const InputError& error) {
        return asMessage({Failure::Cause::NoWorker, error.what()});
    }
    process_->channel().send(pack(request));
    Message reply = watch(limit, context);
    if (failureIn(reply)) {
        process_.reset();
    }
    return reply;
}

Message WorkerProcess::watch(Deadline::Seconds limit, const Context& context) {
    platform::Channel& channel = process_->channel();
    const platform::Usage before = process_->usage();
    platform::Usage latest = before;
    Deadline::Seconds spent{};
    Deadline nextLook(watchInterval);
    while (!context.stop.cancelled() && !channel.closed()) {
        if (nextLook.passed()) {
            nextLook = Deadline(watchInterval);
            const platform::Usage now = process_->usage();
            spent += costOfInterval(now.time - latest.time);
            latest = now;
        }
        if (spent > limit) {
            return asMessage({Failure::Cause::OutOfTime, "the time ran out"});
        }
        if (latest.memory > before.memory + bytesPerJob_) {
            return asMessage(
                {Failure::Cause::OutOfMemory,
                 fmt::format("it needed more than {} MB of memory", bytesPerJob_ >> 20U)});
        }
        channel.wait(watchInterval);
        while (const std::optional<std::string> sent = channel.poll()) {
            const std::string_view content = std::string_view(*sent).substr(1);
            if (sent->front() == progressTag) {
                context.progress(std::string(content));
                continue;
            }
            if (sent->front() == partingTag || latest.memory > bytesBeforeRetiring) {
                process_.reset();
            }
            return unpack(content);
        }
    }
    return asMessage({Failure::Cause::Crashed, process_->stop()});
}

int serveParent(Serve serve) {
    platform::Channel channel = platform::Channel::toParent();
    std::mutex sending;
    const auto send = [&](char tag, const std::string& content) {
        const std::lock_guard lock(sending);
        channel.send(tag + content);
    };
    Context context{.progress = [&send](const std::string& news) { send(progressTag, news); }};
    while (const std::optional<std::string> request = channel.receive()) {
        const std::string reply = answerRemote(serve, context, *request);
        send(context.leftRunning ? partingTag : replyTag, reply);
    }
    if (!context.registry) {
        fmt::print(stderr, "Only Espalier starts this program, when it grades.\n");
        return 1;
    }
    return 0;
}

} // namespace espalier::jobs
