#include "ui/jobs/system/process.hpp"

#include "espalier/error.hpp"

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <ctime>
#include <fcntl.h>
#include <fstream>
#include <mutex>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>
#include <utility>
#ifdef __linux__
#include <sys/prctl.h>
#else
#include <crt_externs.h>
#include <libproc.h>
#include <mach/mach_time.h>
#include <thread>
#endif

namespace espalier::platform {
namespace {

/// Where a child finds its channel: apart from the streams that a plugin may print to.
constexpr int childDescriptor = 3;

#ifdef __linux__

void endWithParent() {
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);
}

char** environment() {
    return environ;
}

Usage usageOf(pid_t id) {
    std::size_t mapped = 0;
    std::size_t resident = 0;
    std::ifstream("/proc/" + std::to_string(id) + "/statm") >> mapped >> resident;
    timespec used{};
    if (clockid_t clock{}; ::clock_getcpuclockid(id, &clock) == 0) {
        ::clock_gettime(clock, &used);
    }
    return {resident * static_cast<std::size_t>(::sysconf(_SC_PAGESIZE)),
            std::chrono::seconds(used.tv_sec) + std::chrono::nanoseconds(used.tv_nsec)};
}

#else

void endWithParent() {
    std::thread([parent = ::getppid()] {
        while (::getppid() == parent) {
            ::sleep(1);
        }
        ::raise(SIGKILL);
    }).detach();
}

char** environment() {
    return *::_NSGetEnviron();
}

Usage usageOf(pid_t id) {
    proc_taskinfo task{};
    ::proc_pidinfo(id, PROC_PIDTASKINFO, 0, &task, sizeof task);
    mach_timebase_info_data_t tick{};
    ::mach_timebase_info(&tick);
    const std::uint64_t ticks = task.pti_total_user + task.pti_total_system;
    return {task.pti_resident_size, std::chrono::nanoseconds(ticks * tick.numer / tick.denom)};
}

#endif

} // namespace

Channel Channel::toParent() {
    endWithParent();
    ::fcntl(childDescriptor, F_SETFD, FD_CLOEXEC);
    return {childDescriptor, childDescriptor};
}

Channel::~Channel() {
    // One socket carries both directions.
    ::close(static_cast<int>(input_));
}

void Channel::write(std::string_view bytes) const {
    while (!bytes.empty()) {
        const ssize_t sent =
            ::send(static_cast<int>(output_), bytes.data(), bytes.size(), MSG_NOSIGNAL);
        if (sent < 0 && errno != EINTR) {
            return;
        }
        bytes.remove_prefix(std::max<ssize_t>(sent, 0));
    }
}

bool Channel::readMore(bool wait) {
    std::array<char, 1U << 16U> block;
    ssize_t count = 0;
    do {
        count =
            ::recv(static_cast<int>(input_), block.data(), block.size(), wait ? 0 : MSG_DONTWAIT);
    } while (count < 0 && errno == EINTR);
    closed_ = count == 0 || (count < 0 && errno != EAGAIN);
    received_.append(block.data(), std::max<ssize_t>(count, 0));
    return count > 0;
}

void Channel::wait(std::chrono::milliseconds limit) const {
    pollfd watched{static_cast<int>(input_), POLLIN, 0};
    ::poll(&watched, 1, static_cast<int>(limit.count()));
}

ChildProcess::ChildProcess(const std::filesystem::path& program) {
    const auto failure = [&program](int error) {
        return InputError("cannot be started: " + std::generic_category().message(error),
                          {program.string()});
    };
    // A child that another thread starts meanwhile would hold these ends, and hide this one's
    // death.
    static std::mutex starting;
    const std::lock_guard lock(starting);
    std::array<int, 2> ends{};
    if (::socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) != 0) {
        throw failure(errno);
    }
    for (const int end : ends) {
        ::fcntl(end, F_SETFD, FD_CLOEXEC);
    }
    channel_.emplace(ends[0], ends[0]);
    const Channel childsEnd(ends[1], ends[1]);

    posix_spawn_file_actions_t actions;
    ::posix_spawn_file_actions_init(&actions);
    ::posix_spawn_file_actions_adddup2(&actions, ends[1], childDescriptor);
    ::posix_spawn_file_actions_adddup2(&actions, STDERR_FILENO, STDOUT_FILENO);
    std::string name = program.string();
    std::array<char*, 2> words{name.data(), nullptr};
    pid_t id = 0;
    const int error =
        ::posix_spawn(&id, name.c_str(), &actions, nullptr, words.data(), environment());
    ::posix_spawn_file_actions_destroy(&actions);
    if (error != 0) {
        throw failure(error);
    }
    id_ = id;
}

Usage ChildProcess::usage() const {
    return usageOf(static_cast<pid_t>(id_));
}

std::string ChildProcess::stop() {
    const auto id = static_cast<pid_t>(std::exchange(id_, 0));
    if (id == 0) {
        return "stopped";
    }
    ::kill(id, SIGKILL);
    int status = 0;
    while (::waitpid(id, &status, 0) < 0 && errno == EINTR) {
    }
    return WIFSIGNALED(status) ? ::strsignal(WTERMSIG(status))
                               : "exit status " + std::to_string(WEXITSTATUS(status));
}

} // namespace espalier::platform
