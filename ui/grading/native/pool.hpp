// Runs jobs in long-lived worker processes, so that one which hangs or crashes costs only itself.
//
// A worker is sent `setup` and answers with a last reply once it is ready. Then it is sent one job
// at a time, and answers each with any number of interim replies and a last one. The first byte of
// a reply says which it is.
#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace espalier::grading {

inline constexpr char interimReply = '+';
inline constexpr char lastReply = '.';
/// A last reply from a worker that should be replaced, since it may have left a solver running.
inline constexpr char partingReply = '!';

struct JobResult {
    enum class End : std::uint8_t { Finished, OutOfTime, OutOfMemory, Crashed };

    End end = End::Finished;
    /// The latest reply, if there was any.
    std::string reply;
    /// How a worker that crashed ended.
    std::string cause;
};

struct Pool {
    std::filesystem::path program;
    std::string setup;
    std::size_t workers = 1;
    std::chrono::duration<double> timePerJob{};
    /// In bytes, beyond what the worker held when the job began.
    std::size_t memoryPerJob = 0;
    /// Once this is true, `run` returns.
    std::function<bool()> stopped;

    /// Calls `finished` once for each job, with its index. Throws InputError if no worker starts.
    void run(std::size_t jobs, const std::function<std::string(std::size_t)>& message,
             const std::function<void(std::size_t, const JobResult&)>& finished) const;
};

} // namespace espalier::grading
