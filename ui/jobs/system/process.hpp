// Child processes that exchange messages with their parent, for work that may hang or crash.
#pragma once

#include "ui/jobs/system/system.hpp"

#include <chrono>
#include <filesystem>
#include <optional>
#include <string>

namespace espalier::platform {

/// One end of a connection that carries whole messages.
class Channel {
public:
    /// In a process that ChildProcess started. From then on the process ends with its parent.
    static Channel toParent();

    Channel(Handle input, Handle output) : input_(input), output_(output) {}
    Channel(const Channel&) = delete;
    Channel& operator=(const Channel&) = delete;
    ~Channel();

    /// Does nothing once the other end has gone.
    void send(std::string_view message) const;
    /// The next message, if all of it has come.
    std::optional<std::string> poll();
    /// Waits for the next message. None once the other end has gone.
    std::optional<std::string> receive();
    /// Whether `poll` or `receive` has found the other end gone.
    [[nodiscard]] bool closed() const { return closed_; }
    /// Returns when there is news, or after `limit`.
    void wait(std::chrono::milliseconds limit) const;

private:
    std::optional<std::string> next(bool wait);
    void write(std::string_view bytes) const;
    /// Adds to `received_`. False if nothing has come.
    bool readMore(bool wait);

    Handle input_;
    Handle output_;
    std::string received_;
    bool closed_ = false;
};

struct Usage {
    /// The bytes that a process holds in memory.
    std::size_t memory = 0;
    /// For how long it has had a processor.
    std::chrono::duration<double> time{};
};

/// A running program. It is killed when this is destroyed.
class ChildProcess {
public:
    /// What the program prints goes to standard error. Throws InputError.
    explicit ChildProcess(const std::filesystem::path& program);
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;
    ~ChildProcess();

    Channel& channel() { return *channel_; }
    [[nodiscard]] Usage usage() const;
    /// Kills it unless it has ended, and says how it ended.
    std::string stop();

private:
    std::optional<Channel> channel_;
    Handle id_ = 0;
};

} // namespace espalier::platform
