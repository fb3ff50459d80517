// The end of a job at which the work is done.
#pragma once

#include "ui/jobs/runner.hpp"

namespace espalier::jobs {

/// What the work can use besides its request.
struct Context {
    std::shared_ptr<const Registry> registry;
    /// Takes UTF-8, from any thread.
    std::function<void(const std::string&)> progress;
    /// Cancelled with the job. A worker elsewhere is ended instead.
    Deadline stop{std::chrono::hours(24 * 365)};
    /// The work sets this if it may have left a solver running, to have its process replaced.
    bool leftRunning = false;
};

/// Does the work. An exception becomes the job's failure.
using Serve = Message (*)(Context& context, Message request);

/// The reply of `serve`, or else its failure as a message. Never throws.
Message answer(Serve serve, Context& context, Message request);
Message asMessage(const Failure& failure);
std::optional<Failure> failureIn(const Message& message);

/// Takes the job's request, and adds the plugins that a worker elsewhere must load for it. Only one
/// thread of a program starts jobs.
Message takeRemoteRequest(Job& job);
/// In such a worker: answers one of those, packed. `context` lasts from one to the next.
std::string answerRemote(Serve serve, Context& context, std::string_view request);

} // namespace espalier::jobs
