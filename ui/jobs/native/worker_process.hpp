// A process that does one job after another, and is ended when one of them passes a limit.
#pragma once

#include "ui/jobs/server.hpp"
#include "ui/jobs/system/process.hpp"

namespace espalier::jobs {

class WorkerProcess {
public:
    /// The `main` of `program` calls `serveParent`. It is started by the first job.
    WorkerProcess(std::filesystem::path program, std::size_t bytesPerJob)
        : program_(std::move(program)), bytesPerJob_(bytesPerJob) {}

    /// Waits for the reply, which may be a failure, or until `context.stop` is cancelled. `limit`
    /// counts the worker's own time, so a busy or paused machine takes none of it.
    Message ask(const Message& request, Deadline::Seconds limit, const Context& context);

private:
    Message watch(Deadline::Seconds limit, const Context& context);

    std::filesystem::path program_;
    std::size_t bytesPerJob_;
    std::optional<platform::ChildProcess> process_;
};

/// Does the jobs that the parent sends, until it has gone. Returns the exit status.
int serveParent(Serve serve);

} // namespace espalier::jobs
